//! Puts a loop before the expression that uses its result, where a Rust programmer would.

use crate::back::ir::{Expr, Head, Op, Program, Scaffold};
use crate::base::parameter::Mode;

pub fn hoist_loops(program: &mut Program, expr: &mut Expr) {
    // The path to the hole leads through constructors only.
    if matches!(expr.op, Op::Extend { .. }) {
        return;
    }
    for operand in expr.operands_mut() {
        hoist_loops(program, operand);
    }
    let Some(last) = last_to_hoist(program, expr) else {
        return;
    };
    let mut bindings = Vec::new();
    for (at, operand) in expr.operands_mut().enumerate().take(last + 1) {
        if is_loop_block(program, operand) {
            operand.take_bindings(&mut bindings);
        }
        if at < last && !program.is_inert(operand) {
            program.name_value("value", operand, &mut bindings);
        }
    }
    expr.replace(|expr| Expr::bind_all(bindings, expr));
}

/// The operands before it must keep their turn, so they get a name, which has to cost nothing.
fn last_to_hoist(program: &Program, expr: &Expr) -> Option<usize> {
    if !matches!(
        expr.op,
        Op::Call { .. } | Op::Primitive { .. } | Op::Construct { .. } | Op::Concat { .. }
    ) {
        return None;
    }
    let mut last = None;
    for (at, operand) in expr.operands().enumerate() {
        if is_loop_block(program, operand) {
            last = Some(at);
        }
        if !program.is_inert(operand) && !program.is_copy(&operand.ty) {
            break;
        }
    }
    last.filter(|_| {
        !program
            .modes(expr)
            .into_iter()
            .any(|mode| mode == Mode::Mutable)
    })
}

/// Whether it is a block with a loop, whose locals may as well live longer.
fn is_loop_block(program: &Program, mut block: &Expr) -> bool {
    let mut has_loop = false;
    while let Op::Let { value, body, .. } = &block.op {
        let is_gathered =
            matches!(value.ty.head, Head::Scaffold(kind) if kind != Scaffold::Iterator);
        if !is_gathered && !program.is_copy(&value.ty) {
            return false;
        }
        has_loop |= matches!(value.op, Op::Each { .. } | Op::Range { .. });
        block = body;
    }
    has_loop
}
