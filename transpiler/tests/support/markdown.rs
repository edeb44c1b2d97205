//! The fenced blocks of a page.

use std::ops::Range;

pub struct Fence<'a> {
    pub label: &'a str,
    pub body: Range<usize>,
    pub line: usize,
}

pub fn fences(text: &str) -> Vec<Fence<'_>> {
    let mut fences = Vec::new();
    let mut open = None;
    let mut offset = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        if let Some(label) = line.strip_prefix("```") {
            match open.take() {
                None => open = Some((label.trim(), offset + line.len(), index + 1)),
                Some((label, start, line)) => fences.push(Fence {
                    label,
                    body: start..offset,
                    line,
                }),
            }
        }
        offset += line.len();
    }
    fences
}
