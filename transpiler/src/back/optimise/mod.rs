//! Rewrites of the IR that keep its meaning. They see the modes that the source declares, but not
//! yet what moves.

mod append;
mod builders;
pub mod chains;
mod derived;
mod early;
mod foreign_items;
mod groups;
mod infallible;
mod inline;

pub mod loops;
mod nesting;
mod simplify;
mod specialise;
mod spill;
mod synthetic;
mod unwinding;

pub use append::release_before_appends;
pub use builders::inline_builders;
pub use derived::bound_derived_recursion;
pub use foreign_items::convert_after_indexing;
pub use groups::split_groups;
pub use infallible::drop_needless_results;

pub use nesting::check_nesting;
pub use simplify::simplify_all;
pub use specialise::specialise_externs;
pub use spill::spill_deep_expressions;
pub use unwinding::unwinding_warnings;
