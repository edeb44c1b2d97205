//! Implicit parameters and static overloading, compiled to plain Rust.

mod build;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod coverage;
pub mod derive;
pub mod diagnostics;
mod driver;
pub mod graph;
pub mod ids;
pub mod infer;
pub mod limits;
pub mod rust_import;
pub mod source;
pub mod standalone;
pub mod syntax;
pub mod typed;
pub mod types;

pub use build::{Build, Diagnostic, Error};
