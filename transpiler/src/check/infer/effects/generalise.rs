//! GEN: solves the inclusions of a binding, and turns the unknowns that remain in its type into
//! variables.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Start;
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::check::infer::checker::Checker;
use crate::check::types::{Inclusion, Kind, Prefix, Row, Type, TypeId, UnknownId};

/// Where an unknown occurs in a type: in what the value gives, or in what it takes.
#[derive(Clone, Copy, Default)]
struct Sides {
    gives: bool,
    takes: bool,
}

/// The unknowns that are about to be generalised.
#[derive(Default)]
struct Own {
    order: Vec<UnknownId>,
    sides: FxHashMap<UnknownId, Sides>,
}

/// Names for new variables.
#[derive(Default)]
struct Names {
    taken: FxHashSet<Name>,
    counts: FxHashMap<&'static str, usize>,
}

impl Checker<'_> {
    /// Generalises over the unknowns deeper than `level`, and returns their variables.
    pub(in crate::check::infer) fn generalise(
        &mut self,
        start: Start,
        types: &[TypeId],
        level: u32,
    ) -> Vec<VariableId> {
        if self.context.reads.len() > start.reads {
            self.propagate(start);
            let own = Own::of(&mut self.prefix, types, level);
            let general: Vec<_> = own
                .order
                .iter()
                .copied()
                .filter(|unknown| own.sides[unknown].takes)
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
        self.quantify(types, level)
    }

    /// Returns whether there may be more to do.
    fn solve_one_inclusion(&mut self, start: Start, types: &[TypeId], level: u32) -> bool {
        self.propagate(start);
        let (own, before) = (Own::of(&mut self.prefix, types, level), self.prefix.mark());
        let inclusions = self.prefix.inclusions[start.inclusions..].to_vec();
        let rows: Vec<_> = inclusions
            .iter()
            .map(|each| (self.prefix.row(each.effect), self.prefix.row(each.allowed)))
            .collect();
        let prefix = &mut self.prefix;
        // An effect that is tied to one from outside cannot be generalised.
        for (source, target) in &rows {
            let is_outer = |unknown: UnknownId| prefix.level_of(unknown) <= level;
            match (prefix.unknown_tail(source), prefix.unknown_tail(target)) {
                (Some(source), Some(target)) if is_outer(source) => prefix.lower(target, level),
                (Some(source), Some(target))
                    if is_outer(target) && own.sides.contains_key(&source) =>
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

    fn quantify(&mut self, types: &[TypeId], level: u32) -> Vec<VariableId> {
        let own = Own::of(&mut self.prefix, types, level);
        if own.order.is_empty() {
            return Vec::new();
        }
        let mut names = Names::default();
        names.taken.extend(
            self.context
                .type_variables
                .iter()
                .map(|(name, _)| name.clone()),
        );
        names.taken.extend(
            own.order
                .iter()
                .filter_map(|unknown| self.prefix.name_of(*unknown).cloned()),
        );
        for ty in types {
            let ty = self.prefix.resolve(*ty);
            let types = &self.prefix.types;
            names.taken.extend(
                types
                    .free_variables(ty)
                    .iter()
                    .map(|each| types.variables[*each].name.clone()),
            );
        }
        let mut variables = Vec::new();
        for unknown in own.order {
            let kind = self.prefix.kind_of(unknown).clone();
            if kind == Kind::Effect && !own.sides[&unknown].takes {
                self.prefix.assign(unknown, self.prefix.total);
                continue;
            }
            let name = self
                .prefix
                .name_of(unknown)
                .cloned()
                .unwrap_or_else(|| names.next(&kind));
            let variable = self.prefix.new_variable(name, kind, 0);
            let ty = self.prefix.types.variable(variable);
            self.prefix.assign(unknown, ty);
            variables.push(variable);
        }
        variables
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
    let (source, target) = (
        prefix.types.row(Vec::new(), source.tail),
        prefix.types.row(Vec::new(), target.tail),
    );
    prefix.attempt(|prefix| prefix.unify(source, target))
}

/// Solves each effect of the type that has bounds, unless solving another has just changed what is
/// known of it.
fn meet_all(prefix: &mut Prefix, own: &Own, rows: &[(Row, Row)]) {
    let mut bounds: FxHashMap<UnknownId, Vec<&Row>> = FxHashMap::default();
    for (source, target) in rows {
        prefix
            .open_tail(source)
            .into_iter()
            .for_each(|unknown| bounds.entry(unknown).or_default().push(target));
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
            meet(prefix, unknown, own.sides[&unknown], bounds);
        }
    }
}

/// Makes an unknown the largest effect within all its bounds. Where the value gives it, it takes
/// none of their labels.
fn meet(prefix: &mut Prefix, unknown: UnknownId, sides: Sides, bounds: &[&Row]) {
    let is_shared = |label: &_| bounds.iter().all(|bound| bound.labels.contains(label));
    let mut fixed = bounds
        .iter()
        .filter(|bound| prefix.unknown_tail(bound).is_none())
        .map(|bound| bound.tail);
    let tail = match fixed.next() {
        Some(first) => first.filter(|_| fixed.all(|other| other == first)),
        None => bounds[0].tail,
    };
    let grows = sides.takes && (!sides.gives || tail.is_none());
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
        let (rest, shared) = (
            prefix.types.row(Vec::new(), bound.tail),
            prefix.types.row(Vec::new(), tail),
        );
        if prefix.open_tail(bound).is_some() {
            prefix.attempt(|prefix| prefix.unify(rest, shared));
        }
    }
}

impl Names {
    fn next(&mut self, kind: &Kind) -> Name {
        let letters = match kind {
            Kind::Value => "abcd",
            Kind::Effect => "e",
            Kind::Heap => "h",
            Kind::Constructor(_) => "m",
        };
        let count = self.counts.entry(letters).or_default();
        let (letter, round) = (
            &letters[*count % letters.len()..][..1],
            *count / letters.len(),
        );
        let name = Name::from(if round == 0 {
            letter.to_owned()
        } else {
            format!("{letter}{round}")
        });
        *count += 1;
        if self.taken.contains(&name) {
            self.next(kind)
        } else {
            name
        }
    }
}

impl Own {
    fn of(prefix: &mut Prefix, types: &[TypeId], level: u32) -> Self {
        let mut own = Own::default();
        for ty in types {
            let ty = prefix.resolve(*ty);
            own.collect(
                prefix,
                ty,
                Sides {
                    gives: true,
                    takes: false,
                },
                level,
            );
        }
        own
    }

    fn collect(&mut self, prefix: &Prefix, ty: TypeId, sides: Sides, level: u32) {
        let both = Sides {
            gives: true,
            takes: true,
        };
        match &prefix.types[ty] {
            _ if !prefix.types.facts(ty).has_unknown => {}
            Type::Unknown(unknown) if prefix.level_of(*unknown) <= level => {}
            Type::Unknown(unknown) => {
                self.order
                    .extend(Some(*unknown).filter(|unknown| !self.sides.contains_key(unknown)));
                let known = self.sides.entry(*unknown).or_default();
                *known = Sides {
                    gives: known.gives || sides.gives,
                    takes: known.takes || sides.takes,
                };
            }
            Type::Function(function) => {
                let flipped = Sides {
                    gives: sides.takes,
                    takes: sides.gives,
                };
                function
                    .parameters
                    .iter()
                    .for_each(|parameter| self.collect(prefix, parameter.ty, flipped, level));
                [function.effect, function.result]
                    .into_iter()
                    .for_each(|part| self.collect(prefix, part, sides, level));
            }
            node => {
                let is_covariant = prefix
                    .types
                    .as_data(ty)
                    .is_some_and(|(data, _)| prefix.covariant.contains(&data));
                let inner = if matches!(node, Type::Apply(..)) && !is_covariant {
                    both
                } else {
                    sides
                };
                node.for_each_child(|child| self.collect(prefix, child, inner, level));
            }
        }
    }
}
