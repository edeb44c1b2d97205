//! Cuts text into tokens, and drops spaces and comments.

mod lengths;

use super::token::{Token, TokenKind};
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text as wording;

pub fn tokenise(text: &str, span: Span, diagnostics: &mut Vec<Diagnostic>) -> Vec<Token> {
    let text = &text[..span.end as usize];
    let mut lexer = Lexer {
        text,
        offset: span.start as usize,
        starts_line: true,
        tokens: Vec::new(),
    };
    if text.starts_with("#!") && span.start == 0 {
        lexer.offset = lengths::line(text.as_bytes());
    }
    let mut odd_spaces = Vec::new();
    while lexer.offset < text.len() {
        let start = lexer.offset as u32;
        if let Some(space) = lexer.step() {
            odd_spaces.push((
                Span {
                    start,
                    end: lexer.offset as u32,
                    ..span
                },
                space,
            ));
        }
    }
    diagnostics.extend(wording::odd_spaces(&odd_spaces));
    lexer.tokens
}

/// Looks like a space, or like nothing.
pub fn is_odd_space(character: char) -> bool {
    !character.is_ascii() && (character.is_whitespace() || wording::is_invisible(character))
}

struct Lexer<'a> {
    text: &'a str,
    offset: usize,
    starts_line: bool,
    tokens: Vec<Token>,
}

impl Lexer<'_> {
    /// Passes one token, comment or space. Returns that space if it is not an ordinary one.
    fn step(&mut self) -> Option<char> {
        let rest = &self.text.as_bytes()[self.offset..];
        match *rest {
            [b' ' | b'\t' | b'\r' | b'\x0C', ..] => self.offset += 1,
            [b'\n', ..] => {
                self.offset += 1;
                self.starts_line = true;
            }
            [b'/', b'/', ..] => self.offset += lengths::line(rest),
            [b'/', b'*', ..] => match lengths::block_comment(rest) {
                Some(length) => {
                    self.starts_line |= rest[..length].contains(&b'\n');
                    self.offset += length;
                }
                None => self.push(TokenKind::Invalid, rest.len()),
            },
            [b'r', b'"' | b'#', ..] if lengths::opens_raw_string(rest) => {
                self.push_or_invalid(
                    TokenKind::String,
                    lengths::raw_string(rest).ok_or(rest.len()),
                );
            }
            [b'a'..=b'z' | b'@', ..]
                if self.declares_function() && lengths::subscript_name(rest) > 0 =>
            {
                self.push(TokenKind::Name, lengths::subscript_name(rest))
            }
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => self.word(rest),
            [b'0'..=b'9', ..] => {
                let (kind, length) = lengths::number(rest);
                self.push(kind, length);
            }
            [b'"', ..] => self.push_or_invalid(TokenKind::String, lengths::quoted(rest)),
            [b'\'', ..] => self.push_or_invalid(TokenKind::Char, lengths::quoted(rest)),
            [b'`', ..] => {
                self.push_or_invalid(TokenKind::Operator, lengths::backquoted(rest).ok_or(1))
            }
            [b'(', ..] => match lengths::operator_name(rest) {
                Some(length) => self.push(TokenKind::Name, length),
                None => self.push(TokenKind::OpenParenthesis, 1),
            },
            [b')', ..] => self.push(TokenKind::CloseParenthesis, 1),
            [b'[', ..] => self.push(TokenKind::OpenBracket, 1),
            [b']', ..] => self.push(TokenKind::CloseBracket, 1),
            [b'{', ..] => self.push(TokenKind::OpenBrace, 1),
            [b'}', ..] => self.push(TokenKind::CloseBrace, 1),
            [b',', ..] => self.push(TokenKind::Comma, 1),
            [b';', ..] => self.push(TokenKind::Semicolon, 1),
            [b'-', b'0'..=b'9', ..] => self.push(TokenKind::Sign, 1),
            _ if lengths::starts_implicit(rest) => {
                self.push(TokenKind::Implicit, 1 + lengths::name(&rest[1..]).1)
            }
            [first, ..] if lengths::is_symbol(first) => self.symbols(rest),
            _ => return self.stray(),
        }
        None
    }

    fn word(&mut self, rest: &[u8]) {
        let (last_part, length) = lengths::name(rest);
        let kind = match rest[last_part] {
            b'A'..=b'Z' => TokenKind::Constructor,
            b'_' => TokenKind::Wildcard,
            // A field or method from Rust may be called `type` or `val`.
            _ if last_part > 0 || self.previous() == Some(TokenKind::Dot) => TokenKind::Name,
            _ => TokenKind::of_word(&self.text[self.offset..self.offset + length]),
        };
        self.push(kind, length);
    }

    fn symbols(&mut self, rest: &[u8]) {
        let mut run = &self.text[self.offset..self.offset + lengths::symbols(rest)];
        let expects_operand =
            self.starts_line || !self.previous().is_some_and(TokenKind::ends_operand);
        while run.len() > 1 {
            let kind = TokenKind::of_symbols(&run[..1]);
            match run.as_bytes() {
                [b'>', ..] | [b'<', b'<' | b'>' | b'|' | b'&', ..] => {
                    self.push(kind, 1);
                    self.push(TokenKind::Glue, 0);
                }
                [b':', b'&' | b'<'] => self.push(kind, 1),
                [b'!' | b'~', b'!' | b'~', ..] if expects_operand => self.push(kind, 1),
                _ => break,
            }
            run = &run[1..];
        }
        self.push(TokenKind::of_symbols(run), run.len());
    }

    fn stray(&mut self) -> Option<char> {
        let character = self.text[self.offset..].chars().next()?;
        if is_odd_space(character) {
            self.offset += character.len_utf8();
            return Some(character);
        }
        self.push(TokenKind::Invalid, character.len_utf8());
        None
    }

    fn declares_function(&self) -> bool {
        matches!(self.previous(), Some(TokenKind::Fun | TokenKind::Extern))
    }

    fn previous(&self) -> Option<TokenKind> {
        self.tokens.last().map(|token| token.kind)
    }

    fn push_or_invalid(&mut self, kind: TokenKind, length: Result<usize, usize>) {
        match length {
            Ok(length) => self.push(kind, length),
            Err(length) => self.push(TokenKind::Invalid, length),
        }
    }

    fn push(&mut self, kind: TokenKind, length: usize) {
        let start = self.offset as u32;
        self.offset += length;
        self.tokens.push(Token {
            kind,
            starts_line: self.starts_line,
            start,
            end: self.offset as u32,
        });
        self.starts_line = false;
    }
}
