//! Marks the items of the runtime that a program reaches.

use super::item::{Item, ItemId, ItemKind, Path, ROOT};
use super::resolve::Resolver;

/// For each item, whether `roots` need it.
pub fn from(roots: Vec<ItemId>, resolver: &Resolver) -> Vec<bool> {
    let items = resolver.items;
    let mut kept = vec![false; items.len()];
    let mut pending = roots;
    pending.push(ROOT);
    while !pending.is_empty() {
        while let Some(id) = pending.pop() {
            if std::mem::replace(&mut kept[id], true) {
                continue;
            }
            let item = &items[id];
            pending.push(item.parent);
            for path in item.mentions {
                pending.extend(resolver.resolve(item.parent, path).visited);
            }
        }
        let left_out = (0..items.len()).filter(|&id| !kept[id]);
        pending.extend(left_out.filter(|&id| is_used_unnamed(&items[id], &kept, resolver)));
    }
    kept
}

/// Whether the kept items may use this one although none of them names it.
fn is_used_unnamed(item: &Item, kept: &[bool], resolver: &Resolver) -> bool {
    let targets = |paths: &[Path]| -> Vec<ItemId> {
        let resolved = paths.iter().map(|path| resolver.resolve(item.parent, path));
        resolved.flat_map(|resolution| resolution.targets).collect()
    };
    match item.kind {
        ItemKind::Module | ItemKind::Definition | ItemKind::Macro => false,
        ItemKind::Trait | ItemKind::Opaque => kept[item.parent],
        ItemKind::Import(path) => kept[item.parent] && may_bring_methods(item, path, resolver),
        ItemKind::Impl { header, arguments } => {
            let header = targets(header);
            let arguments = targets(arguments);
            if header.is_empty() && arguments.is_empty() {
                return kept[item.parent];
            }
            header.iter().all(|&id| kept[id])
                && (arguments.is_empty() || arguments.iter().any(|&id| kept[id]))
        }
    }
}

fn may_bring_methods(import: &Item, path: Path, resolver: &Resolver) -> bool {
    let name = path.rsplit("::").next().unwrap_or(path);
    if name == "*" {
        return true;
    }
    // The root only passes its imports on.
    if import.parent == ROOT {
        return false;
    }
    let targets = resolver.resolve(import.parent, path).targets;
    if targets.is_empty() {
        // Of a name from `std`, only its capital tells that it may be a trait's.
        return name.starts_with(char::is_uppercase);
    }
    targets
        .iter()
        .any(|&id| matches!(resolver.items[id].kind, ItemKind::Trait))
}
