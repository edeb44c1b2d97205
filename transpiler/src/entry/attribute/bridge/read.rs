//! Turns rustc's tokens into a source. Every token of every marked item passes through here.

use proc_macro::{Delimiter, Spacing, TokenStream, TokenTree};

use super::Item;
use crate::entry::attribute::source::{Kind, Source};

/// Without optimisation, this takes a short word five times as fast as a `String`.
struct Text {
    bytes: Box<[u8]>,
    length: usize,
}

pub fn read(input: TokenStream) -> Item {
    let mut source = Source::default();
    source.tokens.reserve(256);
    let mut text = Text {
        bytes: vec![0; 1024].into(),
        length: 0,
    };
    let mut trees = Vec::with_capacity(256);
    let mut outer = Vec::new();
    let mut rest = (input.into_iter(), Some(b' '));
    loop {
        let start = text.length;
        let Some(tree) = rest.0.next() else {
            if let Some(closer) = rest.1 {
                text.add(&[closer]);
                source.close(start..text.length);
                trees.push(None);
            }
            match outer.pop() {
                Some(level) => rest = level,
                None => break,
            }
            continue;
        };
        match &tree {
            TokenTree::Group(group) => {
                let (kind, opener, closer) = match group.delimiter() {
                    Delimiter::Parenthesis => (Kind::Parentheses, b'(', b')'),
                    Delimiter::Bracket => (Kind::Brackets, b'[', b']'),
                    Delimiter::Brace => (Kind::Braces, b'{', b'}'),
                    Delimiter::None => (Kind::Invisible, b' ', b' '),
                };
                outer.push(rest);
                rest = (group.stream().into_iter(), Some(closer));
                if matches!(kind, Kind::Invisible) && is_atom(group.stream()) {
                    rest.1 = None;
                    continue;
                }
                text.add(&[opener]);
                source.push(kind, start..start + 1);
            }
            TokenTree::Ident(name) => {
                let name = name.to_string();
                // `$crate` is one word.
                let ([b'$', word @ ..] | word) = name.as_bytes();
                source.push_word(word, start);
                text.add(word);
                text.length += 1;
            }
            TokenTree::Punct(mark) => {
                let byte = mark.as_char() as u8;
                let is_joint = matches!(mark.spacing(), Spacing::Joint);
                source.push_mark(byte, start, is_joint);
                text.add(&[byte]);
                text.length += !is_joint as usize;
            }
            TokenTree::Literal(literal) => {
                text.add(literal.to_string().as_bytes());
                source.push(Kind::Literal, start..text.length);
                text.length += 1;
            }
        }
        trees.push(Some(tree));
    }
    source.text = String::from_utf8_lossy(&text.bytes[..text.length]).into_owned();
    Item {
        source,
        trees,
        is_written: Default::default(),
    }
}

impl Text {
    /// It leaves a space after them.
    fn add(&mut self, mut bytes: &[u8]) {
        let needed = self.length + bytes.len() + 1;
        if needed > self.bytes.len() {
            let mut larger = vec![0; 2 * needed];
            larger[..self.length].copy_from_slice(&self.bytes[..self.length]);
            self.bytes = larger.into();
        }
        while let [first, rest @ ..] = bytes {
            self.bytes[self.length] = *first;
            self.length += 1;
            bytes = rest;
        }
        self.bytes[self.length] = b' ';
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
