//! Questions about expressions that several passes ask.

use rustc_hash::FxHashSet;

use super::{
    Arm, DataId, Expr, Foreign, FunctionId, Head, LocalId, Op, Program, Test, Type, Unpacking,
};
use crate::base::parameter::Mode;

impl Expr {
    pub fn callee(&self) -> Option<FunctionId> {
        match self.op {
            Op::Call { function, .. } => Some(function),
            _ => None,
        }
    }

    pub fn local(&self) -> Option<LocalId> {
        match self.op {
            Op::Local { local, .. } => Some(local),
            _ => None,
        }
    }

    /// The value of `True` or `False`.
    pub fn truth(&self) -> Option<bool> {
        match (&self.op, &self.ty.head) {
            (Op::Construct { constructor, .. }, Head::Data(DataId::BOOL)) => {
                Some(*constructor == 1)
            }
            _ => None,
        }
    }

    pub fn is_lambda(&self) -> bool {
        matches!(self.op, Op::Lambda(_))
    }

    pub fn is_loop(&self) -> bool {
        matches!(
            self.op,
            Op::While { .. } | Op::Range { .. } | Op::Each { .. }
        )
    }

    pub fn is_literal(&self) -> bool {
        matches!(self.op, Op::Literal(_))
    }

    pub fn is_construct(&self) -> bool {
        matches!(self.op, Op::Construct { .. })
    }

    /// The fields of a constructor, also where they stand in a new node. Anything else has none.
    pub fn fields(&self) -> &[Expr] {
        match &self.op {
            Op::Construct { slots, .. } => match &slots[..] {
                [
                    Expr {
                        op: Op::Node { fields },
                        ..
                    },
                ] => fields,
                _ => slots,
            },
            _ => &[],
        }
    }

    pub fn fields_mut(&mut self) -> &mut [Expr] {
        match &mut self.op {
            Op::Construct { slots, .. } => match &mut slots[..] {
                [
                    Expr {
                        op: Op::Node { fields },
                        ..
                    },
                ] => fields,
                slots => slots,
            },
            _ => &mut [],
        }
    }

    /// What a switch or an unpacking takes apart.
    pub fn subject(&self) -> Option<&Expr> {
        match &self.op {
            Op::Switch { subject, .. } | Op::Unpack { node: subject, .. } => Some(subject),
            _ => None,
        }
    }

    /// The local that this operation itself reads or writes.
    pub fn mention(&self) -> Option<LocalId> {
        match self.op {
            Op::Local { local, .. }
            | Op::Assign { var: local, .. }
            | Op::Refill {
                contents: local, ..
            } => Some(local),
            _ => None,
        }
    }

    pub fn mentions(&self, local: LocalId) -> bool {
        self.any(&mut |part| part.mention() == Some(local))
    }

    pub fn count_uses(&self, local: LocalId) -> usize {
        let mut uses = 0;
        self.walk(&mut |part| uses += usize::from(part.local() == Some(local)));
        uses
    }

    /// The locals that this operation itself binds.
    pub fn binders(&self) -> Vec<LocalId> {
        match &self.op {
            Op::Let {
                local: Some(local), ..
            }
            | Op::Range { counter: local, .. }
            | Op::Each { item: local, .. } => vec![*local],
            Op::Lambda(lambda) => lambda.parameters.clone(),
            Op::Switch { arms, .. } => arms.iter().flat_map(|arm| &arm.slots).copied().collect(),
            Op::Unpack {
                fields,
                how: Unpacking::Reuse(contents),
                ..
            } => [&fields[..], &[*contents]].concat(),
            Op::Unpack { fields, .. } => fields.clone(),
            _ => Vec::new(),
        }
    }

    /// The locals that it uses and does not bind, in the order of their first use.
    pub fn free_locals(&self) -> Vec<LocalId> {
        let mut seen = FxHashSet::default();
        let mut free = Vec::new();
        self.walk(&mut |part| {
            seen.extend(part.binders());
            if let Some(local) = part.mention()
                && seen.insert(local)
            {
                free.push(local);
            }
        });
        free
    }

    /// Puts a copy of `value` at each use of `local`.
    pub fn substitute(&mut self, local: LocalId, value: &Expr) {
        self.walk_mut(&mut |part| {
            if part.local() == Some(local) {
                *part = Expr {
                    span: part.span,
                    ..value.clone()
                };
            }
        });
    }

    /// The local of a place, which is a local or a field of a place.
    pub fn root(&self) -> Option<LocalId> {
        match &self.op {
            Op::Field { record, .. } => record.root(),
            _ => self.local(),
        }
    }

    /// The `Vec` of the user's Rust of which this converts each item, as for a `Vec<String>`.
    pub fn converted_vec(&self) -> Option<&Expr> {
        let Op::Adapt { value } = &self.op else {
            return None;
        };
        let is_converted = |item: &Type| {
            item.is_foreign() && item.head != Head::Foreign(Foreign::Box) && !item.has_reference()
        };
        (self.ty.head == Head::Vector
            && value.ty.head == Head::Foreign(Foreign::Vec)
            && is_converted(value.ty.item()))
        .then_some(value)
    }

    /// The reference through which this field is read, if any.
    pub fn behind_reference(&self) -> Option<&Expr> {
        match &self.op {
            Op::Field { record, .. } if record.ty.is_reference() => Some(record),
            Op::Field { record, .. } => record.behind_reference(),
            _ => None,
        }
    }

    /// What a reference points to, in the form that generated code uses.
    pub fn referent(self) -> Expr {
        let target = self.ty.item().clone();
        if target.is_unsized() {
            self.wrap(target.native(), |value| Op::Adapt { value })
        } else {
            self.field(0, target)
        }
    }

