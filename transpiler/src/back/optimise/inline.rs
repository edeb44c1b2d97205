//! Writes out the library's small wrappers around an implicit, such as `println` and `(!=)`.
//!
//! The output then shows the function that was chosen, and a value that it only borrows is not
//! passed by value first.

use crate::back::ir::{Declared, Expr, Function, LocalId, Op, Program};
use crate::base::module::Origin;

const LARGEST: usize = 12;

/// Replaces a call of a wrapper by its body. Gives the locals that stand for its arguments.
pub fn inline_wrapper(program: &mut Program, call: &mut Expr) -> Option<Vec<LocalId>> {
    if !is_wrapper(program, &program.functions[call.callee()?]) {
        return None;
    }
    let (mut body, passed) = program.written_out(call.take());
    let locals = passed.iter().map(|(local, _)| *local).collect();
    let mut bindings = Vec::new();
    for (local, argument) in passed {
        if argument.is_lambda() && body.count_uses(local) == 1 {
            body.substitute(local, &argument);
        } else {
            bindings.push((Some(local), argument));
        }
    }
    *call = Expr::bind_all(bindings, body);
    Some(locals)
}

fn is_wrapper(program: &Program, function: &Function) -> bool {
    let locals = function
        .parameters
        .iter()
        .map(|&parameter| &program.locals[parameter]);
    let implicits =
        locals.filter(|local| local.declared == Declared::Implicit && local.is_function());
    // A function that is being rewritten is vacant.
    let mut is_unfit = |part: &Expr| {
        matches!(
            part.op,
            Op::Call { .. } | Op::Lambda(_) | Op::Throw { .. } | Op::Unreachable | Op::Vacant
        )
    };
    function.origin == Origin::Library
        && implicits.count() == 1
        && function.body.size() <= LARGEST
        && !function.body.any(&mut is_unfit)
}
