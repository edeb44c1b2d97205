//! Patterns.

use super::BodyChecker;
use crate::base::loops::RangeEnd;
use crate::base::source::Span;
use crate::check::infer::declarations::AnnotationSite;
use crate::check::infer::reporter::Reported;
use crate::check::typed::{Binding, Builtin, ConstructorId, LocalId, Pattern};
use crate::check::types::{DataId, TypeId};
use crate::diagnostics::wording::types as wording;
use crate::front::rust_import::Standing;
use crate::front::syntax::tree::{self, Identifier, PatternKind};

/// What the check of a pattern has found in it.
#[derive(Default)]
pub(super) struct Found {
    pub locals: Vec<LocalId>,
    pub error: Option<Reported>,
}

impl Found {
    fn add_error(&mut self, error: Option<Reported>) {
        self.error = self.error.or(error);
    }
}

impl BodyChecker<'_> {
    /// Its locals are not in scope yet.
    pub(super) fn check_pattern(&mut self, syntax: &tree::Pattern, ty: TypeId) -> (Pattern, Found) {
        let mut found = Found::default();
        let pattern = self.pattern(syntax, ty, &mut found);
        if found.locals.len() > 1 {
            let name = |local: &LocalId| Identifier {
                text: self.locals[*local].name.clone(),
                span: self.locals[*local].span,
            };
            let names: Vec<_> = found.locals.iter().map(name).collect();
            found.add_error(self.reporter.report_repeated(
                self.prefix,
                "pattern variable",
                names.iter(),
            ));
        }
        (pattern, found)
    }

    fn pattern(&mut self, syntax: &tree::Pattern, ty: TypeId, found: &mut Found) -> Pattern {
        match &syntax.kind {
            PatternKind::Wildcard => Pattern::Wildcard,
            PatternKind::Name(name) => Pattern::Bind(
                self.pattern_local(name, ty, found),
                Box::new(Pattern::Wildcard),
            ),
            PatternKind::As(name, inner) => Pattern::Bind(
                self.pattern_local(name, ty, found),
                Box::new(self.pattern(inner, ty, found)),
            ),
            PatternKind::Literal(literal) => {
                let (literal, own) = self.literal(literal);
                found.add_error(self.unifier().expect_pattern(own, ty, syntax.span).err());
                Pattern::Literal(literal)
            }
            PatternKind::Annotated(inner, annotation) => {
                let (own, read) = self
                    .declarer()
                    .annotation(AnnotationSite::Lambda, annotation);
                found.add_error(read.error);
                let fits = self.unifier().expect_annotation(own, ty, annotation.span);
                found.add_error(fits.err());
                self.pattern(inner, own, found)
            }
            PatternKind::Tuple(items) => {
                let constructor = self.tuple_of(items.len(), syntax.span);
                self.constructor_pattern(
                    constructor,
                    items.iter().map(|item| (None, item)).collect(),
                    ty,
                    syntax.span,
                    found,
                )
            }
            PatternKind::Constructor(name, fields) => {
                let constructor = self.lookup_constructor(name, ty);
                let fields = fields
                    .iter()
                    .map(|field| (field.name.as_ref(), &field.pattern))
                    .collect();
                self.constructor_pattern(constructor, fields, ty, syntax.span, found)
            }
            PatternKind::Range(low, high, end) => {
                let (low, own) = self.literal(low);
                let high = match (self.literal(high).0, end) {
                    (high, RangeEnd::Included) => Some(high),
                    (high, RangeEnd::Excluded) => high.previous(),
                };
                found.add_error(self.unifier().expect_pattern(own, ty, syntax.span).err());
                Pattern::Range(low.clone(), high.unwrap_or(low))
            }
            PatternKind::List(items, rest) => {
                let data = self.top_level.builtins[&Builtin::List];
                let element = self.subject_arguments(data, ty, syntax.span, found)[0];
                let items: Vec<_> = items
                    .iter()
                    .map(|item| self.pattern(item, element, found))
                    .collect();
                let build =
                    |index, fields| Pattern::Construct(ConstructorId { data, index }, fields);
                let list = self.prefix.types.named(data, &[element]);
                let rest = rest
                    .as_ref()
                    .map_or(build(0, Vec::new()), |rest| self.pattern(rest, list, found));
                items
                    .into_iter()
                    .rfold(rest, |tail, head| build(1, vec![head, tail]))
            }
        }
    }

    fn pattern_local(&mut self, name: &Identifier, ty: TypeId, found: &mut Found) -> LocalId {
        let local = self
            .locals
            .add(name.text.clone(), name.span, ty, Binding::Val);
        found.locals.push(local);
        local
    }

    /// The type arguments of a subject that must be of this named type.
    fn subject_arguments(
        &mut self,
        data: DataId,
        subject: TypeId,
        span: Span,
        found: &mut Found,
    ) -> Vec<TypeId> {
        let (own, arguments) = self.data_like(data, subject);
        found.add_error(self.unifier().expect_pattern(own, subject, span).err());
        arguments
    }

    /// Positions pass over the fields of a Rust type that yield, if the pattern fits the others.
    fn uncounted_fields(
        &self,
        constructor: ConstructorId,
        written: &[(Option<&Identifier>, &tree::Pattern)],
    ) -> Vec<usize> {
        let Some(imported) = self.top_level.imported_data(self.input, constructor.data) else {
            return Vec::new();
        };
        let fields = &imported.constructors[constructor.index].fields;
        let yielding: Vec<_> = (0..fields.len())
            .filter(|at| fields[*at].1 == Standing::Yielding)
            .collect();
        if written.len() + yielding.len() <= fields.len() {
            yielding
        } else {
            Vec::new()
        }
    }

    fn constructor_pattern(
        &mut self,
        constructor: Result<ConstructorId, Reported>,
        written: Vec<(Option<&Identifier>, &tree::Pattern)>,
        subject: TypeId,
        span: Span,
        found: &mut Found,
    ) -> Pattern {
        let Ok(constructor) = constructor else {
            found.add_error(constructor.err());
            self.prefix.poison(subject);
            for (_, pattern) in written {
                self.pattern(pattern, self.prefix.error, found);
            }
            return Pattern::Wildcard;
        };
        let arguments = self.subject_arguments(constructor.data, subject, span, found);
        let types = self
            .top_level
            .field_types(self.prefix, constructor, &arguments);
        let mut fields: Vec<Option<Pattern>> = vec![None; types.len()];
        let uncounted = self.uncounted_fields(constructor, &written);
        // Only the first pattern without a field is reported.
        let mut surplus = None;
        for (name, pattern) in written {
            let declared = self.top_level.constructor_at(constructor);
            let is_meant = |at: &usize| {
                fields[*at].is_none()
                    && name.map_or(!uncounted.contains(at), |name| {
                        declared.fields[*at].name.as_ref() == Some(&name.text)
                    })
            };
            if let Some(position) = (0..types.len()).find(is_meant) {
                fields[position] = Some(self.pattern(pattern, types[position], found));
                continue;
            }
            if surplus.is_none() {
                let names: Vec<_> = declared
                    .fields
                    .iter()
                    .map(|field| field.name.as_deref().unwrap_or("_"))
                    .collect();
                let error = wording::no_such_field(pattern.span, name, &declared.name, &names);
                surplus = Some(self.report(error));
            }
            self.pattern(pattern, self.prefix.error, found);
        }
        found.add_error(surplus);
        let fields = fields
            .into_iter()
            .map(|field| field.unwrap_or(Pattern::Wildcard));
        Pattern::Construct(constructor, fields.collect())
    }
}
