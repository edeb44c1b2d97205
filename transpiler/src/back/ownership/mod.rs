//! Decides how Rust holds each value: what is lent, moved, cloned or reused, and what a closure may
//! keep.

mod borrowing;
mod bounds;
mod escape;
mod lending;
mod moves;
mod snapshots;
mod storage;

pub use borrowing::infer_borrowed_parameters;
pub use bounds::infer_bounds;
pub use escape::find_escapes;
pub use lending::check_lending;
pub use moves::place_moves;
pub use snapshots::protect_vars;
pub use storage::choose_storage;
