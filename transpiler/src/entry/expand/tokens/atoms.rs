//! Flattens token trees into the pieces of a source text.

use proc_macro2::{Delimiter, Group, Literal, Spacing, Span, TokenTree};

use crate::base::limits;
use crate::entry::expand::form::{is_mark, string, unwrap_fragments};
use crate::entry::expand::{Extent, Host};

pub struct Atom {
    pub kind: AtomKind,
    pub text: String,
    pub span: Span,
    pub extent: Extent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AtomKind {
    Word,
    Literal,
    Mark(Spacing),
    Open,
    Close,
    /// The words of a doc comment.
    Comment,
}

/// Words that can only start a declaration.
pub const DECLARATION_WORDS: &[&str] = &[
    "pub", "abstract", "module", "import", "type", "struct", "alias", "extern", "infix", "infixl",
    "infixr",
];

impl Atom {
    pub fn is(&self, text: &str) -> bool {
        self.kind != AtomKind::Comment && self.text == text
    }
}

pub fn flatten(trees: Vec<TokenTree>, host: &dyn Host) -> Vec<Atom> {
    let mut atoms = Atoms {
        list: Vec::new(),
        depth: 0,
        host,
    };
    atoms.add_trees(&trees);
    atoms.list
}

struct Atoms<'a> {
    list: Vec<Atom>,
    depth: usize,
    host: &'a dyn Host,
}

impl Atoms<'_> {
    fn add_trees(&mut self, mut trees: &[TokenTree]) {
        while let [tree, rest @ ..] = trees {
            trees = rest;
            if is_mark(tree, '#')
                && let Some((comment, span, after)) = doc_comment(rest)
            {
                self.add(AtomKind::Comment, comment, span);
                trees = after;
                continue;
            }
            // A lifetime is two tokens at one position.
            if is_mark(tree, '\'')
                && let [name, after @ ..] = rest
            {
                self.add(AtomKind::Literal, format!("'{name}"), name.span());
                trees = after;
                continue;
            }
            match tree {
                TokenTree::Punct(mark) => self.add(
                    AtomKind::Mark(mark.spacing()),
                    mark.as_char().into(),
                    mark.span(),
                ),
                TokenTree::Ident(word) => {
                    self.add(
                        AtomKind::Word,
                        word.to_string().trim_start_matches("r#").to_owned(),
                        word.span(),
                    );
                }
                TokenTree::Literal(literal) => {
                    self.add(AtomKind::Literal, spelling(literal), literal.span())
                }
                TokenTree::Group(group) => self.add_group(group),
            }
        }
    }

    fn add_group(&mut self, group: &Group) {
        let inner = Vec::from_iter(group.stream());
        let (open, close) = match group.delimiter() {
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Parenthesis => ("(", ")"),
            // What `macro_rules!` passes in as `$e` must stay one operand.
            Delimiter::None if inner.len() > 1 => ("(", ")"),
            Delimiter::None => return self.add_trees(&inner),
        };
        self.add(AtomKind::Open, open.to_owned(), group.span_open());
        // This runs on rustc's own stack. The parser refuses what is this deep, whatever it holds.
        if self.depth <= limits::NESTING {
            self.depth += 1;
            self.add_trees(&inner);
            self.depth -= 1;
        }
        self.add(AtomKind::Close, close.to_owned(), group.span_close());
    }

    fn add(&mut self, kind: AtomKind, text: String, span: Span) {
        self.list.push(Atom {
            kind,
            text,
            span,
            extent: self.host.extent(span),
        });
    }
}

/// Reads the `[doc = "…"]` that follows a `#`, and gives the tokens after it too.
fn doc_comment(trees: &[TokenTree]) -> Option<(String, Span, &[TokenTree])> {
    let trees = trees
        .split_first()
        .filter(|(bang, _)| is_mark(bang, '!'))
        .map_or(trees, |(_, rest)| rest);
    let [TokenTree::Group(group), after @ ..] = trees else {
        return None;
    };
    match &unwrap_fragments(&Vec::from_iter(group.stream()))[..] {
        [TokenTree::Ident(name), equals, text @ ..] if name == "doc" && is_mark(equals, '=') => {
            Some((string(text)?.value(), group.span(), after))
        }
        _ => None,
    }
}

/// Rust and Koka escape code points differently, and only Rust's way gets past its lexer.
fn spelling(literal: &Literal) -> String {
    let written = literal.to_string();
    if !written.contains('\\') || written.starts_with('r') {
        return written;
    }
    let escape = |character: char| match character {
        '\\' | '"' | '\'' | '\n' | '\r' | '\t' => character.escape_default().to_string(),
        _ if character.is_ascii() && !character.is_control() => character.to_string(),
        _ => format!("\\U{:06X}", u32::from(character)),
    };
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(text) => format!(
            "\"{}\"{}",
            String::from_iter(text.value().chars().map(escape)),
            text.suffix()
        ),
        syn::Lit::Char(character) => {
            format!("'{}'{}", escape(character.value()), character.suffix())
        }
        _ => written,
    }
}

/// Makes one word of each `(==)`.
pub fn join_operator_names(atoms: Vec<Atom>) -> Vec<Atom> {
    let mut joined: Vec<Atom> = Vec::new();
    for atom in atoms {
        let marks = if atom.is(")") {
            joined
                .iter()
                .rev()
                .take_while(|mark| is_operator(mark))
                .count()
        } else {
            0
        };
        match joined.len().checked_sub(marks + 1) {
            Some(open) if marks > 0 && joined[open].is("(") => {
                let operator: String = joined.drain(open + 1..).map(|mark| mark.text).collect();
                joined[open].kind = AtomKind::Word;
                joined[open].text = format!("({operator})");
            }
            _ => joined.push(atom),
        }
    }
    joined
}

fn is_operator(atom: &Atom) -> bool {
    matches!(atom.kind, AtomKind::Mark(_)) && !atom.is(",") && !atom.is(";")
}
