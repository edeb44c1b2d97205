//! Coherence on real programs: each accepted case is rewritten, and every name must keep its
//! meaning.

use std::fs;
use std::path::{Path, PathBuf};

use crate::check::infer::{Analysis, ResolutionId};
use crate::check::resolve::Target;
use crate::check::typed::{Body, TypePrinter};
use crate::check::types::{FunctionType, Type};
use crate::front::syntax::tree::{DeclarationKind, Expression, Function};

use super::compiler;

fn accepted_cases() -> Vec<(PathBuf, String)> {
    let entries = |folder: &Path| {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect::<Vec<_>>()
    };
    let folders = entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"));
    let outputs = folders
        .iter()
        .flat_map(|folder| entries(folder))
        .filter(|path| path.extension().is_some_and(|each| each == "out"));
    let cases = outputs
        .map(|path| path.with_extension("kk"))
        .filter_map(|path| Some((path.clone(), fs::read_to_string(path).ok()?)));
    cases
        .filter(|(_, text)| !text.contains("import rust"))
        .collect()
}

fn analysis(path: &Path, text: &str) -> Analysis {
    let analysis = compiler::analysis(path, text, |path| fs::read(path));
    let error = analysis
        .diagnostics
        .iter()
        .find(|each| !each.code.is_warning());
    assert!(error.is_none(), "{}: {error:?}\n{text}", path.display());
    analysis
}

/// Where constructors share a name, only the later `is-name` is qualified, so a test goes by what
/// it tests.
fn label(analysis: &Analysis, target: Target) -> String {
    if let Target::Definition(id) = target
        && let Body::Test(constructor) = &analysis.program.definitions[id].body
    {
        let data = &analysis.program.data[constructor.data];
        return format!("test {} of {}", constructor.index, data.name);
    }
    compiler::name(analysis, target)
}

/// The derivation of every use, in no particular order.
fn meanings(analysis: &Analysis) -> Vec<String> {
    fn derivation(analysis: &Analysis, id: ResolutionId) -> String {
        let resolution = &analysis.insight.resolutions[id];
        let premises: Vec<_> = resolution
            .premises
            .iter()
            .map(|(_, premise)| derivation(analysis, *premise))
            .collect();
        let module = match resolution.winner {
            Some(Target::Definition(id)) => {
                &*analysis.program.modules[analysis.program.definitions[id].module].name
            }
            _ => "",
        };
        let name = label(analysis, resolution.winner.unwrap());
        format!("{module}/{name}({})", premises.join(", "))
    }
    let mut all: Vec<_> = analysis
        .insight
        .uses
        .iter()
        .map(|each| derivation(analysis, each.resolution))
        .collect();
    all.sort();
    all
}

#[test]
fn reversing_the_declarations_of_a_program_changes_no_meaning() {
    for (path, text) in accepted_cases() {
        let original = analysis(&path, &text);
        let spans = original.units[original.program.root]
            .declarations
            .iter()
            .map(|declaration| declaration.span);
        let mut parts: Vec<_> = spans
            .map(|span| text[span.start as usize..span.end as usize].trim_end())
            .collect();
        parts.reverse();
        parts.sort_by_key(|part| !part.starts_with("import") && !part.starts_with("pub import"));
        assert_eq!(
            meanings(&original),
            meanings(&analysis(&path, &parts.join("\n\n"))),
            "{}",
            path.display()
        );
    }
}

#[test]
fn writing_out_the_inferred_signatures_of_a_program_changes_no_meaning() {
    let mut written = 0;
    for (path, text) in accepted_cases() {
        let original = analysis(&path, &text);
        let program = &original.program;
        let mut rewritten = text.clone();
        for declaration in original.units[program.root].declarations.iter().rev() {
            let DeclarationKind::Function(name, syntax) = &declaration.kind else {
                continue;
            };
            let definition = program
                .definitions
                .values()
                .find(|each| each.span == name.span)
                .unwrap();
            let Type::Function(ty) = &program.types[definition.ty] else {
                continue;
            };
            for (at, addition) in annotations(
                syntax,
                ty,
                name.span.end,
                &text,
                TypePrinter::new(&program.types, &program.data),
            ) {
                rewritten.insert_str(at, &addition);
                written += 1;
            }
        }
        assert_eq!(
            meanings(&original),
            meanings(&analysis(&path, &rewritten)),
            "{}",
            path.display()
        );
    }
    assert!(written > 100, "only {written} annotations were added");
}

/// What a function's signature leaves out, last first, each with its offset.
fn annotations(
    syntax: &Function,
    ty: &FunctionType,
    name_end: u32,
    text: &str,
    mut printer: TypePrinter,
) -> Vec<(usize, String)> {
    let mut additions = Vec::new();
    for (parameter, known) in syntax
        .parameters
        .iter()
        .zip(&ty.parameters)
        .filter(|(each, _)| each.annotation.is_none())
    {
        let before_default =
            |default: &Expression| text[..default.span.start as usize].rfind('=').unwrap();
        additions.push((
            parameter
                .default
                .as_ref()
                .map_or(parameter.span.end as usize, before_default),
            format!(" : {} ", printer.print(known.ty)),
        ));
    }
    if syntax.result.is_none() {
        let last = syntax
            .parameters
            .last()
            .map_or(name_end, |parameter| parameter.span.end) as usize;
        let end = last + text[last..].find(')').unwrap() + 1;
        let is_set_off = text[end..]
            .trim_start_matches(' ')
            .starts_with(['\n', '{', '=', '/']);
        additions.push((
            end,
            format!(
                " : {}{}",
                printer.outcome(ty),
                if is_set_off { "" } else { " =" }
            ),
        ));
    }
    additions.reverse();
    additions
}
