//! Gathers what a failed resolution should tell: the chain, and the candidates worth listing.

use super::{NameScope, UseSite};
use crate::base::name::base_name;
use crate::check::resolve::{Goal, ResolutionError, Step, Target, Wanted, Written};
use crate::check::types::{DataId, FunctionType, Type, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::resolution as wording;
use crate::diagnostics::wording::resolution::{Need, Shown};
use crate::diagnostics::wording::rust_import;
use crate::front::rust_import::Sort;

/// Library definitions for other types are listed only until there are this many in all.
const MOST_UNRELATED: usize = 4;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Remoteness {
    is_for_other_type: bool,
    is_library: bool,
    library_type: Option<DataId>,
    target: Target,
}

impl NameScope<'_> {
    /// Reports a use that has no solution, unless an earlier error could be the cause.
    pub fn report_unresolved(&mut self, site: &UseSite, goal: &Goal, error: &ResolutionError) {
        if self.reporter.is_swamped() || self.follows_error(error) {
            return;
        }
        let diagnostic = match error {
            ResolutionError::Missing(chain) => self.missing(site, goal, chain),
            ResolutionError::Ambiguous(chain, rivals) => self.ambiguous(site, chain, rivals),
            ResolutionError::Endless(chain) => {
                let culprit = chain
                    .last()
                    .and_then(|step| step.target)
                    .map(|target| self.describe(target));
                wording::endless(site.name, &self.needs(chain), culprit)
            }
        };
        self.report(diagnostic);
    }

    /// Whether an error that has been reported could be the cause.
    fn follows_error(&mut self, error: &ResolutionError) -> bool {
        let (ResolutionError::Missing(chain)
        | ResolutionError::Ambiguous(chain, _)
        | ResolutionError::Endless(chain)) = error;
        let rivals = if let ResolutionError::Ambiguous(_, rivals) = error {
            &rivals[..]
        } else {
            &[]
        };
        let is_broken = |step: &Step| {
            self.prefix.types.facts(step.goal).has_error
                || self.view().may_be_missing(&step.parameter)
        };
        let mut targets = chain
            .iter()
            .filter_map(|step| step.target)
            .chain(rivals.iter().copied());
        chain.iter().any(is_broken)
            || targets.any(|target| {
                let ty = self.type_of(target);
                !matches!(target, Target::Assumption(_)) && self.prefix.has_error(ty)
            })
    }

    /// The goals of a chain are from a search that has been undone, so they are printed as they
    /// stand.
    pub fn needs(&self, chain: &[Step]) -> Vec<Need> {
        let mut printer = self.printer();
        let need = |step: &Step| Need {
            parameter: step.parameter.to_string(),
            ty: printer.brief(step.goal),
            chosen: step.target.map(|target| self.target_name(target)),
        };
        chain.iter().map(need).collect()
    }

    fn missing(&mut self, site: &UseSite, goal: &Goal, chain: &[Step]) -> Diagnostic {
        let mut chain = chain.to_vec();
        let length = chain.len();
        self.stop_at_equality(&mut chain);
        let last = chain.len() - 1;
        let name = if last == 0 {
            goal.name.clone()
        } else {
            Written::unqualified(&chain[last].parameter)
        };
        let head = self.first_parameter_head(chain[last].goal);
        let mut targets: Vec<_> = self
            .lookup(&name)
            .all()
            .map(|candidate| candidate.target)
            .collect();
        let is_call = last == 0 && matches!(goal.wanted, Wanted::Call(_));
        if is_call {
            chain[0].goal = self.with_agreed_result(chain[0].goal, &targets);
        }
        targets.sort_by_cached_key(|target| self.remoteness(*target, head));
        let related = targets
            .iter()
            .map(|target| self.remoteness(*target, head))
            .take_while(|key| !(key.is_for_other_type && key.is_library))
            .count();
        let needs = self.needs(&chain);
        let effectful = if is_call {
            None
        } else {
            // A default that failed for want of its own implicits is not kept out by an effect.
            let found = self.fits_but_for_effects(&name, chain[last].goal);
            found.filter(|target| !self.is_default(*target) || chain.len() == length)
        };
        let effectful = effectful.or_else(|| self.passed_over_for_effects(&chain));
        let remedies =
            self.remedies_for_missing(site, &chain, &needs[last].ty, &targets, effectful);
        let diagnostic = wording::missing(
            site.name,
            &needs,
            &self.shown(&targets, related.max(MOST_UNRELATED)),
            remedies,
        );
        let has_own = targets
            .first()
            .is_some_and(|first| !self.remoteness(*first, head).is_for_other_type);
        let view = self.view();
        let receiver = head.filter(|_| is_call && !has_own);
        let mut notes = receiver.map_or_else(Vec::new, |data| view.why_no_member(data, &name.text));
        if let Some(item) = view.left_out(&name.text, Sort::Value)
            && receiver.is_none_or(|data| view.left_out_of(data, &name.text).is_none())
        {
            notes.push(rust_import::why_unavailable(&item.name, &item.error));
        }
        notes.into_iter().fold(diagnostic, Diagnostic::note)
    }

    /// `(==)` falls back on `cmp`. For a type variable, asking for that would shut out the types
    /// that have only `(==)`.
    fn stop_at_equality(&self, chain: &mut Vec<Step>) {
        if let [.., equality, leaf] = &mut chain[..]
            && base_name(&equality.parameter) == "(==)"
            && equality
                .target
                .is_some_and(|target| self.is_default(target))
            && self.first_parameter_head(leaf.goal).is_none()
            && self.prefix.types.facts(leaf.goal).has_variable
        {
            equality.target = None;
            chain.pop();
        }
    }

    fn ambiguous(&mut self, site: &UseSite, chain: &[Step], rivals: &[Target]) -> Diagnostic {
        let mut chain = chain.to_vec();
        let mut rivals = rivals.to_vec();
        let last = chain.len() - 1;
        let candidates = self.lookup(&Written::unqualified(&chain[last].parameter));
        let rank = |target: &Target| {
            candidates
                .all()
                .find(|each| each.target == *target)
                .map(|each| each.rank)
        };
        let is_crossed = rivals.first().map(rank) != rivals.get(1).map(rank);
        rivals.sort_by_cached_key(|target| self.remoteness(*target, None));
        chain[last].goal = self.with_agreed_result(chain[last].goal, &rivals);
        let shown = self.shown(&rivals, wording::MOST_LISTED);
        let remedies = self.remedies_for_tie(site, &chain, &rivals, &shown.listed);
        wording::ambiguous(site.name, &self.needs(&chain), &shown, is_crossed, remedies)
    }

    /// A key that sorts candidates: first those for this type, then the user's own, and then those
    /// for the commonest types.
    fn remoteness(&mut self, target: Target, wanted: Option<DataId>) -> Remoteness {
        let ty = self.type_of(target);
        let head = self.first_parameter_head(ty);
        let is_library = self
            .module_of(target)
            .is_some_and(|module| self.input.is_library(module));
        Remoteness {
            is_for_other_type: wanted.is_none() || head != wanted,
            is_library,
            library_type: head.filter(|_| is_library),
            target,
        }
    }

    fn shown(&mut self, targets: &[Target], most: usize) -> Shown {
        let listed: Vec<_> = targets
            .iter()
            .take(most.min(wording::MOST_LISTED))
            .map(|target| self.describe(*target))
            .collect();
        Shown {
            more: targets.len() - listed.len(),
            listed,
        }
    }

    /// The goal, with the result that all these candidates would give where it leaves that open.
    fn with_agreed_result(&mut self, goal: TypeId, targets: &[Target]) -> TypeId {
        let Type::Function(wanted) = self.prefix.types[goal].clone() else {
            return goal;
        };
        let types: Vec<_> = targets.iter().map(|target| self.type_of(*target)).collect();
        let functions: Option<Vec<_>> = types
            .into_iter()
            .map(|ty| self.prefix.as_function(ty))
            .collect();
        let functions = functions.unwrap_or_default();
        let first =
            |function: &FunctionType| function.parameters.first().map(|parameter| parameter.ty);
        let is_shared = |result: &TypeId| {
            let facts = self.prefix.types.facts(*result);
            !facts.has_variable
                && !facts.has_unknown
                && functions.iter().all(|each| each.result == *result)
        };
        let repeats_first = !functions.is_empty()
            && functions
                .iter()
                .all(|each| first(each) == Some(each.result));
        let result = functions
            .first()
            .map(|each| each.result)
            .filter(is_shared)
            .or(first(&wanted).filter(|_| repeats_first));
        match result.filter(|_| matches!(self.prefix.types[wanted.result], Type::Unknown(_))) {
            Some(result) => {
                self.prefix
                    .types
                    .function(wanted.parameters.clone(), wanted.effect, result)
            }
            None => goal,
        }
    }

    pub(super) fn first_parameter_head(&self, ty: TypeId) -> Option<DataId> {
        let Type::Function(function) = &self.prefix.types[ty] else {
            return None;
        };
        self.prefix
            .types
            .as_data(function.explicits().next()?.ty)
            .map(|(data, _)| data)
    }

    /// A definition whose effects made the chain fall back to a `default/` one.
    fn passed_over_for_effects(&mut self, chain: &[Step]) -> Option<Target> {
        for step in chain.iter().skip(1) {
            if step.target.is_some_and(|target| self.is_default(target))
                && let name = Written::unqualified(&step.parameter)
                && let Some(nearest) = self.fits_but_for_effects(&name, step.goal)
                && !self.is_default(nearest)
            {
                return Some(nearest);
            }
        }
        None
    }

    fn is_default(&self, target: Target) -> bool {
        matches!(target, Target::Definition(id) if self.top_level.info[id].is_default)
    }

    fn fits_but_for_effects(&mut self, name: &Written, ty: TypeId) -> Option<Target> {
        let mark = self.prefix.mark();
        let ty = self.prefix.revive_without_effects(ty);
        let goal = Goal::value(self.prefix, name.clone(), ty);
        let found = self
            .resolver()
            .fitting(&goal)
            .ok()
            .and_then(|fitting| fitting.first().map(|each| each.target));
        self.prefix.undo(mark);
        found
    }
}
