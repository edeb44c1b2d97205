//! Writes out the library's small wrappers around an implicit, such as `println` and `(!=)`.
//!
//! The output then shows the function that was chosen, and a value that it only borrows is not
//! passed by value first.

use crate::back::ir::{Declared, Duplication, Expr, LocalId, Op, Program, Storage};
use crate::base::module::Origin;

const LARGEST: usize = 12;

/// The body of a wrapper for this call, and the locals that stand for its other arguments.
pub fn inline_wrapper(program: &mut Program, call: &mut Expr) -> Option<(Expr, Vec<LocalId>)> {
    let Op::Call(id, types) = call.op.clone() else {
        return None;
    };
    let function = &program.functions[id];
    let is_implicit_function = |&parameter: &LocalId| {
        (
            program.locals[parameter].declared,
            program.locals[parameter].storage,
        ) == (Declared::Implicit, Storage::Closure)
    };
    // While a function is being rewritten, it has no body to copy.
    let is_wrapper = function.origin == Origin::Library
        && function
            .parameters
            .iter()
            .filter(|parameter| is_implicit_function(parameter))
            .count()
            == 1
        && function.body.size() <= LARGEST
        && !function
            .body
            .any(&mut |part| matches!(part.op, Op::Call(..) | Op::Unreachable | Op::Lambda(_)));
    if !is_wrapper {
        return None;
    }
    let function = function.clone();
    let variables = function.variables();
    let mut copy = Duplication::new(&variables, &types);
    let locals: Vec<_> = function
        .parameters
        .iter()
        .map(|&parameter| copy.binder(program, parameter))
        .collect();
    let mut body = copy.expr(program, &function.body);
    body.walk_mut(&mut |part| part.span = call.span);
    let mut bindings = Vec::new();
    for (&local, argument) in locals.iter().zip(std::mem::take(&mut call.operands)) {
        (
            program.locals[local].declared,
            program.locals[local].storage,
        ) = (Declared::Val, Storage::Owned);
        let mut uses = 0;
        body.walk(&mut |part| uses += usize::from(part.local() == Some(local)));
        if argument.is_lambda() && uses == 1 {
            body.substitute(local, &argument);
        } else {
            bindings.push((Some(local), argument));
        }
    }
    Some((Expr::bind_all(bindings, body), locals))
}
