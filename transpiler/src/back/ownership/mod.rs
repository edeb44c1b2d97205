//! Decides how Rust holds each value: what is lent, moved, cloned or reused, and what a closure may
//! keep. `judge` holds the `borrow` errors that a program has as it was written.

mod aliasing;
mod borrowing;
mod bounds;
mod closure_modes;
mod entries;
mod escape;
mod exclusive;
mod in_place;
mod judge;
mod last_reads;
mod lending;

mod moves;
mod requirements;
mod snapshots;
mod storage;

pub use borrowing::infer_borrowed_parameters;
pub use bounds::infer_bounds;
pub use entries::protect_entries;
pub use escape::Escapes;
pub use exclusive::lend_exclusively;
pub use in_place::borrow_in_place;
pub use judge::{confirm_kept, judge_as_written, report_kept_by_loops};
pub use last_reads::read_before_moving;
pub use moves::place_moves;
pub use requirements::pass_on_requirements;
pub use snapshots::protect_vars;
pub use storage::choose_storage;
