//! The `pub` functions, as Rust sees them.

use super::{Failure, FunctionId, Generic, RustParameter, Type};
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::base::source::Span;

/// Its signature follows from the declared type alone.
#[derive(Debug)]
pub struct Export {
    /// As declared, such as `point/area`.
    pub name: Name,
    pub span: Span,
    pub documentation: Option<Name>,
    /// Takes the same parameters, in the same order.
    pub function: FunctionId,
    pub generics: Vec<Generic>,
    pub parameters: Vec<ExportParameter>,
    pub result: Type,
    pub failure: Failure,
}

#[derive(Debug)]
pub struct ExportParameter {
    /// As declared, without a `?`.
    pub name: Name,
    pub role: Role,
    pub mode: Mode,
    pub rust: RustParameter,
    pub passing: Passing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Plain,
    /// `impl Fn`.
    Closure,
    /// `impl Fn + 'static`.
    KeptClosure,
    /// An `hdiv`, which Rust does not pass.
    Evidence,
}
