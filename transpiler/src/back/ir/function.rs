//! Functions.

use super::{Expr, Extern, Fallibility, LocalId, Op, Program, Requirement, Type, Types};
use crate::base::ids::{VariableId, define_id};
use crate::base::module::Origin;
use crate::base::name::Name;
use crate::base::regions::Regions;
use crate::base::source::Span;

define_id!(FunctionId);

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Name,
    /// Also orders the output.
    pub span: Span,
    pub documentation: Option<Name>,
    pub generics: Vec<Generic>,
    pub parameters: Vec<LocalId>,
    pub result: Type,
    pub fallibility: Fallibility,
    pub body: Expr,
    pub form: FunctionForm,
    pub origin: Origin,
    /// Those of the Rust that it reaches with its generics.
    pub requirements: Vec<Requirement>,
    /// Of generated code, they are known once its loans have been checked.
    pub regions: Regions,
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
    /// The weakest bound that is known to be needed. Ownership raises it.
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

    pub fn is_constant(&self) -> bool {
        matches!(self.form, FunctionForm::Constant)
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

    /// For a function with an error, so that the passes can go on to the others.
    pub fn discard_body(&mut self) {
        self.body = Expr::new(Op::Unreachable, self.result.clone(), self.span);
    }

    pub fn callees(&self) -> Vec<FunctionId> {
        let mut found = Vec::new();
        self.body.walk(&mut |expr| found.extend(expr.callee()));
        found
    }
}

impl Program {
    /// Lets `rewrite` change a body while it reads and extends the rest of the program. Meanwhile
    /// the function's own body is vacant.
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

    pub fn rewrite_all(&mut self, mut rewrite: impl FnMut(&mut Program, &mut Expr)) {
        for id in self.functions.ids() {
            self.rewrite(id, &mut rewrite);
        }
    }
}
