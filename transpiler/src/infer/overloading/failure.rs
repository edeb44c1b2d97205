//! Gathers what a failed resolution should tell: the chain, the rivals, and the edits that would mend it.

use crate::diagnostics::wording::resolution::{self as wording, Meaning, Need, Remedy, Shown};
use crate::diagnostics::wording::rust_import;
use crate::diagnostics::{Diagnostic, Edit};
use crate::infer::checker::Checker;
use crate::infer::expressions::CallSite;
use crate::infer::{Detail, Form, Resolution};
use crate::resolve::{Candidate, Failure, Goal, Rank, Step, Target, Wanted, Written};
use crate::rust_import::Sort;
use crate::source::Span;
use crate::syntax::tree::Notation;
use crate::typed::{DataForm, Origin};
use crate::types::{DataId, Type, TypeId, base_name};

const DERIVABLE: [&str; 3] = ["show", "(==)", "cmp"];

pub(super) struct UseSite {
    name: Span,
    whole: Span,
    /// None for a name that is not called.
    notation: Option<Notation>,
    last_argument: Option<Span>,
}

impl UseSite {
    pub fn bare(span: Span) -> Self {
        Self { name: span, whole: span, notation: None, last_argument: None }
    }

    pub fn call(site: &CallSite) -> Self {
        let last_argument =
            site.arguments.last().map(|argument| argument.span).filter(|span| span.start > site.callee.start);
        Self { name: site.callee, whole: site.whole, notation: Some(site.notation), last_argument }
    }

    fn is_operation(&self) -> bool {
        matches!(self.notation, Some(Notation::Infix | Notation::Prefix | Notation::Index))
    }
}

