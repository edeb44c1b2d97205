//! The syntax tree. Sugar that needs no types is gone: dot calls, operators, trailing lambdas and
//! `with` are calls.

mod declaration;
mod expression;
mod types;

use std::rc::Rc;

pub use declaration::*;
pub use expression::*;
pub use types::*;

use crate::base::source::Span;

pub type Text = Rc<str>;

/// A name with its qualifier and without a `?`: `show`, `int/show`, `Just`. An operator is `(+)` or
/// `list/(==)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Identifier {
    pub text: Text,
    pub span: Span,
}

impl Identifier {
    /// `a/b` and `step` for `a/b/step`. The qualifier is empty where there is none.
    pub fn split(&self) -> (&str, &str) {
        let head = self
            .text
            .find('(')
            .map_or(&*self.text, |open| &self.text[..open]);
        head.rfind('/').map_or(("", &self.text), |slash| {
            (&self.text[..slash], &self.text[slash + 1..])
        })
    }

    pub fn is_constructor(&self) -> bool {
        self.split().1.starts_with(char::is_uppercase)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Int(i64),
    Float(f64),
    Char(char),
    String(Text),
}
