//! Refuses code that nests deeper than rustc's stack allows.

use crate::back::ir::{Expr, Op, Program};
use crate::base::limits::RUST_NESTING;
use crate::diagnostics::wording::backend::BackendError;

pub fn check_nesting(program: &Program, errors: &mut Vec<BackendError>) {
    for function in program.functions.values() {
        if let Err(error) = check(&function.body, 0) {
            errors.push(error);
        }
    }
}

/// `depth` counts the blocks that the Rust for `expr` will stand in.
fn check(expr: &Expr, depth: usize) -> Result<(), BackendError> {
    if depth > RUST_NESTING {
        return Err(BackendError::TooDeep(expr.span));
    }
    match &expr.op {
        Op::Let { value, body, .. } => {
            check(value, depth + usize::from(value.has_tails()))?;
            check(body, depth)
        }
        Op::If { condition, yes, no } if !expr.is_connective() => {
            let is_else_if = matches!(no.op, Op::If { .. });
            check(condition, depth)?;
            check(yes, depth + 1)?;
            check(no, depth + usize::from(!is_else_if))
        }
        Op::Switch { subject, arms } if !expr.is_destructuring() => {
            check(subject, depth)?;
            arms.iter().try_for_each(|arm| check(&arm.body, depth + 1))
        }
        _ => {
            let is_block = expr.repeats() || matches!(expr.op, Op::Labelled { .. });
            expr.operands()
                .try_for_each(|operand| check(operand, depth + usize::from(is_block)))
        }
    }
}
