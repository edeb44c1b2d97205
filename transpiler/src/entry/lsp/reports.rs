//! Diagnostics for the editor.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::places::Lines;
use super::workspace::{self, Workspace};
use crate::base::source::Sources;
use crate::diagnostics::{Code, Diagnostic, render};
use crate::driver::crash;

#[derive(Default)]
pub struct Published {
    pub is_stale: bool,
    /// The editor keeps a document's diagnostics until it is sent none.
    uris: BTreeSet<String>,
}

impl Published {
    /// The parameters of the notifications that bring the editor up to date.
    pub fn refresh(&mut self, workspace: &mut Workspace) -> Vec<Value> {
        if !std::mem::take(&mut self.is_stale) {
            return Vec::new();
        }
        let mut reports = BTreeMap::new();
        for uri in workspace.uris() {
            reports.entry(uri.to_owned()).or_default();
            if let Err(crash) = crash::guard(|| collect(workspace, uri, &mut reports)) {
                eprintln!("error: {uri}: {crash}");
            }
        }
        for uri in std::mem::replace(&mut self.uris, reports.keys().cloned().collect()) {
            reports.entry(uri).or_default();
        }
        reports
            .into_iter()
            .map(|(uri, diagnostics)| json!({ "uri": uri, "diagnostics": diagnostics }))
            .collect()
    }
}

/// A fault in an imported file is reported there, by the file's own check if it is open.
fn collect(
    workspace: &Workspace,
    root: &str,
    reports: &mut BTreeMap<String, Vec<Value>>,
) -> Option<()> {
    workspace
        .document(root)
        .filter(|document| !document.text.trim().is_empty())?;
    let compilation = workspace.compile(root)?;
    for diagnostic in render::selection(&compilation.diagnostics) {
        let source = &compilation.sources[diagnostic.label.span.file];
        let Some(uri) = workspace
            .uri_of(source)
            .filter(|_| !workspace::is_library(source))
        else {
            continue;
        };
        if uri == root || workspace.document(&uri).is_none() {
            let (report, known) = (
                report(workspace, &compilation.sources, diagnostic),
                reports.entry(uri).or_default(),
            );
            if !known.contains(&report) {
                known.push(report);
            }
        }
    }
    Some(())
}

pub fn report(workspace: &Workspace, sources: &Sources, diagnostic: &Diagnostic) -> Value {
    let range = |span: crate::base::source::Span| Lines::of(&sources[span.file].text).range(span);
    let mut lines = vec![diagnostic.message.clone()];
    lines.extend(Some(diagnostic.label.text.clone()).filter(|label| !label.is_empty()));
    lines.extend(diagnostic.notes.iter().map(|note| format!("note: {note}")));
    lines.extend(
        diagnostic
            .fixes
            .iter()
            .map(|fix| format!("help: {}", fix.advice)),
    );
    let related = diagnostic.related.iter().filter_map(|label| {
        let location = json!({ "uri": workspace.uri_of(&sources[label.span.file])?, "range": range(label.span) });
        Some(json!({ "location": location, "message": render::clip(&label.text) }))
    });
    const UNNECESSARY: u8 = 1;
    json!({
        "range": range(diagnostic.label.span),
        "severity": if diagnostic.code.is_warning() { 2 } else { 1 },
        "code": diagnostic.code.name(),
        "source": "implik",
        "message": lines.iter().map(|line| render::clip(line)).collect::<Vec<_>>().join("\n"),
        "relatedInformation": related.collect::<Vec<_>>(),
        "tags": Vec::from_iter((diagnostic.code == Code::UnusedImplicit).then_some(UNNECESSARY)),
    })
}
