//! Keeps left-to-right evaluation true for `var`s, where a plain borrow would see a later change or
//! block it.

use super::aliasing::{Aliasing, Reach};
use super::escape::Escapes;
use crate::back::ir::Purpose;
use crate::back::ir::{Bindings, Component, Expr, Foreign, Head, LocalId, Op, Program, Storage};
use crate::back::ir::{Data, Declared};

/// What an operand needs so that it gives the value that its `var` has at that moment.
#[derive(Clone, Copy, PartialEq)]
enum Protection {
    None,
    /// A copy.
    Snapshot,
    /// It reads a field through a guard on a cell, which must end with the read.
    CloseGuard,
    /// It holds the `var` during the operation, so the other operands must run before it.
    Open,
}

pub fn protect_vars(program: &mut Program, components: &[Component], escapes: &Escapes) {
    let aliasing = Aliasing::of(program, components, escapes);
    program.rewrite_all(|program, body| protect(program, &aliasing, body));
}

fn protect(program: &mut Program, aliasing: &Aliasing, expr: &mut Expr) {
    // The operation around it holds the `var`, and nothing in it runs any code.
    if expr.is_changing_part() || !expr.has_operands() {
        return;
    }
    if let Some(at) = exposed_part(program, aliasing, expr) {
        change_a_copy(program, expr, at);
    }
    let mut protections = Vec::new();
    if expr
        .operands()
        .any(|operand| is_changeable(program, operand))
    {
        let operands = program.with_demands(expr).enumerate();
        protections.extend(operands.map(|(index, (operand, demand))| {
            protection(program, aliasing, expr, index, operand, demand)
        }));
    }
    for (index, operand) in expr.operands_mut().enumerate() {
        let protection = protections.get(index).unwrap_or(&Protection::None);
        match protection {
            Protection::Snapshot => {
                let ty = operand.ty.clone();
                operand.replace(|place| place.wrap(ty, |place| Op::Snapshot { place }));
            }
            Protection::CloseGuard => close_guard(program, operand),
            Protection::None | Protection::Open => {}
        }
        // What `close_guard` made reads its field directly.
        let is_closed = match &operand.op {
            Op::Let { value, body, .. } => value.root().is_some() && body.local().is_some(),
            _ => false,
        };
        if !is_closed {
            protect(program, aliasing, operand);
        }
    }
    if protections.contains(&Protection::Open) {
        run_other_operands_first(program, expr);
    }
}

fn is_changeable(program: &Program, operand: &Expr) -> bool {
    let root = operand.viewed().changed_whole().root();
    root.is_some_and(|root| program.locals[root].declared.can_change())
}

fn protection(
    program: &Program,
    aliasing: &Aliasing,
    expr: &Expr,
    index: usize,
    operand: &Expr,
    demand: Storage,
) -> Protection {
    let root = operand.lent(demand).changed_whole().root();
    let Some(var) = root.filter(|&root| program.locals[root].declared.can_change()) else {
        return Protection::None;
    };
    let is_cell = program.storage(var).is_cell();
    let is_changed = || is_changed_meanwhile(program, aliasing, expr, index, var);
    // Rust's operators and methods may borrow what they seem to be given.
    let is_template = matches!(expr.op, Op::Primitive { .. });
    match demand {
        _ if matches!(expr.op, Op::Field { .. }) || demand.is_cell() => Protection::None,
        // Rust computes the value of an assignment first.
        Storage::Mutable
            if matches!(expr.op, Op::Store { .. }) && !is_cell && !has_slot(operand) =>
        {
            Protection::None
        }
        Storage::Mutable => Protection::Open,
        Storage::Owned if is_cell && operand.local().is_none() => Protection::CloseGuard,
        Storage::Owned if !is_cell && is_template && is_changed() => Protection::Snapshot,
        Storage::Owned => Protection::None,
        _ if is_cell && prefers_copy(program, expr, operand) => Protection::Snapshot,
        _ if is_changed() => Protection::Snapshot,
        _ if is_cell => Protection::Open,
        _ => Protection::None,
    }
}

fn has_slot(place: &Expr) -> bool {
    place.any(&mut |part| matches!(part.op, Op::Slot { .. }))
}

