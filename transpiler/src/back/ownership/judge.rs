//! Judges the borrows of a program as it was written, before any pass has changed it.
//!
//! The passes that follow must cope with all that this accepts. One of them can still excuse an
//! error: a borrow does not count as kept in a value that turns out never to be built, such as a
//! group of implicits that is passed field by field.

use rustc_hash::FxHashSet;

use super::aliasing::Aliasing;
use super::escape::{Escapes, Fate, Kept};
use super::lending::check_lending;
use crate::back::ir::{Declared, Export, Expr, Local, LocalId, Op, Passing, Program};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::backend::BackendError;

/// The declarations of the parameters that the source keeps, though it was only lent them.
#[derive(Default)]
pub struct Suspects(FxHashSet<Span>);

/// Reports what a call may not lend, and discards the body around it.
pub fn judge_as_written(program: &mut Program, errors: &mut Vec<BackendError>) -> Suspects {
    if !has_loans(program) {
        return Suspects::default();
    }
    let components = program.components();
    let escapes = Escapes::of(program, &components);
    let aliasing = Aliasing::of(program, &components, &escapes);
    let mut suspects: FxHashSet<_> = kept_borrows(program, &escapes)
        .into_iter()
        .map(|(local, _)| program.locals[local].span)
        .collect();
    for (_, local) in lent_closures(program) {
        if escapes.fate_of(local) == Fate::Stored {
            suspects.insert(program.locals[local].span);
        }
    }
    let check = |id| {
        (
            id,
            check_lending(program, &aliasing, &program.functions[id].body),
        )
    };
    let verdicts: Vec<_> = program.functions.ids().map(check).collect();
    for (id, found) in verdicts {
        if !found.is_empty() {
            errors.extend(found);
            program.functions[id].discard_body();
        }
    }
    Suspects(suspects)
}

/// Reports the suspects that simplified code still keeps.
///
/// A `pub` function that passes a closure on to where Rust needs a value has done nothing wrong,
/// but its callers must let it keep the closure. That is settled here too.
pub fn confirm_kept(program: &mut Program, suspects: &Suspects, errors: &mut Vec<BackendError>) {
    if suspects.0.is_empty() && lent_closures(program).is_empty() {
        return;
    }
    let escapes = Escapes::of(program, &program.components());
    for (parameter, local) in lent_closures(program) {
        if let Some(kept) = escapes.kept.get(&local) {
            let export = &mut program.exports[parameter.export];
            if suspects.0.contains(&program.locals[local].span) {
                errors.push(closure_kept(export, parameter.position, kept));
            }
            export.parameters[parameter.position].rust.passing = Passing::KeptClosure;
        }
    }
    for (local, kept) in kept_borrows(program, &escapes) {
        if suspects.0.contains(&program.locals[local].span) {
            errors.push(borrow_kept(&program.locals[local], &kept));
            program.functions[kept.function].discard_body();
        }
    }
}

/// Reports what only a loop keeps, and Rust cannot. Any `&` can be copied instead.
pub fn report_kept_by_loops(program: &Program, escapes: &Escapes, errors: &mut Vec<BackendError>) {
    for (parameter, local) in lent_closures(program) {
        if let Some(kept) = escapes.kept.get(&local) {
            errors.push(closure_kept(
                &program.exports[parameter.export],
                parameter.position,
                kept,
            ));
        }
    }
    for (&local, kept) in &escapes.kept {
        if program.locals[local].declared == Declared::Mutable
            && !can_take_along(program, local, kept)
        {
            errors.push(borrow_kept(&program.locals[local], kept));
        }
    }
}

fn has_loans(program: &Program) -> bool {
    let mut taken = program
        .primitives
        .values()
        .flat_map(|each| &each.parameters);
    let has_change = taken.any(|parameter| parameter.mode == Mode::Mutable);
    let has_borrow = program
        .locals
        .values()
        .any(|local| local.declared.is_borrow());
    let applies_borrow = || {
        program
            .functions
            .values()
            .any(|function| function.body.any(&mut lends_to_value))
    };
    has_borrow || has_change || !lent_closures(program).is_empty() || applies_borrow()
}

