//! The value of a literal.

use super::name::Name;

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Int(i64),
    Float(f64),
    Char(char),
    String(Name),
}

impl Literal {
    /// The place of an `int` or a `char` among the values of its type.
    pub fn rank(&self) -> Option<i64> {
        match self {
            Literal::Int(number) => Some(*number),
            Literal::Char(letter) => Some(u32::from(*letter).into()),
            Literal::Float(_) | Literal::String(_) => None,
        }
    }

    /// The `int` or the `char` before it.
    pub fn previous(&self) -> Option<Literal> {
        match self {
            Literal::Int(number) => number.checked_sub(1).map(Literal::Int),
            Literal::Char(letter) => ('\0'..*letter).next_back().map(Literal::Char),
            Literal::Float(_) | Literal::String(_) => None,
        }
    }

    /// The `int` or the `char` after it.
    pub fn next(&self) -> Option<Literal> {
        match self {
            Literal::Int(number) => number.checked_add(1).map(Literal::Int),
            Literal::Char(letter) => (*letter..=char::MAX).nth(1).map(Literal::Char),
            Literal::Float(_) | Literal::String(_) => None,
        }
    }
}
