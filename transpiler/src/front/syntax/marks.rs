//! The grammar's input: one character for each token.
//!
//! Most are the token's kind. The others depend on the token's text, or on more of its neighbours
//! than the grammar can look at. `for`, `while` and `format` are names too, so they are marked only
//! where a name could not stand.

use super::passage::Passage;
use super::token::TokenKind;
use crate::base::format::Sink;

/// Each value is the character that stands for it in `grammar.pest`.
#[derive(Clone, Copy)]
#[repr(u8)]
enum Mark {
    /// The `{` of `match try { f() }`, which opens an argument and not the branches.
    ArgumentBrace = b't',
    Minus = b'u',
    /// It starts a line and touches its operand, so it may start a function's body.
    LeadingMinus = b'v',
    Until = b'w',
    Through = b'x',
    For = b'X',
    While = b'Y',
    Format = b'Z',
}

/// What is known inside one pair of brackets.
#[derive(Default)]
struct Level {
    opener: usize,
    is_in_subject: bool,
    has_branches: bool,
    /// A `val` or a `with` of this statement may still take an `in`.
    has_binding: bool,
}

pub fn input(passage: Passage) -> String {
    let tokens = passage.tokens;
    let mut kinds: Vec<_> = tokens.iter().map(|token| token.kind as u8).collect();
    let mut level = Level::default();
    let mut outer = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if let Some(mark) = mark(passage, index, &level) {
            kinds[index] = mark as u8;
            level.is_in_subject |= matches!(mark, Mark::For | Mark::While);
        }
        match token.kind {
            TokenKind::If | TokenKind::Elif | TokenKind::Match => level.is_in_subject = true,
            TokenKind::Then | TokenKind::Fn | TokenKind::Return => level.is_in_subject = false,
            TokenKind::Semicolon | TokenKind::Comma => {
                level.is_in_subject = false;
                level.has_binding = false;
            }
            TokenKind::Val | TokenKind::With => level.has_binding = true,
            TokenKind::Arrow => level.has_branches = true,
            TokenKind::OpenBrace | TokenKind::OpenBracket | TokenKind::OpenParenthesis => {
                let inner = Level {
                    opener: index,
                    ..Level::default()
                };
                outer.push(std::mem::replace(&mut level, inner));
            }
            TokenKind::CloseBracket | TokenKind::CloseParenthesis => {
                level = outer.pop().unwrap_or_default()
            }
            TokenKind::CloseBrace => {
                let block = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                let goes_on = matches!(
                    passage.kind(index + 1),
                    TokenKind::OpenBrace | TokenKind::Then | TokenKind::Fn
                );
                level.is_in_subject &= goes_on && !block.has_branches && !token.is_implied();
                if level.is_in_subject {
                    kinds[block.opener] = Mark::ArgumentBrace as u8;
                }
            }
            _ => {}
        }
    }
    kinds.into_iter().map(char::from).collect()
}

fn mark(passage: Passage, index: usize, level: &Level) -> Option<Mark> {
    let token = passage.token(index);
    if !matches!(token.kind, TokenKind::Name | TokenKind::Operator) {
        return None;
    }
    let may_start_loop = || !level.is_in_subject && can_precede_statement(passage, index);
    Some(match passage.word(index) {
        "-" if token.starts_line && passage.touches_next(index) => Mark::LeadingMinus,
        "-" => Mark::Minus,
        ".." => Mark::Until,
        "..=" => Mark::Through,
        "for" if may_start_loop() && starts_for(passage, index, level) => Mark::For,
        "while" if may_start_loop() && starts_while(passage, index) => Mark::While,
        _ if starts_format(passage, index) => Mark::Format,
        _ => return None,
    })
}

fn can_precede_statement(passage: Passage, index: usize) -> bool {
    use TokenKind::*;
    let previous = index.checked_sub(1).map(|previous| passage.kind(previous));
    previous.is_none_or(|kind| {
        matches!(
            kind,
            Semicolon | OpenBrace | Then | Else | Arrow | Equals | In
        ) || matches!(kind, OpenParenthesis | CloseParenthesis | Comma)
    })
}

/// In `val x = for(n) in x`, the `in` belongs to the `val`.
fn starts_for(passage: Passage, index: usize, level: &Level) -> bool {
    let is_in_pattern = |kind: TokenKind| {
        kind.is_leaf() || kind.can_be_in_type() || matches!(kind, TokenKind::As | TokenKind::Sign)
    };
    let first = passage.kind(index + 1);
    let mut rest = same_level(passage, index + 1).take(LONGEST_PATTERN);
    (first.is_leaf() || (first.closer().is_some() && !level.has_binding))
        && rest.find(|kind| !is_in_pattern(*kind)) == Some(TokenKind::In)
}

/// How many tokens outside brackets may stand between `for` and `in`.
const LONGEST_PATTERN: usize = 64;

/// `while (c) { … }` stays a call here, since only the type of `c` tells.
fn starts_while(passage: Passage, index: usize) -> bool {
    let first = passage.kind(index + 1);
    let has_block = || {
        let mut rest = same_level(passage, index + 1).take_while(|kind| !ends_statement(*kind));
        !passage.touches_next(index) && rest.any(|kind| kind == TokenKind::OpenBrace)
    };
    match first {
        TokenKind::Prefix | TokenKind::If | TokenKind::Match => true,
        TokenKind::OpenParenthesis => {
            let next = same_level(passage, index + 1).nth(1);
            let has_comma = same_level(passage, index + 2).any(|kind| kind == TokenKind::Comma);
            next.is_some_and(|next| next.is_binary_operator() || next == TokenKind::Dot)
                && !has_comma
                && has_block()
        }
        TokenKind::OpenBracket | TokenKind::Sign => has_block(),
        TokenKind::Operator => {
            passage.word(index + 1) == "-" && passage.touches_next(index + 1) && has_block()
        }
        _ => first.is_leaf(),
    }
}

fn starts_format(passage: Passage, index: usize) -> bool {
    passage.kind(index + 1) == TokenKind::Prefix
        && passage.word(index + 1) == "!"
        && passage.kind(index + 2) == TokenKind::OpenParenthesis
        && Sink::named(passage.word(index)).is_some()
        && (matches!(
            passage.kind(index + 3),
            TokenKind::String | TokenKind::CloseParenthesis
        ) || (passage.touches_next(index) && can_precede_statement(passage, index)))
}

fn ends_statement(kind: TokenKind) -> bool {
    matches!(kind, TokenKind::Semicolon | TokenKind::Comma)
}

/// The tokens from `first` to the end of its brackets. An opener stands for all that it holds.
fn same_level(passage: Passage<'_>, first: usize) -> impl Iterator<Item = TokenKind> {
    let kinds = passage.level(first).map(move |index| passage.kind(index));
    kinds.filter(|kind| !kind.is_closer())
}
