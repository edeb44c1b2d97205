//! Heaps that do not escape a function, and reads that may diverge (`hdiv`).

use rustc_hash::FxHashSet;

use super::{EffectChecker, Start};
use crate::check::types::{Blame, Cause, DataId, EffectLabel, Inclusion, Type, TypeId, UnknownId};

/// `effect` must have `div` if `content` can mention `heap`.
pub struct Read {
    pub heap: TypeId,
    pub content: TypeId,
    pub effect: TypeId,
    pub blame: Blame,
}

impl EffectChecker<'_> {
    pub(super) fn hide_local_heaps(&mut self, effect: TypeId) -> TypeId {
        let row = self.prefix.row(effect);
        if row.labels.iter().all(|label| label.heap().is_none()) {
            return effect;
        }
        let level = self.prefix.level;
        let is_seen = |label: &EffectLabel| {
            label
                .heap()
                .is_none_or(|heap| !self.is_deeper(heap, level - 1))
        };
        let seen = row.labels.iter().copied().filter(is_seen).collect();
        self.prefix.types.row(seen, row.tail)
    }

    /// Whether this is an unknown that nothing at this level can reach.
    pub(super) fn is_deeper(&mut self, ty: TypeId, level: u32) -> bool {
        match self.prefix.node(ty) {
            Type::Unknown(unknown) => self.prefix.level_of(unknown) > level,
            _ => false,
        }
    }

    /// Decides the reads of heaps that are local to the function that ends here. No later code can
    /// put such a heap into the type of what was read.
    pub(super) fn settle_local_reads(&mut self, start: Start) {
        if self.log.reads.len() == start.reads {
            return;
        }
        for read in self.log.reads.split_off(start.reads) {
            if self.mentions(read.content, read.heap) {
                self.diverge(&read);
            } else if !self.is_deeper(read.heap, self.prefix.level - 1) {
                self.log.reads.push(read);
            }
        }
        self.propagate(start);
    }

    /// A type that is about to be generalised could be instantiated to mention any heap.
    pub(super) fn settle_reads(&mut self, start: Start, general: &[UnknownId], level: u32) {
        for read in self.log.reads.split_off(start.reads) {
            let content = self.prefix.resolve(read.content);
            let unknowns = self.prefix.unknowns_in(content);
            let is_outer = |unknown: &UnknownId| self.prefix.level_of(*unknown) <= level;
            let has_outer = unknowns.iter().any(is_outer);
            let has_outer_heap = matches!(self.prefix.node(read.heap), Type::Unknown(_))
                && !self.is_deeper(read.heap, level);
            let is_general = unknowns.iter().any(|unknown| general.contains(unknown));
            if self.mentions(content, read.heap) || is_general {
                self.diverge(&read);
            } else if level > 0 && (has_outer || has_outer_heap) {
                for unknown in self.prefix.unknowns_in(read.effect) {
                    self.prefix.lower(unknown, level);
                }
                self.log.reads.push(read);
            } else if self.prefix.types.facts(content).has_variable {
                self.diverge(&read);
            }
        }
    }

    fn diverge(&mut self, read: &Read) {
        let effect = self.prefix.types.row(vec![EffectLabel::Div], None);
        let blame = Blame {
            cause: Cause::Read,
            ..read.blame
        };
        self.log.performed.insert(0, (effect, blame));
        if !self.prefix.include(effect, read.effect) {
            self.report_effects(&[Inclusion {
                effect,
                allowed: read.effect,
                blame,
            }]);
        }
    }

    fn mentions(&mut self, content: TypeId, heap: TypeId) -> bool {
        let content = self.prefix.resolve(content);
        let heap = self.prefix.resolve(heap);
        // A field can mention `global` without the type having a parameter for it.
        let mut seen = (self.prefix.types[heap] == Type::GlobalHeap).then(FxHashSet::default);
        self.has_part(content, &|part| part == heap, &mut seen)
    }

    /// Whether a part of a type passes the test. With a set of the types seen, the fields of named
    /// types count too.
    pub(super) fn has_part(
        &self,
        ty: TypeId,
        test: &dyn Fn(TypeId) -> bool,
        seen: &mut Option<FxHashSet<DataId>>,
    ) -> bool {
        let mut found = false;
        let mut waiting = vec![ty];
        while let Some(next) = waiting.pop().filter(|_| !found) {
            self.prefix.types.for_each_part(next, &mut |part| {
                found |= test(part);
                if let (Type::Named(data), Some(seen)) = (&self.prefix.types[part], &mut *seen)
                    && seen.insert(*data)
                {
                    waiting.extend(
                        self.declarations.data[*data]
                            .constructors
                            .iter()
                            .flat_map(|each| &each.fields)
                            .map(|field| field.ty),
                    );
                }
            });
        }
        found
    }
}
