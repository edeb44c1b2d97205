//! What the meanings of primitives are made from.

use super::value::Cell;
use super::{Evaluator, Outcome, Stop, Value};

impl Evaluator<'_> {
    pub fn print(&mut self, line: &Value) -> Outcome {
        self.spend(line.text().len() / 8)?;
        self.run.output += line.text();
        self.run.output.push('\n');
        Ok(Value::Unit)
    }

    pub fn assign(&mut self, cell: &Cell, value: Value) -> Outcome {
        self.assigned.push(cell.clone());
        cell.replace(value);
        Ok(Value::Unit)
    }

    pub fn text(&mut self, text: String) -> Outcome {
        self.spend(text.len() / 8)?;
        Ok(Value::Text(text.into()))
    }

    /// Of a list, a vector or a `maybe`.
    pub fn items(&mut self, container: &Value) -> Outcome<Vec<Value>> {
        let mut items = Vec::new();
        let mut rest = container;
        while let Value::Data("Cons", fields) = rest {
            items.push(fields[0].clone());
            rest = &fields[1];
        }
        if let Value::Vector(last) | Value::Data(_, last) = rest {
            items.extend_from_slice(last);
        }
        self.spend(items.len())?;
        Ok(items)
    }

    pub fn show(&mut self, value: &Value) -> Outcome<String> {
        self.spend(1)?;
        Ok(match value {
            Value::Unit => "()".into(),
            Value::Number(number) => number.to_string(),
            Value::Text(text) => {
                self.spend(text.len() / 8)?;
                format!("{text:?}")
            }
            Value::Vector(_) | Value::Data("Nil" | "Cons", _) => {
                let items = self.items(value)?;
                format!("[{}]", self.show_all(&items)?)
            }
            Value::Data(name, fields) if fields.is_empty() => (*name).into(),
            Value::Data(name, fields) => format!("{name}({})", self.show_all(fields)?),
            Value::Closure(..) | Value::Cell(_) => panic!("this value has no `show`"),
        })
    }

    fn show_all(&mut self, values: &[Value]) -> Result<String, Stop> {
        let shown = values.iter().map(|value| self.show(value));
        Ok(shown.collect::<Outcome<Vec<_>>>()?.join(","))
    }
}
