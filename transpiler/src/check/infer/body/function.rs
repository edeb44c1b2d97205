//! Functions and lambdas.

use super::parameters::takes_parameters;
use super::{BodyChecker, after};
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::context::NamedFunction;
use crate::check::infer::declarations::AnnotationSite;
use crate::check::infer::names::Asker;
use crate::check::infer::review;
use crate::check::typed::{Expression, ExpressionKind, Function};
use crate::check::types::{FunctionType, SignatureSite, Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree;

pub(super) enum Owner {
    Named(NamedFunction),
    Lambda(Span),
}

impl BodyChecker<'_> {
    /// FUN and IFUN.
    pub(super) fn check_lambda(
        &mut self,
        syntax: &tree::Function,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let wanted = self.prefix.as_function(expected);
        let is_bare = syntax.result.is_none()
            && syntax
                .parameters
                .iter()
                .all(|each| each.annotation.is_none());
        let enclosing = self.context.type_variables.len();
        let ty = match wanted.filter(|wanted| takes_parameters(syntax, wanted)) {
            Some(_) if is_bare => expected,
            wanted => {
                let (own, annotations) = self.declarer().signature(
                    AnnotationSite::Lambda,
                    &syntax.type_parameters,
                    &syntax.parameters,
                    syntax.result.as_ref(),
                );
                self.context.type_variables.extend(
                    annotations
                        .variables()
                        .filter(|_| !syntax.type_parameters.is_empty()),
                );
                match wanted {
                    Some(wanted) => self.refine(syntax, own, &wanted),
                    None => self.standing_alone(syntax, own, expected, span),
                }
            }
        };
        let function = self.check_function(syntax, ty, Owner::Lambda(span));
        self.context.type_variables.truncate(enclosing);
        let lambda = Expression {
            kind: ExpressionKind::Lambda(Box::new(function)),
            ty,
            span,
        };
        if self.prefix.has_error(ty) {
            self.failed(expected, span)
        } else {
            self.coerce(lambda, expected)
        }
    }

    /// The wanted type, with the lambda's own annotations in it.
    fn refine(&mut self, syntax: &tree::Function, own: TypeId, wanted: &FunctionType) -> TypeId {
        let Some(own) = self.prefix.as_function(own) else {
            return own;
        };
        let mut refined = wanted.clone();
        let mut written = syntax.parameters.iter().zip(&own.parameters);
        let takes_all = own.parameters.len() == wanted.parameters.len();
        for parameter in refined
            .parameters
            .iter_mut()
            .filter(|each| takes_all || each.role != Role::Implicit)
        {
            let Some((
                tree::Parameter {
                    annotation: Some(annotation),
                    ..
                },
                own,
            )) = written.next()
            else {
                continue;
            };
            parameter.ty =
                match self
                    .unifier()
                    .expect_annotation(own.ty, parameter.ty, annotation.span)
                {
                    Ok(()) => own.ty,
                    Err(_) => self.prefix.error,
                };
        }
        if let Some(result) = &syntax.result {
            let fits = self
                .unifier()
                .expect(own.result, wanted.result, result.ty.span);
            refined.effect = own.effect;
            refined.result = if fits { own.result } else { self.prefix.error };
        }
        self.prefix.types.intern(Type::Function(refined.into()))
    }

    /// The type of a lambda that takes nothing from the expected type. If it cannot fit, that is
    /// reported before its body is checked, so that the body gives no errors about unknown types.
    fn standing_alone(
        &mut self,
        syntax: &tree::Function,
        own: TypeId,
        expected: TypeId,
        span: Span,
    ) -> TypeId {
        let is_plain = self
            .prefix
            .as_function(own)
            .is_some_and(|own| own.is_plain());
        match self.prefix.node(expected) {
            Type::Unknown(_) => return own,
            Type::Function(_) if !is_plain => return own,
            Type::Error => {}
            wanted => {
                let [ty] = self.show([expected]);
                let arity = if let Type::Function(wanted) = wanted {
                    Some(wanted.explicits().count())
                } else {
                    None
                };
                self.report(wording::unwanted_lambda(
                    span,
                    syntax.parameters.len(),
                    arity,
                    &ty,
                ));
            }
        }
        self.prefix.poison(own);
        own
    }

    pub(super) fn check_function(
        &mut self,
        syntax: &tree::Function,
        ty: TypeId,
        owner: Owner,
    ) -> Function {
        let Some(function) = self.prefix.as_function(ty) else {
            return Function {
                parameters: Vec::new(),
                body: self.failed(ty, syntax.body.span),
            };
        };
        let name = owner.span();
        let enclosing = self.context.named_functions.len();
        if let Owner::Named(named) = &owner {
            review::review_signature(&mut self.names(), named, &function);
            self.context.named_functions.push(named.clone());
        }
        self.effects().enter_function(Some(function.result));
        let scope = self.context.scope.len();
        let bound = self.bind_parameters(syntax, &function, name);
        let body = self.check(&syntax.body, function.result);
        self.context.scope.truncate(scope);
        self.context.named_functions.truncate(enclosing);
        let signature = syntax.result.as_ref().map(|result| {
            let effect = result.effect.as_ref().map_or(
                Span {
                    end: result.ty.span.start,
                    ..result.ty.span
                },
                |effect| effect.span,
            );
            SignatureSite {
                name,
                effect,
                result: result.ty.span,
            }
        });
        self.effects().leave_function(function.effect, signature);
        let mut statements = self.used_fields(bound.fields);
        statements.extend(bound.patterns);
        let checked = Function {
            parameters: bound.parameters,
            body: after(statements, body),
        };
        if let Owner::Named(named) = &owner {
            review::warn_of_unused_implicits(&mut self.names(), named.target, syntax, &checked);
        }
        checked
    }
}

impl Owner {
    fn span(&self) -> Span {
        match self {
            Owner::Named(named) => named.name.span,
            Owner::Lambda(span) => Span {
                end: span.start,
                ..*span
            },
        }
    }
}
