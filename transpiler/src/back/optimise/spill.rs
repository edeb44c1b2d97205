//! Names the parts of very deep expressions, since rustc and the printer recurse on them.

use crate::back::ir::{Expr, LocalId, Op, Program, Type};

const DEEPEST: usize = 40;

pub fn spill_deep_expressions(program: &mut Program, expr: &mut Expr) {
    if matches!(expr.op, Op::Concat) && expr.operands.len() > DEEPEST {
        expr.replace(|concat| concatenate_in_steps(program, concat));
    }
    if is_deeper(expr, DEEPEST) {
        let mut bindings = Vec::new();
        flatten(program, expr, &mut bindings);
        expr.replace(|expr| Expr::bind_all(bindings, expr));
    }
    expr.operands
        .iter_mut()
        .for_each(|operand| spill_deep_expressions(program, operand));
}

/// Rust reads `a + b + c` as nested additions.
fn concatenate_in_steps(program: &mut Program, concat: Expr) -> Expr {
    let (mut bindings, mut parts) = (Vec::new(), Vec::new());
    for part in concat.operands {
        if parts.len() == DEEPEST {
            let start = Expr::new(
                Op::Concat,
                std::mem::take(&mut parts),
                Type::STR,
                concat.span,
            );
            parts.push(program.name_value("text", start, &mut bindings));
        }
        parts.push(part);
    }
    Expr::bind_all(
        bindings,
        Expr::new(Op::Concat, parts, Type::STR, concat.span),
    )
}

fn is_deeper(expr: &Expr, depth: usize) -> bool {
    let is_operation = matches!(
        expr.op,
        Op::Call(..)
            | Op::Primitive(..)
            | Op::Apply
            | Op::Construct(_)
            | Op::Node
            | Op::List
            | Op::Concat
    );
    is_operation
        && (depth == 0
            || expr
                .operands
                .iter()
                .any(|operand| is_deeper(operand, depth - 1)))
}

fn flatten(program: &mut Program, expr: &mut Expr, bindings: &mut Vec<(Option<LocalId>, Expr)>) {
    for index in 0..expr.operands.len() {
        let demand = program.demand(expr, index);
        let operand = &mut expr.operands[index];
        if is_deeper(operand, DEEPEST / 2) {
            flatten(program, operand, bindings);
        } else if demand.is_writable() || program.is_inert(operand) {
            continue;
        }
        operand.replace(|operand| program.name_value("value", operand, bindings));
    }
}
