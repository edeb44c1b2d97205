//! Rust has no type for a closure whose result borrows from its argument. So a function that is
//! given such a lambda, as `maybe/map` may be, is written out in place of its call.

use crate::back::ir::{Declared, Expr, FunctionForm, LocalId, Op, Program};

/// How deep the bodies that are written out may nest. A recursive function ends here.
const DEEPEST: usize = 8;

pub fn write_out_lenders(program: &mut Program, body: &mut Expr) {
    visit(program, body, 0);
}

fn visit(program: &mut Program, expr: &mut Expr, depth: usize) {
    if depth < DEEPEST && can_write_out(program, expr) {
        let (mut body, passed) = program.written_out(expr.take());
        let mut bindings = Vec::new();
        for argument in passed {
            program.pass(argument, &mut body, &mut bindings);
        }
        *expr = Expr::bind_all(bindings, body);
        return visit(program, expr, depth + 1);
    }
    for operand in expr.operands_mut() {
        visit(program, operand, depth);
    }
}

fn can_write_out(program: &Program, call: &Expr) -> bool {
    let Some(callee) = call.callee().map(|id| &program.functions[id]) else {
        return false;
    };
    let can_bind =
        |(&parameter, argument): (&LocalId, &Expr)| match program.locals[parameter].declared {
            Declared::Shared => program.is_fixed_place(argument),
            declared => !declared.can_change() || argument.local().is_some(),
        };
    program.takes_lending_closure(callee)
        && matches!(callee.form, FunctionForm::Code)
        // A function that is being rewritten is vacant.
        && !matches!(callee.body.op, Op::Vacant)
        && callee.parameters.iter().zip(call.operands()).all(can_bind)
}
