//! Checks that a program keeps the promises of its [`Stage`]. A violation is a fault in a pass.

mod moves;
mod scopes;
mod stage;
#[cfg(test)]
mod tests;
mod types;

use std::fmt;

use rustc_hash::FxHashSet;

use super::ir::{Expr, FunctionId, Program, Stage};
use super::print;

/// A broken promise, with the function that breaks it.
#[derive(Debug)]
pub struct InvalidIr {
    pub rule: String,
    function: String,
}

/// What is wrong, in a few words.
type Verdict = Result<(), String>;

pub fn validate(program: &Program) -> Result<(), InvalidIr> {
    let mut bound = FxHashSet::default();
    for id in program.functions.ids() {
        let verdict =
            scopes::check(program, id, &mut bound).and_then(|()| check_scoped(program, id));
        verdict.map_err(|rule| InvalidIr {
            rule,
            function: print::function(program, id),
        })?;
    }
    Ok(())
}

/// The checks that rely on every local and label being in scope.
fn check_scoped(program: &Program, id: FunctionId) -> Verdict {
    types::check(program, id)?;
    stage::check(program, id)?;
    if program.stage >= Stage::Moves {
        moves::check(program, id)?;
    }
    Ok(())
}

fn require(holds: bool, rule: &str, expr: &Expr) -> Verdict {
    if holds {
        return Ok(());
    }
    Err(format!("{rule}, at byte {}", expr.span.start))
}

impl fmt::Display for InvalidIr {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}, in\n{}", self.rule, self.function)
    }
}
