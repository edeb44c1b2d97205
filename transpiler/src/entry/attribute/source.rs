//! Tokens in one flat list, whether they come from rustc or from a text.

use std::ops::Range;

use crate::base::source::Span;
use crate::driver::root_file;
use crate::front::crates::{TokenKind, Tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name, or a keyword that may stand for one, such as `self` and `await`.
    Word,
    Literal,
    /// One character. A lifetime is a `'` and a word.
    Mark(u8),
    Parentheses,
    Brackets,
    Braces,
    /// What `macro_rules!` puts around a fragment.
    Invisible,
    /// Closes a group, or the whole list.
    End,
    As,
    Async,
    Const,
    Else,
    Extern,
    Fn,
    For,
    If,
    Impl,
    In,
    Let,
    Loop,
    Match,
    Mod,
    Move,
    Mut,
    Pub,
    Ref,
    Static,
    Trait,
    Unsafe,
    Where,
    While,
    /// `break`, `continue` or `return`.
    Jump,
    /// `enum`, `struct`, `type` or `use`, whose items hold no code to complete.
    Declaration,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    /// A mark that the next one follows without a space.
    pub is_joint: bool,
    /// A group with a word directly in it that may start an item.
    pub has_items: bool,
    /// Of a word, without its `r#`.
    pub hash: u32,
    /// Bytes in the text.
    pub start: usize,
    pub end: usize,
    /// The position of the token after it, or after its group.
    pub next: usize,
}

#[derive(Clone, Default)]
pub struct Source {
    pub text: String,
    pub tokens: Vec<Token>,
    open: Vec<usize>,
}

impl Kind {
    pub fn of_word(word: &[u8]) -> Self {
        match word {
            b"as" => Self::As,
            b"async" => Self::Async,
            b"const" => Self::Const,
            b"else" => Self::Else,
            b"extern" => Self::Extern,
            b"fn" => Self::Fn,
            b"for" => Self::For,
            b"if" => Self::If,
            b"impl" => Self::Impl,
            b"in" => Self::In,
            b"let" => Self::Let,
            b"loop" => Self::Loop,
            b"match" => Self::Match,
            b"mod" => Self::Mod,
            b"move" => Self::Move,
            b"mut" => Self::Mut,
            b"pub" => Self::Pub,
            b"ref" => Self::Ref,
            b"static" => Self::Static,
            b"trait" => Self::Trait,
            b"unsafe" => Self::Unsafe,
            b"where" => Self::Where,
            b"while" => Self::While,
            b"break" | b"continue" | b"return" => Self::Jump,
            b"enum" | b"struct" | b"type" | b"use" => Self::Declaration,
            _ => Self::Word,
        }
    }

    pub fn is_group(self) -> bool {
        matches!(
            self,
            Self::Parentheses | Self::Brackets | Self::Braces | Self::Invisible
        )
    }
}

/// Comparing these is much faster than comparing names, where nothing is optimised.
pub const fn hash(name: &[u8]) -> u32 {
    let mut rest = match name {
        [b'r', b'#', rest @ ..] | rest => rest,
    };
    let mut hash = 0_u64;
    while let [first, others @ ..] = rest {
        hash = (hash * 16_777_619 + *first as u64) & 0xFFFF_FFFF;
        rest = others;
    }
    hash as u32
}

pub fn unraw(name: &str) -> &str {
    match name.as_bytes() {
        [b'r', b'#', ..] => &name[2..],
        _ => name,
    }
}

impl Source {
    pub fn of(tokens: Tokens) -> Self {
        let text = tokens.whole_text().to_owned();
        let mut source = Self::default();
        let mut levels = vec![(tokens, text.len()..text.len())];
        while let Some((rest, closer)) = levels.last_mut() {
            let mut tree = rest.tree();
            let (start, end) = tree.offsets();
            let (start, end) = (start as usize, end as usize);
            match tree.kind() {
                None => {
                    source.close(closer.clone());
                    levels.pop();
                }
                Some(TokenKind::Open) => {
                    let kind = match tree.peek() {
                        "(" => Kind::Parentheses,
                        "[" => Kind::Brackets,
                        _ => Kind::Braces,
                    };
                    source.push(kind, start..start + 1);
                    levels.extend(tree.any_group().map(|inside| (inside, end - 1..end)));
                }
                Some(TokenKind::Word) => source.push_word(tree.peek().as_bytes(), start),
                Some(TokenKind::Lifetime) => {
                    source.push_mark(b'\'', start, true);
                    source.push_word(&tree.peek().as_bytes()[1..], start + 1);
                }
                Some(TokenKind::Literal) => source.push(Kind::Literal, start..end),
                Some(TokenKind::Mark | TokenKind::Close) => {
                    let is_followed =
                        rest.kind() == Some(TokenKind::Mark) && rest.offsets().0 as usize == end;
                    for (at, mark) in (start..end).zip(tree.peek().bytes()) {
                        source.push_mark(mark, at, is_followed || at + 1 < end);
                    }
                }
            }
        }
        Self { text, ..source }
    }

    pub fn push(&mut self, kind: Kind, bytes: Range<usize>) {
        self.add(kind, bytes, 0, false);
    }

    pub fn push_mark(&mut self, mark: u8, start: usize, is_joint: bool) {
        self.add(Kind::Mark(mark), start..start + 1, 0, is_joint);
    }

    pub fn push_word(&mut self, word: &[u8], start: usize) {
        let kind = Kind::of_word(word);
        let may_start_item = match kind {
            Kind::Word => matches!(word, b"implicit" | b"include_kk" | b"macro_rules"),
            Kind::Const | Kind::Static | Kind::Fn | Kind::Impl | Kind::Trait | Kind::Mod => true,
            _ => matches!(kind, Kind::Extern | Kind::Declaration),
        };
        if may_start_item {
            // An item that is a fragment belongs to the block around it.
            let mut groups = self.open.iter().rev().copied();
            if let Some(block) = groups.find(|at| self.tokens[*at].kind != Kind::Invisible) {
                self.tokens[block].has_items = true;
            }
        }
        self.add(kind, start..start + word.len(), hash(word), false);
    }

    /// Ends the innermost group, or else the list.
    pub fn close(&mut self, bytes: Range<usize>) {
        self.push(Kind::End, bytes);
        if let Some(opener) = self.open.pop() {
            self.tokens[opener].next = self.tokens.len();
        }
    }

    fn add(&mut self, kind: Kind, Range { start, end }: Range<usize>, hash: u32, is_joint: bool) {
        let at = self.tokens.len();
        if kind.is_group() {
            self.open.push(at);
        }
        self.tokens.push(Token {
            kind,
            is_joint,
            has_items: false,
            hash,
            start,
            end,
            next: at + 1,
        });
    }

    /// The text of one token.
    pub fn word(&self, at: usize) -> &str {
        let Token { start, end, .. } = self.tokens[at];
        &self.text[start..end]
    }

    pub fn text_of(&self, range: Range<usize>) -> &str {
        if range.is_empty() {
            return "";
        }
        &self.text[self.tokens[range.start].start..self.tokens[range.end - 1].end]
    }

    /// A run of whole trees, as the model reads them.
    pub fn lexed(&self, range: Range<usize>) -> Option<Tokens> {
        Tokens::of(self.text_of(range).to_owned()).ok()
    }

    pub fn span(&self, at: usize) -> Span {
        let Token { start, end, .. } = self.tokens[at];
        Span {
            file: root_file(),
            start: start as u32,
            end: end as u32,
        }
    }
}
