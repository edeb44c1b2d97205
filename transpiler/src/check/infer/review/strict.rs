//! The four guarantees of `--strict`.

use crate::base::ids::VariableId;
use crate::base::sort::SortOn;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::expressions::NamedFunction;
use crate::check::resolve::{Candidate, Failure, Goal, Home, Rank, Target, Written};
use crate::check::types::{FunctionType, Kind, ParameterType, TypeId};
use crate::diagnostics::wording::review as wording;

impl Checker<'_> {
    /// Committed choice.
    pub(super) fn refuse_fallback(
        &mut self,
        goal: &Goal,
        winner: Candidate,
        fitting: &[Candidate],
        span: Span,
    ) {
        for nearer in fitting.iter().filter(|each| each.rank > winner.rank) {
            if let Some(Some(Failure::Missing(chain))) =
                self.ask(span, |resolver| resolver.failure_of(goal, nearer.target))
            {
                let (nearer, winner) = (
                    self.describe(nearer.target),
                    self.target_name(winner.target),
                );
                return self.report(wording::fallback(
                    span,
                    &nearer,
                    &winner,
                    &self.needs(&chain),
                ));
            }
        }
    }

    /// Stability: the choice is made again with the signatures' variables unknown, as in
    /// ANN-SCHEME.
    pub(super) fn refuse_instability(
        &mut self,
        goal: &Goal,
        winner: Candidate,
        fitting: &[Candidate],
        span: Span,
    ) {
        let variables = self.signature_variables();
        if variables.is_empty() || winner.rank == Rank::Phantom {
            return;
        }
        let Some(instances) = self.ask(span, |resolver| {
            resolver.fitting_at_instances(goal, &variables)
        }) else {
            return;
        };
        let is_beaten = |rival: &Candidate| {
            winner.rank > rival.rank
                || (winner.rank == rival.rank
                    && (winner.home, rival.home) == (Home::Own, Home::Imported))
        };
        let is_new = |rival: &Candidate| fitting.iter().all(|each| each.target != rival.target);
        let Some((rival, instance)) = instances
            .into_iter()
            .find(|(rival, _)| is_new(rival) && !is_beaten(rival))
        else {
            return;
        };
        let mut printer = self.printer();
        let binding = |(variable, ty): &(VariableId, TypeId)| {
            format!(
                "{} = {}",
                self.prefix.types.variables[*variable].name,
                printer.brief(*ty)
            )
        };
        let instance: Vec<_> = instance.iter().map(binding).collect();
        let (meaning, chosen) = (self.describe(rival.target), self.target_name(winner.target));
        self.report(wording::unstable(
            span,
            &goal.parameter,
            &chosen,
            &meaning,
            &instance,
            rival.rank > winner.rank,
        ));
    }

    fn signature_variables(&mut self) -> Vec<VariableId> {
        let own = self.context.definition.map(Target::Definition);
        let targets: Vec<_> = own
            .into_iter()
            .chain(
                self.context
                    .named_functions
                    .iter()
                    .map(|function| function.target),
            )
            .collect();
        let types: Vec<_> = targets
            .into_iter()
            .map(|target| self.type_of(target))
            .collect();
        let mut variables: Vec<_> = types
            .into_iter()
            .flat_map(|ty| self.type_variables_of(ty))
            .collect();
        variables.sort_on(Clone::clone);
        variables.dedup();
        variables
    }

    /// Each occurrence, without effects and heaps.
    fn type_variables_of(&mut self, ty: TypeId) -> Vec<VariableId> {
        let ty = self.prefix.resolve(ty);
        let mut variables = self.prefix.types.free_variables(ty);
        variables.retain(|variable| {
            !matches!(
                self.prefix.types.variables[*variable].kind,
                Kind::Effect | Kind::Heap
            )
        });
        variables
    }

    /// Unambiguity and termination.
    pub(in crate::check::infer) fn review_signature(
        &mut self,
        named: &NamedFunction,
        function: &FunctionType,
    ) {
        if !self.settings.strict || !self.is_user_code() || !function.has_implicits() {
            return;
        }
        let whole = self.type_of(named.target);
        let plain = self.without_implicits(whole);
        let own = self.type_variables_of(plain);
        let size = self.size_of(plain);
        for implicit in function.implicits() {
            let (name, variables) = (
                implicit.name.as_deref().unwrap_or_default(),
                self.type_variables_of(implicit.ty),
            );
            let is_own =
                |variable: &&VariableId| self.prefix.level_of_variable(**variable) >= named.level;
            if let Some(variable) = variables
                .iter()
                .filter(is_own)
                .find(|variable| !own.contains(variable))
            {
                return self.report(wording::undetermined(
                    &named.name,
                    &self.prefix.types.variables[*variable].name,
                    name,
                ));
            }
            let count = |all: &[VariableId], variable: &VariableId| {
                all.iter().filter(|each| *each == variable).count()
            };
            let repeated = variables
                .iter()
                .find(|variable| count(&variables, variable) > count(&own, variable));
            if (repeated.is_some() || self.size_of(implicit.ty) >= size)
                && self.leads_to(implicit, named.target, &mut Vec::new())
            {
                let [wanted, given] = self.show([implicit.ty, plain]);
                let repeated =
                    repeated.map(|variable| &*self.prefix.types.variables[*variable].name);
                return self.report(wording::growing(
                    &named.name,
                    name,
                    &wanted,
                    &given,
                    repeated,
                ));
            }
        }
    }

    fn size_of(&mut self, ty: TypeId) -> u32 {
        let ty = self.prefix.resolve(ty);
        self.prefix.types.facts(ty).size
    }

    /// Whether, at some instance, the search for an implicit can come to try this target.
    fn leads_to(
        &mut self,
        implicit: &ParameterType,
        target: Target,
        seen: &mut Vec<Target>,
    ) -> bool {
        let mark = self.prefix.mark();
        let ty = self.prefix.resolve(implicit.ty);
        let mut variables = self.prefix.types.free_variables(ty);
        variables.sort_on(Clone::clone);
        variables.dedup();
        let ty = self.prefix.instantiate(&variables, ty).0;
        let goal = Goal::value(
            &mut self.prefix,
            Written::unqualified(&implicit.name.clone().unwrap_or_default()),
            ty,
        );
        let candidates = self.resolver().plausible(&goal, usize::MAX);
        self.prefix.undo(mark);
        candidates.into_iter().any(|candidate| {
            if candidate.target == target || seen.contains(&candidate.target) {
                return candidate.target == target;
            }
            seen.push(candidate.target);
            let ty = self.type_of(candidate.target);
            self.prefix.as_function(ty).is_some_and(|function| {
                function
                    .implicits()
                    .any(|next| self.leads_to(next, target, seen))
            })
        })
    }
}
