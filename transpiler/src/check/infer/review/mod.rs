//! Checks on a program that has a type: the two warnings, and `--strict`.

mod choices;
mod signatures;
mod unused;

pub use self::signatures::review_signature;
pub use self::unused::warn_of_unused_implicits;
use super::{Detail, Settings};
use crate::base::ids::VariableId;
use crate::base::module::ModuleId;
use crate::base::source::Span;
use crate::check::infer::names::{Asker, NameScope};
use crate::check::resolve::{Candidate, Goal, Home, Rank, Rival};
use crate::check::types::{Kind, Prefix, TypeId};

/// Whether `review_choice` has anything to do.
pub fn reviews(names: &NameScope, winner: Candidate) -> bool {
    let settings = names.input.settings;
    names.is_user_code()
        && (settings.strict
            || settings.detail == Detail::Rivals
            || foreign_module(names, winner).is_some())
}

/// Looks at the candidates that lost, and returns them if they are to be recorded.
pub fn review_choice(
    asker: &mut impl Asker,
    goal: &Goal,
    winner: Candidate,
    span: Span,
) -> Vec<Rival> {
    let names = asker.names();
    if !reviews(&names, winner) {
        return Vec::new();
    }
    let Settings { strict, detail, .. } = *names.input.settings;
    let foreign = foreign_module(&names, winner);
    let fitting = asker.ask(span, |resolver| {
        resolver.reaching(winner.reach()).fitting(goal)
    });
    let choice = choices::Choice {
        goal,
        winner,
        fitting: fitting.unwrap_or_default(),
        span,
    };
    if let Some(module) = foreign {
        choice.warn_of_overridden_default(asker, module);
    }
    if strict {
        choice.refuse_fallback(asker);
        choice.refuse_instability(asker);
    }
    if detail != Detail::Rivals {
        return Vec::new();
    }
    asker
        .names()
        .resolver()
        .reaching(winner.reach())
        .rivals(goal, Some(winner))
        .unwrap_or_default()
}

/// The module of a candidate that is imported from outside the library.
fn foreign_module(names: &NameScope, candidate: Candidate) -> Option<ModuleId> {
    let module = names.module_of(candidate.target)?;
    let is_imported = candidate.rank == Rank::TopLevel && candidate.home == Home::Imported;
    (is_imported && !names.input.is_library(module)).then_some(module)
}

/// Each occurrence of a variable in a type, without effects and heaps.
fn type_variables_of(prefix: &mut Prefix, ty: TypeId) -> Vec<VariableId> {
    let ty = prefix.resolve(ty);
    let mut variables = prefix.types.free_variables(ty);
    variables.retain(|variable| {
        let kind = &prefix.types.variables[*variable].kind;
        !matches!(kind, Kind::Effect | Kind::Heap)
    });
    variables
}
