//! Tests of the checker that start from source text.

mod coverage;
mod library;
mod resolution;