impl Checker<'_> {
    /// `chosen` is the name's meaning, where only its implicits failed.
    pub(super) fn fail_use(&mut self, site: &UseSite, goal: &Goal, chosen: Option<Candidate>, failure: Failure) {
        let (Failure::Missing(chain) | Failure::Ambiguous(chain, _) | Failure::Endless(chain)) = &failure;
        let rivals = if let Failure::Ambiguous(_, rivals) = &failure { &rivals[..] } else { &[] };
        let mut targets = chain.iter().filter_map(|step| step.target).chain(rivals.iter().copied());
        let follows_error = targets
            .any(|target| !matches!(target, Target::Assumption(_)) && self.has_broken_type(target))
            || chain
                .iter()
                .any(|step| self.prefix.types.facts(step.goal).has_error || self.may_be_missing(&step.parameter));
        if !follows_error && !chain.is_empty() {
            let is_call = matches!(goal.wanted, Wanted::Call(_));
            let diagnostic = match &failure {
                Failure::Missing(chain) => self.missing(site, chain, is_call),
                Failure::Ambiguous(chain, rivals) => self.ambiguous(site, chain, rivals),
                Failure::Endless(chain) => {
                    let culprit = chain.last().and_then(|step| step.target).map(|target| self.describe(target));
                    wording::endless(site.name, &self.needs(chain), culprit)
                }
            };
            self.report(diagnostic);
        }
        let resolution = self.record(|checker| {
            let wants_rivals = checker.options.detail == Detail::Rivals;
            let rivals =
                wants_rivals.then(|| checker.resolver().rivals(goal, chosen).ok()).flatten().unwrap_or_default();
            let (ty, form) =
                (goal.ty(&mut checker.prefix), if site.notation.is_some() { Form::Call } else { Form::Direct });
            Resolution {
                rivals,
                failure: Some(failure),
                ..Resolution::new(goal.parameter.clone(), ty, chosen.map(|each| each.target), form)
            }
        });
        self.record_use(site.name, site.whole, resolution);
    }

    fn has_broken_type(&mut self, target: Target) -> bool {
        let ty = self.type_of(target);
        self.prefix.has_error(ty)
    }

    /// The goals of a chain are from a search that has been undone, so they are printed as they stand.
    pub(in crate::infer) fn needs(&self, chain: &[Step]) -> Vec<Need> {
        let mut printer = self.printer();
        let need = |step: &Step| Need {
            parameter: step.parameter.to_string(),
            ty: printer.brief(step.goal),
            chosen: step.target.map(|target| self.target_name(target)),
        };
        chain.iter().map(need).collect()
    }

    fn shown(&mut self, targets: &[Target]) -> Shown {
        let listed: Vec<Meaning> =
            targets.iter().take(wording::MOST_LISTED).map(|target| self.describe(*target)).collect();
        Shown { more: targets.len() - listed.len(), listed }
    }

    fn missing(&mut self, site: &UseSite, chain: &[Step], is_call: bool) -> Diagnostic {
        let leaf = &chain[chain.len() - 1];
        let name =
            if chain.len() == 1 { Written::new(leaf.parameter.clone()) } else { Written::unqualified(&leaf.parameter) };
        let head = self.first_parameter_head(leaf.goal);
        let mut candidates: Vec<_> = self.lookup(&name).all().collect();
        let mut distance = |candidate: &Candidate| {
            let ty = self.type_of(candidate.target);
            let is_library = matches!(candidate.target, Target::Definition(id) if self.units[self.definitions[id].module].origin == Origin::Library);
            (head.is_none() || self.first_parameter_head(ty) != head, is_library, std::cmp::Reverse(candidate.rank))
        };
        candidates.sort_by_cached_key(&mut distance);
        let targets: Vec<_> = candidates.iter().map(|each| each.target).collect();
        let has_implicit = candidates
            .iter()
            .any(|each| matches!(each.target, Target::Local(local) if self.context.scope.is_implicit(local)));
        let needs = self.needs(chain);
        let is_value = !matches!(self.prefix.types[leaf.goal], Type::Function(_));
        let mut remedies = Vec::new();
        if let Some(effectful) = self.fits_but_for_effects(&name, leaf.goal).filter(|_| chain.len() > 1 || !is_call) {
            remedies.push(Remedy::FewerEffects(self.describe(effectful)));
        } else if let Some(derive) = head.and_then(|head| self.derivation(chain, head)) {
            remedies.push(derive);
        } else if chain.len() > 1 && !self.prefix.types.facts(leaf.goal).has_variable {
            let qualifier = head.map(|head| self.data[head].name.to_string());
            remedies.push(if is_value { Remedy::Bind } else { Remedy::Define(qualifier) });
        }
        if self.prefix.types.facts(leaf.goal).has_variable || (chain.len() > 1 && (is_value || targets.is_empty())) {
            remedies.extend(self.new_parameter(&name.text, leaf.goal, has_implicit, &needs[needs.len() - 1].ty));
        }
        if chain.len() == 2 && remedies.len() < 2 && site.notation.is_some() && !site.is_operation() {
            remedies.push(Remedy::Pass { argument: format!("?{} = ...", leaf.parameter), edit: None });
        }
        if let Some(hidden) = self.hidden_provider(&name.text, head) {
            remedies.insert(0, hidden);
        }
        let diagnostic = wording::missing(site.name, &needs, &self.shown(&targets), remedies);
        match self.left_out(&name.text, Sort::Value) {
            Some(item) => rust_import::also_unavailable(diagnostic, &item.name, &item.obstacle),
            None => diagnostic,
        }
    }

    /// A definition for this very type, which the module cannot see.
    fn hidden_provider(&mut self, name: &str, head: Option<DataId>) -> Option<Remedy> {
        let unseen = self.value_names.named(&self.units, self.context.module, name);
        let unseen: Vec<_> = unseen
            .into_iter()
            .filter(|entry| !entry.is_visible(&self.units, self.context.module))
            .map(|entry| (entry.item, entry.module, entry.is_public))
            .collect();
        let (definition, module, is_public) = unseen.into_iter().find(|(definition, module, is_public)| {
            let ty = self.type_of(Target::Definition(*definition));
            (*is_public || self.units[*module].origin == Origin::User) && self.first_parameter_head(ty) == head
        })?;
        Some(Remedy::Reveal {
            name: self.definitions[definition].name.to_string(),
            module: self.units[module].name.to_string(),
            is_public,
        })
    }

    fn first_parameter_head(&self, ty: TypeId) -> Option<DataId> {
        let Type::Function(function) = &self.prefix.types[ty] else { return None };
        self.prefix.types.as_data(function.explicits().next()?.ty).map(|(data, _)| data)
    }

    fn fits_but_for_effects(&mut self, name: &Written, ty: TypeId) -> Option<Target> {
        let mark = self.prefix.mark();
        let ty = self.prefix.revive_without_effects(ty);
        let goal = Goal::value(&mut self.prefix, name.clone(), ty);
        let found = self.resolver().fitting(&goal).ok().and_then(|fitting| fitting.first().map(|each| each.target));
        self.prefix.undo(mark);
        found
    }

    /// Of the goals about this type, the first that `derive` can meet.
    fn derivation(&self, chain: &[Step], data: DataId) -> Option<Remedy> {
        let about = chain.iter().filter(|step| self.first_parameter_head(step.goal) == Some(data));
        let function = about.map(|step| base_name(&step.parameter)).find(|name| DERIVABLE.contains(name))?;
        let (known, file) = (&self.data[data], self.units[self.context.module].file);
        let declared = self.data_syntax.get(&data).map(|syntax| syntax.span).filter(|span| span.file == file);
        let end = declared.map_or(self.sources[file].text.trim_end().len() as u32, |span| {
            span.start + self.text(span).trim_end().len() as u32
        });
        let place = Span { file, start: end, end };
        (!matches!(known.form, DataForm::Builtin(_))).then(|| Remedy::Derive {
            ty: known.name.to_string(),
            function: function.to_owned(),
            place,
        })
    }

    /// The outermost enclosing function that has all the type's variables can leave the choice to its callers.
    fn new_parameter(&self, name: &str, ty: TypeId, needs_qualifier: bool, shown: &str) -> Option<Remedy> {
        let variables = self.prefix.types.free_variables(ty);
        let level = variables.iter().map(|variable| self.prefix.level_of_variable(*variable)).max().unwrap_or(0);
        let function = self
            .context
            .named_functions
            .iter()
            .find(|function| function.level >= level)
            .filter(|each| &*each.name.text != "main")?;
        let qualifier = variables
            .first()
            .filter(|_| needs_qualifier)
            .map(|variable| format!("{}/", self.prefix.types.variables[*variable].name));
        let parameter = format!("?{}{} : {shown}", qualifier.unwrap_or_default(), base_name(name));
        let after = |span: Span, skipped: usize| Span {
            start: span.end + skipped as u32,
            end: span.end + skipped as u32,
            ..span
        };
        let edit = match function.last_parameter {
            Some(last) => Edit { span: after(last, 0), replacement: format!(", {parameter}") },
            None => {
                let open = self.sources[function.name.span.file].text[function.name.span.end as usize..].find('(')?;
                Edit { span: after(function.name.span, open + 1), replacement: format!(" {parameter} ") }
            }
        };
        Some(Remedy::Parameter { function: function.name.text.to_string(), parameter, edit })
    }

    fn ambiguous(&mut self, site: &UseSite, chain: &[Step], rivals: &[Target]) -> Diagnostic {
        let (leaf, shown) = (&chain[chain.len() - 1], self.shown(rivals));
        let mut remedies = Vec::new();
        if self.prefix.types.facts(leaf.goal).is_open {
            remedies.push(Remedy::Annotate);
        }
        let is_nameable =
            |(target, _): &(&Target, &Meaning)| !matches!(target, Target::Assumption(_) | Target::Phantom(_));
        for (_, rival) in
            rivals.iter().zip(&shown.listed).filter(is_nameable).take(if remedies.is_empty() { 3 } else { 2 })
        {
            let argument = format!("?{} = {}", leaf.parameter, rival.name);
            remedies.extend(match chain.len() {
                1 => Some(Remedy::Qualify {
                    name: rival.name.clone(),
                    place: Some(site.name).filter(|_| !site.is_operation()),
                }),
                2 if site.notation.is_some() && !site.is_operation() => {
                    Some(Remedy::Pass { edit: self.new_argument(site, &argument), argument })
                }
                _ => None,
            });
        }
        if remedies.is_empty() {
            remedies.extend(shown.listed.first().map(|rival| Remedy::Prefer {
                name: base_name(&leaf.parameter).to_owned(),
                rival: rival.name.clone(),
            }));
        }
        let rank = |target: &Target| {
            self.lookup(&Written::unqualified(&leaf.parameter))
                .all()
                .find(|each| each.target == *target)
                .map(|each| each.rank)
        };
        let ranks: Vec<Option<Rank>> = rivals.iter().take(2).map(rank).collect();
        wording::ambiguous(site.name, &self.needs(chain), &shown, ranks.first() != ranks.last(), remedies)
    }

    fn new_argument(&self, site: &UseSite, argument: &str) -> Option<Edit> {
        let at = |offset: u32| Span { start: offset, end: offset, ..site.whole };
        let (span, replacement) = match site.last_argument {
            None if site.name.end == site.whole.end => (at(site.whole.end), format!("({argument})")),
            None => (at(site.whole.end - 1), argument.to_owned()),
            Some(last) if last.end < site.whole.end && self.text(site.whole).ends_with(')') => {
                (at(site.whole.end - 1), format!(", {argument}"))
            }
            Some(_) => return None,
        };
        Some(Edit { span, replacement })
    }
}
