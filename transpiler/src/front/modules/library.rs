//! Indexes a library module without parsing it: each declaration starts in column 0 with its
//! keywords and its name.

use std::ops::Range;

use implik_std::prelude::MODULES;

use crate::base::name::ends_with_name;

/// In a module, what follows this line yields to all other names.
const YIELDING: &str = "\n// What follows yields.";

pub struct Heading<'a> {
    pub is_public: bool,
    /// It declares a function or a value.
    pub is_definition: bool,
    pub name: &'a str,
    pub name_start: usize,
    pub whole: Range<usize>,
}

pub fn text_of(module: &str) -> Option<&'static str> {
    MODULES
        .iter()
        .find(|(name, _)| *name == module)
        .map(|(_, text)| *text)
}

pub fn names() -> impl Iterator<Item = &'static str> {
    MODULES.iter().map(|(name, _)| *name)
}

/// Whether the first release had it. A program's own file of the same name hides any later one.
pub fn is_established(module: &str) -> bool {
    const CORE: &str = "bool char console debug either exn int list maybe order show sslice \
        string tuple types vector";
    const OTHERS: &str = "core data/map data/set num/float64 num/int32 num/int64 os/env os/file \
        os/path os/readline";
    let is_among = |prefix, names: &str| {
        let name = module.strip_prefix(prefix);
        names.split(' ').any(|each| Some(each) == name)
    };
    is_among("std/core/", CORE) || is_among("std/", OTHERS)
}

pub fn is_prelude(module: &str) -> bool {
    match module {
        "std/core" | "std/num/float64" => true,
        "std/core/undiv" => false,
        _ => module.starts_with("std/core/"),
    }
}

/// Where the declarations that yield start.
pub fn yielding_start(text: &str) -> Option<u32> {
    text.find(YIELDING).map(|start| start as u32 + 1)
}

pub fn declaring(name: &str) -> Vec<&'static str> {
    let declares = |text| {
        scan(text)
            .iter()
            .any(|heading| ends_with_name(heading.name, name))
    };
    MODULES
        .iter()
        .filter(|(module, text)| !is_prelude(module) && declares(text))
        .map(|(module, _)| *module)
        .collect()
}

pub fn scan(text: &str) -> Vec<Heading<'_>> {
    let mut headings: Vec<Heading> = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        let end = start + line.len();
        match (line.as_bytes()[0], headings.last_mut()) {
            (b'a'..=b'z', _) => headings.push(heading(line, start..end)),
            (b' ', Some(last)) => last.whole.end = end,
            _ => {}
        }
        start = end;
    }
    headings
}

fn heading(line: &str, whole: Range<usize>) -> Heading<'_> {
    let mut rest = line;
    let mut is_definition = false;
    while let Some((word, after)) = rest.split_once(' ') {
        match word {
            "fun" | "val" | "extern" => is_definition = true,
            "type" | "struct" | "alias" => is_definition = false,
            "pub" | "abstract" => {}
            _ => break,
        }
        rest = after;
    }
    let end = rest.find(['(', '<', ' ', '\n']).unwrap_or(rest.len());
    let is_operator = end == 0 || rest[..end].ends_with('/');
    let end = if is_operator {
        rest.find(')').map_or(end, |close| close + 1)
    } else {
        end
    };
    let name_start = whole.end - rest.len();
    Heading {
        is_public: line.starts_with("pub "),
        is_definition,
        name: &rest[..end],
        name_start,
        whole,
    }
}
