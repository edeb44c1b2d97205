//! Tells what a macro call among the items defines, without expanding it.

use std::collections::HashMap;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::super::item::ItemKind;
use super::configure::is;
use super::{leak, mentions};

/// With `!` for the call of another macro.
const DEFINING_WORDS: [&str; 10] = [
    "const", "enum", "fn", "mod", "static", "struct", "trait", "type", "use", "!",
];

#[derive(Default)]
pub struct Definitions {
    /// The macros so far that expand to nothing but `impl` blocks, with the paths that all their
    /// headers have.
    impl_headers: HashMap<String, Vec<String>>,
}

impl Definitions {
    /// The names that a macro's definition or call gives to its module, and its kind.
    pub fn classify(&mut self, item: &syn::ItemMacro) -> (Vec<String>, ItemKind) {
        let tokens = item.mac.tokens.clone();
        if let Some(name) = &item.ident {
            match shared_header(tokens) {
                Some(header) => self.impl_headers.insert(name.to_string(), header),
                None => self.impl_headers.remove(&name.to_string()),
            };
            return (vec![name.to_string()], ItemKind::Macro);
        }
        let name = item.mac.path.segments.last().map(|last| &last.ident);
        let name = name.map(ToString::to_string).unwrap_or_default();
        if name == "thread_local" {
            return (statics(tokens), ItemKind::Definition);
        }
        let kind = match self.impl_headers.get(&name) {
            Some(header) => ItemKind::Impl {
                header: leak(header.clone()),
                arguments: leak(mentions::of_tokens(tokens)),
            },
            None => ItemKind::Opaque,
        };
        (Vec::new(), kind)
    }
}

fn statics(tokens: TokenStream) -> Vec<String> {
    let trees = Vec::from_iter(tokens);
    let declarations = trees.windows(3);
    declarations
        .filter(|window| is(&window[0], "static") && is(&window[2], ":"))
        .map(|window| window[1].to_string())
        .collect()
}

/// Nothing if one of the rules may define a name.
fn shared_header(rules: TokenStream) -> Option<Vec<String>> {
    let rules = Vec::from_iter(rules);
    let mut outer = Vec::new();
    // A rule is `(matcher) => { body };`, which is five trees.
    for rule in rules.chunks(5) {
        let TokenTree::Group(body) = rule.get(3)? else {
            return None;
        };
        add_outside_braces(body.stream(), &mut outer);
    }
    let is_defining = |tree| DEFINING_WORDS.iter().any(|word| is(tree, word));
    if outer.iter().any(is_defining) {
        return None;
    }
    let mut headers = outer.split(|tree| is(tree, "impl")).skip(1).map(header);
    let mut shared = headers.next()?;
    for other in headers {
        shared.retain(|path| other.contains(path));
    }
    Some(shared)
}

fn add_outside_braces(tokens: TokenStream, trees: &mut Vec<TokenTree>) {
    for tree in tokens {
        match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                add_outside_braces(group.stream(), trees);
            }
            TokenTree::Group(_) => {}
            // A macro's variable may be called `$type`.
            TokenTree::Ident(_) if trees.last().is_some_and(|last| is(last, "$")) => {
                trees.pop();
            }
            tree => trees.push(tree),
        }
    }
}

/// The paths after an `impl`, apart from bounds and generic arguments.
fn header(trees: &[TokenTree]) -> Vec<String> {
    let mut depth = 0;
    let mut outermost = TokenStream::new();
    for (index, tree) in trees.iter().enumerate() {
        let ends_arrow = index > 0 && is(&trees[index - 1], "-");
        match tree.to_string().as_str() {
            "where" => break,
            "<" => depth += 1,
            ">" if !ends_arrow => depth -= 1,
            _ if depth == 0 => outermost.extend([tree.clone()]),
            _ => {}
        }
    }
    mentions::of_tokens(outermost)
}
