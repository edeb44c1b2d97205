//! The parser that pest generates from `grammar.pest`. Its positions are indices of tokens.
//!
//! The generated code is checked in, because every user of the macro would otherwise build the
//! generator, a stack probe and the C tooling for it. After an edit to the grammar,
//! `cargo test --test grammar` brings it up to date.

#![allow(dead_code, reason = "pest generates more than is used")]

use super::token::{Token, TokenKind};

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
            TokenKind::If | TokenKind::Elif | TokenKind::Match => level.is_in_subject = true,
            TokenKind::Then
            | TokenKind::Fn
            | TokenKind::Return
            | TokenKind::Semicolon
            | TokenKind::Comma => level.is_in_subject = false,
            TokenKind::Arrow => level.has_branches = true,
            TokenKind::OpenBrace | TokenKind::OpenBracket | TokenKind::OpenParenthesis => {
                outer.push(std::mem::replace(
                    &mut level,
                    Level {
                        opener: index,
                        ..Level::default()
                    },
                ));
            }
            TokenKind::CloseBracket | TokenKind::CloseParenthesis => {
                level = outer.pop().unwrap_or_default()
            }
            TokenKind::CloseBrace => {
                let block = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                let goes_on = matches!(
                    tokens[index + 1].kind,
                    TokenKind::OpenBrace | TokenKind::Then | TokenKind::Fn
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
