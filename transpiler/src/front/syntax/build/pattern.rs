//! Patterns.

use super::{Builder, Parts, start};
use crate::base::limits;
use crate::base::loops::RangeEnd;
use crate::base::source::Span;
use crate::diagnostics::wording::loops;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::Literal;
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
                let rest = pair
                    .clone()
                    .into_inner()
                    .next_back()
                    .filter(|last| last.as_rule() == Rule::rest_pattern);
                let rest = rest.map(|rest| Box::new(self.rest_pattern(&rest)));
                let mut items = self.item_patterns(pair);
                if items.len() > limits::LIST_PATTERN {
                    self.diagnostics.push(wording::list_pattern_too_long(
                        items[limits::LIST_PATTERN].span,
                    ));
                    items.truncate(limits::LIST_PATTERN);
                }
                PatternKind::List(items, rest)
            }
            Rule::range_pattern => self
                .range_pattern(first, span)
                .unwrap_or(PatternKind::Wildcard),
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

    fn rest_pattern(&self, pair: &Pair) -> Pattern {
        let name = start(pair) + 1;
        let kind = if self.passage.kind(name).is_name() {
            PatternKind::Name(self.passage.identifier(name))
        } else {
            PatternKind::Wildcard
        };
        Pattern {
            kind,
            span: self.span(pair),
        }
    }

    fn range_pattern(&mut self, first: usize, span: Span) -> Option<PatternKind> {
        let operator = first + 1 + usize::from(self.passage.kind(first) == TokenKind::Sign);
        let end = if self.passage.word(operator) == RangeEnd::Included.operator() {
            RangeEnd::Included
        } else {
            RangeEnd::Excluded
        };
        let (low, high) = (self.literal(first)?, self.literal(operator + 1)?);
        let order = match (&low, &high) {
            (Literal::Int(low), Literal::Int(high)) => low.cmp(high),
            (Literal::Char(low), Literal::Char(high)) => low.cmp(high),
            _ => {
                self.diagnostics.push(loops::mixed_range(span));
                return None;
            }
        };
        if order.is_gt() || (order.is_eq() && end == RangeEnd::Excluded) {
            self.diagnostics.push(loops::empty_range(span));
            return None;
        }
        Some(PatternKind::Range(low, high, end))
    }

    pub(super) fn annotated_pattern(&mut self, parts: &mut Parts) -> Pattern {
        let pattern = self.pattern(parts.required());
        let Some(ty) = self.annotation(parts) else {
            return pattern;
        };
        Pattern {
            span: pattern.span.to(ty.span),
            kind: PatternKind::Annotated(Box::new(pattern), Box::new(ty)),
        }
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
        while parts
            .upcoming()
            .is_some_and(|rule| rule != Rule::rest_pattern)
        {
            let name = parts
                .optional(Rule::label)
                .map(|label| self.identifier(&label));
            fields.push(FieldPattern {
                name,
                pattern: self.annotated_pattern(&mut parts),
            });
        }
        fields
    }
}
