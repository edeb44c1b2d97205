//! Reads a chain into a [`Sequence`]. What must run before its loop goes to `setup`, in order.

use super::Fusion;
use super::buffer::is_buffer;
use super::code::{arguments_of, iterator_of};
use super::conduct::Conduct;
use super::sequence::{Ending, Sequence, Start, Step};
use crate::back::ir::{
    Adapter, Bindings, Expr, Fallibility, Head, Link, Op, RangeEnd, Source, Type,
};

/// More would nest too deep to read.
const MOST_STEPS: usize = 12;

impl Fusion<'_> {
    pub fn plan(&mut self, mut expr: Expr, setup: &mut Bindings) -> Sequence {
        while self.join_named(&mut expr) {}
        let item = match expr.ty.head {
            Head::Str => Type::simple(Head::Char),
            _ => expr.ty.item().clone(),
        };
        let is_literal = self.shapes().is_literal(&expr);
        if !is_literal && !self.shapes().is_producer(&expr) {
            return Sequence::new(Start::Whole(expr), item);
        }
        match (self.shapes().link(&expr), expr.op) {
            (Some(Link::Source(source)), op) => {
                self.source(source, Expr { op, ..expr }, item, setup)
            }
            (Some(Link::Adapter(adapter)), op) => self.adapter(adapter, Expr { op, ..expr }, setup),
            (_, Op::Adapt { value }) => self.converted(*value, item),
            (_, Op::List { items }) => Sequence::new(Start::Array(items), item),
            (_, Op::Let { local, value, body }) => {
                setup.push((local, *value));
                self.plan(*body, setup)
            }
            (_, op) => self.parts(vec![Expr { op, ..expr }], item),
        }
    }

    /// For code that goes through every item.
    pub fn plan_all(&mut self, expr: Expr, setup: &mut Bindings) -> Sequence {
        if self.shapes().shares_tail(&expr) {
            self.adapter(Adapter::Append, expr, setup)
        } else {
            self.plan(expr, setup)
        }
    }

    /// For what `link` takes first.
    pub fn plan_input(&mut self, link: Link, expr: Expr, setup: &mut Bindings) -> Sequence {
        if link.reads_all() {
            self.plan_all(expr, setup)
        } else {
            self.plan(expr, setup)
        }
    }

    fn source(&mut self, source: Source, call: Expr, item: Type, setup: &mut Bindings) -> Sequence {
        if let Source::Values(path) | Source::Pieces(path) = source {
            let mut sequence =
                Sequence::new(Start::Iterator(self.iterating(source, path, call)), item);
            // It holds its operands for the whole loop, in which a `var` may change.
            self.settle(&mut sequence, setup);
            return sequence;
        }
        let mut arguments: Vec<_> = arguments_of(call).collect();
        let start = match source {
            Source::Numbers => self.numbers(arguments),
            Source::Generated => {
                let function = arguments.pop().expect("it takes a function last");
                if arguments.len() == 1 {
                    arguments = vec![self.number(0), arguments.remove(0), self.boolean(false)];
                }
                let mut numbers = Sequence::new(self.numbers(arguments), Type::INT);
                self.prepare(&mut numbers, std::slice::from_ref(&function), setup);
                let function = self.evaluated(function, setup);
                numbers.push(
                    Step::Map {
                        function,
                        counter: None,
                    },
                    item,
                );
                return numbers;
            }
            Source::Characters => Start::Whole(arguments.remove(0)),
            Source::Rust | Source::Unclonable => {
                return self.foreign(source, arguments.remove(0), item, setup);
            }
            Source::Buffer => {
                return self.reading(arguments[0].local().expect("a buffer is a local"));
            }
            Source::Values(_) | Source::Pieces(_) => unreachable!("it was an iterator"),
        };
        Sequence::new(start, item)
    }

    /// Converts the items of a `Vec` of the user's Rust one by one.
    fn converted(&mut self, items: Expr, item: Type) -> Sequence {
        let foreign = items.ty.item().clone();
        let given = self.local("item", &foreign);
        let body = self
            .read(given)
            .wrap(item.clone(), |value| Op::Adapt { value });
        let function = self
            .program
            .lambda(vec![given], Fallibility::Infallible, body, self.span);
        let mut sequence = Sequence::new(Start::Whole(items), foreign);
        sequence.conduct = self.conduct(&function);
        sequence.push(
            Step::Map {
                function,
                counter: None,
            },
            item,
        );
        sequence
    }

    fn numbers(&mut self, arguments: Vec<Expr>) -> Start {
        let end = match arguments.get(2).map(Expr::truth) {
            None | Some(Some(true)) => RangeEnd::Included,
            Some(Some(false)) => RangeEnd::Excluded,
            Some(None) => {
                return Start::Iterator(self.rust(
                    "list::counting(#1, #2, #3)",
                    arguments,
                    iterator_of(Type::INT),
                ));
            }
        };
        let mut ends = arguments.into_iter();
        let mut next = || ends.next().expect("a range has two ends");
        Start::Numbers {
            first: next(),
            last: next(),
            end,
        }
    }

    fn parts(&mut self, parts: Vec<Expr>, item: Type) -> Sequence {
        let mut sequence = Sequence::new(Start::Parts(Vec::new()), item);
        for part in &parts {
            sequence.conduct.add(&self.conduct(part));
        }
        Sequence {
            start: Start::Parts(parts),
            ..sequence
        }
    }

    pub fn adapter(&mut self, adapter: Adapter, mut call: Expr, setup: &mut Bindings) -> Sequence {
        let item = call.ty.item().clone();
        if matches!(adapter, Adapter::Zip | Adapter::ZipIndexed) {
            self.skip_counting(&mut call);
        }
        let mut arguments = arguments_of(call);
        if adapter == Adapter::Append {
            return self.parts(arguments.collect(), item);
        }
        let items = arguments.next().expect("it takes items");
        let mut input = self.plan_input(Link::Adapter(adapter), items, setup);
        let mut operands: Vec<_> = arguments.collect();
        match adapter {
            Adapter::Convert => return input,
            Adapter::Reverse => return self.reversed(input, setup),
            Adapter::Sort => return self.sorted(input, operands.remove(0), setup),
            Adapter::Zip | Adapter::ZipIndexed => {
                return self.zip(adapter, input, operands, item, setup);
            }
            _ => self.prepare(&mut input, &operands, setup),
        }
        if matches!(adapter, Adapter::Take | Adapter::Drop) && input.is_bare() {
            let count = operands.pop().unwrap_or_else(|| self.number(1));
            return self.cut(adapter, input, count, setup);
        }
        if adapter == Adapter::Map && self.trim_pieces(&mut input, &operands[0]) {
            return input;
        }
        let operand = operands.pop().map(|operand| match adapter {
            Adapter::Take | Adapter::Drop => operand,
            _ => self.evaluated(operand, setup),
        });
        let step = self.step(adapter, &input, operand, setup);
        input.push(step, item);
        input
    }

    fn step(
        &mut self,
        adapter: Adapter,
        input: &Sequence,
        operand: Option<Expr>,
        setup: &mut Bindings,
    ) -> Step {
        match (adapter, operand) {
            (Adapter::Map, Some(function)) => Step::Map {
                function,
                counter: None,
            },
            (Adapter::MapIndexed, Some(function)) => Step::Map {
                function,
                counter: Some(self.var("index", self.number(0), setup)),
            },
            (Adapter::FilterMap, Some(function)) => Step::MapMaybe {
                function,
                ending: None,
            },
            (Adapter::MapWhile, Some(function)) => Step::MapMaybe {
                function,
                ending: Some(self.ending(input, setup)),
            },
            (Adapter::Filter | Adapter::Remove, Some(test)) => Step::Filter {
                test,
                keeps: adapter == Adapter::Filter,
            },
            (Adapter::Take, Some(count)) => Step::Take {
                left: self.var("wanted", count, setup),
                ending: self.ending(input, setup),
            },
            (Adapter::TakeWhile, Some(test)) => Step::TakeWhile {
                test,
                ending: self.ending(input, setup),
            },
            (Adapter::Drop, count) => Step::Drop {
                left: self.var("unwanted", count.unwrap_or_else(|| self.number(1)), setup),
            },
            (Adapter::DropWhile, Some(test)) => Step::DropWhile {
                test,
                is_dropping: self.var("is-dropping", self.boolean(true), setup),
            },
            (Adapter::FlatMap, function) => Step::FlatMap { function },
            _ => unreachable!("an adapter takes what its name says"),
        }
    }

    fn zip(
        &mut self,
        adapter: Adapter,
        mut input: Sequence,
        mut operands: Vec<Expr>,
        item: Type,
        setup: &mut Bindings,
    ) -> Sequence {
        let other = operands.remove(0);
        let combining = operands
            .first()
            .map(|function| self.conduct(function))
            .unwrap_or_default();
        // A buffer for `input` must be filled before anything of the other side runs.
        let mut ahead = self.conduct(&other);
        ahead.add(&combining);
        self.make_room(&mut input, &ahead, setup);
        if !self.program.is_inert(other.viewed()) {
            self.settle(&mut input, setup);
        }
        let mut other = self.plan(other, setup);
        self.make_room(&mut other, &combining, setup);
        if input.is_bare() && other.is_bare() {
            self.pair(&mut input, other, setup);
        } else {
            self.pause(&mut other, setup);
            self.prepare(&mut input, &[], setup);
            input.conduct.add(&other.conduct);
            let pair = Type::new(Head::Tuple, [input.item.clone(), other.item.clone()]);
            let ending = self.ending(&input, setup);
            input.push(
                Step::Zip {
                    other: Box::new(other),
                    ending,
                },
                pair,
            );
        }
        self.prepare(&mut input, &operands, setup);
        if let Some(function) = operands.pop() {
            let function = self.evaluated(function, setup);
            let counter =
                (adapter == Adapter::ZipIndexed).then(|| self.var("index", self.number(0), setup));
            let step = self.combining(function, counter, &input.item);
            input.push(step, item);
        }
        input
    }

    pub fn ending(&mut self, input: &Sequence, setup: &mut Bindings) -> Ending {
        if input.can_be_cut_short {
            Ending::Break
        } else {
            Ending::Flag(self.var("is-done", self.boolean(false), setup))
        }
    }

    /// Readies `input` for one more step, whose operands may then be evaluated.
    pub fn prepare(&mut self, input: &mut Sequence, operands: &[Expr], setup: &mut Bindings) {
        let mut conduct = Conduct::default();
        for operand in operands {
            conduct.add(&self.conduct(operand));
        }
        self.make_room(input, &conduct, setup);
        if !operands
            .iter()
            .all(|operand| self.program.is_inert(operand))
        {
            self.settle(input, setup);
        }
        input.can_be_cut_short = input.is_lazy || input.conduct.is_skippable();
        input.conduct.add(&conduct);
    }

    /// Evaluates an operand now, so that each round can use it.
    pub fn evaluated(&mut self, mut operand: Expr, setup: &mut Bindings) -> Expr {
        let is_constant =
            operand.is_literal() || (operand.is_construct() && !operand.has_operands());
        if !is_constant && !operand.is_lambda() && !self.program.is_fixed_place(&operand) {
            let name = if operand.ty.is_function() {
                "function"
            } else {
                "operand"
            };
            self.program.name_value(name, &mut operand, setup);
        }
        operand
    }

    /// Runs the steps so far to their end, unless they may interleave with code of this conduct.
    pub fn make_room(&mut self, input: &mut Sequence, next: &Conduct, setup: &mut Bindings) {
        if input.steps.len() >= MOST_STEPS || !(input.is_lazy || self.commute(&input.conduct, next))
        {
            *input = self.buffered(input.take(), setup);
        }
    }

    /// Evaluates the operands of the start now, and leaves places that last as long as `setup`.
    pub fn settle(&mut self, sequence: &mut Sequence, setup: &mut Bindings) {
        let operands: Vec<_> = match &mut sequence.start {
            Start::Whole(whole) => vec![whole],
            Start::Numbers { first, last, .. } => vec![first, last],
            Start::Array(items) => items.iter_mut().collect(),
            Start::Iterator(call) => call
                .operands_mut()
                .filter(|operand| !is_buffer(&operand.ty) && !operand.ty.is_iterator())
                .collect(),
            Start::Cursor(_) | Start::Parts(_) => Vec::new(),
        };
        for operand in operands {
            if !operand.is_literal() && !self.program.is_fixed_place(operand.viewed()) {
                let name = if operand.ty.is_sequence() {
                    "items"
                } else {
                    "operand"
                };
                self.program.name_value(name, operand, setup);
            }
        }
    }

    pub fn conduct(&self, expr: &Expr) -> Conduct {
        self.summaries.conduct(self.program, expr)
    }

    pub fn commute(&self, one: &Conduct, other: &Conduct) -> bool {
        one.commutes_with(other, self.summaries.handlers, self.program)
    }
}
