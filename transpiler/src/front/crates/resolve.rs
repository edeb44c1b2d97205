//! What a name means in a module. Items and named `use` lines hide what globs bring.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{CrateId, Crates, ItemId, ItemKind, RustModuleId, Visibility};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Namespace {
    Type,
    /// Without the constructors of structs and enums, which count as types.
    Value,
    Macro,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Module(RustModuleId),
    Item(ItemId),
    /// Of this enum.
    Variant(ItemId),
    Outside(Outside),
}

/// A path that leaves its crate, or a name of Rust's prelude. Following it may need Cargo.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outside {
    pub from: CrateId,
    pub path: Vec<String>,
}

/// A meaning that a module gives to a name.
#[derive(Clone, Debug)]
pub struct Binding {
    pub meaning: Meaning,
    pub visibility: Visibility,
    /// The `use` that makes it, unless the module declares it.
    pub line: Option<ItemId>,
    pub disabled: Option<Rc<str>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Enabled,
    /// Also what a `cfg` keeps out of the build.
    Any,
}

#[derive(Clone, Copy)]
pub struct Query {
    namespace: Namespace,
    presence: Presence,
}

/// What one search has found in each module that it has come to.
type Visited = FxHashMap<RustModuleId, Vec<Binding>>;

impl Outside {
    pub fn named(from: CrateId, name: &str) -> Meaning {
        let path = vec![name.to_owned()];
        Meaning::Outside(Outside { from, path })
    }
}

impl Binding {
    pub(super) fn open(meaning: Meaning) -> Self {
        Self {
            meaning,
            visibility: Visibility::Public,
            line: None,
            disabled: None,
        }
    }
}

impl Query {
    pub fn new(namespace: Namespace, presence: Presence) -> Self {
        Self {
            namespace,
            presence,
        }
    }

    pub fn for_types(self) -> Self {
        let namespace = Namespace::Type;
        Self { namespace, ..self }
    }

    pub fn admits(self, disabled: &Option<Rc<str>>) -> bool {
        disabled.is_none() || self.presence == Presence::Any
    }
}

