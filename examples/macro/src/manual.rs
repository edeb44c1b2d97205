//! Runs the Rust examples of the manual as doctests.

#[doc = include_str!("../../../README.md")]
mod readme {}

#[doc = include_str!("../../../docs/embedding.md")]
mod embedding {}

#[doc = include_str!("../../../docs/rust-functions.md")]
mod rust_functions {}

#[doc = include_str!("../../../docs/tour.md")]
mod tour {}
