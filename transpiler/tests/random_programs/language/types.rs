//! Types and effects.

use std::sync::Arc;

use super::Name;
use super::data::{self, Kind};

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Unit,
    Int,
    Float,
    Str,
    Variable(Variable),
    /// A row of the table in `data.rs`, with its arguments.
    Data(Name, Arc<[Type]>),
    Function(Arc<Signature>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    /// `a`, of a top-level function.
    Generic,
    /// `b`, of an inner `forall` or a local function.
    Quantified,
    /// What a generalised `val` leaves open. It has no values.
    Open,
    /// The variables of primitives and data types.
    First,
    Second,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub slots: Vec<Slot>,
    pub effect: Effect,
    pub result: Type,
    pub life: Life,
    /// Whether it is under `forall<b>`.
    pub is_quantified: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub mode: Mode,
    pub role: Role,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Value,
    Shared,
    Mutable,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Positional,
    Implicit(Name),
    Group(Name),
}

/// What a closure may use, and so where it may go. The source does not show it, but with it in the
/// type, a well-typed program keeps nothing that was lent and lets no `var` escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Life {
    /// Uses only values, and may go anywhere.
    Free,
    /// May use the `var`s of a top-level function. It may be stored, but not returned.
    Stored,
    /// May use anything, and is only called or passed on.
    Lent,
}

/// A set of effects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effect(u8);

impl Effect {
    pub const TOTAL: Self = Self(0);
    pub const CONSOLE: Self = Self(1);
    pub const DIV: Self = Self(2);
    pub const EXN: Self = Self(4);
    pub const STATE: Self = Self(8);
    /// The effect variable `e`.
    pub const VARIABLE: Self = Self(16);
    pub const LABELS: [(Self, Name); 4] = [
        (Self::CONSOLE, "console"),
        (Self::DIV, "div"),
        (Self::EXN, "exn"),
        (Self::STATE, "st<global>"),
    ];

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn includes(self, other: Self) -> bool {
        self.with(other) == self
    }
}

impl Type {
    pub const GENERIC: Self = Type::Variable(Variable::Generic);
    pub const QUANTIFIED: Self = Type::Variable(Variable::Quantified);
    pub const OPEN: Self = Type::Variable(Variable::Open);

    pub fn data<const N: usize>(name: Name, arguments: [Type; N]) -> Self {
        Type::Data(name, arguments.into())
    }

    pub fn bool() -> Self {
        Type::data("bool", [])
    }

    pub fn signature(&self) -> Option<&Arc<Signature>> {
        match self {
            Type::Function(signature) => Some(signature),
            _ => None,
        }
    }

    pub fn is_quantified(&self) -> bool {
        self.signature()
            .is_some_and(|signature| signature.is_quantified)
    }

    pub fn has(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self)
            || match self {
                Type::Data(_, arguments) => arguments.iter().any(|part| part.has(test)),
                Type::Function(signature) => signature.types().any(|part| part.has(test)),
                _ => false,
            }
    }

    pub fn mentions(&self, part: &Type) -> bool {
        self.has(&|each| each == part)
    }

    pub fn mentions_data(&self, name: Name) -> bool {
        self.has(&|part| matches!(part, Type::Data(known, _) if *known == name))
    }

    pub fn has_variable(&self) -> bool {
        self.has(&|part| matches!(part, Type::Variable(_) | Type::Data(data::APPLIED, _)))
    }

    pub fn has_function(&self) -> bool {
        self.has(&|part| part.signature().is_some())
    }

    /// The shortest life of a closure in a value of this type.
    pub fn life(&self) -> Life {
        match self {
            Type::Function(signature) => signature.life,
            Type::Data(_, parts) => parts.iter().map(Type::life).max().unwrap_or(Life::Free),
            _ => Life::Free,
        }
    }

    /// Whether a value can be made anywhere, and be held in a `var` or in another value.
    pub fn is_storable(&self) -> bool {
        !self.has(&|part| match part {
            Type::Variable(Variable::Open) => true,
            Type::Data(name, _) => data::find(name).kind == Kind::Special,
            _ => part.life() == Life::Lent,
        })
    }

    pub fn is_first_order(&self) -> bool {
        self.is_storable() && !self.has_function()
    }

    pub fn is_concrete(&self) -> bool {
        self.is_first_order() && !self.has_variable()
    }

    /// Replaces the outermost parts for which `change` gives something.
    pub fn replace(&self, change: &impl Fn(&Type) -> Option<Type>) -> Type {
        change(self).unwrap_or_else(|| self.map(&|part| part.replace(change)))
    }

    pub(super) fn map(&self, change: &impl Fn(&Type) -> Type) -> Type {
        match self {
            Type::Data(name, parts) => Type::Data(name, parts.iter().map(change).collect()),
            Type::Function(signature) => signature.map(change).into(),
            _ => self.clone(),
        }
    }
}

impl Signature {
    pub fn new(slots: Vec<Slot>, effect: Effect, result: Type, life: Life) -> Self {
        Self {
            slots,
            effect,
            result,
            life,
            is_quantified: false,
        }
    }

    pub fn types(&self) -> impl Iterator<Item = &Type> {
        self.slots.iter().map(|slot| &slot.ty).chain([&self.result])
    }

    pub fn with_life(&self, life: Life) -> Self {
        Self {
            life,
            ..self.clone()
        }
    }

    pub(super) fn map(&self, change: &impl Fn(&Type) -> Type) -> Self {
        let slot = |slot: &Slot| Slot {
            ty: change(&slot.ty),
            ..*slot
        };
        Self {
            slots: self.slots.iter().map(slot).collect(),
            result: change(&self.result),
            ..*self
        }
    }
}

impl From<Signature> for Type {
    fn from(signature: Signature) -> Self {
        Type::Function(signature.into())
    }
}

impl From<Type> for Slot {
    fn from(ty: Type) -> Self {
        Slot::new(Mode::Value, ty)
    }
}

impl Slot {
    pub fn new(mode: Mode, ty: Type) -> Self {
        Self {
            mode,
            role: Role::Positional,
            ty,
        }
    }
}
