//! Marks the runtime's items that a program reaches.

use implik_std::sources;
use rustc_hash::{FxHashMap, FxHashSet};

use super::imports::{self, Import};
use super::items::{self, Item};
use super::words::{Word, first_word, words};

pub struct Runtime {
    pub modules: Vec<Module>,
    /// Each name at the root, with the module that defines it.
    pub exports: Vec<(&'static str, &'static str)>,
    /// Kept, but not yet scanned.
    pending: Vec<Place>,
}

pub struct Module {
    pub name: &'static str,
    pub imports: Vec<&'static str>,
    pub items: Vec<Item>,
    pub is_needed: bool,
    /// The names that its kept items use without a path.
    pub mentions: FxHashSet<&'static str>,
    /// Its own items, and those that it imports.
    scope: FxHashMap<&'static str, Place>,
}

#[derive(Clone, Copy)]
struct Place {
    module: usize,
    item: usize,
}

impl Module {
    pub fn keeps(&self, name: &str) -> bool {
        self.items
            .iter()
            .any(|item| item.is_kept && item.names.contains(&name))
    }

    fn scan(module: usize, name: &'static str, text: &'static str) -> Self {
        let items::File { imports, items } = items::split(text);
        let names = items.iter().enumerate().flat_map(|(item, found)| {
            found
                .names
                .iter()
                .map(move |name| (*name, Place { module, item }))
        });
        Self {
            name,
            imports,
            scope: names.collect(),
            items,
            is_needed: false,
            mentions: FxHashSet::default(),
        }
    }
}

impl Runtime {
    pub fn scan() -> Self {
        let modules = sources::MODULES
            .iter()
            .enumerate()
            .map(|(index, (name, text))| Module::scan(index, name, text));
        let root = items::split(sources::ROOT)
            .imports
            .into_iter()
            .flat_map(imports::parse);
        let exports = root
            .map(|import| (import.alias, import.prefix.trim_start_matches("self::")))
            .collect();
        let mut runtime = Self {
            modules: modules.collect(),
            exports,
            pending: Vec::new(),
        };
        for index in 0..runtime.modules.len() {
            let imports = runtime.modules[index]
                .imports
                .iter()
                .copied()
                .flat_map(imports::parse);
            let places =
                imports.filter_map(|import| match import.prefix.strip_prefix("super")? {
                    "" => Some((import.alias, runtime.exported(import.entry)?)),
                    path => Some((
                        import.alias,
                        runtime.member(path.trim_start_matches(':'), import.entry)?,
                    )),
                });
            let places: Vec<_> = places.collect();
            runtime.modules[index].scope.extend(places);
        }
        runtime
    }

    fn module(&self, name: &str) -> Option<usize> {
        self.modules.iter().position(|module| module.name == name)
    }

    fn member(&self, module: &str, name: &str) -> Option<Place> {
        self.modules[self.module(module)?].scope.get(name).copied()
    }

    fn exported(&self, name: &str) -> Option<Place> {
        let (_, module) = self
            .exports
            .iter()
            .find(|(exported, _)| *exported == name)?;
        self.member(module, name)
    }

    /// Keeps what this import names, and for a module the members that `rust` reaches through it.
    pub fn keep_import(&mut self, import: &Import, rust: &str) {
        if import.entry == "*" {
            let mentioned: FxHashSet<_> = words(rust).map(|word| word.text).collect();
            return mentioned
                .into_iter()
                .for_each(|name| self.keep_import(&Import::of("", name), rust));
        }
        let name = first_word(import.entry);
        let Some(module) = self.module(name) else {
            return self.keep(self.exported(name));
        };
        self.modules[module].is_needed = true;
        let qualifier = format!(
            "{}::",
            if import.entry.contains("::") {
                name
            } else {
                import.alias
            }
        );
        for rest in rust
            .match_indices(&qualifier)
            .map(|(start, _)| &rust[start + qualifier.len()..])
        {
            if rest.starts_with(['*', '{']) {
                (0..self.modules[module].items.len())
                    .for_each(|item| self.keep(Some(Place { module, item })));
            }
            self.keep(self.modules[module].scope.get(first_word(rest)).copied());
        }
    }

    fn keep(&mut self, place: Option<Place>) {
        let Some(place) = place else { return };
        let module = &mut self.modules[place.module];
        module.is_needed = true;
        if !std::mem::replace(&mut module.items[place.item].is_kept, true) {
            self.pending.push(place);
        }
    }

    /// Adds everything that the kept items need.
    pub fn complete(&mut self) {
        while !self.pending.is_empty() {
            while let Some(place) = self.pending.pop() {
                self.follow(place);
            }
            for module in 0..self.modules.len() {
                for item in 0..self.modules[module].items.len() {
                    let place = Place { module, item };
                    self.keep(self.is_due(place).then_some(place));
                }
            }
        }
    }

    fn is_due(&self, place: Place) -> bool {
        let module = &self.modules[place.module];
        let item = &module.items[place.item];
        let Some(condition) = item.condition.filter(|_| module.is_needed && !item.is_kept) else {
            return false;
        };
        let mut named = words(condition).filter_map(|word| module.scope.get(word.text));
        named.all(|named| self.modules[named.module].items[named.item].is_kept)
    }

    fn follow(&mut self, place: Place) {
        let text = self.modules[place.module].items[place.item].text;
        let used = || items::code_lines(text).flat_map(words);
        let parameters: FxHashSet<_> = used().filter(is_parameter).map(|word| word.text).collect();
        for word in used().filter(|word| !is_member(word)) {
            if let Some(target) = word
                .after
                .strip_prefix("::")
                .and_then(|rest| self.member(word.text, first_word(rest)))
            {
                self.keep(Some(target));
            } else if parameters.contains(word.text) && !word.after.starts_with('(') {
                continue;
            } else if self.module(word.text).is_some()
                && !self.modules[place.module].scope.contains_key(word.text)
            {
                // A variable or a module of `std` has the name of one of ours.
                continue;
            }
            let module = &mut self.modules[place.module];
            module.mentions.insert(word.text);
            let target = module.scope.get(word.text).copied();
            self.keep(target);
        }
    }
}

fn is_parameter(word: &Word) -> bool {
    word.after.starts_with(": ") && word.text.starts_with(char::is_lowercase)
}

/// A field, a method, a function being declared, or the later part of a path outside the runtime.
fn is_member(word: &Word) -> bool {
    let follows = |mark| word.before.ends_with(mark);
    (follows(".") && !follows("..")) || follows("fn ") || (follows("::") && !follows("super::"))
}
