//! Finds the closures whose exceptions have to unwind through the user's Rust.

use rustc_hash::FxHashSet;

use crate::back::ir::{Expr, Extern, Fallibility, FunctionForm, FunctionId, Op, Passing, Program};
use crate::base::name::Name;
use crate::base::rust::{ErrorForm, RustError};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::exceptions as wording;

pub fn unwinding_warnings(program: &Program) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    if !program.exceptions.may_unwind {
        return warnings;
    }
    warnings.extend(
        program
            .exceptions
            .unwinding_values
            .map(wording::values_unwind),
    );
    for id in program.reachable() {
        program.functions[id].body.walk(&mut |call| {
            if let Some(rust) = extern_of(program, call) {
                check_arguments(program, call, rust, &mut warnings);
            }
        });
    }
    warnings
}

fn extern_of<'a>(program: &'a Program, call: &Expr) -> Option<&'a Extern> {
    match &program.functions[call.callee()?].form {
        FunctionForm::Extern(rust) => Some(rust),
        _ => None,
    }
}

fn check_arguments(program: &Program, call: &Expr, rust: &Extern, warnings: &mut Vec<Diagnostic>) {
    for (mut argument, parameter) in call.operands().zip(&rust.parameters) {
        if !matches!(parameter.passing, Passing::Closure | Passing::KeptClosure) {
            continue;
        }
        while let Op::Let { body, .. } = &argument.op {
            argument = body;
        }
        let mut seen = FxHashSet::default();
        match (
            &argument.op,
            parameter.error.as_ref().map(|error| &error.form),
        ) {
            (Op::Lambda(lambda), None) if program.may_throw(&lambda.body) => {
                warnings.push(wording::plain_closure(argument.span));
            }
            (_, Some(ErrorForm::Other(error)))
                if !closure_throws_only(program, argument, error, &mut seen) =>
            {
                warnings.push(wording::other_error(argument.span, error));
            }
            _ => {}
        }
    }
}

fn closure_throws_only(
    program: &Program,
    closure: &Expr,
    error: &Name,
    seen: &mut FxHashSet<FunctionId>,
) -> bool {
    match &closure.op {
        Op::Lambda(lambda) => throws_only(program, &lambda.body, error, seen),
        _ => closure.ty.fallibility() != Some(Fallibility::Throws),
    }
}

/// Whether each exception of `code` is made from a Rust error of this type.
fn throws_only(
    program: &Program,
    code: &Expr,
    error: &Name,
    seen: &mut FxHashSet<FunctionId>,
) -> bool {
    !program.any_throw(code, &mut |call| match (extern_of(program, call), call.callee()) {
        (Some(rust), _) => !matches!(&rust.error, Some(RustError { form: ErrorForm::Other(own), may_borrow: false }) if own == error),
        (None, Some(id)) => seen.insert(id) && !throws_only(program, &program.functions[id].body, error, seen),
        (None, None) => !passes_on_only(program, call, error, seen),
    })
}

/// Whether it is a call of the library whose function arguments throw only such exceptions.
fn passes_on_only(
    program: &Program,
    call: &Expr,
    error: &Name,
    seen: &mut FxHashSet<FunctionId>,
) -> bool {
    let is_alike = |function| closure_throws_only(program, function, error, seen);
    program
        .passed_on(call)
        .is_some_and(|mut functions| functions.all(is_alike))
}
