//! Writes the kept items of the runtime as one module.

use super::item::{Item, ItemId, ItemKind, ROOT};

/// More would make a long line.
const IMPORTS_IN_A_LINE: usize = 6;

pub fn runtime(items: &[Item], kept: &[bool]) -> String {
    let mut text = String::from("#[allow(dead_code, unused_imports, unused_macros)]\n");
    write_module(ROOT, "implik_std", items, kept, &mut text);
    text
}

fn write_module(module: ItemId, name: &str, items: &[Item], kept: &[bool], text: &mut String) {
    let header = items[module].text;
    text.push_str(&format!("{header}{name} {{\n"));
    let members = (module + 1..items.len()).filter(|&id| kept[id] && items[id].parent == module);
    let imports: Vec<_> = members
        .clone()
        .filter_map(|id| Leaf::of(&items[id]))
        .collect();
    write_imports(&imports, text);
    let mut is_first = imports.is_empty();
    for id in members {
        let item = &items[id];
        if matches!(item.kind, ItemKind::Import(_)) {
            continue;
        }
        if !is_first {
            text.push('\n');
        }
        is_first = false;
        match item.kind {
            ItemKind::Module => write_module(id, item.names[0], items, kept, text),
            _ => text.push_str(item.text),
        }
    }
    let indentation = &header[..header.len() - header.trim_start().len()];
    text.push_str(&format!("{indentation}}}\n"));
}

/// `pub use std::io::Write as _` is the start `pub use std::io::` and the entry `Write as _`.
struct Leaf {
    start: String,
    entry: String,
}

impl Leaf {
    fn of(item: &Item) -> Option<Self> {
        let ItemKind::Import(path) = item.kind else {
            return None;
        };
        let (prefix, last) = path.split_at(path.rfind(':').map_or(0, |colon| colon + 1));
        let entry = match item.names {
            [name] if *name != last => format!("{last} as {name}"),
            _ => last.to_owned(),
        };
        Some(Self {
            start: format!("{}{prefix}", item.text),
            entry,
        })
    }
}

fn write_imports(imports: &[Leaf], text: &mut String) {
    let runs = imports.chunk_by(|one, next| one.start == next.start);
    for line in runs.flat_map(|run| run.chunks(IMPORTS_IN_A_LINE)) {
        let start = &line[0].start;
        let entries: Vec<_> = line.iter().map(|leaf| leaf.entry.as_str()).collect();
        text.push_str(&match entries[..] {
            [entry] => format!("{start}{entry};\n"),
            _ => format!("{start}{{{}}};\n", entries.join(", ")),
        });
    }
}
