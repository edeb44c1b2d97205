//! Values, and the bindings that closures hold.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Outcome, Stop};
use crate::language::{Lambda, Local, Name};

/// The product of two such numbers is still exact as a `float64`.
const LARGEST_NUMBER: i64 = 1 << 26;

pub type Cell = Rc<RefCell<Value>>;

#[derive(Clone)]
pub enum Value {
    Unit,
    Number(i64),
    Text(Rc<str>),
    Data(Name, Rc<[Value]>),
    Vector(Rc<[Value]>),
    Closure(Rc<Lambda>, Bindings),
    /// A `ref`, or the variable that a `&mut` argument is.
    Cell(Cell),
}

impl Value {
    pub fn number(number: i64) -> Outcome {
        if number.abs() > LARGEST_NUMBER {
            return Err(Stop::Abandon);
        }
        Ok(Value::Number(number))
    }

    pub fn data<const N: usize>(constructor: Name, fields: [Value; N]) -> Self {
        Value::Data(constructor, fields.into())
    }

    pub fn list(items: Vec<Value>) -> Self {
        let cons = |rest, item| Value::data("Cons", [item, rest]);
        items.into_iter().rfold(Value::data("Nil", []), cons)
    }

    /// A container of the same kind.
    pub fn with_items(&self, items: Vec<Value>) -> Self {
        match self {
            Value::Vector(_) => Value::Vector(items.into()),
            Value::Data(name @ ("Nothing" | "Just"), _) => Value::Data(name, items.into()),
            _ => Value::list(items),
        }
    }

    pub fn into_cell(self) -> Cell {
        Rc::new(RefCell::new(self))
    }

    pub fn is_true(&self) -> bool {
        matches!(self, Value::Data("True", _))
    }

    pub fn int(&self) -> i64 {
        match self {
            Value::Number(number) => *number,
            _ => panic!("not a number"),
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Value::Text(text) => text,
            _ => panic!("not a string"),
        }
    }

    pub fn cell(&self) -> &Cell {
        match self {
            Value::Cell(cell) => cell,
            _ => panic!("not a variable"),
        }
    }

    pub fn constructed(&self) -> (Name, &[Value]) {
        match self {
            Value::Data(name, fields) => (name, fields),
            _ => panic!("not made by a constructor"),
        }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Value::data(if truth { "True" } else { "False" }, [])
    }
}

#[derive(Clone, Default)]
pub struct Bindings(Option<Rc<(Local, Cell, Bindings)>>);

impl Bindings {
    pub fn with(&self, local: Local, cell: Cell) -> Self {
        Self(Some(Rc::new((local, cell, self.clone()))))
    }

    pub fn cell(&self, wanted: Local) -> &Cell {
        let mut rest = self;
        loop {
            let (local, cell, outer) = rest.0.as_deref().expect("the local is in scope");
            if *local == wanted {
                return cell;
            }
            rest = outer;
        }
    }
}
