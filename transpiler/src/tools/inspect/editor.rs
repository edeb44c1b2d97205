//! What an editor shows at an offset in the root module.

use super::explain;
use super::names::Names;
use crate::base::module::Origin;
use crate::base::name::base_name;
use crate::base::source::Span;
use crate::check::infer::{Analysis, Form, ResolutionId, Use};
use crate::check::resolve::Target;
use crate::check::typed::ConstructorId;

const LONGEST_HINT: usize = 60;
const MOST_HOVER_LINES: usize = 40;

/// What is written at an offset.
enum Found<'a> {
    Use(&'a Use),
    Constructor(ConstructorId),
    Binder(Target),
}

/// An offset just past a name is still at it.
fn find<'a>(names: &Names<'a>, offset: u32) -> Option<(Span, Found<'a>)> {
    let program = &names.analysis.program;
    let insight = &names.analysis.insight;
    let uses = names
        .uses()
        .filter(|each| is_written(names, each) || is_behind_form(names, each))
        .map(|each| (each.span, Found::Use(each)));
    let constructors = insight
        .constructors
        .iter()
        .map(|(span, id)| (*span, Found::Constructor(*id)));
    let definitions = program
        .definitions
        .iter()
        .map(|(id, each)| (each.span, Found::Binder(Target::Definition(id))));
    let locals = program
        .locals
        .iter()
        .map(|(id, each)| (each.span, Found::Binder(Target::Local(id))));
    let is_there =
        |span: &Span| span.file == names.root && (span.start..=span.end).contains(&offset);
    let all = uses.chain(constructors).chain(definitions).chain(locals);
    all.filter(|(span, _)| is_there(span))
        .min_by_key(|(span, _)| (span.end == offset, span.end - span.start))
}

/// Not so for the `set` behind `:=`, or for an expression whose implicits were supplied.
fn is_written(names: &Names, found: &Use) -> bool {
    let text = names.text(found.span);
    let name = &names.resolution(found.resolution).parameter;
    text.starts_with('[') && &**name == "index" || text.contains(name.trim_matches(['(', ')']))
}

/// The `next` of a `for`, the `show` of a hole, and `set-index`.
fn is_behind_form(names: &Names, found: &Use) -> bool {
    let text = names.text(found.span);
    match &*names.resolution(found.resolution).parameter {
        "next" => text == "for",
        "show" => text.starts_with('{'),
        "set-index" => text.trim() == ":=",
        _ => false,
    }
}

pub fn definition(analysis: &Analysis, offset: u32) -> Option<Span> {
    let names = Names::new(analysis);
    match find(&names, offset)?.1 {
        Found::Use(found) => names.span(names.resolution(found.resolution).winner?),
        Found::Binder(target) => names.span(target),
        Found::Constructor(id) => Some(analysis.program.data[id.data].constructors[id.index].span),
    }
    .filter(|span| span.start < span.end)
}

/// In Markdown, with the span that it is about.
pub fn hover(analysis: &Analysis, offset: u32) -> Option<(Span, String)> {
    let names = Names::new(analysis);
    let mut parts = Vec::new();
    let (span, found) = find(&names, offset)?;
    let signature =
        |name: String, ty| format!("```koka\n{name} : {}\n```", names.printer().brief(ty));
    match found {
        Found::Use(found) => {
            let resolution = names.resolution(found.resolution);
            if let Some(winner) = resolution.winner {
                parts.push(signature(
                    names.name(winner),
                    names.declared_type(winner).unwrap_or(resolution.instance),
                ));
                if let Some(text) = names.documentation(winner) {
                    parts.push(text.to_owned());
                }
            }
            if !resolution.premises.is_empty() || resolution.error.is_some() {
                let folder = analysis.sources[names.root].path.with_file_name("");
                let tree =
                    explain::tree(&names, found).replace(&format!(" ({}", folder.display()), " (");
                let mut lines: Vec<_> = tree.lines().take(MOST_HOVER_LINES).collect();
                if tree.lines().count() > MOST_HOVER_LINES {
                    lines.push("...");
                }
                parts.push(format!("```text\n{}\n```", lines.join("\n")));
            }
        }
        Found::Binder(target) => {
            parts.push(signature(names.name(target), names.declared_type(target)?));
            if let Some(text) = names.documentation(target) {
                parts.push(text.to_owned());
            }
        }
        Found::Constructor(id) => {
            let data = &analysis.program.data[id.data];
            let mut printer = names.printer();
            let constructor = &data.constructors[id.index];
            let fields = constructor.fields.iter().map(|field| match &field.name {
                Some(name) => format!("{name} : {}", printer.brief(field.ty)),
                None => printer.brief(field.ty),
            });
            let fields = fields
                .reduce(|all, next| all + ", " + &next)
                .map(|all| format!("( {all} )"));
            parts.push(format!(
                "```koka\ntype {}\n  {}{}\n```",
                data.name,
                constructor.name,
                fields.unwrap_or_default()
            ));
            if let Some(text) = &constructor.documentation {
                parts.push(text.to_string());
            }
        }
    }
    (!parts.is_empty()).then(|| (span, parts.join("\n\n")))
}

