//! `println(x)` is `println(show(x))`. Written so, it borrows a Rust value that could not be copied.

use super::Lowering;
use crate::ir::{Data, Expr};
use crate::source::Span;
use crate::typed::{Body, Expression, ExpressionKind, LocalId, Origin};

impl Lowering<'_> {
    /// Inlines a library function `f(x, g)` whose whole body is `h(g(x))`, where `x` holds a Rust type.
    pub fn forwarded(&mut self, callee: &Expression, arguments: &[Option<Expression>], span: Span) -> Option<Expr> {
        let (ExpressionKind::Global(id, _), [Some(value), Some(function)]) = (&callee.kind, arguments) else {
            return None;
        };
        let definition = &self.source.definitions[*id];
        let Body::Function(body) = &definition.body else { return None };
        let (outer, inner) = unary_call(&body.body)?;
        let (applied, passed) = unary_call(inner)?;
        let forwards = self.source.modules[definition.module].origin == Origin::Library
            && matches!(&outer.kind, ExpressionKind::Global(_, types) if types.is_empty())
            && is_local(passed, body.parameters[0].local)
            && is_local(applied, body.parameters[1].local)
            && matches!(function.kind, ExpressionKind::Global(..) | ExpressionKind::Lambda(_));
        if !forwards || !self.ty(value.ty).any(&mut |part| self.program.data_of(part).is_some_and(Data::is_foreign)) {
            return None;
        }
        // A function that takes `&t` comes wrapped in one that takes `t`, which would copy.
        let function = unwrapped(function).unwrap_or(function);
        let kind = ExpressionKind::Call(Box::new(function.clone()), vec![Some(value.clone())]);
        Some(self.call(outer, &[Some(Expression { kind, ty: inner.ty, span })], span))
    }
}

/// The `f` of `fn(x) f(x)`.
fn unwrapped(function: &Expression) -> Option<&Expression> {
    let ExpressionKind::Lambda(lambda) = &function.kind else { return None };
    let (callee, argument) = unary_call(&lambda.body)?;
    (matches!(callee.kind, ExpressionKind::Global(..)) && is_local(argument, lambda.parameters[0].local))
        .then_some(callee)
}

fn unary_call(expression: &Expression) -> Option<(&Expression, &Expression)> {
    match &expression.kind {
        ExpressionKind::Block(statements, only) if statements.is_empty() => unary_call(only),
        ExpressionKind::Call(callee, arguments) if arguments.len() == 1 => Some((callee, arguments[0].as_ref()?)),
        _ => None,
    }
}

fn is_local(expression: &Expression, local: LocalId) -> bool {
    matches!(expression.kind, ExpressionKind::Local(found, _) if found == local)
}
