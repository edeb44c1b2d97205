//! Kinds: what a type variable can stand for.

use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Value,
    Effect,
    Heap,
    /// A type constructor with these parameters, such as `m` in `m<a>`.
    Constructor(Rc<[Kind]>),
}
