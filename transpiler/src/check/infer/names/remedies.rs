//! The edits that would mend a failed resolution.

use super::NameScope;
use crate::base::module::Origin;
use crate::base::name::base_name;
use crate::base::source::Span;
use crate::check::resolve::{Step, Target};
use crate::check::typed::DataForm;
use crate::check::types::{DataId, Type, TypeId};
use crate::diagnostics::Edit;
use crate::diagnostics::wording::resolution::{Meaning, Remedy};
use crate::front::syntax::tree::Notation;

const DERIVABLE: [&str; 3] = ["show", "(==)", "cmp"];

/// Where a name is used.
pub struct UseSite {
    pub name: Span,
    pub whole: Span,
    /// None for a name that is not called.
    pub notation: Option<Notation>,
    /// The last argument after the name.
    pub last_argument: Option<Span>,
}

impl UseSite {
    pub fn bare(span: Span) -> Self {
        Self {
            name: span,
            whole: span,
            notation: None,
            last_argument: None,
        }
    }

    fn takes_arguments(&self) -> bool {
        matches!(self.notation, Some(Notation::Plain | Notation::Dot))
    }
}

impl NameScope<'_> {
    /// `effectful` is a candidate that would fit if effects did not count.
    pub(super) fn remedies_for_missing(
        &mut self,
        site: &UseSite,
        chain: &[Step],
        shown: &str,
        candidates: &[Target],
        effectful: Option<Target>,
    ) -> Vec<Remedy> {
        let leaf = &chain[chain.len() - 1];
        let is_implicit = chain.len() > 1;
        let name = base_name(&leaf.parameter);
        let head = self.first_parameter_head(leaf.goal);
        let is_value = !matches!(self.prefix.types[leaf.goal], Type::Function(_));
        let is_generic = head.is_none() && self.prefix.types.facts(leaf.goal).has_variable;
        let mut remedies = Vec::new();
        if let Some(reveal) = self.hidden_provider(name, head) {
            remedies.push(reveal);
        }
        if let Some(effectful) = effectful {
            remedies.push(Remedy::FewerEffects(self.describe(effectful)));
        } else if let Some(derive) = head.and_then(|head| self.derivation(chain, head)) {
            remedies.push(derive);
        } else if is_implicit && !is_generic {
            remedies.push(if is_value {
                Remedy::Bind
            } else {
                Remedy::Define(head.map(|head| self.top_level.data[head].name.to_string()))
            });
        }
        if is_generic || (is_implicit && (is_value || candidates.is_empty())) {
            let is_taken = candidates.iter().any(|each| match each {
                Target::Local(local) => self.context.scope.is_implicit(*local),
                _ => false,
            });
            if let Some(parameter) = self.new_parameter(name, leaf.goal, is_taken, shown) {
                remedies.push(parameter);
            }
        }
        if chain.len() == 2 && remedies.len() < 2 && !is_generic && site.takes_arguments() {
            remedies.push(Remedy::Pass {
                argument: format!("?{} = ...", leaf.parameter),
                edit: None,
            });
        }
        remedies
    }

    pub(super) fn remedies_for_tie(
        &self,
        site: &UseSite,
        chain: &[Step],
        rivals: &[Target],
        meanings: &[Meaning],
    ) -> Vec<Remedy> {
        let leaf = &chain[chain.len() - 1];
        let mut remedies = Vec::new();
        if self.prefix.types.facts(leaf.goal).is_open {
            remedies.push(Remedy::Annotate);
        }
        let nameable = rivals
            .iter()
            .zip(meanings)
            .filter(|(target, _)| matches!(target, Target::Definition(_) | Target::Local(_)));
        for (_, Meaning { name, .. }) in nameable.take(3 - remedies.len()) {
            let argument = format!("?{} = {name}", leaf.parameter);
            let span =
                Some(site.name).filter(|_| site.notation.is_none() || site.takes_arguments());
            match chain.len() {
                1 => remedies.push(Remedy::Qualify {
                    name: name.clone(),
                    span,
                }),
                2 if site.takes_arguments() => remedies.push(Remedy::Pass {
                    edit: self.new_argument(site, &argument),
                    argument,
                }),
                _ if remedies.is_empty() => remedies.push(Remedy::Prefer {
                    name: base_name(&leaf.parameter).to_owned(),
                    rival: name.clone(),
                }),
                _ => {}
            }
        }
        remedies
    }

    /// A definition for this very type, which the module cannot see.
    fn hidden_provider(&mut self, name: &str, head: Option<DataId>) -> Option<Remedy> {
        let units = self.input.units;
        let from = self.context.module;
        let mut unseen = self.top_level.names.values.named(units, from, name);
        unseen.retain(|entry| {
            !entry.is_visible(units, from)
                && (entry.is_public || units[entry.module].origin == Origin::User)
        });
        let unseen: Vec<_> = unseen
            .into_iter()
            .map(|entry| (entry.item, entry.is_public))
            .collect();
        let (definition, is_public) = unseen.into_iter().find(|(definition, _)| {
            let ty = self.type_of(Target::Definition(*definition));
            self.first_parameter_head(ty) == head
        })?;
        let definition = &self.top_level.definitions[definition];
        Some(Remedy::Reveal {
            name: definition.name.to_string(),
            module: self.input.units[definition.module].name.to_string(),
            is_public,
            import_site: self.view().import_site(),
        })
    }

    /// Of the goals about this type, the first that `derive` can meet.
    fn derivation(&self, chain: &[Step], data: DataId) -> Option<Remedy> {
        let about = chain
            .iter()
            .filter(|step| self.first_parameter_head(step.goal) == Some(data));
        let function = about
            .map(|step| base_name(&step.parameter))
            .find(|name| DERIVABLE.contains(name))?
            .to_owned();
        let file = self.input.units[self.context.module].file;
        let whole = Span {
            file,
            start: 0,
            end: self.input.sources[file].text.len() as u32,
        };
        let before = self
            .top_level
            .data_syntax
            .get(&data)
            .map(|syntax| syntax.span)
            .filter(|span| span.file == file)
            .unwrap_or(whole);
        let span = before.at(before.start + self.input.text(before).trim_end().len() as u32);
        let known = Some(&self.top_level.data[data])
            .filter(|known| !matches!(known.form, DataForm::Builtin(_)))?;
        // In the macro, declarations are indented.
        let first = self.input.units[self.context.module]
            .declarations
            .first()?
            .span;
        let line = self
            .input
            .text(Span {
                start: 0,
                end: first.start,
                ..first
            })
            .rsplit('\n')
            .next()?;
        Some(Remedy::Derive {
            ty: known.name.to_string(),
            function,
            span,
            margin: line[..line.len() - line.trim_start().len()].to_owned(),
        })
    }

    /// The outermost enclosing function that has all the type's variables can leave the choice to
    /// its callers.
    fn new_parameter(&self, name: &str, ty: TypeId, is_taken: bool, shown: &str) -> Option<Remedy> {
        let variables = self.prefix.types.free_variables(ty);
        let level = variables
            .iter()
            .map(|variable| self.prefix.level_of_variable(*variable))
            .max()
            .unwrap_or(0);
        let function = self
            .context
            .named_functions
            .iter()
            .find(|function| function.level >= level && &*function.name.text != "main")?;
        let parameter = match variables
            .first()
            .map(|variable| &*self.prefix.types.variables[*variable].name)
        {
            qualifier if is_taken => format!("?{}/{name} : {shown}", qualifier.unwrap_or("other")),
            _ => format!("?{name} : {shown}"),
        };
        let edit = match (function.last_parameter, function.name.span) {
            (Some(last), _) => Edit {
                span: last.at(last.end),
                replacement: format!(", {parameter}"),
            },
            (None, name) => {
                let open = self.input.sources[name.file]
                    .text
                    .get(name.end as usize..)?
                    .find('(')?;
                Edit {
                    span: name.at(name.end + open as u32 + 1),
                    replacement: format!(" {parameter} "),
                }
            }
        };
        Some(Remedy::Parameter {
            function: function.name.text.to_string(),
            parameter,
            edit,
        })
    }

    fn new_argument(&self, site: &UseSite, argument: &str) -> Option<Edit> {
        let whole = site.whole;
        let is_closed = self.input.text(site.whole).ends_with(')');
        let (offset, replacement) = match site.last_argument {
            None if site.name.end == whole.end => (whole.end, format!("({argument})")),
            None if is_closed => (whole.end - 1, argument.to_owned()),
            Some(last) if is_closed && last.end < whole.end => {
                (whole.end - 1, format!(", {argument}"))
            }
            _ => return None,
        };
        Some(Edit {
            span: whole.at(offset),
            replacement,
        })
    }
}
