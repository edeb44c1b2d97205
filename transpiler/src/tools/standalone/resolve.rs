//! Finds the items that a path names. It knows no namespaces, so it may find too many.

use rustc_hash::FxHashMap;

use super::item::{Item, ItemId, ItemKind, ROOT};

pub struct Resolver<'a> {
    pub items: &'a [Item],
    /// By module and name. Globs stand under `*`.
    named: FxHashMap<(ItemId, &'a str), Vec<ItemId>>,
    macros: FxHashMap<&'a str, Vec<ItemId>>,
}

#[derive(Default)]
pub struct Resolution {
    /// What the path names, or the type or trait whose member it names. It is empty for a path that
    /// leaves the runtime.
    pub targets: Vec<ItemId>,
    /// The targets, and the modules and imports on the way to them.
    pub visited: Vec<ItemId>,
}

impl<'a> Resolver<'a> {
    pub fn new(items: &'a [Item]) -> Self {
        let mut named: FxHashMap<_, Vec<_>> = FxHashMap::default();
        let mut macros: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (id, item) in items.iter().enumerate() {
            for &name in item.names {
                named.entry((item.parent, name)).or_default().push(id);
                if matches!(item.kind, ItemKind::Macro) {
                    macros.entry(name).or_default().push(id);
                }
            }
        }
        Self {
            items,
            named,
            macros,
        }
    }

    /// Resolves `path` as it is written in `module`. The path of a glob names its module.
    pub fn resolve(&self, module: ItemId, path: &str) -> Resolution {
        let mut search = Search {
            resolver: self,
            visited: Vec::new(),
            open_imports: Vec::new(),
        };
        let targets = search.path(module, path);
        let mut visited = search.visited;
        if let Some(macros) = self.macros.get(path) {
            visited.extend(macros);
        }
        Resolution { targets, visited }
    }

    pub fn is_module(&self, item: ItemId) -> bool {
        matches!(self.items[item].kind, ItemKind::Module)
    }

    fn named<'s>(&'s self, module: ItemId, name: &'s str) -> &'s [ItemId] {
        self.named.get(&(module, name)).map_or(&[], Vec::as_slice)
    }
}

struct Search<'a> {
    resolver: &'a Resolver<'a>,
    visited: Vec<ItemId>,
    /// Those being followed. Globs may form a cycle.
    open_imports: Vec<ItemId>,
}

impl Search<'_> {
    fn path(&mut self, module: ItemId, path: &str) -> Vec<ItemId> {
        let mut targets = vec![module];
        for segment in path.split("::") {
            for target in std::mem::take(&mut targets) {
                match segment {
                    _ if !self.resolver.is_module(target) => targets.push(target),
                    "self" | "*" => targets.push(target),
                    "super" => targets.push(self.resolver.items[target].parent),
                    "crate" => targets.push(ROOT),
                    name => targets.extend(self.member(target, name)),
                }
            }
        }
        targets
    }

    fn member(&mut self, module: ItemId, name: &str) -> Vec<ItemId> {
        let resolver = self.resolver;
        let mut targets = Vec::new();
        for &id in resolver.named(module, name) {
            self.visited.push(id);
            match resolver.items[id].kind {
                ItemKind::Import(path) => targets.extend(self.import(id, path)),
                _ => targets.push(id),
            }
        }
        for &glob in resolver.named(module, "*") {
            if let ItemKind::Import(path) = resolver.items[glob].kind {
                let sources = self.import(glob, path);
                if sources.iter().any(|&source| resolver.is_module(source)) {
                    targets.extend(self.import(glob, &path.replace('*', name)));
                }
            }
        }
        targets
    }

    fn import(&mut self, import: ItemId, path: &str) -> Vec<ItemId> {
        if self.open_imports.contains(&import) {
            return Vec::new();
        }
        self.open_imports.push(import);
        let targets = self.path(self.resolver.items[import].parent, path);
        self.open_imports.pop();
        targets
    }
}
