//! Rust that the compiler does not generate: the library's templates and the user's externs.

use super::{Bound, Storage, Type};
use crate::base::ids::{VariableId, define_id};
use crate::base::name::Name;
use crate::base::rust::RustCode;

define_id!(PrimitiveId);

/// A library function, whose template is pasted at each call.
#[derive(Debug)]
pub struct Primitive {
    /// With its module.
    pub name: Name,
    pub template: Name,
    pub generics: Vec<(VariableId, Bound)>,
    pub parameters: Vec<(Type, Storage)>,
    pub result: Type,
    /// A call has no effect and runs no other code, so it may move past another call.
    pub is_pure: bool,
}

#[derive(Clone, Debug)]
pub struct Extern {
    pub code: RustCode,
    pub call: ExternCall,
    /// As the user's Rust sees them.
    pub parameters: Vec<RustParameter>,
    pub result: Type,
    pub failure: Failure,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExternCall {
    Path,
    Inline,
}

#[derive(Clone, Debug)]
pub struct RustParameter {
    /// Without the reference that the mode adds.
    pub ty: Type,
    /// Declared as a function. A type variable that stands for one is a value like any other.
    pub is_closure: bool,
    /// Of a function parameter.
    pub failure: Failure,
}

/// Whether a function has `exn`, and so returns a `Result` on Rust's side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Never,
    Throws,
}
