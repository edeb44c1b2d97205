//! Sequences as Rust's iterators, for the steps that those take as they are: `zip`, `take`, `drop`.

use super::Fusion;
use super::code::iterator_of;
use super::sequence::{Sequence, Start, Step, storage_of};
use crate::back::ir::{
    Adapter, Arm, Bindings, Consumer, Declared, Expr, Head, Link, LocalId, Op, Primitive, Purpose,
    RangeEnd, Source, Storage, Test, Type,
};
use crate::base::literal::Literal;

impl Fusion<'_> {
    /// An iterator over a list, a vector, a string or a buffer.
    pub fn items_of(&mut self, whole: Expr) -> Expr {
        let (template, given) = match whole.ty.arguments() {
            [] => ("&#1.chars()", Type::simple(Head::Char)),
            [item, ..] if self.program.is_copy(item) => ("&#1.iter().copied()", item.clone()),
            [item, ..] => ("&#1.iter()", item.reference(Storage::Borrowed)),
        };
        self.rust(template, vec![whole], iterator_of(given))
    }

    /// The call of the iterator at `path` that stands for the call of a source.
    pub fn iterating(&mut self, source: Source, path: &str, mut call: Expr) -> Expr {
        let giving = |list: &Type| {
            iterator_of(match source {
                Source::Pieces(_) => list.item().reference(Storage::View),
                _ => list.item().clone(),
            })
        };
        let Op::Primitive { primitive, .. } = &mut call.op else {
            unreachable!("a source is a primitive");
        };
        let listing = self.program.primitives[*primitive].clone();
        let (_, holes) = listing.template.split_once('(').expect("it is a call");
        *primitive = self.program.primitives.push(Primitive {
            template: format!("{path}({holes}").into(),
            result: giving(&listing.result),
            purpose: None,
            ..listing
        });
        Expr {
            ty: giving(&call.ty),
            ..call
        }
    }

    pub fn array(&mut self, items: Vec<Expr>, suffix: &str) -> Expr {
        let holes: Vec<_> = (1..=items.len()).map(|hole| format!("#{hole}")).collect();
        let ty = iterator_of(items[0].ty.clone());
        self.rust(&format!("[{}]{suffix}", holes.join(", ")), items, ty)
    }

    /// Takes the start out of a sequence that has no parts.
    fn iterator(&mut self, sequence: &mut Sequence, setup: &mut Bindings) -> Expr {
        self.settle(sequence, setup);
        match std::mem::replace(&mut sequence.start, Start::Parts(Vec::new())) {
            Start::Whole(whole) => self.items_of(whole),
            // No list is long enough to reach its end, and Rust counts faster without one.
            Start::Numbers {
                first:
                    first @ Expr {
                        op: Op::Literal(Literal::Int(..=1)),
                        ..
                    },
                last:
                    Expr {
                        op: Op::Literal(Literal::Int(i64::MAX)),
                        ..
                    },
                ..
            } => self.rust("#1 .. i64::MAX", vec![first], iterator_of(Type::INT)),
            Start::Numbers { first, last, end } => {
                let template = if end == RangeEnd::Included {
                    "#1 ..= #2"
                } else {
                    "#1 .. #2"
                };
                self.rust(template, vec![first, last], iterator_of(Type::INT))
            }
            Start::Array(items) => self.array(items, ".into_iter()"),
            Start::Iterator(call) => call,
            Start::Cursor(_) | Start::Parts(_) => unreachable!("it can pause, and has not yet"),
        }
    }

    /// Makes the sequence start with a cursor.
    pub fn pause(&mut self, sequence: &mut Sequence, setup: &mut Bindings) -> LocalId {
        if !sequence.can_pause() {
            *sequence = self.buffered(sequence.take(), setup);
        }
        let iterator = self.iterator(sequence, setup);
        let cursor = self.var("rest", iterator, setup);
        sequence.start = Start::Cursor(cursor);
        cursor
    }

    /// `take` or `drop` for a bare sequence.
    pub fn cut(
        &mut self,
        adapter: Adapter,
        mut input: Sequence,
        count: Expr,
        setup: &mut Bindings,
    ) -> Sequence {
        let method = if adapter == Adapter::Take {
            "take"
        } else {
            "skip"
        };
        let iterator = self.iterator(&mut input, setup);
        let ty = iterator.ty.clone();
        let cut = match count.op {
            Op::Literal(Literal::Int(count @ 0..=0xFFFF)) => {
                self.rust(&format!("#1.{method}({count})"), vec![iterator], ty)
            }
            _ => {
                let count = self.evaluated(count, setup);
                self.rust(
                    &format!("#1.{method}(int::size(#2))"),
                    vec![iterator, count],
                    ty,
                )
            }
        };
        Sequence {
            start: Start::Iterator(cut),
            ..input
        }
    }

    /// Makes a `map` that takes a part of each `&str` an iterator's, so that those stay references.
    /// Tells whether it was one.
    pub fn trim_pieces(&mut self, input: &mut Sequence, function: &Expr) -> bool {
        let (Start::Iterator(pieces), [], Op::Lambda(lambda)) =
            (&mut input.start, &input.steps[..], &function.op)
        else {
            return false;
        };
        let takes_only_item = lambda
            .body
            .operands()
            .map(Expr::local)
            .eq([Some(lambda.parameters[0])]);
        let twin = self
            .program
            .primitive_of(&lambda.body)
            .and_then(|call| call.twins.borrowing);
        let is_view = input.item == Type::STR && storage_of(pieces.ty.item()) == Storage::View;
        let Some(twin) = twin.filter(|_| takes_only_item && is_view) else {
            return false;
        };
        let (path, _) = self.program.primitives[twin]
            .template
            .split_once('(')
            .expect("it is a call");
        let template = format!("#1.map({path})");
        let ty = pieces.ty.clone();
        pieces.replace(|pieces| self.rust(&template, vec![pieces], ty));
        true
    }

    /// In `xs.zip(list(1, xs.length))` the list ends first, so it need not be counted.
    pub fn skip_counting(&self, zip: &mut Expr) {
        let Op::Primitive { arguments, .. } = &mut zip.op else {
            return;
        };
        for (list, numbers) in [(0, 1), (1, 0)] {
            let list = arguments[list]
                .local()
                .filter(|_| self.program.is_fixed_place(&arguments[list]));
            if self.shapes().link(&arguments[numbers]) == Some(Link::Source(Source::Numbers))
                && let Op::Primitive {
                    arguments: ends, ..
                } = &mut arguments[numbers].op
                && let [first, last] = &mut ends[..]
                && let Some(short) = list.and_then(|list| self.short_of_length(last, list))
                && matches!(first.op, Op::Literal(Literal::Int(first)) if first.saturating_add(short) <= 1)
            {
                *last = self.number(i64::MAX);
            }
        }
    }

    /// The `n` of `list.length - n`.
    fn short_of_length(&self, number: &Expr, list: LocalId) -> Option<i64> {
        let is_length = |expr: &Expr| {
            self.shapes().link(expr) == Some(Link::Consumer(Consumer::Length))
                && expr.operands().all(|whole| whole.local() == Some(list))
        };
        if is_length(number) {
            return Some(0);
        }
        let is_difference = self.program.primitive_of(number)?.purpose == Some(Purpose::Subtract);
        match &number.op {
            Op::Primitive { arguments, .. } if is_difference && is_length(&arguments[0]) => {
                match arguments[1].op {
                    Op::Literal(Literal::Int(short @ 0..)) => Some(short),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// `zip` for two bare sequences.
    pub fn pair(&mut self, left: &mut Sequence, mut right: Sequence, setup: &mut Bindings) {
        let both = vec![self.iterator(left, setup), self.iterator(&mut right, setup)];
        let held = Type::new(Head::Tuple, both.iter().map(|each| each.ty.item().clone()));
        let item = held.native();
        let pairs = Start::Iterator(self.rust("#1.zip(#2)", both, iterator_of(held)));
        *left = Sequence {
            is_lazy: left.is_lazy || right.is_lazy,
            ..Sequence::new(pairs, item)
        };
    }

    /// The step that gives a function both items of a pair, after the counter if there is one.
    pub fn combining(&mut self, function: Expr, counter: Option<LocalId>, pair: &Type) -> Step {
        let fallibility = function.ty.function_signature().fallibility;
        let mut parameters = Vec::from_iter(counter.map(|_| self.argument_of(&function, 0)));
        let parts = [0, 1].map(|side| self.argument_of(&function, parameters.len() + side));
        let arguments = self
            .program
            .read_all(&[&parameters[..], &parts].concat(), self.span);
        let body = self.apply(function, arguments);
        let whole = self.local("pair", pair);
        parameters.push(whole);
        let body = self.taken_apart(whole, parts.into(), body);
        let function = self
            .program
            .lambda(parameters, fallibility, body, self.span);
        Step::Map { function, counter }
    }

    fn taken_apart(&self, tuple: LocalId, slots: Vec<LocalId>, body: Expr) -> Expr {
        let ty = body.ty.clone();
        Expr::switch(
            self.read(tuple),
            vec![Arm {
                test: Test::Constructor(0),
                slots,
                body,
            }],
            ty,
        )
    }

    /// A pattern's variable of type `held`, and `body` with `item` taken from that.
    pub fn slot_for(&mut self, item: LocalId, held: &Type, mut body: Expr) -> (LocalId, Expr) {
        if !held.has_reference() {
            return (item, body);
        }
        let slot = self.local(self.program.locals[item].name.clone(), held);
        if held.is_reference() {
            self.declare_as(item, held);
            return (
                slot,
                Expr::bind(Some(item), self.read(slot).referent(), body),
            );
        }
        let sides = ["left", "right"].into_iter().zip(held.arguments());
        let parts: Vec<_> = sides
            .map(|(name, side)| self.local(name, &side.native()))
            .collect();
        body.substitute(
            item,
            &Expr::constructor(
                0,
                self.program.read_all(&parts, self.span),
                held.native(),
                self.span,
            ),
        );
        let mut slots = Vec::new();
        for (part, side) in parts.into_iter().zip(held.arguments()) {
            let (slot, rest) = self.slot_for(part, side, body);
            slots.push(slot);
            body = rest;
        }
        (slot, self.taken_apart(slot, slots, body))
    }

    pub fn declare_as(&mut self, item: LocalId, held: &Type) {
        self.program.locals[item].declared = match storage_of(held) {
            Storage::View => Declared::Viewed,
            Storage::Borrowed => Declared::Lent,
            _ => Declared::Val,
        };
    }
}
