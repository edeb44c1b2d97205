//! Finds the `impl` blocks of a type, wherever they stand in a crate.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::paths::PathSite;
use super::resolve::Presence;
use super::{
    CrateId, CrateKind, Crates, ItemId, ItemKind, Meaning, Namespace, RustModuleId, RustPath,
    Tokens,
};
use crate::base::limits;

#[derive(Clone)]
pub struct Implementation {
    pub block: ItemId,
    pub generics: Tokens,
    /// None for an inherent `impl`.
    pub of_trait: Option<RustPath>,
    /// The same with its arguments.
    pub trait_tokens: Tokens,
    pub self_type: Tokens,
    pub where_clause: Tokens,
}

/// The blocks of one crate, with few of their paths resolved.
#[derive(Default)]
pub struct Index {
    /// By the last name in the type.
    by_name: FxHashMap<String, Vec<Implementation>>,
    /// Those whose type is named by an alias or a renaming `use`.
    by_type: FxHashMap<ItemId, Vec<Implementation>>,
    /// By the last name in the trait.
    by_trait: FxHashMap<String, Vec<Implementation>>,
    /// A macro call that could not be expanded may hold more.
    has_unexpanded: bool,
    /// The features that keep modules out of the search.
    unsearched: BTreeSet<String>,
}

impl Index {
    fn add(&mut self, block: Implementation) {
        if let Some(name) = block.trait_name() {
            let blocks = self.by_trait.entry(name.to_owned()).or_default();
            blocks.push(block.clone());
        }
        if let Some(name) = RustPath::take(&mut block.self_type.clone()).segments.pop() {
            self.by_name.entry(name).or_default().push(block);
        }
    }
}

impl Implementation {
    pub fn trait_name(&self) -> Option<&str> {
        self.of_trait.as_ref()?.segments.last().map(String::as_str)
    }
}

impl Crates<'_> {
    /// None for another item, and for a negative `impl`.
    pub fn implementation(&self, block: ItemId) -> Option<Implementation> {
        let item = Some(&self.items[block]).filter(|item| item.kind == ItemKind::Impl)?;
        let mut rest = item.after_name.clone();
        let generics = rest.generics();
        let mut self_type = rest.until_outside_angles(&["for", "where"]);
        let mut of_trait = None;
        let trait_tokens = self_type.clone();
        if self_type.peek() == "!" {
            return None;
        }
        if rest.eat("for") {
            of_trait = Some(RustPath::take(&mut self_type));
            self_type = rest.until_outside_angles(&["where"]);
        }
        Some(Implementation {
            block,
            generics,
            of_trait,
            trait_tokens,
            self_type,
            where_clause: rest,
        })
    }

    /// Those in `krate` that pass the test. They may be under a `cfg` that is off.
    pub fn implementations(
        &mut self,
        krate: CrateId,
        ty: ItemId,
        is_wanted: impl Fn(&Implementation) -> bool,
    ) -> Vec<Implementation> {
        let index = self.index_of(krate);
        let mut found = Vec::new();
        for block in index
            .by_name
            .get(&self.items[ty].name)
            .into_iter()
            .flatten()
        {
            if is_wanted(block) && self.subject(block) == Some(ty) {
                found.push(block.clone());
            }
        }
        let aliased = index.by_type.get(&ty).into_iter().flatten();
        found.extend(aliased.filter(|block| is_wanted(block)).cloned());
        found
    }

    /// Those of any trait of this name, and whether they are sure to be all that the crate has.
    pub fn implementations_of(
        &mut self,
        krate: CrateId,
        name: &str,
    ) -> (Vec<Implementation>, bool) {
        let index = self.index_of(krate);
        let blocks = index.by_trait.get(name).into_iter().flatten();
        let enabled = blocks.filter(|each| self.items[each.block].disabled.is_none());
        (enabled.cloned().collect(), !index.has_unexpanded)
    }

    /// The `impl` of a trait of this name that is part of the build.
    pub fn written_impl(&mut self, ty: ItemId, trait_name: &str) -> Option<Implementation> {
        let is_wanted = |block: &Implementation| block.trait_name() == Some(trait_name);
        let blocks = self.implementations(self.crate_of(ty), ty, is_wanted);
        blocks
            .into_iter()
            .find(|each| self.items[each.block].disabled.is_none())
    }

    /// The struct, enum or union of the same crate that a block is for, through any aliases.
    pub fn subject(&mut self, block: &Implementation) -> Option<ItemId> {
        let item = &self.items[block.block];
        let presence = if item.disabled.is_some() {
            Presence::Any
        } else {
            Presence::Enabled
        };
        let mut module = item.module;
        let mut ty = block.self_type.clone();
        for _ in 0..limits::NESTING {
            let query = self.begin(Namespace::Type, presence);
            let found = self.follow(module, &RustPath::take(&mut ty), PathSite::Code, query)?;
            let Meaning::Item(id) = found.meaning else {
                return None;
            };
            let item = &self.items[id];
            if item.kind != ItemKind::Alias {
                return Some(id);
            }
            module = item.module;
            ty = item.body.clone()?;
        }
        None
    }

    /// A method whose module is off can only say so if that module is read. Large dependencies have
    /// too many such, so there it must have been imported.
    fn searched_modules(&mut self, krate: CrateId) -> Vec<RustModuleId> {
        let root = self.crates[krate].root;
        if !matches!(self.crates[krate].kind, CrateKind::Dependency(_)) {
            return self.modules_from(vec![root], |_| true);
        }
        let mut modules = self.modules_of(krate);
        for &module in &self.site.imported {
            if self.modules[module].krate == krate && !modules.contains(&module) {
                modules.push(module);
            }
        }
        modules
    }

    pub fn unsearched_conditions(&mut self, krate: CrateId) -> BTreeSet<String> {
        self.index_of(krate).unsearched.clone()
    }

    fn index_of(&mut self, krate: CrateId) -> Rc<Index> {
        if let Some(known) = &self.crates[krate].impls {
            return known.clone();
        }
        let mut index = Index::default();
        let mut aliases = FxHashSet::default();
        let searched = self.searched_modules(krate);
        for &module in &searched {
            for &id in &self.modules[module].items {
                if let Some((inner, condition)) = self.items[id]
                    .contents
                    .zip(self.items[id].disabled.as_ref())
                    && condition.contains("feature")
                    && !condition.contains("target_")
                    && !searched.contains(&inner)
                {
                    index.unsearched.insert(format!("cfg({condition})"));
                }

                if self.items[id].kind == ItemKind::Alias {
                    aliases.insert(self.items[id].name.clone());
                } else if let Some(block) = self.implementation(id) {
                    index.add(block);
                }
                let item = &self.items[id];
                index.has_unexpanded |= item.kind == ItemKind::MacroCall
                    && item.disabled.is_none()
                    && item
                        .body
                        .iter()
                        .any(|body| body.leaves().any(|word| word == "impl"));
            }
            let lines = self.modules[module].uses.values().flatten();
            let renaming = lines.filter(|line| line.name.as_ref() != line.path.segments.last());
            aliases.extend(renaming.filter_map(|line| line.name.clone()));
        }
        for name in aliases {
            for block in index.by_name.get(&name).into_iter().flatten() {
                if let Some(ty) = self
                    .subject(block)
                    .filter(|ty| self.items[*ty].name != name)
                {
                    index.by_type.entry(ty).or_default().push(block.clone());
                }
            }
        }
        self.crates[krate].impls.insert(Rc::new(index)).clone()
    }
}
