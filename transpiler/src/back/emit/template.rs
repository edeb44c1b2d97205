//! Rust with holes: `#1` stands for the first argument.

use std::borrow::Cow;
use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, TokenStream, TokenTree};

use super::Emitter;
use super::code::{Precedence, Rust};

/// Paths that start with these are Rust's own, not the runtime's.
const RUST_PATHS: &[&str] = &[
    "Ord", "Some", "Vec", "bool", "char", "core", "f64", "i32", "i64", "std", "str", "u32", "u64",
];

/// A library function's Rust.
pub struct Template {
    tokens: Vec<TokenTree>,
    precedence: Precedence,
    is_runtime_call: bool,
}

/// For text that an earlier stage has parsed as Rust.
pub fn lex(text: &str) -> TokenStream {
    text.parse().expect("the text has been checked")
}

/// Puts what `fill` gives in each hole. It gets the hole's index, and the tokens before and after
/// it.
pub fn fill_holes(
    tokens: TokenStream,
    fill: &mut impl FnMut(usize, &mut Vec<TokenTree>, &[TokenTree]),
) -> TokenStream {
    fill_trees(&Vec::from_iter(tokens), fill)
}

fn fill_trees(
    mut rest: &[TokenTree],
    fill: &mut impl FnMut(usize, &mut Vec<TokenTree>, &[TokenTree]),
) -> TokenStream {
    let mut filled = Vec::new();
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after.first()) {
            (TokenTree::Punct(sign), Some(TokenTree::Literal(number))) if sign.as_char() == '#' => {
                // Rust's lexer reads `1.0` as one number.
                let number = number.to_string();
                let (digits, field) = number
                    .split_once('.')
                    .map_or((&*number, None), |(digits, field)| (digits, Some(field)));
                rest = &after[1..];
                fill(
                    digits
                        .parse::<usize>()
                        .map_or(0, |hole| hole.saturating_sub(1)),
                    &mut filled,
                    rest,
                );
                filled.extend(field.into_iter().flat_map(|field| {
                    [Punct::new('.', Spacing::Alone).into()]
                        .into_iter()
                        .chain(lex(field))
                }));
            }
            (TokenTree::Group(group), _) => {
                filled.push(Group::new(group.delimiter(), fill_holes(group.stream(), fill)).into())
            }
            (TokenTree::Punct(sign), Some(TokenTree::Punct(next))) if next.as_char() == '#' => {
                filled.push(Punct::new(sign.as_char(), Spacing::Alone).into());
            }
            _ => filled.push(first.clone()),
        }
    }
    filled.into_iter().collect()
}

impl Emitter<'_> {
    pub fn template(&mut self, source: &str) -> Rc<Template> {
        if let Some(known) = self.templates.get(source) {
            return known.clone();
        }
        // The emitter lends an argument itself, in whichever way fits how it is held.
        let text = source.replace("&mut #", "#").replace("&#", "#");
        let written: Vec<_> = lex(&text).into_iter().collect();
        let is_runtime_call = is_runtime_call(&written);
        let precedence = precedence(&written);
        let tokens = self
            .runtime_paths(written.into_iter().collect())
            .into_iter()
            .collect();
        self.templates
            .entry(source.into())
            .or_insert(Rc::new(Template {
                tokens,
                precedence,
                is_runtime_call,
            }))
            .clone()
    }

    /// Makes each path that starts in the runtime valid in the output.
    pub fn runtime_paths(&mut self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let resolve = |(at, token): (usize, &TokenTree)| match token {
            TokenTree::Group(group) => TokenTree::from(Group::new(
                group.delimiter(),
                self.runtime_paths(group.stream()),
            ))
            .into(),
            TokenTree::Ident(name)
                if !matches!(sign(tokens[..at].last()), Some('.' | ':'))
                    && !RUST_PATHS.iter().any(|own| name == own) =>
            {
                match tokens.get(at + 1) {
                    Some(TokenTree::Group(_)) => self.runtime_function(&name.to_string()),
                    next if sign(next) == Some(':') => self.runtime(&name.to_string()),
                    _ => token.clone().into(),
                }
            }
            _ => TokenStream::from(token.clone()),
        };
        tokens.iter().enumerate().map(resolve).collect()
    }
}

impl Template {
    /// Whether it hands its arguments straight to one function of the runtime, whose signature is
    /// that of the extern.
    pub fn is_runtime_call(&self) -> bool {
        self.is_runtime_call
    }

