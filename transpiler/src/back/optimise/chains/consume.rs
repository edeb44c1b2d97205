//! The last step of a chain: the `var`s that it keeps, and what it does with each item.

use super::Fusion;
use super::buffer::is_buffer;
use super::code::{arguments_of, then};
use super::sequence::{Sequence, Start, Step};
use super::shape::{is_cheap_alone, only_outcome};
use crate::back::ir::{
    Adapter, Bindings, Consumer, Expr, Failure, Foreign, Head, Link, Op, Scaffold, Type,
};

impl Fusion<'_> {
    /// Whether a loop in place of this step saves a list, copies of its items, or a cell.
    pub fn is_worth_fusing(&self, expr: &Expr) -> bool {
        let shapes = self.shapes();
        let (link, arguments) = match (shapes.link(expr), &expr.op) {
            (Some(link), Op::Primitive { arguments, .. }) => (link, arguments),
            (_, Op::Each { items, body, .. }) => {
                return shapes.is_producer(items)
                    || shapes.is_literal(items)
                    || (shapes.shares_tail(items) && !body.can_leave());
            }
            _ => return false,
        };
        let functions = || {
            arguments
                .iter()
                .filter(|argument| argument.ty.is_function())
        };
        let saves_list = match (link, &arguments[..]) {
            (Link::Source(_), _) => false,
            // These reuse the list that they are given.
            (Link::Adapter(Adapter::Append | Adapter::Reverse), _) => return false,
            (Link::Adapter(adapter), [input, ..]) if is_cheap_alone(adapter, &expr.ty) => {
                return shapes.is_producer(input);
            }
            (Link::Adapter(Adapter::Zip | Adapter::ZipIndexed), [_, other, ..])
                if shapes.is_producer(other) =>
            {
                true
            }
            (Link::Adapter(Adapter::FlatMap), [_, function]) if self.gives_producer(function) => {
                true
            }
            (_, [input, ..]) => {
                shapes.is_producer(input) || (link.reads_all() && shapes.shares_tail(input))
            }
            _ => false,
        };
        let is_dear =
            |input: &Expr| input.ty.is_sequence() && !self.program.is_copy(input.ty.item());
        let has_twin = self
            .program
            .primitive_of(expr)
            .is_some_and(|primitive| primitive.twins.lending.is_some());
        let saves_copies =
            functions().next().is_some() && !has_twin && arguments.iter().take(2).any(is_dear);
        let saves_cell = link != Link::Adapter(Adapter::Sort)
            && functions().any(|function| {
                function.is_lambda() && self.summaries.names_variable(self.program, function)
            });
        saves_list || saves_copies || saves_cell
    }

    fn gives_producer(&self, function: &Expr) -> bool {
        let Op::Lambda(lambda) = &function.op else {
            return false;
        };
        let outcome = std::iter::successors(Some(&lambda.body), |code| only_outcome(code)).last();
        outcome.is_some_and(|outcome| {
            self.shapes().is_producer(outcome) || self.shapes().is_literal(outcome)
        })
    }

    pub fn consume(&mut self, chain: Expr) -> Expr {
        let mut setup = Vec::new();
        let result = match (self.shapes().link(&chain), chain.op) {
            (Some(Link::Consumer(consumer)), op) => {
                let mut arguments = arguments_of(Expr {
                    op,
                    ty: Type::UNIT,
                    ..chain
                });
                let items = arguments.next().expect("it takes items");
                let mut input = self.plan_input(Link::Consumer(consumer), items, &mut setup);
                let mut operands: Vec<_> = arguments.collect();
                self.prepare(&mut input, &operands, &mut setup);
                if consumer != Consumer::Fold {
                    for operand in &mut operands {
                        operand.replace(|operand| self.evaluated(operand, &mut setup));
                    }
                }
                self.span = chain.span;
                self.consumer(consumer, input, operands, &chain.ty, &mut setup)
            }
            (_, Op::Each { item, items, body }) => {
                let mut input = self.plan_all(*items, &mut setup);
                self.make_room(&mut input, &self.conduct(&body), &mut setup);
                self.drive(input, item, *body)
            }
            (link, op) => {
                let ty = chain.ty.clone();
                let call = Expr { op, ..chain };
                let sequence = match link {
                    Some(Link::Adapter(adapter)) => self.adapter(adapter, call, &mut setup),
                    _ => self.plan(call, &mut setup),
                };
                self.collect(sequence, ty, &mut setup)
            }
        };
        Expr::bind_all(setup, result)
    }

    fn collect(&mut self, mut sequence: Sequence, ty: Type, setup: &mut Bindings) -> Expr {
        let is_vec = self.program.is_borrowing_sequence(&ty);
        let (builder, empty, finish) = match ty.head {
            _ if is_vec => (Head::Foreign(Foreign::Vec), "Vec::new()", "#1"),
            Head::Vector => (
                Head::Foreign(Foreign::Vec),
                "Vec::new()",
                "Vector::from(#1)",
            ),
            _ => (
                Head::Scaffold(Scaffold::Items),
                "gather::Items::default()",
                "#1.into_list()",
            ),
        };
        let empty = self.rust(
            empty,
            Vec::new(),
            Type::new(builder, [sequence.item.clone()]),
        );
        let items = self.var("items", empty, setup);
        let is_whole_lists = ty.head != Head::Vector
            && !is_vec
            && matches!(sequence.steps.last(), Some((_, Step::FlatMap { function: Some(function) })) if function.ty.function_signature().result == &ty && !self.gives_producer(function));
        let (item, added, template) = match is_whole_lists.then(|| sequence.pop()).flatten() {
            // Their cells can be used again.
            Some(Step::FlatMap { function }) => {
                let (item, list) = self.expansion(function, &sequence);
                (item, list, "&mut #1.append(#2)")
            }
            _ => {
                let item = self.local("item", &sequence.item);
                (item, self.read(item), "&mut #1.push(#2)")
            }
        };
        let add = self.rust(template, vec![self.read(items), added], Type::UNIT);
        let looped = self.drive(sequence, item, add);
        then(looped, self.rust(finish, vec![self.read(items)], ty))
    }

    fn consumer(
        &mut self,
        consumer: Consumer,
        input: Sequence,
        mut operands: Vec<Expr>,
        result: &Type,
        setup: &mut Bindings,
    ) -> Expr {
        if let Some(template) = size_of_start(consumer, &input)
            && let Start::Whole(whole) = input.start
        {
            return self.rust(template, vec![whole], result.clone());
        }
        let function = operands.last().filter(|last| last.ty.is_function());
        let item = match (consumer, function) {
            (Consumer::Fold | Consumer::ForeachIndexed, Some(function)) => {
                self.argument_of(function, 1)
            }
            (_, Some(function)) => self.argument_of(function, 0),
            (_, None) => self.local("item", &input.item),
        };
        let value = self.read(item);
        let mut operand = || operands.pop().expect("a consumer takes what its name says");
        let (body, outcome) = match consumer {
            Consumer::Fold => self.fold(operand(), operand(), value, setup),
            Consumer::Foreach => (self.apply(operand(), vec![value]), self.unit()),
            Consumer::ForeachIndexed => {
                let counter = self.var("index", self.number(0), setup);
                (
                    self.counted(counter, |this, index| {
                        this.apply(operand(), vec![index, value])
                    }),
                    self.unit(),
                )
            }
            Consumer::Length => {
                let count = self.var("count", self.number(0), setup);
                (self.update(count, "#1 + 1", Vec::new()), self.read(count))
            }
            Consumer::Last => {
                let last = self.var("last", self.maybe(&input.item, None), setup);
                (
                    Expr::assign(last, self.maybe(&input.item, Some(value))),
                    self.read(last),
                )
            }
            Consumer::Sum => self.sum(value, setup),
            Consumer::Minimum | Consumer::Maximum => {
                let template = if consumer == Consumer::Minimum {
                    "gather::least(#1, #2)"
                } else {
                    "gather::greatest(#1, #2)"
                };
                let best = self.var("best", self.maybe(&Type::INT, None), setup);
                let outcome = self.rust(
                    "#1.or(#2).unwrap_or(0)",
                    vec![self.read(best), operand()],
                    Type::INT,
                );
                (self.update(best, template, vec![value]), outcome)
            }
            Consumer::Join => {
                let empty = self.rust(
                    "gather::Joined::default()",
                    Vec::new(),
                    Type::simple(Head::Scaffold(Scaffold::Joined)),
                );
                let text = self.var("text", empty, setup);
                let add = self.rust(
                    "gather::join(&mut #1, &#2, &#3)",
                    vec![self.read(text), value, operand()],
                    Type::UNIT,
                );
                (
                    add,
                    self.rust("#1.into_string()", vec![self.read(text)], Type::STR),
                )
            }
            Consumer::Spell => {
                let empty = self.rust(
                    "std::string::String::new()",
                    Vec::new(),
                    Type::STR.as_owned(),
                );
                let text = self.var("text", empty, setup);
                let add = self.rust("&mut #1.push(#2)", vec![self.read(text), value], Type::UNIT);
                (
                    add,
                    self.rust("Str::from(#1)", vec![self.read(text)], Type::STR),
                )
            }
            _ => return self.search(consumer, input, item, operands, result, setup),
        };
        then(self.drive(input, item, body), outcome)
    }

    fn fold(
        &mut self,
        function: Expr,
        first: Expr,
        item: Expr,
        setup: &mut Bindings,
    ) -> (Expr, Expr) {
        let name = self
            .parameter_name(&function, 0)
            .unwrap_or_else(|| "total".into());
        let total = self.var(name, first, setup);
        let function = self.evaluated(function, setup);
        let mut value = self.apply(function, vec![self.read(total), item]);
        // A closure or an index must not see the `var` in place of the value that it had.
        let needs_value = |part: &Expr, old| {
            matches!(
                part.op,
                Op::Lambda(_) | Op::Attempt { .. } | Op::Slot { .. }
            ) && part.mentions(old)
        };
        if let Op::Let {
            local: Some(old),
            value: read,
            body,
        } = &mut value.op
            && read.local() == Some(total)
            && !body.any(&mut |part| needs_value(part, *old))
        {
            body.substitute(*old, read);
            value = body.take();
        }
        (Expr::assign(total, value), self.read(total))
    }

    fn sum(&mut self, item: Expr, setup: &mut Bindings) -> (Expr, Expr) {
        let zero = self.rust(
            "gather::Sum::default()",
            Vec::new(),
            Type::simple(Head::Scaffold(Scaffold::Sum)),
        );
        let sum = self.var("sum", zero, setup);
        let outcome = self.rust("gather::total(#1)", vec![self.read(sum)], Type::INT);
        if let Op::Primitive { primitive, .. } = outcome.op {
            self.program.primitives[primitive].failure = Failure::Stops {
                located: "located::total(#1, #2)",
            };
        }
        (
            self.rust("&mut #1.push(#2)", vec![self.read(sum), item], Type::UNIT),
            outcome,
        )
    }
}

/// The template that answers for the consumer, if only the length of a vector matters.
fn size_of_start(consumer: Consumer, input: &Sequence) -> Option<&'static str> {
    let is_vector = matches!(&input.start, Start::Whole(whole) if whole.ty.head == Head::Vector || is_buffer(&whole.ty));
    let keeps_length = input
        .steps
        .iter()
        .all(|(_, step)| matches!(step, Step::Map { .. }));
    match consumer {
        _ if !(is_vector && keeps_length && input.conduct.is_skippable()) => None,
        Consumer::Length => Some("vector::length(&#1)"),
        Consumer::IsEmpty => Some("array::is_empty(&#1)"),
        _ => None,
    }
}
