//! The methods of crates without implicits. A call on an unknown receiver may be one of theirs.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Family, Form, Model, Ty};
use crate::entry::attribute::is_among;
use crate::front::crates::{CrateId, ItemId, ItemKind, RustModuleId};

/// Each line has a family of types, a number of arguments after the receiver, and the stable
/// methods that take them. The family `other` leaves out what the others list.
const STD_METHODS: &str = include_str!("std_methods.txt");
const STD_CONSTRUCTORS: &str = "new default from try_from from_str from_iter with_capacity";

/// How much of one dependency is read for this.
const MOST_TOKENS: usize = 1_000_000;

#[derive(Default)]
pub struct Rivals {
    /// The lines of `STD_METHODS` that mention a name.
    lines: FxHashMap<String, Vec<&'static str>>,
    /// With their numbers of parameters.
    in_dependencies: Option<FxHashSet<(String, usize)>>,
}

impl Rivals {
    fn in_std(&mut self, name: &str) -> &[&'static str] {
        let lines = || {
            STD_METHODS
                .lines()
                .filter(|line| line.contains(name))
                .collect()
        };
        self.lines.entry(name.to_owned()).or_insert_with(lines)
    }
}

impl Model<'_> {
    /// `count` includes a receiver.
    pub(super) fn has_rival(
        &mut self,
        (receiver, form, name): (&Ty, Form, &str),
        count: usize,
    ) -> bool {
        let is_own = match receiver {
            Ty::Declared(id) => !self.may_deref(*id),
            other => matches!(other, Ty::Bounded(_)),
        };
        let applies = |family: &str| match receiver {
            _ if family == "trait" => true,
            Ty::Foreign(Family::Number) => family == "number",
            Ty::Foreign(Family::Text) => family == "text",
            _ => !is_own,
        };
        let has_method = |line: &str| {
            let mut words = line.split(' ');
            words.next().is_some_and(applies)
                && words.next().and_then(|number| number.parse().ok()) == count.checked_sub(1)
                && words.any(|word| word == name)
        };
        (form == Form::Path && is_among(STD_CONSTRUCTORS, name))
            || self.rivals.in_std(name).iter().any(|line| has_method(line))
            || self.in_dependencies().contains(&(name.to_owned(), count))
    }

    fn in_dependencies(&mut self) -> &FxHashSet<(String, usize)> {
        let rivals = self.rivals.in_dependencies.take().unwrap_or_else(|| {
            let mut rivals = FxHashSet::default();
            let is_foreign = |name: &str| !is_among("implik implik-macros implik-std", name);
            for krate in self.crates.dependencies(CrateId::host(), is_foreign) {
                if !self.marked_crates.contains(&krate) {
                    self.add_rivals(self.crates.crates[krate].root, &mut rivals);
                }
            }
            rivals
        });
        self.rivals.in_dependencies.insert(rivals)
    }

    fn add_rivals(&mut self, root: RustModuleId, rivals: &mut FxHashSet<(String, usize)>) {
        let mut pending = vec![root];
        let mut tokens = 0;
        while let Some(module) = pending.pop().filter(|_| tokens < MOST_TOKENS) {
            for id in self.crates.items_of(module) {
                let item = &self.crates.items[id];
                tokens += item.body.as_ref().map_or(0, |body| body.count());
                match item.kind {
                    _ if item.disabled.is_some() => {}
                    ItemKind::Module => pending.extend(item.contents),
                    ItemKind::Trait if item.is_marked_public => self.add_members(id, rivals),
                    ItemKind::Impl if !item.after_name.mentions("for") => {
                        self.add_members(id, rivals);
                    }
                    _ => {}
                }
            }
        }
    }

    fn add_members(&mut self, owner: ItemId, rivals: &mut FxHashSet<(String, usize)>) {
        let is_trait = self.crates.items[owner].kind == ItemKind::Trait;
        for &id in self.crates.members(owner).iter() {
            let item = &self.crates.items[id];
            if item.kind == ItemKind::Function && (is_trait || item.is_marked_public) {
                let signature = self.read_signature(id, None);
                rivals.insert((signature.name, signature.parameters.len()));
            }
        }
    }
}
