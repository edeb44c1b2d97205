//! Decides how Rust holds each value: what is lent, moved, cloned or reused, and what a closure may
//! keep.

mod borrowing;
mod bounds;
mod escape;
mod lending;
mod liveness;
mod moves;
mod reuse;
mod snapshots;

use crate::back::ir::Program;
use crate::base::ids::Table;
use crate::diagnostics::wording::backend::Problem;

pub fn decide(program: &mut Program, problems: &mut Vec<Problem>) {
    program
        .functions
        .ids()
        .for_each(|id| lending::check_lending(program, id, problems));
    let groups = program.groups();
    escape::find_escapes(program, &groups, problems);
    if !problems.is_empty() {
        return;
    }
    groups
        .iter()
        .for_each(|group| borrowing::infer_borrowed_parameters(program, group));
    let functions = program.functions.ids();
    let decide_function = |id| {
        program.rewrite(id, |program, body| {
            snapshots::protect_vars(program, body);
            moves::place_moves(program, body)
        })
    };
    let copies: Table<_, _> = functions.map(decide_function).collect();
    bounds::infer_bounds(program, &groups, &copies, problems);
}
