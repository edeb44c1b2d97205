//! Cuts the part of a source that a diagnostic shows.

use std::ops::Range;

use crate::base::source::{LineIndex, Position, Sources, Span, Unit};

/// A longer line is shown only around the place of interest.
const LONGEST_LINE: usize = 240;
const MARGIN: usize = 50;
const ELLIPSIS: &str = "...";

/// A position as people count it: from one, and in characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub path: String,
    pub line: usize,
    pub column: usize,
}

impl Location {
    pub fn start_of(span: Span, sources: &Sources) -> Self {
        let source = &sources[span.file];
        let Position { line, column } =
            LineIndex::new(&source.text).position(&source.text, span.start, Unit::Char);
        Self {
            path: source.path.display().to_string(),
            line: line as usize + 1,
            column: column as usize + 1,
        }
    }
}

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.path, self.line, self.column)
    }
}

/// Whole lines of a source, or a window on one very long line.
pub struct Excerpt {
    pub text: String,
    pub first_line: usize,
    /// It starts inside a line, so columns in `text` are not those of the file.
    pub is_window: bool,
    covered: Range<usize>,
}

impl Excerpt {
    /// The lines from the start of `span` to its end, unless one of them is too long to show.
    pub fn lines(span: Span, sources: &Sources) -> Option<Self> {
        let text = &*sources[span.file].text;
        let covered = line_around(text, span.start).start..line_around(text, span.end).end;
        let text = text.get(covered.clone())?;
        text.lines()
            .all(|line| line.len() <= LONGEST_LINE)
            .then(|| Self {
                text: text.to_owned(),
                first_line: Location::start_of(span, sources).line,
                is_window: false,
                covered,
            })
    }

    /// The line on which `span` starts, or the part of it around that start.
    pub fn around(span: Span, sources: &Sources) -> Self {
        if let Some(line) = Self::lines(span.at(span.start), sources) {
            return line;
        }
        let text = &*sources[span.file].text;
        let line = line_around(text, span.start);
        let focus = span.start as usize;
        let start = text.floor_char_boundary(focus.saturating_sub(MARGIN).max(line.start));
        let end = text.floor_char_boundary((focus + MARGIN).min(line.end));
        let before = if start > line.start { ELLIPSIS } else { "" };
        let after = if end < line.end { ELLIPSIS } else { "" };
        Self {
            text: format!("{before}{}{after}", &text[start..end]),
            first_line: Location::start_of(span, sources).line,
            is_window: start > line.start,
            covered: start..end,
        }
    }

    /// The part of `span` that is in `text`.
    pub fn range(&self, span: Span) -> Range<usize> {
        let shift = if self.is_window { ELLIPSIS.len() } else { 0 };
        let inside = |offset: u32| {
            let offset = (offset as usize).clamp(self.covered.start, self.covered.end);
            self.text
                .floor_char_boundary(offset - self.covered.start + shift)
        };
        inside(span.start)..inside(span.end.max(span.start))
    }
}

/// The part of `span` that is on its first line.
pub fn first_line(span: Span, sources: &Sources) -> Span {
    let line = line_around(&sources[span.file].text, span.start);
    Span {
        end: span.end.min(line.end as u32),
        ..span
    }
}

fn line_around(text: &str, offset: u32) -> Range<usize> {
    let offset = text.floor_char_boundary(offset as usize);
    let start = text[..offset].rfind('\n').map_or(0, |newline| newline + 1);
    let end = text[offset..]
        .find('\n')
        .map_or(text.len(), |newline| offset + newline);
    start..end
}
