//! Names the parts of very deep expressions, since rustc and the printer recurse on them.

use super::nesting::check_nesting;
use crate::back::ir::{Bindings, Expr, Op, Program, Type};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::backend::BackendError;

const DEEPEST: usize = 40;

/// Gives an error for each function that nests too deep all the same.
pub fn spill_deep_expressions(program: &mut Program) -> Vec<BackendError> {
    let mut errors = Vec::new();
    program.rewrite_all(|program, body| {
        spill(program, body);
        errors.extend(check_nesting(body, 0).err());
    });
    errors
}

fn spill(program: &mut Program, expr: &mut Expr) {
    if let Op::Concat { parts } = &mut expr.op
        && parts.len() > DEEPEST
    {
        *expr = concatenate_in_steps(program, std::mem::take(parts), expr.span);
    }
    if is_deeper(expr, DEEPEST) {
        let mut bindings = Vec::new();
        flatten(program, expr, &mut bindings);
        expr.replace(|expr| Expr::bind_all(bindings, expr));
    }
    for operand in expr.operands_mut() {
        spill(program, operand);
    }
}

/// Rust reads `a + b + c` as nested additions.
fn concatenate_in_steps(program: &mut Program, all: Vec<Expr>, span: Span) -> Expr {
    let concat = |parts| Expr::new(Op::Concat { parts }, Type::STR, span);
    let mut bindings = Vec::new();
    let mut parts = Vec::new();
    for part in all {
        if parts.len() == DEEPEST {
            let mut start = concat(parts);
            program.name_value("text", &mut start, &mut bindings);
            parts = vec![start];
        }
        parts.push(part);
    }
    Expr::bind_all(bindings, concat(parts))
}

fn is_deeper(expr: &Expr, depth: usize) -> bool {
    let is_operation = matches!(
        expr.op,
        Op::Call { .. }
            | Op::Primitive { .. }
            | Op::Apply { .. }
            | Op::Construct { .. }
            | Op::Node { .. }
            | Op::List { .. }
            | Op::Concat { .. }
    );
    is_operation && (depth == 0 || expr.operands().any(|operand| is_deeper(operand, depth - 1)))
}

fn flatten(program: &mut Program, expr: &mut Expr, bindings: &mut Bindings) {
    let modes = program.modes(expr);
    for (operand, mode) in expr.operands_mut().zip(modes) {
        if is_deeper(operand, DEEPEST / 2) {
            flatten(program, operand, bindings);
        } else if mode == Mode::Mutable || program.is_inert(operand) {
            continue;
        }
        program.name_value("value", operand, bindings);
    }
}
