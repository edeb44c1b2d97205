//! Finds the items of the runtime that generated Rust names.
//!
//! That Rust may be far too long to parse again. So its text is searched for `implik_std::`, and
//! then for the name of each module that it imports from there. A match in a string only keeps an
//! item too many.

use rustc_hash::FxHashSet;

use super::item::{ItemId, ItemKind, ROOT};
use super::resolve::Resolver;
use super::use_tree::{self, Import};

pub fn named_by(rust: &str, resolver: &Resolver) -> Vec<ItemId> {
    let mut roots = Vec::new();
    let mut searched = FxHashSet::default();
    // Each module of the runtime, with a name that the Rust has for it.
    let mut pending = vec![(ROOT, "implik_std".to_owned())];
    while let Some((module, qualifier)) = pending.pop() {
        if !searched.insert((module, qualifier.clone())) {
            continue;
        }
        let mut imports = paths_after(&qualifier, rust);
        while let Some(Import { path, name }) = imports.pop() {
            let resolution = resolver.resolve(module, &path);
            roots.extend(resolution.visited);
            for target in resolution.targets {
                match &name {
                    _ if !resolver.is_module(target) => {}
                    Some(name) => pending.push((target, name.clone())),
                    None => imports.extend(through_glob(&path, target, rust, resolver)),
                }
            }
        }
    }
    roots
}

/// What follows each `qualifier::`. A plain path counts as an import of its last name.
fn paths_after(qualifier: &str, rust: &str) -> Vec<Import> {
    let prefix = format!("{qualifier}::");
    let mut seen = FxHashSet::default();
    let mut found = Vec::new();
    for (start, _) in rust.match_indices(&prefix) {
        let rest = &rust[start + prefix.len()..];
        let after = rest.trim_start_matches(|next: char| {
            next.is_ascii_alphanumeric() || next == '_' || next == ':'
        });
        if let Some(tree) = use_tree(rest, after) {
            found.extend(use_tree::flatten(&tree));
            continue;
        }
        let path = rest[..rest.len() - after.len()].trim_end_matches(':');
        if seen.insert(path) {
            found.push(Import {
                path: path.to_owned(),
                name: path.rsplit("::").next().map(str::to_owned),
            });
        }
    }
    found
}

/// The rest of a `use` that starts with `text` and is more than a plain path.
fn use_tree(text: &str, after_path: &str) -> Option<syn::UseTree> {
    if !after_path.starts_with(['{', '*']) && !after_path.starts_with(" as ") {
        return None;
    }
    // The tree may stand inside the braces of a larger one.
    let mut depth = 0;
    let end = text.find(|next| {
        match next {
            '{' => depth += 1,
            '}' if depth > 0 => depth -= 1,
            '}' | ',' => return depth == 0,
            ';' | '"' => return true,
            _ => {}
        }
        false
    })?;
    syn::parse_str(&text[..end]).ok()
}

/// The members of `module` that the Rust may use after a glob has imported them all.
fn through_glob(glob: &str, module: ItemId, rust: &str, resolver: &Resolver) -> Vec<Import> {
    let members = resolver.items.iter().filter(|item| item.parent == module);
    let mut imports = Vec::new();
    for item in members {
        for &name in item.names.iter().filter(|name| **name != "*") {
            if matches!(item.kind, ItemKind::Trait) || rust.contains(name) {
                imports.push(Import {
                    path: glob.replace('*', name),
                    name: Some(name.to_owned()),
                });
            }
        }
    }
    imports
}
