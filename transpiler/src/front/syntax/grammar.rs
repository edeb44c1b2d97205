//! The parser that pest generates from `grammar.pest`. Its positions are indices of tokens.
//!
//! The generated code is checked in, because every user of the macro would otherwise build the
//! generator, a stack probe and the C tooling for it. After an edit to the grammar,
//! `cargo test --test grammar` brings it up to date.

#![allow(dead_code, reason = "pest generates more than is used")]

use super::token::{Kind, Token};

pub struct Grammar;

include!("grammar.generated");

pub type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;

/// Stands for the `{` of `match try { f() }`, which opens an argument and not the branches.
const ARGUMENT_BRACE: u8 = b't';

/// What is known inside one pair of brackets.
#[derive(Default)]
struct Level {
    opener: usize,
    is_in_subject: bool,
    has_branches: bool,
}

/// One character for each token. Only the token after a block tells an argument, and the grammar
/// cannot look that far.
pub fn input(tokens: &[Token]) -> String {
    let mut kinds: Vec<_> = tokens.iter().map(|token| token.kind as u8).collect();
    let mut level = Level::default();
    let mut outer = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::If | Kind::Elif | Kind::Match => level.is_in_subject = true,
            Kind::Then | Kind::Fn | Kind::Return | Kind::Semicolon | Kind::Comma => {
                level.is_in_subject = false
            }
            Kind::Arrow => level.has_branches = true,
            Kind::OpenBrace | Kind::OpenBracket | Kind::OpenParenthesis => {
                outer.push(std::mem::replace(
                    &mut level,
                    Level {
                        opener: index,
                        ..Level::default()
                    },
                ));
            }
            Kind::CloseBracket | Kind::CloseParenthesis => level = outer.pop().unwrap_or_default(),
            Kind::CloseBrace => {
                let block = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                let goes_on = matches!(
                    tokens[index + 1].kind,
                    Kind::OpenBrace | Kind::Then | Kind::Fn
                );
                level.is_in_subject &= goes_on && !block.has_branches && !token.is_implied();
                if level.is_in_subject {
                    kinds[block.opener] = ARGUMENT_BRACE;
                }
            }
            _ => {}
        }
    }
    kinds.into_iter().map(char::from).collect()
}
