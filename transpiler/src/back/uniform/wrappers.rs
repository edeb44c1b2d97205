//! Recognises the lambdas that only give a function another form of its type.

use crate::back::ir::{Expr, Lambda, LocalId, Op, Program};

/// The place of the function that the lambda calls with its own parameters, converting nothing but
/// those and the result.
pub fn wrapped_function<'a>(program: &Program, lambda: &'a Lambda) -> Option<&'a Expr> {
    let Op::Apply {
        function,
        arguments,
    } = &unconverted(program, &lambda.body).op
    else {
        return None;
    };
    let passed = arguments
        .iter()
        .map(|argument| unconverted(program, argument).local());
    let is_outer = |root: LocalId| !lambda.parameters.contains(&root);
    let forwards = passed.eq(lambda.parameters.iter().copied().map(Some))
        && function.root().is_some_and(is_outer)
        && program.is_fixed_place(function);
    forwards.then_some(function)
}

/// The expression of which this one gives another form.
fn unconverted<'a>(program: &Program, expr: &'a Expr) -> &'a Expr {
    match &expr.op {
        Op::Convert { value } => unconverted(program, value),
        Op::Lambda(lambda) => wrapped_function(program, lambda).unwrap_or(expr),
        Op::Let {
            local: Some(local),
            value,
            body,
        } if unconverted(program, body).local() == Some(*local) => unconverted(program, value),
        _ => expr,
    }
}
