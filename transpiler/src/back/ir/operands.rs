//! The operands of each operation, for code that treats all operations alike.
//!
//! An operation first evaluates its *strict* operands, each exactly once. The *later* ones may then
//! run any number of times, as a branch or the body of a loop does.

use std::slice;

use super::{Arm, Expr, Op, Write};

/// Defines the shared and the mutable iterator from one list of operations.
macro_rules! define_operands {
    ($Operands:ident, $method:ident, $Iter:ident, $iter:ident $(, $mutable:tt)?) => {
        /// Gives its fields from first to last.
        #[derive(Default)]
        pub struct $Operands<'a> {
            first: Option<&'a $($mutable)? Expr>,
            second: Option<&'a $($mutable)? Expr>,
            list: slice::$Iter<'a, Expr>,
            arms: slice::$Iter<'a, Arm>,
            writes: slice::$Iter<'a, Write>,
            last: Option<&'a $($mutable)? Expr>,
        }

        impl<'a> Iterator for $Operands<'a> {
            type Item = &'a $($mutable)? Expr;

            fn next(&mut self) -> Option<Self::Item> {
                if let Some(operand) = self.first.take() {
                    return Some(operand);
                }
                if let Some(operand) = self.second.take() {
                    return Some(operand);
                }
                if let Some(operand) = self.list.next() {
                    return Some(operand);
                }
                if let Some(Arm { body, .. }) = self.arms.next() {
                    return Some(body);
                }
                if let Some(Write { value, .. }) = self.writes.next() {
                    return Some(value);
                }
                self.last.take()
            }

            /// Most passes spend their time here, and this asks each field only once.
            #[inline(always)]
            fn fold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, step: F) -> B {
                let arms = self.arms.map(|Arm { body, .. }| body);
                let writes = self.writes.map(|Write { value, .. }| value);
                let all = self.first.into_iter().chain(self.second).chain(self.list);
                all.chain(arms).chain(writes).chain(self.last).fold(start, step)
            }
        }

        impl Expr {
            /// All operands, in the order of evaluation.
            #[inline]
            pub fn $method(&$($mutable)? self) -> $Operands<'_> {
                let mut all = $Operands::default();
                match &$($mutable)? self.op {
                    Op::Literal(_)
                    | Op::Local { .. }
                    | Op::Unreachable
                    | Op::Extern
                    | Op::Vacant => {}
                    Op::Field { record: only, .. }
                    | Op::Member { record: only, .. }
                    | Op::Assign { value: only, .. }
                    | Op::Labelled { body: only, .. }
                    | Op::Break { value: only, .. }
                    | Op::Repeat { placeholder: None, body: only }
                    | Op::Extend { value: only, .. }
                    | Op::Convert { value: only }
                    | Op::Adapt { value: only }
                    | Op::Share { var: only }
                    | Op::Throw { exception: only }
                    | Op::Attempt { body: only }
                    | Op::Snapshot { place: only } => all.first = Some(only),
                    Op::Lambda(lambda) => all.first = Some(&$($mutable)? lambda.body),
                    Op::Let { value: first, body, .. }
                    | Op::Unpack { node: first, body, .. }
                    | Op::Slot { container: first, index: body }
                    | Op::Store { value: first, place: body }
                    | Op::While { condition: first, body }
                    | Op::Each { items: first, body, .. }
                    | Op::Repeat { placeholder: Some(first), body } => {
                        all.first = Some(first);
                        all.last = Some(body);
                    }
                    Op::If { condition: first, yes: second, no: last }
                    | Op::Range { first, last: second, body: last, .. } => {
                        all.first = Some(first);
                        all.second = Some(second);
                        all.last = Some(last);
                    }
                    Op::Construct { slots: list, .. }
                    | Op::Node { fields: list }
                    | Op::List { items: list }
                    | Op::Concat { parts: list }
                    | Op::Call { arguments: list, .. }
                    | Op::Primitive { arguments: list, .. }
                    | Op::Again { arguments: list, .. } => all.list = list.$iter(),
                    Op::Apply { function, arguments } => {
                        all.first = Some(function);
                        all.list = arguments.$iter();
                    }
                    Op::Switch { subject, arms } => {
                        all.first = Some(subject);
                        all.arms = arms.$iter();
                    }
                    Op::Refill { writes, node, .. } => {
                        all.writes = writes.$iter();
                        all.last = Some(node);
                    }
                }
                all
            }
        }
    };
}

define_operands!(Operands, operands, Iter, iter);
define_operands!(OperandsMut, operands_mut, IterMut, iter_mut, mut);

/// As a count of operands: however many there are.
const ALL: usize = usize::MAX;

impl Expr {
    fn strict_count(&self) -> usize {
        match self.op {
            Op::Lambda(_)
            | Op::Labelled { .. }
            | Op::While { .. }
            | Op::Repeat { .. }
            | Op::Attempt { .. } => 0,
            Op::Let { .. }
            | Op::If { .. }
            | Op::Switch { .. }
            | Op::Unpack { .. }
            | Op::Each { .. } => 1,
            Op::Range { .. } => 2,
            _ => ALL,
        }
    }

    fn first_tail(&self) -> usize {
        match self.op {
            Op::Let { .. }
            | Op::If { .. }
            | Op::Switch { .. }
            | Op::Unpack { .. }
            | Op::Labelled { .. } => self.strict_count(),
            _ => ALL,
        }
    }

    pub fn strict_operands(&self) -> impl Iterator<Item = &Expr> {
        self.operands().take(self.strict_count())
    }

    pub fn strict_operands_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        let count = self.strict_count();
        self.operands_mut().take(count)
    }

    pub fn later_operands(&self) -> impl Iterator<Item = &Expr> {
        self.operands().skip(self.strict_count())
    }

    pub fn later_operands_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        let count = self.strict_count();
        self.operands_mut().skip(count)
    }

    /// The operands whose value becomes the value of this expression.
    pub fn tails(&self) -> impl Iterator<Item = &Expr> {
        self.operands().skip(self.first_tail())
    }

    pub fn tails_mut(&mut self) -> impl Iterator<Item = &mut Expr> {
        let first = self.first_tail();
        self.operands_mut().skip(first)
    }

    pub fn has_tails(&self) -> bool {
        self.first_tail() != ALL && self.tails().next().is_some()
    }

    pub fn has_operands(&self) -> bool {
        self.operands().next().is_some()
    }

    /// Whether the later operands may run more than once, or Rust treats them as if they could.
    pub fn repeats(&self) -> bool {
        matches!(
            self.op,
            Op::Lambda(_)
                | Op::While { .. }
                | Op::Range { .. }
                | Op::Each { .. }
                | Op::Attempt { .. }
        )
    }

    /// Visits an expression before its operands.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.operands().for_each(|operand| operand.walk(visit));
    }

    /// Visits an expression after its operands.
    pub fn walk_mut(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        self.operands_mut()
            .for_each(|operand| operand.walk_mut(visit));
        visit(self);
    }

    /// Whether the test holds for this expression or one inside it.
    pub fn any(&self, test: &mut dyn FnMut(&Expr) -> bool) -> bool {
        test(self) || self.operands().any(|operand| operand.any(test))
    }

    pub fn size(&self) -> usize {
        1 + self.operands().map(Expr::size).sum::<usize>()
    }
}
