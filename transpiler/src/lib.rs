//! Implicit parameters and static overloading, compiled to plain Rust.

pub mod backend;
mod build;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod coverage;
pub mod derive;
pub mod diagnostics;
mod driver;
pub mod emit;
#[doc(hidden)]
pub mod expand;
#[cfg(fuzzing)]
pub mod fuzzing;
pub mod graph;
pub mod ids;
pub mod infer;
#[cfg(feature = "cli")]
mod inspect;
pub mod ir;
pub mod limits;
mod lower;
#[cfg(feature = "cli")]
mod lsp;
pub mod modules;
mod optimise;
mod ownership;
pub mod resolve;
pub mod rust_import;
pub mod source;
pub mod standalone;
pub mod syntax;
pub mod typed;
pub mod types;
mod uniform;

pub use build::{Build, Diagnostic, Error};
