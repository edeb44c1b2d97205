//! The finished items, as tokens or as formatted text.

use proc_macro2::{Delimiter, TokenStream};
use quote::quote;

use super::code::enclosed;

pub enum Item {
    Plain(TokenStream),
    /// What stands before the braces, and what stands in them.
    Module(TokenStream, Vec<Item>),
}

pub struct Output {
    items: Vec<Item>,
}

impl Output {
    pub(super) fn new(items: Vec<Item>) -> Self {
        Self { items }
    }

    pub fn into_tokens(self) -> TokenStream {
        self.items.into_iter().map(tokens).collect()
    }

    pub fn into_text(self) -> String {
        let mut text = String::new();
        write_items(self.items, 0, &mut text);
        text
    }
}

fn tokens(item: Item) -> TokenStream {
    match item {
        Item::Plain(tokens) => tokens,
        Item::Module(header, items) => {
            let items = items.into_iter().map(tokens);
            quote!(#header { #(#items)* })
        }
    }
}

/// One item at a time, which keeps memory small and lets a blank line stand between them.
fn write_items(items: Vec<Item>, depth: usize, text: &mut String) {
    for (position, item) in items.into_iter().enumerate() {
        if position > 0 {
            text.push('\n');
        }
        match item {
            Item::Plain(tokens) => write_formatted(tokens, depth, text),
            Item::Module(header, items) => {
                write_formatted(quote!(#header {}), depth, text);
                text.truncate(text.trim_end().len() - 1);
                text.push('\n');
                write_items(items, depth + 1, text);
                text.extend(["    ".repeat(depth).as_str(), "}\n"]);
            }
        }
    }
}

/// The item is printed inside modules of its depth, so that the printer knows the room that is left.
fn write_formatted(tokens: TokenStream, depth: usize, text: &mut String) {
    let enclose = |inner| {
        let mut module = quote!(mod outer);
        module.extend(enclosed(Delimiter::Brace, inner));
        module
    };
    let nested = (0..depth).fold(tokens, |inner, _| enclose(inner));
    let file = syn::parse2(nested).expect("the emitter makes valid Rust");
    let printed = prettyplease::unparse(&file);
    let lines: Vec<_> = printed.split_inclusive('\n').collect();
    text.extend(lines.into_iter().skip(depth).rev().skip(depth).rev());
}
