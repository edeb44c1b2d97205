//! Typed expressions and patterns.

use super::{ConstructorId, DefinitionId};
use crate::base::format::{Piece, Sink};
use crate::base::ids::{VariableId, define_id};
use crate::base::literal::Literal;
use crate::base::loops::{Jump, RangeEnd};
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::types::TypeId;

define_id!(
    /// One binding of a local name, unique in the program.
    LocalId
);

#[derive(Debug)]
pub struct Local {
    /// As declared, without a `?`.
    pub name: Name,
    pub span: Span,
    /// Not empty for a generalised `val` or `fun`. Each use gives one type argument for each.
    pub generics: Vec<VariableId>,
    pub ty: TypeId,
    pub binding: Binding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binding {
    Val,
    Var,
    Parameter(Mode),
}

#[derive(Clone, Debug)]
pub struct Function {
    pub parameters: Vec<Parameter>,
    pub body: Expression,
}

/// A pattern parameter is a plain one whose function starts with a match.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub local: LocalId,
    /// Of an optional parameter. It may use earlier parameters and implicits.
    pub default: Option<Expression>,
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Literal(Literal),
    /// With its type arguments. Reading a `var` or a `&mut` parameter looks the same.
    Local(LocalId, Vec<TypeId>),
    /// With its type arguments, which a recursive use gives too.
    Global(DefinitionId, Vec<TypeId>),
    /// Always with every field. Tuples, `()` and `True` are built this way too.
    Construct(ConstructorId, Vec<Expression>),
    List(Vec<Expression>),
    /// One argument for each parameter of the callee's type, evaluated in that order. `None` omits
    /// an optional one.
    Call(Box<Expression>, Vec<Option<Expression>>),
    Lambda(Box<Function>),
    Block(Vec<Statement>, Box<Expression>),
    /// Also `&&` and `||` on `bool`.
    If(Box<Expression>, Box<Expression>, Box<Expression>),
    Match(Box<Expression>, Vec<Branch>, Coverage),
    /// To a `var` or a `&mut` parameter.
    Assign(LocalId, Box<Expression>),
    /// Puts a value in a *place*: a `var`, a field of a place, or a slot of one. The place is
    /// written as the calls that read it.
    Store(Box<Expression>, Box<Expression>),
    Return(Box<Expression>),
    /// Its type is `()`, or any type if it never ends.
    Loop(Box<Rounds>, Box<Expression>),
    Jump(Jump),
    Format(Box<Format>),
    /// Gives an expression, in which these variables are rigid, its `forall` type.
    Generalise(Vec<VariableId>, Box<Expression>),
    /// Uses an expression of a `forall` type at the type of this one.
    Instantiate(Box<Expression>),
    /// A compiler-supplied `hdiv`.
    Evidence,
    /// Stands where an error has been reported.
    Error,
}

/// How often a loop runs its body. A jump in here belongs to the loop around it.
#[derive(Clone, Debug)]
pub enum Rounds {
    While(Expression),
    Count {
        counter: LocalId,
        first: Expression,
        last: Expression,
        end: RangeEnd,
    },
    /// For each item of a list, a vector or a string.
    Each {
        item: LocalId,
        items: Expression,
    },
}

/// Each operand is a number, a `char` or a `string`, and one hole uses it once.
#[derive(Clone, Debug)]
pub struct Format {
    pub sink: Sink,
    pub pieces: Vec<Piece>,
    pub operands: Vec<Expression>,
    /// The operands that are the text of a number, which is padded as a number is.
    pub numerals: Vec<usize>,
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// A `val` or `var` of a plain name.
    Bind(LocalId, Expression),
    /// A `val` with a pattern, in scope to the end of the block.
    Destructure(Pattern, Expression, Coverage),
    /// A local `fun`, which may call itself.
    Function(LocalId, Function),
    Evaluate(Expression),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    Exhaustive,
    /// Throws when nothing matches.
    Partial,
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub pattern: Pattern,
    /// Tried in order. When every guard fails, the next branch is tried.
    pub outcomes: Vec<Outcome>,
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub guard: Option<Expression>,
    pub body: Expression,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Wildcard,
    /// `x` binds around a wildcard, and `x as p` around `p`.
    Bind(LocalId, Box<Pattern>),
    Literal(Literal),
    /// Of `int` or `char`, with both ends.
    Range(Literal, Literal),
    /// Always with every field.
    Construct(ConstructorId, Vec<Pattern>),
}
