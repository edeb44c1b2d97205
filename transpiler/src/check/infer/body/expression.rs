//! The case for each form of expression, and the rules for the simplest ones.

use super::BodyChecker;
use crate::base::ids::VariableId;
use crate::base::limits;
use crate::base::literal::Literal;
use crate::base::source::Span;
use crate::check::infer::declarations::AnnotationSite;
use crate::check::infer::reporter::Reported;
use crate::check::resolve::{Lookup, Written};
use crate::check::typed::{Builtin, ConstructorId, Expression, ExpressionKind, Statement};
use crate::check::types::{DataId, Type, TypeId};
use crate::diagnostics::wording::{effects as effects_wording, types as wording};
use crate::front::syntax::tree::{self, ExpressionKind as Syntax};

impl BodyChecker<'_> {
    /// INF.
    pub(super) fn infer(&mut self, syntax: &tree::Expression) -> Expression {
        let expected = self.prefix.fresh();
        self.check(syntax, expected)
    }

    pub(super) fn check(&mut self, syntax: &tree::Expression, expected: TypeId) -> Expression {
        let checked = match (written_name(syntax), self.prefix.node(expected)) {
            (Some(name), _) => self.check_name(&name, syntax.span, expected),
            (None, Type::Forall(..)) => self.check_polymorphic(syntax, expected),
            (None, _) => self.check_form(syntax, expected),
        };
        self.reporter.report_overflow(self.prefix, syntax.span);
        checked
    }

    fn check_form(&mut self, syntax: &tree::Expression, expected: TypeId) -> Expression {
        let span = syntax.span;
        match &syntax.kind {
            Syntax::Literal(literal) => {
                let (literal, ty) = self.literal(literal);
                self.coerce(
                    Expression {
                        kind: ExpressionKind::Literal(literal),
                        ty,
                        span,
                    },
                    expected,
                )
            }
            Syntax::Name(name) | Syntax::Implicit(name) => self.check_constructor(name, expected),
            Syntax::Tuple(items) => self.check_tuple(items, expected, span),
            Syntax::List(items) => self.check_list(items, expected, span),
            Syntax::Call(call) => self.check_call(call, expected, span),
            Syntax::Lambda(function) => self.check_lambda(function, expected, span),
            Syntax::Block(statements) => self.check_block(statements, expected, span),
            Syntax::If(condition, then, otherwise) => {
                self.check_if(condition, then, otherwise.as_deref(), expected, span)
            }
            Syntax::Match(subject, branches) => self.check_match(subject, branches, expected, span),
            Syntax::Assign(target, value) => self.check_assignment(target, value, expected, span),
            Syntax::Return(value) => self.check_return(value, expected, span),
            Syntax::While(condition, body) => self.check_while(condition, body, expected, span),
            Syntax::For(each) => self.check_for(each, expected, span),
            Syntax::Format(format) => self.check_format(format, expected, span),
            Syntax::Annotated(inner, ty) => {
                let ty = self.annotation(AnnotationSite::Local, ty);
                let inner = self.check(inner, ty);
                let inner = self.instantiate(Expression { ty, ..inner });
                self.coerce(inner, expected)
            }
            Syntax::Chain(..) | Syntax::Error => self.failed(expected, span),
        }
    }

    /// ANN-SKOLEM.
    fn check_polymorphic(&mut self, syntax: &tree::Expression, expected: TypeId) -> Expression {
        let (inner, rigid) =
            self.with_rigid(expected, syntax.span, |this, ty| this.check(syntax, ty));
        Expression {
            kind: ExpressionKind::Generalise(rigid, Box::new(inner)),
            ty: expected,
            span: syntax.span,
        }
    }

    /// Checks a value against a `forall` type. It must be total, or one reference could be used at
    /// many types.
    pub(super) fn with_rigid(
        &mut self,
        expected: TypeId,
        span: Span,
        check: impl FnOnce(&mut Self, TypeId) -> Expression,
    ) -> (Expression, Vec<VariableId>) {
        let Type::Forall(variables, body) = self.prefix.node(expected) else {
            return (check(self, expected), Vec::new());
        };
        let start = self.effects().start();
        let level = self.prefix.level;
        self.prefix.level += 1;
        let (body, rigid) = self.prefix.skolemise(&variables, body);
        let checked = check(self, body);
        self.prefix.level = level;
        if self.effects().has_allocated_since(start) {
            self.report(effects_wording::polymorphic_reference(span));
        }
        (checked, rigid)
    }

    /// Makes a value serve as the expected type. Where that is still unknown, it keeps its own
    /// parameters.
    pub(super) fn coerce(&mut self, value: Expression, expected: TypeId) -> Expression {
        let needs_adapting = match (
            self.prefix.as_function(value.ty),
            self.prefix.node(expected),
        ) {
            (None, _) | (_, Type::Unknown(_) | Type::Error) => false,
            (Some(own), Type::Function(wanted)) => !own.is_called_like(&wanted),
            (Some(own), _) => own.has_only_implicits(),
        };
        if needs_adapting {
            return self.adapt_value(value, expected);
        }
        let value = self.converted(value, expected);
        if self.unifier().expect(value.ty, expected, value.span) {
            value
        } else {
            self.misfit = self.prefix.head(value.ty).map(|data| (value.span, data));
            Expression {
                ty: self.prefix.error,
                ..value
            }
        }
    }

    /// Uses a value of a `forall` type at fresh unknowns.
    pub(super) fn instantiate(&mut self, value: Expression) -> Expression {
        let Type::Forall(variables, body) = self.prefix.node(value.ty) else {
            return value;
        };
        let ty = self.prefix.instantiate(&variables, body).0;
        let span = value.span;
        self.instantiate(Expression {
            kind: ExpressionKind::Instantiate(Box::new(value)),
            ty,
            span,
        })
    }

    pub(super) fn literal(&self, literal: &tree::Literal) -> (Literal, TypeId) {
        match literal {
            tree::Literal::Int(value) => (Literal::Int(*value), self.top_level.common.int),
            tree::Literal::Float(value) => (Literal::Float(*value), self.top_level.common.float),
            tree::Literal::Char(value) => (Literal::Char(*value), self.top_level.common.char),
            tree::Literal::String(value) => {
                (Literal::String(value.clone()), self.top_level.common.string)
            }
        }
    }

    /// A built-in type with the arguments that `expected` gives it, or else with fresh ones.
    pub(super) fn shaped_like(
        &mut self,
        builtin: Builtin,
        expected: TypeId,
    ) -> (TypeId, Vec<TypeId>) {
        self.data_like(self.top_level.builtins[&builtin], expected)
    }

    pub(super) fn data_like(&mut self, data: DataId, expected: TypeId) -> (TypeId, Vec<TypeId>) {
        let expected = self.prefix.shallow(expected);
        if let Some((_, arguments)) = self
            .prefix
            .types
            .as_data(expected)
            .filter(|(head, _)| *head == data)
        {
            return (expected, arguments.to_vec());
        }
        let arguments = self.prefix.fresh_for(&self.top_level.data[data].parameters);
        let ty = self.prefix.types.named(data, &arguments);
        self.prefix.attempt(|prefix| prefix.unify(ty, expected));
        (ty, arguments)
    }

    pub(super) fn tuple_of(&mut self, size: usize, span: Span) -> Result<ConstructorId, Reported> {
        if size > limits::TUPLE_SIZE {
            return Err(self.report(wording::tuple_too_large(span)));
        }
        Ok(self.declarer().tuple(size))
    }

    fn check_tuple(
        &mut self,
        items: &[tree::Expression],
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let Ok(constructor) = self.tuple_of(items.len(), span) else {
            return self.failed(expected, span);
        };
        let (ty, types) = self.data_like(constructor.data, expected);
        let items = items
            .iter()
            .zip(types)
            .map(|(item, ty)| self.check(item, ty))
            .collect();
        self.coerce(
            Expression {
                kind: ExpressionKind::Construct(constructor, items),
                ty,
                span,
            },
            expected,
        )
    }

    fn check_list(
        &mut self,
        items: &[tree::Expression],
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let (ty, element) = self.shaped_like(Builtin::List, expected);
        let items = items
            .iter()
            .map(|item| self.check(item, element[0]))
            .collect();
        self.coerce(
            Expression {
                kind: ExpressionKind::List(items),
                ty,
                span,
            },
            expected,
        )
    }

    fn check_if(
        &mut self,
        condition: &tree::Expression,
        then: &tree::Expression,
        otherwise: Option<&tree::Expression>,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let condition = self.check(condition, self.top_level.common.bool);
        let build = |then, otherwise, ty| Expression {
            kind: ExpressionKind::If(Box::new(condition), Box::new(then), Box::new(otherwise)),
            ty,
            span,
        };
        if let Some(otherwise) = otherwise {
            return build(
                self.check(then, expected),
                self.check(otherwise, expected),
                expected,
            );
        }
        let unit = self.top_level.common.unit;
        if !self.prefix.attempt(|prefix| prefix.unify(unit, expected)) {
            let [wanted] = self.show([expected]);
            self.report(wording::missing_else(span, &wanted));
            self.check(then, expected);
            return self.failed(expected, span);
        }
        let (then, captured) = self.capture(|this| this.check(then, unit));
        self.explain_mismatch(captured, last_span(&then), |_| {
            wording::ONE_BRANCH.to_owned()
        });
        build(then, self.unit(span), unit)
    }

    fn check_return(
        &mut self,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let Some(result) = self.log.return_type() else {
            self.report(wording::stray_return(span));
            return self.failed(expected, span);
        };
        self.log.add_jump();
        Expression {
            kind: ExpressionKind::Return(Box::new(self.check(value, result))),
            ty: expected,
            span,
        }
    }

    pub(super) fn unit(&mut self, span: Span) -> Expression {
        Expression {
            kind: ExpressionKind::Construct(self.declarer().tuple(0), Vec::new()),
            ty: self.top_level.common.unit,
            span,
        }
    }
}

/// The name that an expression is, unless that is a constructor's.
pub(super) fn written_name(syntax: &tree::Expression) -> Option<Written> {
    match &syntax.kind {
        Syntax::Name(name) if !name.is_constructor() => Some(Written::new(name.text.clone())),
        Syntax::Implicit(name) => Some(Written {
            text: name.text.clone(),
            lookup: Lookup::Implicit,
        }),
        _ => None,
    }
}

/// The expression, after these statements.
pub(super) fn after(statements: Vec<Statement>, last: Expression) -> Expression {
    if statements.is_empty() {
        return last;
    }
    let ty = last.ty;
    let span = last.span;
    Expression {
        kind: ExpressionKind::Block(statements, Box::new(last)),
        ty,
        span,
    }
}

/// Of the part that gives an expression its value.
fn last_span(expression: &Expression) -> Span {
    match &expression.kind {
        ExpressionKind::Block(_, last) => last_span(last),
        _ => expression.span,
    }
}
