//! Refuses code that nests deeper than rustc's stack allows.

use crate::back::ir::{Expr, Op};
use crate::base::limits::RUST_NESTING;
use crate::diagnostics::wording::backend::BackendError;

/// `depth` counts the blocks that the Rust for `expr` will stand in.
pub fn check_nesting(expr: &Expr, depth: usize) -> Result<(), BackendError> {
    if depth > RUST_NESTING {
        return Err(BackendError::TooDeep(expr.span));
    }
    match &expr.op {
        Op::Let { value, body, .. } => {
            check_nesting(value, depth + usize::from(value.has_tails()))?;
            check_nesting(body, depth)
        }
        Op::If { condition, yes, no } if !expr.is_connective() => {
            let is_else_if = matches!(no.op, Op::If { .. });
            check_nesting(condition, depth)?;
            check_nesting(yes, depth + 1)?;
            check_nesting(no, depth + usize::from(!is_else_if))
        }
        Op::Switch { subject, arms } if !expr.is_destructuring() => {
            check_nesting(subject, depth)?;
            arms.iter()
                .try_for_each(|arm| check_nesting(&arm.body, depth + 1))
        }
        _ => {
            let is_block = expr.repeats() || matches!(expr.op, Op::Labelled { .. });
            expr.operands()
                .try_for_each(|operand| check_nesting(operand, depth + usize::from(is_block)))
        }
    }
}
