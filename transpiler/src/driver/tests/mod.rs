//! Tests of the checker that start from source text.

mod additions;
mod coverage;
mod library;
mod resolution;
