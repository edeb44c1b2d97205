//! Turns indentation into braces and semicolons, and cuts the tokens into top-level declarations.
//!
//! Afterwards every item of a block ends in exactly one semicolon.

mod column;
mod continuation;

use std::cmp::Ordering;

use column::{Column, Line};
use continuation::Continuation;

use super::passage::Passage;
use super::token::{Token, TokenKind};
use crate::base::source::{FileId, Span};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;

pub struct Layout<'a> {
    file: FileId,
    text: &'a str,
    input: &'a [Token],
    /// If so, a brace is known to be closed further on, however its contents are indented.
    braces_balance: bool,
    line: Line,
    /// Starts with the top level.
    contexts: Vec<Context>,
    continuation: Continuation,
    output: Vec<Token>,
    error: Option<Diagnostic>,
}

#[derive(Clone, Copy)]
struct Context {
    shape: Shape,
    /// Where the items of the innermost block start.
    column: Column,
}

#[derive(Clone, Copy)]
enum Shape {
    TopLevel,
    Indented(Role),
    Braces(Token),
    /// With the column of an item that started a line. Another line there is no block: it lacks a
    /// comma.
    Brackets(Token, Option<Column>),
}

/// What an indented block is.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A definition's or a branch's, after which no operator can come.
    Body,
    Operand,
}

impl<'a> Layout<'a> {
    pub fn new(file: FileId, text: &'a str, input: &'a [Token]) -> Self {
        let count = |kind| input.iter().filter(|token| token.kind == kind).count();
        Self {
            file,
            text,
            input,
            braces_balance: count(TokenKind::OpenBrace) == count(TokenKind::CloseBrace),
            line: Line::default(),
            contexts: Vec::new(),
            continuation: Continuation::default(),
            output: Vec::new(),
            error: None,
        }
    }

    /// The next declaration, and the first error in its layout.
    pub fn next_declaration(&mut self) -> Option<(Passage<'_>, Option<Diagnostic>)> {
        while self.input.first()?.kind == TokenKind::Semicolon {
            self.input = &self.input[1..];
        }
        if self.input[0].starts_line {
            self.line = Line::around(self.text, self.input[0].start);
        }
        self.output.clear();
        self.contexts.clear();
        self.contexts.push(Context {
            shape: Shape::TopLevel,
            column: self.line.indentation,
        });
        self.continuation = Continuation::default();
        while let [token, rest @ ..] = self.input {
            if !self.output.is_empty() && self.separates(*token) && self.end_item() {
                break;
            }
            self.input = rest;
            self.take(*token);
        }
        self.close_indented();
        if let Some(opener) = self.innermost_opener() {
            self.report(wording::unclosed(
                self.span(opener),
                self.word(opener),
                None,
            ));
        }
        self.imply(TokenKind::End);
        Some((
            Passage {
                file: self.file,
                text: self.text,
                tokens: &self.output,
                generated: None,
            },
            self.error.take(),
        ))
    }

    /// Opens and closes the blocks before this token, and says whether an item ends there.
    fn separates(&mut self, token: Token) -> bool {
        if token.starts_line {
            self.line = Line::around(self.text, token.start);
            if self.restarts(token) {
                if let Some(opener) = self.innermost_opener() {
                    self.report(wording::unclosed(
                        self.span(opener),
                        self.word(opener),
                        None,
                    ));
                    self.contexts.truncate(1);
                }
                self.close_indented();
                return true;
            }
            if self.follow_indentation(token) {
                return true;
            }
        }
        let after_braces = !token.starts_line
            && self.previous() == TokenKind::CloseBrace
            && starts_item(token.kind);
        token.kind == TokenKind::Semicolon
            || (after_braces && !matches!(self.context().shape, Shape::Brackets(..)))
    }

    /// A keyword at the margin starts a declaration whatever came before, so that one error
    /// spoils only its own.
    fn restarts(&self, token: Token) -> bool {
        let in_braces = || {
            self.innermost_opener()
                .is_some_and(|opener| opener.kind == TokenKind::OpenBrace)
        };
        token.kind.starts_declaration()
            && self.line.indentation <= self.contexts[0].column
            && !(self.braces_balance && in_braces())
    }

    fn follow_indentation(&mut self, token: Token) -> bool {
        let column = self.line.indentation;
        if self.continuation.is_unfinished(&self.output) {
            let previous = self.previous();
            match self.context_mut() {
                Context {
                    shape: Shape::Braces(_),
                    column: items,
                } if previous == TokenKind::OpenBrace => *items = column,
                Context {
                    shape: Shape::Brackets(_, item),
                    ..
                } if previous == TokenKind::Comma => *item = Some(column),
                Context {
                    shape: Shape::Brackets(_, item),
                    ..
                } if previous.closer().is_some() => *item = Some(column),
                _ => {}
            }
            return false;
        }
        let depth = self.contexts.len();
        while matches!(self.context().shape, Shape::Indented(_))
            && self.compare(token) == Ordering::Less
            && !self.hangs_out(token)
        {
            self.close_block();
        }
        if continuation::continues(token.kind) {
            return false;
        }
        let has_closed = self.contexts.len() < depth;
        match (self.context().shape, self.compare(token)) {
            (Shape::Brackets(_, item), order)
                if order.is_le() || has_closed || item == Some(column) =>
            {
                false
            }
            (_, Ordering::Greater) if self.previous() == TokenKind::Semicolon => false,
            (_, Ordering::Greater) => {
                if has_closed {
                    self.report(wording::misaligned(self.span(token)));
                }
                let is_function = self.contexts.len() == 1
                    && self
                        .output
                        .iter()
                        .take(4)
                        .any(|early| early.kind == TokenKind::Fun);
                let is_body =
                    is_function || matches!(self.previous(), TokenKind::Equals | TokenKind::Arrow);
                let shape = Shape::Indented(if is_body { Role::Body } else { Role::Operand });
                self.output
                    .push(Token::implied(TokenKind::OpenBrace, token.start));
                self.contexts.push(Context { shape, column });
                self.continuation = Continuation::default();
                false
            }
            _ => {
                self.context_mut().column = column;
                true
            }
        }
    }

