//! Rewrites of the IR that keep its meaning. Each is general, and knows nothing of ownership.

mod append;
mod dictionaries;
mod frames;
mod mutual;
mod simplify;
mod specialise;
mod spill;
mod synthetic;
mod tail;

use crate::ir::Program;

pub fn optimise(program: &mut Program) {
    program.functions.ids().for_each(|id| simplify::simplify(program, id));
    specialise::specialise_externs(program);
    dictionaries::split_dictionaries(program);
    mutual::merge_mutual_tail_calls(program);
    for id in program.functions.ids() {
        tail::loop_tail_calls(program, id);
        program.rewrite(id, |program, body| {
            append::release_before_append(program, body);
            spill::spill_deep_expressions(program, body);
        });
    }
}
