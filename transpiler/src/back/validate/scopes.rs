//! Each local is bound once, and locals, labels and jumps are used only where they reach.

use rustc_hash::FxHashSet;

use super::{Verdict, require};
use crate::back::ir::{Expr, FunctionId, Label, LocalId, Op, Program};

/// `bound` has every local that any function has bound so far.
pub fn check(program: &Program, id: FunctionId, bound: &mut FxHashSet<LocalId>) -> Verdict {
    let function = &program.functions[id];
    let mut scopes = Scopes {
        function: id,
        bound,
        visible: FxHashSet::default(),
        jumps: Jumps::default(),
    };
    scopes.under(&function.parameters, &function.body)
}

struct Scopes<'a> {
    function: FunctionId,
    bound: &'a mut FxHashSet<LocalId>,
    visible: FxHashSet<LocalId>,
    jumps: Jumps,
}

/// Where code can jump. No jump leaves a lambda or an attempt.
#[derive(Default)]
struct Jumps {
    labels: Vec<Label>,
    can_repeat: bool,
    has_hole: bool,
}

impl Scopes<'_> {
    fn under(&mut self, locals: &[LocalId], body: &Expr) -> Verdict {
        for &local in locals {
            require(self.bound.insert(local), "a local is bound twice", body)?;
            self.visible.insert(local);
        }
        self.expr(body)?;
        for local in locals {
            self.visible.remove(local);
        }
        Ok(())
    }

    fn expr(&mut self, expr: &Expr) -> Verdict {
        let is_visible = expr
            .mention()
            .is_none_or(|local| self.visible.contains(&local));
        require(is_visible, "a local is out of scope", expr)?;
        for operand in expr.strict_operands() {
            self.expr(operand)?;
        }
        match &expr.op {
            Op::Lambda(lambda) => {
                let outer = std::mem::take(&mut self.jumps);
                self.under(&lambda.parameters, &lambda.body)?;
                self.jumps = outer;
                Ok(())
            }
            Op::Attempt { body } => {
                let outer = std::mem::take(&mut self.jumps);
                self.expr(body)?;
                self.jumps = outer;
                Ok(())
            }
            Op::Switch { arms, .. } => arms
                .iter()
                .try_for_each(|arm| self.under(&arm.slots, &arm.body)),
            Op::Labelled { label, body } => {
                self.jumps.labels.push(*label);
                self.expr(body)?;
                self.jumps.labels.pop();
                Ok(())
            }
            Op::Break { label, .. } => require(
                self.jumps.labels.contains(label),
                "a label is out of scope",
                expr,
            ),
            Op::Repeat { placeholder, body } => {
                require(
                    !self.jumps.can_repeat,
                    "loops of tail calls are nested",
                    expr,
                )?;
                self.jumps.can_repeat = true;
                self.jumps.has_hole = placeholder.is_some();
                self.expr(body)?;
                self.jumps.can_repeat = false;
                self.jumps.has_hole = false;
                Ok(())
            }
            Op::Again { function, .. } => {
                let has_loop = self.jumps.can_repeat && *function == self.function;
                require(has_loop, "`again` is outside its loop", expr)
            }
            Op::Extend { .. } => require(self.jumps.has_hole, "`extend` has no hole", expr),
            _ => {
                let binders = expr.binders();
                expr.later_operands()
                    .try_for_each(|body| self.under(&binders, body))
            }
        }
    }
}
