//! Goes once through a marked item, with Rust's scopes, and completes its calls.
//!
//! It accepts any tokens: what it cannot read it passes over, and rustc reports. An implicit is
//! passed as a plain name, so rustc has the last word on which binding that is.

mod arguments;
mod calls;
mod control;
mod cursor;
mod declarations;
mod expressions;
mod items;
mod lending;
mod macros;
mod order;
mod patterns;
mod receivers;
mod scope;
mod supply;
mod values;

use std::ops::Range;

use self::scope::{Entry, ScopeId};
use self::values::Expectation;
use super::edit::{self, Edit, Piece};
use super::model::Model;
use super::site::{Invocation, Location};
use super::source::{Source, Token};
use crate::front::crates::{Enclosure, ItemId, RustModuleId};

/// Whether a variable is visible to a name that a macro may have written.
#[derive(Clone, Copy)]
pub enum Hygiene {
    Shared,
    Apart,
    Unknown,
}

/// For tokens that no macro has written, or of which that cannot be told.
pub struct Unhygienic;

struct Walker<'w, 'm> {
    source: &'w Source,
    tokens: &'w [Token],
    model: &'w mut Model<'m>,
    invocation: &'w dyn Invocation,
    /// The `impl` or trait around the marked item.
    owner: Option<ItemId>,
    at: usize,
    depth: usize,
    entries: Vec<Entry>,
    scope: ScopeId,
    /// The tokens belong to an unknown macro, where a bare name need not be an expression.
    is_loose: bool,
    /// What is known of the expression that starts at this token.
    expected: Option<(usize, Expectation)>,
    edits: Vec<Edit>,
}

/// The sorted edits for the item that starts at a token, and where it ends.
pub fn item(
    source: &Source,
    at: usize,
    site: Enclosure,
    model: &mut Model,
    invocation: &dyn Invocation,
) -> (Vec<Edit>, usize) {
    model.is_off = model
        .crates
        .condition_of(model.crates.named_module(site.module))
        .is_some();
    let mut walker = Walker {
        source,
        tokens: &source.tokens,
        model,
        invocation,
        owner: site.owner,
        at,
        depth: 0,
        entries: Vec::with_capacity(16),
        scope: 0,
        is_loose: false,
        expected: None,
        edits: Vec::new(),
    };
    walker.entries.push(Entry::root(site.module));
    walker.statement();
    edit::sort(&mut walker.edits);
    (walker.edits, walker.at)
}

impl Walker<'_, '_> {
    fn module(&self) -> RustModuleId {
        self.entries[self.scope].module
    }

    fn edit(&mut self, range: Range<usize>, anchor: usize, pieces: Vec<Piece>) {
        self.edits.push(Edit {
            range,
            anchor,
            pieces,
        });
    }
}

impl Invocation for Unhygienic {
    fn location(&self, _: Option<usize>) -> Option<Location> {
        None
    }

    fn hygiene(&self, _: usize, _: usize) -> Hygiene {
        Hygiene::Shared
    }
}
