//! Which expressions make a sequence, and which only go through one.

use rustc_hash::FxHashSet;

use crate::back::ir::{
    Adapter, DataId, Expr, Head, Link, LocalId, Op, Program, Purpose, Source, Type,
};

/// A longer literal stays a list, since an array would lie on the stack.
const LONGEST_LITERAL: usize = 32;

#[derive(Clone, Copy)]
pub struct Shapes<'a> {
    program: &'a Program,
    /// The parameters that their function only goes through. Empty once functions are inlined.
    consumed: Option<&'a FxHashSet<LocalId>>,
}

/// What becomes of the value of an expression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// A step goes through its items, so it need not exist.
    Input,
    Other,
}

/// How code uses a local.
#[derive(Default)]
pub struct Uses {
    pub inputs: usize,
    pub others: usize,
    /// One stands in a loop or a lambda.
    pub is_repeated: bool,
    /// One stands in a lambda that may be stored.
    pub may_be_kept: bool,
}

impl<'a> Shapes<'a> {
    pub fn of(program: &'a Program) -> Self {
        Self {
            program,
            consumed: None,
        }
    }

    pub fn across_calls(program: &'a Program, consumed: &'a FxHashSet<LocalId>) -> Self {
        Self {
            program,
            consumed: Some(consumed),
        }
    }

    pub fn link(self, expr: &Expr) -> Option<Link> {
        let Op::Primitive {
            primitive, types, ..
        } = &expr.op
        else {
            return None;
        };
        match self.program.primitives[*primitive].purpose {
            Some(Purpose::Chain(link)) if types.iter().all(|ty| self.is_fit(ty)) => Some(link),
            _ => None,
        }
    }

    /// A template would take a function as a closure. And only rustc could tell whether a loop has
    /// a copy that the steps did not have, where that is refused.
    fn is_fit(self, item: &Type) -> bool {
        !item.is_function() && !self.program.may_lack_clone(item)
    }

    pub fn is_literal(self, expr: &Expr) -> bool {
        matches!(&expr.op, Op::List { items } if items.len() <= LONGEST_LITERAL && self.is_fit(expr.ty.item()))
    }

    /// Whether it builds a list or a vector whose items a loop could take one by one.
    pub fn is_producer(self, expr: &Expr) -> bool {
        match (self.link(expr), &expr.op) {
            (Some(Link::Source(_)), _) => true,
            _ if self.shares_tail(expr) => false,
            (Some(Link::Adapter(adapter)), Op::Primitive { arguments, .. }) => {
                !is_cheap_alone(adapter, &expr.ty)
                    || self.program.borrows(&expr.ty)
                    || self.is_producer(&arguments[0])
            }
            (_, Op::Adapt { .. }) => expr.converted_vec().is_some() && self.is_fit(expr.ty.item()),
            _ => only_outcome(expr).is_some_and(|outcome| self.is_producer(outcome)),
        }
    }

    /// Whether it is a chain over an iterator of the user's Rust.
    pub fn starts_in_rust(self, expr: &Expr) -> bool {
        match self.link(expr) {
            _ if !self.program.has_loans => false,
            Some(Link::Source(source)) => source == Source::Rust,
            Some(_) => expr
                .operands()
                .take(2)
                .any(|items| self.starts_in_rust(items)),
            None => only_outcome(expr).is_some_and(|outcome| self.starts_in_rust(outcome)),
        }
    }

    /// Whether it is a `++` that ends in a list which exists. That costs only the items before it,
    /// so a loop pays only for a step that would go through all the items anyway.
    pub fn shares_tail(self, expr: &Expr) -> bool {
        self.link(expr) == Some(Link::Adapter(Adapter::Append))
            && expr.ty.head == Head::Data(DataId::LIST)
            && expr
                .operands()
                .last()
                .is_some_and(|tail| !self.is_producer(tail) && !self.is_literal(tail))
    }

    /// That of the operand at `index`, if `expr` itself stands at `own`.
    pub fn position(self, expr: &Expr, own: Position, index: usize) -> Position {
        let is_input = match (self.link(expr), &expr.op) {
            (Some(Link::Adapter(adapter)), _) => match (adapter, index) {
                (Adapter::Zip | Adapter::ZipIndexed, 0 | 1) => true,
                // Its lambda's result is meant.
                (Adapter::FlatMap, 1) => true,
                (Adapter::Append, 1) if expr.ty.head != Head::Vector => false,
                (Adapter::Append, _) => own == Position::Input,
                (Adapter::Drop | Adapter::DropWhile | Adapter::Reverse, 0) => {
                    own == Position::Input
                }
                _ => index == 0,
            },
            (Some(Link::Consumer(_)), _) | (_, Op::Each { .. }) => index == 0,
            (_, Op::Call { function, .. }) => self.consumed.is_some_and(|consumed| {
                consumed.contains(&self.program.functions[*function].parameters[index])
            }),
            (_, Op::Lambda(_)) => own == Position::Input,
            _ => own == Position::Input && index > 0 && only_outcome(expr).is_some(),
        };
        if is_input {
            Position::Input
        } else {
            Position::Other
        }
    }

    pub fn uses(self, local: LocalId, code: &Expr, position: Position) -> Uses {
        let mut uses = Uses::default();
        self.count(local, code, position, &mut uses);
        uses
    }

    fn count(self, local: LocalId, expr: &Expr, position: Position, uses: &mut Uses) {
        match position {
            _ if expr.mention() != Some(local) => {}
            Position::Input => uses.inputs += 1,
            Position::Other => uses.others += 1,
        }
        let strict = expr.strict_operands().count();
        for (index, operand) in expr.operands().enumerate() {
            let before = uses.inputs + uses.others;
            self.count(local, operand, self.position(expr, position, index), uses);
            if uses.inputs + uses.others > before {
                uses.is_repeated |= expr.repeats() && index >= strict;
                uses.may_be_kept |= operand.is_lambda() && self.link(expr).is_none();
            }
        }
    }
}

/// On a list or a vector that exists, these share it, lend a part of it or change it in place.
pub fn is_cheap_alone(adapter: Adapter, result: &Type) -> bool {
    match adapter {
        Adapter::Drop | Adapter::DropWhile | Adapter::Reverse => true,
        Adapter::Take => result.head == Head::Vector,
        _ => false,
    }
}

/// The one tail of a block or a branch that can have items.
pub fn only_outcome(expr: &Expr) -> Option<&Expr> {
    if matches!(expr.op, Op::Labelled { .. }) || !expr.ty.is_sequence() {
        return None;
    }
    if let Op::Let { body, .. } = &expr.op {
        return Some(body);
    }
    let mut outcomes = expr.tails().filter(|tail| !has_no_items(tail));
    outcomes.next().filter(|_| outcomes.next().is_none())
}

pub fn has_no_items(expr: &Expr) -> bool {
    let is_nil =
        expr.ty.head == Head::Data(DataId::LIST) && expr.is_construct() && !expr.has_operands();
    is_nil || expr.diverges()
}
