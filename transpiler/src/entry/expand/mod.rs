//! The `implicit!` macro, apart from the little that only a procedural macro can ask of rustc.

mod call;
mod form;
mod items;
mod report;
mod stand_ins;
mod tokens;
pub(super) mod worker;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use proc_macro2::{Span, TokenStream};

use crate::driver::crash;
use form::Form;

/// What only rustc can do.
pub trait Host {
    fn parse(&self, rust: &str) -> TokenStream;
    /// An editor may answer with nonsense.
    fn extent(&self, span: Span) -> Extent;
    /// Where the source is on disk.
    fn file(&self, span: Span) -> Option<PathBuf>;
    /// As `file!()` gives it.
    fn file_name(&self, span: Span) -> String;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub start: Position,
    pub end: Position,
}

/// A line from one, and a column from zero, in characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

impl Extent {
    fn contains(self, inner: Extent) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }
}

pub fn expand(input: TokenStream, host: &dyn Host) -> TokenStream {
    let _turn = worker::TURN.lock();
    let work = || match form::parse(input) {
        Ok(Form::Items(source, settings)) => items::expand(source, settings, host),
        Ok(Form::Call(call)) => call::expand(call),
        Err(error) => error.into_compile_error(),
    };
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| syn::Error::new(Span::call_site(), crash::APOLOGY).into_compile_error())
}
