//! Lets the tests call `implicit!` as an editor might.

use proc_macro::{Group, Span, TokenStream, TokenTree};

/// Expands to its input, with every token at the same position.
#[proc_macro]
pub fn without_positions(input: TokenStream) -> TokenStream {
    input.into_iter().map(forget_position).collect()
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
