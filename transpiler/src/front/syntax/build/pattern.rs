//! Patterns.

use super::{Builder, Parts, start};
use crate::base::limits;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{FieldPattern, Pattern, PatternKind};

impl Builder<'_, '_> {
    pub(super) fn pattern(&mut self, pair: Pair) -> Pattern {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair);
        let first = self.simple_pattern(parts.required());
        let Some(second) = parts.next().map(|second| self.pattern(second)) else {
            return first;
        };
        let kind = match (first, second) {
            (
                Pattern {
                    kind: PatternKind::Name(name),
                    ..
                },
                inner,
            )
            | (
                inner,
                Pattern {
                    kind: PatternKind::Name(name),
                    ..
                },
            ) => PatternKind::As(name, Box::new(inner)),
            (
                Pattern {
                    kind: PatternKind::Wildcard,
                    ..
                },
                inner,
            ) => inner.kind,
            (first, second) => {
                self.diagnostics.push(wording::as_without_name(first.span));
                second.kind
            }
        };
        Pattern { kind, span }
    }

    fn simple_pattern(&mut self, pair: Pair) -> Pattern {
        let span = self.span(&pair);
        let first = start(&pair);
        let kind = match pair.as_rule() {
            Rule::constructor_pattern => {
                PatternKind::Constructor(self.identifier(&pair), self.field_patterns(pair))
            }
            Rule::tuple_pattern => <[_; 1]>::try_from(self.item_patterns(pair))
                .map_or_else(PatternKind::Tuple, |[only]| only.kind),
            Rule::list_pattern => {
                let mut items = self.item_patterns(pair);
                if items.len() > limits::LIST_PATTERN {
                    self.diagnostics.push(wording::list_pattern_too_long(
                        items[limits::LIST_PATTERN].span,
                    ));
                    items.truncate(limits::LIST_PATTERN);
                }
                PatternKind::List(items)
            }
            _ => match self.passage.kind(first) {
                TokenKind::Wildcard => PatternKind::Wildcard,
                kind if kind.is_name() => PatternKind::Name(self.passage.identifier(first)),
                _ => self
                    .literal(first)
                    .map_or(PatternKind::Wildcard, PatternKind::Literal),
            },
        };
        Pattern { kind, span }
    }

    fn item_patterns(&mut self, pair: Pair) -> Vec<Pattern> {
        self.field_patterns(pair)
            .into_iter()
            .map(|field| field.pattern)
            .collect()
    }

    fn field_patterns(&mut self, pair: Pair) -> Vec<FieldPattern> {
        let mut parts = Parts::of(pair);
        let mut fields = Vec::with_capacity(parts.size_hint().0);
        while parts.upcoming().is_some() {
            let name = parts
                .optional(Rule::label)
                .map(|label| self.identifier(&label));
            let mut pattern = self.pattern(parts.required());
            if let Some(ty) = self.annotation(&mut parts) {
                let span = pattern.span.to(ty.span);
                pattern = Pattern {
                    kind: PatternKind::Annotated(Box::new(pattern), Box::new(ty)),
                    span,
                };
            }
            fields.push(FieldPattern { name, pattern });
        }
        fields
    }
}