/// The qualifiers and implicit arguments that were inferred between two offsets, each with its own
/// offset.
pub fn hints(analysis: &Analysis, start: u32, end: u32) -> Vec<(u32, String)> {
    let names = Names::new(analysis);
    let mut hints = Vec::new();
    for found in names.uses().filter(|each| {
        each.whole.end >= start && each.span.start <= end && is_written(&names, each)
    }) {
        if let Some(qualifier) = qualifier(&names, found) {
            hints.push((found.span.start, qualifier));
        }
        if let Some(arguments) = implicit_arguments(&names, found) {
            hints.push(arguments);
        }
    }
    hints.retain(|(offset, _)| (start..=end).contains(offset));
    hints.sort_by_key(|(offset, _)| *offset);
    hints
}

fn qualifier(names: &Names, found: &Use) -> Option<String> {
    let program = &names.analysis.program;
    let resolution = names.resolution(found.resolution);
    let written = &*resolution.parameter;
    let winner = resolution.winner?;
    let is_worth_showing = match winner {
        Target::Definition(id) => {
            // An `int/` before every `+` would bury the rest.
            let is_library =
                program.modules[program.definitions[id].module].origin == Origin::Library;
            let is_operator =
                base_name(written).starts_with('(') || names.text(found.span).starts_with('[');
            names.meanings(written) > 1
                && !(is_library && is_operator && names.passed(resolution).is_empty())
        }
        _ => !names.text(found.span).starts_with('?'),
    };
    let name = names.name(winner);
    name.strip_suffix(written)
        .filter(|qualifier| is_worth_showing && !qualifier.is_empty())
        .map(str::to_owned)
}

fn implicit_arguments(names: &Names, found: &Use) -> Option<(u32, String)> {
    let resolution = names.resolution(found.resolution);
    let arguments = names.passed(resolution).into_iter().map(|(parameter, id)| {
        let mut argument = format!("?{parameter} = ");
        let end = argument.len() + LONGEST_HINT;
        chain(names, id, &mut argument, end);
        argument
    });
    let arguments = arguments.reduce(|all, next| all + ", " + &next)?;
    let after_name = names.text(Span {
        start: found.span.end,
        ..found.whole
    });
    match after_name
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .filter(|rest| is_balanced(rest))
    {
        Some(written) if resolution.form == Form::Call => {
            let separator = if written.trim().is_empty() || written.trim_end().ends_with(',') {
                ""
            } else {
                ", "
            };
            Some((found.whole.end - 1, format!("{separator}{arguments}")))
        }
        _ => Some((found.span.end, format!("({arguments})"))),
    }
}

fn is_balanced(text: &str) -> bool {
    let step = |depth: usize, character| {
        (depth + usize::from(character == '(')).checked_sub(usize::from(character == ')'))
    };
    text.chars().try_fold(0, step) == Some(0)
}

/// Appends a derivation in short, as in `list/show(int/show)`.
fn chain(names: &Names, id: ResolutionId, text: &mut String, end: usize) {
    let resolution = names.resolution(id);
    let Some(winner) = resolution.winner.filter(|_| text.len() < end) else {
        return text.push('…');
    };
    text.push_str(&names.name(winner));
    let passed = names.passed(resolution);
    for (index, (_, premise)) in passed.iter().enumerate() {
        text.push_str(if index == 0 { "(" } else { ", " });
        chain(names, *premise, text, end);
    }
    if !passed.is_empty() {
        text.push(')');
    }
}
