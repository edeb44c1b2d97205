//! Rebuilds source text from Rust tokens, and remembers which token each part came from.

mod atoms;
mod declared;
mod names;
mod placed;
mod unplaced;

use std::ops::Range;
use std::path::Path;

use proc_macro2::{Span, TokenTree};

use super::{Host, worker};
use crate::diagnostics::Diagnostic;
use crate::driver::Options;
use atoms::Atom;
use declared::Declared;

#[derive(Default)]
pub struct Text {
    pub source: String,
    /// The tokens had usable positions, so indentation counts.
    pub has_layout: bool,
    pub errors: Vec<Diagnostic>,
    /// One for each atom, in order.
    marks: Vec<(Range<usize>, Span)>,
    line_breaks: usize,
}

/// Each token keeps its line where it can, so that `kk-line` is the line in the `.rs` file at
/// `path`.
pub fn rebuild(trees: Vec<TokenTree>, host: &dyn Host, path: &Path, options: &Options) -> Text {
    let atoms = atoms::flatten(trees, host);
    let invocation = host.extent(Span::call_site());
    if placed::have_positions(&atoms, invocation) {
        return placed::write(&atoms);
    }
    let atoms = atoms::join_operator_names(atoms);
    let mut breaks = names::Breaks::default();
    let joined = unplaced::write(&atoms, &breaks, invocation);
    let source = &joined.source;
    let ambiguities = breaks.decide(&atoms, &joined, || {
        worker::run(|| Declared::collect(source, path, options))
    });
    let mut text = unplaced::write(&atoms, &breaks, invocation);
    text.errors = ambiguities
        .iter()
        .map(|ambiguity| ambiguity.diagnostic(&text))
        .collect();
    text
}

impl Text {
    /// The first and last token of a range, as far as its first line goes.
    pub fn tokens_at(&self, range: Range<usize>) -> (Span, Span) {
        let after = self
            .marks
            .partition_point(|(mark, _)| mark.end <= range.start);
        let starts_inside = |index: usize| {
            self.marks
                .get(index)
                .is_some_and(|(mark, _)| mark.start <= range.start)
        };
        let first = if starts_inside(after) {
            after
        } else {
            after.saturating_sub(1)
        };
        let Some((mark, first_span)) = self.marks.get(first) else {
            return (Span::call_site(), Span::call_site());
        };
        let line_end = self.source[mark.end..]
            .find('\n')
            .map_or(self.source.len(), |newline| mark.end + newline);
        let last = self
            .marks
            .partition_point(|(mark, _)| mark.start < range.end.min(line_end));
        (*first_span, self.marks[last.saturating_sub(1).max(first)].1)
    }

    /// The import that seems to name this file, or else the first.
    pub fn import_of(&self, file: &Path) -> (Span, Span) {
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let keywords = self
            .marks
            .iter()
            .filter(|(mark, _)| &self.source[mark.clone()] == "import");
        let line = |(mark, _): &(Range<usize>, Span)| {
            mark.start
                ..self.source[mark.start..]
                    .find(['\n', ';'])
                    .map_or(self.source.len(), |end| mark.start + end)
        };
        let imports: Vec<Range<usize>> = keywords.map(line).collect();
        let named = imports
            .iter()
            .find(|import| self.source[(*import).clone()].contains(&*stem));
        let found = named
            .or(imports.first())
            .map(|import| self.tokens_at(import.clone()));
        found.unwrap_or((Span::call_site(), Span::call_site()))
    }

    fn push(&mut self, atom: &Atom) {
        self.push_as(atom, &atom.text);
    }

    fn push_as(&mut self, atom: &Atom, text: &str) {
        self.marks
            .push((self.source.len()..self.source.len() + text.len(), atom.span));
        self.source.push_str(text);
        self.line_breaks += text.matches('\n').count();
    }

    /// Writes a doc comment as `//` lines at the current column. The next token must start a new
    /// line.
    fn push_comment(&mut self, atom: &Atom) {
        let separator = format!("\n{}", " ".repeat(self.column()));
        let lines: Vec<String> = atom
            .text
            .split('\n')
            .map(|line| format!("//{line}"))
            .collect();
        self.push_as(atom, &lines.join(&separator));
    }

    fn spaces(&mut self, count: usize) {
        self.source.extend(std::iter::repeat_n(' ', count));
    }

    /// Starts a new line, which is `line` unless that has been passed.
    fn break_line(&mut self, line: usize, column: usize) {
        let count = line
            .saturating_sub(self.line())
            .max(usize::from(!self.source.is_empty()));
        self.source.extend(std::iter::repeat_n('\n', count));
        self.line_breaks += count;
        self.spaces(column);
    }

    fn line(&self) -> usize {
        self.line_breaks + 1
    }

    fn column(&self) -> usize {
        self.source
            .rsplit('\n')
            .next()
            .map_or(0, |line| line.chars().count())
    }
}