impl Crates<'_> {
    /// Several globs may give several. Where there is none, those whose `cfg` is off.
    pub fn bindings(
        &mut self,
        module: RustModuleId,
        name: &str,
        namespace: Namespace,
    ) -> Vec<Binding> {
        let found = self.enabled_bindings(module, name, namespace);
        if !found.is_empty() {
            return found;
        }
        let query = self.begin(namespace, Presence::Any);
        self.search(module, name, query)
    }

    pub fn enabled_bindings(
        &mut self,
        module: RustModuleId,
        name: &str,
        namespace: Namespace,
    ) -> Vec<Binding> {
        let query = self.begin(namespace, Presence::Enabled);
        self.search(module, name, query)
    }

    /// Every name that may have a binding in a module.
    pub fn names_in(&mut self, module: RustModuleId) -> BTreeSet<String> {
        let query = self.begin(Namespace::Type, Presence::Any);
        let mut names = BTreeSet::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![module];
        while let Some(current) = pending.pop() {
            if !seen.insert(current) {
                continue;
            }
            self.read(current);
            let inside = &self.modules[current];
            names.extend(inside.declared.keys().chain(inside.uses.keys()).cloned());
            if inside.parent.is_none() {
                names.extend(self.crates[inside.krate].exported_macros.keys().cloned());
            }
            for line in inside.globs.clone() {
                match self.glob_source(&line, query) {
                    Some(Meaning::Module(source)) => pending.push(source),
                    Some(Meaning::Item(source)) => {
                        names.extend(self.variants(source).iter().map(|each| each.name.clone()));
                    }
                    _ => {}
                }
            }
        }
        names.remove("_");
        names
    }

    pub fn is_visible_in(&self, visibility: Visibility, module: RustModuleId) -> bool {
        match visibility {
            Visibility::Public => true,
            Visibility::Within(scope) => self.ancestors(module).any(|above| above == scope),
        }
    }

    /// Whether an item or a named `use` has this name.
    pub fn binds(&mut self, module: RustModuleId, name: &str) -> bool {
        self.read(module);
        let inside = &self.modules[module];
        inside.declared.contains_key(name) || inside.uses.contains_key(name)
    }

    pub(super) fn search(
        &mut self,
        module: RustModuleId,
        name: &str,
        query: Query,
    ) -> Vec<Binding> {
        self.search_once(module, name, query, &mut Visited::default())
    }

    fn search_once(
        &mut self,
        module: RustModuleId,
        name: &str,
        query: Query,
        visited: &mut Visited,
    ) -> Vec<Binding> {
        self.read(module);
        if let Some(own) = self
            .declared(module, name, query)
            .or_else(|| self.imported(module, name, query))
        {
            return vec![own];
        }
        if let Some(known) = visited.get(&module) {
            return known.clone();
        }
        visited.insert(module, Vec::new());
        let mut found: Vec<Binding> = Vec::new();
        for line in self.modules[module].globs.clone() {
            let brought = match self.glob_source(&line, query) {
                Some(Meaning::Module(source)) => self.search_once(source, name, query, visited),
                Some(Meaning::Item(source)) => Vec::from_iter(self.variant(source, name, query)),
                _ => continue,
            };
            for inner in brought {
                if !self.is_visible_in(inner.visibility, module) {
                    continue;
                }
                let binding = self.through(&line, inner);
                match found
                    .iter_mut()
                    .find(|known| known.meaning == binding.meaning)
                {
                    Some(known) if binding.visibility == Visibility::Public => *known = binding,
                    Some(_) => {}
                    None => found.push(binding),
                }
            }
        }
        if found.is_empty()
            && let Some(outer) = self.around_block(module)
        {
            found = self.search_once(outer, name, query, visited);
        }
        visited.insert(module, found.clone());
        found
    }

    fn declared(&mut self, module: RustModuleId, name: &str, query: Query) -> Option<Binding> {
        let candidates = self.modules[module]
            .declared
            .get(name)
            .into_iter()
            .flatten();
        let mut found = candidates.copied().find(|id| {
            let item = &self.items[*id];
            namespace_of(item.kind) == query.namespace && query.admits(&item.disabled)
        });
        if query.namespace == Namespace::Macro && self.modules[module].parent.is_none() {
            found = found.or_else(|| self.exported_macro(self.modules[module].krate, name));
        }
        found.map(|id| Binding {
            meaning: self.meaning_of(id),
            visibility: self.items[id].visibility,
            line: None,
            disabled: self.items[id].disabled.clone(),
        })
    }

    pub(super) fn variant(&mut self, owner: ItemId, name: &str, query: Query) -> Option<Binding> {
        if self.items[owner].kind != ItemKind::Enum || query.namespace != Namespace::Type {
            return None;
        }
        let variants = self.variants(owner);
        let found = variants
            .iter()
            .find(|each| each.name == name && query.admits(&each.disabled));
        found.map(|_| Binding::open(Meaning::Variant(owner)))
    }

    pub(super) fn meaning_of(&self, id: ItemId) -> Meaning {
        let item = &self.items[id];
        if item.kind != ItemKind::ExternCrate {
            return item.contents.map_or(Meaning::Item(id), Meaning::Module);
        }
        let krate = self.crate_of(id);
        match item.head.rest().rest().word().as_deref() {
            Some("self") | None => Meaning::Module(self.crates[krate].root),
            Some(name) => Outside::named(krate, name),
        }
    }
}

fn namespace_of(kind: ItemKind) -> Namespace {
    match kind {
        ItemKind::Function | ItemKind::Constant | ItemKind::Static => Namespace::Value,
        ItemKind::MacroRules => Namespace::Macro,
        _ => Namespace::Type,
    }
}
