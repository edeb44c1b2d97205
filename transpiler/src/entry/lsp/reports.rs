//! Diagnostics for the editor.

use std::collections::{BTreeMap, BTreeSet};

use lsp_types::{
    DiagnosticRelatedInformation, DiagnosticSeverity, DiagnosticTag, NumberOrString,
    PublishDiagnosticsParams,
};
use url::Url;

use super::positions::Lines;
use super::workspace::{self, Workspace};
use crate::base::source::Sources;
use crate::diagnostics::{Code, Diagnostic, render};
use crate::driver::crash;

type Reports = BTreeMap<Url, Vec<lsp_types::Diagnostic>>;

#[derive(Default)]
pub struct Published {
    pub is_stale: bool,
    /// The editor keeps a document's diagnostics until it is sent none.
    uris: BTreeSet<Url>,
}

impl Published {
    /// The parameters of the notifications that bring the editor up to date.
    pub fn refresh(&mut self, workspace: &Workspace) -> Vec<PublishDiagnosticsParams> {
        if !std::mem::take(&mut self.is_stale) {
            return Vec::new();
        }
        let mut reports = Reports::new();
        for uri in workspace.uris() {
            reports.entry(uri.clone()).or_default();
            if let Err(crash) = crash::guard(|| collect(workspace, uri, &mut reports)) {
                eprintln!("error: {uri}: {crash}");
            }
        }
        for uri in std::mem::replace(&mut self.uris, reports.keys().cloned().collect()) {
            reports.entry(uri).or_default();
        }
        reports
            .into_iter()
            .map(|(uri, diagnostics)| PublishDiagnosticsParams::new(uri, diagnostics, None))
            .collect()
    }
}

/// An error in an imported file is reported there, by the file's own check if it is open.
fn collect(workspace: &Workspace, root: &Url, reports: &mut Reports) {
    let document = workspace.document(root);
    let Some(document) = document.filter(|document| !document.text.trim().is_empty()) else {
        return;
    };
    let compilation = workspace.compile(document);
    for diagnostic in render::selection(&compilation.diagnostics) {
        let source = &compilation.sources[diagnostic.label.span.file];
        if !workspace::is_library(source)
            && let Some(uri) = workspace.uri_of(source)
            && (uri == *root || workspace.document(&uri).is_none())
        {
            let report = report(workspace, &compilation.sources, diagnostic);
            let known = reports.entry(uri).or_default();
            if !known.contains(&report) {
                known.push(report);
            }
        }
    }
}

pub fn report(
    workspace: &Workspace,
    sources: &Sources,
    diagnostic: &Diagnostic,
) -> lsp_types::Diagnostic {
    let span = diagnostic.label.span;
    let severity = if diagnostic.code.is_warning() {
        DiagnosticSeverity::WARNING
    } else {
        DiagnosticSeverity::ERROR
    };
    let related = diagnostic.related.iter().filter_map(|label| {
        Some(DiagnosticRelatedInformation {
            location: workspace.location(label.span, sources)?,
            message: render::clip(&label.text).into_owned(),
        })
    });
    let tags = match diagnostic.code {
        Code::UnusedImplicit => vec![DiagnosticTag::UNNECESSARY],
        _ => Vec::new(),
    };
    lsp_types::Diagnostic {
        range: Lines::of(&sources[span.file].text).range(span),
        severity: Some(severity),
        code: Some(NumberOrString::String(diagnostic.code.name().to_owned())),
        source: Some("implik".to_owned()),
        message: message(diagnostic),
        related_information: Some(related.collect()),
        tags: Some(tags),
        ..lsp_types::Diagnostic::default()
    }
}

fn message(diagnostic: &Diagnostic) -> String {
    let mut lines = vec![diagnostic.message.clone()];
    if !diagnostic.label.text.is_empty() {
        lines.push(diagnostic.label.text.clone());
    }
    for note in &diagnostic.notes {
        lines.push(format!("note: {note}"));
    }
    for fix in &diagnostic.fixes {
        lines.push(format!("help: {}", fix.advice));
    }
    let lines: Vec<_> = lines.iter().map(|line| render::clip(line)).collect();
    lines.join("\n")
}
