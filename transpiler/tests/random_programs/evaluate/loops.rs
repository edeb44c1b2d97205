//! `for` and `while`.

use super::value::Bindings;
use super::{Evaluator, Outcome, Stop, Value};
use crate::language::{Expr, Jump, Local};

impl Evaluator<'_> {
    pub(super) fn each(
        &mut self,
        item: Local,
        items: &Expr,
        body: &Expr,
        outer: &Bindings,
    ) -> Outcome {
        let items = match self.expr(items, outer)? {
            Value::Number(count) => {
                self.spend(count.try_into().unwrap_or(0))?;
                (0..count).map(Value::Number).collect()
            }
            container => self.items(&container)?,
        };
        for value in items {
            if !self.round(body, &outer.with(item, value.into_cell()))? {
                break;
            }
        }
        Ok(Value::Unit)
    }

    pub(super) fn repeat(&mut self, condition: &Expr, body: &Expr, bindings: &Bindings) -> Outcome {
        while self.expr(condition, bindings)?.is_true() && self.round(body, bindings)? {}
        Ok(Value::Unit)
    }

    /// Whether the loop goes on.
    fn round(&mut self, body: &Expr, bindings: &Bindings) -> Outcome<bool> {
        match self.expr(body, bindings) {
            Err(Stop::Jump(jump)) => Ok(jump == Jump::Continue),
            outcome => outcome.map(|_| true),
        }
    }
}
