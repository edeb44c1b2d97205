//! Tail positions and jumps.

use super::{Expr, Label, Op, Type};

impl Expr {
    /// Visits each expression whose value is at once the value of this one: its tails, and what a
    /// `Break` carries to a label among them.
    pub fn for_each_result(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        self.visit_results(&mut Vec::new(), visit);
    }

    /// For an expression in tail position. `exits` are the labels in tail position around it.
    fn visit_results(&mut self, exits: &mut Vec<Label>, visit: &mut dyn FnMut(&mut Expr)) {
        if let Op::Labelled { label, .. } = self.op {
            exits.push(label);
        }
        if self.has_tails() {
            for operand in self.strict_operands_mut() {
                operand.visit_exits(exits, visit);
            }
            for tail in self.tails_mut() {
                tail.visit_results(exits, visit);
            }
            return;
        }
        let is_exit = matches!(&self.op, Op::Break { label, .. } if exits.contains(label));
        self.visit_exits(exits, visit);
        if !is_exit {
            visit(self);
        }
    }

    /// For an expression in any position.
    fn visit_exits(&mut self, exits: &mut Vec<Label>, visit: &mut dyn FnMut(&mut Expr)) {
        match &mut self.op {
            _ if exits.is_empty() => {}
            Op::Break { label, value } if exits.contains(label) => {
                value.visit_results(exits, visit)
            }
            _ => {
                for operand in self.operands_mut() {
                    operand.visit_exits(exits, visit);
                }
            }
        }
    }

    pub fn breaks_to(&self, target: Label) -> bool {
        self.any(&mut |part| matches!(part.op, Op::Break { label, .. } if label == target))
    }

    /// The labels in tail position.
    pub fn tail_labels(&self) -> Vec<Label> {
        let mut labels = Vec::new();
        let mut pending = vec![self];
        while let Some(expr) = pending.pop() {
            if let Op::Labelled { label, .. } = expr.op {
                labels.push(label);
            }
            pending.extend(expr.tails());
        }
        labels
    }

    /// Whether it can jump to a label outside itself.
    pub fn can_leave(&self) -> bool {
        let mut own = Vec::new();
        self.any(&mut |part| match part.op {
            Op::Labelled { label, .. } => {
                own.push(label);
                false
            }
            Op::Break { label, .. } => !own.contains(&label),
            _ => false,
        })
    }

    /// Gives another type to an expression that diverges.
    pub fn retype(&mut self, ty: &Type) {
        self.ty = ty.clone();
        for tail in self.tails_mut() {
            tail.retype(ty);
        }
    }
}