    /// Whether it is a `Member` or a `Slot`.
    pub fn is_changing_part(&self) -> bool {
        matches!(self.op, Op::Member { .. } | Op::Slot { .. })
    }

    /// What a `&mut` operand is, or is a part of.
    pub fn changed_whole(&self) -> &Expr {
        match &self.op {
            Op::Member { record: whole, .. }
            | Op::Slot {
                container: whole, ..
            } => whole.changed_whole(),
            _ => self,
        }
    }

    /// What a `&str` or a `&[T]` of this points into. A `String` or a `Vec` of the user's Rust can
    /// be lent as it is, so its adaptation is left out.
    pub fn viewed(&self) -> &Expr {
        match &self.op {
            Op::Adapt { value } if value.can_be_viewed() && !self.is_borrow() => value,
            _ => self,
        }
    }

    pub fn viewed_mut(&mut self) -> &mut Expr {
        if !matches!(&self.op, Op::Adapt { value } if value.can_be_viewed() && !self.is_borrow()) {
            return self;
        }
        self.operands_mut()
            .next()
            .expect("an adaptation has a value")
    }

    fn can_be_viewed(&self) -> bool {
        match self.ty.head {
            Head::Foreign(Foreign::String | Foreign::Str) => true,
            Head::Foreign(Foreign::Vec | Foreign::Slice) => !self.ty.item().is_foreign(),
            Head::Foreign(Foreign::Reference) => {
                let target = self.ty.item();
                target.is_unsized() && !target.arguments().iter().any(Type::is_foreign)
            }
            _ => false,
        }
    }

    /// Whether it is an `if` that Rust writes as `&&` or `||`.
    pub fn is_connective(&self) -> bool {
        let Op::If { yes, no, .. } = &self.op else {
            return false;
        };
        let right = match (yes.truth(), no.truth()) {
            (Some(true), None) => no,
            (None, Some(false)) => yes,
            _ => return false,
        };
        (!right.has_tails() && !right.diverges()) || right.is_connective()
    }

    /// Whether it is a switch that goes on in one arm only, and so is a `let` in Rust.
    pub fn is_destructuring(&self) -> bool {
        let Op::Switch { arms, .. } = &self.op else {
            return false;
        };
        match &arms[..] {
            [_] => true,
            [
                matched,
                Arm {
                    test: Test::Otherwise,
                    body,
                    ..
                },
            ] => {
                !matched.slots.is_empty()
                    && matches!(body.op, Op::Throw { .. } | Op::Unreachable)
                    && body.free_locals().is_empty()
            }
            _ => false,
        }
    }

    /// Whether its form shows that it never gives a value.
    ///
    /// This must hold wherever rustc sees the same, since rustc then gives the code no type. It may
    /// hold for more, so long as such code can be written at any type.
    pub fn diverges(&self) -> bool {
        match self.op {
            Op::Break { .. } | Op::Again { .. } | Op::Throw { .. } | Op::Unreachable => true,
            Op::While { ref condition, .. } => condition.truth() == Some(true),
            Op::Labelled { label, ref body } => body.diverges() && !body.breaks_to(label),
            Op::Let { .. } | Op::If { .. } | Op::Switch { .. } | Op::Unpack { .. } => {
                self.tails().all(Expr::diverges)
            }
            _ => false,
        }
    }
}

impl Program {
    /// Whether it names a value that nothing changes.
    pub fn is_fixed_place(&self, expr: &Expr) -> bool {
        expr.root()
            .is_some_and(|root| !self.locals[root].declared.can_change())
    }

    /// The variables that this operation itself assigns, or lends so that they can be assigned.
    pub fn changed_by(&self, expr: &Expr) -> impl Iterator<Item = LocalId> {
        let assigned = match expr.op {
            Op::Assign { var, .. } => Some(var),
            _ => None,
        };
        let lent = self
            .with_modes(expr)
            .filter(|&(_, mode)| mode == Mode::Mutable);
        lent.filter_map(|(operand, _)| operand.changed_whole().local())
            .chain(assigned)
    }

    /// Whether it is Rust that is not generated, which takes a `&mut` as just that and not as a
    /// cell.
    pub fn is_rust_call(&self, expr: &Expr) -> bool {
        match expr.op {
            Op::Call { function, .. } => self.functions[function].is_extern(),
            Op::Primitive { .. } | Op::Store { .. } => true,
            _ => expr.is_changing_part(),
        }
    }

    /// The locals of `body` that a closure or a callee can reach, so that they cannot move there.
    pub fn shared_locals(&self, body: &Expr) -> FxHashSet<LocalId> {
        let mut shared = FxHashSet::default();
        body.walk(&mut |expr| match expr.op {
            Op::Lambda(_) | Op::Attempt { .. } => shared.extend(expr.free_locals()),
            Op::Assign { .. } => {}
            _ if self.is_rust_call(expr) => {}
            _ => shared.extend(self.changed_by(expr)),
        });
        shared
    }

    /// Whether it gives the same value whenever it runs, and does nothing else.
    pub fn is_inert(&self, expr: &Expr) -> bool {
        match expr.op {
            Op::Literal(_) | Op::Lambda(_) => true,
            Op::Local { .. } => self.is_fixed_place(expr),
            Op::Field { .. }
            | Op::Construct { .. }
            | Op::Node { .. }
            | Op::List { .. }
            | Op::Concat { .. }
            | Op::Convert { .. } => expr.operands().all(|operand| self.is_inert(operand)),
            _ => false,
        }
    }
}
