//! Decides for each arm whether it owns the parts of its subject or borrows them.

use super::{Moves, reuse};
use crate::back::ir::{Arm, Data, Expr, Layout, Op, Place, Places, Storage, Test, Unpacking};

impl Moves<'_> {
    /// Visits the arms, but not the subject.
    pub fn switch(&mut self, expr: &mut Expr, live: &mut Places) {
        let Op::Switch { subject, arms } = &mut expr.op else {
            unreachable!("the caller has checked");
        };
        let place = Place::of(subject);
        let is_last_use = |place| {
            self.can_move(subject, place, live)
                && !arms
                    .iter()
                    .any(|arm| self.is_live_at_exit(&arm.body, place))
        };
        let is_owned = self.program.can_move_out_of(&subject.ty) && place.is_none_or(is_last_use);
        for arm in arms {
            if arm
                .slots
                .iter()
                .all(|&slot| self.program.is_copy(&self.program.locals[slot].ty))
            {
                continue;
            }
            let needs_whole = is_owned && place.is_some_and(|place| self.touches(&arm.body, place));
            if is_owned && (!needs_whole || self.rebuild(subject, arm)) {
                reuse::claim_node(self.program, arm);
            } else {
                for &slot in &arm.slots {
                    self.lend(slot, subject);
                }
            }
        }
        self.branches(expr, live);
        for slot in expr.binders() {
            live.remove(slot);
        }
    }

    /// Whether `body` can jump to where the place is live.
    fn is_live_at_exit(&self, body: &Expr, place: Place) -> bool {
        let mut jumps_there = |part: &Expr| match &part.op {
            Op::Break { label, .. } => self
                .exits
                .get(label)
                .is_some_and(|live| live.overlaps(place)),
            _ => false,
        };
        !self.exits.is_empty() && body.any(&mut jumps_there)
    }

    /// Whether `expr` uses the place, or a reference into it.
    fn touches(&self, expr: &Expr, place: Place) -> bool {
        let Some(used) = Place::of(expr) else {
            return expr.mention() == Some(place.root)
                || expr.operands().any(|operand| self.touches(operand, place));
        };
        used.overlaps(place) || self.lenders.points_into(used.root, place)
    }

    /// Makes an arm build its subject anew wherever it gives it away. That is free, and lets the
    /// arm own the slots. Tells whether it did.
    fn rebuild(&mut self, subject: &Expr, arm: &mut Arm) -> bool {
        let program = &*self.program;
        let (Some(whole), Test::Constructor(constructor)) = (subject.local(), &arm.test) else {
            return false;
        };
        let is_lent = arm.body.any(&mut |part| {
            let points_there = |local| self.lenders.points_into(local, Place::whole(whole));
            let is_field = matches!(part.op, Op::Field { .. });
            let is_read = |(operand, demand): (&Expr, Storage)| {
                operand.local() == Some(whole) && (is_field || demand != Storage::Owned)
            };
            part.local().is_some_and(points_there) || program.with_demands(part).any(is_read)
        });
        let is_foreign = program.data_of(&subject.ty).is_some_and(Data::is_foreign);
        let is_wide =
            program.layout(&subject.ty, *constructor) == Layout::Inline && arm.slots.len() > 2;
        if is_lent || is_foreign || is_wide || program.storage(whole) != Storage::Owned {
            return false;
        }
        let slots = program.read_all(&arm.slots, subject.span);
        let rebuilt = Expr::constructor(*constructor, slots, subject.ty.clone(), subject.span);
        arm.body.substitute(whole, &rebuilt);
        true
    }

    pub fn unpack(&mut self, expr: &mut Expr, live: &mut Places) {
        let Op::Unpack {
            node,
            fields,
            how,
            body,
        } = &mut expr.op
        else {
            unreachable!("the caller has checked");
        };
        for &field in fields.iter() {
            match how {
                Unpacking::Peek => self.lend(field, node),
                // A node that turns out to be shared is copied.
                Unpacking::Take | Unpacking::Reuse(_) => {
                    self.copy(&self.program.locals[field].ty.clone(), expr.span)
                }
            }
        }
        self.visit(body, Storage::Owned, live);
        let mut is_used = false;
        for &field in fields.iter() {
            is_used |= live.remove(field);
        }
        if !is_used && *how == Unpacking::Peek {
            *expr = body.take();
        } else {
            self.strict_operands(expr, live);
        }
    }
}
