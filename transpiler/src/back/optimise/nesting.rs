//! Refuses code that nests deeper than rustc's stack allows.

use crate::back::ir::{Expr, Op};
use crate::base::limits::RUST_NESTING;
use crate::diagnostics::wording::backend::Problem;

pub fn check_nesting(expr: &Expr, depth: usize) -> Result<(), Problem> {
    if depth > RUST_NESTING {
        return Err(Problem::TooDeep(expr.span));
    }
    let is_block = |index: usize| match &expr.op {
        Op::Let(_) => index == 0 && !expr.operands[0].tails().is_empty(),
        Op::If if expr.is_connective() => false,
        Op::If => index == 1 || (index == 2 && !matches!(expr.operands[2].op, Op::If)),
        Op::Switch(_) => index > 0 && !expr.is_destructuring(),
        Op::Lambda(_) | Op::Labelled(_) | Op::While | Op::Range(..) | Op::Each(_) => true,
        _ => false,
    };
    let mut operands = expr.operands.iter().enumerate();
    operands.try_for_each(|(index, operand)| {
        check_nesting(operand, depth + usize::from(is_block(index)))
    })
}
