//! Lists the texts that are one slip of the hand away from a declaration with an error, and parse.
//!
//! No guess makes up or deletes a name, a literal or arithmetic, unless it is written twice. The
//! program might then compile, but nothing says that it would do what was meant.

mod indentation;
mod punctuation;
mod words;

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::base::limits;
use crate::base::source::Span;
use crate::diagnostics::wording::calls::INDENTED_BLOCK;
use crate::diagnostics::{Code, Diagnostic, Fix};
use crate::front::syntax::token::{Token, TokenKind};
use crate::front::syntax::{lexer, parse_module};

/// In a longer one, the budget would reach only a few slips.
const LONGEST_DECLARATION: usize = limits::SLIP_BYTES / 8;

/// The likeliest come first. `text` is that of the error's file.
pub fn slips<'a>(text: &'a str, error: &'a Diagnostic) -> impl Iterator<Item = Fix> + 'a {
    // Most errors are mended before anybody asks for a slip.
    std::iter::once_with(move || Scene::new(text, error.label.span))
        .flatten()
        .flat_map(move |scene| {
            let mut fixes = Vec::new();
            if matches!(error.code, Code::Syntax | Code::Unresolved | Code::Mismatch) {
                fixes.extend(scene.repeated_tokens());
                fixes.extend(scene.misspelt_keywords());
            }
            if error.code == Code::Syntax {
                fixes.extend(scene.punctuation());
            } else if matches!(error.code, Code::Unresolved | Code::Mismatch) {
                fixes.extend(scene.colon_before_result());
                fixes.extend(scene.misspelt_declarations());
                fixes.extend(scene.either_for_result());
            }
            if error.code == Code::Syntax || error.notes.iter().any(|note| note == INDENTED_BLOCK) {
                fixes.extend(scene.indentations());
            }
            fixes.truncate(limits::SLIP_BYTES / scene.declaration.len().max(1));
            let errors = scene.count_errors(&text[scene.declaration.clone()]);
            let mut seen = FxHashSet::default();
            fixes
                .into_iter()
                .filter(move |fix| match scene.edited(fix) {
                    Some(edited) => {
                        seen.insert(edited.clone()) && scene.count_errors(&edited) < errors.max(1)
                    }
                    None => true,
                })
        })
}

/// An error among the tokens of its file, before layout.
struct Scene<'a> {
    text: &'a str,
    error: Span,
    tokens: Vec<Token>,
    /// The token at the error. If that is the end of a line, the one after it.
    at: usize,
    /// The tokens on the error's line.
    line: Range<usize>,
    /// The bytes of the declaration that has the error.
    declaration: Range<usize>,
}

impl<'a> Scene<'a> {
    fn new(text: &'a str, error: Span) -> Option<Self> {
        let whole = error.at(0).to(error.at(text.len() as u32));
        let mut tokens = lexer::tokenise(text, whole, &mut Vec::new());
        tokens.retain(|token| token.kind != TokenKind::Glue);
        let at = tokens.partition_point(|token| token.start < error.start);
        let on_line = tokens
            .partition_point(|token| token.start <= error.start)
            .checked_sub(1)?;
        let around = |starts: &dyn Fn(&Token) -> bool| {
            let first = tokens[..=on_line].iter().rposition(starts).unwrap_or(0);
            let next = (on_line + 1..tokens.len()).find(|next| starts(&tokens[*next]));
            first..next.unwrap_or(tokens.len())
        };
        let line = around(&|token| token.starts_line);
        let declaration = around(&|token| {
            token.kind.starts_declaration() && text[..token.start as usize].ends_with('\n')
        });
        let start = if declaration.start == 0 {
            0
        } else {
            tokens[declaration.start].start as usize
        };
        let end = tokens
            .get(declaration.end)
            .map_or(text.len(), |next| next.start as usize);
        (end - start <= LONGEST_DECLARATION).then_some(Self {
            text,
            error,
            tokens,
            at,
            line,
            declaration: start..end,
        })
    }

    /// The declaration after a fix. None if the fix reaches beyond it.
    fn edited(&self, fix: &Fix) -> Option<String> {
        let mut text = self.text[self.declaration.clone()].to_owned();
        for edit in fix.edits.iter().rev() {
            let start = (edit.span.start as usize).checked_sub(self.declaration.start)?;
            let range = start..start + (edit.span.end - edit.span.start) as usize;
            text.get(range.clone())?;
            text.replace_range(range, &edit.replacement);
        }
        Some(text)
    }

    fn count_errors(&self, declaration: &str) -> usize {
        let mut errors = Vec::new();
        parse_module(self.error.file, declaration, &mut errors);
        errors.len()
    }

    fn in_declaration(&self) -> Range<usize> {
        let before = |offset| {
            self.tokens
                .partition_point(|token| (token.start as usize) < offset)
        };
        before(self.declaration.start)..before(self.declaration.end)
    }

    fn kind(&self, index: usize) -> TokenKind {
        self.tokens
            .get(index)
            .map_or(TokenKind::End, |token| token.kind)
    }

    fn word(&self, index: usize) -> &'a str {
        let span = self.span(index);
        &self.text[span.start as usize..span.end as usize]
    }

    fn span(&self, index: usize) -> Span {
        match self.tokens.get(index) {
            Some(token) => self.error.at(token.start).to(self.error.at(token.end)),
            None => self.error.at(self.text.len() as u32),
        }
    }

    fn starts_line(&self, index: usize) -> bool {
        self.tokens.get(index).is_none_or(|token| token.starts_line)
    }
}
