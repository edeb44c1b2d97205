//! Implicit parameters and static overloading, compiled to plain Rust.

pub mod diagnostics;
pub mod graph;
pub mod ids;
pub mod infer;
pub mod source;
pub mod syntax;
pub mod typed;
pub mod types;
