//! Between byte offsets and lines with columns.

/// Where each line of one text starts. Its methods take that same text.
#[derive(Clone, Debug)]
pub struct LineIndex {
    starts: Vec<u32>,
}

/// Both count from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Byte,
    Char,
    Utf16,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        // A macro is built without optimisation, and there a search for a `char` is much slower.
        let bytes = text.as_bytes();
        let length = bytes.len();
        let mut starts = vec![0];
        let mut at = 0;
        while at < length {
            at += 1;
            if bytes[at - 1] == b'\n' {
                starts.push(at as u32);
            }
        }
        Self { starts }
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32 - 1
    }

    pub fn position(&self, text: &str, offset: u32, unit: Unit) -> Position {
        let line = self.line(offset);
        let before =
            &text[self.starts[line as usize] as usize..text.floor_char_boundary(offset as usize)];
        Position {
            line,
            column: before.chars().map(|character| unit.width(character)).sum(),
        }
    }

    /// A position past the end of its line, or of the text, gives that end.
    pub fn offset(&self, text: &str, position: Position, unit: Unit) -> u32 {
        let Some(&start) = self.starts.get(position.line as usize) else {
            return text.len() as u32;
        };
        let mut column = 0;
        let before = text[start as usize..].chars().take_while(|&character| {
            column += unit.width(character);
            character != '\n' && column <= position.column
        });
        start
            + before
                .map(|character| Unit::Byte.width(character))
                .sum::<u32>()
    }
}

impl Unit {
    fn width(self, character: char) -> u32 {
        match self {
            Unit::Byte => character.len_utf8() as u32,
            Unit::Char => 1,
            Unit::Utf16 => character.len_utf16() as u32,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_their_unit() {
        let text = "a\né😀x\n";
        let lines = LineIndex::new(text);
        for (unit, column) in [(Unit::Byte, 6), (Unit::Char, 2), (Unit::Utf16, 3)] {
            assert_eq!(lines.position(text, 8, unit), Position { line: 1, column });
            assert_eq!(lines.offset(text, Position { line: 1, column }, unit), 8);
        }
        assert_eq!(
            lines.offset(text, Position { line: 0, column: 9 }, Unit::Char),
            1
        );
        assert_eq!(
            lines.offset(text, Position { line: 9, column: 0 }, Unit::Char),
            10
        );
    }
}
