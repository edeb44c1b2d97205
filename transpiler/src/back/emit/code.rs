//! Pieces of Rust that know when they need parentheses or braces.

use proc_macro2::{Delimiter, Group, Literal, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// How tightly an expression holds together, from loosest to tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    /// A closure, a struct literal, or anything that ends in a block.
    Loose,
    Or,
    And,
    Comparison,
    Bitwise,
    Sum,
    Product,
    Cast,
    Prefix,
    Postfix,
}

#[derive(Clone)]
pub struct Rust {
    pub tokens: TokenStream,
    pub precedence: Precedence,
}

impl Rust {
    pub fn new(precedence: Precedence, tokens: TokenStream) -> Self {
        Self { tokens, precedence }
    }

    pub fn tight(tokens: impl ToTokens) -> Self {
        Self::new(Precedence::Postfix, tokens.into_token_stream())
    }

    pub fn loose(tokens: TokenStream) -> Self {
        Self::new(Precedence::Loose, tokens)
    }

    pub fn at_least(self, precedence: Precedence) -> TokenStream {
        let tokens = self.tokens;
        if self.precedence < precedence {
            enclosed(Delimiter::Parenthesis, tokens)
        } else {
            tokens
        }
    }

    /// As an operand of an operator that would otherwise take it apart.
    pub fn above(self, precedence: Precedence) -> TokenStream {
        let tokens = self.tokens;
        if self.precedence <= precedence {
            enclosed(Delimiter::Parenthesis, tokens)
        } else {
            tokens
        }
    }

    /// With a method call or a field after it.
    pub fn then(self, suffix: TokenStream) -> Self {
        let mut tokens = self.at_least(Precedence::Postfix);
        tokens.extend(suffix);
        Self::new(Precedence::Postfix, tokens)
    }

    pub fn prefixed(self, mut operator: TokenStream) -> Self {
        operator.extend(self.at_least(Precedence::Prefix));
        Self::new(Precedence::Prefix, operator)
    }

    pub fn is_block(&self) -> bool {
        self.precedence == Precedence::Loose
            && matches!(
                self.tokens.clone().into_iter().next(),
                Some(TokenTree::Group(_))
            )
    }

    /// Before the braces of an `if`, a `match` or a loop, where a struct literal would be misread.
    pub fn before_block(self) -> TokenStream {
        const KEYWORDS: [&str; 5] = ["for", "if", "loop", "match", "while"];
        let starts_with_name = match self.tokens.clone().into_iter().next() {
            Some(TokenTree::Ident(first)) => KEYWORDS.iter().all(|word| first != word),
            Some(TokenTree::Punct(first)) => first.as_char() == ':',
            _ => false,
        };
        if self.precedence == Precedence::Loose && starts_with_name {
            self.at_least(Precedence::Postfix)
        } else {
            self.tokens
        }
    }
}

impl ToTokens for Rust {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }

    fn into_token_stream(self) -> TokenStream {
        self.tokens
    }
}

#[derive(Default)]
pub struct Block {
    statements: TokenStream,
    count: usize,
    /// It has a `let`, so its statements cannot join those of another block.
    declares: bool,
    /// What came last is an `if`, which can follow an `else` directly.
    ends_in_if: bool,
    tail: Option<Rust>,
}

impl Block {
    pub fn declare(&mut self, statement: TokenStream) {
        self.declares = true;
        self.push(statement);
    }

    pub fn push(&mut self, statement: TokenStream) {
        self.statements.extend(statement);
        self.count += 1;
        self.ends_in_if = false;
    }

    pub fn finish(&mut self, tail: Rust) {
        self.tail = Some(tail);
        self.ends_in_if = false;
    }

    pub fn note_if(&mut self) {
        self.ends_in_if = true;
    }

    /// Adds the statements of a block without a tail.
    pub fn append(&mut self, inner: Block) {
        if inner.declares {
            self.push(inner.braced());
        } else {
            self.statements.extend(inner.statements);
            self.count += inner.count;
            self.ends_in_if = false;
        }
    }

    pub fn braced(self) -> TokenStream {
        let mut inside = self.statements;
        inside.extend(self.tail.map(|tail| tail.tokens));
        enclosed(Delimiter::Brace, inside)
    }

    pub fn into_expression(self) -> Rust {
        match self {
            Block {
                count: 0,
                tail: Some(tail),
                ..
            } => tail,
            Block {
                count: 0,
                tail: None,
                ..
            } => Rust::tight(quote!(())),
            Block {
                count: 1,
                tail: None,
                ..
            } if ends_in_braces(&self.statements) => Rust::loose(self.statements),
            _ => Rust::loose(self.braced()),
        }
    }

    pub fn into_else(self) -> TokenStream {
        match (
            self.count + usize::from(self.tail.is_some()),
            self.ends_in_if,
        ) {
            (0, _) => TokenStream::new(),
            (1, true) => {
                let Block {
                    statements, tail, ..
                } = self;
                quote!(else #statements #tail)
            }
            _ => {
                let block = self.braced();
                quote!(else #block)
            }
        }
    }
}

fn ends_in_braces(statement: &TokenStream) -> bool {
    matches!(
        statement.clone().into_iter().last(),
        Some(TokenTree::Group(_))
    )
}

/// Unlike `quote!`, this and [`called`] move their tokens, and clone none.
pub fn enclosed(delimiter: Delimiter, inside: TokenStream) -> TokenStream {
    TokenTree::from(Group::new(delimiter, inside)).into()
}

pub fn called(mut function: TokenStream, arguments: Vec<Rust>) -> Rust {
    let mut inside = TokenStream::new();
    for argument in arguments {
        if !inside.is_empty() {
            inside.extend([TokenTree::from(Punct::new(',', Spacing::Alone))]);
        }
        inside.extend(argument.tokens);
    }
    function.extend(enclosed(Delimiter::Parenthesis, inside));
    Rust::new(Precedence::Postfix, function)
}

pub fn tuple<T: ToTokens>(parts: &[T]) -> TokenStream {
    match parts {
        [only] => quote!((#only,)),
        _ => quote!((#(#parts),*)),
    }
}

pub fn index(position: usize) -> Literal {
    Literal::usize_unsuffixed(position)
}

/// A comment stays text: nothing in it may reorder the display, or be run by rustdoc as a test.
pub fn documentation(text: Option<&str>) -> TokenStream {
    let mut is_fenced = false;
    let line = |line: &str| {
        let line = visible(line.replace('\t', " ").trim_end());
        let is_fence = line.trim_start().starts_with("```") || line.trim_start().starts_with("~~~");
        is_fenced ^= is_fence;
        let text = match (is_fence, is_fenced) {
            (true, true) => " ```text".to_owned(),
            (true, false) => " ```".to_owned(),
            (false, true) => format!(" {line}"),
            (false, false) => format!(" {}", line.trim_start()),
        };
        let text = text.trim_end();
        quote!(#[doc = #text])
    };
    text.into_iter()
        .filter(|text| !text.trim().is_empty())
        .flat_map(str::lines)
        .map(line)
        .collect()
}

/// With an escape for each character that could end a comment's line or reorder its display.
pub fn visible(text: &str) -> String {
    let is_invisible = |letter: char| {
        letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let escape = |letter: char| {
        if is_invisible(letter) {
            letter.escape_unicode().to_string()
        } else {
            letter.to_string()
        }
    };
    text.chars().map(escape).collect()
}
