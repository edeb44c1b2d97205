//! `format!` and its kin: ties each hole of the string to an operand.

use super::format_string::{self, Part, Reference, WrittenCount, WrittenHole};
use super::literal::offsets_in;
use super::{Builder, Parts, start};
use crate::base::format::{Count, Hole, Piece, Sink, holes};
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::format as wording;
use crate::front::syntax::grammar::Pair;
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::{
    Argument, ArgumentLabel, Expression, ExpressionKind, Format, Identifier, Literal, Text,
};
use std::ops::Range;

impl Builder<'_, '_> {
    pub(super) fn format(&mut self, pair: Pair) -> Option<Format> {
        let name = start(&pair);
        let sink = Sink::named(self.passage.word(name))?;
        let whole = self.span(&pair);
        let mut arguments = self.arguments(Parts::of(pair).required()).into_iter();
        let first = arguments.next().map(|first| first.value);
        let is_literal = self.passage.kind(name + 3) == TokenKind::String;
        let (text, span) = match first {
            None if matches!(sink, Sink::Println | Sink::Eprintln) => (Text::from(""), whole),
            Some(Expression {
                kind: ExpressionKind::Literal(Literal::String(text)),
                span,
            }) if is_literal => (text, span),
            Some(Expression {
                kind: ExpressionKind::Error,
                ..
            }) => return None,
            other => {
                let error = wording::no_string(whole, other.map(|first| first.span), sink);
                self.diagnostics.push(error);
                return None;
            }
        };
        let offsets = if is_literal {
            offsets_in(self.passage.word(name + 3))
        } else {
            Vec::new()
        };
        let string = FormatString {
            text: &text,
            span,
            offsets,
        };
        let format = string.tie(sink, arguments.collect());
        format.map_err(|error| self.diagnostics.push(*error)).ok()
    }
}

struct FormatString<'a> {
    text: &'a str,
    span: Span,
    /// Where each byte of the text stands in the literal.
    offsets: Vec<usize>,
}

struct Operands {
    /// One for each written argument.
    labels: Vec<ArgumentLabel>,
    values: Vec<Expression>,
    /// The argument that `{}` takes.
    next: usize,
}

impl FormatString<'_> {
    fn tie(&self, sink: Sink, arguments: Vec<Argument>) -> Result<Format, Box<Diagnostic>> {
        let parts = format_string::parse(self.text)
            .map_err(|(flaw, bytes)| wording::flawed(self.span_of(&bytes), flaw))?;
        let (labels, values) = arguments
            .into_iter()
            .map(|each| (each.label, each.value))
            .unzip();
        let mut operands = Operands {
            labels,
            values,
            next: 0,
        };
        let piece = |part| match part {
            Part::Text(text) => Ok(Piece::Text(text)),
            Part::Hole(hole) => self.hole(hole, &mut operands).map(Piece::Hole),
        };
        let pieces = parts
            .into_iter()
            .map(piece)
            .collect::<Result<Vec<_>, _>>()?;
        let mut is_used = vec![false; operands.values.len()];
        for operand in holes(&pieces).flat_map(Hole::operands) {
            is_used[operand] = true;
        }
        match is_used.iter().position(|is_used| !is_used) {
            Some(unused) => Err(wording::unused_argument(operands.values[unused].span).into()),
            None => Ok(Format {
                sink,
                pieces,
                operands: operands.values,
            }),
        }
    }

    fn hole(&self, written: WrittenHole, operands: &mut Operands) -> Result<Hole, Box<Diagnostic>> {
        let span = self.span_of(&written.bytes);
        let mut count = |count| match count {
            WrittenCount::Fixed(count) => Ok(Count::Fixed(count)),
            WrittenCount::Given(given) => self.operand(given, span, operands).map(Count::Operand),
        };
        // `{:.*}` takes its precision before its value.
        let width = written.width.map(&mut count).transpose()?;
        let precision = written.precision.map(count).transpose()?;
        let value = self.operand(written.value, span, operands)?;
        Ok(Hole {
            value,
            flags: written.flags,
            width,
            precision,
            style: written.style,
            span,
        })
    }

    fn operand(
        &self,
        reference: Reference,
        hole: Span,
        operands: &mut Operands,
    ) -> Result<usize, Box<Diagnostic>> {
        let position = match reference {
            Reference::Name(bytes) => return Ok(self.named(bytes, operands)),
            Reference::Position(position) => position,
            Reference::Next => {
                operands.next += 1;
                operands.next - 1
            }
        };
        if position >= operands.labels.len() {
            return Err(wording::missing_argument(hole, operands.labels.len()).into());
        }
        Ok(position)
    }

    /// The argument of that name, or else a new operand for what the name means here.
    fn named(&self, bytes: Range<usize>, operands: &mut Operands) -> usize {
        let name = Identifier {
            span: self.span_of(&bytes),
            text: self.text[bytes].into(),
        };
        let is_meant =
            |label: &_| matches!(label, ArgumentLabel::Named(own) if own.text == name.text);
        operands
            .labels
            .iter()
            .position(is_meant)
            .unwrap_or_else(|| {
                operands.values.push(Expression::name(name));
                operands.values.len() - 1
            })
    }

    fn span_of(&self, bytes: &Range<usize>) -> Span {
        let at = |byte: usize| self.span.start + self.offsets[byte] as u32;
        Span {
            start: at(bytes.start),
            end: at(bytes.end),
            ..self.span
        }
    }
}
