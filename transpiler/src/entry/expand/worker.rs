//! Runs the compiler on its large stack. That is another thread, where rustc's tokens do not work,
//! so only text crosses.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident};

use super::Host;
use crate::base::{source, stack};
use crate::driver::Accepted;

const PLACEHOLDER: &str = "__implik_extern_";

/// The worker switches the kind of token for the whole process, so macros take turns.
pub static TURN: Mutex<()> = Mutex::new(());

/// Tokens that `work` makes are proc-macro2's own, and must not leave it.
pub fn run<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    proc_macro2::fallback::force();
    let result = catch_unwind(AssertUnwindSafe(|| stack::with_large_stack(work)));
    proc_macro2::fallback::unforce();
    result.unwrap_or_else(|panic| resume_unwind(panic))
}

/// The output, with a placeholder for each piece of Rust that the user wrote.
pub struct Rust {
    text: String,
    externs: Vec<(source::Span, String)>,
}

impl Rust {
    pub fn of(program: &Accepted, module_name: &str) -> Self {
        let externs = RefCell::new(Vec::new());
        let set_aside = |written: TokenStream, span| {
            let mut externs = externs.borrow_mut();
            externs.push((span, written.to_string()));
            format_ident!("{PLACEHOLDER}{}", externs.len() - 1).into_token_stream()
        };
        Self {
            text: program.tokens(module_name, &set_aside).to_string(),
            externs: externs.take(),
        }
    }

    /// rustc reports an error in an extern's Rust at the token that `locate` gives for it.
    pub fn into_tokens(
        self,
        host: &dyn Host,
        locate: &dyn Fn(source::Span) -> Span,
    ) -> TokenStream {
        let tokens = host.parse(&self.text);
        if self.externs.is_empty() {
            return tokens;
        }
        rewrite(tokens, &|tree| {
            let index = if let TokenTree::Ident(name) = &tree {
                placeholder(&name.to_string())
            } else {
                None
            };
            let Some((span, written)) = index.and_then(|index| self.externs.get(index)) else {
                return vec![tree];
            };
            // The hygiene stays that of the other tokens, so that the extern still sees its
            // parameters.
            let span = Span::call_site().located_at(locate(*span));
            Vec::from_iter(rewrite(host.parse(written), &|mut tree| {
                tree.set_span(span);
                vec![tree]
            }))
        })
    }
}

fn placeholder(name: &str) -> Option<usize> {
    name.strip_prefix(PLACEHOLDER)?.parse().ok()
}

/// Replaces every tree, the inner ones first.
fn rewrite(tokens: TokenStream, replace: &dyn Fn(TokenTree) -> Vec<TokenTree>) -> TokenStream {
    let rewrite_tree = |tree| match tree {
        TokenTree::Group(group) => {
            replace(Group::new(group.delimiter(), rewrite(group.stream(), replace)).into())
        }
        leaf => replace(leaf),
    };
    tokens.into_iter().flat_map(rewrite_tree).collect()
}
