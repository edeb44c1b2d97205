//! Reads and writes `use` declarations with at most one pair of braces.

use super::words::first_word;
use crate::base::sort::SortOn;

pub struct Import<'a> {
    /// What comes before the braces, or before the last name.
    pub prefix: &'a str,
    /// The rest, as written: `List`, `self`, `list::map` or `Write as _`.
    pub entry: &'a str,
    /// The name that it binds.
    pub alias: &'a str,
}

impl<'a> Import<'a> {
    pub fn of(prefix: &'a str, entry: &'a str) -> Self {
        let last = |path: &'a str| path.rsplit([':', ' ']).next().unwrap_or(path);
        Self {
            prefix,
            entry,
            alias: last(if entry == "self" { prefix } else { entry }),
        }
    }
}

/// The imports of `a::b::{c, d}` or `a::b`.
pub fn parse(tree: &str) -> Vec<Import<'_>> {
    let (prefix, entries) = tree
        .split_once("::{")
        .or_else(|| tree.rsplit_once("::"))
        .unwrap_or((tree, ""));
    group(prefix, entries).collect()
}

fn group<'a>(prefix: &'a str, entries: &'a str) -> impl Iterator<Item = Import<'a>> {
    let entries = entries
        .split(['}', ';'])
        .next()
        .unwrap_or_default()
        .split(',')
        .map(str::trim);
    entries
        .filter(|entry| !entry.is_empty())
        .map(move |entry| Import::of(prefix, entry))
}

/// What generated Rust names after `implik_std::`, in a `use` or in a path.
pub fn from_runtime(rust: &str) -> Vec<Import<'_>> {
    const PREFIX: &str = "implik_std::";
    let mut imports = Vec::new();
    for rest in rust
        .match_indices(PREFIX)
        .map(|(start, _)| &rust[start + PREFIX.len()..])
    {
        let name = first_word(rest);
        let after = &rest[name.len()..];
        if let Some(entries) = rest.strip_prefix('{') {
            imports.extend(group("", entries));
        } else if rest.starts_with('*') || after.starts_with(" as ") {
            imports.extend(group("", rest).take(1));
        } else {
            imports.push(Import::of("", name));
        }
    }
    imports.sort_on(|import| import.entry);
    imports.dedup_by_key(|import| import.entry);
    imports
}

/// One declaration for imports that share their prefix.
pub fn declaration(imports: &[Import]) -> Option<String> {
    let entries: Vec<_> = imports.iter().map(|import| import.entry).collect();
    let prefix = imports.first()?.prefix;
    Some(match entries[..] {
        ["self"] => format!("use {prefix};"),
        [entry] => format!("use {prefix}::{entry};"),
        _ => format!("use {prefix}::{{{}}};", entries.join(", ")),
    })
}
