//! The ownership IR: a first-order program at Rust's types, with flat matches and no local
//! functions.

mod data;
mod duplicate;
mod export;
mod expression;
mod local;
mod primitive;
mod query;
mod tails;
mod types;

pub use data::*;
pub use duplicate::Duplication;
pub use export::*;
pub use expression::*;
pub use local::*;
pub use primitive::*;
pub use tails::Wholes;
pub use types::*;

use crate::base::graph;
use crate::base::ids::{Table, VariableId, define_id};
use crate::base::module::Origin;
use crate::base::name::Name;
use crate::base::sort::SortOn;
use crate::base::source::{FileId, Span};

define_id!(FunctionId);

#[derive(Debug, Default)]
pub struct Program {
    pub data: Table<DataId, Data>,
    pub functions: Table<FunctionId, Function>,
    pub primitives: Table<PrimitiveId, Primitive>,
    pub locals: Table<LocalId, Local>,
    pub labels: Table<Label, ()>,
    pub type_names: Table<VariableId, Name>,
    pub exports: Vec<Export>,
    pub main: Option<FunctionId>,
    /// The file of the root module, whose items come first.
    pub home: Option<FileId>,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Name,
    /// Also its place in the output.
    pub span: Span,
    pub documentation: Option<Name>,
    pub generics: Vec<Generic>,
    pub parameters: Vec<LocalId>,
    pub result: Type,
    pub body: Expr,
    pub form: FunctionForm,
    pub origin: Origin,
}

#[derive(Clone, Debug)]
pub enum FunctionForm {
    Code,
    /// A top-level `val`, computed at its first use.
    Constant,
    /// Its body is the user's Rust, so the storage of its parameters is fixed.
    Extern(Box<Extern>),
}

#[derive(Clone, Copy, Debug)]
pub struct Generic {
    pub variable: VariableId,
    pub bound: Bound,
}

/// What a function asks of a type argument. Each bound includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bound {
    Stored,
    Value,
    Uniform,
}

impl Generic {
    pub fn new(variable: VariableId) -> Self {
        Self {
            variable,
            bound: Bound::Stored,
        }
    }
}

impl Function {
    pub fn is_extern(&self) -> bool {
        matches!(self.form, FunctionForm::Extern(_))
    }

    pub fn variables(&self) -> Vec<VariableId> {
        self.generics
            .iter()
            .map(|generic| generic.variable)
            .collect()
    }

    /// The type arguments of a call that changes none of them.
    pub fn own_type_arguments(&self) -> Types {
        self.generics
            .iter()
            .map(|generic| Type::parameter(generic.variable))
            .collect()
    }
}

/// Functions that call each other.
pub struct Group {
    pub members: Vec<FunctionId>,
    pub is_recursive: bool,
}

impl Program {
    /// Lets `rewrite` change a body while it reads and extends the rest of the program.
    pub fn rewrite<R>(
        &mut self,
        id: FunctionId,
        rewrite: impl FnOnce(&mut Program, &mut Expr) -> R,
    ) -> R {
        let mut body = self.functions[id].body.take();
        let result = rewrite(self, &mut body);
        self.functions[id].body = body;
        result
    }

    pub fn call_graph(&self) -> Table<FunctionId, Vec<FunctionId>> {
        let callees = |function: &Function| {
            let mut found = Vec::new();
            function.body.walk(&mut |expr| found.extend(expr.callee()));
            found
        };
        self.functions.values().map(callees).collect()
    }

    /// Every group comes after the groups that it calls.
    pub fn groups(&self) -> Vec<Group> {
        let calls = self.call_graph();
        let group = |members: Vec<_>| Group {
            is_recursive: graph::is_cyclic(&members, &calls),
            members,
        };
        graph::components(&calls).into_iter().map(group).collect()
    }

    /// What `main` and the exports need, in the order of the source.
    pub fn reachable(&self) -> Vec<FunctionId> {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut pending: Vec<_> = self
            .exports
            .iter()
            .map(|export| export.function)
            .chain(self.main)
            .collect();
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                self.functions[id]
                    .body
                    .walk(&mut |expr| pending.extend(expr.callee()));
            }
        }
        let mut found: Vec<_> = seen.into_iter().collect();
        found.sort_on(|&id| (self.functions[id].span, id));
        found
    }
}
