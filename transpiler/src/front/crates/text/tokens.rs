//! A run of token trees, which is read from its front.

use std::sync::Arc;

use super::lexer::{LexError, Token, TokenKind, lex};

struct Lexed {
    text: String,
    tokens: Vec<Token>,
}

#[derive(Clone)]
pub struct Tokens {
    lexed: Arc<Lexed>,
    at: usize,
    end: usize,
}

impl Tokens {
    pub fn of(text: String) -> Result<Self, LexError> {
        let tokens = lex(&text)?;
        Ok(Self {
            at: 0,
            end: tokens.len(),
            lexed: Arc::new(Lexed { text, tokens }),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.at >= self.end
    }

    /// With those inside brackets.
    pub fn count(&self) -> usize {
        self.end - self.at
    }

    /// The text of the first token, which is empty at the end.
    pub fn peek(&self) -> &str {
        if self.at >= self.end {
            return "";
        }
        let token = &self.lexed.tokens[self.at];
        &self.lexed.text[token.start..token.end]
    }

    pub fn kind(&self) -> Option<TokenKind> {
        (self.at < self.end).then(|| self.lexed.tokens[self.at].kind)
    }

    /// Passes one tree.
    pub fn skip(&mut self) {
        if self.at < self.end {
            self.at = self.lexed.tokens[self.at].next;
        }
    }

    /// Without its first tree.
    pub fn rest(&self) -> Self {
        let mut rest = self.clone();
        rest.skip();
        rest
    }

    /// Takes one tree, or none at the end.
    pub fn tree(&mut self) -> Self {
        let start = self.clone();
        self.skip();
        start.before(self)
    }

    pub fn trees(&self) -> impl Iterator<Item = Self> + use<> {
        let mut rest = self.clone();
        std::iter::from_fn(move || (!rest.is_empty()).then(|| rest.tree()))
    }

    /// Every token, at any depth.
    pub fn leaves(&self) -> impl Iterator<Item = &str> {
        let tokens = self.lexed.tokens[self.at..self.end].iter();
        tokens.map(|token| &self.lexed.text[token.start..token.end])
    }

    /// Whether any token, at any depth, is this word.
    pub fn mentions(&self, word: &str) -> bool {
        let Lexed { text, tokens } = &*self.lexed;
        let (tokens, length) = (&tokens[..], word.len());
        let mut at = self.at;
        while at < self.end {
            let Token { start, end, .. } = tokens[at];
            if end - start == length && text[start..end] == *word {
                return true;
            }
            at += 1;
        }
        false
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let is_there = self.peek() == text;
        if is_there {
            self.skip();
        }
        is_there
    }

    /// Takes a name, and gives it without its `r#`.
    pub fn word(&mut self) -> Option<String> {
        if self.kind() != Some(TokenKind::Word) {
            return None;
        }
        let text = self.peek();
        let word = text.strip_prefix("r#").unwrap_or(text).to_owned();
        self.skip();
        Some(word)
    }

    /// Takes a string literal, and gives its value.
    pub fn string(&mut self) -> Option<String> {
        let text = self.peek();
        let value = match text.strip_prefix('"') {
            Some(plain) if !plain.contains('\\') => plain.strip_suffix('"')?.to_owned(),
            _ if self.kind() != Some(TokenKind::Literal) => return None,
            _ => syn::parse_str::<syn::LitStr>(text).ok()?.value(),
        };
        self.skip();
        Some(value)
    }

    /// Takes brackets of any kind, and gives what is inside.
    pub fn any_group(&mut self) -> Option<Self> {
        if self.kind() != Some(TokenKind::Open) {
            return None;
        }
        let mut inside = self.tree();
        inside.at += 1;
        inside.end -= 1;
        Some(inside)
    }

    pub fn group(&mut self, opener: &str) -> Option<Self> {
        (self.peek() == opener).then(|| self.any_group())?
    }

    /// Takes the trees before the first of `stops`.
    pub fn until(&mut self, stops: &[&str]) -> Self {
        let start = self.clone();
        while !self.is_empty() && !stops.contains(&self.peek()) {
            self.skip();
        }
        start.before(self)
    }

    /// The same where `<` and `>` are brackets, as in a type.
    pub fn until_outside_angles(&mut self, stops: &[&str]) -> Self {
        let start = self.clone();
        let mut depth = 0_usize;
        while !self.is_empty() {
            match self.peek() {
                token if (depth == 0 || token == ";") && stops.contains(&token) => break,
                "<" => depth += 1,
                ">" => depth = depth.saturating_sub(1),
                _ => {}
            }
            self.skip();
        }
        start.before(self)
    }

    /// Takes `<…>`, if that comes next.
    pub fn generics(&mut self) -> Self {
        let start = self.clone();
        if self.eat("<") {
            self.until_outside_angles(&[">"]);
            self.skip();
        }
        start.before(self)
    }

    pub fn split_at_commas(mut self) -> Vec<Self> {
        let mut parts = Vec::new();
        while !self.is_empty() {
            parts.push(self.until(&[","]));
            self.skip();
        }
        parts
    }

    /// What has been taken, where `rest` is what is left.
    pub fn before(mut self, rest: &Self) -> Self {
        self.end = rest.at;
        self
    }

    /// In the whole text.
    pub fn offsets(&self) -> (u32, u32) {
        let tokens = &self.lexed.tokens[self.at..self.end];
        let ends = tokens.first().zip(tokens.last());
        ends.map_or((0, 0), |(first, last)| {
            (first.start as u32, last.end as u32)
        })
    }

    pub fn text(&self) -> &str {
        let (start, end) = self.offsets();
        &self.lexed.text[start as usize..end as usize]
    }

    /// From the token before it to the token after it.
    pub fn with_comments(&self) -> &str {
        let Lexed { text, tokens } = &*self.lexed;
        let start = tokens[..self.at].last().map_or(0, |token| token.end);
        &text[start..tokens.get(self.end).map_or(text.len(), |token| token.start)]
    }

    /// The text that it is a part of.
    pub fn whole_text(&self) -> &str {
        &self.lexed.text
    }
}
