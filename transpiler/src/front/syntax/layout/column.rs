//! Indentation, compared without assuming a width for tabs.

use std::cmp::Ordering;

use crate::front::syntax::lexer::is_odd_space;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Column {
    tabs: usize,
    /// A tab counts as one.
    characters: usize,
}

/// The line that the layout has reached.
#[derive(Clone, Copy, Default)]
pub struct Line {
    pub indentation: Column,
    /// The offset at which the indentation ends.
    content: usize,
}

impl Line {
    pub fn around(text: &str, offset: u32) -> Self {
        let before = &text[..offset as usize];
        let start = before
            .bytes()
            .rposition(|byte| byte == b'\n')
            .map_or(0, |newline| newline + 1);
        let mut line = Line {
            indentation: Column::default(),
            content: start,
        };
        for space in before[start..]
            .chars()
            .take_while(|&space| matches!(space, ' ' | '\t') || is_odd_space(space))
        {
            line.indentation.tabs += usize::from(space == '\t');
            line.indentation.characters += usize::from(space.is_whitespace());
            line.content += space.len_utf8();
        }
        line
    }

    pub fn column_at(self, offset: u32) -> Column {
        Column {
            characters: self.indentation.characters + (offset as usize - self.content),
            ..self.indentation
        }
    }
}

/// There is no order where the narrowest tabs and very wide ones disagree.
impl PartialOrd for Column {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let narrow = self.characters.cmp(&other.characters);
        (narrow == self.tabs.cmp(&other.tabs).then(narrow)).then_some(narrow)
    }
}
