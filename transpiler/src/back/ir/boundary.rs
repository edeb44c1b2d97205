//! Where the program meets the user's Rust: the externs that it calls, and the `pub` functions that
//! Rust calls.

use std::rc::Rc;

use super::{Fallibility, FunctionId, Generic, Type};
use crate::base::ids::VariableId;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::base::rust::{RustCode, RustError};
use crate::base::source::Span;
use crate::base::traits::RustTrait;

#[derive(Clone, Debug)]
pub struct Extern {
    pub code: RustCode,
    pub call: ExternCall,
    /// From `import rust`, so that its bounds and its lifetimes are known.
    pub is_imported: bool,
    pub parameters: Vec<RustParameter>,
    pub result: Type,
    /// Of the `Result` that its Rust gives, if it does.
    pub error: Option<RustError>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExternCall {
    Path,
    Inline,
}

/// A `pub` function. Its signature follows from the declared type alone.
#[derive(Clone, Debug)]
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
    pub fallibility: Fallibility,
}

#[derive(Clone, Debug)]
pub struct ExportParameter {
    /// As declared, without a `?`.
    pub name: Name,
    pub role: Role,
    pub mode: Mode,
    pub rust: RustParameter,
}

/// A bound of the user's Rust, on these types.
#[derive(Clone, Debug)]
pub struct Requirement {
    /// Such as `#1: crate::Weigh`. None if it cannot be spelled.
    pub text: Option<Name>,
    pub arguments: Vec<Type>,
    pub of_trait: Rc<RustTrait>,
    /// Whether what must have the trait is just the first argument.
    pub is_on_first: bool,
}

impl Requirement {
    pub fn substitute(&self, variables: &[VariableId], types: &[Type]) -> Requirement {
        let arguments = self
            .arguments
            .iter()
            .map(|ty| ty.substitute(variables, types));
        Requirement {
            arguments: arguments.collect(),
            ..self.clone()
        }
    }
}

/// A parameter as the user's Rust sees it.
#[derive(Clone, Debug)]
pub struct RustParameter {
    /// Without the reference that the mode adds.
    pub ty: Type,
    pub passing: Passing,
    /// Of a function parameter that gives Rust a `Result`.
    pub error: Option<RustError>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    /// Also for a type variable that stands for a function.
    Plain,
    /// `impl Fn`.
    Closure,
    /// `impl Fn + 'static`.
    KeptClosure,
    /// An `hdiv`, which Rust does not pass.
    Evidence,
}

impl RustParameter {
    /// Of a function parameter, on Rust's side.
    pub fn fallibility(&self) -> Fallibility {
        match self.error {
            Some(_) => Fallibility::Throws,
            None => Fallibility::Infallible,
        }
    }
}