    pub fn is_operator(&self) -> bool {
        self.precedence < Precedence::Postfix
    }

    /// The path of the function, if the template only hands it this many arguments in order.
    pub fn as_function(&self, arity: usize) -> Option<TokenStream> {
        let [path @ .., TokenTree::Group(arguments)] = &self.tokens[..] else {
            return None;
        };
        let holes: Vec<_> = (1..=arity).map(|hole| format!("#{hole}")).collect();
        let forwards = arguments.stream().to_string().replace(' ', "") == holes.join(",");
        (self.is_runtime_call && forwards).then(|| path.iter().cloned().collect())
    }

    pub fn fill(&self, turbofish: TokenStream, arguments: Vec<Rust>) -> Rust {
        let mut arguments: Vec<_> = arguments.into_iter().map(Some).collect();
        if self.tokens.len() == 2 && sign(self.tokens.first()) == Some('#') {
            return arguments.swap_remove(0).expect("it was just put there");
        }
        let mut tokens = Cow::from(&self.tokens);
        if !turbofish.is_empty() {
            let arguments = tokens.len() - 1;
            tokens.to_mut().splice(arguments..arguments, turbofish);
        }
        let filled = fill_trees(&tokens, &mut |hole, before, after| {
            let argument = arguments[hole]
                .take()
                .expect("a template uses each argument once");
            let argument = match (sign(before.last()), sign(after.first())) {
                (_, Some('.')) => argument.at_least(Precedence::Postfix),
                (None | Some(','), None | Some(',')) => argument.tokens,
                // Rust would read `as T <` as the start of type arguments, and refuses a chain of
                // comparisons.
                (None | Some(','), _) if self.precedence > Precedence::Bitwise => {
                    argument.at_least(self.precedence)
                }
                _ if self.precedence == Precedence::Prefix => argument.above(Precedence::Prefix),
                _ if self.precedence == Precedence::Comparison => {
                    argument.above(Precedence::Bitwise)
                }
                _ => argument.above(
                    self.precedence
                        .max(Precedence::Product)
                        .min(Precedence::Cast),
                ),
            };
            before.extend(argument);
        });
        Rust::new(self.precedence, filled)
    }
}

fn is_runtime_call(template: &[TokenTree]) -> bool {
    let [
        TokenTree::Ident(first),
        path @ ..,
        TokenTree::Group(arguments),
    ] = template
    else {
        return false;
    };
    let is_group = |token| matches!(token, TokenTree::Group(_));
    if arguments.stream().into_iter().any(is_group) {
        return false;
    }
    let is_path = |token| matches!(token, &TokenTree::Ident(_)) || sign(Some(token)) == Some(':');
    // `Str::from` is generic, like Rust's own functions.
    !RUST_PATHS.iter().any(|own| first == own) && first != "Str" && path.iter().all(is_path)
}

/// That of the loosest operator.
fn precedence(template: &[TokenTree]) -> Precedence {
    let operators = (1..template.len()).filter_map(|at| operator(&template[..at], &template[at..]));
    match operators.min() {
        Some(loosest) => loosest,
        None if matches!(sign(template.first()), Some('!' | '-')) => Precedence::Prefix,
        None => Precedence::Postfix,
    }
}

/// An index binds as tightly as a method call, so its brackets count as a dot.
fn sign(token: Option<&TokenTree>) -> Option<char> {
    match token {
        Some(TokenTree::Punct(sign)) => Some(sign.as_char()),
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket => Some('.'),
        _ => None,
    }
}

/// The binary operator that starts `rest`.
fn operator(before: &[TokenTree], rest: &[TokenTree]) -> Option<Precedence> {
    let is_cast = |name: &Ident| name == "as";
    match (sign(before.last()), sign(rest.first()), rest.first()) {
        (_, _, Some(TokenTree::Ident(name))) if is_cast(name) => Some(Precedence::Cast),
        (Some(_), ..) => None,
        // A range, which is looser than any other operator.
        (_, Some('.'), Some(TokenTree::Punct(_))) if sign(rest.get(1)) == Some('.') => {
            Some(Precedence::Or)
        }
        (_, Some('*' | '/' | '%'), _) => Some(Precedence::Product),
        (_, Some('+' | '-'), _) => Some(Precedence::Sum),
        (_, Some('&' | '|' | '^'), _) => Some(Precedence::Bitwise),
        (_, Some('<' | '>' | '=' | '!'), _) => Some(Precedence::Comparison),
        _ => None,
    }
}
