//! Local variables, and the ways in which Rust holds and passes them.

use super::{Program, Type};
use crate::base::ids::define_id;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;

define_id!(LocalId);

#[derive(Clone, Debug)]
pub struct Local {
    pub name: Name,
    pub span: Span,
    pub ty: Type,
    pub declared: Declared,
    pub storage: Storage,
}

/// What the source says of a local.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declared {
    Val,
    /// An implicit parameter that is passed by value.
    Implicit,
    Var,
    /// The parameter through which a lifted function reaches a `var`.
    CapturedVar,
    /// A `&` parameter.
    Shared,
    /// A `&mut` parameter.
    Mutable,
}

impl Declared {
    pub fn of(mode: Mode) -> Declared {
        match mode {
            Mode::Value => Declared::Val,
            Mode::Shared => Declared::Shared,
            Mode::Mutable => Declared::Mutable,
        }
    }

    pub fn mode(self) -> Mode {
        match self {
            Declared::Val | Declared::Implicit | Declared::Var => Mode::Value,
            Declared::Shared => Mode::Shared,
            Declared::CapturedVar | Declared::Mutable => Mode::Mutable,
        }
    }

    pub fn can_change(self) -> bool {
        matches!(
            self,
            Declared::Var | Declared::CapturedVar | Declared::Mutable
        )
    }
}

/// How a local is held, and so what a parameter demands of its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// `T`.
    Owned,
    /// `&T`.
    Borrowed,
    /// `&str` or `&[T]`.
    View,
    /// `impl Fn + Copy`.
    Closure,
    /// `&dyn Fn`.
    DynClosure,
    /// `let mut`, or the `&mut T` parameter of an extern.
    Mutable,
    /// A `Var<T>` on the stack.
    Cell,
    /// `&Var<T>`.
    LentCell,
    /// A `Ref<T>`, which a stored closure may keep.
    SharedCell,
}

impl Storage {
    /// How a function value takes an argument, which must not depend on the argument's type.
    pub fn of(mode: Mode) -> Storage {
        match mode {
            Mode::Value => Storage::Owned,
            Mode::Shared => Storage::Borrowed,
            Mode::Mutable => Storage::LentCell,
        }
    }

    /// How a named function takes an argument that it only reads.
    pub fn reading(ty: &Type) -> Storage {
        if ty.has_view() {
            Storage::View
        } else {
            Storage::Borrowed
        }
    }

    pub fn is_reference(self) -> bool {
        matches!(self, Storage::Borrowed | Storage::View)
    }

    pub fn is_closure(self) -> bool {
        matches!(self, Storage::Closure | Storage::DynClosure)
    }

    pub fn is_cell(self) -> bool {
        matches!(
            self,
            Storage::Cell | Storage::LentCell | Storage::SharedCell
        )
    }

    /// Whether a parameter can change its argument.
    pub fn is_writable(self) -> bool {
        self.is_cell() || self == Storage::Mutable
    }
}

impl Program {
    pub fn new_local(&mut self, name: impl Into<Name>, ty: Type, span: Span) -> LocalId {
        self.locals.push(Local {
            name: name.into(),
            span,
            ty,
            declared: Declared::Val,
            storage: Storage::Owned,
        })
    }

    pub fn new_var(&mut self, name: impl Into<Name>, ty: Type, span: Span) -> LocalId {
        self.locals.push(Local {
            name: name.into(),
            span,
            ty,
            declared: Declared::Var,
            storage: Storage::Mutable,
        })
    }

    pub fn copy_local(&mut self, local: LocalId) -> LocalId {
        self.locals.push(self.locals[local].clone())
    }
}
