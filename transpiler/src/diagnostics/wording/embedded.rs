//! Advice that holds only inside `implicit!`.

use super::habits::Habit;
use super::unknown::DEFINE_OR_IMPORT;
use crate::diagnostics::Fix;

pub const LOST_POSITIONS: &str =
    "these tokens have lost their positions, as in `macro_rules!`: write braces and semicolons";

/// What the macro adds to a piece of advice.
pub fn beside(fix: &Fix) -> Option<&'static str> {
    if fix.advice == DEFINE_OR_IMPORT {
        Some(
            "an invocation sees no other one, and Rust's items only through `import rust \
             \"crate::…\"` or `extern`",
        )
    } else if fix.advice == Habit::TopLevelStatement.advice() {
        Some(
            "in a Rust expression, put one call inside and the rest outside: `implicit!(f(x)) + 1`",
        )
    } else {
        None
    }
}
