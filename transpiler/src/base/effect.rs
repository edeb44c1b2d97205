//! What an error about an effect points at.

use super::source::Span;

/// What gives an expression its effect.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Call,
    /// A `match` or a pattern that can fail.
    Match,
    Recursion,
    /// A read of a reference whose content can mention its own heap.
    Read,
    /// A function is used where one with fewer effects is wanted.
    Value,
}

/// Where the parts of a function's signature are written.
#[derive(Clone, Copy)]
pub struct SignatureSite {
    pub name: Span,
    /// The written effect, or an empty span where it would stand.
    pub effect: Span,
    pub result: Span,
}
