//! The words of every diagnostic, one file a subject.

pub mod annotations;
pub mod attribute;
pub mod backend;
pub mod calls;
pub mod counterparts;
pub mod derive;
pub mod effects;
pub mod embedded;
pub mod exceptions;
pub mod format;
pub mod habits;
pub mod loops;
pub mod modules;
pub mod names;
pub mod repairs;
pub mod resolution;
pub mod review;
pub mod rust_import;
mod rust_names;
pub mod spelling;
pub mod syntax;
pub mod text;
pub mod types;
pub mod unknown;
pub mod unseen;
pub mod updates;
