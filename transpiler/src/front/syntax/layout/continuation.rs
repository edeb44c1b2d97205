//! When a line goes on from the one before.

use crate::front::syntax::token::{Token, TokenKind};

/// What the tokens so far say about the next line.
#[derive(Default)]
pub struct Continuation {
    /// Each `<` that may still turn out to open type arguments.
    open_angles: usize,
    /// Whether the latest `>` closed one.
    closed_angle: bool,
}

impl Continuation {
    pub fn record(&mut self, text: &str, previous: Option<Token>, token: Token) {
        match token.kind {
            TokenKind::Less => {
                let follows_operand =
                    previous.is_some_and(|last| last.kind.ends_operand() && last.end < token.start);
                let compares = follows_operand
                    && text[token.end as usize..].starts_with([' ', '\n', '<', '>', '|']);
                let ends_operator = self.open_angles == 0
                    && previous.is_some_and(|last| last.kind == TokenKind::Glue);
                self.open_angles += usize::from(!compares && !ends_operator);
                self.closed_angle = false;
            }
            TokenKind::Greater => {
                self.closed_angle = self.open_angles > 0;
                self.open_angles = self.open_angles.saturating_sub(1);
            }
            kind if kind.can_be_in_type() => {}
            _ => self.open_angles = 0,
        }
    }

    pub fn is_inside_angles(&self) -> bool {
        self.open_angles > 0
    }

    /// Whether a line that ends with these tokens is unfinished.
    pub fn is_unfinished(&self, tokens: &[Token]) -> bool {
        use TokenKind::*;
        match tokens {
            [.., Token { kind: Greater, .. }] | [.., Token { kind: Glue, .. }, _] => {
                !self.closed_angle
            }
            [.., Token { kind, .. }] => {
                kind.is_binary_operator()
                    || matches!(
                        kind,
                        OpenParenthesis
                            | OpenBracket
                            | OpenBrace
                            | Comma
                            | Dot
                            | Colon
                            | Bar
                            | BackArrow
                    )
            }
            [] => false,
        }
    }
}

/// Whether a line that starts with this token belongs to the one before.
pub fn continues(first: TokenKind) -> bool {
    use TokenKind::*;
    first.is_binary_operator()
        || first.is_closer()
        || matches!(first, Dot | Comma | OpenBrace | Then | Else | Elif | In)
        || matches!(first, Arrow | BackArrow | Equals | Assign | Bar | Colon)
}
