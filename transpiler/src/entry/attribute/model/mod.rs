//! What the crates of a build declare, as far as implicits go.
//!
//! The host is scanned once, with each dependency that may have implicits. That yields the names
//! worth asking about. All else is read when a call needs it.

mod defaults;
mod duplication;
mod lock;
mod methods;
mod passing;
mod paths;
mod programs;
mod rivals;
mod signature;
mod type_scope;
mod types;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::defaults::{helper_name, is_literal};
pub use self::methods::{Form, Usage};
pub use self::passing::{Passing, Target};
pub use self::paths::{Constants, Unreachable};
pub use self::signature::{Parameter, Route, Signature};
pub use self::type_scope::TypeScope;
pub use self::types::{Family, Holder, POINTERS, Ty};
use super::source::hash;
use crate::base::parameter::Role;
use crate::front::crates::{
    CrateId, Crates, Enclosure, ItemId, ItemKind, ItemOrigin, Meaning, Namespace, RustModuleId,
    RustPath,
};

const FILTER_SIZE: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Expansion,
    /// What is on disk may be older than the marked item.
    Editing,
    /// The result is text for every build, so code that a `cfg` turns off counts too.
    Elaboration,
}

pub struct Model<'a> {
    pub crates: Crates<'a>,
    pub purpose: Purpose,
    /// The code at hand is under a `cfg` that is off, and so may use what is off.
    pub is_off: bool,
    /// The host's modules that have been scanned.
    pub modules: Vec<RustModuleId>,
    /// The marked items that macros write, with where each stands.
    pub expanded: Vec<(ItemId, Enclosure)>,
    /// The arguments of each `include_kk!` whose Rust is not on disk.
    pub unbuilt: Vec<String>,
    /// By hash, the names that a function with implicits may have.
    names: Vec<bool>,
    scanned: FxHashSet<RustModuleId>,
    /// Those that may declare implicits.
    marked_crates: Vec<CrateId>,
    signatures: FxHashMap<ItemId, Rc<Signature>>,
    values: RecentValues,
    methods: methods::Index,
    programs: programs::Programs,
    passings: passing::Known,
    rivals: rivals::Rivals,
}

/// What names mean, by hash, in the module that was last asked about, with `is_off` as it was.
type RecentValues = ((RustModuleId, bool), Vec<(u32, String, Option<Meaning>)>);

impl<'a> Model<'a> {
    pub fn new(crates: Crates<'a>, purpose: Purpose) -> Self {
        let root = crates.crates[CrateId::host()].root;
        let mut model = Self {
            crates,
            values: ((root, false), Vec::new()),
            purpose,
            is_off: false,
            modules: Vec::new(),
            expanded: Vec::new(),
            unbuilt: Vec::new(),
            names: vec![false; FILTER_SIZE],
            scanned: FxHashSet::default(),
            marked_crates: vec![CrateId::host()],
            signatures: FxHashMap::default(),
            methods: methods::Index::default(),
            programs: programs::Programs::default(),
            passings: passing::Known::default(),
            rivals: rivals::Rivals::default(),
        };
        let plain = lock::plain_packages(&mut model.crates);
        let mut next = 0;
        while let Some(&krate) = model.marked_crates.get(next) {
            for found in model
                .crates
                .dependencies(krate, |name| !plain.contains(name))
            {
                if !model.marked_crates.contains(&found) {
                    model.marked_crates.push(found);
                }
            }
            next += 1;
        }
        // A `use` must find what programs export, so dependencies come first.
        for krate in model.marked_crates.clone().into_iter().rev() {
            model.scan(model.crates.crates[krate].root);
        }
        model
    }

    /// False only if no function with implicits has a name with this hash.
    pub fn may_have_implicits(&self, hash: u32) -> bool {
        self.names.as_slice()[hash as usize % FILTER_SIZE]
    }

    /// Takes in a module, the blocks around it, and the modules inside it.
    pub fn scan(&mut self, module: RustModuleId) {
        if !self.scanned.insert(module) {
            return;
        }
        if let Some(parent) = self.crates.modules[module].parent {
            self.scan(parent);
        }
        if self.crates.modules[module].krate == CrateId::host() {
            self.modules.push(module);
        }
        let items = self.crates.items_of(module);
        self.scan_items(&items, None);
        for name in self.crates.renamings(module) {
            self.names[hash(name.as_bytes()) as usize % FILTER_SIZE] = true;
        }
    }

