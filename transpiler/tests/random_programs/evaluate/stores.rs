//! Changes to a part of a `var`: the indices run, then the value, and only then is the `var` read.

use super::value::Bindings;
use super::{Evaluator, Event, Outcome, Stop, Value};
use crate::language::{Change, Step, Store};

impl Evaluator<'_> {
    pub(super) fn store(&mut self, store: &Store, bindings: &Bindings) -> Outcome {
        let mut positions = Vec::new();
        for step in &store.path {
            positions.push(match step {
                Step::Field(_, position) => *position,
                Step::Slot(index) => self
                    .expr(index, bindings)?
                    .int()
                    .try_into()
                    .unwrap_or(usize::MAX),
            });
        }
        let value = self.expr(&store.value, bindings)?;
        let cell = bindings.cell(store.var);
        let old = cell.borrow().clone();
        let new = self.changed(&old, &positions, store.change, value)?;
        self.run.events.insert(Event::Stored);
        self.assign(cell, new)
    }

    fn changed(&mut self, old: &Value, path: &[usize], change: Change, value: Value) -> Outcome {
        match (old, path, change) {
            (_, [], Change::Replace) => Ok(value),
            (Value::Number(number), [], Change::Add) => Value::number(number + value.int()),
            (_, [], Change::Add) => self.text([old.text(), value.text()].concat()),
            (_, [], Change::Push) => Ok(old.with_items([self.items(old)?, vec![value]].concat())),
            (Value::Vector(parts) | Value::Data(_, parts), [position, rest @ ..], _) => {
                let mut parts = parts.to_vec();
                let part = parts.get_mut(*position).ok_or(Stop::Throw)?;
                *part = self.changed(part, rest, change, value)?;
                Ok(match old {
                    Value::Data(name, _) => Value::Data(name, parts.into()),
                    _ => Value::Vector(parts.into()),
                })
            }
            _ => panic!("it has no parts"),
        }
    }
}
