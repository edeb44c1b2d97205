//! The words of every diagnostic, one file a subject.

pub mod syntax;
