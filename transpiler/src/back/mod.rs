//! From the typed core to Rust.

pub mod emit;
pub mod ir;
mod loans;
mod lower;
mod optimise;
mod ownership;
mod passes;
#[cfg(any(feature = "cli", fuzzing))]
pub mod print;
mod uniform;
#[cfg(any(feature = "cli", fuzzing))]
pub mod validate;

pub use passes::{borrow_errors, compile};
