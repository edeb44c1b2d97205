//! Takes out the code in which errors were reported, so that what is left is well typed.

use super::{Body, Expression, ExpressionKind, Function, Program, Statement};
use crate::base::source::Span;

impl Program {
    /// Replaces each statement that holds one of the errors by [`ExpressionKind::Error`].
    pub fn remove_code_at(&mut self, errors: &[Span]) {
        for definition in self.definitions.values_mut() {
            match &mut definition.body {
                Body::Function(function) => {
                    function.for_each_child_mut(&mut |part| remove(part, errors));
                }
                Body::Value(value) => remove(value, errors),
                _ => {}
            }
        }
    }
}

fn remove(expression: &mut Expression, errors: &[Span]) {
    let is_inside = |error: &Span| holds(expression.span, *error);
    let inside: Vec<_> = errors.iter().copied().filter(is_inside).collect();
    if inside.is_empty() {
        return;
    }
    if inside.iter().all(|&error| is_confined(expression, error)) {
        expression.for_each_child_mut(&mut |child| remove(child, &inside));
    } else {
        expression.kind = ExpressionKind::Error;
    }
}

/// Whether the error is in a part that the expression can do without.
fn is_confined(expression: &Expression, error: Span) -> bool {
    let is_in_body = |function: &Function| holds(function.body.span, error);
    match &expression.kind {
        ExpressionKind::Lambda(function) => is_in_body(function),
        ExpressionKind::Block(statements, result) => {
            holds(result.span, error)
                || statements.iter().any(|statement| match statement {
                    Statement::Bind(_, value) => match &value.kind {
                        // It may be generic, which only a function can be.
                        ExpressionKind::Lambda(function) => is_in_body(function),
                        _ => holds(value.span, error),
                    },
                    Statement::Evaluate(value) => holds(value.span, error),
                    Statement::Function(_, function) => is_in_body(function),
                    Statement::Destructure(..) => false,
                })
        }
        _ => false,
    }
}

fn holds(code: Span, error: Span) -> bool {
    code.file == error.file && code.start <= error.start && error.end <= code.end
}
