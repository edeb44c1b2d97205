//! Rewrites of the IR that keep its meaning. Each is general, and knows nothing of ownership.

mod append;
mod dictionaries;
mod frames;
mod inline;
mod lent_map;
mod mutual;
mod nesting;
mod simplify;
mod specialise;
mod spill;
mod synthetic;
mod tail;

use crate::back::ir::Program;
use crate::diagnostics::wording::backend::Problem;

pub fn optimise(program: &mut Program, problems: &mut Vec<Problem>) {
    program
        .functions
        .ids()
        .for_each(|id| simplify::simplify(program, id));
    specialise::specialise_externs(program);
    dictionaries::split_dictionaries(program);
    mutual::merge_mutual_tail_calls(program);
    for id in program.functions.ids() {
        tail::loop_tail_calls(program, id);
        program.rewrite(id, |program, body| {
            lent_map::lend_mapped_items(program, body);
            append::release_before_append(program, body);
            spill::spill_deep_expressions(program, body);
            problems.extend(nesting::check_nesting(body, 0).err());
        });
    }
}
