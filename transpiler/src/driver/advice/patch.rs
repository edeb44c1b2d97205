//! Edits to the sources, and the way back from the edited text to the one that the user wrote.

use crate::base::source::{FileId, Span};
use crate::diagnostics::Edit;

/// Edits in the order of the text. None overlaps another.
#[derive(Clone, Default)]
pub struct Patch {
    edits: Vec<Edit>,
}

impl Patch {
    /// A new edit takes the place of those inside it. None if two edits overlap otherwise.
    pub fn with(&self, more: &[Edit]) -> Option<Patch> {
        let covers = |new: Span, old: Span| {
            let is_beside = old.end == new.start || old.start == new.end;
            new.file == old.file && new.start <= old.start && old.end <= new.end && !is_beside
        };
        let mut edits = self.edits.clone();
        edits.retain(|old| !more.iter().any(|new| covers(new.span, old.span)));
        edits.extend_from_slice(more);
        edits.sort_by_key(|edit| edit.span);
        let are_apart = |pair: &[Edit]| {
            pair[0].span.file != pair[1].span.file || pair[0].span.end <= pair[1].span.start
        };
        edits.windows(2).all(are_apart).then_some(Patch { edits })
    }

    /// The edits of two fixes, the second of which comes later.
    pub fn combine(first: &[Edit], second: &[Edit]) -> Option<Vec<Edit>> {
        Some(Patch::default().with(first)?.with(second)?.edits)
    }

    /// Makes one of edits that touch, since tools differ on the order of two at one place.
    pub fn join(mut edits: Vec<Edit>) -> Vec<Edit> {
        edits.sort_by_key(|edit| edit.span);
        let mut joined: Vec<Edit> = Vec::new();
        for edit in edits {
            match joined.last_mut() {
                Some(last) if last.span.at(last.span.end) == edit.span.at(edit.span.start) => {
                    last.span.end = edit.span.end;
                    last.replacement += &edit.replacement;
                }
                _ => joined.push(edit),
            }
        }
        joined
    }

    /// None if an edit does not point into the text.
    pub fn apply(&self, file: FileId, text: &str) -> Option<String> {
        let mut edited = String::new();
        let mut copied = 0;
        for edit in self.in_file(file) {
            edited += text.get(copied..edit.span.start as usize)?;
            edited += &edit.replacement;
            copied = edit.span.end as usize;
        }
        Some(edited + text.get(copied..)?)
    }

    /// Where a span of the edited text came from. For new text, that is all that it replaced.
    pub fn origin(&self, span: Span) -> Span {
        let end = self.place(span.file, span.end).1;
        let start = self.place(span.file, span.start).0;
        Span {
            start: start.min(end),
            end,
            ..span
        }
    }

    /// The earlier offset for a span that starts here, and that for one that ends here.
    fn place(&self, file: FileId, offset: u32) -> (u32, u32) {
        let mut growth = 0;
        for Edit { span, replacement } in self.in_file(file) {
            let start = i64::from(span.start) + growth;
            let end = start + replacement.len() as i64;
            match i64::from(offset) {
                at if at < start => break,
                at if at == start && replacement.is_empty() => return (span.end, span.start),
                at if at == start => return (span.start, span.start),
                at if at < end => return (span.start, span.end),
                _ => growth = end - i64::from(span.end),
            }
        }
        let earlier = (i64::from(offset) - growth) as u32;
        (earlier, earlier)
    }

    fn in_file(&self, file: FileId) -> impl Iterator<Item = &Edit> {
        self.edits.iter().filter(move |edit| edit.span.file == file)
    }
}
