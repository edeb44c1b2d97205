//! Builds a call from its checked arguments, so that they run in the order that is written.

use super::{BodyChecker, Callee, after};
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::typed::{Binding, Builtin, ConstructorId, Expression, ExpressionKind, Statement};
use crate::check::types::{FunctionType, TypeId};

impl BodyChecker<'_> {
    /// `written` has each argument with its position. Those out of order are bound first, so they
    /// run as written.
    pub(super) fn assemble(
        &mut self,
        callee: Callee,
        written: Vec<(Expression, usize)>,
        mut arguments: Vec<Option<Expression>>,
        function: &FunctionType,
        span: Span,
    ) -> Expression {
        let active = written
            .iter()
            .filter(|(value, _)| !self.locals.is_inert(value));
        let is_in_order = written.len() < 2 || active.map(|(_, position)| position).is_sorted();
        let mut statements = Vec::new();
        let callee = match callee {
            Callee::Value(value) if !is_in_order => {
                Callee::Value(self.evaluated(value, None, &mut statements))
            }
            Callee::Copy(value, constructor) => {
                Callee::Copy(self.evaluated(value, None, &mut statements), constructor)
            }
            other => other,
        };
        for (value, position) in written {
            let parameter = &function.parameters[position];
            let stays = is_in_order || parameter.mode == Mode::Mutable;
            arguments[position] = Some(if stays {
                value
            } else {
                self.evaluated(value, parameter.name.clone(), &mut statements)
            });
        }
        let call = match callee {
            Callee::Value(callee) => self.call_or_branch(callee, arguments, function.result, span),
            Callee::Constructor(constructor) => {
                self.construct(constructor, arguments, function.result, span)
            }
            Callee::Copy(original, constructor) => {
                self.copy(&original, constructor, arguments, span)
            }
        };
        after(statements, call)
    }

    /// An expression that can be used later, or many times, in place of this one.
    pub(super) fn evaluated(
        &mut self,
        value: Expression,
        name: Option<Name>,
        statements: &mut Vec<Statement>,
    ) -> Expression {
        if self.locals.is_inert(&value) {
            return value;
        }
        let span = value.span;
        let local = self.locals.add(
            name.unwrap_or_else(|| "value".into()),
            span,
            value.ty,
            Binding::Val,
        );
        statements.push(Statement::Bind(local, value));
        self.read(local, span)
    }

    /// `&&` and `||` on `bool` short-circuit.
    fn call_or_branch(
        &mut self,
        callee: Expression,
        mut arguments: Vec<Option<Expression>>,
        ty: TypeId,
        span: Span,
    ) -> Expression {
        let node = |kind| Expression { kind, ty, span };
        let common = &self.top_level.common;
        if let ExpressionKind::Global(definition, _) = callee.kind
            && [common.and, common.or].contains(&Some(definition))
            && let Some(right) = arguments.pop().flatten()
            && let Some(left) = arguments.pop().flatten()
        {
            let is_or = Some(definition) == common.or;
            let constructor = ConstructorId {
                data: self.top_level.builtins[&Builtin::Bool],
                index: usize::from(is_or),
            };
            let known = node(ExpressionKind::Construct(constructor, Vec::new()));
            let (then, otherwise) = if is_or {
                (known, right)
            } else {
                (right, known)
            };
            return node(ExpressionKind::If(
                Box::new(left),
                Box::new(then),
                Box::new(otherwise),
            ));
        }
        node(ExpressionKind::Call(Box::new(callee), arguments))
    }
}
