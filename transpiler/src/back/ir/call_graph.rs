//! Which functions call which. Finding that reads the whole program, so passes share one graph for
//! as long as none adds a call that it lacks.

use rustc_hash::FxHashSet;

use super::{Function, FunctionId, Program};
use crate::base::graph;
use crate::base::ids::Table;
use crate::base::module::Origin;

#[derive(Clone, Default)]
pub struct CallGraph {
    /// With one entry for each call.
    pub callees: Table<FunctionId, Vec<FunctionId>>,
    /// Each after those that it calls.
    pub components: Vec<Component>,
}

/// Functions that call each other, in ascending order.
#[derive(Clone)]
pub struct Component {
    pub members: Vec<FunctionId>,
    pub is_recursive: bool,
}

impl CallGraph {
    pub fn of(program: &Program) -> CallGraph {
        let callees: Table<_, _> = program.functions.values().map(Function::callees).collect();
        let component = |members: Vec<_>| Component {
            is_recursive: graph::is_cyclic(&members, &callees),
            members,
        };
        let components = graph::components(&callees)
            .into_iter()
            .map(component)
            .collect();
        CallGraph {
            callees,
            components,
        }
    }

    /// What `main` and the exports need, in the order of the source.
    pub fn reachable(&self, program: &Program) -> Vec<FunctionId> {
        self.reachable_with(program, Vec::new())
    }

    /// Those whose loans are checked: also the user's that nothing calls, unless they work only
    /// where they are written out.
    pub fn checked(&self, program: &Program) -> Vec<FunctionId> {
        let own = program.functions.iter().filter(|(_, function)| {
            program.has_loans
                && function.origin == Origin::User
                && !function.is_extern()
                && !program.takes_lending_closure(function)
        });
        self.reachable_with(program, own.map(|(id, _)| id).collect())
    }

    fn reachable_with(&self, program: &Program, mut pending: Vec<FunctionId>) -> Vec<FunctionId> {
        let mut seen = FxHashSet::default();
        let exported = program.exports.iter().map(|export| export.function);
        pending.extend(exported.chain(program.main));
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                pending.extend(&self.callees[id]);
            }
        }
        let mut found: Vec<_> = seen.into_iter().collect();
        found.sort_by_key(|&id| (program.functions[id].span, id));
        found
    }

    /// The functions that are on a cycle of calls.
    pub fn recursive(&self) -> impl Iterator<Item = FunctionId> {
        let cycles = self
            .components
            .iter()
            .filter(|component| component.is_recursive);
        cycles.flat_map(|component| &component.members).copied()
    }
}

impl Program {
    pub fn components(&self) -> Vec<Component> {
        CallGraph::of(self).components
    }
}
