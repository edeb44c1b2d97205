//! Functions and lambdas.

use super::{Naming, after};
use crate::base::name::{Name, base_name};
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Place;
use crate::check::resolve::Target;
use crate::check::typed::{
    Binding, Expression, ExpressionKind, Function, LocalId, Parameter, Statement,
};
use crate::check::types::{FunctionType, ParameterType, SignatureSite, Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree::{self, Binder, Identifier};

pub(in crate::check::infer) enum Owner {
    Named(NamedFunction),
    Lambda(Span),
}

/// An enclosing `fun`.
#[derive(Clone)]
pub(in crate::check::infer) struct NamedFunction {
    pub name: Identifier,
    pub target: Target,
    /// Of the variables of its signature.
    pub level: u32,
    pub last_parameter: Option<Span>,
}

impl NamedFunction {
    pub fn new(
        checker: &Checker,
        name: &Identifier,
        syntax: &tree::Function,
        target: Target,
    ) -> Self {
        let last_parameter = syntax.parameters.last().map(|parameter| parameter.span);
        Self {
            name: name.clone(),
            target,
            level: checker.prefix.level,
            last_parameter,
        }
    }
}

impl Checker<'_> {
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
                let (own, annotations) = self.signature(
                    Place::Lambda,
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
            parameter.ty = if self.expect_annotation(own.ty, parameter.ty, annotation.span) {
                own.ty
            } else {
                self.prefix.error
            };
        }
        if let Some(result) = &syntax.result {
            let fits = self.expect(own.result, wanted.result, result.ty.span);
            (refined.effect, refined.result) = (
                own.effect,
                if fits { own.result } else { self.prefix.error },
            );
        }
        self.prefix.types.intern(Type::Function(refined.into()))
    }

    /// A lambda that cannot be what is wanted is reported before its body, which then lacks no
    /// types.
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

    pub(in crate::check::infer) fn check_function(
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
        let (name, enclosing) = (owner.span(), self.context.named_functions.len());
        if let Owner::Named(named) = &owner {
            self.review_signature(named, &function);
            self.context.named_functions.push(named.clone());
        }
        self.enter_function(Some(function.result));
        let scope = self.context.scope.len();
        let (parameters, mut statements, unpacked) = self.bind_parameters(syntax, &function, name);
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
        self.leave_function(function.effect, signature);
        statements.splice(..0, self.used_fields(unpacked));
        let checked = Function {
            parameters,
            body: after(statements, body),
        };
        if let Owner::Named(named) = &owner {
            self.warn_of_unused_implicits(named.target, syntax, &checked);
        }
        checked
    }

    /// The parameters, and the statements that take apart their patterns and their groups.
    fn bind_parameters(
        &mut self,
        syntax: &tree::Function,
        function: &FunctionType,
        span: Span,
    ) -> (Vec<Parameter>, Vec<Statement>, Vec<Statement>) {
        for implicit in [false, true] {
            let names = syntax
                .parameters
                .iter()
                .filter(|each| (role(each) == Role::Implicit) == implicit)
                .filter_map(name);
            self.report_repeated("parameter", names);
        }
        let depth = self.context.scope.len();
        let (takes_all, mut written) = (
            syntax.parameters.len() == function.parameters.len(),
            syntax.parameters.iter(),
        );
        let mut locals = Vec::new();
        for parameter in &function.parameters {
            let written = if takes_all || parameter.role != Role::Implicit {
                written.next()
            } else {
                None
            };
            let local = self.parameter_local(written, parameter, span);
            if parameter.role == Role::Implicit {
                self.context.scope.add(
                    self.locals[local].name.clone(),
                    local,
                    Naming::Implicit,
                    depth,
                );
            }
            locals.push((local, written));
        }
        let mut parameters = Vec::new();
        for &(local, written) in &locals {
            let default = written
                .and_then(|each| each.default.as_ref())
                .map(|default| self.check(default, self.locals[local].ty));
            if let Some(Binder::Name(name)) = written.map(|each| &each.binder) {
                self.context
                    .scope
                    .add(name.text.clone(), local, Naming::Ordinary, depth);
            }
            parameters.push(Parameter { local, default });
        }
        let (mut statements, mut unpacked) = (Vec::new(), Vec::new());
        for (local, written) in locals {
            match written.map(|each| &each.binder) {
                Some(Binder::Group(_)) => self.unpack(local, depth, &mut unpacked),
                Some(Binder::Pattern(pattern)) if pattern.kind != tree::PatternKind::Wildcard => {
                    let value = self.read(local, pattern.span);
                    statements.push(self.destructure(pattern, value));
                }
                _ => {}
            }
        }
        (parameters, statements, unpacked)
    }

    fn parameter_local(
        &mut self,
        written: Option<&tree::Parameter>,
        parameter: &ParameterType,
        function: Span,
    ) -> LocalId {
        let (name, span) = match (written.and_then(name), written) {
            (Some(name), _) => (name.text.clone(), name.span),
            (None, Some(pattern)) => (Name::from("argument"), pattern.span),
            (None, None) => (parameter.name.clone().unwrap_or_default(), function),
        };
        self.new_local(name, span, parameter.ty, Binding::Parameter(parameter.mode))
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

/// Whether the lambda names all the wanted parameters, or all but the implicit ones.
fn takes_parameters(syntax: &tree::Function, wanted: &FunctionType) -> bool {
    let is_same = |(own, wanted): (&tree::Parameter, &ParameterType)| {
        let has_name =
            || name(own).map(|name| base_name(&name.text)) == wanted.name.as_deref().map(base_name);
        role(own) == wanted.role && (wanted.role != Role::Implicit || has_name())
    };
    let own = &syntax.parameters;
    (own.len() == wanted.parameters.len() && own.iter().zip(&wanted.parameters).all(is_same))
        || (own.len() == wanted.explicits().count()
            && own.iter().zip(wanted.explicits()).all(is_same))
}

fn role(parameter: &tree::Parameter) -> Role {
    match parameter.binder {
        Binder::Implicit(_) | Binder::Group(_) => Role::Implicit,
        _ if parameter.default.is_some() => Role::Optional,
        _ => Role::Required,
    }
}

fn name(parameter: &tree::Parameter) -> Option<&Identifier> {
    match &parameter.binder {
        Binder::Name(name) | Binder::Implicit(name) | Binder::Group(name) => Some(name),
        Binder::Pattern(_) => None,
    }
}
