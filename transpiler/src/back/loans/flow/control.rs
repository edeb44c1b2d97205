//! Branches and loops, and how their states join.

use super::places::Access;
use super::{Flow, Held};
use crate::back::ir::{Arm, Expr, LocalId, Storage};
use crate::diagnostics::wording::loans::Usage;

impl Flow<'_> {
    pub(super) fn branches<T>(
        &mut self,
        branches: impl Iterator<Item = T>,
        mut visit: impl FnMut(&mut Self, T) -> Held,
    ) -> Held {
        let (before, mut after, mut held) = (self.state.take(), None, Held::default());
        for branch in branches {
            self.state = before.clone();
            held.add(visit(self, branch));
            self.join(after);
            after = self.state.take();
        }
        self.state = after;
        held
    }

    pub(super) fn switch(&mut self, switch: &Expr, subject: &Expr, arms: &[Arm]) -> Held {
        let is_place = subject.viewed().base().local().is_some();
        let is_lent = is_place && self.is_held_fast(subject);
        let held = match is_place {
            true => self.place(
                subject.viewed(),
                if is_lent { Access::Lend } else { Access::Read },
            ),
            false => self.visit(subject, Storage::Owned),
        };
        let is_dropped =
            !is_place && self.program.has_destructor(&subject.ty) && !switch.is_destructuring();
        self.branches(arms.iter(), |this, arm| {
            this.wait(if is_dropped { held.all() } else { Vec::new() });
            let result = this.scoped(&arm.body, |this| {
                arm.slots
                    .iter()
                    .for_each(|&slot| this.bind_part(slot, &held, is_lent, subject.span))
            });
            this.resume(Usage::Drop(subject.span));
            result
        })
    }

    pub(super) fn each(&mut self, item: LocalId, items: &Expr, body: &Expr) -> Held {
        let is_iterator = items.ty.is_iterator();
        let held = self.visit(
            items,
            if is_iterator {
                Storage::Owned
            } else {
                Storage::reading(&items.ty)
            },
        );
        self.rounds(|this| {
            this.wait(if is_iterator {
                held.all()
            } else {
                held.contents.clone()
            });
            this.scoped(body, |this| {
                this.bind_part(item, &held, !is_iterator, items.span)
            });
            this.resume(Usage::Loop(items.span));
        });
        Held::default()
    }

    /// To Rust, a closure uses all that it captures at once, so it counts as a loop too.
    pub(super) fn repeating(&mut self, expr: &Expr) -> Held {
        for first in expr.strict_operands() {
            self.statement(first, false);
        }
        let mut result = Held::default();
        self.rounds(|this| {
            for part in expr.later_operands() {
                result.add(this.scoped(part, |this| this.bind_arguments(expr)));
            }
        });
        result
    }

    /// The second round meets what the first has left. In a loop inside another, the second round
    /// of the outer one serves for both.
    fn rounds(&mut self, mut round: impl FnMut(&mut Self)) {
        let was_repeating = self.is_repeating;
        for _ in 0..if was_repeating || self.holders.is_empty() {
            1
        } else {
            2
        } {
            let before = self.state.clone();
            round(self);
            self.join(before);
            self.is_repeating = true;
        }
        self.is_repeating = was_repeating;
    }
}
