//! Takes the `Result` from code whose type has `exn`, but which cannot throw. A function that is
//! declared `io` is often such.

use super::simplify::simplify;
use crate::back::ir::{Expr, Failure, Fallibility, FunctionId, Op, Program};

pub fn drop_needless_results(program: &mut Program) {
    for component in program.components() {
        let mut declared = component.members.clone();
        declared.retain(|&id| {
            let function = &program.functions[id];
            function.fallibility == Fallibility::Throws && !function.is_extern()
        });
        for &id in &declared {
            program.functions[id].fallibility = Fallibility::Infallible;
        }
        while restore_throwers(program, &mut declared) && component.is_recursive {}
        for id in component.members {
            if program.rewrite(id, make_plain) {
                simplify(program, id);
            }
        }
    }
}

/// Gives its `Result` back to each function that may throw, and tells whether there was one.
fn restore_throwers(program: &mut Program, declared: &mut Vec<FunctionId>) -> bool {
    let throws = |id: &mut FunctionId| {
        let body = &program.functions[*id].body;
        program.any_throw(body, &mut |call| !passes_nothing_on(program, call))
    };
    let throwers: Vec<_> = declared.extract_if(.., throws).collect();
    for &id in &throwers {
        program.functions[id].fallibility = Fallibility::Throws;
    }
    !throwers.is_empty()
}

/// Whether it is a call of the library that could only throw through lambdas which do not.
fn passes_nothing_on(program: &Program, call: &Expr) -> bool {
    let is_harmless = |argument: &Expr| match &argument.op {
        Op::Lambda(lambda) => !program.any_throw(&lambda.body, &mut |inner| {
            !passes_nothing_on(program, inner)
        }),
        _ => false,
    };
    program
        .passed_on(call)
        .is_some_and(|mut functions| functions.all(is_harmless))
}

/// Tells whether it changed anything.
fn make_plain(program: &mut Program, body: &mut Expr) -> bool {
    let mut is_changed = false;
    body.walk_mut(&mut |expr| {
        if passes_nothing_on(program, expr) {
            call_plain_twin(program, expr);
            is_changed = true;
        } else if let Op::Attempt { body } = &mut expr.op
            && !program.exceptions.may_unwind
            && !program.may_throw(body)
        {
            let slots = vec![body.take()];
            expr.op = Op::Construct {
                constructor: 1,
                slots,
            };
            is_changed = true;
        }
    });
    is_changed
}

fn call_plain_twin(program: &Program, call: &mut Expr) {
    if let Op::Primitive {
        primitive,
        arguments,
        ..
    } = &mut call.op
        && let Failure::PassesOn { plain } = program.primitives[*primitive].failure
    {
        *primitive = plain;
        for (argument, parameter) in arguments
            .iter_mut()
            .zip(&program.primitives[plain].parameters)
        {
            if parameter.ty.is_function() {
                argument.ty = argument.ty.with_fallibility(Fallibility::Infallible);
            }
        }
    }
}
