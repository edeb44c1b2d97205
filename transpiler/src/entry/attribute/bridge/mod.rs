//! The way in for rustc and editors, which hand over tokens.

mod read;
mod write;

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use proc_macro::{Span, TokenStream, TokenTree};

use self::write::{error, message_of};
use super::session;
use super::site::{Invocation, Location};
use super::source::{Kind, Source};
use super::walk::Hygiene;
use crate::diagnostics::wording::attribute as wording;
use crate::driver::crash;
use crate::entry::expand::worker;

/// An item, with the tree behind each token of its source but the ends of groups.
struct Item {
    source: Source,
    trees: Vec<Option<TokenTree>>,
    /// No `macro_rules!` has put it together.
    is_written: OnceCell<bool>,
}

/// Expands `#[implicits]`. It can run only inside a procedural macro.
pub fn expand(options: TokenStream, input: TokenStream) -> TokenStream {
    let _turn = worker::TURN.lock();
    let work = || {
        let item = read::read(input);
        let mut output = Vec::new();
        if !options.is_empty() {
            let message = message_of(&wording::has_options(item.source.span(0)));
            output.extend(error(&message, Span::call_site()));
        }
        let edits = session::rewrite(&item.source, &item);
        item.write(0..item.trees.len(), &edits, &mut output);
        TokenStream::from_iter(output)
    };
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| TokenStream::from_iter(error(crash::APOLOGY, Span::call_site())))
}

impl Item {
    fn span(&self, at: usize) -> Span {
        self.trees[at]
            .as_ref()
            .map_or_else(Span::call_site, TokenTree::span)
    }

    /// Spans cannot be compared, but rustc prints them with the number of their expansion.
    fn expansion(&self, at: usize) -> Option<String> {
        let mut printed = format!("{:?}", self.span(at));
        printed.truncate(printed.find(' ')?);
        printed.starts_with('#').then_some(printed)
    }

    /// Between brackets that are no macro's, no token is.
    fn has_own_brackets(&self) -> bool {
        let tokens = &self.source.tokens[..];
        let mut at = 0;
        loop {
            let is_own = match tokens[at].kind {
                Kind::End => return true,
                Kind::Parentheses | Kind::Braces => {
                    matches!(
                        format!("{:?}", self.span(at)).as_bytes(),
                        [b'#', b'0', b' ', ..]
                    )
                }
                kind => !matches!(kind, Kind::Invisible),
            };
            if !is_own {
                return false;
            }
            at = tokens[at].next;
        }
    }
}

impl Invocation for Item {
    fn location(&self, token: Option<usize>) -> Option<Location> {
        let span = token.map_or_else(Span::call_site, |at| self.span(at));
        Some(Location {
            file: span.local_file()?,
            line: span.line(),
            column: span.column(),
        })
    }

    fn hygiene(&self, binder: usize, user: usize) -> Hygiene {
        if *self.is_written.get_or_init(|| self.has_own_brackets())
            || self.expansion(binder) == self.expansion(user)
        {
            return Hygiene::Shared;
        }
        // What a procedural macro made has an expansion of its own, which may hide nothing.
        let is_in_file = |at: usize| {
            let text = self.span(at).source_text();
            text.is_some_and(|text| text.starts_with(self.source.word(at)))
        };
        if is_in_file(binder) && is_in_file(user) {
            Hygiene::Apart
        } else {
            Hygiene::Unknown
        }
    }
}
