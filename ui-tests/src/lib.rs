//! Lets the tests call the macros as an editor might, and beside another attribute.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

/// Expands to its input, with every token at the same position.
#[proc_macro]
pub fn without_positions(input: TokenStream) -> TokenStream {
    input.into_iter().map(forget_position).collect()
}

/// Moves the body of a function into a closure, as attributes that trace or time a function do.
#[proc_macro_attribute]
pub fn in_a_closure(_: TokenStream, function: TokenStream) -> TokenStream {
    let code = |text: &str| text.parse::<TokenStream>().unwrap();
    let mut trees = Vec::from_iter(function);
    let mut body = code("let body = move ||");
    body.extend(trees.pop());
    body.extend(code("; body()"));
    trees.push(Group::new(Delimiter::Brace, body).into());
    trees.into_iter().collect()
}

fn forget_position(mut tree: TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = &tree {
        tree = Group::new(
            group.delimiter(),
            group.stream().into_iter().map(forget_position).collect(),
        )
        .into();
    }
    tree.set_span(Span::call_site());
    tree
}
