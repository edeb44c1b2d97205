//! Blocks and their statements.

use super::expression::with_last_argument;
use super::function::lambda;
use super::{Builder, Parts};
use crate::base::source::Span;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::tree::{Binder, Expression, ExpressionKind, Notation, Statement};

impl Builder<'_, '_> {
    /// Here a block runs at once. As an operand it is a function.
    pub(super) fn body(&mut self, pair: Pair) -> Expression {
        match pair.as_rule() {
            Rule::block => self.block(self.span(&pair), &mut Parts::of(pair)),
            _ => self.expression(pair),
        }
    }

    /// A `val` or a `with` as an operand.
    pub(super) fn scoped(&mut self, pair: Pair) -> Expression {
        let span = self.span(&pair);
        match self.statement(pair, None) {
            Statement::Expression(expression) => expression,
            _ => {
                self.diagnostics.push(wording::binding_without_scope(span));
                Expression {
                    kind: ExpressionKind::Error,
                    span,
                }
            }
        }
    }

    fn block(&mut self, span: Span, parts: &mut Parts) -> Expression {
        let mut statements = Vec::with_capacity(parts.size_hint().0);
        while let Some(pair) = parts.next() {
            statements.push(self.statement(pair, Some((parts, span))));
        }
        Expression {
            kind: ExpressionKind::Block(statements),
            span,
        }
    }

    /// A `with` takes all that is left of its `block`.
    fn statement(&mut self, pair: Pair, block: Option<(&mut Parts, Span)>) -> Statement {
        let rule = pair.as_rule();
        if rule == Rule::expression {
            return Statement::Expression(self.expression(pair));
        }
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        match rule {
            Rule::val => self.val(span, parts),
            Rule::with => Statement::Expression(self.with(span, parts, block)),
            Rule::var => {
                let name = self.identifier(&parts.required());
                Statement::Var(
                    name,
                    self.annotation(&mut parts),
                    self.body(parts.required()),
                )
            }
            _ => Statement::Function(
                self.identifier(&parts.required()),
                Box::new(self.function(parts)),
            ),
        }
    }

    fn val(&mut self, span: Span, mut parts: Parts) -> Statement {
        let binder = match self.binder(parts.required()) {
            Binder::Group(name) => {
                self.diagnostics
                    .push(wording::group_outside_parameters(name.span));
                Binder::Implicit(name)
            }
            binder => binder,
        };
        let binding = Statement::Val(
            binder,
            self.annotation(&mut parts),
            self.body(parts.required()),
        );
        let Some(scope) = parts.next() else {
            return binding;
        };
        let statements = vec![binding, Statement::Expression(self.body(scope))];
        Statement::Expression(Expression {
            kind: ExpressionKind::Block(statements),
            span,
        })
    }

    fn with(
        &mut self,
        span: Span,
        mut parts: Parts,
        block: Option<(&mut Parts, Span)>,
    ) -> Expression {
        let parameters = parts.each(Rule::with_parameter, |parameter| self.parameter(parameter));
        let function = parts.required();
        let is_enclosed = function.clone().into_inner().len() == 1;
        let function = self.expression(function);
        let rest = match (parts.next(), block) {
            (Some(scope), _) => self.body(scope),
            (None, Some((rest, block))) => {
                let start = rest
                    .next
                    .as_ref()
                    .map_or(span.end, |first| self.span(first).start);
                self.block(Span { start, ..block }, rest)
            }
            (None, None) => {
                self.diagnostics.push(wording::binding_without_scope(span));
                return Expression {
                    kind: ExpressionKind::Error,
                    span,
                };
            }
        };
        let span = span.to(rest.span);
        let action = lambda(parameters, rest);
        if is_enclosed {
            return Expression::call(function, [action], Notation::Plain, span);
        }
        Expression {
            span,
            ..with_last_argument(function, action)
        }
    }
}
