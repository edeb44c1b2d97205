//! What could be written at a cursor, in text that may not parse yet.

use std::path::Path;

use super::names::Names;
use crate::base::name::base_name;
use crate::base::source::Loader;
use crate::check::infer::Detail;
use crate::check::resolve::Target;
use crate::check::types::Type;
use crate::driver::{self, Options, Root};

pub struct Completion {
    pub name: String,
    /// The qualified name and its type.
    pub signature: String,
    pub documentation: Option<String>,
    pub is_function: bool,
    pub is_local: bool,
}

/// The offset where the name being typed starts, and its completions. After a dot, those that take
/// the receiver.
pub fn completions(
    path: &Path,
    text: &str,
    cursor: u32,
    loader: &mut dyn Loader,
    options: &Options,
) -> (u32, Vec<Completion>) {
    let (before, after) = text.split_at(text.floor_char_boundary(cursor as usize));
    let is_in_name = |character: char| character.is_alphanumeric() || "_-'".contains(character);
    let before = before.trim_end_matches(is_in_name);
    let after = after.trim_start_matches(is_in_name);
    let (line_end, rest) = after.split_at(after.find('\n').unwrap_or(after.len()));
    let line = [before.rsplit('\n').next().unwrap_or_default(), line_end].concat();
    let options = Options {
        detail: Detail::Winners,
        cursor: Some(before.len() as u32 + 1),
        ..options.clone()
    };
    // What is typed so far may be nothing, or a keyword, and the rest of its construct may be yet
    // to come.
    let closers = missing_closers(&line, text.matches('{').count() > text.matches('}').count());
    let mut endings = vec![String::new()];
    endings
        .extend(["", " then ()", " -> ()", " { _ -> () }"].map(|rest| format!("{closers}{rest}")));
    endings.push(format!(" then (){closers}"));
    endings.dedup();
    let found = endings.iter().find_map(|ending| {
        let mended = format!("{before}being-typed{line_end}{ending}{rest}");
        let analysis = driver::analyse(
            Root {
                path,
                bytes: mended.as_bytes(),
            },
            loader,
            &options,
        );
        let names = Names::new(&analysis);
        let found: Vec<_> = analysis
            .insight
            .completions
            .iter()
            .filter_map(|target| describe(&names, *target))
            .collect();
        Some(found).filter(|found| !found.is_empty())
    });
    (before.len() as u32, found.unwrap_or_default())
}

/// A brace is often closed on a later line, so it counts only if the text lacks one.
fn missing_closers(line: &str, lacks_brace: bool) -> String {
    let mut open = Vec::new();
    for character in line.split('"').step_by(2).flat_map(str::chars) {
        match character {
            '(' => open.push(')'),
            '[' => open.push(']'),
            '{' if lacks_brace => open.push('}'),
            '}' if !lacks_brace => {}
            ')' | ']' | '}' => {
                open.pop();
            }
            _ => {}
        }
    }
    open.into_iter().rev().collect()
}

fn describe(names: &Names, target: Target) -> Option<Completion> {
    let full = names.name(target);
    let ty = names.declared_type(target)?;
    let name = base_name(full.trim_start_matches('?'));
    (!name.starts_with('(')).then(|| Completion {
        name: name.to_owned(),
        signature: format!("{full} : {}", names.printer().brief(ty)),
        documentation: names.documentation(target).map(str::to_owned),
        is_function: matches!(
            names.analysis.program.types[ty],
            Type::Function(_) | Type::Forall(..)
        ),
        is_local: matches!(target, Target::Local(_)),
    })
}
