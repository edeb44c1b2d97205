//! Formats the runtime's items for their place in a standalone program.
//!
//! `depth` counts the modules between an item's own and the runtime's root. That root is no longer
//! a crate's, so each `crate::` becomes a chain of `super::`.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;

use super::configure::is;

pub fn of_item(item: &syn::Item, depth: usize) -> String {
    let tokens = with_relative_paths(item.to_token_stream(), depth);
    let has_these_tokens = |text: &String| {
        let written = syn::parse_str::<syn::Item>(text).map(ToTokens::into_token_stream);
        written.is_ok_and(|written| written.to_string() == tokens.to_string())
    };
    as_written(item, depth)
        .filter(has_these_tokens)
        .unwrap_or_else(|| formatted(tokens, depth))
}

/// The source without its comments. It reads better than what `prettyplease` makes of a macro.
fn as_written(item: &syn::Item, depth: usize) -> Option<String> {
    let mut text = String::new();
    for line in item.span().source_text()?.lines() {
        let code = line.trim_start();
        if code.is_empty() {
            text.push('\n');
        } else if !code.starts_with("//") && code != "#[doc(hidden)]" {
            text.push_str(&format!("{}{line}\n", "    ".repeat(depth + 1)));
        }
    }
    Some(text)
}

fn formatted(item: TokenStream, depth: usize) -> String {
    // Inside as many modules as in the end, it gets its indentation and the right line breaks.
    let mut nested = item;
    for _ in 0..=depth {
        nested = quote!(mod outer { #nested });
    }
    let file = syn::parse2(nested).expect("it was made from an item");
    let printed = prettyplease::unparse(&file);
    let lines: Vec<_> = printed.split_inclusive('\n').collect();
    lines[depth + 1..lines.len() - depth - 1].concat()
}

/// Up to the module's name.
pub fn module_start(attributes: &[syn::Attribute], depth: usize) -> String {
    let attributes = attributes.iter().map(|attribute| &attribute.meta);
    before_name(quote!(#(#[#attributes])* pub mod name;), depth)
}

/// Up to the imported path.
pub fn import_start(declaration: &syn::ItemUse, depth: usize) -> String {
    let syn::ItemUse {
        attrs,
        vis,
        leading_colon,
        ..
    } = declaration;
    before_name(quote!(#(#attrs)* #vis use #leading_colon name;), depth)
}

fn before_name(item: TokenStream, depth: usize) -> String {
    let text = formatted(with_relative_paths(item, depth), depth);
    text.trim_end_matches("name;\n").to_owned()
}

pub fn relative_path(path: &str, depth: usize) -> String {
    match path.strip_prefix("crate::") {
        Some(rest) => format!("{}::{rest}", root(depth)),
        None => path.to_owned(),
    }
}

fn root(depth: usize) -> String {
    match depth {
        0 => "self".to_owned(),
        _ => vec!["super"; depth].join("::"),
    }
}

fn with_relative_paths(tokens: TokenStream, depth: usize) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    let mut trees = tokens.into_iter().peekable();
    while let Some(tree) = trees.next() {
        if let TokenTree::Group(group) = &tree {
            let inner = with_relative_paths(group.stream(), depth);
            output.push(Group::new(group.delimiter(), inner).into());
        } else if is(&tree, "crate") && trees.peek().is_some_and(|next| is(next, ":")) {
            output.pop_if(|last| is(last, "$"));
            output.extend(root(depth).parse::<TokenStream>().expect("it is a path"));
        } else {
            output.push(tree);
        }
    }
    output.into_iter().collect()
}
