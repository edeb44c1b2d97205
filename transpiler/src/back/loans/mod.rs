//! Values that borrow: those of Rust's types with a lifetime, and references to what is not
//! `Clone`. None of this runs for a program that has neither.
//!
//! | Part | Job | When |
//! |---|---|---|
//! | `forms` | Makes a loan of each value that would need a copy and has none | After lowering |
//! | `closures` | Writes out the calls whose lambdas give a value that borrows | |
//! | `temporaries` | Names what a value borrows from, so that it lasts | |
//! | `releases` | Drops a guard after its last use | Once the borrows have been judged |
//! | `holders` | Refuses what cannot hold a value that borrows | Once storage is chosen |
//! | `flow` | Finds what each value borrows from, and each use after a conflict | |
//! | `signatures` | Gives each function its lifetimes | |
//!
//! The check comes last, so that it sees the code which rustc will see.

mod closures;
mod flow;
mod forms;
mod holders;
mod releases;
mod signatures;
mod temporaries;

use rustc_hash::FxHashMap;

use crate::back::ir::{CallGraph, LocalId, Place, Program};
use crate::diagnostics::wording::backend::BackendError;

/// The local for a value that the source does not name.
const TEMPORARY: &str = "temporary";
/// Each round only joins lifetimes, so few are needed.
const MOST_ROUNDS: usize = 16;

pub fn introduce(program: &mut Program, errors: &mut Vec<BackendError>) {
    if program.has_loans {
        forms::choose_forms(program, errors);
        program.rewrite_all(closures::write_out_lenders);
        for id in program.functions.ids() {
            let mut parameters = program.functions[id].parameters.clone();
            program.rewrite(id, |program, body| {
                temporaries::name_sources(program, body);
                temporaries::promote_pointers(program, &mut parameters, body);
            });
            program.functions[id].parameters = parameters;
        }
    }
}

pub fn release(program: &mut Program) {
    if program.has_loans {
        for id in program.functions.ids() {
            signatures::lend_views(program, id);
            releases::release_after_last_use(program, id);
        }
    }
}

/// Gives what each local borrows from.
pub fn check(
    program: &mut Program,
    graph: &CallGraph,
    errors: &mut Vec<BackendError>,
) -> FxHashMap<LocalId, Vec<Place>> {
    let mut lenders = FxHashMap::default();
    if !program.has_loans {
        for id in program.functions.ids() {
            program.functions[id].regions = Default::default();
        }
        return lenders;
    }
    let checked = graph.checked(program);
    let mut found = holders::misplaced(program, &checked);
    if found.is_empty() {
        found = signatures::settle_externs(program, &checked);
    }
    let is_sound = found.is_empty();
    for component in graph.components.iter().filter(|_| is_sound) {
        let mut members = component.members.clone();
        members.retain(|id| checked.contains(id) && flow::has_loans(program, *id));
        for _ in 0..MOST_ROUNDS {
            let mut is_changed = false;
            for &id in &members {
                let regions = signatures::infer(program, id, &flow::graph(program, id));
                is_changed |= regions != program.functions[id].regions;
                program.functions[id].regions = regions;
            }
            if !is_changed || !component.is_recursive {
                break;
            }
        }
        for id in members {
            let graph = flow::graph(program, id);
            lenders.extend(graph.lenders());
            found.extend(signatures::fixed_lifetimes(
                program,
                id,
                program.functions[id].span,
            ));
            found.extend(flow::conflicts(program, id, graph));
        }
    }
    errors.extend(found.into_iter().map(BackendError::Loan));
    lenders
}
