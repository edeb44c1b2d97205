//! Questions about expressions that several passes ask.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{
    DataId, Expr, Foreign, FunctionId, Head, LocalId, Op, Program, Storage, Test, Unpacking,
};

impl Expr {
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.operands.iter().for_each(|operand| operand.walk(visit));
    }

    /// Visits operands before the expression that holds them.
    pub fn walk_mut(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        self.operands
            .iter_mut()
            .for_each(|operand| operand.walk_mut(visit));
        visit(self);
    }

    pub fn any(&self, test: &mut dyn FnMut(&Expr) -> bool) -> bool {
        test(self) || self.operands.iter().any(|operand| operand.any(test))
    }

    pub fn size(&self) -> usize {
        1 + self.operands.iter().map(Expr::size).sum::<usize>()
    }

    pub fn callee(&self) -> Option<FunctionId> {
        match self.op {
            Op::Call(function, _) => Some(function),
            _ => None,
        }
    }

    pub fn local(&self) -> Option<LocalId> {
        match self.op {
            Op::Local(local, _) => Some(local),
            _ => None,
        }
    }

    /// The value of `True` or `False`.
    pub fn truth(&self) -> Option<bool> {
        match (&self.op, &self.ty.head) {
            (Op::Construct(constructor), Head::Data(DataId::BOOL)) => Some(*constructor == 1),
            _ => None,
        }
    }

    pub fn is_lambda(&self) -> bool {
        matches!(self.op, Op::Lambda(_))
    }

    /// The local that this operation itself reads or writes.
    pub fn mention(&self) -> Option<LocalId> {
        match self.op {
            Op::Local(local, _) | Op::Assign(local) | Op::Refill(local, _) => Some(local),
            _ => None,
        }
    }

    pub fn mentions(&self, local: LocalId) -> bool {
        self.any(&mut |part| part.mention() == Some(local))
    }

    /// The locals that this operation itself binds.
    pub fn binders(&self) -> Vec<LocalId> {
        match &self.op {
            Op::Let(Some(local)) | Op::Range(local, _) | Op::Each(local) => vec![*local],
            Op::Lambda(lambda) => lambda.parameters.clone(),
            Op::Switch(arms) => arms
                .iter()
                .flat_map(|arm| arm.fields.iter().copied())
                .collect(),
            Op::Unpack(fields, Unpacking::Reuse(cell)) => {
                fields.iter().copied().chain([*cell]).collect()
            }
            Op::Unpack(fields, _) => fields.clone(),
            _ => Vec::new(),
        }
    }

    /// In the order of their first use.
    pub fn free_locals(&self) -> Vec<LocalId> {
        let (mut seen, mut free) = (FxHashSet::default(), Vec::new());
        self.walk(&mut |part| {
            seen.extend(part.binders());
            free.extend(part.mention().filter(|&local| seen.insert(local)));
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
        match self.op {
            Op::Field(_) => self.operands[0].root(),
            _ => self.local(),
        }
    }

    /// Whether this adapts a `String` or a `Vec` that can be lent as it is.
    fn is_transparent(&self) -> bool {
        matches!(self.op, Op::Adapt) && {
            let from = &self.operands[0].ty;
            match from.head {
                Head::Foreign(Foreign::String) => true,
                Head::Foreign(Foreign::Vec) => !from.arguments()[0].is_foreign(),
                _ => false,
            }
        }
    }

    /// What is really lent when this is passed to meet `demand`.
    pub fn lent(&self, demand: Storage) -> &Expr {
        if demand == Storage::View && self.is_transparent() {
            &self.operands[0]
        } else {
            self
        }
    }

    pub fn lent_mut(&mut self, demand: Storage) -> &mut Expr {
        if demand == Storage::View && self.is_transparent() {
            &mut self.operands[0]
        } else {
            self
        }
    }

    /// The operands whose value becomes the value of this expression.
    pub fn tails(&self) -> Range<usize> {
        match self.op {
            Op::Let(_) | Op::If | Op::Switch(_) | Op::Unpack(..) => 1..self.operands.len(),
            Op::Labelled(_) => 0..1,
            _ => 0..0,
        }
    }

    /// How many operands are evaluated exactly once, before anything else happens.
    pub fn strict_operands(&self) -> usize {
        match self.op {
            Op::Lambda(_) | Op::Labelled(_) | Op::While | Op::Repeat => 0,
            Op::Let(_) | Op::If | Op::Switch(_) | Op::Unpack(..) | Op::Each(_) => 1,
            Op::Range(..) => 2,
            _ => self.operands.len(),
        }
    }

    /// Whether it is an `if` that Rust writes as `&&` or `||`.
    pub fn is_connective(&self) -> bool {
        let is_simple = |branch: &Expr| {
            (branch.tails().is_empty() && !branch.diverges()) || branch.is_connective()
        };
        match (&self.op, &self.operands[..]) {
            (Op::If, [_, yes, no]) => match (yes.truth(), no.truth()) {
                (Some(true), None) => is_simple(no),
                (None, Some(false)) => is_simple(yes),
                _ => false,
            },
            _ => false,
        }
    }

    /// Whether it is a switch that goes on in one arm only, and so is a `let` in Rust.
    pub fn is_destructuring(&self) -> bool {
        let fails = |body: &Expr| matches!(body.op, Op::Unmatched(_) | Op::Unreachable);
        match (&self.op, &self.operands[..]) {
            (Op::Switch(arms), [_, _, other]) => {
                arms[1].test == Test::Otherwise && !arms[0].fields.is_empty() && fails(other)
            }
            (Op::Switch(arms), _) => arms.len() == 1,
            _ => false,
        }
    }

    /// Whether the operands after the strict ones may run any number of times.
    pub fn repeats(&self) -> bool {
        matches!(
            self.op,
            Op::Lambda(_) | Op::While | Op::Range(..) | Op::Each(_)
        )
    }

    /// Whether evaluation never reaches its end, as rustc sees it.
    pub fn diverges(&self) -> bool {
        match self.op {
            Op::Break(_) | Op::Again(_) | Op::Unreachable => true,
            Op::Let(_) | Op::If | Op::Switch(_) | Op::Unpack(..) => {
                self.operands[1..].iter().all(Expr::diverges)
            }
            _ => false,
        }
    }
}

impl Program {
    /// How an expression wants one of its operands.
    pub fn demand(&self, expr: &Expr, index: usize) -> Storage {
        match &expr.op {
            Op::Call(function, _) | Op::Again(function) => {
                self.locals[self.functions[*function].parameters[index]].storage
            }
            Op::Primitive(primitive, _) => self.primitives[*primitive].parameters[index].1,
            Op::Apply if index == 0 => Storage::Closure,
            Op::Apply => expr.operands[0]
                .ty
                .signature()
                .map_or(Storage::Owned, |(modes, ..)| Storage::of(modes[index - 1])),
            Op::Concat if index > 0 => Storage::View,
            Op::Each(_) | Op::Switch(_) if index == 0 => Storage::reading(&expr.operands[0].ty),
            Op::Unpack(_, Unpacking::Peek | Unpacking::Reuse(_)) if index == 0 => Storage::Borrowed,
            Op::Adapt if expr.operands[0].ty.head == Head::Foreign(Foreign::String) => {
                Storage::View
            }
            _ => Storage::Owned,
        }
    }

    /// Whether it names a value that nothing changes.
    pub fn is_fixed_place(&self, expr: &Expr) -> bool {
        expr.root()
            .is_some_and(|root| !self.locals[root].declared.can_change())
    }

    /// Whether it gives the same value whenever it runs, and does nothing else.
    pub fn is_inert(&self, expr: &Expr) -> bool {
        match expr.op {
            Op::Literal(_) | Op::Lambda(_) => true,
            Op::Local(..) => self.is_fixed_place(expr),
            Op::Field(_) | Op::Construct(_) | Op::Node | Op::List | Op::Concat | Op::Convert => {
                expr.operands.iter().all(|operand| self.is_inert(operand))
            }
            _ => false,
        }
    }
}
