//! Moves each value at its last use, and decides whether a match takes its subject apart or looks
//! into it.
//!
//! It walks backwards, with the set of what is live. A reference into a local keeps that local
//! live, which is all that rustc's borrow checker needs to agree.

use rustc_hash::FxHashMap;

use super::liveness::{Live, Path};
use super::reuse;
use crate::back::ir::{
    Arm, Expr, Foreign, Head, Label, Layout, LocalId, Op, Program, Storage, Test, Type, Unpacking,
    Use,
};
use crate::base::source::Span;

/// A value that has to be cloned.
pub struct Copied {
    pub ty: Type,
    pub span: Span,
}

pub fn place_moves(program: &mut Program, body: &mut Expr) -> Vec<Copied> {
    let mut moves = Moves {
        program,
        copies: Vec::new(),
        owners: FxHashMap::default(),
        exits: FxHashMap::default(),
        after_repeat: Live::default(),
    };
    moves.visit(body, Storage::Owned, &mut Live::default());
    moves.copies
}

struct Moves<'a> {
    program: &'a mut Program,
    copies: Vec<Copied>,
    /// What each borrowed pattern variable points into.
    owners: FxHashMap<LocalId, Path>,
    /// What is live after each labelled block.
    exits: FxHashMap<Label, Live>,
    after_repeat: Live,
}

