//! Blocks, local bindings and assignments.

use super::{CallSite, Callee, NamedFunction, Naming, Owner, after, written_name};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Place;
use crate::check::resolve::Target;
use crate::check::typed::{Binding, Builtin, Expression, ExpressionKind, LocalId, Statement};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::diagnostics::wording::types::Fixed;
use crate::front::syntax::tree::{self, Binder, Identifier};

impl Checker<'_> {
    pub(super) fn check_block(
        &mut self,
        statements: &[tree::Statement],
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let scope = self.context.scope.len();
        let (last, leading) = match statements.split_last() {
            Some((tree::Statement::Expression(last), leading)) => (Some(last), leading),
            _ => (None, statements),
        };
        let mut checked = Vec::with_capacity(leading.len());
        leading
            .iter()
            .for_each(|statement| self.check_statement(statement, &mut checked));
        let last = match last {
            Some(last) => self.check(last, expected),
            None => {
                let (place, errors) = (
                    leading.last().map_or(span, statement_span),
                    self.diagnostics.len(),
                );
                self.expect(self.common.unit, expected, place);
                self.explain_mismatch(errors, place, |_| wording::NO_LAST_EXPRESSION.to_owned());
                self.unit(span)
            }
        };
        self.context.scope.truncate(scope);
        let block = after(checked, last);
        if leading.is_empty() {
            block
        } else {
            Expression { span, ..block }
        }
    }

    fn check_statement(&mut self, statement: &tree::Statement, checked: &mut Vec<Statement>) {
        let statement = match statement {
            tree::Statement::Expression(value) => Statement::Evaluate(self.infer(value)),
            tree::Statement::Val(Binder::Name(name), ty, value) => {
                self.check_val(name, Naming::Ordinary, ty.as_ref(), value)
            }
            tree::Statement::Val(Binder::Implicit(name), ty, value) => {
                self.check_val(name, Naming::Implicit, ty.as_ref(), value)
            }
            tree::Statement::Val(Binder::Group(name), ty, value) => {
                checked.push(self.check_val(name, Naming::Implicit, ty.as_ref(), value));
                let Some(&Statement::Bind(group, _)) = checked.last() else {
                    return;
                };
                return self.unpack(group, self.context.scope.len(), checked);
            }
            tree::Statement::Val(Binder::Pattern(pattern), ty, value) => {
                let ty = self.annotation_or_fresh(ty.as_ref());
                let value = self.check(value, ty);
                self.destructure(pattern, Expression { ty, ..value })
            }
            tree::Statement::Var(name, ty, value) => {
                let ty = self.annotation_or_fresh(ty.as_ref());
                let value = self.check(value, ty);
                let local = self.new_local(name.text.clone(), name.span, ty, Binding::Var);
                self.bring_into_scope(local, Naming::Ordinary);
                Statement::Bind(local, value)
            }
            tree::Statement::Function(name, function) => self.check_local_function(name, function),
        };
        checked.push(statement);
    }

    fn annotation_or_fresh(&mut self, ty: Option<&tree::Type>) -> TypeId {
        match ty {
            Some(ty) => self.annotation(Place::Local, ty),
            None => self.prefix.fresh(),
        }
    }

    /// LET and GEN.
    fn check_val(
        &mut self,
        name: &Identifier,
        naming: Naming,
        annotation: Option<&tree::Type>,
        value: &tree::Expression,
    ) -> Statement {
        let (start, level) = (self.start(), self.prefix.level);
        self.prefix.level += 1;
        let mut ty = self.annotation_or_fresh(annotation);
        let (value, mut generics) = self.with_rigid(ty, value.span, |checker, inner| {
            ty = inner;
            checker.check_bound_value(value, annotation.is_some(), inner)
        });
        self.prefix.level = level;
        let own: Vec<_> = self
            .prefix
            .unknowns_in(ty)
            .into_iter()
            .filter(|each| self.prefix.level_of(*each) > level)
            .collect();
        let uses_var = self.has_jumped_since(start);
        if !own.is_empty()
            && (self.is_inert(&value) || !uses_var)
            && self.is_total_since(start, level)
        {
            generics.extend(self.generalise(start, &[ty], level));
        } else {
            own.into_iter()
                .for_each(|unknown| self.prefix.lower(unknown, level));
        }
        let local = self.new_local(name.text.clone(), name.span, ty, Binding::Val);
        self.usage[local].uses_var = uses_var && self.prefix.as_function(ty).is_some();
        self.locals[local].generics = generics;
        self.bring_into_scope(local, naming);
        Statement::Bind(local, value)
    }

    /// `val f = g` keeps the optional parameters of `g`.
    pub(in crate::check::infer) fn check_bound_value(
        &mut self,
        value: &tree::Expression,
        is_annotated: bool,
        ty: TypeId,
    ) -> Expression {
        match written_name(value)
            .filter(|_| !is_annotated)
            .and_then(|name| self.use_as_declared(&name, value.span))
        {
            Some(value) => self.coerce(value, ty),
            None => self.check(value, ty),
        }
    }

    fn check_local_function(&mut self, name: &Identifier, syntax: &tree::Function) -> Statement {
        let (start, level, enclosing) = (
            self.start(),
            self.prefix.level,
            self.context.type_variables.len(),
        );
        self.prefix.level += 1;
        let (ty, annotations) = self.signature(
            Place::LocalFunction,
            &syntax.type_parameters,
            &syntax.parameters,
            syntax.result.as_ref(),
        );
        self.context.type_variables.extend(annotations.variables());
        let local = self.new_local(name.text.clone(), name.span, ty, Binding::Val);
        if !self.prefix.types.facts(ty).has_unknown {
            self.locals[local].generics = annotations.rigid.clone();
        }
        self.bring_into_scope(local, Naming::Ordinary);
        let owner = NamedFunction::new(self, name, syntax, Target::Local(local));
        let function = self.check_function(syntax, ty, Owner::Named(owner));
        if self.usage[local].is_used {
            self.add_divergence(&[(Target::Local(local), &function)]);
        }
        self.prefix.level = level;
        self.locals[local].generics =
            [annotations.rigid, self.generalise(start, &[ty], level)].concat();
        self.usage[local].uses_var = self.has_jumped_since(start);
        self.context.type_variables.truncate(enclosing);
        Statement::Function(local, function)
    }

    pub(super) fn check_assignment(
        &mut self,
        target: &tree::Expression,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let local = written_name(target).and_then(|name| {
            self.context
                .scope
                .lookup(&name)
                .0
                .first()
                .map(|each| each.target)
        });
        let local = if let Some(Target::Local(local)) = local {
            Some(local)
        } else {
            None
        };
        if let Some(var) = local.filter(|local| self.is_var(*local)) {
            let ty = self.read(var, target.span).ty;
            self.record_direct(
                self.locals[var].name.clone(),
                Target::Local(var),
                ty,
                target.span,
            );
            let kind = ExpressionKind::Assign(var, Box::new(self.check(value, ty)));
            return self.coerce(
                Expression {
                    kind,
                    ty: self.common.unit,
                    span,
                },
                expected,
            );
        }
        let reference = self.assigned_reference(target);
        let is_reference = matches!(
            self.prefix.node(reference.ty),
            Type::Unknown(_) | Type::Error
        ) || self.prefix.head(reference.ty)
            == Some(self.builtins[&Builtin::Ref]);
        let Some(set) = self.common.set.filter(|_| is_reference) else {
            let [ty] = self.show([reference.ty]);
            self.report(wording::not_assignable(
                target.span,
                self.text(target.span),
                &ty,
                local.map(|local| self.fixed(local)),
            ));
            self.check(value, self.prefix.error);
            return self.failed(expected, span);
        };
        let set = self.use_target(Target::Definition(set), span);
        let mut site = CallSite::positional(vec![target, value], expected, span);
        site.checked[0] = Some(reference);
        self.apply(site, set.ty, Callee::Value(set), None)
    }

    /// Of the meanings of an overloaded name, only a reference can be assigned.
    fn assigned_reference(&mut self, target: &tree::Expression) -> Expression {
        let ty = self.prefix.fresh();
        if self.waits(target) && written_name(target).is_some() {
            self.shaped_like(Builtin::Ref, ty);
        }
        self.check(target, ty)
    }

    /// Why a local cannot be assigned.
    fn fixed(&self, local: LocalId) -> Fixed {
        let span = self.locals[local].span;
        let before = self.text(Span {
            start: span.start.saturating_sub(4),
            end: span.start,
            ..span
        });
        let rest = &self.sources[span.file].text[span.end as usize..];
        let equals = rest
            .lines()
            .next()
            .and_then(|line| line.find('='))
            .map(|at| span.end + at as u32);
        match (self.locals[local].binding, equals) {
            (Binding::Parameter(Mode::Shared), _) => Fixed::Lent(span),
            (Binding::Parameter(_), _) => Fixed::Parameter(span),
            (_, Some(equals)) if before == "val " => Fixed::Val { name: span, equals },
            _ => Fixed::Other(span),
        }
    }
}

fn statement_span(statement: &tree::Statement) -> Span {
    match statement {
        tree::Statement::Val(Binder::Pattern(pattern), ..) => pattern.span,
        tree::Statement::Val(
            Binder::Name(name) | Binder::Implicit(name) | Binder::Group(name),
            ..,
        )
        | tree::Statement::Var(name, ..)
        | tree::Statement::Function(name, _) => name.span,
        tree::Statement::Expression(value) => value.span,
    }
}
