//! Holds a value of the user's Rust without a cell wherever Rust's own rules suffice, so that a
//! `&mut` is just that, and other values can borrow from it.

use rustc_hash::FxHashSet;

use super::aliasing::{Aliasing, Reach};
use super::escape::Escapes;
use crate::back::ir::{Component, Expr, Head, LocalId, Op, Program, Storage, Type};
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::BackendError;
use crate::diagnostics::wording::loans::LoanError;

pub fn lend_exclusively(
    program: &mut Program,
    components: &[Component],
    escapes: &Escapes,
    errors: &mut Vec<BackendError>,
) {
    if !program.data.values().any(|data| data.is_foreign()) {
        return;
    }
    let aliasing = Aliasing::of(program, components, escapes);
    let mut bound = FxHashSet::default();
    for function in program.functions.values() {
        function
            .body
            .walk(&mut |expr| note_bound(program, expr, &mut bound));
    }
    let is_free = |program: &Program, id: LocalId| {
        is_rusts(program, &program.locals[id].ty)
            && aliasing.reach(id) == Reach::Private
            && !bound.contains(&id)
    };
    let mut parameters: Vec<_> = program
        .functions
        .values()
        .flat_map(|function| function.parameters.clone())
        .collect();
    parameters.retain(|&id| program.storage(id) == Storage::LentCell && is_free(program, id));
    for &id in &parameters {
        program.set_storage(id, Storage::Exclusive);
    }
    let mut in_cells = FxHashSet::default();
    let mut vars = Vec::new();
    for function in program.functions.values() {
        function.body.walk(&mut |expr| {
            note_cells(program, expr, &mut in_cells, errors);
            vars.extend(
                expr.binders()
                    .into_iter()
                    .filter(|&id| program.locals[id].declared.can_change()),
            );
        });
    }
    for id in parameters.into_iter().filter(|id| in_cells.contains(id)) {
        program.set_storage(id, Storage::Cell);
    }
    for id in vars {
        let local = &program.locals[id];
        match program.storage(id) {
            Storage::Cell if is_free(program, id) && !in_cells.contains(&id) => {
                program.set_storage(id, Storage::Mutable)
            }
            Storage::LentCell if local.ty.is_object() && in_cells.contains(&id) => errors.push(
                BackendError::Loan(LoanError::Unsized(program.name_of(&local.ty), local.span)),
            ),
            Storage::LentCell if local.ty.is_object() => {
                program.set_storage(id, Storage::Exclusive)
            }
            _ => {}
        }
    }
}

fn is_rusts(program: &Program, ty: &Type) -> bool {
    ty.any(&mut |part| {
        program.data_of(part).is_some_and(|data| data.holds_foreign)
            || (program.has_loans && matches!(part.head, Head::Parameter(_)))
    })
}

/// The locals that must stay as they are: a loop replaces them, or keeps a closure over them.
fn note_bound(program: &Program, expr: &Expr, bound: &mut FxHashSet<LocalId>) {
    for (operand, demand) in program.with_demands(expr) {
        if operand.is_lambda() && !demand.is_closure() {
            bound.extend(operand.free_locals());
        }
    }
    if let Op::Again {
        function,
        arguments,
    } = &expr.op
    {
        for (&parameter, argument) in program.functions[*function]
            .parameters
            .iter()
            .zip(arguments)
        {
            if argument.local() != Some(parameter)
                && program.locals[parameter].declared.can_change()
            {
                bound.extend(argument.local().into_iter().chain([parameter]));
            }
        }
    }
}

fn note_cells(
    program: &Program,
    expr: &Expr,
    in_cells: &mut FxHashSet<LocalId>,
    errors: &mut Vec<BackendError>,
) {
    for (operand, demand) in program.with_demands(expr) {
        if demand.is_cell() {
            in_cells.extend(operand.local());
        }
        if operand.is_lambda() {
            // A closure is `Fn`, and holds what it reads while the other operands run.
            let free = operand.free_locals();
            let mut note = |part: &Expr| {
                in_cells.extend(program.changed_by(part).filter(|var| free.contains(var)))
            };
            expr.walk(&mut note);
        }
    }
    if let Op::Call {
        function,
        arguments,
        ..
    } = &expr.op
    {
        for (&parameter, argument) in program.functions[*function]
            .parameters
            .iter()
            .zip(arguments)
        {
            let is_kept = program.storage(parameter) == Storage::SharedCell
                && program.locals[parameter].declared.mode() == Mode::Mutable;
            if is_kept && argument.is_changing_part() {
                errors.push(BackendError::NotAVariable(argument.span));
            }
        }
    }
}
