//! What is known of a type without walking it.

use super::{Type, TypeId};
use crate::base::ids::Table;
use crate::base::limits;

#[derive(Clone, Copy, Debug, Default)]
pub struct Facts {
    pub has_unknown: bool,
    /// It has an unknown that is not the tail of an effect.
    pub is_open: bool,
    pub has_variable: bool,
    pub has_error: bool,
    /// How many constructors and variables it has when written out, effects aside.
    pub size: u32,
    pub depth: u32,
}

impl Facts {
    pub(super) fn of(node: &Type, known: &Table<TypeId, Facts>) -> Self {
        let mut facts = Facts::default();
        node.for_each_child(|child| {
            let child = known[child];
            facts.has_unknown |= child.has_unknown;
            facts.is_open |= child.is_open;
            facts.has_variable |= child.has_variable;
            facts.has_error |= child.has_error;
            facts.size = facts.size.saturating_add(child.size);
            facts.depth = facts.depth.max(child.depth);
        });
        match node {
            Type::Unknown(_) => Facts {
                has_unknown: true,
                is_open: true,
                ..facts
            },
            Type::Variable(_) => Facts {
                has_variable: true,
                size: 1,
                ..facts
            },
            Type::Error => Facts {
                has_error: true,
                ..facts
            },
            Type::Named(_) | Type::GlobalHeap => Facts { size: 1, ..facts },
            Type::Apply(..) => Facts {
                depth: facts.depth + 1,
                ..facts
            },
            Type::Function(_) => Facts {
                size: facts.size.saturating_add(1),
                depth: facts.depth + 1,
                ..facts
            },
            Type::Forall(..) => facts,
            Type::Row(labels, _) => {
                let is_open = labels
                    .iter()
                    .filter_map(|label| label.heap())
                    .any(|heap| known[heap].is_open);
                Facts {
                    is_open,
                    size: 0,
                    ..facts
                }
            }
        }
    }

    pub fn is_past_limit(self) -> bool {
        self.size > limits::TYPE_SIZE || self.depth > limits::TYPE_DEPTH
    }
}
