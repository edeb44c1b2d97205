//! Reviews one choice of the resolver: the warning `overrides-default`, and the committed choice
//! and stability of `--strict`.

use super::type_variables_of;
use crate::base::ids::VariableId;
use crate::base::module::ModuleId;
use crate::base::source::Span;
use crate::check::infer::names::{Asker, NameScope};
use crate::check::resolve::{Candidate, Goal, Home, Rank, ResolutionError, Target};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::wording::review as wording;

pub struct Choice<'a> {
    pub goal: &'a Goal,
    pub winner: Candidate,
    /// All candidates whose types fit, nearest first.
    pub fitting: Vec<Candidate>,
    pub span: Span,
}

impl Choice<'_> {
    /// Warns if the winner, from an imported `module`, beats a default at types that it does not
    /// define.
    pub fn warn_of_overridden_default(&self, asker: &mut impl Asker, module: ModuleId) {
        let mut names = asker.names();
        let Some(ty) = names.resolver().given_by(self.goal, self.winner) else {
            return;
        };
        if mentions_type_of(&names, ty, module) {
            return;
        }
        for default in self
            .fitting
            .iter()
            .filter(|each| each.rank == Rank::Default)
        {
            if asker.names().module_of(default.target) == Some(module) {
                continue;
            }
            let answer = asker.ask(self.span, |resolver| {
                resolver.error_of(self.goal, default.target)
            });
            if answer.is_some_and(|error| error.is_none()) {
                let mut names = asker.names();
                let winner = names.describe(self.winner.target);
                let default = names.target_name(default.target);
                let module = &names.input.units[module].name;
                let warning = wording::overrides_default(self.span, &winner, module, &default);
                names.reporter.warn(names.prefix, warning);
                return;
            }
        }
    }

    /// Committed choice: no nearer candidate may have lost only for a missing implicit.
    pub fn refuse_fallback(&self, asker: &mut impl Asker) {
        for nearer in self
            .fitting
            .iter()
            .filter(|each| each.rank > self.winner.rank)
        {
            let answer = asker.ask(self.span, |resolver| {
                resolver.error_of(self.goal, nearer.target)
            });
            if let Some(ResolutionError::Missing(chain)) = answer.flatten() {
                let mut names = asker.names();
                let nearer = names.describe(nearer.target);
                let winner = names.target_name(self.winner.target);
                names.report(wording::fallback(
                    self.span,
                    &nearer,
                    &winner,
                    &names.needs(&chain),
                ));
                return;
            }
        }
    }

    /// Stability: the choice is made again with the signatures' variables unknown, as in
    /// ANN-SCHEME.
    pub fn refuse_instability(&self, asker: &mut impl Asker) {
        let variables = signature_variables(&mut asker.names());
        if variables.is_empty() || self.winner.rank == Rank::Phantom {
            return;
        }
        let instances = asker.ask(self.span, |resolver| {
            resolver
                .reaching(self.winner.reach())
                .fitting_at_instances(self.goal, &variables)
        });
        let mut instances = instances.into_iter().flatten();
        let Some((rival, instance)) = instances.find(|(rival, _)| self.is_new_rival(*rival)) else {
            return;
        };
        let mut names = asker.names();
        let mut printer = names.printer();
        let equation = |(variable, ty): &(VariableId, TypeId)| {
            let name = &names.prefix.types.variables[*variable].name;
            format!("{name} = {}", printer.brief(*ty))
        };
        let instance: Vec<_> = instance.iter().map(equation).collect();
        let meaning = names.describe(rival.target);
        let chosen = names.target_name(self.winner.target);
        names.report(wording::unstable(
            self.span,
            &self.goal.parameter,
            &chosen,
            &meaning,
            &instance,
            rival.rank > self.winner.rank,
        ));
    }

    /// Whether a candidate did not fit before, and would not lose to the winner.
    fn is_new_rival(&self, rival: Candidate) -> bool {
        let winner = self.winner;
        let is_own_first = winner.home == Home::Own && rival.home == Home::Imported;
        let is_beaten = winner.rank > rival.rank || (winner.rank == rival.rank && is_own_first);
        !is_beaten && self.fitting.iter().all(|each| each.target != rival.target)
    }
}

fn mentions_type_of(names: &NameScope, ty: TypeId, module: ModuleId) -> bool {
    let types = &names.prefix.types;
    let mut found = false;
    types.for_each_part(ty, &mut |part| {
        if let Type::Named(data) = types[part] {
            found |= names.top_level.data[data].module == module;
        }
    });
    found
}

/// The type variables of all the enclosing functions.
fn signature_variables(names: &mut NameScope) -> Vec<VariableId> {
    let context = names.context;
    let outermost = context.definition.map(Target::Definition);
    let functions = context.named_functions.iter().map(|each| each.target);
    let mut variables = Vec::new();
    for target in outermost.into_iter().chain(functions) {
        let ty = names.type_of(target);
        variables.extend(type_variables_of(names.prefix, ty));
    }
    variables.sort();
    variables.dedup();
    variables
}
