//! The programs that the test generates.

pub mod data;
pub mod rules;
mod smallest;
mod substitution;
mod types;
mod walk;

use std::rc::Rc;
use std::sync::Arc;

pub use smallest::smallest;
pub use substitution::Substitution;
pub use types::{Effect, Life, Mode, Role, Signature, Slot, Type, Variable};

use crate::library::Primitive;

pub type Name = &'static str;

#[derive(Clone)]
pub struct Program {
    /// `main` is the first. One that it does not reach is not printed.
    pub functions: Vec<Function>,
}

#[derive(Clone)]
pub struct Function {
    pub name: Name,
    pub keyword: Keyword,
    pub constraints: Constraints,
    pub lambda: Lambda,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Fun,
    PubFun,
    /// A top-level value, which is modelled as a function without parameters.
    Val,
}

/// The implicits that the evaluator can do without, because a value shows its own type.
#[derive(Clone, Copy, Default)]
pub struct Constraints {
    /// `?show : a -> string`
    pub show: bool,
    /// `.?container : container<f>`
    pub container: bool,
}

#[derive(Clone, Debug)]
pub struct Lambda {
    pub signature: Arc<Signature>,
    pub parameters: Vec<Parameter>,
    pub annotation: Annotation,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub local: Local,
    /// The fields that a group brings into scope.
    pub unpacked: Pattern,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Annotation {
    Written,
    Inferred,
}

/// Names often hide each other, so the number tells which binding is meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Local {
    pub name: Name,
    pub id: u32,
}

impl Local {
    pub const WILDCARD: Self = Self::fixed("_");
    /// Code that has the type `a`, `b` or `f` always has a value of it, under a name that nothing
    /// hides.
    pub const SAMPLE: Self = Self::fixed("sample");
    pub const PROBE: Self = Self::fixed("probe");
    pub const SHAPE: Self = Self::fixed("shape");
    /// In scope, for the rules, wherever a jump may stand.
    pub const ROUND: Self = Self::fixed("round");

    const fn fixed(name: Name) -> Self {
        Self { name, id: 0 }
    }

    pub fn is_witness(self) -> bool {
        [Self::SAMPLE, Self::PROBE, Self::SHAPE].contains(&self)
    }
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub ty: Type,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub enum Form {
    Unit,
    /// An `int`, or a whole `float64`.
    Number(i64),
    Text(Name),
    Local(Local),
    /// A generalised `val`, at one of its types.
    Instance(Local),
    /// The argument for an implicit, which the compiler is left to find.
    Resolved(Box<Expr>),
    Construct(Name, Vec<Expr>),
    Select(Box<Expr>, usize),
    Update {
        original: Box<Expr>,
        field: usize,
        value: Box<Expr>,
    },
    Call(Call),
    Lambda(Rc<Lambda>),
    Then(Box<Statement>, Box<Expr>),
    Assign(Local, Box<Expr>),
    If {
        condition: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
    Match(Box<Expr>, Vec<Branch>),
    Return(Box<Expr>),
    /// Over a list, a vector, or the range from 0 to an `int`.
    For {
        item: Local,
        items: Box<Expr>,
        body: Box<Expr>,
    },
    While {
        condition: Box<Expr>,
        body: Box<Expr>,
    },
    Jump(Jump),
    Store(Store),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Jump {
    Break,
    Continue,
}

/// A change to a `var` or to a part of it.
#[derive(Clone, Debug)]
pub struct Store {
    pub var: Local,
    pub path: Vec<Step>,
    pub change: Change,
    pub value: Box<Expr>,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// With its position, in this type.
    Field(Type, usize),
    Slot(Expr),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    Replace,
    /// For an `int` or a `string`.
    Add,
    Push,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Debug)]
pub enum Callee {
    Function(usize),
    Primitive(&'static Primitive),
    Closure(Box<Expr>),
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub mode: Mode,
    pub role: Role,
    pub value: Expr,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub binder: Binder,
    pub value: Expr,
}

#[derive(Clone, Copy, Debug)]
pub enum Binder {
    Discard,
    Val(Local, Annotation),
    Var(Local, Annotation),
    Fun(Local),
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Any,
    Number(i64),
    Text(Name),
    Bind(Local, Box<Pattern>),
    Construct(Name, Vec<Pattern>),
}

impl Form {
    pub fn at(self, ty: &Type) -> Expr {
        Expr {
            ty: ty.clone(),
            form: self,
        }
    }
}

impl Expr {
    pub fn int(number: i64) -> Self {
        Form::Number(number).at(&Type::Int)
    }

    pub fn branching(condition: Expr, then: Expr, otherwise: Expr) -> Self {
        Expr {
            ty: then.ty.clone(),
            form: Form::If {
                condition: condition.into(),
                then: then.into(),
                otherwise: otherwise.into(),
            },
        }
    }

    /// Leaves out a `()`, and a block that binds nothing, since they only make the text longer.
    pub fn after(self, statement: Statement) -> Self {
        let ty = self.ty.clone();
        match (statement.binder, &statement.value.form) {
            (Binder::Discard, Form::Unit) => self,
            (Binder::Discard, Form::Then(first, rest)) if first.binder.local().is_none() => {
                let rest = self.after(Expr::clone(rest).discarded());
                rest.after(Statement::clone(first))
            }
            _ => Form::Then(statement.into(), self.into()).at(&ty),
        }
    }

    pub fn discarded(self) -> Statement {
        Statement {
            binder: Binder::Discard,
            value: self,
        }
    }
}

impl Lambda {
    pub fn into_expr(self) -> Expr {
        let ty = Type::Function(self.signature.clone());
        Form::Lambda(self.into()).at(&ty)
    }
}

impl From<Local> for Parameter {
    fn from(local: Local) -> Self {
        Self {
            local,
            unpacked: Pattern::Any,
        }
    }
}

impl Binder {
    pub fn local(self) -> Option<Local> {
        match self {
            Binder::Discard => None,
            Binder::Val(local, _) | Binder::Var(local, _) | Binder::Fun(local) => Some(local),
        }
    }
}

impl Pattern {
    pub fn binding(local: Local) -> Self {
        Pattern::Bind(local, Pattern::Any.into())
    }

    pub fn locals(&self) -> Vec<Local> {
        match self {
            Pattern::Any | Pattern::Number(_) | Pattern::Text(_) => Vec::new(),
            Pattern::Bind(local, inner) => [vec![*local], inner.locals()].concat(),
            Pattern::Construct(_, fields) => fields.iter().flat_map(Pattern::locals).collect(),
        }
    }
}
