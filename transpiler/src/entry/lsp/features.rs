//! The answers to requests about one document. None stands for the protocol's `null`.

use std::collections::HashMap;

use lsp_types::{
    CodeAction, CodeActionKind, CompletionItem, CompletionItemKind, Documentation, Hover,
    HoverContents, InlayHint, Location, MarkupContent, MarkupKind, Range, TextEdit, WorkspaceEdit,
};
use url::Url;

use super::parameters::Parameters;
use super::positions::Lines;
use super::reports;
use super::workspace::Workspace;
use crate::check::infer::Analysis;
use crate::diagnostics::{Diagnostic, Fix};
use crate::tools::inspect::{self, Completion};

pub fn hover(workspace: &mut Workspace, uri: &Url, parameters: &Parameters) -> Option<Hover> {
    let analysis = workspace.analysis(uri)?;
    let lines = root_lines(&analysis);
    let (span, text) = inspect::hover(&analysis, lines.offset(parameters.get("/position")?))?;
    Some(Hover {
        range: Some(lines.range(span)),
        contents: HoverContents::Markup(markdown(text)),
    })
}

pub fn definition(
    workspace: &mut Workspace,
    uri: &Url,
    parameters: &Parameters,
) -> Option<Location> {
    let analysis = workspace.analysis(uri)?;
    let offset = root_lines(&analysis).offset(parameters.get("/position")?);
    let span = inspect::definition(&analysis, offset)?;
    workspace.location(span, &analysis.sources)
}

pub fn inlay_hints(
    workspace: &mut Workspace,
    uri: &Url,
    parameters: &Parameters,
) -> Option<Vec<InlayHint>> {
    let analysis = workspace.analysis(uri)?;
    let lines = root_lines(&analysis);
    let range = parameters.get("/range");
    let (start, end) = range.map_or((0, u32::MAX), |range| lines.offsets(range));
    let hint = |(offset, label): (u32, String)| InlayHint {
        position: lines.position(offset),
        label: label.into(),
        kind: None,
        text_edits: None,
        tooltip: None,
        padding_left: None,
        padding_right: None,
        data: None,
    };
    let hints = inspect::hints(&analysis, start, end);
    Some(hints.into_iter().map(hint).collect())
}

pub fn completion(
    workspace: &mut Workspace,
    uri: &Url,
    parameters: &Parameters,
) -> Option<Vec<CompletionItem>> {
    let document = workspace.document(uri)?;
    let lines = Lines::of(&document.text);
    let cursor = lines.offset(parameters.get("/position")?);
    let (start, completions) = inspect::completions(
        &document.path,
        &document.text,
        cursor,
        &mut &*workspace,
        &workspace.options(document),
    );
    // Editors would end the word at a hyphen.
    let word = Range::new(lines.position(start), lines.position(cursor));
    let items = completions.into_iter();
    Some(items.map(|item| completion_item(item, word)).collect())
}

fn completion_item(completion: Completion, word: Range) -> CompletionItem {
    let name = completion.name.to_string();
    let kind = if completion.is_function {
        CompletionItemKind::FUNCTION
    } else {
        CompletionItemKind::VARIABLE
    };
    let rank = if completion.is_local { 0 } else { 1 };
    let documentation = completion
        .documentation
        .map(|text| markdown(text.to_string()));
    CompletionItem {
        kind: Some(kind),
        detail: Some(completion.signature),
        documentation: documentation.map(Documentation::MarkupContent),
        sort_text: Some(format!("{rank}{name}")),
        text_edit: Some(TextEdit::new(word, name.clone()).into()),
        label: name,
        ..CompletionItem::default()
    }
}

pub fn code_actions(
    workspace: &mut Workspace,
    uri: &Url,
    parameters: &Parameters,
) -> Option<Vec<CodeAction>> {
    let analysis = workspace.analysis(uri)?;
    let (start, end) = root_lines(&analysis).offsets(parameters.get("/range")?);
    let root = analysis.units[analysis.program.root].file;
    let is_selected = |diagnostic: &&Diagnostic| {
        let span = diagnostic.label.span;
        span.file == root && span.start <= end && start <= span.end
    };
    let mut actions = Vec::new();
    if analysis.diagnostics.iter().any(|each| is_selected(&each)) {
        // Only a compilation tries the fixes.
        let compilation = workspace.compile(workspace.document(uri)?);
        for diagnostic in compilation.diagnostics.iter().filter(is_selected) {
            let fixes = diagnostic.fixes.iter();
            actions
                .extend(fixes.filter_map(|fix| quick_fix(workspace, &analysis, diagnostic, fix)));
        }
    }
    Some(actions)
}

fn quick_fix(
    workspace: &Workspace,
    analysis: &Analysis,
    diagnostic: &Diagnostic,
    fix: &Fix,
) -> Option<CodeAction> {
    if fix.edits.is_empty() {
        return None;
    }
    let mut changes: HashMap<_, Vec<_>> = HashMap::new();
    for edit in &fix.edits {
        let Location { uri, range } = workspace.location(edit.span, &analysis.sources)?;
        let edits = changes.entry(uri).or_default();
        edits.push(TextEdit::new(range, edit.replacement.clone()));
    }
    let solved = reports::report(workspace, &analysis.sources, diagnostic);
    Some(CodeAction {
        title: fix.advice.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![solved]),
        edit: Some(WorkspaceEdit::new(changes)),
        ..CodeAction::default()
    })
}

fn root_lines(analysis: &Analysis) -> Lines<'_> {
    Lines::of(&analysis.sources[analysis.units[analysis.program.root].file].text)
}

fn markdown(value: String) -> MarkupContent {
    MarkupContent {
        kind: MarkupKind::Markdown,
        value,
    }
}
