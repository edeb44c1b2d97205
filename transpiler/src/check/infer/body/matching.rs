//! `match`, the patterns of `val`, and whether they can fail.

use super::BodyChecker;
use crate::base::source::Span;
use crate::check::coverage::{self, Verdict};
use crate::check::infer::scope::Naming;
use crate::check::typed::{
    Branch, ConstructorId, Coverage, DataType, Expression, ExpressionKind, Outcome, Pattern,
    Statement,
};
use crate::check::types::{DataId, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree;

impl BodyChecker<'_> {
    pub(super) fn check_match(
        &mut self,
        subject: &tree::Expression,
        branches: &[tree::Branch],
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let subject = self.infer(subject);
        self.learn_from_branches(subject.ty, branches);
        // Every pattern says something of the subject's type, which the first body may already
        // need.
        let patterns: Vec<_> = branches
            .iter()
            .map(|branch| self.check_pattern(&branch.pattern, subject.ty))
            .collect();
        let error = patterns.iter().find_map(|(_, found)| found.error);
        let mut checked = Vec::new();
        for (branch, (pattern, found)) in branches.iter().zip(patterns) {
            let scope = self.context.scope.len();
            for local in found.locals {
                self.bring_into_scope(local, Naming::Ordinary);
            }
            let outcome = |outcome: &tree::Outcome| Outcome {
                guard: outcome.guard.as_ref().map(|guard| self.check_guard(guard)),
                body: self.check(&outcome.body, expected),
            };
            checked.push(Branch {
                pattern,
                outcomes: branch.outcomes.iter().map(outcome).collect(),
            });
            self.context.scope.truncate(scope);
        }
        let rows: Vec<_> = checked
            .iter()
            .filter(|branch| is_always_taken(branch))
            .map(|branch| &branch.pattern)
            .collect();
        let coverage = match error {
            None => self.coverage(&rows, subject.ty, span.to(subject.span)),
            // What a pattern with an error was meant to cover is unknown.
            Some(_) => Coverage::Exhaustive,
        };
        Expression {
            kind: ExpressionKind::Match(Box::new(subject), checked, coverage),
            ty: expected,
            span,
        }
    }

    /// One that looks like a pattern was meant as an alternative.
    fn check_guard(&mut self, guard: &tree::Expression) -> Expression {
        let bool = self.top_level.common.bool;
        let head = match &guard.kind {
            tree::ExpressionKind::Call(call) if call.notation == tree::Notation::Plain => {
                &call.callee.kind
            }
            other => other,
        };
        let is_pattern = match head {
            tree::ExpressionKind::Literal(_) => true,
            tree::ExpressionKind::Name(name) => {
                name.is_constructor() && !matches!(name.split().1, "True" | "False")
            }
            _ => false,
        };
        if !is_pattern {
            return self.check(guard, bool);
        }
        self.report(wording::alternative_patterns(guard.span));
        self.failed(bool, guard.span)
    }

    /// Its names stay in scope.
    pub(super) fn destructure(&mut self, syntax: &tree::Pattern, value: Expression) -> Statement {
        let (pattern, found) = self.check_pattern(syntax, value.ty);
        for local in found.locals {
            self.bring_into_scope(local, Naming::Ordinary);
        }
        let coverage = match found.error {
            None => self.coverage(&[&pattern], value.ty, syntax.span),
            Some(_) => Coverage::Exhaustive,
        };
        Statement::Destructure(pattern, value, coverage)
    }

    fn coverage(&mut self, rows: &[&Pattern], subject: TypeId, span: Span) -> Coverage {
        if self.prefix.has_error(subject) {
            return Coverage::Exhaustive;
        }
        match coverage::check(rows, subject, self) {
            Verdict::Exhaustive => return Coverage::Exhaustive,
            Verdict::TooComplex => {
                self.report(wording::match_too_complex(span));
            }
            Verdict::Missing(witness) => self.effects().perform_partial_match(span, witness),
        }
        Coverage::Partial
    }
}

impl coverage::Data for BodyChecker<'_> {
    fn data(&self, id: DataId) -> &DataType {
        &self.top_level.data[id]
    }

    fn fields(&mut self, constructor: ConstructorId, subject: TypeId) -> Vec<TypeId> {
        let arguments = self.data_like(constructor.data, subject).1;
        self.top_level
            .field_types(self.prefix, constructor, &arguments)
    }

    fn head(&mut self, ty: TypeId) -> Option<DataId> {
        self.prefix.head(ty)
    }
}

/// Whether a branch is taken whenever its pattern matches: some outcome has no guard, or `True`.
fn is_always_taken(branch: &Branch) -> bool {
    let is_true = |guard: &Expression| match guard.kind {
        ExpressionKind::Construct(constructor, _) => constructor.index == 1,
        _ => false,
    };
    branch
        .outcomes
        .iter()
        .any(|outcome| outcome.guard.as_ref().is_none_or(is_true))
}
