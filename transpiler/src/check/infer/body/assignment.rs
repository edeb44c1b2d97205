//! Assignments to a `var`, to a `&mut` parameter and to a reference.

use super::{BodyChecker, CallSite, Callee, written_name};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::resolve::Target;
use crate::check::typed::{Binding, Builtin, Expression, ExpressionKind, LocalId};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::diagnostics::wording::types::Fixed;
use crate::front::syntax::tree;

impl BodyChecker<'_> {
    pub(super) fn check_assignment(
        &mut self,
        target: &tree::Expression,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let local = self.assigned_local(target);
        if local.is_some_and(|local| self.is_writable_loan(self.locals[local].ty)) {
            return self.assign_to_loan(target, value, expected, span);
        }
        if let Some(var) = local.filter(|local| self.locals.is_var(*local)) {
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
                    ty: self.top_level.common.unit,
                    span,
                },
                expected,
            );
        }
        let reference = self.assigned_reference(target);
        let reference = self.written_through(reference);
        if self.prefix.has_error(reference.ty) {
            self.check(value, self.prefix.error);
            return self.failed(expected, span);
        }
        if self.is_updated(&reference) {
            return self.check_update(reference, value, expected, span);
        }
        let local = local.or(reference
            .root()
            .filter(|root| self.is_part_of(&reference, *root)));
        let is_reference = matches!(self.prefix.node(reference.ty), Type::Unknown(_))
            || self.prefix.head(reference.ty) == Some(self.top_level.builtins[&Builtin::Ref]);
        let Some(set) = self.top_level.common.set.filter(|_| is_reference) else {
            self.report_not_assignable(&reference, local);
            self.check(value, self.prefix.error);
            return self.failed(expected, span);
        };
        let set = self.use_target(Target::Definition(set), span);
        let mut site = CallSite::positional(vec![target, value], expected, span);
        site.checked[0] = Some(reference);
        self.apply(site, set.ty, Callee::Value(set), None)
    }

    /// To what a guard points to, unless the value is another guard for a `var`.
    fn assign_to_loan(
        &mut self,
        target: &tree::Expression,
        value: &tree::Expression,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let (mut place, value) = (self.infer(target), self.infer(value));
        if !self.is_in_var(&place) || self.prefix.head(value.ty) != self.prefix.head(place.ty) {
            place = self.written_through(place);
        }
        let value = self.coerce(value, place.ty);
        let store = Expression {
            span,
            ..self.store(place, value)
        };
        self.coerce(store, expected)
    }

    /// `local` is what would have to be a `var`.
    pub(super) fn report_not_assignable(&mut self, target: &Expression, local: Option<LocalId>) {
        let [ty] = self.show([target.ty]);
        let fixed = local.map(|local| self.fixed(local));
        self.report(wording::not_assignable(
            target.span,
            self.input.text(target.span),
            &ty,
            fixed,
        ));
    }

    /// The nearest local that the target of an assignment could name.
    fn assigned_local(&self, target: &tree::Expression) -> Option<LocalId> {
        let (candidates, _) = self.context.scope.lookup(&written_name(target)?);
        match candidates.first()?.target {
            Target::Local(local) => Some(local),
            _ => None,
        }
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
        let before = self.input.text(Span {
            start: span.start.saturating_sub(4),
            end: span.start,
            ..span
        });
        let rest = &self.input.sources[span.file].text[span.end as usize..];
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
