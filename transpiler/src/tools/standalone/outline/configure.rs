//! Decides the conditions that a standalone program cannot: it has no features, and no tests.
//! Others, such as `cfg(unix)`, are left for rustc. Doc comments go too.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Attribute, Item, Meta, Token};

/// Works on tokens, so that it reaches every attribute, even in a macro. What is turned off gets
/// `#[cfg(false)]`.
pub fn tokens(input: TokenStream) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for tree in input {
        let TokenTree::Group(group) = tree else {
            output.push(tree);
            continue;
        };
        let is_attribute = group.delimiter() == Delimiter::Bracket;
        let marks = match &output[..] {
            [.., hash] if is_attribute && is(hash, "#") => 1,
            [.., hash, bang] if is_attribute && is(hash, "#") && is(bang, "!") => 2,
            _ => 0,
        };
        if marks > 0
            && let Ok(meta) = syn::parse2(group.stream())
        {
            let marks = output.split_off(output.len() - marks);
            for meta in attribute(meta) {
                output.extend(quote!(#(#marks)* [#meta]));
            }
            continue;
        }
        let inner = match &output[..] {
            [.., name, bang] if is(name, "cfg") && is(bang, "!") => condition(group.stream()),
            _ => tokens(group.stream()),
        };
        let mut configured = Group::new(group.delimiter(), inner);
        configured.set_span(group.span());
        output.push(configured.into());
    }
    output.into_iter().collect()
}

pub fn is(tree: &TokenTree, text: &str) -> bool {
    !matches!(tree, TokenTree::Group(_)) && tree.to_string() == text
}

/// The attributes that take the place of this one.
fn attribute(meta: Meta) -> Vec<TokenStream> {
    match meta {
        _ if meta.path().is_ident("doc") => Vec::new(),
        Meta::List(list) if list.path.is_ident("cfg") => {
            let condition = condition(list.tokens);
            match truth(&condition) {
                Some(true) => Vec::new(),
                _ => vec![quote!(cfg(#condition))],
            }
        }
        Meta::List(list) if list.path.is_ident("cfg_attr") => {
            let mut arguments = arguments(list.tokens).into_iter();
            let condition = condition(arguments.next().to_token_stream());
            let inner = arguments.flat_map(attribute);
            match truth(&condition) {
                Some(true) => inner.collect(),
                Some(false) => Vec::new(),
                None => Vec::from_iter(inner.map(|inner| quote!(cfg_attr(#condition, #inner)))),
            }
        }
        _ => vec![meta.into_token_stream()],
    }
}

/// Gives `true`, `false`, or what is left undecided.
fn condition(written: TokenStream) -> TokenStream {
    let list = match syn::parse2(written.clone()) {
        Ok(Meta::List(list)) => list,
        Ok(meta) if meta.path().is_ident("feature") || meta.path().is_ident("test") => {
            return quote!(false);
        }
        _ => return written,
    };
    let operator = list.path;
    let mut operands: Vec<_> = arguments(list.tokens)
        .into_iter()
        .map(|operand| condition(operand.into_token_stream()))
        .collect();
    if operator.is_ident("not") {
        return match operands.first().and_then(truth) {
            Some(value) => (!value).into_token_stream(),
            None => quote!(not(#(#operands)*)),
        };
    }
    // One true operand decides an `any`, and one false operand an `all`.
    let decisive = operator.is_ident("any");
    if operands.iter().any(|one| truth(one) == Some(decisive)) {
        return decisive.into_token_stream();
    }
    operands.retain(|operand| truth(operand).is_none());
    match &operands[..] {
        [] => (!decisive).into_token_stream(),
        [only] => only.clone(),
        _ => quote!(#operator(#(#operands),*)),
    }
}

fn truth(condition: &TokenStream) -> Option<bool> {
    condition.to_string().parse().ok()
}

fn arguments(tokens: TokenStream) -> Punctuated<Meta, Token![,]> {
    Punctuated::parse_terminated
        .parse2(tokens)
        .expect("rustc has accepted this attribute")
}

/// The item without its members that are turned off, or nothing if it is turned off itself.
pub fn enabled_part(mut item: Item) -> Option<Item> {
    match &mut item {
        Item::Impl(block) => block.items.retain(is_enabled),
        Item::Trait(block) => block.items.retain(is_enabled),
        _ => {}
    }
    is_enabled(&item).then_some(item)
}

fn is_enabled(item: &impl ToTokens) -> bool {
    let attributes = |input: syn::parse::ParseStream| {
        let attributes = Attribute::parse_outer(input)?;
        input.parse::<TokenStream>()?;
        Ok(attributes)
    };
    !is_disabled(
        &attributes
            .parse2(item.to_token_stream())
            .unwrap_or_default(),
    )
}

pub fn is_disabled(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| {
        matches!(&attribute.meta, Meta::List(list)
            if list.path.is_ident("cfg") && truth(&list.tokens) == Some(false))
    })
}

/// Removes a module's `#[path = ".."]`, and gives its value.
pub fn take_path(attributes: &mut Vec<Attribute>) -> Option<String> {
    let index = attributes
        .iter()
        .position(|attribute| attribute.path().is_ident("path"))?;
    let attribute = attributes.remove(index);
    let value = &attribute.meta.require_name_value().ok()?.value;
    let path: syn::LitStr = syn::parse2(value.to_token_stream()).ok()?;
    Some(path.value())
}
