//! The names by which messages call things, and the report of a name that means nothing.

use crate::base::module::Origin;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::{Form, Resolution};
use crate::check::resolve::{Failure, Lookup, Step, Target, Written};
use crate::check::typed::{Definition, DefinitionId};
use crate::diagnostics::wording::names as wording;
use crate::diagnostics::wording::names::Hidden;
use crate::diagnostics::wording::resolution::Meaning;
use crate::front::modules::{self, Namespace};
use crate::front::rust_import::Sort;
use crate::front::syntax::tree::{DeclarationKind, Identifier};

impl Checker<'_> {
    /// The shortest name that has a qualifier and means this definition alone.
    pub(in crate::check::infer) fn qualified_name(&self, definition: DefinitionId) -> String {
        let Definition { module, name, .. } = &self.definitions[definition];
        let full = format!("{}/{name}", self.units[*module].name);
        let qualifier = &full[..full.len() - crate::base::name::base_name(name).len()];
        let starts = qualifier
            .rmatch_indices('/')
            .skip(1)
            .map(|(slash, _)| slash + 1)
            .filter(|start| full.len() - start >= name.len());
        let is_alone = |written: &&str| {
            self.value_names
                .lookup(&self.units, self.context.module, written)
                .len()
                <= 1
        };
        starts
            .map(|start| &full[start..])
            .find(is_alone)
            .unwrap_or(&full)
            .to_owned()
    }

    pub(in crate::check::infer) fn target_name(&self, target: Target) -> String {
        match target {
            Target::Definition(definition)
                if self
                    .value_names
                    .lookup(
                        &self.units,
                        self.context.module,
                        &self.definitions[definition].name,
                    )
                    .len()
                    <= 1 =>
            {
                self.definitions[definition].name.to_string()
            }
            Target::Definition(definition) => self.qualified_name(definition),
            Target::Local(local)
                if self.context.scope.is_implicit(local)
                    && self.locals[local].binding != crate::check::typed::Binding::Val =>
            {
                format!("?{}", self.locals[local].name)
            }
            Target::Local(local) => self.locals[local].name.to_string(),
            Target::Phantom(phantom) => phantom.name().to_owned(),
            Target::Assumption(_) => crate::diagnostics::wording::resolution::ASSUMPTION.to_owned(),
        }
    }

    pub(in crate::check::infer) fn describe(&mut self, target: Target) -> Meaning {
        let ty = self.type_of(target);
        let [ty] = self.show([ty]);
        let span = match target {
            Target::Definition(id) => Some(self.definitions[id].span)
                .filter(|_| self.units[self.definitions[id].module].origin == Origin::User),
            Target::Local(local) => Some(self.locals[local].span),
            Target::Phantom(_) | Target::Assumption(_) => None,
        };
        Meaning {
            name: self.target_name(target),
            ty,
            span,
        }
    }

    pub(in crate::check::infer) fn full_names<T>(
        &self,
        names: &Namespace<T>,
        written: &str,
    ) -> Vec<String> {
        let found = names.nearest(&self.units, self.context.module, written);
        found
            .iter()
            .map(|entry| format!("{}/{}", self.units[entry.module].name, entry.name))
            .collect()
    }

    /// A declaration of this name that the present module cannot see.
    pub(in crate::check::infer) fn hidden<T>(
        &self,
        names: &Namespace<T>,
        written: &str,
    ) -> Option<Hidden<'_>> {
        let found = names.named(&self.units, self.context.module, written);
        let entry = found
            .into_iter()
            .find(|entry| entry.is_public || self.units[entry.module].origin == Origin::User)?;
        let module = &*self.units[entry.module].name;
        Some(if entry.is_public {
            Hidden::NotImported(module)
        } else {
            Hidden::Private(module)
        })
    }

    /// Where a new import can go: before the first, or else before the first declaration and its
    /// comment.
    pub(in crate::check::infer) fn import_site(&self) -> Option<Span> {
        let unit = &self.units[self.context.module];
        let first = unit
            .declarations
            .iter()
            .find(|each| matches!(each.kind, DeclarationKind::Import(_)))
            .or(unit.declarations.first())?;
        let before = self.text(Span {
            start: 0,
            end: first.span.start,
            ..first.span
        });
        let comment: usize = before
            .split_inclusive('\n')
            .rev()
            .take_while(|line| line.starts_with("//"))
            .map(str::len)
            .sum();
        let start = first.span.start - comment as u32;
        Some(first.span.at(start))
    }

    pub(super) fn report_unknown(&mut self, name: &Written, span: Span) {
        let failure = Failure::Missing(vec![Step {
            parameter: name.text.clone(),
            goal: self.prefix.error,
            target: None,
        }]);
        let resolution = self.record(|checker| Resolution {
            failure: Some(failure),
            ..Resolution::new(name.text.clone(), checker.prefix.error, None, Form::Direct)
        });
        self.record_use(span, span, resolution);
        if self.is_swamped() || self.may_be_missing(&name.text) {
            return;
        }
        if let Some(diagnostic) = self.unavailable(&name.text, Sort::Value, span) {
            return self.report(diagnostic);
        }
        let identifier = Identifier {
            text: name.text.clone(),
            span,
        };
        let has_field = |constructor: &&crate::check::typed::Constructor| {
            constructor
                .fields
                .iter()
                .any(|field| field.name.as_ref() == Some(&name.text))
        };
        let own = self
            .data
            .values()
            .filter(|data| self.units[data.module].origin == Origin::User);
        let holder = own
            .filter_map(|data| Some((data, data.constructors.iter().find(has_field)?)))
            .next();
        let hidden = self.hidden(&self.value_names, &name.text);
        let diagnostic = match holder {
            _ if name.lookup == Lookup::Implicit => wording::unknown_implicit(&identifier),
            Some((data, constructor)) if hidden.is_none() => {
                wording::partial_field(&identifier, &data.name, &constructor.name)
            }
            _ => {
                let visible = self
                    .value_names
                    .entries()
                    .filter(|entry| entry.is_visible(&self.units, self.context.module));
                let known = self
                    .context
                    .scope
                    .names()
                    .chain(visible.map(|entry| &entry.name))
                    .map(|name| &**name);
                let imports = modules::library_modules_declaring(&name.text);
                wording::unknown_name(
                    "name",
                    &identifier,
                    known,
                    hidden,
                    &imports,
                    self.import_site(),
                )
            }
        };
        self.report(diagnostic);
    }
}
