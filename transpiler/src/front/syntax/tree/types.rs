//! Types and effects as written.

use super::Identifier;
pub use crate::base::kind::Kind;
use crate::base::source::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind {
    /// A type, alias, effect or heap, perhaps qualified, with its arguments.
    Named(Identifier, Vec<Type>),
    /// One letter and perhaps digits or primes, as `a`, `b1` or the `m` of `m<a>`, with its
    /// arguments.
    Variable(Identifier, Vec<Type>),
    /// `_` or `_a`, with its arguments.
    Wildcard(Identifier, Vec<Type>),
    /// Never of one. `()` has none.
    Tuple(Vec<Type>),
    Function(Vec<ParameterType>, Box<ResultType>),
    Forall(Vec<TypeParameter>, Box<Type>),
    /// `<div,exn|e>`.
    Row(Vec<Type>, Option<Box<Type>>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct ResultType {
    /// Total where there is none.
    pub effect: Option<Type>,
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ParameterType {
    /// An implicit always has one.
    pub name: Option<Identifier>,
    pub role: Role,
    pub mode: Mode,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Required,
    /// `x : ? t`.
    Optional,
    /// `?x : t`.
    Implicit,
}

/// `t`, `&t` or `&mut t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Value,
    Shared,
    Mutable,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    pub name: Identifier,
    /// As in `e :: E`.
    pub kind: Option<Kind>,
}
