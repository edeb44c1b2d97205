//! Finds a path by which the generated Rust can name an item.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{CrateId, Crates, ItemId, Meaning, Namespace, RustModuleId};

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while \
    yield";

pub enum Unnameable {
    Private,
    /// No `use` brings it out of its private module.
    Unexported,
    /// The host does not depend on its crate, which has this name.
    Indirect(String),
}

/// Which re-exports a search for paths follows.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Reach {
    OwnCrate,
    Dependencies,
}

/// A name as any edition reads it.
pub fn spell(name: &str) -> String {
    if name.starts_with(char::is_lowercase) && KEYWORDS.split(' ').any(|word| word == name) {
        format!("r#{name}")
    } else {
        name.to_owned()
    }
}

impl Crates<'_> {
    pub fn path_to(&mut self, item: ItemId) -> Result<String, Unnameable> {
        if !self.is_visible(self.items[item].visibility) {
            return Err(Unnameable::Private);
        }
        let home = self.items[item].module;
        let krate = self.crate_of(item);
        let prefix = self.crate_prefix(krate);
        let own_path = prefix.as_ref().map(|prefix| {
            let names = self.module_names(home).into_iter().skip(1);
            let names = names.chain([&*self.items[item].name]);
            names.fold(prefix.clone(), |path, name| {
                format!("{path}::{}", spell(name))
            })
        });
        let lines: Vec<_> = self
            .ancestors(home)
            .filter_map(|above| self.modules[above].item)
            .collect();
        let is_open = lines
            .into_iter()
            .all(|line| self.is_visible(self.items[line].visibility));
        if let Some(path) = own_path.clone().filter(|_| is_open) {
            return Ok(path);
        }
        if let Some(path) = self.public_paths(krate, Reach::OwnCrate).get(&item) {
            return Ok(path.clone());
        }
        if krate == CrateId::host() {
            let is_assumed = self.site.imported.contains(&home) && !self.site().is_certain;
            return own_path
                .filter(|_| is_assumed)
                .ok_or(Unnameable::Unexported);
        }
        if prefix.is_some() {
            return Err(Unnameable::Unexported);
        }
        let mut others = self.crates.ids().rev();
        others
            .find_map(|other| {
                self.public_paths(other, Reach::Dependencies)
                    .get(&item)
                    .cloned()
            })
            .ok_or_else(|| Unnameable::Indirect(self.crates[krate].name.clone()))
    }

    /// The shortest for each item, and one that the docs hide only if there is no other.
    fn public_paths(&mut self, krate: CrateId, reach: Reach) -> Rc<FxHashMap<ItemId, String>> {
        if let Some(known) = self.crates[krate].public_paths.get(&reach) {
            return known.clone();
        }
        let root = self.crates[krate].root;
        let mut paths = FxHashMap::default();
        let mut seen = FxHashSet::from_iter([root]);
        let mut shown = VecDeque::from_iter(self.crate_prefix(krate).map(|prefix| (root, prefix)));
        let mut hidden = VecDeque::new();
        while let Some((module, prefix)) = shown.pop_front().or_else(|| hidden.pop_front()) {
            for name in self.names_in(module) {
                for namespace in [Namespace::Type, Namespace::Value] {
                    let path = || format!("{prefix}::{}", spell(&name));
                    match self.exported(module, &name, namespace, reach) {
                        Some(Meaning::Item(item)) => {
                            paths.entry(item).or_insert_with(path);
                        }
                        Some(Meaning::Module(inner)) if seen.insert(inner) => {
                            let queue = if self.is_hidden(inner) {
                                &mut hidden
                            } else {
                                &mut shown
                            };
                            queue.push_back((inner, path()));
                        }
                        _ => {}
                    }
                }
            }
        }
        let paths = Rc::new(paths);
        self.crates[krate].public_paths.insert(reach, paths.clone());
        paths
    }

    /// A name that two globs bring is one that rustc refuses.
    fn exported(
        &mut self,
        module: RustModuleId,
        name: &str,
        namespace: Namespace,
        reach: Reach,
    ) -> Option<Meaning> {
        let [only] = <[_; 1]>::try_from(self.enabled_bindings(module, name, namespace)).ok()?;
        match reach {
            _ if !self.is_visible(only.visibility) => None,
            Reach::OwnCrate => Some(only.meaning),
            Reach::Dependencies => self.settle(only.meaning, namespace).ok(),
        }
    }

    fn is_hidden(&self, module: RustModuleId) -> bool {
        let line = self.modules[module].item;
        line.is_some_and(|line| self.items[line].attributes.lists("doc", "hidden"))
    }
}
