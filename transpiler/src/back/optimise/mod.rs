//! Rewrites of the IR that keep its meaning. Each is general, and knows nothing of ownership.

mod append;
mod derived;
mod early;
mod groups;
mod inline;
mod lent_map;
pub mod loops;
mod nesting;
mod simplify;
mod specialise;
mod spill;
mod synthetic;

pub use append::release_before_appends;
pub use derived::bound_derived_recursion;
pub use groups::split_groups;
pub use lent_map::lend_mapped_items;
pub use nesting::check_nesting;
pub use simplify::simplify_all;
pub use specialise::specialise_externs;
pub use spill::spill_deep_expressions;
