//! Functions, expressions, statements and patterns.

use super::{Identifier, Literal, Mode, ResultType, Type, TypeParameter};
use crate::base::format::{Piece, Sink};
use crate::base::loops::RangeEnd;
use crate::base::source::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    /// As in `fun id<a>( x : a )`.
    pub type_parameters: Vec<TypeParameter>,
    pub parameters: Vec<Parameter>,
    pub result: Option<ResultType>,
    pub body: Expression,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub binder: Binder,
    pub mode: Mode,
    pub annotation: Option<Type>,
    /// Makes the parameter optional. In an extern, `x : ? t` is optional and has
    /// `ExpressionKind::Error` here.
    pub default: Option<Expression>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Binder {
    Name(Identifier),
    /// Any pattern but a plain name, `_` included.
    Pattern(Pattern),
    /// `?x`, `?fst/show` or `?(==)`.
    Implicit(Identifier),
    /// `.?num`.
    Group(Identifier),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ExpressionKind {
    Literal(Literal),
    /// A variable, function, operator or constructor.
    Name(Identifier),
    /// `?show`.
    Implicit(Identifier),
    /// Never of one. `()` has none.
    Tuple(Vec<Expression>),
    List(Vec<Expression>),
    Call(Box<Call>),
    Lambda(Box<Function>),
    /// Its value is that of a last `Statement::Expression`, and otherwise `()`.
    Block(Vec<Statement>),
    /// An `elif` is an `if` in the `else`.
    If(Box<Expression>, Box<Expression>, Option<Box<Expression>>),
    Match(Box<Expression>, Vec<Branch>),
    /// `target := value`.
    Assign(Box<Expression>, Box<Expression>),
    Return(Box<Expression>),
    /// A condition and a body. `break` and `continue` are names, since a program may define them.
    While(Box<Expression>, Box<Expression>),
    For(Box<ForLoop>),
    Format(Box<Format>),
    Annotated(Box<Expression>, Box<Type>),
    /// Two or more operators with their operands. `Fixities::associate` turns these into calls.
    Chain(Box<Expression>, Vec<(Identifier, Expression)>),
    /// Stands where an error has been reported.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ForLoop {
    pub keyword: Span,
    pub pattern: Pattern,
    pub items: Expression,
    pub body: Expression,
}

/// `format!` and its kin.
#[derive(Clone, Debug, PartialEq)]
pub struct Format {
    pub sink: Sink,
    pub pieces: Vec<Piece>,
    /// The arguments, and then each name that stands in the string.
    pub operands: Vec<Expression>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub callee: Expression,
    /// In the order written. A receiver comes first, and trailing lambdas last.
    pub arguments: Vec<Argument>,
    pub notation: Notation,
}

/// How a call was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `f(x)`.
    Plain,
    /// `x.f` or `x.f(y)`.
    Dot,
    /// `x + y`, a call of `(+)`.
    Infix,
    /// `!x`, a call of `(!)`.
    Prefix,
    /// `v[i]`, a call of `index`.
    Index,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    pub label: ArgumentLabel,
    pub value: Expression,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ArgumentLabel {
    Positional,
    /// `z = 2`.
    Named(Identifier),
    /// `?snd/show = f`.
    Implicit(Identifier),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Statement {
    /// `val x = e`, `val int/zero : int = e` or `val (a,b) = e`. `val ?x = e` binds
    /// `Binder::Implicit`.
    Val(Binder, Option<Type>, Expression),
    Var(Identifier, Option<Type>, Expression),
    Function(Identifier, Box<Function>),
    Expression(Expression),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub pattern: Pattern,
    pub outcomes: Vec<Outcome>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// None for `| otherwise` and `| _` too.
    pub guard: Option<Expression>,
    pub body: Expression,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PatternKind {
    /// `_` or `_name`.
    Wildcard,
    Name(Identifier),
    /// `x as Just(_)`.
    As(Identifier, Box<Pattern>),
    Literal(Literal),
    /// Trailing fields may be missing.
    Constructor(Identifier, Vec<FieldPattern>),
    /// Never of one. `()` has none.
    Tuple(Vec<Pattern>),
    /// The items, and what follows `..`.
    List(Vec<Pattern>, Option<Box<Pattern>>),
    /// Both bounds are of `int`, or of `char`.
    Range(Literal, Literal, RangeEnd),
    Annotated(Box<Pattern>, Box<Type>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldPattern {
    /// As in `Point(y = 0)`.
    pub name: Option<Identifier>,
    pub pattern: Pattern,
}

impl Expression {
    pub fn name(name: Identifier) -> Self {
        Self {
            span: name.span,
            kind: ExpressionKind::Name(name),
        }
    }

    /// A call with every argument by position.
    pub fn call(
        callee: Self,
        arguments: impl IntoIterator<Item = Self>,
        notation: Notation,
        span: Span,
    ) -> Self {
        let arguments = arguments.into_iter().map(Argument::positional).collect();
        Self {
            kind: ExpressionKind::Call(Box::new(Call {
                callee,
                arguments,
                notation,
            })),
            span,
        }
    }
}

impl Argument {
    pub fn positional(value: Expression) -> Self {
        Self {
            label: ArgumentLabel::Positional,
            value,
        }
    }
}
