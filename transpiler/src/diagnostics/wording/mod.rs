//! The words of every diagnostic, one file a subject.

pub mod habits;
pub mod syntax;
pub mod text;
