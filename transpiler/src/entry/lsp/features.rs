//! The answers to requests about one document. None stands for the protocol's `null`.

use serde_json::{Map, Value, json};

use super::places::Lines;
use super::reports;
use super::workspace::Workspace;
use crate::check::infer::Analysis;
use crate::diagnostics::{Diagnostic, Fix};
use crate::tools::inspect::{self, Completion};

fn root_lines(analysis: &Analysis) -> Lines<'_> {
    Lines::of(&analysis.sources[analysis.units[analysis.program.root].file].text)
}

pub fn hover(workspace: &mut Workspace, uri: &str, parameters: &Value) -> Option<Value> {
    let analysis = workspace.analysis(uri)?;
    let lines = root_lines(&analysis);
    let (span, text) = inspect::hover(&analysis, lines.offset(&parameters["position"])?)?;
    Some(json!({ "range": lines.range(span), "contents": { "kind": "markdown", "value": text } }))
}

pub fn definition(workspace: &mut Workspace, uri: &str, parameters: &Value) -> Option<Value> {
    let analysis = workspace.analysis(uri)?;
    let span = inspect::definition(
        &analysis,
        root_lines(&analysis).offset(&parameters["position"])?,
    )?;
    let source = &analysis.sources[span.file];
    Some(json!({ "uri": workspace.uri_of(source)?, "range": Lines::of(&source.text).range(span) }))
}

pub fn inlay_hints(workspace: &mut Workspace, uri: &str, parameters: &Value) -> Option<Value> {
    let analysis = workspace.analysis(uri)?;
    let lines = root_lines(&analysis);
    let (start, end) = lines.offsets(&parameters["range"]).unwrap_or((0, u32::MAX));
    let hint = |(offset, label)| json!({ "position": lines.position(offset), "label": label });
    Some(
        inspect::hints(&analysis, start, end)
            .into_iter()
            .map(hint)
            .collect(),
    )
}

pub fn completion(workspace: &mut Workspace, uri: &str, parameters: &Value) -> Option<Value> {
    const FUNCTION: u8 = 3;
    const VARIABLE: u8 = 6;
    let document = workspace.document(uri)?;
    let (lines, options) = (Lines::of(&document.text), workspace.options(document));
    let cursor = lines.offset(&parameters["position"])?;
    let (start, completions) = inspect::completions(
        &document.path,
        &document.text,
        cursor,
        &mut &*workspace,
        &options,
    );
    // Editors would end the word at a hyphen.
    let range = json!({ "start": lines.position(start), "end": lines.position(cursor) });
    let item = |Completion {
                    name,
                    signature,
                    documentation,
                    is_function,
                    is_local,
                }| {
        let mut item = json!({
            "label": name,
            "kind": if is_function { FUNCTION } else { VARIABLE },
            "detail": signature,
            "sortText": format!("{}{name}", u8::from(!is_local)),
            "textEdit": { "range": range, "newText": name },
        });
        if let Some(text) = documentation {
            item["documentation"] = json!({ "kind": "markdown", "value": text });
        }
        item
    };
    Some(completions.into_iter().map(item).collect())
}

pub fn code_actions(workspace: &mut Workspace, uri: &str, parameters: &Value) -> Option<Value> {
    let analysis = workspace.analysis(uri)?;
    let (start, end) = root_lines(&analysis).offsets(&parameters["range"])?;
    let root = analysis.units[analysis.program.root].file;
    let touched = analysis.diagnostics.iter().filter(|diagnostic| {
        let span = diagnostic.label.span;
        span.file == root && span.start <= end && start <= span.end
    });
    let fixes =
        touched.flat_map(|diagnostic| diagnostic.fixes.iter().map(move |fix| (diagnostic, fix)));
    Some(
        fixes
            .filter_map(|(diagnostic, fix)| quick_fix(workspace, &analysis, diagnostic, fix))
            .collect(),
    )
}

fn quick_fix(
    workspace: &Workspace,
    analysis: &Analysis,
    diagnostic: &Diagnostic,
    fix: &Fix,
) -> Option<Value> {
    let mut changes = Map::new();
    for edit in &fix.edits {
        let source = &analysis.sources[edit.span.file];
        let edits = changes
            .entry(workspace.uri_of(source)?)
            .or_insert(json!([]))
            .as_array_mut()?;
        edits.push(json!({ "range": Lines::of(&source.text).range(edit.span), "newText": edit.replacement }));
    }
    let solved = reports::report(workspace, &analysis.sources, diagnostic);
    let action = json!({ "title": fix.advice, "kind": "quickfix", "diagnostics": [solved], "edit": { "changes": changes } });
    (!fix.edits.is_empty()).then_some(action)
}
