//! The last steps that have their answer at the first item that fits.

use super::Fusion;
use super::code::then;
use super::drive::with_exit;
use super::sequence::Sequence;
use crate::back::ir::{Bindings, Consumer, Expr, LocalId, Type};

impl Fusion<'_> {
    pub fn search(
        &mut self,
        consumer: Consumer,
        input: Sequence,
        item: LocalId,
        mut operands: Vec<Expr>,
        result: &Type,
        setup: &mut Bindings,
    ) -> Expr {
        let (name, unfound) = match consumer {
            Consumer::All => ("all", self.boolean(true)),
            Consumer::IsEmpty => ("is-empty", self.boolean(true)),
            Consumer::Any | Consumer::Contains => ("found", self.boolean(false)),
            Consumer::IndexOf => ("position", self.number(-1)),
            _ => ("found", self.maybe(result.item(), None)),
        };
        let answer = self.var(name, unfound, setup);
        let ending = self.ending(&input, setup);
        let exit = self.program.labels.push(());
        let found = |this: &Self, value| then(Expr::assign(answer, value), this.stop(ending, exit));
        let value = self.read(item);
        let function = operands.pop();
        let body = match (consumer, function) {
            (Consumer::IsEmpty, _) => found(self, self.boolean(false)),
            (Consumer::Head, _) => found(self, self.maybe(&input.item, Some(value))),
            (Consumer::FindMap, Some(function)) => {
                let hit = self.local("hit", result.item());
                let outcome = self.apply(function, vec![value]);
                self.when_just(
                    outcome,
                    hit,
                    found(self, self.maybe(result.item(), Some(self.read(hit)))),
                    self.unit(),
                )
            }
            (Consumer::IndexOf, Some(test)) => {
                let counter = self.var("index", self.number(0), setup);
                let fits = self.apply(test, vec![value]);
                let step = self.update(counter, "#1 + 1", Vec::new());
                then(self.when(fits, found(self, self.read(counter))), step)
            }
            (Consumer::All, Some(test)) => {
                let fits = self.apply(test, vec![value]);
                let fails = self.not(fits);
                self.when(fails, found(self, self.boolean(false)))
            }
            (Consumer::Find, Some(test)) => {
                let fits = self.apply(test, vec![value.clone()]);
                self.when(fits, found(self, self.maybe(&input.item, Some(value))))
            }
            // `contains` has one more operand, which its function takes too.
            (Consumer::Any | Consumer::Contains, Some(test)) => {
                let fits = self.apply(test, [vec![value], operands].concat());
                self.when(fits, found(self, self.boolean(true)))
            }
            _ => unreachable!("a consumer takes what its name says"),
        };
        let body = self.unless_ended(ending, body);
        then(
            with_exit(self.drive(input, item, body), exit),
            self.read(answer),
        )
    }
}
