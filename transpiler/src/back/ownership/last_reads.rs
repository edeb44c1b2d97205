//! Lets `m.insert(key, m.lookup(key))` move `m`, by running the operands that read it first. The
//! call would otherwise get a second handle, and so could change nothing in place.

use crate::back::ir::{Expr, LocalId, Op, Program, Storage};

pub fn read_before_moving(program: &mut Program) {
    program.rewrite_all(visit);
}

fn visit(program: &mut Program, expr: &mut Expr) {
    if !expr.has_operands() {
        return;
    }
    let call = unwrapped(expr);
    let mut bindings = Vec::new();
    if let Some(last) = last_reader(program, call) {
        for operand in call.operands_mut().take(last + 1) {
            if does_work(program, operand) {
                visit(program, operand);
                let value = program.name_value("value", operand, &mut bindings);
                program.set_storage(value, Storage::Owned);
            }
        }
    }
    for operand in call.operands_mut() {
        visit(program, operand);
    }
    if !bindings.is_empty() {
        expr.replace(|expr| Expr::bind_all(bindings, expr));
    }
}

/// Bindings read better before an assignment or a wrapper than inside it.
fn unwrapped(expr: &mut Expr) -> &mut Expr {
    let is_wrapper = match &expr.op {
        Op::Assign { .. } => true,
        Op::Construct { slots, .. } => slots.len() == 1,
        _ => false,
    };
    if !is_wrapper {
        return expr;
    }
    unwrapped(expr.operands_mut().next().expect("it has one operand"))
}

/// The last operand that reads what an earlier one gives away, if the work up to it can go first.
fn last_reader(program: &Program, call: &Expr) -> Option<usize> {
    if !matches!(
        call.op,
        Op::Call { .. } | Op::Primitive { .. } | Op::Apply { .. } | Op::Concat { .. }
    ) {
        return None;
    }
    let mut rest = call
        .operands()
        .skip_while(|operand| operand.root().is_none());
    if !rest.any(|operand| operand.has_operands() && operand.root().is_none()) {
        return None;
    }
    let mut given: Vec<LocalId> = Vec::new();
    let mut last = None;
    for (at, (operand, demand)) in program.with_demands(call).enumerate() {
        if let Some(root) = operand.root() {
            let is_own = matches!(program.storage(root), Storage::Owned | Storage::Mutable);
            if is_own && demand == Storage::Owned && !program.is_copy(&operand.ty) {
                given.push(root);
            }
        } else if given.iter().any(|&root| operand.mentions(root)) && does_work(program, operand) {
            last = Some(at);
        }
    }
    let mut operands = program.with_demands(call).take(last? + 1);
    last.filter(|_| operands.all(|(operand, demand)| can_reorder(program, operand, demand)))
}

fn does_work(program: &Program, operand: &Expr) -> bool {
    operand.viewed().root().is_none() && !program.is_inert(operand)
}

/// A place is read later than it was, so no work may change it.
fn can_reorder(program: &Program, operand: &Expr, demand: Storage) -> bool {
    if demand == Storage::Mutable || demand.is_cell() {
        return false;
    }
    if let Some(root) = operand.viewed().root() {
        return !program.locals[root].declared.can_change()
            || program.storage(root) == Storage::Mutable;
    }
    let mut changes = |part: &Expr| program.changed_by(part).next().is_some();
    let can_be_named = demand == Storage::Owned || program.is_plain(&operand.ty);
    let ty = &operand.ty;
    let may_borrow = ty.is_function() || ty.is_iterator() || ty.has_reference();
    program.is_inert(operand) || (can_be_named && !may_borrow && !operand.any(&mut changes))
}
