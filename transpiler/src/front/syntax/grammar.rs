//! The parser that pest generates from `grammar.pest`. Its positions are indices of tokens.
//!
//! The generated code is checked in, because every user of the macro would otherwise build the
//! generator, a stack probe and the C tooling for it. After an edit to the grammar,
//! `cargo test --test grammar` brings it up to date.

#![allow(dead_code, reason = "pest generates more than is used")]

pub struct Grammar;

include!("grammar.generated");

pub type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;
