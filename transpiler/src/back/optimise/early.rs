//! Evaluates the operands of an operation ahead of it, so that other code can run in between.

use crate::back::ir::{Bindings, Expr, Program};
use crate::base::parameter::Mode;

/// Moves the work of the operands to `bindings`, in order. A `var` that is lent with `&mut` stays.
pub fn evaluate_operands_early(program: &mut Program, expr: &mut Expr, bindings: &mut Bindings) {
    let modes = program.modes(expr);
    for (operand, mode) in expr.strict_operands_mut().zip(modes) {
        let stays = match mode {
            Mode::Value => program.is_inert(operand),
            Mode::Shared => program.is_inert(operand.viewed()),
            Mode::Mutable => true,
        };
        if !stays {
            program.name_value("value", operand, bindings);
        }
    }
}
