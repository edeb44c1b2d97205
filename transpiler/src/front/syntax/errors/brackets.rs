//! Finds the tokens that belong together, in a declaration whose brackets balance.

use crate::base::source::Span;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

impl Passage<'_> {
    /// The first token of this kind on the level of `first`, before the statement ends.
    pub(super) fn next_in_statement(&self, first: usize, kind: TokenKind) -> Option<usize> {
        let level = self.level(first);
        let mut statement = level.take_while(|index| self.kind(*index) != TokenKind::Semicolon);
        statement.find(|index| self.kind(*index) == kind)
    }

    /// The brackets around a token, the innermost first.
    pub(super) fn openers(&self, index: usize) -> impl Iterator<Item = usize> {
        let mut depth = 0;
        (0..index).rev().filter(move |earlier| {
            let kind = self.kind(*earlier);
            let is_around = depth == 0 && kind.closer().is_some();
            depth += usize::from(kind.is_closer());
            depth -= usize::from(kind.closer().is_some() && !is_around);
            is_around
        })
    }

    pub(super) fn spans(&self, first: usize, last: usize) -> Span {
        self.span(first).to(self.span(last))
    }

    /// From the end of the last written token before this one, to this one's end.
    pub(super) fn with_space_before(&self, index: usize) -> Span {
        let written = (0..index).rfind(|earlier| !self.token(*earlier).is_implied());
        let span = self.span(index);
        let start = written.map_or(span.start, |earlier| self.span(earlier).end);
        Span { start, ..span }
    }

    /// From the start of this token to the start of the next.
    pub(super) fn with_space_after(&self, index: usize) -> Span {
        let end = self.span(index + 1).start.max(self.span(index).end);
        Span {
            end,
            ..self.span(index)
        }
    }
}
