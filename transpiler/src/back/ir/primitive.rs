//! The library's externs, whose Rust is pasted at each call.

use super::{Bound, Expr, Fallibility, Link, Op, Program, Storage, Type, Types};
use crate::base::ids::{VariableId, define_id};
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;

define_id!(PrimitiveId);

#[derive(Clone, Debug)]
pub struct Primitive {
    /// Rust in which `#1` stands for the first argument, and `&#1` or `&mut #1` for a reference.
    pub template: Name,
    pub generics: Vec<(VariableId, Bound)>,
    pub parameters: Vec<PrimitiveParameter>,
    pub result: Type,
    pub purity: Purity,
    pub failure: Failure,
    pub purpose: Option<Purpose>,
    pub twins: Twins,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purity {
    /// A call has no effect and runs no other code, so it may move past another call.
    Pure,
    /// It may change what it is lent as `&mut`, and run the functions that it is given.
    Contained,
    /// It reads or changes something else, such as a ref or the console.
    Impure,
}

/// Primitives that do the same with fewer copies.
#[derive(Clone, Copy, Debug, Default)]
pub struct Twins {
    /// Lends every argument of its function.
    pub lending: Option<PrimitiveId>,
    /// Gives a reference into its first argument.
    pub borrowing: Option<PrimitiveId>,
    /// Gives a loan in place of an item.
    pub loaning: Option<PrimitiveId>,
    /// For items that borrow.
    pub on_vec: Option<PrimitiveId>,
}

/// How a call of a primitive can end without a value.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Never,
    /// It gives a `Result`, with exceptions of its own.
    Throws,
    /// It gives a `Result`, with what its function arguments throw. `plain` takes functions that
    /// throw nothing.
    PassesOn {
        plain: PrimitiveId,
    },
    /// It stops the program. `located` is a template with one more hole, for a file and a line.
    Stops {
        located: &'static str,
    },
}

#[derive(Clone, Debug)]
pub struct PrimitiveParameter {
    pub ty: Type,
    /// `Shared` where the template only lends it, and `Mutable` for a plain `&mut`.
    pub mode: Mode,
}

/// What passes know of a primitive besides its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Takes a ref, and the value to put in it.
    Store,
    Chain(Link),
    /// Subtracts one `int` from another.
    Subtract,
    /// It hands its arguments to a macro, which tells nothing of their types.
    Format,
    /// Makes a collection, which owns the closures that it is given.
    Keep,
    /// Clones what it is lent.
    Copy,
    /// Gives loans of the items of its first argument.
    Lend,
    /// Drops a guard.
    Release,
    /// Works on the `Vec` that stands for a list or a vector of values that borrow.
    OnVec,
    /// Gives an iterator over the items of a vector that has no other owner.
    Drain,
}

impl Primitive {
    /// One that is not generic and never fails.
    pub fn new(
        template: impl Into<Name>,
        parameters: Vec<PrimitiveParameter>,
        result: Type,
    ) -> Primitive {
        Primitive {
            template: template.into(),
            generics: Vec::new(),
            parameters,
            result,
            purity: Purity::Contained,
            failure: Failure::Never,
            purpose: None,
            twins: Twins::default(),
        }
    }

    /// The runtime has a twin in a module `try_…` for each function that is generic in its effect.
    pub fn passing_on(&self, plain: PrimitiveId) -> Primitive {
        let mut twin = self.clone();
        twin.template = format!("try_{}", self.template).into();
        twin.failure = Failure::PassesOn { plain };
        for parameter in &mut twin.parameters {
            if parameter.ty.is_function() {
                parameter.ty = parameter.ty.with_fallibility(Fallibility::Throws);
            }
        }
        twin
    }

    /// How Rust gets the argument at this position.
    pub fn demand(&self, position: usize) -> Storage {
        match self.parameters[position].storage() {
            Storage::Closure if self.purpose == Some(Purpose::Keep) => Storage::Owned,
            storage => storage,
        }
    }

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

impl Program {
    /// Calls a template on these arguments, at just their types.
    pub fn template(
        &mut self,
        template: &str,
        arguments: Vec<(Expr, Mode)>,
        result: Type,
        span: Span,
    ) -> Expr {
        let parameter = |(argument, mode): &(Expr, Mode)| PrimitiveParameter {
            ty: argument.ty.clone(),
            mode: *mode,
        };
        let parameters = arguments.iter().map(parameter).collect();
        let op = Op::Primitive {
            primitive: self
                .primitives
                .push(Primitive::new(template, parameters, result.clone())),
            types: Types::default(),
            arguments: arguments
                .into_iter()
                .map(|(argument, _)| argument)
                .collect(),
        };
        Expr::new(op, result, span)
    }

    /// The primitive that this calls.
    pub fn primitive_of(&self, call: &Expr) -> Option<&Primitive> {
        match call.op {
            Op::Primitive { primitive, .. } => Some(&self.primitives[primitive]),
            _ => None,
        }
    }
}
