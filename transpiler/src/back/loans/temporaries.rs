//! Gives a name to each value that another borrows from, so that it lasts to the end of its block.
//! A guard or a `&mut` through which something changes becomes a `var`.

use super::TEMPORARY;
use crate::back::ir::{Bindings, Declared, Expr, LocalId, Op, Program, Purpose, Type};
use crate::base::parameter::Mode;

pub fn name_sources(program: &mut Program, body: &mut Expr) {
    statement(program, body);
}

/// For an expression that has a block of its own.
fn statement(program: &mut Program, expr: &mut Expr) {
    let mut bindings = Vec::new();
    visit(program, expr, &mut bindings);
    if !bindings.is_empty() {
        expr.replace(|expr| Expr::bind_all(bindings, expr));
    }
}

/// Adds to `before` what must run before `expr`, and last beyond it.
fn visit(program: &mut Program, expr: &mut Expr, before: &mut Bindings) {
    let modes = program.modes(expr);
    let lasting: Vec<_> = expr
        .strict_operands()
        .zip(&modes)
        .map(|(operand, &mode)| must_last(program, expr, operand, mode))
        .collect();
    let is_statement = matches!(expr.op, Op::Let { local: None, .. });
    let mut operands: Vec<_> = expr.strict_operands_mut().collect();
    for at in 0..operands.len() {
        let mut own = Vec::new();
        let operand = &mut *operands[at];
        if is_statement {
            statement(program, operand);
            discard_at_once(program, operand);
        } else {
            visit(program, operand, &mut own);
        }
        if !is_statement
            && matches!(operand.op, Op::Let { .. })
            && (lasting[at] || program.borrows(&operand.ty))
        {
            operand.take_bindings(&mut own);
        }
        if lasting[at] {
            name_base(program, operand, modes[at], &mut own);
        }
        if own.is_empty() {
            continue;
        }
        let takes_guard = own
            .iter()
            .any(|(_, value)| program.has_destructor(&value.ty));
        for (earlier, &mode) in operands[..at].iter_mut().zip(&modes) {
            if takes_guard && mode != Mode::Mutable && is_copied_from_guard(program, earlier) {
                program.name_value("value", earlier, before);
            }
            keep_turn(program, earlier, mode, before);
        }
        before.append(&mut own);
    }
    for later in expr.later_operands_mut() {
        statement(program, later);
    }
}

/// A value that nothing takes ends before what it borrows from.
fn discard_at_once(program: &Program, value: &mut Expr) {
    if value.has_tails() && program.borrows(&value.ty) {
        value.for_each_result(&mut |result| {
            let end = Expr::unit(result.span);
            result.replace(|result| Expr::bind(None, result, end));
        });
        value.retype(&Type::UNIT);
    }
}

fn must_last(program: &Program, parent: &Expr, operand: &Expr, mode: Mode) -> bool {
    let is_lent = mode != Mode::Value || operand.ty.has_view();
    let may_keep = || {
        let mut changed = program.with_modes(parent);
        program.borrows(&parent.ty)
            || changed.any(|(each, mode)| {
                program.borrows(&each.ty) && (mode == Mode::Mutable || program.has_cell(&each.ty))
            })
    };
    match &parent.op {
        _ if parent.is_indirection() => !operand.ty.is_reference(),
        Op::Field { .. } => program.has_destructor(&operand.ty),
        Op::Member { .. } => program.borrows(&operand.ty),
        Op::Adapt { .. } => parent.is_borrow(),
        Op::Primitive { primitive, .. } => {
            program.primitives[*primitive].purpose == Some(Purpose::Lend) && mode == Mode::Shared
        }
        Op::Call { .. } | Op::Apply { .. } if mode == Mode::Mutable => program.borrows(&operand.ty),
        Op::Call { .. } | Op::Apply { .. } => {
            is_lent && (may_keep() || program.has_destructor(&operand.ty))
        }
        Op::Switch { .. } => program.borrows(&parent.ty) && operand.whole().is_some(),
        _ => false,
    }
}

/// Names what the operand is a part of, unless that is a local.
fn name_base(program: &mut Program, operand: &mut Expr, mode: Mode, bindings: &mut Bindings) {
    let base = operand.viewed_mut().base_mut();
    if base.local().is_some() || base.is_literal() || base.is_lambda() || base.diverges() {
        return;
    }
    let local = program.name_value(TEMPORARY, base, bindings);
    if mode == Mode::Mutable {
        program.locals[local].declared = Declared::Var;
    }
}

/// The guard can then go before the next is taken.
fn is_copied_from_guard(program: &Program, operand: &Expr) -> bool {
    program.has_destructor(&operand.viewed().base().ty)
        && !program.borrows(&operand.ty)
        && !program.lacks_clone(&operand.ty)
}

/// An operand before one whose work has been moved out must still run first.
fn keep_turn(program: &mut Program, operand: &mut Expr, mode: Mode, bindings: &mut Bindings) {
    let is_place = operand.viewed().base().local().is_some();
    let is_chain = program
        .primitive_of(operand)
        .is_some_and(|each| matches!(each.purpose, Some(Purpose::Chain(_))))
        && program.borrows(&operand.ty);
    if !(program.is_inert(operand.viewed()) || (is_place && mode != Mode::Value) || is_chain) {
        program.name_value("value", operand, bindings);
    }
}

/// Makes a `var` of each guard and `&mut` through which the function changes something.
pub fn promote_pointers(program: &mut Program, parameters: &mut [LocalId], body: &mut Expr) {
    let mut changed = Vec::new();
    body.walk(&mut |part| {
        for (operand, mode) in program.with_modes(part) {
            if mode == Mode::Mutable && program.nature(&operand.ty).is_writable_loan() {
                changed.extend(
                    operand
                        .base()
                        .local()
                        .filter(|&local| program.locals[local].declared.is_plain_value()),
                );
            }
        }
    });
    if changed.is_empty() {
        return;
    }
    body.walk_mut(&mut |part| match &mut part.op {
        Op::Let {
            local: Some(local), ..
        } if changed.contains(local) => program.locals[*local].declared = Declared::Var,
        Op::Each { item, body, .. } => rebind(program, &changed, std::slice::from_mut(item), body),
        Op::Lambda(lambda) => rebind(program, &changed, &mut lambda.parameters, &mut lambda.body),
        Op::Switch { arms, .. } => arms
            .iter_mut()
            .for_each(|arm| rebind(program, &changed, &mut arm.slots, &mut arm.body)),
        _ => {}
    });
    rebind(program, &changed, parameters, body);
}

/// Only a `Let` can bind a `var`.
fn rebind(program: &mut Program, changed: &[LocalId], binders: &mut [LocalId], body: &mut Expr) {
    for binder in binders.iter_mut().filter(|binder| changed.contains(binder)) {
        let var = std::mem::replace(binder, program.copy_local(*binder));
        program.locals[var].declared = Declared::Var;
        body.replace(|body| Expr::bind(Some(var), program.read(*binder, body.span), body));
    }
}
