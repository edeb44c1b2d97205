//! From files to declarations: syntax, imports, `derive`, and the reader of Rust crates.

pub mod crates;
pub mod derive;
pub mod modules;
pub mod rust_import;
pub mod syntax;
