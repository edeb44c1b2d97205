//! Writes out the library's small wrappers around an implicit, such as `println` and `(!=)`.
//!
//! The output then shows the function that was chosen, and a value that it only borrows is not
//! passed by value first.

use crate::back::ir::{Declared, Duplication, Expr, Function, LocalId, Op, Program};
use crate::base::module::Origin;

const LARGEST: usize = 12;

/// Replaces a call of a wrapper by its body. Gives the locals that stand for its arguments.
pub fn inline_wrapper(program: &mut Program, call: &mut Expr) -> Option<Vec<LocalId>> {
    let Op::Call {
        function,
        types,
        arguments,
    } = &mut call.op
    else {
        return None;
    };
    if !is_wrapper(program, &program.functions[*function]) {
        return None;
    }
    let wrapper = program.functions[*function].clone();
    let variables = wrapper.variables();
    let mut copy = Duplication::new(&variables, types);
    let locals: Vec<_> = wrapper
        .parameters
        .iter()
        .map(|&parameter| copy.binder(program, parameter))
        .collect();
    let mut body = copy.expr(program, &wrapper.body);
    body.walk_mut(&mut |part| part.span = call.span);
    let mut bindings = Vec::new();
    for (&local, argument) in locals.iter().zip(std::mem::take(arguments)) {
        program.locals[local].declared = Declared::Val;
        let mut uses = 0;
        body.walk(&mut |part| uses += usize::from(part.local() == Some(local)));
        if argument.is_lambda() && uses == 1 {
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
