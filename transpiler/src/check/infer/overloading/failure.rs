//! Gathers what a failed resolution should tell: the chain, and the candidates worth listing.

use super::remedies::UseSite;
use crate::base::module::Origin;
use crate::check::infer::checker::Checker;
use crate::check::infer::{Detail, Form, Resolution};
use crate::check::resolve::{Candidate, Failure, Goal, Step, Target, Wanted, Written};
use crate::check::types::{DataId, FunctionType, Type, TypeId};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::resolution::{Need, Shown};
use crate::diagnostics::wording::{resolution as wording, rust_import};
use crate::front::rust_import::Sort;

/// Library definitions for other types are listed only until there are this many in all.
const MOST_UNRELATED: usize = 4;

impl Checker<'_> {
    /// `chosen` is the name's meaning, where only its implicits failed.
    pub(super) fn fail_use(
        &mut self,
        site: &UseSite,
        goal: &Goal,
        chosen: Option<Candidate>,
        failure: Failure,
    ) {
        if !self.is_swamped() && !self.follows_error(&failure) {
            let diagnostic = match &failure {
                Failure::Missing(chain) => self.missing(site, goal, chain),
                Failure::Ambiguous(chain, rivals) => self.ambiguous(site, chain, rivals),
                Failure::Endless(chain) => {
                    let culprit = chain
                        .last()
                        .and_then(|step| step.target)
                        .map(|target| self.describe(target));
                    wording::endless(site.name, &self.needs(chain), culprit)
                }
            };
            self.report(diagnostic);
        }
        let resolution = self.record(|checker| {
            let wants_rivals = checker.settings.detail == Detail::Rivals;
            let rivals = wants_rivals
                .then(|| checker.resolver().rivals(goal, chosen).ok())
                .flatten();
            let form = if site.notation.is_some() {
                Form::Call
            } else {
                Form::Direct
            };
            let (name, winner) = (goal.parameter.clone(), chosen.map(|each| each.target));
            let resolution = Resolution::new(name, goal.ty(&mut checker.prefix), winner, form);
            Resolution {
                rivals: rivals.unwrap_or_default(),
                failure: Some(failure),
                ..resolution
            }
        });
        self.record_use(site.name, site.whole, resolution);
    }

    /// Whether an error that has been reported could be the cause.
    fn follows_error(&mut self, failure: &Failure) -> bool {
        let (Failure::Missing(chain) | Failure::Ambiguous(chain, _) | Failure::Endless(chain)) =
            failure;
        let rivals = if let Failure::Ambiguous(_, rivals) = failure {
            &rivals[..]
        } else {
            &[]
        };
        let is_broken = |step: &Step| {
            self.prefix.types.facts(step.goal).has_error || self.may_be_missing(&step.parameter)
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
    pub(in crate::check::infer) fn needs(&self, chain: &[Step]) -> Vec<Need> {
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
            .take_while(|target| !matches!(self.remoteness(**target, head), (true, true, _)))
            .count();
        let needs = self.needs(&chain);
        let effectful = if is_call {
            None
        } else {
            self.fits_but_for_effects(&name, chain[last].goal)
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
        match self.left_out(&name.text, Sort::Value) {
            Some(item) => rust_import::also_unavailable(diagnostic, &item.name, &item.error),
            None => diagnostic,
        }
    }

    fn ambiguous(&mut self, site: &UseSite, chain: &[Step], rivals: &[Target]) -> Diagnostic {
        let (mut chain, mut rivals) = (chain.to_vec(), rivals.to_vec());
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

    /// First those for this type, then the user's own, and then those for the commonest types.
    fn remoteness(
        &mut self,
        target: Target,
        wanted: Option<DataId>,
    ) -> (bool, bool, (Option<DataId>, Target)) {
        let ty = self.type_of(target);
        let head = self.first_parameter_head(ty);
        let is_library = matches!(target, Target::Definition(id) if self.units[self.definitions[id].module].origin == Origin::Library);
        (
            wanted.is_none() || head != wanted,
            is_library,
            (head.filter(|_| is_library), target),
        )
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
        chain.iter().skip(1).find_map(|step| {
            matches!(step.target, Some(Target::Definition(id)) if self.records[id].is_default).then_some(())?;
            let nearest = self.fits_but_for_effects(&Written::unqualified(&step.parameter), step.goal);
            nearest.filter(|nearest| !matches!(nearest, Target::Definition(id) if self.records[*id].is_default))
        })
    }

    fn fits_but_for_effects(&mut self, name: &Written, ty: TypeId) -> Option<Target> {
        let mark = self.prefix.mark();
        let ty = self.prefix.revive_without_effects(ty);
        let goal = Goal::value(&mut self.prefix, name.clone(), ty);
        let found = self
            .resolver()
            .fitting(&goal)
            .ok()
            .and_then(|fitting| fitting.first().map(|each| each.target));
        self.prefix.undo(mark);
        found
    }
}