    /// An operator may stand to the left of a body, so that its operands line up.
    fn hangs_out(&self, token: Token) -> bool {
        let [
            ..,
            outer,
            Context {
                shape: Shape::Indented(Role::Body),
                ..
            },
        ] = self.contexts[..]
        else {
            return false;
        };
        token.kind.is_binary_operator() && self.line.indentation > outer.column
    }

    fn compare(&mut self, token: Token) -> Ordering {
        self.line
            .indentation
            .partial_cmp(&self.context().column)
            .unwrap_or_else(|| {
                self.report(wording::mixed_indentation(self.span(token)));
                Ordering::Equal
            })
    }

    /// Says whether the item was the whole declaration.
    fn end_item(&mut self) -> bool {
        let is_declaration = self.contexts.len() == 1;
        if !is_declaration && self.input[0].kind != TokenKind::Semicolon {
            self.push_semicolon(Token::implied(TokenKind::Semicolon, self.offset()));
        }
        is_declaration
    }

    fn take(&mut self, token: Token) {
        let column = self.context().column;
        match token.kind {
            TokenKind::Semicolon => return self.push_semicolon(token),
            TokenKind::OpenBrace => {
                let column = self
                    .input
                    .first()
                    .map_or(column, |first| self.line.column_at(first.start));
                self.contexts.push(Context {
                    shape: Shape::Braces(token),
                    column,
                });
            }
            TokenKind::OpenParenthesis | TokenKind::OpenBracket => {
                self.contexts.push(Context {
                    shape: Shape::Brackets(token, None),
                    column,
                });
            }
            TokenKind::CloseBrace | TokenKind::CloseParenthesis | TokenKind::CloseBracket => {
                self.close(token)
            }
            TokenKind::Comma if self.is_in_brackets() && !self.continuation.is_inside_angles() => {
                self.close_indented()
            }
            TokenKind::Fn | TokenKind::If | TokenKind::Match => {
                if let Shape::Brackets(_, item) = &mut self.context_mut().shape {
                    *item = None;
                }
            }
            _ => {}
        }
        self.continuation
            .record(self.text, self.output.last().copied(), token);
        self.output.push(token);
    }

    fn close(&mut self, closer: Token) {
        let Some(opener) = self.innermost_opener() else {
            return self.report(wording::unopened(self.span(closer), self.word(closer)));
        };
        if opener.kind.closer() != Some(closer.kind) {
            self.report(wording::unclosed(
                self.span(opener),
                self.word(opener),
                Some(self.span(closer)),
            ));
        }
        self.close_indented();
        if closer.kind == TokenKind::CloseBrace {
            self.push_semicolon(Token::implied(TokenKind::Semicolon, self.offset()));
        }
        self.contexts.pop();
    }

    fn close_indented(&mut self) {
        while matches!(self.context().shape, Shape::Indented(_)) {
            self.close_block();
        }
    }

    fn close_block(&mut self) {
        self.push_semicolon(Token::implied(TokenKind::Semicolon, self.offset()));
        self.imply(TokenKind::CloseBrace);
        self.contexts.pop();
    }

    fn push_semicolon(&mut self, semicolon: Token) {
        self.continuation = Continuation::default();
        if !matches!(self.previous(), TokenKind::Semicolon | TokenKind::OpenBrace) {
            self.output.push(semicolon);
        }
    }

    fn imply(&mut self, kind: TokenKind) {
        self.output.push(Token::implied(kind, self.offset()));
    }

    fn is_in_brackets(&self) -> bool {
        self.innermost_opener()
            .is_some_and(|opener| opener.kind != TokenKind::OpenBrace)
    }

    fn innermost_opener(&self) -> Option<Token> {
        self.contexts
            .iter()
            .rev()
            .find_map(|context| match context.shape {
                Shape::Braces(opener) | Shape::Brackets(opener, _) => Some(opener),
                Shape::TopLevel | Shape::Indented(_) => None,
            })
    }

    fn context(&self) -> Context {
        self.contexts[self.contexts.len() - 1]
    }

    fn context_mut(&mut self) -> &mut Context {
        let innermost = self.contexts.len() - 1;
        &mut self.contexts[innermost]
    }

    fn previous(&self) -> TokenKind {
        self.output
            .last()
            .map_or(TokenKind::Semicolon, |token| token.kind)
    }

    fn offset(&self) -> u32 {
        self.output.last().map_or(0, |token| token.end)
    }

    fn span(&self, token: Token) -> Span {
        Span {
            file: self.file,
            start: token.start,
            end: token.end,
        }
    }

    fn word(&self, token: Token) -> &'a str {
        &self.text[token.start as usize..token.end as usize]
    }

    fn report(&mut self, error: Diagnostic) {
        self.error.get_or_insert(error);
    }
}

/// After a closing brace, these need no semicolon before them.
fn starts_item(kind: TokenKind) -> bool {
    kind.is_leaf()
        || kind.starts_declaration()
        || matches!(
            kind,
            TokenKind::Var | TokenKind::If | TokenKind::Match | TokenKind::With | TokenKind::Return
        )
}
