//! Tail positions, and the locals that patterns take from other locals.

use rustc_hash::FxHashMap;

use super::{Expr, Label, LocalId, Op, Storage, Type};

impl Expr {
    /// Visits each expression whose value is at once the value of this one.
    pub fn for_each_result(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        self.results(true, &mut Vec::new(), visit);
    }

    fn results(
        &mut self,
        is_result: bool,
        exits: &mut Vec<Label>,
        visit: &mut dyn FnMut(&mut Expr),
    ) {
        let tails = match self.op {
            Op::Break(label) if exits.contains(&label) => 0..1,
            Op::Break(_) => 0..0,
            _ if is_result => self.tails(),
            _ => 0..0,
        };
        if let (Op::Labelled(label), true) = (&self.op, is_result) {
            exits.push(*label);
        }
        if !exits.is_empty() || !tails.is_empty() {
            for (index, operand) in self.operands.iter_mut().enumerate() {
                operand.results(tails.contains(&index), exits, visit);
            }
        }
        if is_result && tails.is_empty() {
            visit(self);
        }
    }

    /// Whether it can jump to a label outside itself.
    pub fn can_leave(&self) -> bool {
        let mut own = Vec::new();
        self.any(&mut |part| match part.op {
            Op::Labelled(label) => {
                own.push(label);
                false
            }
            Op::Break(label) => !own.contains(&label),
            _ => false,
        })
    }

    /// Gives another type to an expression that diverges.
    pub fn retype(&mut self, ty: &Type) {
        self.ty = ty.clone();
        let tails = self.tails();
        self.operands[tails]
            .iter_mut()
            .for_each(|tail| tail.retype(ty));
    }
}

/// For each local that a pattern or a loop binds, the local that it is a part of.
pub struct Wholes(FxHashMap<LocalId, LocalId>);

impl Wholes {
    pub fn of(body: &Expr) -> Wholes {
        let mut wholes = FxHashMap::default();
        body.walk(&mut |expr| {
            if matches!(expr.op, Op::Switch(_) | Op::Unpack(..) | Op::Each(_))
                && let Some(whole) = expr.operands[0].lent(Storage::View).root()
            {
                wholes.extend(expr.binders().into_iter().map(|part| (part, whole)));
            }
        });
        Wholes(wholes)
    }

    pub fn get(&self, part: LocalId) -> Option<LocalId> {
        self.0.get(&part).copied()
    }

    /// Whether `expr` is `whole` or a part of it, so that a reference to it lives as long as one to
    /// `whole`.
    pub fn is_within(&self, expr: &Expr, whole: LocalId) -> bool {
        std::iter::successors(expr.lent(Storage::View).root(), |&part| self.get(part))
            .any(|local| local == whole)
    }
}