impl Moves<'_> {
    /// Takes `live` from after `expr` to before it.
    fn visit(&mut self, expr: &mut Expr, demand: Storage, live: &mut Live) {
        let expr = expr.lent_mut(demand);
        if let Some(path) = Path::of(expr) {
            return self.place(expr, path, demand, live);
        }
        match expr.op {
            Op::Let(local) => {
                self.visit(&mut expr.operands[1], Storage::Owned, live);
                local.into_iter().for_each(|local| _ = live.remove(local));
                return self.visit(&mut expr.operands[0], Storage::Owned, live);
            }
            Op::If => {
                self.branches(&mut expr.operands[1..], live);
                return self.visit(&mut expr.operands[0], Storage::Owned, live);
            }
            Op::Switch(_) => return self.switch(expr, live),
            Op::Unpack(..) => return self.unpack(expr, live),
            Op::Lambda(_) => return self.lambda(expr, demand, live),
            Op::While | Op::Range(..) | Op::Each(_) => return self.repeated(expr, live),
            Op::Labelled(label) => _ = self.exits.insert(label, live.clone()),
            Op::Break(label) => *live = self.exits[&label].clone(),
            Op::Repeat => self.after_repeat = live.clone(),
            Op::Again(_) => *live = self.after_repeat.clone(),
            Op::Assign(var) if self.program.locals[var].storage == Storage::Mutable => {
                _ = live.remove(var)
            }
            Op::Assign(var) => live.add(Path::whole(var)),
            Op::Field(_) if !self.program.can_move_out_of(&expr.operands[0].ty) => {
                self.copy(&expr.ty, expr.span)
            }
            _ => {}
        }
        self.operands(expr, expr.operands.len(), live);
    }

    /// What a call borrows stays live until it returns, so no other argument may move it.
    fn operands(&mut self, expr: &mut Expr, count: usize, live: &mut Live) {
        let demands: Vec<_> = (0..count).map(|index| self.demand(expr, index)).collect();
        for (operand, &demand) in expr
            .operands
            .iter()
            .zip(&demands)
            .filter(|&(_, &demand)| demand != Storage::Owned)
        {
            match Path::of(operand.lent(demand)) {
                Some(path) => self.mark(path, live),
                None if operand.is_lambda() => self.mark_free(operand, live),
                None => {}
            }
        }
        expr.operands
            .iter_mut()
            .zip(demands)
            .rev()
            .for_each(|(operand, demand)| self.visit(operand, demand, live));
    }

    /// A parameter that a round leaves unchanged is neither moved nor cloned.
    fn demand(&self, expr: &Expr, index: usize) -> Storage {
        match (&expr.op, self.program.demand(expr, index)) {
            (Op::Again(id), Storage::Owned)
                if expr.operands[index].local()
                    == Some(self.program.functions[*id].parameters[index]) =>
            {
                Storage::Borrowed
            }
            (_, demand) => demand,
        }
    }

    fn place(&mut self, place: &mut Expr, path: Path, demand: Storage, live: &mut Live) {
        if self.program.locals[path.root].storage == Storage::View && demand != Storage::View {
            place
                .ty
                .arguments()
                .iter()
                .for_each(|item| self.copy(item, place.span));
        } else if demand == Storage::Owned && self.can_move(place, path, live) {
            place.walk_mut(&mut |part| {
                part.op = part
                    .local()
                    .map_or(part.op.clone(), |root| Op::Local(root, Use::Move))
            });
        } else if demand == Storage::Owned {
            self.copy(&place.ty, place.span);
        }
        self.mark(path, live);
    }

    fn can_move(&self, place: &Expr, path: Path, live: &Live) -> bool {
        matches!(
            self.program.locals[path.root].storage,
            Storage::Owned | Storage::Mutable
        ) && !live.contains(path)
            && !place.any(&mut |part| {
                part.operands
                    .first()
                    .is_some_and(|outer| !self.program.can_move_out_of(&outer.ty))
            })
    }

    fn copy(&mut self, ty: &Type, span: Span) {
        if !self.program.is_plain(ty) && ty.head != Head::Foreign(Foreign::String) {
            self.copies.push(Copied {
                ty: ty.clone(),
                span,
            });
        }
    }

    fn mark(&self, path: Path, live: &mut Live) {
        live.add(path);
        self.owners
            .get(&path.root)
            .into_iter()
            .for_each(|&owner| live.add(owner));
    }

    fn mark_free(&self, expr: &Expr, live: &mut Live) {
        expr.free_locals()
            .into_iter()
            .for_each(|local| self.mark(Path::whole(local), live));
    }

    fn branches(&mut self, branches: &mut [Expr], live: &mut Live) {
        let after = std::mem::take(live);
        for branch in branches {
            let mut before = after.clone();
            self.visit(branch, Storage::Owned, &mut before);
            live.merge(before);
        }
    }

    /// Nothing from outside moves in a closure, which may run again.
    fn lambda(&mut self, expr: &mut Expr, demand: Storage, live: &mut Live) {
        let free = expr.free_locals();
        let mut inside = Live::default();
        self.mark_free(expr, &mut inside);
        self.visit(&mut expr.operands[0], Storage::Owned, &mut inside);
        let Op::Lambda(lambda) = &mut expr.op else {
            unreachable!("the caller has checked")
        };
        for id in free.into_iter().rev() {
            let (ty, storage) = (
                self.program.locals[id].ty.clone(),
                self.program.locals[id].storage,
            );
            if !demand.is_closure() {
                let is_last = !storage.is_reference() && !live.contains(Path::whole(id));
                if !is_last && storage != Storage::SharedCell {
                    self.copy(&ty, expr.span);
                }
                lambda
                    .captures
                    .insert(0, (id, if is_last { Use::Move } else { Use::Keep }));
            }
            self.mark(Path::whole(id), live);
        }
    }

    /// What a loop uses from outside is live all through it, unless the body assigns it anew.
    fn repeated(&mut self, expr: &mut Expr, live: &mut Live) {
        let strict = expr.strict_operands();
        if let Op::Each(item) = expr.op {
            self.lend(item, None);
            Path::of(expr.operands[0].lent(Storage::View))
                .into_iter()
                .for_each(|items| self.mark(items, live));
        }
        expr.operands[strict..]
            .iter()
            .for_each(|part| self.mark_free(part, live));
        expr.binders()
            .into_iter()
            .for_each(|index| _ = live.remove(index));
        expr.operands[strict..]
            .iter_mut()
            .for_each(|part| self.visit(part, Storage::Owned, &mut live.clone()));
        self.operands(expr, strict, live);
    }

    /// Binds a pattern variable by reference, unless copying it is free.
    fn lend(&mut self, local: LocalId, subject: Option<Path>) {
        if !self.program.is_copy(&self.program.locals[local].ty) {
            self.program.locals[local].storage = Storage::Borrowed;
            self.owners.extend(
                subject.map(|path| (local, self.owners.get(&path.root).copied().unwrap_or(path))),
            );
        }
    }

    fn switch(&mut self, expr: &mut Expr, live: &mut Live) {
        let binders = expr.binders();
        let (Op::Switch(arms), [subject, bodies @ ..]) = (&expr.op, &mut expr.operands[..]) else {
            unreachable!("the caller has checked")
        };
        let path = Path::of(subject);
        let is_owned = self.program.can_move_out_of(&subject.ty)
            && path.is_none_or(|path| {
                self.can_move(subject, path, live)
                    && !bodies.iter().any(|body| self.is_live_at_exit(body, path))
            });
        for (arm, body) in arms.iter().zip(bodies.iter_mut()) {
            if arm
                .fields
                .iter()
                .all(|&field| self.program.is_copy(&self.program.locals[field].ty))
            {
                continue;
            }
            if is_owned
                && path.is_none_or(|path| {
                    !self.touches(body, path) || self.rebuild(subject, arm, body)
                })
            {
                reuse::claim_node(self.program, body, &arm.fields);
            } else {
                arm.fields.iter().for_each(|&field| self.lend(field, path));
            }
        }
        self.branches(bodies, live);
        binders.into_iter().for_each(|field| _ = live.remove(field));
        self.operands(expr, 1, live);
    }

    fn is_live_at_exit(&self, body: &Expr, path: Path) -> bool {
        !self.exits.is_empty() && body.any(&mut |part| matches!(part.op, Op::Break(label) if self.exits.get(&label).is_some_and(|live| live.contains(path))))
    }

    /// Whether `expr` uses `path`, or a reference into it.
    fn touches(&self, expr: &Expr, path: Path) -> bool {
        match Path::of(expr) {
            Some(used) => {
                used.overlaps(path)
                    || self
                        .owners
                        .get(&used.root)
                        .is_some_and(|owner| owner.overlaps(path))
            }
            None => {
                expr.mention() == Some(path.root)
                    || expr
                        .operands
                        .iter()
                        .any(|operand| self.touches(operand, path))
            }
        }
    }

    /// Putting a matched value back together is free, so an arm that gives it away on some paths
    /// can still own its fields.
    fn rebuild(&mut self, subject: &Expr, arm: &Arm, body: &mut Expr) -> bool {
        let (Some(whole), Test::Constructor(constructor)) = (subject.local(), &arm.test) else {
            return false;
        };
        let is_lent = body.any(&mut |part| {
            let is_reference = part
                .local()
                .and_then(|local| self.owners.get(&local))
                .is_some_and(|owner| owner.root == whole);
            let is_read = |index: usize| {
                part.operands[index].local() == Some(whole)
                    && (matches!(part.op, Op::Field(_))
                        || self.program.demand(part, index) != Storage::Owned)
            };
            is_reference || (0..part.operands.len()).any(is_read)
        });
        let is_foreign = self
            .program
            .data_of(&subject.ty)
            .is_some_and(|data| data.is_foreign());
        let is_wide = self.program.layout(&subject.ty, *constructor) == Layout::Inline
            && arm.fields.len() > 2;
        if is_lent || is_foreign || is_wide || self.program.locals[whole].storage != Storage::Owned
        {
            return false;
        }
        let fields = self.program.read_all(&arm.fields, subject.span);
        body.substitute(
            whole,
            &Expr::new(
                Op::Construct(*constructor),
                fields,
                subject.ty.clone(),
                subject.span,
            ),
        );
        true
    }

    fn unpack(&mut self, expr: &mut Expr, live: &mut Live) {
        let Op::Unpack(fields, how) = expr.op.clone() else {
            unreachable!("the caller has checked")
        };
        let node = Path::of(&expr.operands[0]);
        for &field in &fields {
            match how {
                Unpacking::Peek => self.lend(field, node),
                Unpacking::Take | Unpacking::Reuse(_) => {
                    self.copy(&self.program.locals[field].ty.clone(), expr.span)
                }
            }
        }
        self.visit(&mut expr.operands[1], Storage::Owned, live);
        let used = fields
            .into_iter()
            .filter(|&field| live.remove(field))
            .count();
        if used == 0 && how == Unpacking::Peek {
            *expr = expr.operands.remove(1);
        } else {
            self.operands(expr, 1, live);
        }
    }
}
