//! Blocks and local bindings.

use super::{BodyChecker, Owner, after, written_name};
use crate::base::ids::VariableId;
use crate::base::source::Span;
use crate::check::infer::context::NamedFunction;
use crate::check::infer::declarations::AnnotationSite;
use crate::check::infer::effects::{Start, quantify};
use crate::check::infer::scope::Naming;
use crate::check::resolve::Target;
use crate::check::typed::{Binding, Expression, Statement};
use crate::check::types::TypeId;
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree::{self, Binder, Identifier};

impl BodyChecker<'_> {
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
        for statement in leading {
            self.check_statement(statement, &mut checked);
        }
        let last = match last {
            Some(last) => self.check(last, expected),
            None => {
                let end = leading.last().map_or(span, statement_span);
                let unit = self.top_level.common.unit;
                let (_, captured) = self.capture(|this| this.unifier().expect(unit, expected, end));
                self.explain_mismatch(captured, end, |_| wording::NO_LAST_EXPRESSION.to_owned());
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
                let local = self
                    .locals
                    .add(name.text.clone(), name.span, ty, Binding::Var);
                self.bring_into_scope(local, Naming::Ordinary);
                Statement::Bind(local, value)
            }
            tree::Statement::Function(name, function) => self.check_local_function(name, function),
        };
        checked.push(statement);
    }

    fn annotation_or_fresh(&mut self, ty: Option<&tree::Type>) -> TypeId {
        match ty {
            Some(ty) => self.annotation(AnnotationSite::Local, ty),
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
        let start = self.effects().start();
        let level = self.prefix.level;
        self.prefix.level += 1;
        let mut ty = self.annotation_or_fresh(annotation);
        let (value, mut generics) = self.with_rigid(ty, value.span, |this, inner| {
            ty = inner;
            this.check_bound_value(value, annotation, inner)
        });
        self.prefix.level = level;
        let own: Vec<_> = self
            .prefix
            .unknowns_in(ty)
            .into_iter()
            .filter(|each| self.prefix.level_of(*each) > level)
            .collect();
        let uses_var = self.log.has_jumped_since(start);
        if !own.is_empty()
            && (self.locals.is_inert(&value) || !uses_var)
            && self.effects().is_total_since(start, level)
        {
            generics.extend(self.generalise(start, ty, level));
        } else {
            for unknown in own {
                self.prefix.lower(unknown, level);
            }
        }
        let local = self
            .locals
            .add(name.text.clone(), name.span, ty, Binding::Val);
        self.locals.usage(local).uses_var = uses_var && self.prefix.as_function(ty).is_some();
        self.locals[local].generics = generics;
        self.bring_into_scope(local, naming);
        Statement::Bind(local, value)
    }

    /// Generalises over the unknowns deeper than `level`, and returns their variables.
    fn generalise(&mut self, start: Start, ty: TypeId, level: u32) -> Vec<VariableId> {
        self.effects().solve_inclusions(start, &[ty], level);
        quantify(self.prefix, &self.context.type_variables, &[ty], level)
    }

    /// `val f = g` keeps the optional parameters of `g`.
    pub(super) fn check_bound_value(
        &mut self,
        value: &tree::Expression,
        annotation: Option<&tree::Type>,
        ty: TypeId,
    ) -> Expression {
        match written_name(value)
            .filter(|_| annotation.is_none())
            .and_then(|name| self.use_as_declared(&name, value.span))
        {
            Some(value) => self.coerce(value, ty),
            None => self.check(value, ty),
        }
    }

    fn check_local_function(&mut self, name: &Identifier, syntax: &tree::Function) -> Statement {
        let start = self.effects().start();
        let level = self.prefix.level;
        let enclosing = self.context.type_variables.len();
        self.prefix.level += 1;
        let (ty, annotations) = self.declarer().signature(
            AnnotationSite::LocalFunction,
            &syntax.type_parameters,
            &syntax.parameters,
            syntax.result.as_ref(),
        );
        self.context.type_variables.extend(annotations.variables());
        let local = self
            .locals
            .add(name.text.clone(), name.span, ty, Binding::Val);
        if !self.prefix.types.facts(ty).has_unknown {
            self.locals[local].generics = annotations.rigid.clone();
        }
        self.bring_into_scope(local, Naming::Ordinary);
        let owner = NamedFunction::new(name, syntax, Target::Local(local), self.prefix.level);
        let function = self.check_function(syntax, ty, Owner::Named(owner));
        if self.locals.usage(local).is_used {
            self.effects()
                .add_divergence(&[(Target::Local(local), &function)]);
        }
        self.prefix.level = level;
        self.locals[local].generics =
            [annotations.rigid, self.generalise(start, ty, level)].concat();
        self.locals.usage(local).uses_var = self.log.has_jumped_since(start);
        self.context.type_variables.truncate(enclosing);
        Statement::Function(local, function)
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