    fn scan_items(&mut self, items: &[ItemId], owner: Option<ItemId>) {
        let mut previous = None;
        for &id in items {
            let item = &self.crates.items[id];
            if item.disabled.is_some() && !self.reads_all_of(id) {
                continue;
            }
            let is_mark = |path: RustPath| path.segments.last().is_some_and(|it| it == "implicits");
            if matches!(item.origin, ItemOrigin::Expanded) && item.attributes.paths().any(is_mark) {
                self.expanded.push((
                    id,
                    Enclosure {
                        module: item.module,
                        owner,
                    },
                ));
            }
            match (item.kind, &item.body) {
                (ItemKind::Function, _) if item.after_name.mentions("implicit") => self.note(id),
                (ItemKind::Impl | ItemKind::Trait, Some(body)) => {
                    self.methods.unread.push(id);
                    if body.mentions("implicit") || body.mentions("implicits") {
                        let members = self.crates.members(id);
                        self.scan_items(&members, Some(id));
                    }
                }
                (ItemKind::Module, _) => item.contents.into_iter().for_each(|it| self.scan(it)),
                (ItemKind::MacroRules, _) => self.read_call_macro(id, previous),
                (ItemKind::MacroCall, _) if item.holds_program() => self.enter_program(id),
                _ => {}
            }
            previous = Some(id);
        }
    }

    fn reads_all_of(&self, item: ItemId) -> bool {
        self.purpose == Purpose::Elaboration && self.crates.crate_of(item) == CrateId::host()
    }

    fn note(&mut self, function: ItemId) {
        let name = self.crates.items[function].name.as_bytes();
        self.names[hash(name) as usize % FILTER_SIZE] = true;
    }

    /// It is followed into those crates that may declare implicits.
    pub fn meaning(
        &mut self,
        module: RustModuleId,
        path: &RustPath,
        namespace: Namespace,
    ) -> Option<Meaning> {
        let mut meaning = self.crates.resolve(module, path, namespace);
        if self.is_off && matches!(meaning, None | Some(Meaning::Outside(_))) {
            meaning = self.crates.resolve_in_any_build(module, path, namespace);
        }
        for _ in 1..2 * self.marked_crates.len() - 1 {
            let Some(Meaning::Outside(outside)) = &meaning else {
                break;
            };
            if outside.path.len() == 1 && namespace != Namespace::Type {
                break;
            }
            match self.crates.dependency(outside.from, &outside.path[0]) {
                Ok(krate) if self.marked_crates.contains(&krate) => {
                    meaning = self.crates.step_into(outside, namespace).ok();
                }
                _ => break,
            }
        }
        meaning
    }

    /// The function, constant or static of this name that the code of a module sees.
    pub fn value(&mut self, module: RustModuleId, name: &str) -> Option<Meaning> {
        if self.values.0 != (module, self.is_off) {
            self.values = ((module, self.is_off), Vec::new());
        }
        let hash = hash(name.as_bytes());
        let mut known = &self.values.1[..];
        while let [(other, text, meaning), rest @ ..] = known {
            if *other == hash && text == name {
                return meaning.clone();
            }
            known = rest;
        }
        let path = RustPath {
            is_global: false,
            segments: vec![name.to_owned()],
        };
        let meaning = match self.meaning(module, &path, Namespace::Value) {
            Some(Meaning::Outside(outside)) => self.outside_value(outside),
            found => found.filter(|found| matches!(found, Meaning::Item(_))),
        };
        self.values.1.push((hash, name.to_owned(), meaning.clone()));
        meaning
    }

    /// None unless it is a function of which a call may leave something out.
    pub fn callee(&mut self, item: ItemId) -> Option<Rc<Signature>> {
        let is_function = matches!(self.crates.items[item].kind, ItemKind::Function);
        let signature = is_function.then(|| self.signature(item, None))?;
        let can_omit = |parameter: &Parameter| !matches!(parameter.role, Role::Required);
        signature
            .parameters
            .iter()
            .rev()
            .any(can_omit)
            .then_some(signature)
    }
}
