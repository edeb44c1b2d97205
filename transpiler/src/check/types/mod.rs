//! Interned types: equal types have equal ids.

mod effects;
mod facts;
mod instantiate;
mod prefix;
mod query;
mod shape;
mod unify;

use std::ops::Index;
use std::rc::Rc;

use rustc_hash::FxHashMap;

pub use self::effects::{Blame, Inclusion, Row};
pub use self::facts::Facts;
pub use self::prefix::{Mark, Prefix};
pub use crate::base::effect::{Cause, SignatureSite};
use crate::base::ids::{Table, VariableId, define_id};
pub use crate::base::kind::Kind;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};

define_id!(TypeId);
define_id!(
    /// A named type: built in, declared, or taken from Rust.
    DataId
);
define_id!(
    /// A variable of the prefix, which inference has yet to solve.
    UnknownId
);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Named(DataId),
    /// A head that is no application itself, and at least one argument. It may be partial, as
    /// `either<int>` is.
    Apply(TypeId, Rc<[TypeId]>),
    Variable(VariableId),
    Unknown(UnknownId),
    Function(Rc<FunctionType>),
    Forall(Rc<[VariableId]>, TypeId),
    /// An effect row: its labels, and the variable that extends it.
    Row(Rc<[EffectLabel]>, Option<TypeId>),
    /// The heap `global`.
    GlobalHeap,
    /// Stands where an error has been reported, and fits everything.
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FunctionType {
    pub parameters: Vec<ParameterType>,
    pub effect: TypeId,
    pub result: TypeId,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ParameterType {
    pub name: Option<Name>,
    pub role: Role,
    pub mode: Mode,
    pub ty: TypeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum EffectLabel {
    Div,
    Exn,
    Console,
    Ndet,
    Fsys,
    Alloc(TypeId),
    Read(TypeId),
    Write(TypeId),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub kind: Kind,
}

#[derive(Debug, Default)]
pub struct Types {
    nodes: Table<TypeId, Type>,
    facts: Table<TypeId, Facts>,
    interned: FxHashMap<Type, TypeId>,
    pub variables: Table<VariableId, Variable>,
}

impl Types {
    pub fn intern(&mut self, node: Type) -> TypeId {
        *self.interned.entry(node).or_insert_with_key(|node| {
            self.facts.push(Facts::of(node, &self.facts));
            self.nodes.push(node.clone())
        })
    }

    pub fn facts(&self, ty: TypeId) -> Facts {
        self.facts[ty]
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.nodes[id]
    }
}
