//! The IR: a first-order program at Rust's types, with flat matches and no local functions.

mod borrowing;
mod boundary;
mod build;
mod call_graph;
mod chain;
mod data;
mod demand;
mod duplicate;
mod exceptions;
mod expression;
mod function;
mod held;
mod instance;
mod local;
mod operands;
mod place;
mod primitive;
mod query;
mod tails;
mod types;
mod wholes;

pub use borrowing::{OBJECT, TARGET};
pub use boundary::*;
pub use build::Bindings;
pub use call_graph::{CallGraph, Component};
pub use chain::*;
pub use data::*;
pub use duplicate::Duplication;
pub use exceptions::*;
pub use expression::*;
pub use function::*;
pub use instance::variables_of;
pub use local::*;
pub use place::{Place, Places};
pub use primitive::*;
pub use types::*;
pub use wholes::Wholes;

use rustc_hash::FxHashSet;

use crate::base::ids::{Table, VariableId};
use crate::base::name::Name;
use crate::base::source::FileId;

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub stage: Stage,
    pub data: Table<DataId, Data>,
    pub functions: Table<FunctionId, Function>,
    pub primitives: Table<PrimitiveId, Primitive>,
    pub locals: Table<LocalId, Local>,
    pub labels: Table<Label, ()>,
    pub type_names: Table<VariableId, Name>,
    pub exports: Vec<Export>,
    pub main: Option<FunctionId>,
    pub exceptions: Exceptions,
    /// The functions that a `derive` wrote from the constructors of a type.
    pub derived: FxHashSet<FunctionId>,
    /// Some type of the user's Rust has a lifetime, has no size or is not `Clone`.
    pub has_loans: bool,
    /// The file of the root module, whose items come first.
    pub home: Option<FileId>,
}

/// How much has been decided about a program.
///
/// At every stage it is well typed, each local is bound once and used only in its scope, and
/// nothing is vacant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// All recursion is by `Call`, so code can be copied from one function to another. Nothing is
    /// said of ownership.
    #[default]
    Calls,
    /// Tail calls have become `Repeat`, `Again` and `Extend`.
    Loops,
    /// Each local has a storage that can meet what is demanded of it. `Snapshot` may occur.
    Storage,
    /// Each use and each capture is decided, and nothing is used after its move. Nodes may be taken
    /// or reused.
    Moves,
}
