//! The words of every diagnostic, one file a subject.

pub mod backend;
pub mod derive;
pub mod habits;
pub mod rust_import;
pub mod syntax;
pub mod text;
