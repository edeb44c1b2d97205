//! Rewrites of the IR that keep its meaning. Each is general, and knows nothing of ownership.

mod append;
mod early;
mod frames;
mod groups;
mod inline;
mod lent_map;
mod mutual;
mod nesting;
mod simplify;
mod sites;
mod specialise;
mod spill;
mod synthetic;
mod tail;

pub use append::release_before_appends;
pub use groups::split_groups;
pub use lent_map::lend_mapped_items;
pub use mutual::merge_mutual_tail_calls;
pub use nesting::check_nesting;
pub use simplify::simplify_all;
pub use specialise::specialise_externs;
pub use spill::spill_deep_expressions;
pub use tail::loop_tail_calls;
