//! The second half of GEN: turns the unknowns that remain in a type into variables.

use rustc_hash::{FxHashMap, FxHashSet};

use super::polarity::Generalisable;
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::check::types::{Kind, Prefix, TypeId};

/// Generalises over the unknowns deeper than `level`, and returns their variables. None of them
/// gets the name of an `enclosing` variable.
pub fn quantify(
    prefix: &mut Prefix,
    enclosing: &[(Name, Kind)],
    types: &[TypeId],
    level: u32,
) -> Vec<VariableId> {
    let own = Generalisable::of(prefix, types, level);
    if own.order.is_empty() {
        return Vec::new();
    }
    let mut names = Names::default();
    names
        .taken
        .extend(enclosing.iter().map(|(name, _)| name.clone()));
    let written = own.order.iter().filter_map(|each| prefix.name_of(*each));
    names.taken.extend(written.cloned());
    for ty in types {
        let ty = prefix.resolve(*ty);
        for variable in prefix.types.free_variables(ty) {
            names
                .taken
                .insert(prefix.types.variables[variable].name.clone());
        }
    }
    let mut variables = Vec::new();
    for unknown in own.order {
        let kind = prefix.kind_of(unknown).clone();
        // No caller can put anything into an effect that occurs only positively.
        if kind == Kind::Effect && !own.polarities[&unknown].is_negative {
            prefix.assign(unknown, prefix.total);
            continue;
        }
        let name = prefix
            .name_of(unknown)
            .cloned()
            .unwrap_or_else(|| names.next(&kind));
        let variable = prefix.new_variable(name, kind, 0);
        let ty = prefix.types.variable(variable);
        prefix.assign(unknown, ty);
        variables.push(variable);
    }
    variables
}

/// Names for new variables.
#[derive(Default)]
struct Names {
    taken: FxHashSet<Name>,
    counts: FxHashMap<&'static str, usize>,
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
        let letter = &letters[*count % letters.len()..][..1];
        let round = *count / letters.len();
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
