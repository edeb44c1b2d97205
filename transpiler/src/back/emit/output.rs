//! The finished items, as tokens or as formatted text.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock, mpsc};
use std::thread;

use proc_macro2::{Delimiter, TokenStream};
use quote::quote;

use super::code::enclosed;
use crate::base::limits::STACK_BYTES;

/// How many definitions may wait for the printing thread. A program with fewer starts none.
const BACKLOG: usize = 64;

pub enum Item {
    Plain(TokenStream),
    /// What stands before the braces, and what stands in them.
    Module(TokenStream, Vec<Item>),
    /// An item below a line of comment, which tokens cannot hold.
    Commented(String, Box<Item>),
    /// A definition of the private module, which either thread may format.
    Printed(Arc<OnceLock<String>>),
}

/// Takes each definition of the private module as soon as it is made.
pub type Finish<'a> = &'a mut dyn FnMut(TokenStream) -> Item;

pub fn tokens(items: Vec<Item>) -> TokenStream {
    let item = |item| match item {
        Item::Plain(tokens) => tokens,
        Item::Module(mut header, items) => {
            header.extend(enclosed(Delimiter::Brace, tokens(items)));
            header
        }
        Item::Commented(_, item) => tokens(vec![*item]),
        Item::Printed(_) => unreachable!("only `text` prints"),
    };
    items.into_iter().map(item).collect()
}

/// Formatting costs more than emitting, so a large program does both at once.
pub fn text(definitions: usize, emit: impl FnOnce(Finish) -> Vec<Item>) -> String {
    let backlog = AtomicUsize::new(0);
    let items = thread::scope(|scope| {
        // Tokens cannot change threads, so a definition travels as unformatted text.
        let (sender, receiver) = mpsc::channel::<(String, Arc<OnceLock<String>>)>();
        let print = || {
            for (source, slot) in receiver {
                slot.get_or_init(|| formatted(source.parse().expect("it was made from tokens"), 1));
                backlog.fetch_sub(1, Relaxed);
            }
        };
        let printer = || {
            thread::Builder::new()
                .stack_size(STACK_BYTES / 4)
                .spawn_scoped(scope, print)
                .ok()
        };
        let has_printer = (definitions > BACKLOG).then(printer).flatten().is_some();
        emit(&mut |definition| {
            let slot = Arc::new(OnceLock::new());
            if has_printer && backlog.load(Relaxed) < BACKLOG {
                backlog.fetch_add(1, Relaxed);
                // It fails only if the printer has panicked, which the scope reports.
                let _ = sender.send((definition.to_string(), slot.clone()));
            } else {
                slot.get_or_init(|| formatted(definition, 1));
            }
            Item::Printed(slot)
        })
    });
    let mut text = String::new();
    write_items(items, 0, &mut text);
    text
}

/// One item at a time, which keeps memory small and lets a blank line stand between them.
fn write_items(items: Vec<Item>, depth: usize, text: &mut String) {
    for (position, item) in items.into_iter().enumerate() {
        if position > 0 {
            text.push('\n');
        }
        match item {
            Item::Plain(tokens) => text.push_str(&formatted(tokens, depth)),
            Item::Commented(comment, item) => {
                text.extend(["    ".repeat(depth).as_str(), "// ", &comment, "\n"]);
                write_items(vec![*item], depth, text);
            }
            Item::Printed(slot) => text.push_str(slot.get().expect("the printer has finished")),
            Item::Module(header, items) => {
                text.push_str(
                    formatted(quote!(#header {}), depth)
                        .trim_end()
                        .trim_end_matches('}'),
                );
                text.push('\n');
                write_items(items, depth + 1, text);
                text.extend(["    ".repeat(depth).as_str(), "}\n"]);
            }
        }
    }
}

/// The item is printed inside modules of its depth, so that the printer knows the room that is
/// left.
fn formatted(tokens: TokenStream, depth: usize) -> String {
    let enclose = |inner| {
        let mut module = quote!(mod outer);
        module.extend(enclosed(Delimiter::Brace, inner));
        module
    };
    let nested = (0..depth).fold(tokens, |inner, _| enclose(inner));
    let printed =
        prettyplease::unparse(&syn::parse2(nested).expect("the emitter makes valid Rust"));
    let lines: Vec<_> = printed.split_inclusive('\n').collect();
    lines
        .into_iter()
        .skip(depth)
        .rev()
        .skip(depth)
        .rev()
        .collect()
}
