//! Where the loans among the operands of an operation go.

use super::{Flow, Held, Node};
use crate::back::ir::{Expr, FunctionId, Op, Place, Purpose, Storage};
use crate::base::parameter::Mode;
use crate::base::regions::Region;
use crate::diagnostics::wording::loans::{Act, Usage};

impl Flow<'_> {
    /// For an operation that evaluates each operand once.
    pub(super) fn call(&mut self, expr: &Expr) -> Held {
        let given = self.operands(expr);
        match &expr.op {
            Op::Call { function, .. } => self.by_signature(expr, *function, &given),
            Op::Again {
                function,
                arguments,
            } => {
                let mut all = Held::default();
                let passed = self.program.functions[*function]
                    .parameters
                    .iter()
                    .zip(arguments);
                for ((&parameter, argument), held) in passed.zip(given) {
                    if argument.local() != Some(parameter) {
                        self.give(parameter, &held, argument.span);
                        all.add(held);
                    }
                }
                self.end_scope(0, &all, expr.span);
                Held::default()
            }
            Op::Store { place, .. } => {
                self.put_into(place, &given[0].contents, expr);
                Held::default()
            }
            Op::Adapt { .. } if expr.is_borrow() => Held {
                pointer: given[0].all(),
                contents: given[0].all(),
            },
            Op::Construct { .. }
                if self
                    .program
                    .data_of(&expr.ty)
                    .is_some_and(|data| data.is_foreign())
                    && !self.program.borrows(&expr.ty) =>
            {
                given
                    .iter()
                    .for_each(|held| self.graph.add(Node::Static, &held.contents, expr.span));
                Held::default()
            }
            _ => self.by_types(expr, given),
        }
    }

    /// Lambdas come last, since they run while the others are held.
    fn operands(&mut self, expr: &Expr) -> Vec<Held> {
        let mut operands: Vec<_> = self.program.with_demands(expr).enumerate().collect();
        operands
            .sort_by_key(|(_, (operand, demand))| operand.is_lambda() && *demand != Storage::Owned);
        let mut given = vec![Held::default(); operands.len()];
        for &(at, (operand, demand)) in &operands {
            if operand.is_lambda() && demand == Storage::Owned {
                self.capture(operand);
            }
            given[at] = self.visit(operand, demand);
            // Whether the operands of one call may be lent together has been judged.
            let is_place = operand.viewed().base().local().is_some();
            let held = given[at]
                .all()
                .into_iter()
                .filter(|node| !is_place || !matches!(node, Node::Loan(_)));
            self.wait(held.collect());
        }
        for (_, (operand, _)) in operands.into_iter().rev() {
            self.resume(Usage::At(operand.span));
        }
        given
    }

    fn capture(&mut self, stored: &Expr) {
        for local in stored.free_locals() {
            if self.program.lacks_clone(&self.program.locals[local].ty) {
                self.touch(Place::whole(local), Act::Moved, stored.span);
            }
        }
    }

    fn by_signature(&mut self, call: &Expr, callee: FunctionId, given: &[Held]) -> Held {
        let regions = &self.program.functions[callee].regions;
        let sources = |region: Region| {
            let of = |(at, held): (usize, &Held)| {
                let own = regions.of(at);
                let pointer = held
                    .pointer
                    .iter()
                    .filter(|_| own.reference == Some(region));
                Vec::from_iter(
                    pointer
                        .chain(
                            held.contents
                                .iter()
                                .filter(|_| own.contents == Some(region)),
                        )
                        .copied(),
                )
            };
            Vec::from_iter(given.iter().enumerate().flat_map(of))
        };
        self.graph
            .add(Node::Static, &sources(Region::Static), call.span);
        for (at, (argument, mode)) in self.program.with_modes(call).enumerate() {
            let Some(region) = regions.of(at).contents else {
                continue;
            };
            if mode == Mode::Mutable || self.program.has_cell(&argument.ty) {
                self.put_into(argument, &sources(region), call);
            }
            if self.program.is_invariant(&argument.ty) {
                self.tie(&given[at], &sources(region), call.span);
            }
        }
        let contents: Vec<_> = regions
            .result
            .iter()
            .flat_map(|region| sources(*region))
            .collect();
        Held {
            pointer: if call.ty.is_iterator() {
                contents.clone()
            } else {
                Vec::new()
            },
            contents,
        }
    }

    fn put_into(&mut self, place: &Expr, held: &[Node], change: &Expr) {
        let base = place.base();
        let holder = base.local().filter(|_| self.program.borrows(&base.ty));
        self.graph.add(
            holder.map_or(Node::Static, Node::Contents),
            held,
            change.span,
        );
    }

    /// The library and the constructors hold whatever their types can.
    fn by_types(&mut self, expr: &Expr, given: Vec<Held>) -> Held {
        let mut all = Held::default();
        let mut changed = Vec::new();
        for ((operand, mode), mut held) in self.program.with_modes(expr).zip(given) {
            if mode == Mode::Mutable {
                changed.extend(operand.base().local());
                held.pointer.retain(|node| !matches!(node, Node::Loan(_)));
            }
            all.add(held);
        }
        for local in changed
            .into_iter()
            .filter(|_| matches!(expr.op, Op::Primitive { .. }))
        {
            let is_buffer = self.program.locals[local].ty.may_borrow();
            let pointer = if is_buffer {
                all.pointer.clone()
            } else {
                Vec::new()
            };
            if is_buffer || self.program.borrows(&self.program.locals[local].ty) {
                self.give(
                    local,
                    &Held {
                        pointer,
                        contents: all.contents.clone(),
                    },
                    expr.span,
                );
            }
        }
        if self
            .program
            .primitive_of(expr)
            .is_some_and(|each| each.purpose == Some(Purpose::Lend))
        {
            all.contents = all.all();
        }
        if !expr.ty.may_borrow() {
            all.pointer.clear();
            all.contents.retain(|_| self.program.borrows(&expr.ty));
        }
        all
    }
}
