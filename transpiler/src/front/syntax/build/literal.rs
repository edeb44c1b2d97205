//! The values of literals. Each function reports its own error.

use super::Builder;
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text as wording;
use crate::front::syntax::token::TokenKind;
use crate::front::syntax::tree::Literal;

impl Builder<'_, '_> {
    pub(super) fn literal(&mut self, first: usize) -> Option<Literal> {
        let is_negative = self.passage.kind(first) == TokenKind::Sign;
        let sign = if is_negative { -1 } else { 1 };
        let index = first + usize::from(is_negative);
        let word = self.passage.word(index);
        let span = self.passage.span(first).to(self.passage.span(index));
        let (literal, error): (_, fn(Span) -> Diagnostic) = match self.passage.kind(index) {
            TokenKind::Integer => (
                integer(&word.replace('_', ""), sign).map(Literal::Int),
                wording::integer_too_large,
            ),
            TokenKind::Float => (
                float(&word.replace('_', ""), sign).map(Literal::Float),
                wording::float_too_large,
            ),
            TokenKind::Char => (
                self.string(index)?.parse().ok().map(Literal::Char),
                wording::not_one_character,
            ),
            _ => return Some(Literal::String(self.string(index)?.into())),
        };
        if literal.is_none() {
            self.diagnostics.push(error(span));
        }
        literal
    }

    pub(super) fn string(&mut self, index: usize) -> Option<String> {
        let word = self.passage.word(index);
        let quoted = word.trim_start_matches('r').trim_matches('#');
        let mut rest = &quoted[1..quoted.len() - 1];
        if word.starts_with('r') {
            return Some(rest.to_owned());
        }
        let mut value = String::with_capacity(rest.len());
        while let Some((plain, escaped)) = rest.split_once('\\') {
            value.push_str(plain);
            let Some((character, length)) = escape(escaped) else {
                let literal = self.passage.span(index);
                let start = literal.end - escaped.len() as u32 - 2;
                let letter = escaped.chars().next().unwrap_or('\\');
                let span = Span {
                    start,
                    end: start + 1 + letter.len_utf8() as u32,
                    ..literal
                };
                self.diagnostics.push(wording::bad_escape(span, letter));
                return None;
            };
            value.push(character);
            rest = &escaped[length..];
        }
        Some(value + rest)
    }
}

/// For each byte of a string's value, and for its end, the offset in the literal `word`.
pub(super) fn offsets_in(word: &str) -> Vec<usize> {
    let mut offset = word.find('"').map_or(0, |quote| quote + 1);
    let end = word.rfind('"').unwrap_or(offset);
    let mut offsets = Vec::with_capacity(word.len());
    while offset < end {
        let escaped = word.get(offset..).and_then(|rest| rest.strip_prefix('\\'));
        let (bytes, length) = escaped
            .filter(|_| !word.starts_with('r'))
            .and_then(escape)
            .map_or((1, 1), |(character, length)| {
                (character.len_utf8(), length + 1)
            });
        offsets.extend(std::iter::repeat_n(offset, bytes));
        offset += length;
    }
    offsets.push(end);
    offsets
}

/// The character that the text after a backslash starts with, and the length of its spelling.
fn escape(escaped: &str) -> Option<(char, usize)> {
    let length = match escaped.chars().next()? {
        'n' => return Some(('\n', 1)),
        'r' => return Some(('\r', 1)),
        't' => return Some(('\t', 1)),
        itself @ ('\\' | '"' | '\'') => return Some((itself, 1)),
        'x' => 3,
        'u' => 5,
        'U' => 7,
        _ => return None,
    };
    // Rust's own spelling is the only one that its lexer lets through to the macro.
    let braced = escaped
        .strip_prefix("u{")
        .and_then(|rest| rest.split_once('}'));
    let (digits, length) = match braced {
        Some((digits, _)) => (digits, digits.len() + 3),
        None => (escaped.get(1..length)?, length),
    };
    let code = u32::from_str_radix(digits, 16)
        .ok()
        .filter(|_| !digits.starts_with('+'))?;
    Some((char::from_u32(code)?, length))
}

fn integer(word: &str, sign: i8) -> Option<i64> {
    let magnitude = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => u64::from_str_radix(&word[2..], 16),
        [b'0', b'b' | b'B', ..] => u64::from_str_radix(&word[2..], 2),
        _ => word.parse(),
    };
    i64::try_from(i128::from(magnitude.ok()?) * i128::from(sign)).ok()
}

fn float(word: &str, sign: i8) -> Option<f64> {
    let magnitude = implik_std::float::parse(word)?;
    magnitude.is_finite().then_some(magnitude * f64::from(sign))
}
