//! The unknowns that a binding can generalise, and on which side of its arrows each occurs.

use rustc_hash::FxHashMap;

use crate::check::types::{Prefix, Type, TypeId, UnknownId};

/// In `(a) -> b`, `b` occurs positively and `a` negatively. An unknown can occur both ways.
#[derive(Clone, Copy, Default)]
pub struct Polarity {
    pub is_positive: bool,
    pub is_negative: bool,
}

/// The unknowns of some types that are deeper than a level.
#[derive(Default)]
pub struct Generalisable {
    /// In order of first appearance.
    pub order: Vec<UnknownId>,
    pub polarities: FxHashMap<UnknownId, Polarity>,
}

impl Polarity {
    const POSITIVE: Self = Self {
        is_positive: true,
        is_negative: false,
    };
    const INVARIANT: Self = Self {
        is_positive: true,
        is_negative: true,
    };

    fn flipped(self) -> Self {
        Self {
            is_positive: self.is_negative,
            is_negative: self.is_positive,
        }
    }
}

impl Generalisable {
    pub fn of(prefix: &mut Prefix, types: &[TypeId], level: u32) -> Self {
        let mut found = Self::default();
        for ty in types {
            let ty = prefix.resolve(*ty);
            found.collect(prefix, ty, Polarity::POSITIVE, level);
        }
        found
    }

    fn collect(&mut self, prefix: &Prefix, ty: TypeId, polarity: Polarity, level: u32) {
        match &prefix.types[ty] {
            _ if !prefix.types.facts(ty).has_unknown => {}
            Type::Unknown(unknown) if prefix.level_of(*unknown) <= level => {}
            Type::Unknown(unknown) => {
                if !self.polarities.contains_key(unknown) {
                    self.order.push(*unknown);
                }
                let known = self.polarities.entry(*unknown).or_default();
                known.is_positive |= polarity.is_positive;
                known.is_negative |= polarity.is_negative;
            }
            Type::Function(function) => {
                for parameter in &function.parameters {
                    self.collect(prefix, parameter.ty, polarity.flipped(), level);
                }
                self.collect(prefix, function.effect, polarity, level);
                self.collect(prefix, function.result, polarity, level);
            }
            node => {
                let is_covariant = prefix
                    .types
                    .as_data(ty)
                    .is_some_and(|(data, _)| prefix.covariant.contains(&data));
                let inner = if matches!(node, Type::Apply(..)) && !is_covariant {
                    Polarity::INVARIANT
                } else {
                    polarity
                };
                node.for_each_child(|child| self.collect(prefix, child, inner, level));
            }
        }
    }
}
