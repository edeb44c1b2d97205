//! Writes the loop of a sequence, from the inside out: each step wraps what follows it.

use super::Fusion;
use super::code::{either, maybe_of, then};
use super::sequence::{Ending, Sequence, Start, Step};
use super::shape::{has_no_items, only_outcome};
use crate::back::ir::{Duplication, Expr, Label, LocalId, Op, Type};

/// Code that several lists run through is repeated up to this size, and is else fed by a buffer.
const LARGEST_REPEATED: usize = 80;

impl Fusion<'_> {
    /// Runs `body` with each item in `item`.
    pub fn drive(&mut self, sequence: Sequence, item: LocalId, body: Expr) -> Expr {
        self.drive_steps(sequence, item, body, Self::each)
    }

    fn drive_steps(
        &mut self,
        mut sequence: Sequence,
        item: LocalId,
        body: Expr,
        start: impl FnOnce(&mut Self, Start, LocalId, Expr) -> Expr,
    ) -> Expr {
        let Some(step) = sequence.pop() else {
            return start(self, sequence.start, item, body);
        };
        let unfinished = match &step {
            Step::Zip { other, .. } if !other.conduct.is_skippable() => {
                Some(Sequence::clone(other))
            }
            _ => None,
        };
        let exit = self.program.labels.push(());
        let (input, body) = self.wrap(step, &sequence, exit, item, body);
        let mut looped = self.drive_steps(sequence, input, body, start);
        looped = with_exit(looped, exit);
        let Some(other) = unfinished else {
            return looped;
        };
        let ignored = self.local("item", &other.item);
        let rest = self.drive(other, ignored, self.unit());
        then(looped, self.duplicate(&rest))
    }

    /// Puts a step before `body`. Gives the local that the step takes.
    fn wrap(
        &mut self,
        step: Step,
        input: &Sequence,
        exit: Label,
        item: LocalId,
        body: Expr,
    ) -> (LocalId, Expr) {
        match step {
            Step::Map {
                function,
                counter: None,
            } => {
                let given = self.argument_of(&function, 0);
                let value = self.apply(function, vec![self.read(given)]);
                (given, self.bind(item, value, body))
            }
            Step::Map {
                function,
                counter: Some(counter),
            } => {
                let given = self.argument_of(&function, 1);
                let body = self.counted(counter, |this, index| {
                    let value = this.apply(function, vec![index, this.read(given)]);
                    this.bind(item, value, body)
                });
                (given, body)
            }
            Step::MapMaybe { function, ending } => {
                let given = self.argument_of(&function, 0);
                let value = self.apply(function, vec![self.read(given)]);
                let Some(ending) = ending else {
                    return (given, self.when_just(value, item, body, self.unit()));
                };
                let body = self.when_just(value, item, body, self.stop(ending, exit));
                (given, self.unless_ended(ending, body))
            }
            Step::Filter { test, keeps } => {
                let mut passes = self.test(test, item);
                if !keeps {
                    passes = self.not(passes);
                }
                (item, self.when(passes, body))
            }
            Step::Take { left, ending } => {
                let body = then(self.update(left, "#1 - 1", Vec::new()), body);
                let is_wanted = self.rust("#1 > 0", vec![self.read(left)], Type::bool());
                (item, either(is_wanted, body, self.leave(ending, exit)))
            }
            Step::TakeWhile { test, ending } => {
                let body = either(self.test(test, item), body, self.stop(ending, exit));
                (item, self.unless_ended(ending, body))
            }
            Step::Drop { left } => {
                let is_unwanted = self.rust("#1 > 0", vec![self.read(left)], Type::bool());
                (
                    item,
                    either(is_unwanted, self.update(left, "#1 - 1", Vec::new()), body),
                )
            }
            Step::DropWhile { test, is_dropping } => {
                let goes_on = Expr::branch(
                    self.read(is_dropping),
                    self.test(test, item),
                    self.boolean(false),
                );
                let is_kept = self.not(self.read(is_dropping));
                (
                    item,
                    then(Expr::assign(is_dropping, goes_on), self.when(is_kept, body)),
                )
            }
            Step::FlatMap { function } => {
                let (given, items) = self.expansion(function, input);
                (given, self.spread(items, item, body))
            }
            Step::Zip { other, ending } => {
                let left = self.local("left", &input.item);
                (
                    left,
                    self.zipped(left, *other, self.leave(ending, exit), item, body),
                )
            }
        }
    }

    /// The local that a `flatmap` takes, and the list that it makes of it.
    pub fn expansion(&mut self, function: Option<Expr>, input: &Sequence) -> (LocalId, Expr) {
        let Some(function) = function else {
            let given = self.local("items", &input.item);
            return (given, self.read(given));
        };
        let given = self.argument_of(&function, 0);
        (given, self.apply(function, vec![self.read(given)]))
    }

    /// The item gets the name that the test has for it.
    pub fn test(&mut self, test: Expr, item: LocalId) -> Expr {
        if let Some(name) = self.parameter_name(&test, 0) {
            self.program.locals[item].name = name;
        }
        self.apply(test, vec![self.read(item)])
    }

    fn zipped(
        &mut self,
        left: LocalId,
        other: Sequence,
        ended: Expr,
        item: LocalId,
        body: Expr,
    ) -> Expr {
        let right = self.local("right", &other.item);
        let both = vec![self.read(left), self.read(right)];
        let pair = Expr::constructor(0, both, self.program.locals[item].ty.clone(), self.span);
        let body = self.bind(item, pair, body);
        if other.is_one_to_one() {
            let next = |this: &mut Self, start, item, body| this.next(start, item, body, ended);
            return self.drive_steps(other, right, body, next);
        }
        let paired = self.program.labels.push(());
        let search = self.drive(other, right, then(body, self.jump(paired)));
        then(search, ended).labelled(paired, Type::UNIT)
    }

    /// Takes one item from a cursor.
    fn next(&mut self, start: Start, item: LocalId, body: Expr, ended: Expr) -> Expr {
        let Start::Cursor(cursor) = start else {
            unreachable!("the sequence has paused");
        };
        let next = self.next_of(cursor);
        let (slot, body) = self.slot_for(item, next.ty.item(), body);
        self.when_just(next, slot, body, ended)
    }

    pub fn next_of(&mut self, cursor: LocalId) -> Expr {
        let held = self.program.locals[cursor].ty.item().clone();
        self.rust("&mut #1.next()", vec![self.read(cursor)], maybe_of(held))
    }

    fn each(&mut self, start: Start, item: LocalId, body: Expr) -> Expr {
        let items = match start {
            Start::Whole(items) | Start::Iterator(items) => items,
            Start::Array(items) => self.array(items, ""),
            Start::Cursor(cursor) => self.rust(
                "&mut #1.by_ref()",
                vec![self.read(cursor)],
                self.program.locals[cursor].ty.clone(),
            ),
            Start::Numbers { first, last, end } => {
                let op = Op::Range {
                    counter: item,
                    first: first.into(),
                    last: last.into(),
                    end,
                    body: body.into(),
                };
                return Expr::new(op, Type::UNIT, self.span);
            }
            Start::Parts(parts) => return self.each_part(parts, item, body),
        };
        let (item, body) = match items.ty.arguments() {
            [held] if items.ty.is_iterator() && held.is_reference() => {
                self.declare_as(item, held);
                (item, body)
            }
            [held] if items.ty.is_iterator() => self.slot_for(item, held, body),
            _ => (item, body),
        };
        Expr::new(
            Op::Each {
                item,
                items: items.into(),
                body: body.into(),
            },
            Type::UNIT,
            self.span,
        )
    }

    fn each_part(&mut self, mut parts: Vec<Expr>, item: LocalId, body: Expr) -> Expr {
        let mut setup = Vec::new();
        if parts.len() > 1 && body.size() > LARGEST_REPEATED {
            let parts = Sequence::new(Start::Parts(parts), self.program.locals[item].ty.clone());
            let all = self.buffered(parts, &mut setup);
            return Expr::bind_all(setup, self.drive(all, item, body));
        }
        let last = parts.pop().expect("there is a part");
        for part in parts {
            let mut copy = Duplication::new(&[], &[]);
            let item = copy.binder(self.program, item);
            let body = copy.expr(self.program, &body);
            setup.push((None, self.spread(part, item, body)));
        }
        Expr::bind_all(setup, self.spread(last, item, body))
    }

    /// Runs `body` for each item of a list that code is about to make.
    fn spread(&mut self, mut items: Expr, item: LocalId, body: Expr) -> Expr {
        while self.join_named(&mut items) {}
        if only_outcome(&items).is_none() {
            let mut setup = Vec::new();
            let sequence = self.plan_all(items, &mut setup);
            return Expr::bind_all(setup, self.drive(sequence, item, body));
        }
        let is_block = matches!(items.op, Op::Let { .. });
        let mut body = Some(body);
        for tail in items.tails_mut() {
            match body.take_if(|_| is_block || !has_no_items(tail)) {
                Some(body) => tail.replace(|tail| self.spread(tail, item, body)),
                None if tail.diverges() => tail.retype(&Type::UNIT),
                None => *tail = self.unit(),
            }
        }
        Expr {
            ty: Type::UNIT,
            ..items
        }
    }

    fn jump(&self, label: Label) -> Expr {
        self.unit()
            .wrap(Type::UNIT, |value| Op::Break { label, value })
    }

    /// For a step that will want no later item either, whatever it is.
    fn leave(&self, ending: Ending, exit: Label) -> Expr {
        match ending {
            Ending::Break => self.jump(exit),
            Ending::Flag(_) => self.unit(),
        }
    }

    /// For a step that must remember that it has ended.
    pub fn stop(&self, ending: Ending, exit: Label) -> Expr {
        match ending {
            Ending::Break => self.jump(exit),
            Ending::Flag(is_done) => Expr::assign(is_done, self.boolean(true)),
        }
    }

    pub fn unless_ended(&mut self, ending: Ending, body: Expr) -> Expr {
        let Ending::Flag(is_done) = ending else {
            return body;
        };
        let goes_on = self.not(self.read(is_done));
        self.when(goes_on, body)
    }
}

pub fn with_exit(looped: Expr, exit: Label) -> Expr {
    if looped.breaks_to(exit) {
        looped.labelled(exit, Type::UNIT)
    } else {
        looped
    }
}
