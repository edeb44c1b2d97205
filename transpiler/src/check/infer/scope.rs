//! The locals in scope (rule 1).

use rustc_hash::FxHashMap;

use crate::base::name::{Name, base_name, ends_with_name};
use crate::check::resolve::{Candidate, Home, Lookup, Rank, Target, Written};
use crate::check::typed::LocalId;

#[derive(Default)]
pub struct Scope {
    entries: Vec<Entry>,
    by_base: FxHashMap<Name, Vec<usize>>,
}

struct Entry {
    name: Name,
    local: LocalId,
    naming: Naming,
    depth: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    /// Without a qualifier, it hides every other meaning of its name.
    Ordinary,
    /// An implicit parameter, or a field of one. It counts as qualified.
    Implicit,
}

impl Scope {
    /// Also the depth of the next binding: the parameters of one function share one.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn add(&mut self, name: Name, local: LocalId, naming: Naming, depth: usize) {
        self.by_base
            .entry(Written::unqualified(&name).text)
            .or_default()
            .push(self.entries.len());
        self.entries.push(Entry {
            name,
            local,
            naming,
            depth,
        });
    }

    pub fn truncate(&mut self, length: usize) {
        for entry in self.entries.drain(length..) {
            self.by_base
                .get_mut(base_name(&entry.name))
                .and_then(Vec::pop);
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.entries.iter().map(|entry| &entry.name)
    }

    pub fn is_implicit(&self, local: LocalId) -> bool {
        self.entries
            .iter()
            .any(|entry| entry.local == local && entry.naming == Naming::Implicit)
    }

    /// The candidates, nearest first, and whether they hide the top level.
    ///
    /// A plain local does not hide an implicit parameter that is bound inside its scope, which
    /// would else be useless.
    pub fn lookup(&self, name: &Written) -> (Vec<Candidate>, bool) {
        let mut found: Vec<&Entry> = Vec::new();
        let mut hides = name.lookup == Lookup::Implicit;
        for entry in self
            .by_base
            .get(base_name(&name.text))
            .into_iter()
            .flatten()
            .rev()
            .map(|at| &self.entries[*at])
        {
            let is_plain = entry.naming == Naming::Ordinary
                && base_name(&entry.name).len() == entry.name.len();
            let is_meant = match name.lookup {
                Lookup::Anything => true,
                Lookup::Implicit => entry.naming == Naming::Implicit,
                Lookup::Overloaded => !is_plain,
            };
            if !is_meant
                || !ends_with_name(&entry.name, &name.text)
                || found.iter().any(|each| each.local == entry.local)
            {
                continue;
            }
            if is_plain {
                found.retain(|nearer| {
                    nearer.naming == Naming::Implicit && nearer.depth > entry.depth
                });
                hides = true;
            }
            found.push(entry);
            if is_plain {
                break;
            }
        }
        if name.lookup == Lookup::Implicit && found.iter().any(|entry| entry.name == name.text) {
            found.retain(|entry| entry.name == name.text);
        }
        let candidate = |entry: &Entry| Candidate {
            target: Target::Local(entry.local),
            rank: Rank::Local(entry.depth),
            home: Home::Own,
        };
        (found.into_iter().map(candidate).collect(), hides)
    }
}
