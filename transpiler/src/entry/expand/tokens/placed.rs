//! Writes tokens that know their lines and columns.

use super::Text;
use super::atoms::{Atom, AtomKind, DECLARATION_WORDS};
use crate::entry::expand::Extent;

/// Whether the atoms are one stretch of a file: in order, and either all written in the invocation
/// or all passed to it.
pub fn have_positions(atoms: &[Atom], invocation: Extent) -> bool {
    let inside = atoms
        .iter()
        .filter(|atom| invocation.contains(atom.extent))
        .count();
    (inside == 0 || inside == atoms.len())
        && atoms.iter().all(|atom| atom.extent.start < atom.extent.end)
        && atoms
            .windows(2)
            .all(|pair| pair[0].extent.end <= pair[1].extent.start)
}

pub fn write(atoms: &[Atom]) -> Text {
    let mut text = Text {
        has_layout: true,
        ..Text::default()
    };
    let margin = margin(atoms);
    let first_code = atoms
        .iter()
        .position(|atom| atom.kind != AtomKind::Comment)
        .unwrap_or(0);
    for (index, atom) in atoms.iter().enumerate() {
        let start = atom.extent.start;
        match index.checked_sub(1).map(|before| atoms[before].extent.end) {
            Some(end) if end.line == start.line => text.spaces(start.column - end.column),
            _ if index <= first_code => text.break_line(start.line, margin),
            _ => text.break_line(start.line, start.column),
        }
        let ends_line = atoms
            .get(index + 1)
            .is_none_or(|next| next.extent.start.line > atom.extent.end.line);
        match atom.kind {
            AtomKind::Comment if ends_line => text.push_comment(atom),
            AtomKind::Comment => text.push_as(atom, ""),
            _ => text.push(atom),
        }
    }
    text
}

/// The column of the declarations. The first may be further right, on the line of `implicit! {`.
fn margin(atoms: &[Atom]) -> usize {
    let code: Vec<&Atom> = atoms
        .iter()
        .filter(|atom| atom.kind != AtomKind::Comment)
        .collect();
    let Some(first) = code.first().map(|atom| atom.extent.start.column) else {
        return 0;
    };
    let line_starts = code
        .windows(2)
        .filter(|pair| pair[0].extent.end.line < pair[1].extent.start.line);
    match line_starts
        .map(|pair| pair[1])
        .min_by_key(|atom| atom.extent.start.column)
    {
        Some(leftmost) if leftmost.extent.start.column <= first => {
            let column = leftmost.extent.start.column;
            let is_declaration = DECLARATION_WORDS
                .iter()
                .chain(&["fun", "derive", "}"])
                .any(|word| leftmost.is(word));
            if column == first || is_declaration {
                column
            } else {
                column.saturating_sub(1)
            }
        }
        _ => first,
    }
}
