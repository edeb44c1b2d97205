//! Turns rustc's tokens into a source, and the edited source back into tokens.

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};

use super::edit::{self, Edit, Piece, Step};
use super::session;
use super::site::{Invocation, Location};
use super::source::{Kind, Source};
use super::walk::Hygiene;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::attribute as wording;
use crate::driver::crash;
use crate::entry::expand::worker;
use crate::front::crates::Tokens;

/// An item, with the tree behind each token of its source but the ends of groups.
struct Item {
    source: Source,
    trees: Vec<Option<TokenTree>>,
}

/// Expands `#[implicits]`. It can run only inside a procedural macro.
pub fn expand(options: TokenStream, input: TokenStream) -> TokenStream {
    let _turn = worker::TURN.lock();
    let work = || {
        let item = Item::read(input);
        let mut output = Vec::new();
        if !options.is_empty() {
            let message = message_of(&wording::has_options(item.source.span(0)));
            output.extend(error(&message, Span::call_site()));
        }
        let edits = session::rewrite(&item.source, &item);
        item.write(0..item.trees.len(), &edits, &mut output);
        TokenStream::from_iter(output)
    };
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| TokenStream::from_iter(error(crash::APOLOGY, Span::call_site())))
}

impl Item {
    fn read(input: TokenStream) -> Self {
        let mut source = Source::default();
        let mut trees = Vec::with_capacity(128);
        let mut outer = Vec::new();
        let mut rest = (input.into_iter(), Some(""));
        loop {
            let start = source.text.len();
            let Some(tree) = rest.0.next() else {
                if let Some(closer) = rest.1 {
                    source.text.push_str(closer);
                    source.close(start..source.text.len());
                    trees.push(None);
                }
                match outer.pop() {
                    Some(level) => rest = level,
                    None => return Self { source, trees },
                }
                continue;
            };
            match &tree {
                TokenTree::Group(group) => {
                    let (kind, opener, closer) = match group.delimiter() {
                        Delimiter::Parenthesis => (Kind::Parentheses, "(", ")"),
                        Delimiter::Bracket => (Kind::Brackets, "[", "]"),
                        Delimiter::Brace => (Kind::Braces, "{", "}"),
                        Delimiter::None => (Kind::Invisible, " ", " "),
                    };
                    let is_dropped = matches!(kind, Kind::Invisible) && is_atom(group.stream());
                    let inner = (group.stream().into_iter(), (!is_dropped).then_some(closer));
                    outer.push(std::mem::replace(&mut rest, inner));
                    if is_dropped {
                        continue;
                    }
                    source.text.push_str(opener);
                    source.push(kind, start..start + 1);
                }
                TokenTree::Ident(name) => {
                    let mut word = name.to_string();
                    if let [b'$', ..] = word.as_bytes() {
                        word.remove(0);
                    }
                    source.push_word(word.as_bytes(), start);
                    source.text.push_str(&word);
                    source.text.push(' ');
                }
                TokenTree::Punct(mark) => {
                    let is_joint = matches!(mark.spacing(), Spacing::Joint);
                    source.push_mark(mark.as_char() as u8, start, is_joint);
                    source.text.push(mark.as_char());
                    if !is_joint {
                        source.text.push(' ');
                    }
                }
                TokenTree::Literal(literal) => {
                    source.text.push_str(&literal.to_string());
                    source.push(Kind::Literal, start..source.text.len());
                    source.text.push(' ');
                }
            }
            trees.push(Some(tree));
        }
    }

    fn span(&self, at: usize) -> Span {
        self.trees[at]
            .as_ref()
            .map_or_else(Span::call_site, TokenTree::span)
    }

    fn write(&self, range: Range<usize>, edits: &[Edit], output: &mut Vec<TokenTree>) {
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

impl Invocation for Item {
    fn location(&self, token: Option<usize>) -> Option<Location> {
        let span = token.map_or_else(Span::call_site, |at| self.span(at));
        Some(Location {
            file: span.local_file()?,
            line: span.line(),
            column: span.column(),
        })
    }

    /// Spans cannot be compared, but they are printed with the number of their expansion.
    fn hygiene(&self, binder: usize, user: usize) -> Hygiene {
        let spans = [self.span(binder), self.span(user)];
        let [first, second] = spans.map(|span| format!("{span:?}"));
        if first.split(' ').next() == second.split(' ').next() || !first.starts_with('#') {
            return Hygiene::Shared;
        }
        // What a procedural macro made has an expansion of its own, which may hide nothing.
        let is_written = |at: usize| {
            let text = self.span(at).source_text();
            text.is_some_and(|text| text.starts_with(self.source.word(at)))
        };
        if is_written(binder) && is_written(user) {
            Hygiene::Apart
        } else {
            Hygiene::Unknown
        }
    }
}

/// Whether a fragment means the same without its invisible brackets: a path, a visibility or
/// one tree.
fn is_atom(fragment: TokenStream) -> bool {
    let trees = Vec::from_iter(fragment);
    let is_in_path = |tree: &TokenTree| match tree {
        TokenTree::Ident(name) => Kind::of_word(name.to_string().as_bytes()) == Kind::Word,
        TokenTree::Punct(mark) => matches!(mark.as_char(), ':' | '\''),
        _ => false,
    };
    match &trees[..] {
        [_] => true,
        [TokenTree::Ident(first), _] if first.to_string() == "pub" => true,
        trees => trees.iter().all(is_in_path),
    }
}

fn write_code(text: &str, span: Span, output: &mut Vec<TokenTree>) {
    match text.parse() {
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

fn message_of(diagnostic: &Diagnostic) -> String {
    let headline = format!("[{}] {}", diagnostic.code.name(), diagnostic.message);
    diagnostic.fixes.iter().fold(headline, |text, fix| {
        format!("{text}\nhelp: {}", fix.advice)
    })
}

fn error(message: &str, span: Span) -> Vec<TokenTree> {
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
