//! The programs that the test generates. Every function may have any effect.

pub type Name = &'static str;

#[derive(Clone, PartialEq)]
pub enum Type {
    Unit,
    Int,
    Bool,
    Str,
    /// The one type variable of a generic function.
    Generic,
    Data(Data, Vec<Type>),
    Function(Vec<Type>, Box<Type>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Data {
    List,
    Maybe,
    Pair,
    Tree,
    /// Recursive, with no constructor that lacks fields.
    Chain,
    Record,
}

pub const RECORD_FIELDS: [Name; 3] = ["name", "item", "score"];

impl Type {
    /// Those that hold no value of the type itself come first.
    pub fn constructors(&self) -> Vec<(Name, Vec<Type>)> {
        let Type::Data(data, arguments) = self else {
            return Vec::new();
        };
        let (item, own) = (arguments[0].clone(), self.clone());
        match data {
            Data::List => vec![("Nil", vec![]), ("Cons", vec![item, own])],
            Data::Maybe => vec![("Nothing", vec![]), ("Just", vec![item])],
            Data::Pair => vec![("", arguments.clone())],
            Data::Tree => vec![("Leaf", vec![]), ("Node", vec![own.clone(), item, own])],
            Data::Chain => vec![("Last", vec![item.clone()]), ("More", vec![item, own])],
            Data::Record => vec![("Record", vec![Type::Str, item, Type::Int])],
        }
    }

    pub fn has_function(&self) -> bool {
        matches!(self, Type::Function(..))
            || matches!(self, Type::Data(_, parts) if parts.iter().any(Type::has_function))
    }

    pub fn instance(&self, argument: &Type) -> Type {
        let all = |types: &[Type]| types.iter().map(|ty| ty.instance(argument)).collect();
        match self {
            Type::Generic => argument.clone(),
            Type::Data(data, parts) => Type::Data(*data, all(parts)),
            Type::Function(parameters, result) => {
                Type::Function(all(parameters), result.instance(argument).into())
            }
            _ => self.clone(),
        }
    }
}

#[derive(Clone)]
pub struct Signature {
    /// After `fuel`, which bounds recursion. A generic function's first parameter has the generic
    /// type.
    pub parameters: Vec<(Name, Type)>,
    pub result: Type,
    pub is_generic: bool,
}

pub struct Program {
    pub functions: Vec<(Signature, Expr)>,
    pub main: Expr,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Binder {
    Val,
    Var,
    Fun,
}

#[derive(Clone, Copy)]
pub enum Operation {
    Add,
    Less,
    And,
    Or,
    Append,
    Text,
    Length,
    Print,
    Map,
    Fold,
    Each,
    For,
    Catch,
    Apply,
    Field(usize),
    Copy(usize),
}

pub enum Expr {
    Unit,
    Int(i64),
    Bool(bool),
    Str(Name),
    Local(Name),
    Construct(Name, Vec<Expr>, Type),
    Operation(Operation, Vec<Expr>),
    /// A top-level function, the fuel to give it, and its arguments.
    Call(usize, Option<i64>, Vec<Expr>),
    Lambda(Vec<(Name, Type)>, Type, Box<Expr>),
    Bind(Binder, Name, Type, Box<[Expr; 2]>),
    Then(Box<[Expr; 2]>),
    Assign(Name, Box<Expr>),
    If(Box<[Expr; 3]>),
    Match(Box<Expr>, Vec<Branch>),
    /// `if condition then return value`.
    ReturnIf(Box<[Expr; 2]>),
    Throw(Type),
}

pub struct Branch {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

pub enum Pattern {
    Any,
    Int(i64),
    Str(Name),
    Bind(Name, Box<Pattern>),
    Construct(Name, Vec<Pattern>),
}
