//! Which locals, and which of their fields, are still needed at a point.

use rustc_hash::FxHashMap;

use crate::back::ir::{Expr, LocalId, Op};

/// A local, and a bit for each of its fields that a place covers.
#[derive(Clone, Copy)]
pub struct Path {
    pub root: LocalId,
    fields: u64,
}

impl Path {
    pub fn whole(root: LocalId) -> Path {
        Path {
            root,
            fields: u64::MAX,
        }
    }

    pub fn of(place: &Expr) -> Option<Path> {
        match (&place.op, place.operands.first().and_then(Expr::local)) {
            (Op::Field(index), Some(root)) => Some(Path {
                root,
                fields: 1 << (index % 64),
            }),
            (Op::Field(_), None) => Path::of(&place.operands[0]),
            _ => place.local().map(Path::whole),
        }
    }

    pub fn overlaps(self, other: Path) -> bool {
        self.root == other.root && self.fields & other.fields != 0
    }
}

#[derive(Clone, Default)]
pub struct Live(FxHashMap<LocalId, u64>);

impl Live {
    pub fn add(&mut self, path: Path) {
        *self.0.entry(path.root).or_default() |= path.fields;
    }

    /// Whether it was live.
    pub fn remove(&mut self, local: LocalId) -> bool {
        self.0.remove(&local).is_some()
    }

    pub fn contains(&self, path: Path) -> bool {
        self.0
            .get(&path.root)
            .is_some_and(|fields| fields & path.fields != 0)
    }

    pub fn merge(&mut self, other: Live) {
        other
            .0
            .into_iter()
            .for_each(|(root, fields)| self.add(Path { root, fields }));
    }
}