fn lends_to_value(expr: &Expr) -> bool {
    match &expr.op {
        Op::Apply { function, .. } => function
            .ty
            .function_signature()
            .modes
            .iter()
            .any(|&mode| mode != Mode::Value),
        _ => false,
    }
}

#[derive(Clone, Copy)]
struct ExportedParameter {
    export: usize,
    position: usize,
}

/// The function parameters that Rust callers only lend.
fn lent_closures(program: &Program) -> Vec<(ExportedParameter, LocalId)> {
    let mut found = Vec::new();
    for (index, export) in program.exports.iter().enumerate() {
        let locals = &program.functions[export.function].parameters;
        for (position, (parameter, &local)) in export.parameters.iter().zip(locals).enumerate() {
            if parameter.rust.passing == Passing::Closure {
                found.push((
                    ExportedParameter {
                        export: index,
                        position,
                    },
                    local,
                ));
            }
        }
    }
    found
}

/// Whether a closure that is only passed on, yet must be on the heap, can have a borrow. It gets a
/// copy of a `&`. It shares the cell of a `&mut`, for which a wrapper must copy what Rust lends.
fn can_take_along(program: &Program, id: LocalId, kept: &Kept) -> bool {
    let local = &program.locals[id];
    let is_exported = || {
        program
            .exports
            .iter()
            .any(|export| export.function == kept.function)
    };
    match local.declared {
        _ if kept.fate == Fate::Stored => false,
        Declared::Mutable => {
            program.functions[kept.function].parameters.contains(&id)
                && (program.is_plain(&local.ty) || !is_exported())
        }
        _ => !program.may_lack_clone(&local.ty),
    }
}

/// The `&` and `&mut` parameters that a closure keeps, and those that are stored as they are and
/// are not plain values, which cost nothing to copy.
fn kept_borrows(program: &mut Program, escapes: &Escapes) -> Vec<(LocalId, Kept)> {
    let mut found = Vec::new();
    for (&id, kept) in &escapes.kept {
        if program.locals[id].declared.is_borrow() && !can_take_along(program, id, kept) {
            found.push((id, *kept));
        }
    }
    for function in program.functions.ids() {
        for (id, span) in stored_locals(&mut program.functions[function].body) {
            let local = &program.locals[id];
            if local.declared.is_borrow() && !program.is_plain(&local.ty) {
                found.push((
                    id,
                    Kept {
                        fate: Fate::Stored,
                        span,
                        function,
                    },
                ));
            }
        }
    }
    found
}

/// The locals that are put in a value or a variable, or are the result of the function or a lambda.
fn stored_locals(body: &mut Expr) -> Vec<(LocalId, Span)> {
    let mut stored = Vec::new();
    let mut note = |value: &mut Expr| stored.extend(value.local().zip(Some(value.span)));
    body.walk_mut(&mut |expr| match &mut expr.op {
        Op::Lambda(lambda) => lambda.body.for_each_result(&mut note),
        Op::Construct { .. } | Op::Node { .. } | Op::List { .. } | Op::Assign { .. } => {
            for value in expr.operands_mut() {
                note(value);
            }
        }
        Op::Store { value, .. } => note(value),
        _ => {}
    });
    body.for_each_result(&mut note);
    stored
}

fn borrow_kept(local: &Local, kept: &Kept) -> BackendError {
    BackendError::BorrowKept {
        name: local.name.clone(),
        declared: local.span,
        kept: kept.span,
    }
}

fn closure_kept(export: &Export, position: usize, kept: &Kept) -> BackendError {
    BackendError::ClosureKept {
        function: export.name.clone(),
        name: export.parameters[position].name.clone(),
        kept: kept.span,
    }
}
