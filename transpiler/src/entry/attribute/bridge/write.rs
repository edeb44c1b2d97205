//! Turns an edited source back into rustc's tokens. Only the groups around an edit are rebuilt.

use std::ops::Range;

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

use super::Item;
use crate::diagnostics::Diagnostic;
use crate::entry::attribute::edit::{self, Edit, Piece, Step};
use crate::entry::attribute::source::{Kind, Source};
use crate::front::crates::Tokens;

impl Item {
    pub(super) fn write(&self, range: Range<usize>, edits: &[Edit], output: &mut Vec<TokenTree>) {
        let (tokens, trees) = (&self.source.tokens[..], &self.trees[..]);
        edit::steps(&self.source, range, edits, &mut |step| match step {
            Step::Keep(Range { mut start, end }) => {
                while start < end {
                    if let Some(tree) = &trees[start] {
                        output.push(tree.clone());
                    }
                    start = tokens[start].next;
                }
            }
            Step::Enter(at, edits) => {
                if let Some(TokenTree::Group(old)) = &trees[at] {
                    let mut inside = Vec::with_capacity(tokens[at].next - at + 8);
                    self.write(at + 1..tokens[at].next, edits, &mut inside);
                    output.push(group(old.delimiter(), inside, old.span()));
                }
            }
            Step::Apply(edit, _) if edit.pieces.is_empty() => {}
            Step::Apply(edit, inner) => {
                let anchor = self.span(edit.anchor);
                let spans = (anchor, Span::mixed_site().located_at(anchor));
                self.write_pieces(&edit.pieces, spans, inner, output);
            }
        });
    }

    fn write_pieces(
        &self,
        pieces: &[Piece],
        (anchor, own): (Span, Span),
        edits: &[Edit],
        output: &mut Vec<TokenTree>,
    ) {
        let nested = |delimiter, pieces: &[Piece], span| {
            let mut inside = Vec::new();
            self.write_pieces(pieces, (anchor, own), edits, &mut inside);
            group(delimiter, inside, span)
        };
        for piece in pieces {
            match piece {
                Piece::Mark(character) => output.push(mark(*character, Spacing::Alone, own)),
                Piece::Code(text) => write_code(text, own, output),
                Piece::Name(name) => output.push(word(name, anchor)),
                Piece::Copy(range) => self.write(range.clone(), edits, output),
                // `implicit!` finds its variables by the span of the parentheses.
                Piece::Parentheses(inside) => {
                    output.push(nested(Delimiter::Parenthesis, inside, anchor));
                }
                Piece::Braces(inside) => output.push(nested(Delimiter::Brace, inside, own)),
                Piece::Line(at) => write_code("::core::line!()", self.span(*at), output),
                Piece::Error(diagnostic) => {
                    let start = diagnostic.label.span.start as usize;
                    let at = self
                        .source
                        .tokens
                        .partition_point(|token| token.start < start);
                    output.extend(error(&message_of(diagnostic), self.span(at)));
                }
            }
        }
    }
}

fn write_code(text: &str, span: Span, output: &mut Vec<TokenTree>) {
    match text.parse::<u64>() {
        Ok(number) => output.push(spanned(Literal::u64_unsuffixed(number).into(), span)),
        Err(_) => {
            let code = Source::of(Tokens::of(text.to_owned()).expect("code is whole trees"));
            output.extend(trees_of(&code, 0, span));
        }
    }
}

fn trees_of(code: &Source, mut at: usize, span: Span) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    loop {
        let token = code.tokens[at];
        let nested = |delimiter| group(delimiter, trees_of(code, at + 1, span), span);
        trees.push(match token.kind {
            Kind::End => return trees,
            Kind::Parentheses => nested(Delimiter::Parenthesis),
            Kind::Brackets => nested(Delimiter::Bracket),
            Kind::Braces => nested(Delimiter::Brace),
            Kind::Mark(byte) if token.is_joint => mark(byte.into(), Spacing::Joint, span),
            Kind::Mark(byte) => mark(byte.into(), Spacing::Alone, span),
            Kind::Literal => {
                let literal: Literal = code.word(at).parse().expect("it was lexed as a literal");
                spanned(literal.into(), span)
            }
            _ => word(code.word(at), span),
        });
        at = token.next;
    }
}

pub fn message_of(diagnostic: &Diagnostic) -> String {
    let headline = format!("[{}] {}", diagnostic.code.name(), diagnostic.message);
    diagnostic.fixes.iter().fold(headline, |text, fix| {
        format!("{text}\nhelp: {}", fix.advice)
    })
}

pub fn error(message: &str, span: Span) -> Vec<TokenTree> {
    let mut trees = Vec::new();
    write_code("::core::compile_error!", span, &mut trees);
    let text = spanned(Literal::string(message).into(), span);
    trees.push(group(Delimiter::Brace, vec![text], span));
    trees
}

fn spanned(mut tree: TokenTree, span: Span) -> TokenTree {
    tree.set_span(span);
    tree
}

fn mark(character: char, spacing: Spacing, span: Span) -> TokenTree {
    spanned(TokenTree::Punct(Punct::new(character, spacing)), span)
}

fn word(name: &str, span: Span) -> TokenTree {
    TokenTree::Ident(match name.as_bytes() {
        [b'r', b'#', ..] => Ident::new_raw(&name[2..], span),
        _ => Ident::new(name, span),
    })
}

fn group(delimiter: Delimiter, inside: Vec<TokenTree>, span: Span) -> TokenTree {
    spanned(
        TokenTree::Group(Group::new(delimiter, TokenStream::from_iter(inside))),
        span,
    )
}
