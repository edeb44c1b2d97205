//! The root module with every name qualified and every implicit passed.
//!
//! `explicit` rewrites the syntax tree, `supply` spells out one derivation, and `print` and
//! `notation` give the text. What holds no expression, and the comments between declarations, stay
//! as they were written.

mod explicit;
mod forms;
mod notation;
mod print;
mod supply;

use super::names::Names;
use crate::base::source::Span;
use crate::check::infer::Analysis;
use crate::front::syntax;
use crate::front::syntax::tree::{Declaration, DeclarationKind, Expression};
use explicit::{Recorded, Rewriter};

/// The program must have no errors.
pub fn elaborate(analysis: &Analysis) -> String {
    let names = Names::new(analysis);
    let recorded = Recorded::of(&names);
    let source = &*analysis.sources[names.root].text;
    let mut text = String::new();
    let mut end = 0;
    let mut margin = None;
    for declaration in &analysis.units[analysis.program.root].declarations {
        let Span { file, start, .. } = declaration.span;
        // What `derive` and `import rust` stand for has no text of its own.
        if file != names.root || start < end {
            continue;
        }
        let gap = without_separator(names.text(Span {
            file,
            start: end,
            end: start,
        }));
        let line_break = margin.get_or_insert_with(|| {
            let line = source[..start as usize]
                .rsplit('\n')
                .next()
                .unwrap_or_default();
            format!("\n{}", &line[..line.len() - line.trim_start().len()])
        });
        text.push_str(if end == 0 || gap.contains('\n') {
            gap
        } else {
            line_break
        });
        text.push_str(&rewrite(declaration, &names, &recorded, line_break));
        end = declaration.span.end;
    }
    text.extend([without_separator(&source[end as usize..]).trim_end(), "\n"]);
    with_module_line(text, &names, margin.as_deref().unwrap_or("\n"))
}

/// A qualifier that comes from the file's name must still hold in a file of another name.
fn with_module_line(mut text: String, names: &Names, line_break: &str) -> String {
    let module = &*names.analysis.program.modules[names.analysis.program.root].name;
    let is_named = || {
        syntax::parse_module(names.root, &text, &mut Vec::new())
            .name
            .is_some()
    };
    if text.contains(&format!("{module}/")) && names.is_name(module) && !is_named() {
        let start = text
            .find('\n')
            .filter(|_| text.starts_with("#!"))
            .map_or(0, |end| end + 1);
        text.insert_str(start, &format!("{}module {module}\n\n", &line_break[1..]));
    }
    text
}

/// After an indented body, a semicolon would belong to the body.
fn without_separator(gap: &str) -> &str {
    gap.trim_start_matches([' ', '\t'])
        .strip_prefix(';')
        .map_or(gap, without_separator)
}

fn rewrite(
    declaration: &Declaration,
    names: &Names,
    recorded: &Recorded,
    line_break: &str,
) -> String {
    let whole = declaration.span;
    let mut rewriter = Rewriter::new(names, recorded, declaration.span);
    let up_to = |name: Span| names.text(whole.to(name));
    let defaults: Vec<&Expression> = match &declaration.kind {
        DeclarationKind::Function(name, function) => {
            let mut function = function.clone();
            rewriter.function(&mut function);
            return up_to(name.span).to_owned()
                + &print::definition(&function).replace('\n', line_break);
        }
        DeclarationKind::Value(value) => {
            let mut body = value.value.clone();
            rewriter.expression(&mut body);
            let annotation = notation::annotation(value.annotation.as_ref());
            let body = print::body(&body);
            return format!(
                "{}{annotation} ={}",
                up_to(value.name.span),
                body.replace('\n', line_break)
            );
        }
        DeclarationKind::Data(data) => data
            .constructors
            .iter()
            .flat_map(|constructor| &constructor.fields)
            .flat_map(|field| &field.default)
            .collect(),
        DeclarationKind::Extern(function) => function
            .parameters
            .iter()
            .flat_map(|each| &each.default)
            .collect(),
        _ => Vec::new(),
    };
    let mut text = String::new();
    let mut end = whole.start;
    for default in defaults {
        let mut explicit = default.clone();
        rewriter.expression(&mut explicit);
        if explicit != *default {
            let before = names.text(Span {
                start: end,
                end: default.span.start,
                ..whole
            });
            let line = names
                .text(Span {
                    start: 0,
                    end: default.span.start,
                    ..whole
                })
                .rsplit('\n')
                .next();
            let margin: String = line
                .unwrap_or_default()
                .chars()
                .take_while(|each| each.is_whitespace())
                .collect();
            text.extend([
                before,
                &print::expression(&explicit).replace('\n', &format!("\n{margin}")),
            ]);
            end = default.span.end;
        }
    }
    text + names.text(Span {
        start: end,
        ..whole
    })
}
