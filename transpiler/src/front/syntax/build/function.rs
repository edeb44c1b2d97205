//! Signatures and parameters.

use super::{Builder, Parts, start};
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{
    Binder, Expression, ExpressionKind, Function, Parameter, Pattern, PatternKind,
};

impl Builder<'_, '_> {
    pub(super) fn function(&mut self, mut parts: Parts) -> Function {
        let outer_variables = self.type_variables.len();
        let type_parameters = self.type_parameters(&mut parts);
        let parameters = parts.each(Rule::parameter, |parameter| self.parameter(parameter));
        for parameter in &parameters {
            if parameter.default
                == Some(Expression {
                    kind: ExpressionKind::Error,
                    span: parameter.span,
                })
            {
                self.diagnostics
                    .push(wording::optional_without_default(parameter.span));
            }
        }
        let result = parts
            .optional(Rule::result)
            .map(|result| self.result(result));
        let body = self.body(parts.required());
        self.type_variables.truncate(outer_variables);
        Function {
            type_parameters,
            parameters,
            result,
            body,
        }
    }

    pub(super) fn parameter(&mut self, pair: Pair) -> Parameter {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let binder = self.binder(parts.required());
        let passing = self.passing(&mut parts);
        let annotation = self.annotation(&mut parts);
        let mut default = parts.next().map(|default| self.expression(default));
        if passing.is_optional {
            default.get_or_insert(Expression {
                kind: ExpressionKind::Error,
                span,
            });
        }
        if let Binder::Implicit(name) | Binder::Group(name) = &binder
            && let Some(default) = default.take()
        {
            self.diagnostics
                .push(wording::implicit_with_default(default.span, name));
        }
        Parameter {
            binder,
            mode: passing.mode,
            annotation,
            default,
            span,
        }
    }

    pub(super) fn binder(&mut self, pair: Pair) -> Binder {
        let first = start(&pair);
        match self.passage.kind(first) {
            TokenKind::Implicit => Binder::Implicit(self.passage.identifier(first)),
            TokenKind::Dot => Binder::Group(self.passage.identifier(first + 1)),
            _ => match self.pattern(pair) {
                Pattern {
                    kind: PatternKind::Name(name),
                    ..
                } => Binder::Name(name),
                pattern => Binder::Pattern(pattern),
            },
        }
    }
}

pub(super) fn lambda(parameters: Vec<Parameter>, body: Expression) -> Expression {
    let span = parameters
        .first()
        .map_or(body.span, |first| first.span.to(body.span));
    let function = Function {
        type_parameters: Vec::new(),
        parameters,
        result: None,
        body,
    };
    Expression {
        kind: ExpressionKind::Lambda(Box::new(function)),
        span,
    }
}
