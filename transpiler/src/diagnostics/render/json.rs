//! Diagnostics for programs: one JSON object a line.

use serde_json::{Value, json};

use super::{Location, Style, clip, render, selection};
use crate::base::source::{Sources, Span};
use crate::diagnostics::{Diagnostic, Edit, Fix, Label};

pub fn render_all(diagnostics: &[Diagnostic], sources: &Sources) -> String {
    selection(diagnostics)
        .into_iter()
        .map(|diagnostic| format!("{}\n", object(diagnostic, sources)))
        .collect()
}

/// An error in the call of the command itself, which has no code and no span.
pub fn render_command_error(message: &str) -> String {
    let rendered = format!("error: {message}");
    let object = json!({
        "severity": "error", "code": null, "message": message, "span": null, "label": "",
        "related": [], "notes": [], "fixes": [], "rendered": rendered,
    });
    format!("{object}\n")
}

fn object(diagnostic: &Diagnostic, sources: &Sources) -> Value {
    let label =
        |label: &Label| json!({ "span": span(label.span, sources), "label": clip(&label.text) });
    let edit =
        |edit: &Edit| json!({ "span": span(edit.span, sources), "replacement": edit.replacement });
    let fix = |fix: &Fix| {
        let edits = Value::from_iter(fix.edits.iter().map(edit));
        json!({ "message": clip(&fix.advice), "edits": edits })
    };
    json!({
        "severity": if diagnostic.code.is_warning() { "warning" } else { "error" },
        "code": diagnostic.code.name(),
        "message": clip(&diagnostic.message),
        "span": span(diagnostic.label.span, sources),
        "label": clip(&diagnostic.label.text),
        "related": Value::from_iter(diagnostic.related.iter().map(label)),
        "notes": Value::from_iter(diagnostic.notes.iter().map(|note| clip(note))),
        "fixes": Value::from_iter(diagnostic.fixes.iter().map(fix)),
        "rendered": render(diagnostic, sources, Style::Plain),
    })
}

fn span(span: Span, sources: &Sources) -> Value {
    let start = Location::start_of(span, sources);
    let end = Location::start_of(span.at(span.end), sources);
    json!({
        "file": start.path,
        "line": start.line, "column": start.column,
        "end_line": end.line, "end_column": end.column,
        "byte_start": span.start, "byte_end": span.end,
    })
}
