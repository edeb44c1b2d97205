//! The library's externs, whose Rust is pasted at each call.

use super::{Bound, Storage, Type};
use crate::base::ids::{VariableId, define_id};
use crate::base::name::Name;
use crate::base::parameter::Mode;

define_id!(PrimitiveId);

#[derive(Clone, Debug)]
pub struct Primitive {
    /// Rust in which `#1` stands for the first argument, and `&#1` for a reference to it.
    pub template: Name,
    pub generics: Vec<(VariableId, Bound)>,
    pub parameters: Vec<PrimitiveParameter>,
    pub result: Type,
    /// A call has no effect and runs no other code, so it may move past another call.
    pub is_pure: bool,
    pub intrinsic: Option<Intrinsic>,
}

#[derive(Clone, Debug)]
pub struct PrimitiveParameter {
    pub ty: Type,
    /// `Shared` where the template only lends it, and `Mutable` for a plain `&mut`.
    pub mode: Mode,
}

/// What passes know of a primitive besides its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    /// Takes a ref, and the value to put in it.
    Store,
    /// Takes items and a function. `lending` does the same, but lends each item to the function.
    Map { lending: PrimitiveId },
}

impl Primitive {
    pub fn variables(&self) -> Vec<VariableId> {
        self.generics
            .iter()
            .map(|&(variable, _)| variable)
            .collect()
    }
}

impl PrimitiveParameter {
    pub fn storage(&self) -> Storage {
        match self.mode {
            Mode::Mutable => Storage::Mutable,
            mode => Storage::of_named(mode, &self.ty),
        }
    }
}
