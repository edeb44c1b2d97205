//! Writes tokens whose positions are missing or out of order. Braces and semicolons carry the
//! layout.

use proc_macro2::Spacing;

use super::Text;
use super::atoms::{Atom, AtomKind, DECLARATION_WORDS};
use super::names::{Breaks, is_link};
use crate::entry::expand::Extent;

/// Words that may stand before the keyword of a declaration.
const MODIFIERS: &[&str] = &[
    "pub",
    "abstract",
    "extern",
    "value",
    "ref",
    "reference",
    "inline",
    "noinline",
    "fip",
    "fbip",
    "tail",
];
/// Words after which an operand starts.
const KEYWORDS: &[&str] = &[
    "if", "then", "elif", "else", "match", "return", "in", "val", "with",
];
const INDENT: usize = 2;

pub fn write(atoms: &[Atom], breaks: &Breaks, invocation: Extent) -> Text {
    let mut text = Text::default();
    // For each open bracket, the column for a line that starts directly inside it.
    let mut columns: Vec<usize> = Vec::new();
    let mut in_function = false;
    for (index, atom) in atoms.iter().enumerate() {
        let previous = index.checked_sub(1).map(|before| &atoms[before]);
        let line = if invocation.contains(atom.extent) {
            atom.extent.start.line
        } else {
            0
        };
        let column = columns.last().copied().unwrap_or(0);
        let starts_declaration =
            columns.is_empty() && starts_declaration(atoms, index, in_function);
        let starts_statement =
            previous.is_some_and(|previous| previous.is(";") || previous.is("{"));
        match previous {
            None => text.break_line(line.max(invocation.start.line), 0),
            Some(previous)
                if previous.kind == AtomKind::Comment || atom.kind == AtomKind::Comment =>
            {
                text.break_line(
                    if previous.kind == AtomKind::Comment {
                        0
                    } else {
                        line
                    },
                    column,
                );
            }
            Some(_) if starts_declaration && line > text.line() => text.break_line(line, 0),
            Some(previous) if starts_declaration && !previous.is(";") => text.source.push_str("; "),
            Some(_) if starts_statement && line > text.line() && !atom.is("}") => {
                text.break_line(line, column)
            }
            Some(_) => text.spaces(usize::from(needs_space(atoms, index, breaks))),
        }
        if let Some(block) = columns
            .last_mut()
            .filter(|_| previous.is_some_and(|previous| previous.is("{")))
        {
            *block = text.column();
        }
        if columns.is_empty() {
            in_function = (in_function && !starts_declaration) || atom.is("fun");
        }
        match atom.kind {
            AtomKind::Comment => text.push_comment(atom),
            _ => text.push(atom),
        }
        match atom.kind {
            AtomKind::Open => columns.push(column + INDENT),
            AtomKind::Close => {
                columns.pop();
            }
            _ => {}
        }
    }
    text
}

/// In a function without braces, a `fun` or `val` might have been indented. It is left there, to be
/// reported.
fn starts_declaration(atoms: &[Atom], index: usize, in_function: bool) -> bool {
    let is_one_of = |index: usize, words: &[&str]| {
        let is_in_name = is_link(atoms, index + 1) || index > 0 && is_link(atoms, index - 1);
        !is_in_name
            && atoms
                .get(index)
                .is_some_and(|atom| words.iter().any(|word| atom.is(word)))
    };
    let Some(before) = index.checked_sub(1) else {
        return true;
    };
    if is_one_of(before, &["pub", "abstract", "extern"]) {
        return false;
    }
    let follows_end =
        atoms[before].is("}") || atoms[before].is(";") || atoms[before].kind == AtomKind::Comment;
    if follows_end
        && atoms[index].kind == AtomKind::Word
        && !is_one_of(index, &["then", "else", "elif", "in"])
    {
        return true;
    }
    let is_keyword = is_one_of(index, DECLARATION_WORDS)
        || is_one_of(index, &["derive"])
            && atoms
                .get(index + 1)
                .is_some_and(|next| next.kind == AtomKind::Word)
        || is_one_of(index, &["fun", "val"]) && !in_function && !atoms[before].is("=");
    is_keyword && (is_one_of(index, &["pub"]) || !is_one_of(before, MODIFIERS))
}

fn needs_space(atoms: &[Atom], index: usize, breaks: &Breaks) -> bool {
    let left = &atoms[index - 1];
    let right = &atoms[index];
    let is_joined = |index: usize| is_link(atoms, index) && !breaks.contains(index);
    if is_joined(index) || is_joined(index - 1) {
        return false;
    }
    let is_prefix = || index < 2 || !ends_operand(&atoms[index - 2]) && !atoms[index - 2].is("}");
    match (left.kind, right.kind) {
        (AtomKind::Mark(Spacing::Joint), AtomKind::Mark(_)) => false,
        // It is no token of Rust, so `macro_rules!` takes it apart.
        _ if left.is(":") && right.is("=") => false,
        (AtomKind::Mark(_), AtomKind::Literal) if left.is("-") => !is_prefix(),
        (AtomKind::Mark(_), _) => !["?", ".", "!", "~"].iter().any(|mark| left.is(mark)),
        (_, AtomKind::Mark(_)) => ![".", ",", ";"].iter().any(|mark| right.is(mark)),
        (AtomKind::Open, _) | (_, AtomKind::Close) => left.is("{") || right.is("}"),
        (_, AtomKind::Open) => right.is("{") || !ends_operand(left),
        _ => true,
    }
}

fn ends_operand(atom: &Atom) -> bool {
    match atom.kind {
        AtomKind::Word => !KEYWORDS.contains(&&*atom.text),
        AtomKind::Literal | AtomKind::Close => !atom.is("}"),
        AtomKind::Mark(_) | AtomKind::Open | AtomKind::Comment => false,
    }
}
