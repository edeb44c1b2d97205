//! A `match` on the first items of a list that need not exist, as in `[name, age]` on a `split`.
//!
//! As many items as the patterns look at are taken ahead, each into a `maybe`.

use super::Fusion;
use super::code::{JUST, NOTHING};
use super::sequence::Sequence;
use crate::back::ir::{Arm, Bindings, DataId, Expr, Head, LocalId, Op, Test};

impl Fusion<'_> {
    /// Gives the subject of a switch a `val`, so that one rule serves both.
    pub fn name_matched(&mut self, expr: &mut Expr) {
        if let Op::Switch { subject, .. } = &mut expr.op
            && self.shapes().is_producer(subject)
        {
            let mut bindings = Vec::new();
            self.program.name_value("items", subject, &mut bindings);
            expr.replace(|switch| Expr::bind_all(bindings, switch));
        }
    }

    pub fn match_items(
        &mut self,
        list: LocalId,
        mut items: Sequence,
        code: &mut Expr,
        setup: &mut Bindings,
    ) {
        let cursor = self.pause(&mut items, setup);
        let mut taken = Taken {
            cursor,
            items: Vec::new(),
            setup,
        };
        self.rewrite_tests(list, 0, code, &mut taken);
    }

    /// `list` stands for the items from `position` on.
    fn rewrite_tests(
        &mut self,
        list: LocalId,
        position: usize,
        code: &mut Expr,
        taken: &mut Taken,
    ) {
        for operand in code.operands_mut() {
            self.rewrite_tests(list, position, operand, taken);
        }
        let Op::Switch { subject, arms } = &mut code.op else {
            return;
        };
        if subject.local() != Some(list) || subject.ty.head != Head::Data(DataId::LIST) {
            return;
        }
        while taken.items.len() <= position {
            let mut next = self.next_of(taken.cursor);
            taken
                .items
                .push(self.program.name_value("item", &mut next, taken.setup));
        }
        **subject = self.read(taken.items[position]);
        for arm in arms {
            if let (Op::Unpack { fields, body, .. }, [_]) = (&mut arm.body.op, &arm.slots[..]) {
                self.rewrite_tests(fields[1], position + 1, body, taken);
                let (slot, body) = self.slot_for(fields[0], subject.ty.item(), body.take());
                *arm = Arm {
                    test: Test::Constructor(JUST),
                    slots: vec![slot],
                    body,
                };
            } else if arm.test != Test::Otherwise {
                arm.test = Test::Constructor(NOTHING);
            }
        }
    }
}

/// How many switches in `code` test the list in a way that `match_items` can rewrite.
pub fn tests_of(list: LocalId, code: &Expr) -> usize {
    match &code.op {
        Op::Switch { subject, arms } if subject.local() == Some(list) => {
            let inner: usize = arms.iter().map(|arm| tests_of(list, &arm.body)).sum();
            inner + usize::from(arms.iter().all(only_tests_tail))
        }
        _ if code.repeats() => 0,
        _ => code.operands().map(|operand| tests_of(list, operand)).sum(),
    }
}

fn only_tests_tail(arm: &Arm) -> bool {
    let [node] = arm.slots[..] else {
        return true;
    };
    let Op::Unpack { fields, body, .. } = &arm.body.op else {
        return false;
    };
    !body.mentions(node) && tests_of(fields[1], body) == body.count_uses(fields[1])
}

struct Taken<'a> {
    cursor: LocalId,
    items: Vec<LocalId>,
    setup: &'a mut Bindings,
}
