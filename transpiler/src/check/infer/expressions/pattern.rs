//! Patterns and `match`.

use super::Naming;
use crate::base::source::Span;
use crate::check::coverage::{self, Outcome as Covered};
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Place;
use crate::check::typed::{
    Binding, Branch, Builtin, ConstructorId, Coverage, DataType, Expression, ExpressionKind,
    LocalId, Outcome, Pattern, Statement,
};
use crate::check::types::{Blame, Cause, DataId, EffectLabel, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::syntax::tree::{self, Identifier, PatternKind};

impl Checker<'_> {
    pub(super) fn check_match(
        &mut self,
        subject: &tree::Expression,
        branches: &[tree::Branch],
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let subject = self.infer(subject);
        // Every pattern says something of the subject's type, which the first body may already
        // need.
        let errors = self.diagnostics.len();
        let patterns: Vec<_> = branches
            .iter()
            .map(|branch| self.whole_pattern(&branch.pattern, subject.ty))
            .collect();
        let is_sound =
            self.diagnostics.len() == errors && patterns.iter().all(|(.., is_sound)| *is_sound);
        let mut checked = Vec::new();
        for (branch, (pattern, locals, _)) in branches.iter().zip(patterns) {
            let scope = self.context.scope.len();
            locals
                .into_iter()
                .for_each(|local| self.bring_into_scope(local, Naming::Ordinary));
            let outcome = |outcome: &tree::Outcome| Outcome {
                guard: outcome
                    .guard
                    .as_ref()
                    .map(|guard| self.check(guard, self.common.bool)),
                body: self.check(&outcome.body, expected),
            };
            checked.push(Branch {
                pattern,
                outcomes: branch.outcomes.iter().map(outcome).collect(),
            });
            self.context.scope.truncate(scope);
        }
        let is_true = |guard: &Expression| matches!(guard.kind, ExpressionKind::Construct(constructor, _) if constructor.index == 1);
        let is_sure = |branch: &&Branch| {
            branch
                .outcomes
                .iter()
                .any(|outcome| outcome.guard.as_ref().is_none_or(is_true))
        };
        let rows: Vec<_> = checked
            .iter()
            .filter(is_sure)
            .map(|branch| &branch.pattern)
            .collect();
        let coverage = if is_sound {
            self.coverage(&rows, subject.ty, span.to(subject.span))
        } else {
            Coverage::Exhaustive
        };
        Expression {
            kind: ExpressionKind::Match(Box::new(subject), checked, coverage),
            ty: expected,
            span,
        }
    }

    /// Its names stay in scope.
    pub(super) fn destructure(&mut self, syntax: &tree::Pattern, value: Expression) -> Statement {
        let errors = self.diagnostics.len();
        let (pattern, locals, is_sound) = self.whole_pattern(syntax, value.ty);
        locals
            .into_iter()
            .for_each(|local| self.bring_into_scope(local, Naming::Ordinary));
        let is_sound = is_sound && self.diagnostics.len() == errors;
        let coverage = if is_sound {
            self.coverage(&[&pattern], value.ty, syntax.span)
        } else {
            Coverage::Exhaustive
        };
        Statement::Destructure(pattern, value, coverage)
    }

    fn coverage(&mut self, rows: &[&Pattern], subject: TypeId, span: Span) -> Coverage {
        if self.prefix.has_error(subject) {
            return Coverage::Exhaustive;
        }
        match coverage::check(rows, subject, self) {
            Covered::Exhaustive => return Coverage::Exhaustive,
            Covered::TooComplex => self.report(wording::match_too_complex(span)),
            Covered::Missing(witness) => {
                let exn = self.prefix.types.row(vec![EffectLabel::Exn], None);
                self.witnesses.insert(span, witness);
                self.perform(exn, Blame::new(Cause::Match, span));
            }
        }
        Coverage::Partial
    }

    /// With the locals that it binds, and whether all its constructors are known.
    fn whole_pattern(
        &mut self,
        syntax: &tree::Pattern,
        ty: TypeId,
    ) -> (Pattern, Vec<LocalId>, bool) {
        let had_errors = std::mem::take(&mut self.context.has_errors);
        let mut locals = Vec::new();
        let pattern = self.pattern(syntax, ty, &mut locals);
        if locals.len() > 1 {
            let name = |local: &LocalId| Identifier {
                text: self.locals[*local].name.clone(),
                span: self.locals[*local].span,
            };
            self.report_repeated(
                "pattern variable",
                locals.iter().map(name).collect::<Vec<_>>().iter(),
            );
        }
        let is_sound = !self.context.has_errors;
        self.context.has_errors |= had_errors;
        (pattern, locals, is_sound)
    }

    fn pattern(
        &mut self,
        syntax: &tree::Pattern,
        ty: TypeId,
        locals: &mut Vec<LocalId>,
    ) -> Pattern {
        match &syntax.kind {
            PatternKind::Wildcard => Pattern::Wildcard,
            PatternKind::Name(name) => Pattern::Bind(
                self.pattern_local(name, ty, locals),
                Box::new(Pattern::Wildcard),
            ),
            PatternKind::As(name, inner) => Pattern::Bind(
                self.pattern_local(name, ty, locals),
                Box::new(self.pattern(inner, ty, locals)),
            ),
            PatternKind::Literal(literal) => {
                let (literal, own) = self.literal(literal);
                self.expect_pattern(own, ty, syntax.span);
                Pattern::Literal(literal)
            }
            PatternKind::Annotated(inner, annotation) => {
                let own = self.annotation(Place::Lambda, annotation);
                self.expect_annotation(own, ty, annotation.span);
                self.pattern(inner, own, locals)
            }
            PatternKind::Tuple(items) => {
                let constructor = self.tuple_of(items.len(), syntax.span);
                self.constructor_pattern(
                    constructor,
                    items.iter().map(|item| (None, item)).collect(),
                    ty,
                    syntax.span,
                    locals,
                )
            }
            PatternKind::Constructor(name, fields) => {
                let constructor = self.lookup_constructor(name, ty);
                let fields = fields
                    .iter()
                    .map(|field| (field.name.as_ref(), &field.pattern))
                    .collect();
                self.constructor_pattern(constructor, fields, ty, syntax.span, locals)
            }
            PatternKind::List(items) => {
                let data = self.builtins[&Builtin::List];
                let element = self.subject_arguments(data, ty, syntax.span)[0];
                let items: Vec<_> = items
                    .iter()
                    .map(|item| self.pattern(item, element, locals))
                    .collect();
                let build =
                    |index, fields| Pattern::Construct(ConstructorId { data, index }, fields);
                items.into_iter().rfold(build(0, Vec::new()), |tail, head| {
                    build(1, vec![head, tail])
                })
            }
        }
    }

    fn pattern_local(
        &mut self,
        name: &Identifier,
        ty: TypeId,
        locals: &mut Vec<LocalId>,
    ) -> LocalId {
        let local = self.new_local(name.text.clone(), name.span, ty, Binding::Val);
        locals.push(local);
        local
    }

    /// The type arguments of a subject that must be of this named type.
    fn subject_arguments(&mut self, data: DataId, subject: TypeId, span: Span) -> Vec<TypeId> {
        let (own, arguments) = self.data_like(data, subject);
        self.expect_pattern(own, subject, span);
        arguments
    }

    fn constructor_pattern(
        &mut self,
        constructor: Option<ConstructorId>,
        written: Vec<(Option<&Identifier>, &tree::Pattern)>,
        subject: TypeId,
        span: Span,
        locals: &mut Vec<LocalId>,
    ) -> Pattern {
        let Some(constructor) = constructor else {
            self.prefix.poison(subject);
            written
                .into_iter()
                .for_each(|(_, pattern)| drop(self.pattern(pattern, self.prefix.error, locals)));
            return Pattern::Wildcard;
        };
        let arguments = self.subject_arguments(constructor.data, subject, span);
        let types = self.field_types(constructor, &arguments);
        let mut fields: Vec<Option<Pattern>> = vec![None; types.len()];
        let mut is_reported = false;
        for (name, pattern) in written {
            let known = &self.constructor_at(constructor).fields;
            let is_meant = |at: &usize| {
                fields[*at].is_none()
                    && name.is_none_or(|name| known[*at].name.as_ref() == Some(&name.text))
            };
            let position = (0..types.len()).find(is_meant);
            if position.is_none() && !std::mem::replace(&mut is_reported, true) {
                let names: Vec<_> = known
                    .iter()
                    .map(|field| field.name.as_deref().unwrap_or("_"))
                    .collect();
                self.report(wording::no_such_field(
                    pattern.span,
                    name,
                    &self.constructor_at(constructor).name,
                    &names,
                ));
            }
            let checked = self.pattern(
                pattern,
                position.map_or(self.prefix.error, |at| types[at]),
                locals,
            );
            position
                .into_iter()
                .zip([checked])
                .for_each(|(at, checked)| fields[at] = Some(checked));
        }
        Pattern::Construct(
            constructor,
            fields
                .into_iter()
                .map(|field| field.unwrap_or(Pattern::Wildcard))
                .collect(),
        )
    }
}

impl coverage::Data for Checker<'_> {
    fn data(&self, id: DataId) -> &DataType {
        &self.data[id]
    }

    fn fields(&mut self, constructor: ConstructorId, subject: TypeId) -> Vec<TypeId> {
        let arguments = self.data_like(constructor.data, subject).1;
        self.field_types(constructor, &arguments)
    }

    fn head(&mut self, ty: TypeId) -> Option<DataId> {
        self.prefix.head(ty)
    }
}
