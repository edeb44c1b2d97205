//! The ways in: a build script, the macro, the command and the language server.

pub mod attribute;
pub mod build;
#[cfg(feature = "cli")]
pub mod cli;
pub mod expand;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "cli")]
mod lsp;
