//! Bounds the depth of a declaration's tree from its tokens, before anything recurses over them.

use crate::base::limits::{CHAIN, CONDITIONS, FUNCTION_NESTING, NESTING};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

/// The depth that a tree may have. Each form costs its share of it.
const BUDGET: usize = CHAIN + NESTING;
const FUNCTION: usize = CHAIN / FUNCTION_NESTING;
const TYPE_ARGUMENTS: usize = CHAIN / NESTING;
/// For the other forms that nest without a bracket.
const KEYWORD: usize = CHAIN / CONDITIONS;

/// The depths inside one pair of brackets.
#[derive(Default)]
struct Level {
    /// Of the `with` statements so far, which hold all that follows.
    enclosing: usize,
    /// Of the operators and keywords in the current item.
    links: usize,
    /// Of the current operand.
    operand: usize,
    deepest_operand: usize,
    deepest_item: usize,
    /// Commas between type arguments end no item.
    open_angles: usize,
}

pub fn excess_depth(passage: Passage) -> Option<Diagnostic> {
    if passage.tokens.len() < FUNCTION_NESTING {
        return None;
    }
    let mut level = Level::default();
    let mut outer = Vec::new();
    for (index, token) in passage.tokens.iter().enumerate() {
        if token.kind.closer().is_some() {
            // A block after an operand may be a function, unless it is the body of the `fn` just
            // counted.
            let previous = passage.kind(index.wrapping_sub(1));
            if token.kind == TokenKind::OpenBrace
                && previous.ends_operand()
                && level.links < FUNCTION
            {
                level.links += FUNCTION;
            }
            outer.push(std::mem::take(&mut level));
        } else if token.kind.is_closer() {
            let inner = std::mem::replace(&mut level, outer.pop()?);
            level.operand = level.operand.max(inner.deepest_item) + 1;
        } else {
            level.take(token.kind);
        }
        level.deepest_operand = level.deepest_operand.max(level.operand);
        level.deepest_item = level
            .deepest_item
            .max(level.enclosing + level.links + level.deepest_operand);
        if outer.len() > NESTING {
            return Some(wording::nested_too_deeply(passage.span(index)));
        }
        if level.deepest_item > BUDGET {
            return Some(wording::chain_too_long(passage.span(index)));
        }
    }
    None
}

impl Level {
    fn take(&mut self, kind: TokenKind) {
        if !kind.can_be_in_type() {
            self.open_angles = 0;
        }
        match kind {
            TokenKind::Semicolon | TokenKind::Comma | TokenKind::Bar if self.open_angles == 0 => {
                self.links = 0;
                self.operand = 0;
                self.deepest_operand = 0;
            }
            TokenKind::With => self.enclosing += FUNCTION,
            TokenKind::Fn => self.links += FUNCTION,
            TokenKind::If
            | TokenKind::Elif
            | TokenKind::Match
            | TokenKind::Return
            | TokenKind::Val
            | TokenKind::As
            | TokenKind::Assign => {
                self.links += KEYWORD;
            }
            TokenKind::Arrow | TokenKind::Forall => self.links += KEYWORD,
            TokenKind::Less => {
                self.open_angles += 1;
                self.link(if self.open_angles > 1 {
                    TYPE_ARGUMENTS
                } else {
                    1
                });
            }
            TokenKind::Greater if self.open_angles > 0 => {
                self.open_angles -= 1;
                self.link(0);
            }
            TokenKind::Dot | TokenKind::Prefix => self.operand += 1,
            _ if kind.is_binary_operator() || kind == TokenKind::Sign => self.link(1),
            _ => {}
        }
    }

    fn link(&mut self, cost: usize) {
        self.links += cost;
        self.operand = 0;
    }
}
