//! The first half of GEN: solves the inclusions between the effects of a binding.

use rustc_hash::{FxHashMap, FxHashSet};

use super::polarity::{Generalisable, Polarity};
use super::{EffectChecker, Start};
use crate::check::types::{Inclusion, Prefix, Row, Type, TypeId, UnknownId};

impl EffectChecker<'_> {
    /// Solves what it can about the effects deeper than `level`, so that `quantify` can follow.
    pub fn solve_inclusions(&mut self, start: Start, types: &[TypeId], level: u32) {
        if self.log.reads.len() > start.reads {
            self.propagate(start);
            let own = Generalisable::of(self.prefix, types, level);
            let general: Vec<_> = own
                .order
                .iter()
                .copied()
                .filter(|unknown| own.polarities[unknown].is_negative)
                .collect();
            self.settle_reads(start, &general, level);
        }
        while self.prefix.inclusions.len() > start.inclusions
            && self.solve_one_inclusion(start, types, level)
        {}
        // What remains flows from unknowns that nothing flows into, or from outside.
        for inclusion in self.prefix.inclusions.split_off(start.inclusions) {
            let source = self.prefix.row(inclusion.effect);
            if self
                .prefix
                .unknown_tail(&source)
                .is_none_or(|unknown| self.prefix.level_of(unknown) <= level)
            {
                self.prefix.inclusions.push(inclusion);
            }
        }
    }

    /// Returns whether there may be more to do.
    fn solve_one_inclusion(&mut self, start: Start, types: &[TypeId], level: u32) -> bool {
        self.propagate(start);
        let own = Generalisable::of(self.prefix, types, level);
        let before = self.prefix.mark();
        let inclusions = self.prefix.inclusions[start.inclusions..].to_vec();
        let rows: Vec<_> = inclusions
            .iter()
            .map(|each| (self.prefix.row(each.effect), self.prefix.row(each.allowed)))
            .collect();
        let prefix = &mut *self.prefix;
        // An effect that is tied to one from outside cannot be generalised.
        for (source, target) in &rows {
            let is_outer = |unknown: UnknownId| prefix.level_of(unknown) <= level;
            match (prefix.unknown_tail(source), prefix.unknown_tail(target)) {
                (Some(source), Some(target)) if is_outer(source) => prefix.lower(target, level),
                (Some(source), Some(target))
                    if is_outer(target) && own.polarities.contains_key(&source) =>
                {
                    prefix.lower(source, level)
                }
                _ => {}
            }
        }
        if prefix.has_changed_since(before) {
            return true;
        }
        let mut broken = Vec::new();
        for (inclusion, (source, target)) in inclusions.iter().zip(&rows) {
            if !take_variable(prefix, source, target, level) {
                broken.push(*inclusion);
            }
        }
        if !broken.is_empty() {
            let is_broken = |each: &Inclusion| {
                broken
                    .iter()
                    .any(|other| (other.effect, other.allowed) == (each.effect, each.allowed))
            };
            prefix.inclusions.truncate(start.inclusions);
            prefix
                .inclusions
                .extend(inclusions.into_iter().filter(|each| !is_broken(each)));
            self.report_effects(&broken);
            return true;
        }
        if !prefix.has_changed_since(before) {
            meet_all(prefix, &own, &rows);
        }
        prefix.has_changed_since(before)
    }
}

/// An effect variable, rigid or named by an annotation, becomes the tail of the effect that must
/// include it.
fn take_variable(prefix: &mut Prefix, source: &Row, target: &Row, level: u32) -> bool {
    let is_own = |prefix: &Prefix, row: &Row| match row.tail.map(|tail| &prefix.types[tail]) {
        Some(Type::Unknown(unknown)) => prefix.level_of(*unknown) > level,
        Some(Type::Variable(variable)) => prefix.level_of_variable(*variable) > level,
        _ => false,
    };
    if prefix.open_tail(source).is_some() || !(is_own(prefix, source) || is_own(prefix, target)) {
        return true;
    }
    let source = prefix.types.row(Vec::new(), source.tail);
    let target = prefix.types.row(Vec::new(), target.tail);
    prefix.attempt(|prefix| prefix.unify(source, target))
}

/// Solves each effect of the type that has bounds, unless solving another has just changed what is
/// known of it.
fn meet_all(prefix: &mut Prefix, own: &Generalisable, rows: &[(Row, Row)]) {
    let mut bounds: FxHashMap<UnknownId, Vec<&Row>> = FxHashMap::default();
    for (source, target) in rows {
        if let Some(unknown) = prefix.open_tail(source) {
            bounds.entry(unknown).or_default().push(target);
        }
    }
    let mut touched = FxHashSet::default();
    for (unknown, bounds) in own
        .order
        .iter()
        .filter_map(|unknown| Some((*unknown, bounds.get(unknown)?)))
    {
        let involved: Vec<_> = bounds
            .iter()
            .filter_map(|bound| prefix.unknown_tail(bound))
            .chain([unknown])
            .collect();
        if !involved.iter().any(|each| touched.contains(each)) {
            touched.extend(involved);
            meet(prefix, unknown, own.polarities[&unknown], bounds);
        }
    }
}

/// Makes an unknown the largest effect within all its bounds. Where it occurs positively, it takes
/// none of their labels, unless they are closed and it also occurs negatively.
fn meet(prefix: &mut Prefix, unknown: UnknownId, polarity: Polarity, bounds: &[&Row]) {
    let is_shared = |label: &_| bounds.iter().all(|bound| bound.labels.contains(label));
    let mut fixed = bounds
        .iter()
        .filter(|bound| prefix.unknown_tail(bound).is_none())
        .map(|bound| bound.tail);
    let tail = match fixed.next() {
        Some(first) => first.filter(|_| fixed.all(|other| other == first)),
        None => bounds[0].tail,
    };
    let grows = polarity.is_negative && (!polarity.is_positive || tail.is_none());
    let solution = prefix.types.row(
        bounds[0]
            .labels
            .iter()
            .copied()
            .filter(|label| grows && is_shared(label))
            .collect(),
        tail,
    );
    if !prefix.attempt(|prefix| prefix.bind(unknown, solution)) {
        prefix.assign(unknown, prefix.total);
    }
    // A row has one tail, so the open bounds that must include this one all end in it.
    for bound in bounds
        .iter()
        .filter(|bound| tail.is_some() && bound.tail != tail)
    {
        let rest = prefix.types.row(Vec::new(), bound.tail);
        let shared = prefix.types.row(Vec::new(), tail);
        if prefix.open_tail(bound).is_some() {
            prefix.attempt(|prefix| prefix.unify(rest, shared));
        }
    }
}
