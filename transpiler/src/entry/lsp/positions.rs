//! Between our offsets and the protocol's UTF-16 positions.

use lsp_types::{Position, Range};

use crate::base::source::{self, LineIndex, Span, Unit};

/// The positions in one text.
pub struct Lines<'a> {
    text: &'a str,
    index: LineIndex,
}

impl<'a> Lines<'a> {
    pub fn of(text: &'a str) -> Self {
        Self {
            text,
            index: LineIndex::new(text),
        }
    }

    pub fn position(&self, offset: u32) -> Position {
        let position = self.index.position(self.text, offset, Unit::Utf16);
        Position::new(position.line, position.column)
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    pub fn offset(&self, position: Position) -> u32 {
        let position = source::Position {
            line: position.line,
            column: position.character,
        };
        self.index.offset(self.text, position, Unit::Utf16)
    }

    /// The smaller comes first.
    pub fn offsets(&self, range: Range) -> (u32, u32) {
        let start = self.offset(range.start);
        let end = self.offset(range.end);
        (start.min(end), start.max(end))
    }
}
