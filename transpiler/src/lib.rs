//! Implicit parameters and static overloading, compiled to plain Rust.
//!
//! This crate is the compiler and the `implik` command. Its API is [`Build`], which compiles `.kk`
//! files from a build script. To write the source inside a Rust file instead, use the crate
//! `implik-macros`.
//!
//! ```toml
//! [dependencies]
//! implik-std = "0.1"
//!
//! [build-dependencies]
//! implik = { version = "0.1", default-features = false }
//! ```
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # let source = folder.path().join("report.kk");
//! std::fs::write(&source, "pub fun digits( n : int ) : int\n  n / base")?;
//!
//! let error = implik::Build::new().file(&source).try_compile().unwrap_err();
//! let first = &error.diagnostics()[0];
//! assert_eq!((first.code(), first.line()), ("unresolved", 2));
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! The default feature `cli` adds the command and its language server. A build script needs
//! neither.

#![cfg_attr(
    not(feature = "cli"),
    allow(
        dead_code,
        unused_imports,
        reason = "some of each stage serves the command"
    )
)]

// The parser that pest generates names it.
extern crate alloc;
extern crate proc_macro;

mod back;
mod base;
mod check;
mod diagnostics;
mod driver;
mod entry;
mod front;
#[cfg(feature = "cli")]
mod tools;

#[doc(hidden)]
pub use entry::attribute;
pub use entry::build::{Build, Diagnostic, Error};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use entry::cli;
#[doc(hidden)]
pub use entry::expand;
#[cfg(fuzzing)]
pub use entry::fuzzing;
