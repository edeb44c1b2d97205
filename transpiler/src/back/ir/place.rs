//! Places, which are locals and their fields, and sets of them.

use rustc_hash::FxHashMap;

use super::{Expr, LocalId, OBJECT, Op, Program, Storage, Type};

/// A local, and a bit for each of its fields that the place covers. A field of a field counts as
/// the outer one.
#[derive(Clone, Copy)]
pub struct Place {
    pub root: LocalId,
    fields: u64,
}

impl Place {
    pub fn whole(root: LocalId) -> Place {
        Place {
            root,
            fields: u64::MAX,
        }
    }

    pub fn of(expr: &Expr) -> Option<Place> {
        let Op::Field { record, position } = &expr.op else {
            return expr.local().map(Place::whole);
        };
        match record.local() {
            Some(root) => Some(Place::field(root, *position)),
            None => Place::of(record),
        }
    }

    /// The target of a `Store`, if that is a field of a local and has a bit of its own.
    pub fn replaced_by(program: &Program, store: &Expr) -> Option<Place> {
        let Op::Store { place, .. } = &store.op else {
            return None;
        };
        let Op::Member { record, position } = &place.op else {
            return None;
        };
        let root = record
            .local()
            .filter(|&root| program.storage(root) == Storage::Mutable && *position < OBJECT)?;
        (program.fields(&record.ty, 0).len() < 64).then(|| Place {
            root,
            fields: 1 << position,
        })
    }

    pub fn field(root: LocalId, position: usize) -> Place {
        let fields = if position < OBJECT {
            1 << (position % 64)
        } else {
            u64::MAX
        };
        Place { root, fields }
    }

    pub fn overlaps(self, other: Place) -> bool {
        self.root == other.root && self.fields & other.fields != 0
    }
}

#[derive(Clone, Default)]
pub struct Places(FxHashMap<LocalId, u64>);

impl Places {
    pub fn add(&mut self, place: Place) {
        *self.0.entry(place.root).or_default() |= place.fields;
    }

    /// Tells whether any part of the local was in the set.
    pub fn remove(&mut self, local: LocalId) -> bool {
        self.0.remove(&local).is_some()
    }

    pub fn remove_fields(&mut self, place: Place) {
        self.0
            .entry(place.root)
            .and_modify(|fields| *fields &= !place.fields);
    }

    pub fn overlaps(&self, place: Place) -> bool {
        self.0
            .get(&place.root)
            .is_some_and(|fields| fields & place.fields != 0)
    }

    pub fn merge(&mut self, other: Places) {
        for (root, fields) in other.0 {
            self.add(Place { root, fields });
        }
    }
}

impl Type {
    /// The types of an index and of an item, for a vector or a map.
    pub fn slot_types(&self) -> (Type, Type) {
        match self.arguments() {
            [key, value] => (key.clone(), value.clone()),
            _ => (Type::INT, self.item().clone()),
        }
    }
}
