//! Effect rows as sets: equality, and inclusion of one in another.

use std::mem;
use std::rc::Rc;

use super::{EffectLabel, Prefix, Type, TypeId, UnknownId};
use crate::base::effect::{Cause, SignatureSite};
use crate::base::source::Span;

/// A resolved effect.
pub struct Row {
    pub labels: Rc<[EffectLabel]>,
    /// A variable, an unknown or an error.
    pub tail: Option<TypeId>,
}

/// Every effect of `effect` must be one of `allowed`.
#[derive(Clone, Copy)]
pub struct Inclusion {
    pub effect: TypeId,
    pub allowed: TypeId,
    pub blame: Blame,
}

/// Where an effect comes from.
#[derive(Clone, Copy)]
pub struct Blame {
    pub cause: Cause,
    /// The name that is called, or else the whole.
    pub span: Span,
    pub whole: Span,
    /// Of the function that must allow the effect, if it has one.
    pub signature: Option<SignatureSite>,
}

impl Blame {
    pub fn new(cause: Cause, span: Span) -> Self {
        Self {
            cause,
            span,
            whole: span,
            signature: None,
        }
    }
}

impl Prefix {
    pub fn row(&mut self, effect: TypeId) -> Row {
        let effect = self.resolve(effect);
        match &self.types[effect] {
            Type::Row(labels, tail) => Row {
                labels: labels.clone(),
                tail: *tail,
            },
            _ => Row {
                labels: Rc::default(),
                tail: Some(effect),
            },
        }
    }

    pub fn unknown_tail(&self, row: &Row) -> Option<UnknownId> {
        if let Type::Unknown(unknown) = self.types[row.tail?] {
            Some(unknown)
        } else {
            None
        }
    }

    /// The tail, if it can take more labels.
    pub fn open_tail(&self, row: &Row) -> Option<UnknownId> {
        self.unknown_tail(row)
            .filter(|unknown| self.name_of(*unknown).is_none())
    }

    pub(super) fn unify_rows(&mut self, left: TypeId, right: TypeId) -> bool {
        if !self.include_labels(left, right) || !self.include_labels(right, left) {
            return false;
        }
        let left = self.row(left);
        let right = self.row(right);
        if left.tail == right.tail || [left.tail, right.tail].contains(&Some(self.error)) {
            return true;
        }
        let open = self.open_tail(&left).map(|unknown| (unknown, right.tail));
        let open = open.or(self.open_tail(&right).map(|unknown| (unknown, left.tail)));
        let named = self
            .unknown_tail(&left)
            .map(|unknown| (unknown, right.tail));
        let named = named.or(self
            .unknown_tail(&right)
            .map(|unknown| (unknown, left.tail)));
        open.or(named).is_some_and(|(unknown, tail)| {
            let rest = self.types.row(Vec::new(), tail);
            self.bind(unknown, rest)
        })
    }

    /// Requires one effect to be part of another: its labels now, and its tail once more is known.
    pub fn include(&mut self, effect: TypeId, allowed: TypeId) -> bool {
        if effect == self.total || effect == allowed {
            return true;
        }
        if !self.include_labels(effect, allowed) {
            return false;
        }
        let source = self.row(effect);
        let target = self.row(allowed);
        if source.tail.is_none()
            || source.tail == target.tail
            || [source.tail, target.tail].contains(&Some(self.error))
        {
            return true;
        }
        if self.unknown_tail(&source).is_none() && self.unknown_tail(&target).is_none() {
            return false;
        }
        let effect = self.types.row(Vec::new(), source.tail);
        self.inclusions.push(Inclusion {
            effect,
            allowed,
            blame: self.blame,
        });
        true
    }

    pub fn include_labels(&mut self, effect: TypeId, allowed: TypeId) -> bool {
        let source = self.row(effect);
        let target = self.row(allowed);
        let missing: Vec<_> = source
            .labels
            .iter()
            .copied()
            .filter(|label| !target.labels.contains(label))
            .collect();
        if missing.is_empty() || target.tail == Some(self.error) {
            return true;
        }
        if let Some(unknown) = self.open_tail(&target) {
            let level = mem::replace(&mut self.level, u32::MAX);
            let rest = self.fresh_effect();
            self.level = level;
            let extended = self.types.row(missing, Some(rest));
            return self.bind(unknown, extended);
        }
        // A closed row can still take a label whose heap turns out to be one of its own.
        missing.into_iter().all(|label| {
            let alike = target
                .labels
                .iter()
                .filter(|other| mem::discriminant(*other) == mem::discriminant(&label));
            let mut heaps = alike.filter_map(|other| other.heap().zip(label.heap()));
            heaps.any(|(other, own)| self.attempt(|prefix| prefix.unify(own, other)))
        })
    }

    /// Passes labels along the inclusions from `start` on until none moves. Returns those that
    /// cannot hold.
    pub fn propagate(&mut self, start: usize) -> Vec<Inclusion> {
        let mut broken = Vec::new();
        while self.inclusions.len() > start {
            let before = self.mark();
            for inclusion in self.inclusions.split_off(start) {
                self.blame = inclusion.blame;
                if !self.include(inclusion.effect, inclusion.allowed) {
                    broken.push(inclusion);
                }
            }
            if !self.has_changed_since(before) {
                break;
            }
        }
        broken
    }
}
