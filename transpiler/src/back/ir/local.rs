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
    /// It was declared with a type variable. It is passed like any value, also in a copy of its
    /// function where the variable stands for a function or a string.
    pub is_opaque: bool,
    /// It is a parameter that the source does not write: a lifted function's use of an outer local.
    pub is_capture: bool,
    /// `None` until ownership chooses.
    pub storage: Option<Storage>,
}

/// What the source says of a local.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declared {
    Val,
    /// An implicit parameter that is passed by value.
    Implicit,
    /// The source has a value here, and Rust a `&T` that spares a copy.
    Lent,
    /// The same with a `&str` or a `&[T]`. It is never a parameter.
    Viewed,
    Var,
    /// A `var` whose `Let` gives it an existing cell, not a first value.
    CarriedVar,
    /// The parameter through which a lifted function reaches a `var`.
    CapturedVar,
    /// A `&` parameter.
    Shared,
    /// A `&mut` parameter.
    Mutable,
}

impl Local {
    /// Whether a named function can take it as an `impl Fn`.
    pub fn is_function(&self) -> bool {
        self.ty.is_function() && !self.is_opaque && !self.declared.can_change()
    }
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
            Declared::Val | Declared::Implicit | Declared::Var | Declared::CarriedVar => {
                Mode::Value
            }
            Declared::Lent | Declared::Viewed | Declared::Shared => Mode::Shared,
            Declared::CapturedVar | Declared::Mutable => Mode::Mutable,
        }
    }

    /// The reference that stands for a value of the source, if it is one.
    pub fn stand_in(self) -> Option<Storage> {
        match self {
            Declared::Lent => Some(Storage::Borrowed),
            Declared::Viewed => Some(Storage::View),
            _ => None,
        }
    }

    pub fn is_plain_value(self) -> bool {
        matches!(self, Declared::Val | Declared::Implicit)
    }

    /// Whether the source says `&` or `&mut`.
    pub fn is_borrow(self) -> bool {
        matches!(self, Declared::Shared | Declared::Mutable)
    }

    pub fn can_change(self) -> bool {
        matches!(
            self,
            Declared::Var | Declared::CarriedVar | Declared::CapturedVar | Declared::Mutable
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
    /// A function parameter that tail calls replace. It comes as a `&dyn Fn`, and the loop holds it
    /// in a `Shared<dyn Fn + '_>`, which may borrow what the function was lent.
    LoopClosure,
    /// `let mut`, or the `&mut T` parameter of an extern.
    Mutable,
    /// The `&mut T` parameter of generated code, which nothing else can reach.
    Exclusive,
    /// A `Var<T>` on the stack. A parameter comes as a `&mut T`, and its function makes the cell.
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

    /// The same for a type that is known. No cell can hold the object of a trait.
    pub fn of_argument(mode: Mode, ty: &Type) -> Storage {
        match mode {
            Mode::Mutable if ty.is_object() => Storage::Mutable,
            _ => Storage::of(mode),
        }
    }

    /// How a named function takes an argument. Its callers know it, so the cheapest way will do.
    pub fn of_named(mode: Mode, ty: &Type) -> Storage {
        match mode {
            Mode::Mutable => Storage::LentCell,
            _ if ty.is_function() => Storage::Closure,
            Mode::Shared => Storage::reading(ty),
            Mode::Value => Storage::Owned,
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

    /// Whether a lambda that meets this demand takes its captures with it.
    pub fn is_on_heap(self) -> bool {
        matches!(self, Storage::Owned | Storage::LoopClosure)
    }

    pub fn is_cell(self) -> bool {
        matches!(
            self,
            Storage::Cell | Storage::LentCell | Storage::SharedCell
        )
    }

    /// Whether a parameter can change its argument.
    pub fn is_writable(self) -> bool {
        self.is_cell() || matches!(self, Storage::Mutable | Storage::Exclusive)
    }
}

impl Program {
    pub fn declare_local(
        &mut self,
        name: impl Into<Name>,
        declared: Declared,
        ty: Type,
        span: Span,
    ) -> LocalId {
        self.locals.push(Local {
            name: name.into(),
            span,
            ty,
            declared,
            is_opaque: false,
            is_capture: false,
            storage: None,
        })
    }

    pub fn new_local(&mut self, name: impl Into<Name>, ty: Type, span: Span) -> LocalId {
        self.declare_local(name, Declared::Val, ty, span)
    }

    pub fn copy_local(&mut self, local: LocalId) -> LocalId {
        self.locals.push(self.locals[local].clone())
    }

    pub fn storage(&self, local: LocalId) -> Storage {
        self.locals[local].storage.expect("ownership has chosen it")
    }

    /// How a call hands over this parameter.
    pub fn passing(&self, parameter: LocalId) -> Storage {
        match self.storage(parameter) {
            Storage::LoopClosure => Storage::DynClosure,
            Storage::Exclusive | Storage::Cell => Storage::Mutable,
            storage => storage,
        }
    }

    pub fn set_storage(&mut self, local: LocalId, storage: Storage) {
        self.locals[local].storage = Some(storage);
    }
}
