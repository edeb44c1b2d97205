//! Top-level names of one sort, found by any ending of their full name.

use rustc_hash::FxHashMap;

use super::Units;
use crate::base::module::{ModuleId, Origin};
use crate::base::name::{Name, base_name, ends_with_name};

pub struct Namespace<T> {
    entries: Vec<Entry<T>>,
    by_base: FxHashMap<Name, Vec<usize>>,
    /// By the last qualifier and the base, or by the base alone for a name that was declared
    /// without a qualifier.
    by_ending: FxHashMap<Name, Vec<usize>>,
    /// By their base. They count only where a qualified name means nothing else.
    synonyms: FxHashMap<Name, Vec<Entry<T>>>,
}

pub struct Entry<T> {
    pub module: ModuleId,
    /// As declared.
    pub name: Name,
    pub is_public: bool,
    /// See `Unit::is_addition`. Only values tell, since nothing else overloads.
    pub is_addition: bool,
    pub item: T,
}

impl<T> Default for Namespace<T> {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            by_base: FxHashMap::default(),
            by_ending: FxHashMap::default(),
            synonyms: FxHashMap::default(),
        }
    }
}

impl<T> Namespace<T> {
    pub fn insert(&mut self, entry: Entry<T>) {
        for (index, key) in [
            (&mut self.by_base, base_name(&entry.name)),
            (&mut self.by_ending, ending(&entry.name)),
        ] {
            match index.get_mut(key) {
                Some(known) => known.push(self.entries.len()),
                None => {
                    let key = if key.len() == entry.name.len() {
                        entry.name.clone()
                    } else {
                        key.into()
                    };
                    index.insert(key, vec![self.entries.len()]);
                }
            }
        }
        self.entries.push(entry);
    }

    /// Another qualified name for an item that has an entry, such as `door/Open` for `Open`.
    pub fn insert_synonym(&mut self, entry: Entry<T>) {
        self.synonyms
            .entry(base_name(&entry.name).into())
            .or_default()
            .push(entry);
    }

    pub fn synonyms(&self, units: &Units, from: ModuleId, written: &str) -> Vec<&Entry<T>> {
        let base = base_name(written);
        let named = self
            .synonyms
            .get(base)
            .filter(|_| base.len() < written.len());
        let is_meant = |entry: &&Entry<T>| {
            entry.answers_to(&entry.name, units, from, written) && entry.is_visible(units, from)
        };
        named.into_iter().flatten().filter(is_meant).collect()
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<T>> {
        self.entries.iter()
    }

    /// What a module itself declares under exactly this name.
    pub fn declared(&self, module: ModuleId, name: &str) -> Option<&Entry<T>> {
        self.listed(&self.by_ending, ending(name))
            .find(|entry| entry.module == module && *entry.name == *name)
    }

    /// Everything of that name that the module can see.
    pub fn lookup(&self, units: &Units, from: ModuleId, written: &str) -> Vec<&Entry<T>> {
        let mut found = self.named(units, from, written);
        found.retain(|entry| entry.is_visible(units, from));
        if found.is_empty() {
            return self.synonyms(units, from, written);
        }
        found
    }

    /// Everything of that name, whether the module can see it or not.
    pub fn named(&self, units: &Units, from: ModuleId, written: &str) -> Vec<&Entry<T>> {
        let base = base_name(written);
        if base.len() == written.len() {
            return self.listed(&self.by_base, base).collect();
        }
        let mut found: Vec<_> = self.listed(&self.by_ending, base).collect();
        found.extend(self.listed(&self.by_ending, ending(written)));
        found.retain(|entry| entry.answers_to(&entry.name, units, from, written));
        let yields =
            |entry: &Entry<T>| entry.is_addition || units[from].yielding.contains(&entry.module);
        if found.iter().all(|entry| yields(entry)) {
            // `stack/show` may also mean the module's `item/show`.
            let has_additions = !found.is_empty();
            let of_module = self
                .listed(&self.by_base, base)
                .filter(|entry| entry.answers_to(base, units, from, written));
            found.extend(of_module.filter(|entry| !(has_additions && yields(entry))));
        }
        found
    }

    /// For a name that does not overload: the module's own, else those of the user's modules, else
    /// the library's.
    pub fn nearest(&self, units: &Units, from: ModuleId, written: &str) -> Vec<&Entry<T>> {
        let mut found = self.lookup(units, from, written);
        let nearest = found.iter().map(|entry| entry.distance(units, from)).min();
        found.retain(|entry| Some(entry.distance(units, from)) == nearest);
        found
    }

    fn listed<'a>(
        &'a self,
        index: &'a FxHashMap<Name, Vec<usize>>,
        key: &str,
    ) -> impl Iterator<Item = &'a Entry<T>> + use<'a, T> {
        index
            .get(key)
            .into_iter()
            .flatten()
            .map(|position| &self.entries[*position])
    }
}

impl<T> Entry<T> {
    pub fn is_visible(&self, units: &Units, from: ModuleId) -> bool {
        self.module == from
            || units[from].rust.is_some()
            || (self.is_public
                && (units[self.module].is_prelude || units[from].visible.contains(&self.module)))
    }

    /// Whether `name`, after its module's name or an alias of that, ends in `written`.
    fn answers_to(&self, name: &str, units: &Units, from: ModuleId, written: &str) -> bool {
        let mut aliases = units[from].aliases.iter();
        spells(&units[self.module].name, name, written)
            || aliases.any(|(alias, module)| *module == self.module && spells(alias, name, written))
    }

    /// A key that sorts the nearest first: the module itself, the user's, the library, the prelude,
    /// and what yields.
    fn distance(&self, units: &Units, from: ModuleId) -> (bool, bool, bool, bool) {
        let unit = &units[self.module];
        (
            units[from].yielding.contains(&self.module),
            self.module != from,
            unit.origin == Origin::Library,
            unit.is_prelude,
        )
    }
}

/// Whether the module's name, a slash and the declared name end in `written`.
fn spells(module: &str, declared: &str, written: &str) -> bool {
    let qualifier = written
        .strip_suffix(declared)
        .and_then(|rest| rest.strip_suffix('/'));
    ends_with_name(declared, written)
        || qualifier.is_some_and(|qualifier| ends_with_name(module, qualifier))
}

fn ending(name: &str) -> &str {
    let qualifier = &name[..name.len() - base_name(name).len()];
    let start = qualifier
        .trim_end_matches('/')
        .rfind('/')
        .map_or(0, |slash| slash + 1);
    &name[start..]
}
