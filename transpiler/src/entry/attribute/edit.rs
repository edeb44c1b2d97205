//! Changes to a source. All that they leave alone stays as it was written, with its spans.

use std::cmp::Reverse;
use std::ops::Range;

use super::source::Source;
use crate::diagnostics::Diagnostic;

#[derive(Clone, PartialEq)]
pub struct Edit {
    /// The trees that it replaces. If there are none, it goes before the token at the start.
    pub range: Range<usize>,
    /// The token at which what it adds seems to stand.
    pub anchor: usize,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, PartialEq)]
pub enum Piece {
    Mark(char),
    /// Whole trees. They see no variable of the source, and lints leave them alone.
    Code(String),
    /// A name, which means what it would mean at the anchor.
    Name(String),
    /// Trees of the source, with the edits inside them.
    Copy(Range<usize>),
    Parentheses(Vec<Piece>),
    Braces(Vec<Piece>),
    /// The line of this token.
    Line(usize),
    /// It stands where an expression or an item may.
    Error(Box<Diagnostic>),
}

/// A part of an edited run of trees.
pub enum Step<'a> {
    /// Trees without any edit.
    Keep(Range<usize>),
    /// A group with some of these edits inside it.
    Enter(usize, &'a [Edit]),
    /// With the edits that its copies may hold.
    Apply(&'a Edit, &'a [Edit]),
}

impl Piece {
    pub fn code(text: impl Into<String>) -> Self {
        Self::Code(text.into())
    }

    pub fn error(diagnostic: Diagnostic) -> Self {
        Self::Error(Box::new(diagnostic))
    }
}

/// Puts each edit before those inside it.
pub fn sort(edits: &mut [Edit]) {
    let mut rest = &*edits;
    while let [first, later @ ..] = rest
        && later
            .first()
            .is_none_or(|second| first.range.start < second.range.start)
    {
        rest = later;
    }
    if rest.is_empty() {
        return;
    }
    edits.sort_by_key(|Edit { range, .. }| {
        (range.start, range.start < range.end, Reverse(range.end))
    });
}

/// Goes through `range` in order. The edits must be sorted.
pub fn steps<'a>(
    source: &Source,
    range: Range<usize>,
    mut edits: &'a [Edit],
    take: &mut dyn FnMut(Step<'a>),
) {
    let tokens = &source.tokens[..];
    let mut at = range.start;
    while let [edit, later @ ..] = edits {
        let start = edit.range.start;
        if start >= range.end {
            break;
        }
        if start >= at {
            let kept = at;
            while tokens[at].next <= start {
                at = tokens[at].next;
            }
            if kept < at {
                take(Step::Keep(kept..at));
            }
            if at == start {
                take(Step::Apply(edit, later));
                at = edit.range.end;
            } else {
                take(Step::Enter(at, edits));
                at = tokens[at].next;
            }
        }
        edits = later;
    }
    if at < range.end {
        take(Step::Keep(at..range.end));
    }
}
