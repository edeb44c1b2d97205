//! Turns tail calls into loops, in three passes.
//!
//! 1. [`carry`]: what a tail call lends must outlive its caller. Where it would not, the call goes
//!    to a copy of the callee that owns it.
//! 2. [`merge`]: functions that call each other last, or a function that calls itself with its
//!    types or its `&mut`s in another order, become one function that calls itself plainly.
//! 3. [`tail`]: a function's calls of itself become jumps, with [`frames`] where needed.
//!
//! Before them, [`branches`] uncovers the calls in a branch of a field. [`unlooped`] then warns of any call that is left.

mod branches;
mod carry;
mod cycles;
mod frames;
mod instances;
mod merge;
mod sites;
mod tail;
mod unlooped;

pub use branches::sink_constructors;
pub use carry::carry_lent_arguments;
pub use cycles::{Exempt, tail_cycles};
pub use merge::merge_cycles;
pub use tail::loop_self_calls;
pub use unlooped::unlooped_calls;
