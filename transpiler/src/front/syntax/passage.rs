//! The tokens of one declaration, with the text that they came from.

use super::token::{Token, TokenKind};
use super::tree::{Identifier, Text};
use crate::base::source::{FileId, Span};

#[derive(Clone, Copy)]
pub struct Passage<'a> {
    pub file: FileId,
    pub text: &'a str,
    /// The last is `TokenKind::End`.
    pub tokens: &'a [Token],
    pub generated: Option<Generated<'a>>,
}

/// About a text that the compiler wrote itself.
#[derive(Clone, Copy)]
pub struct Generated<'a> {
    /// Where every part of it is said to stand.
    pub origin: Span,
    /// The module that the qualifier `HOME` stands for. Its name may come from a file's, and so may
    /// not parse.
    pub home: &'a str,
}

pub const HOME: &str = "home'";

impl<'a> Passage<'a> {
    /// Any index out of range gives the end.
    pub fn token(&self, index: usize) -> Token {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    /// The tokens from `first` on that are in no further brackets, up to the bracket that closes
    /// the group, which is the last. Of an inner group, only the opening bracket is among them.
    pub fn level(self, first: usize) -> impl Iterator<Item = usize> {
        let mut depth = Some(0_usize);
        let with_depths = (first..self.tokens.len()).map_while(move |index| {
            let before = depth?;
            let kind = self.kind(index);
            depth = (before + usize::from(kind.closer().is_some()))
                .checked_sub(kind.is_closer().into());
            Some((before, index))
        });
        with_depths
            .filter(|(depth, _)| *depth == 0)
            .map(|(_, index)| index)
    }

    pub fn kind(&self, index: usize) -> TokenKind {
        self.token(index).kind
    }

    pub fn word(&self, index: usize) -> &'a str {
        self.words(index, index)
    }

    pub fn words(&self, first: usize, last: usize) -> &'a str {
        &self.text[self.token(first).start as usize..self.token(last).end as usize]
    }

    pub fn span(&self, index: usize) -> Span {
        let token = self.token(index);
        self.generated.map_or(
            Span {
                file: self.file,
                start: token.start,
                end: token.end,
            },
            |text| text.origin,
        )
    }

    pub fn whole(&self) -> Span {
        self.span(0).to(self.span(self.tokens.len()))
    }

    pub fn identifier(&self, index: usize) -> Identifier {
        let word = self.word(index);
        let at_home = self
            .generated
            .and_then(|text| Some([text.home, word.strip_prefix(HOME)?].concat()));
        let respelled = at_home.or_else(|| Some(word.strip_suffix("@index")?.to_owned() + "index"));
        let text =
            respelled.map_or_else(|| word.strip_prefix('?').unwrap_or(word).into(), Text::from);
        Identifier {
            text,
            span: self.span(index),
        }
    }

    /// Whether no space parts this token from the next.
    pub fn touches_next(&self, index: usize) -> bool {
        self.token(index).end == self.token(index + 1).start
    }

    /// The `//` lines directly above a token that starts its line.
    pub fn documentation(&self, index: usize) -> Option<Text> {
        if !self.token(index).starts_line {
            return None;
        }
        let floor = index.checked_sub(1).map(|_| {
            self.tokens[..index]
                .iter()
                .rfind(|token| !token.is_implied())
        });
        let gap = &self.text[floor.flatten().map_or(0, |token| token.end as usize)
            ..self.token(index).start as usize];
        // What follows the token before, on its line, is about that token.
        let gap = if index == 0 {
            gap
        } else {
            gap.split_once('\n')?.1
        };
        let comments = gap
            .rsplit('\n')
            .skip(1)
            .map_while(|line| line.trim().strip_prefix("//"));
        let mut lines: Vec<_> = comments
            .map(|line| line.strip_prefix('/').unwrap_or(line))
            .collect();
        lines.reverse();
        let lines: Vec<_> = lines
            .into_iter()
            .map(|line| line.strip_prefix(' ').unwrap_or(line))
            .collect();
        (!lines.is_empty()).then(|| lines.join("\n").into())
    }
}
