//! Moves each value at its last use, and decides whether a match takes its subject apart or looks
//! into it.
//!
//! It walks backwards, with the set of what is *live*: still needed later. A reference into a local
//! keeps that local live, which is all that rustc's borrow checker needs to agree.

mod lenders;
mod matching;
mod reuse;

use rustc_hash::FxHashMap;

use self::lenders::Lenders;
use crate::back::ir::{
    Captures, Declared, Expr, Foreign, FunctionId, Head, Label, Lambda, LocalId, Op, Place, Places,
    Program, Purpose, Storage, Type, Use,
};
use crate::base::ids::Table;
use crate::base::source::Span;

/// A value that is cloned, of a type that may not allow it.
pub struct Copied {
    pub ty: Type,
    pub span: Span,
}

pub type Copies = Table<FunctionId, Vec<Copied>>;

/// `loans` has what each value with a lifetime borrows from.
pub fn place_moves(program: &mut Program, loans: FxHashMap<LocalId, Vec<Place>>) -> Copies {
    let mut lenders = Lenders::new(loans);
    let mut copies = Copies::default();
    program.rewrite_all(|program, body| {
        let drained = drained_in(program, body);
        let mut moves = Moves {
            program,
            copies: Vec::new(),
            lenders: &mut lenders,
            drained,
            exits: FxHashMap::default(),
            after_repeat: Places::default(),
            lent_to_attempts: Vec::new(),
        };
        moves.visit(body, Storage::Owned, &mut Places::default());
        copies.push(moves.copies);
    });
    copies
}

fn drained_in(program: &Program, body: &Expr) -> Vec<LocalId> {
    let mut drained = Vec::new();
    if program.has_loans {
        body.walk(&mut |expr| {
            if program
                .primitive_of(expr)
                .is_some_and(|each| each.purpose == Some(Purpose::Drain))
            {
                drained.extend(expr.operands().filter_map(Expr::local));
            }
        });
    }
    drained
}

struct Moves<'a> {
    program: &'a mut Program,
    copies: Vec<Copied>,
    lenders: &'a mut Lenders,
    /// The vectors whose items are taken out, so that nothing may share them.
    drained: Vec<LocalId>,
    /// What is live after each labelled block.
    exits: FxHashMap<Label, Places>,
    after_repeat: Places,
    /// What the enclosing attempts use from outside.
    lent_to_attempts: Vec<LocalId>,
}

