//! The syntax tree. Sugar that needs no types is gone: dot calls, operators, trailing lambdas and
//! `with` are calls.

mod declaration;
mod expression;
mod types;

use std::rc::Rc;

pub use declaration::*;
pub use expression::*;
pub use types::*;

pub use crate::base::name::Identifier;

pub type Text = Rc<str>;

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Int(i64),
    Float(f64),
    Char(char),
    String(Text),
}
