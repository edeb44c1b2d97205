//! What each reference points into, and so what must stay where it is while that is in use.

use rustc_hash::FxHashMap;

use crate::back::ir::{Expr, LocalId, Op, Place, Program, Storage};

/// For each local that is a reference or holds some, all that it points into, at any depth.
pub struct Lenders(FxHashMap<LocalId, Vec<Place>>);

impl Lenders {
    pub fn new(known: FxHashMap<LocalId, Vec<Place>>) -> Self {
        Self(known)
    }

    fn add(&mut self, local: LocalId, lenders: Vec<Place>) {
        self.0.entry(local).or_default().extend(lenders);
    }

    pub fn of_local(&self, local: LocalId) -> &[Place] {
        self.0.get(&local).map_or(&[], Vec::as_slice)
    }

    pub fn points_into(&self, local: LocalId, place: Place) -> bool {
        self.of_local(local)
            .iter()
            .any(|lender| lender.overlaps(place))
    }

    /// What a reference to `expr` points into.
    pub fn of_lent(&self, program: &Program, expr: &Expr) -> Vec<Place> {
        let Some(place) = Place::of(expr.viewed()) else {
            return self.of_value(program, expr);
        };
        [self.of_local(place.root), &[place]].concat()
    }

    /// What the references in the value of `expr` point into.
    pub fn of_value(&self, program: &Program, expr: &Expr) -> Vec<Place> {
        let expr = expr.viewed();
        let expr = expr.behind_reference().unwrap_or(expr);
        if program.borrows(&expr.ty) && expr.root().is_none() {
            return self.of_loans(program, expr);
        }
        if !expr.ty.may_borrow() && !program.borrows(&expr.ty) {
            return Vec::new();
        }
        if let Some(root) = expr.root() {
            return self.of_local(root).to_vec();
        }
        let operands = program
            .with_demands(expr)
            .take(expr.strict_operands().count());
        let lenders = operands.flat_map(|(operand, demand)| match demand {
            Storage::Owned if !operand.ty.may_borrow() => Vec::new(),
            Storage::Owned => self.of_value(program, operand),
            // A buffer of references may move on, while what they point into stays.
            _ if operand.ty.may_borrow()
                && operand
                    .local()
                    .is_some_and(|local| !self.of_local(local).is_empty()) =>
            {
                self.of_value(program, operand)
            }
            _ => self.of_lent(program, operand),
        });
        lenders.collect()
    }

    /// For a value with a lifetime that has no name yet: all that is lent on the way to it.
    fn of_loans(&self, program: &Program, value: &Expr) -> Vec<Place> {
        let mut lenders = Vec::new();
        value.walk(&mut |part| {
            for (operand, demand) in program.with_demands(part) {
                lenders.extend(
                    operand
                        .local()
                        .into_iter()
                        .flat_map(|local| self.of_local(local)),
                );
                if demand != Storage::Owned && program.borrows(&part.ty) {
                    lenders.extend(operand.viewed().base().local().map(Place::whole));
                }
            }
        });
        lenders
    }

    /// For a pattern's variable that is lent from `whole`.
    pub fn note_part(&mut self, program: &Program, part: LocalId, whole: &Expr) {
        let mut lenders = self.of_lent(program, whole);
        // A reference to a part does not need the reference to the whole.
        if lenders.len() > 1
            && whole
                .viewed()
                .root()
                .is_some_and(|root| program.storage(root).is_reference())
        {
            lenders.pop();
        }
        self.add(part, lenders);
    }

    /// Notes the locals that `expr` binds, and that borrow by their declaration or their type.
    pub fn note_binders(&mut self, program: &Program, expr: &Expr) {
        let (Op::Let { value, .. }
        | Op::Each { items: value, .. }
        | Op::Switch { subject: value, .. }) = &expr.op
        else {
            return;
        };
        for local in expr.binders() {
            let declared = &program.locals[local];
            if program.borrows(&value.ty) && declared.declared.stand_in().is_none() {
                // The check of the loans has found those.
            } else if value.ty.may_borrow() {
                self.add(local, self.of_value(program, value));
            } else if declared.declared.stand_in().is_some() {
                self.add(local, self.of_lent(program, value));
            }
        }
    }
}