impl Moves<'_> {
    /// Takes `live` from after `expr` to before it.
    fn visit(&mut self, expr: &mut Expr, demand: Storage, live: &mut Places) {
        let expr = expr.lent_mut(demand);
        if let Some(place) = Place::of(expr) {
            return self.place(expr, place, demand, live);
        }
        if expr.behind_reference().is_some() {
            return self.referent(expr, demand, live);
        }
        self.lenders.note_binders(self.program, expr);
        let replaced = Place::replaced_by(self.program, expr);
        if matches!(expr.op, Op::Field { .. })
            && demand == Storage::Owned
            && !self.program.can_move_field(expr)
        {
            self.copy(&expr.ty, expr.span);
        }
        match &mut expr.op {
            // The value may be made from the old one, as for a whole `var`.
            Op::Store { value, place }
                if replaced.is_some_and(|field| !self.lent_to_attempts.contains(&field.root)) =>
            {
                self.visit(place, Storage::Mutable, live);
                live.remove_fields(replaced.expect("it was just tested"));
                return self.visit(value, Storage::Owned, live);
            }
            Op::Let { local, value, body } => {
                self.visit(body, Storage::Owned, live);
                if let Some(local) = local.or_else(|| self.released_before_throw(value, body)) {
                    live.remove(local);
                }
            }
            Op::If { .. } => self.branches(expr, live),
            Op::Switch { .. } => self.switch(expr, live),
            Op::Unpack { .. } => return self.unpack(expr, live),
            Op::Lambda(_) => self.lambda(expr, demand, live),
            Op::While { .. } | Op::Range { .. } | Op::Each { .. } => self.repeated(expr, live),
            Op::Attempt { .. } => {
                let outer = self.lent_to_attempts.len();
                self.lent_to_attempts.extend(expr.free_locals());
                self.repeated(expr, live);
                self.lent_to_attempts.truncate(outer);
            }
            Op::Labelled { label, body } => {
                self.exits.insert(*label, live.clone());
                self.visit(body, Storage::Owned, live);
            }
            Op::Break { label, .. } => *live = self.exits[label].clone(),
            Op::Repeat { placeholder, body } => {
                self.after_repeat = live.clone();
                self.visit(body, Storage::Owned, live);
                if let Some(placeholder) = placeholder {
                    self.visit(placeholder, Storage::Owned, live);
                }
            }
            Op::Again { .. } => *live = self.after_repeat.clone(),
            Op::Assign { var, .. }
                if self.program.storage(*var) == Storage::Mutable
                    && !self.lent_to_attempts.contains(var) =>
            {
                live.remove(*var);
            }
            Op::Assign { var, .. } => live.add(Place::whole(*var)),

            _ => {}
        }
        self.strict_operands(expr, live);
    }

    /// Past a `throw`, all else counts as live.
    fn released_before_throw(&self, value: &Expr, rest: &Expr) -> Option<LocalId> {
        let primitive = self.program.primitive_of(value)?;
        let guard = value
            .operands()
            .next()?
            .local()
            .filter(|_| primitive.purpose == Some(Purpose::Release))?;
        let jumps = rest.any(&mut |part| matches!(part.op, Op::Break { .. } | Op::Again { .. }));
        (rest.diverges()
            && !jumps
            && !rest.mentions(guard)
            && !self.lent_to_attempts.contains(&guard))
        .then_some(guard)
    }

    /// What a call borrows stays live until it returns, so no other argument may move it.
    fn strict_operands(&mut self, expr: &mut Expr, live: &mut Places) {
        let demands = self.demands(expr);
        let operands: Vec<_> = expr.strict_operands_mut().zip(demands).collect();
        for (operand, demand) in &operands {
            match Place::of(operand.lent(*demand)) {
                _ if *demand == Storage::Owned && self.program.borrows(&operand.ty) => {
                    self.mark_lenders(operand, live)
                }
                _ if *demand == Storage::Owned => {}
                None if demand.is_on_heap() => {}
                Some(place) => self.mark(place, live),
                None if operand.is_lambda() => self.mark_free(operand, live),
                None => self.mark_lenders(operand, live),
            }
        }
        for (operand, demand) in operands.into_iter().rev() {
            self.visit(operand, demand, live);
        }
    }

    /// A parameter that a round leaves unchanged is neither moved nor cloned.
    fn demands(&self, expr: &Expr) -> Vec<Storage> {
        let mut demands = self.program.demands(expr);
        if let Op::Again {
            function,
            arguments,
        } = &expr.op
        {
            let passed = self.program.functions[*function]
                .parameters
                .iter()
                .zip(arguments);
            for ((&parameter, argument), demand) in passed.zip(&mut demands) {
                if *demand == Storage::Owned && argument.local() == Some(parameter) {
                    *demand = Storage::Borrowed;
                }
            }
        }
        demands
    }

    fn place(&mut self, expr: &mut Expr, place: Place, demand: Storage, live: &mut Places) {
        let mut decided = Use::Keep;
        if self.program.storage(place.root) == Storage::View && demand != Storage::View {
            for item in expr.ty.arguments() {
                self.copy(item, expr.span);
            }
        } else if demand == Storage::Owned && self.can_move(expr, place, live) {
            decided = Use::Move;
        } else if demand == Storage::Owned {
            self.copy(&expr.ty, expr.span);
        }
        if self.drained.contains(&place.root) && decided == Use::Keep && demand != Storage::View {
            self.copy(&expr.ty.item().clone(), expr.span);
        }
        expr.walk_mut(&mut |part| {
            if let Op::Local { usage, .. } = &mut part.op {
                *usage = decided;
            }
        });
        self.mark(place, live);
    }

    /// A field of what a call gives a reference to.
    fn referent(&mut self, mut expr: &mut Expr, demand: Storage, live: &mut Places) {
        if demand == Storage::Owned {
            self.copy(&expr.ty, expr.span);
        }
        while matches!(expr.op, Op::Field { .. }) {
            expr = expr.operands_mut().next().expect("a field has a record");
        }
        self.visit(expr, Storage::Owned, live);
    }

    fn can_move(&self, expr: &Expr, place: Place, live: &Places) -> bool {
        let is_own = match self.program.storage(place.root) {
            Storage::Owned | Storage::Mutable => true,
            // Anything else in a cell is copied out, which asks nothing of the closures around it.
            Storage::Cell => {
                expr.local()
                    .is_some_and(|var| self.program.locals[var].declared == Declared::Var)
                    && self.program.lacks_clone(&expr.ty)
            }
            _ => false,
        };
        is_own
            && !live.overlaps(place)
            && expr.wholes().all(|part| self.program.can_move_field(part))
    }

    fn copy(&mut self, ty: &Type, span: Span) {
        if !self.program.is_plain(ty) && ty.head != Head::Foreign(Foreign::String) {
            self.copies.push(Copied {
                ty: ty.clone(),
                span,
            });
        }
    }

    fn mark(&self, place: Place, live: &mut Places) {
        live.add(place);
        for &lender in self.lenders.of_local(place.root) {
            live.add(lender);
        }
    }

    fn mark_lenders(&self, expr: &Expr, live: &mut Places) {
        for lender in self.lenders.of_value(self.program, expr) {
            live.add(lender);
        }
    }

    fn mark_free(&self, expr: &Expr, live: &mut Places) {
        for local in expr.free_locals() {
            self.mark(Place::whole(local), live);
        }
    }

    fn branches(&mut self, expr: &mut Expr, live: &mut Places) {
        let after = std::mem::take(live);
        for branch in expr.tails_mut() {
            let mut before = after.clone();
            self.visit(branch, Storage::Owned, &mut before);
            live.merge(before);
        }
    }

    /// Nothing from outside moves in a closure, which may run again.
    fn lambda(&mut self, expr: &mut Expr, demand: Storage, live: &mut Places) {
        let free = expr.free_locals();
        let mut inside = Places::default();
        self.mark_free(expr, &mut inside);
        let Op::Lambda(lambda) = &mut expr.op else {
            unreachable!("the caller has checked");
        };
        let Lambda { captures, body, .. } = &mut **lambda;
        self.visit(body, Storage::Owned, &mut inside);
        let mut owned = Vec::new();
        for local in free.into_iter().rev() {
            if !demand.is_closure() && !self.is_lent_to_loop(local, demand) {
                owned.push((local, self.capture(local, expr.span, live)));
            }
            self.mark(Place::whole(local), live);
        }
        owned.reverse();
        *captures = if demand.is_closure() {
            Captures::Borrowed
        } else {
            Captures::Owned(owned)
        };
    }

    /// Whether a closure for the next round of a loop can take the reference that the function has.
    fn is_lent_to_loop(&self, local: LocalId, demand: Storage) -> bool {
        let storage = self.program.storage(local);
        let is_lent = match storage {
            Storage::Borrowed | Storage::View => self.program.locals[local].declared.is_borrow(),
            _ => storage.is_closure() || storage == Storage::LentCell,
        };
        demand == Storage::LoopClosure && is_lent
    }

    /// How a stored closure gets a local.
    fn capture(&mut self, local: LocalId, span: Span, live: &Places) -> Use {
        let storage = self.program.storage(local);
        if !storage.is_reference() && !live.overlaps(Place::whole(local)) {
            return Use::Move;
        }
        if storage != Storage::SharedCell {
            self.copy(&self.program.locals[local].ty.clone(), span);
        }
        Use::Keep
    }

    /// What a loop uses from outside is live all through it, unless the body assigns it anew.
    fn repeated(&mut self, expr: &mut Expr, live: &mut Places) {
        if let Op::Each { item, items, .. } = &expr.op {
            if items.ty.is_iterator() {
                self.mark_lenders(items, live);
            } else {
                self.lend(*item, items);
                for lender in self.lenders.of_lent(self.program, items) {
                    live.add(lender);
                }
            }
        }
        for part in expr.later_operands() {
            self.mark_free(part, live);
        }
        for counter in expr.binders() {
            live.remove(counter);
        }
        for part in expr.later_operands_mut() {
            self.visit(part, Storage::Owned, &mut live.clone());
        }
    }

    /// Binds a pattern variable by reference, unless copying it is free.
    fn lend(&mut self, local: LocalId, whole: &Expr) {
        if !self.program.is_copy(&self.program.locals[local].ty) {
            self.program.set_storage(local, Storage::Borrowed);
            self.lenders.note_part(self.program, local, whole);
        }
    }
}
