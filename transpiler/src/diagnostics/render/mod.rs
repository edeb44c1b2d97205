//! Shows diagnostics: to a person, with the source, or to a program, as JSON.

mod excerpt;
#[cfg(feature = "cli")]
pub mod json;
mod terminal;

use std::borrow::Cow;

pub use excerpt::Location;
pub use terminal::{Style, render, render_all};

use super::{Code, Diagnostic};

const MOST_DIAGNOSTICS: usize = 100;
/// One oversized program tends to pass the same limit again and again.
const MOST_LIMITS: usize = 2;
const MOST_LINES: usize = 40;
const MOST_CHARACTERS: usize = 500;

/// Those that are worth showing, in their order. Errors are the last to be left out.
pub fn selection(diagnostics: &[Diagnostic]) -> Vec<&Diagnostic> {
    let errors = diagnostics
        .iter()
        .filter(|diagnostic| !diagnostic.code.is_warning())
        .count();
    let mut limits_left = MOST_LIMITS;
    let mut warnings_left = MOST_DIAGNOSTICS.saturating_sub(errors);
    let mut shown = Vec::new();
    for diagnostic in diagnostics {
        match diagnostic.code {
            Code::Limit if limits_left == 0 => continue,
            Code::Limit => limits_left -= 1,
            code if code.is_warning() && warnings_left == 0 => continue,
            code if code.is_warning() => warnings_left -= 1,
            _ => {}
        }
        shown.push(diagnostic);
    }
    shown.truncate(MOST_DIAGNOSTICS);
    shown
}

/// Shortens wording that quotes a huge name or type.
pub fn clip(text: &str) -> Cow<'_, str> {
    if text.len() <= MOST_CHARACTERS {
        return text.into();
    }
    let clip_line = |line: &str| match line.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}...", &line[..end]),
        None => line.to_owned(),
    };
    let mut lines = text.lines();
    let mut kept: Vec<String> = lines.by_ref().take(MOST_LINES).map(clip_line).collect();
    if lines.next().is_some() {
        kept.push("...".to_owned());
    }
    kept.join("\n").into()
}
