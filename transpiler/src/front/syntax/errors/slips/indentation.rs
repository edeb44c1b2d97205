//! Lines that are indented too far, or not far enough.

use super::Scene;
use crate::diagnostics::wording::repairs as wording;
use crate::diagnostics::{Edit, Fix};
use crate::front::syntax::token::TokenKind;

/// What a new block is indented by.
const STEP: usize = 2;

/// A line that has tokens.
struct Line {
    first: usize,
    indentation: usize,
    has_arrow: bool,
}

impl Scene<'_> {
    pub(super) fn indentations(&self) -> Vec<Fix> {
        let lines = self.lines();
        let Some(own) = lines.iter().position(|line| line.first == self.line.start) else {
            return Vec::new();
        };
        let mut fixes = Vec::new();
        // A line that is indented too far shows as an error in the one before it.
        let is_next_deeper = lines
            .get(own + 1)
            .is_some_and(|next| next.indentation > lines[own].indentation);
        let is_inside_line = self.at != self.line.start && self.kind(self.at) != TokenKind::Arrow;
        let (first, second) = if is_next_deeper && is_inside_line {
            (own + 1, own)
        } else {
            (own, own + 1)
        };
        for moved in [first, second, own.saturating_sub(1)] {
            if moved == 0 || moved >= lines.len() {
                continue;
            }
            let (earlier, rest) = lines.split_at(moved);
            let mut columns = Vec::new();
            let neighbours = earlier
                .iter()
                .rev()
                .chain(rest.get(1))
                .map(|line| line.indentation);
            for column in neighbours.chain([earlier[moved - 1].indentation + STEP]) {
                if column != rest[0].indentation && !columns.contains(&column) {
                    columns.push(column);
                }
            }
            for count in extents(rest) {
                fixes.extend(
                    columns
                        .iter()
                        .map(|column| self.shift(&rest[..count], *column)),
                );
            }
        }
        fixes
    }

    fn lines(&self) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for index in self.in_declaration() {
            if self.starts_line(index) {
                let before = &self.text[..self.span(index).start as usize];
                lines.push(Line {
                    first: index,
                    indentation: before.len() - before.trim_end_matches([' ', '\t']).len(),
                    has_arrow: false,
                });
            }
            if let Some(line) = lines.last_mut() {
                line.has_arrow |= self.kind(index) == TokenKind::Arrow;
            }
        }
        lines
    }

    /// Moves lines together, so that the first starts in this column.
    fn shift(&self, lines: &[Line], column: usize) -> Fix {
        let edit = |line: &Line| {
            let end = self.span(line.first).start;
            let span = self
                .error
                .at(end - line.indentation as u32)
                .to(self.error.at(end));
            Edit::new(
                span,
                " ".repeat(line.indentation - lines[0].indentation + column),
            )
        };
        Fix::new(
            wording::indent(lines.len(), column),
            lines.iter().map(edit).collect(),
        )
    }
}

/// How many lines may move with the first: none, those below it, the branches after it, or all of
/// its block.
fn extents(lines: &[Line]) -> Vec<usize> {
    let own = lines[0].indentation;
    let run = |belongs: &dyn Fn(&Line) -> bool| {
        1 + lines[1..].iter().take_while(|line| belongs(line)).count()
    };
    let mut extents = vec![
        1,
        run(&|line| line.indentation > own),
        run(&|line| line.indentation > own || (line.indentation == own && line.has_arrow)),
        run(&|line| line.indentation >= own),
    ];
    extents.dedup();
    extents
}