/// The operand that lends a part of a `var` to code that may run a closure over that `var`. A heap
/// in a field may well be ordered by another field.
fn exposed_part(program: &Program, aliasing: &Aliasing, expr: &Expr) -> Option<usize> {
    let is_exposed = |operand: &Expr| {
        operand.is_changing_part()
            && program
                .data_of(&operand.ty)
                .is_some_and(Data::is_collection)
            && operand
                .changed_whole()
                .local()
                .is_some_and(|var| aliasing.reach(var) >= Reach::ReadByClosure)
    };
    let Op::Primitive { primitive, .. } = expr.op else {
        return None;
    };
    let runs_code = program.primitives[primitive].purpose != Some(Purpose::Copy);
    expr.operands().position(is_exposed).filter(|_| runs_code)
}

/// Lends a copy of the part at `at`, and stores that afterwards.
fn change_a_copy(program: &mut Program, call: &mut Expr, at: usize) {
    let mut bindings = Vec::new();
    for operand in call.operands_mut() {
        if !operand.is_changing_part() && !program.is_inert(operand) {
            name_value(program, operand, &mut bindings);
        }
    }
    let operand = call.operands_mut().nth(at).expect("it was found there");
    let copy = program.declare_local("part", Declared::Var, operand.ty.clone(), operand.span);
    program.set_storage(copy, Storage::Mutable);
    let place = std::mem::replace(operand, program.read(copy, operand.span));
    let original = program.copy_of_part(place.clone());
    bindings.push((Some(copy), original));
    name_value(program, call, &mut bindings);
    let changed = program.read(copy, place.span);
    bindings.push((None, Expr::store(place, changed)));
    call.replace(|result| Expr::bind_all(bindings, result));
}

/// Whether a value in a cell is better copied than held by a guard.
fn prefers_copy(program: &Program, expr: &Expr, operand: &Expr) -> bool {
    let runs_code_meanwhile = matches!(expr.op, Op::Switch { .. } | Op::Each { .. });
    let is_cheap =
        program.is_plain(&operand.ty) && operand.viewed().ty.head != Head::Foreign(Foreign::Vec);
    runs_code_meanwhile || is_cheap
}

/// Whether the operation, or an operand after the one at `index`, can change `var`.
fn is_changed_meanwhile(
    program: &Program,
    aliasing: &Aliasing,
    expr: &Expr,
    index: usize,
    var: LocalId,
) -> bool {
    let is_exposed = aliasing.reach(var) >= Reach::ChangedByClosure;
    let mut is_change = |part: &Expr| {
        program
            .changed_by(part)
            .any(|changed| aliasing.may_be_same(program, var, changed))
            || (is_exposed && aliasing.runs_unknown_closure(program, part))
    };
    // A lambda runs during the operation, wherever it stands.
    let operands = expr.operands().enumerate();
    let mut meanwhile = operands.filter(|(at, other)| *at > index || other.is_lambda());
    is_change(expr) || meanwhile.any(|(_, other)| other.any(&mut is_change))
}

/// The other operands may need the variable that one holds open.
fn run_other_operands_first(program: &mut Program, expr: &mut Expr) {
    let mut bindings = Vec::new();
    let demands = program.demands(expr);
    for (operand, demand) in expr.strict_operands_mut().zip(demands) {
        let lent = operand.lent(demand);
        let is_lent_place = demand != Storage::Owned && lent.changed_whole().root().is_some();
        if !is_lent_place && !program.is_inert(lent) {
            name_value(program, operand, &mut bindings);
        }
    }
    let mut roots = expr
        .operands()
        .filter_map(|operand| operand.viewed().changed_whole().root());
    if roots.any(|root| program.storage(root).is_cell()) {
        close_guard(program, expr);
    }
    expr.replace(|call| Expr::bind_all(bindings, call));
}

/// A guard on a cell lives to the end of its statement, so the expression gets a statement of its
/// own.
fn close_guard(program: &mut Program, expr: &mut Expr) {
    let mut bindings = Vec::new();
    if expr.ty.is_unit() {
        bindings.push((None, std::mem::replace(expr, Expr::unit(expr.span))));
    } else {
        name_value(program, expr, &mut bindings);
    }
    expr.replace(|value| Expr::bind_all(bindings, value));
}

fn name_value(program: &mut Program, value: &mut Expr, bindings: &mut Bindings) {
    let local = program.name_value("value", value, bindings);
    program.set_storage(local, Storage::Owned);
}
