//! The names of locals. A name is reused where Rust's shadowing means what the source does.

use std::rc::Rc;

use proc_macro2::Ident;
use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{self, ident};
use crate::back::ir::{Expr, LocalId};

#[derive(Default)]
pub struct Scope {
    names: FxHashMap<LocalId, Ident>,
    /// For each name, the locals that have had it, innermost last. `None` stands for one that must
    /// stay visible.
    holders: FxHashMap<Rc<str>, Vec<Option<LocalId>>>,
    /// The names in the order they were taken, to give them back.
    trail: Vec<Rc<str>>,
    /// The locals that the function mentions.
    pub used: FxHashSet<LocalId>,
}

impl Scope {
    pub fn depth(&self) -> usize {
        self.trail.len()
    }

    pub fn restore(&mut self, depth: usize) {
        for name in self.trail.drain(depth..) {
            self.holders.get_mut(&name).and_then(Vec::pop);
        }
    }

    /// Keeps a name from every local.
    pub fn reserve(&mut self, name: Rc<str>) {
        self.hold(name, None);
    }

    /// A name for the emitter's own use, which no local hides.
    pub fn fresh(&mut self, wanted: &str) -> Ident {
        let name = names::numbered(wanted.to_owned(), "_", |name| self.holder(name).is_some());
        self.hold(name.into(), None)
    }

    /// Names locals that are bound together, for use in `body`.
    pub fn bind(&mut self, locals: &[(LocalId, &str)], body: &Expr) -> Vec<Ident> {
        let mut bound = Vec::new();
        for &(local, source) in locals {
            let name = names::value_name(source);
            let wanted = if self.used.contains(&local) {
                name
            } else {
                format!("_{}", name.trim_start_matches("r#"))
            };
            let is_needed = |other: LocalId| {
                locals.iter().any(|&(sibling, _)| sibling == other) || body.mentions(other)
            };
            let name = names::numbered(wanted, "_", |name| {
                self.holder(name)
                    .is_some_and(|holder| holder.is_none_or(is_needed))
            });
            let name = self.hold(name.into(), Some(local));
            self.names.insert(local, name.clone());
            bound.push(name);
        }
        bound
    }

    /// Keeps a local visible to the end of the scope, where code that does not mention it assigns
    /// it.
    pub fn pin(&mut self, local: LocalId) {
        self.reserve(self.name(local).to_string().into());
    }

    pub fn name(&self, local: LocalId) -> &Ident {
        &self.names[&local]
    }

    fn holder(&self, name: &str) -> Option<Option<LocalId>> {
        self.holders.get(name)?.last().copied()
    }

    fn hold(&mut self, name: Rc<str>, holder: Option<LocalId>) -> Ident {
        self.holders.entry(name.clone()).or_default().push(holder);
        let held = ident(&name);
        self.trail.push(name);
        held
    }
}
