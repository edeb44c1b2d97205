//! Only what is owned is moved, and nothing is used after its move.
//!
//! The pass that places moves walks backwards with what is live. This walks forwards with what is
//! gone, so the two do not share their mistakes.

use rustc_hash::FxHashMap;

use super::{Verdict, require};
use crate::back::ir::{
    Captures, Expr, FunctionId, Label, LocalId, Op, Place, Places, Program, Storage, Use,
};

/// What has been moved on some path to a point. `None` where no path leads.
type Gone = Option<Places>;

pub fn check(program: &Program, id: FunctionId) -> Verdict {
    let mut moves = Moves {
        program,
        exits: FxHashMap::default(),
        owners: FxHashMap::default(),
    };
    moves.expr(&program.functions[id].body, &mut Some(Places::default()))
}

struct Moves<'a> {
    program: &'a Program,
    /// What is gone at the jumps to each label.
    exits: FxHashMap<Label, Gone>,
    /// What each borrowed pattern variable points into.
    owners: FxHashMap<LocalId, Place>,
}

fn join(into: &mut Gone, other: Gone) {
    match (into.as_mut(), other) {
        (Some(into), Some(other)) => into.merge(other),
        (None, other) => *into = other,
        (_, None) => {}
    }
}

impl Moves<'_> {
    fn expr(&mut self, expr: &Expr, gone: &mut Gone) -> Verdict {
        if let Some(place) = Place::of(expr) {
            let is_moved = expr.any(&mut |part| {
                matches!(
                    part.op,
                    Op::Local {
                        usage: Use::Move,
                        ..
                    }
                )
            });
            return if is_moved {
                self.give_away(place, expr, gone)
            } else {
                self.read(place, expr, gone)
            };
        }
        if let (Op::Store { value, place }, Some(field)) =
            (&expr.op, Place::replaced_by(self.program, expr))
        {
            self.expr(value, gone)?;
            if let Some(gone) = gone {
                gone.remove_fields(field);
            }
            return self.expr(place, gone);
        }
        self.strict_operands(expr, gone)?;
        match &expr.op {
            Op::Lambda(lambda) => {
                self.repeated(expr, &mut gone.clone())?;
                if let Captures::Owned(captures) = &lambda.captures {
                    for &(local, _) in captures.iter().filter(|(_, usage)| *usage == Use::Move) {
                        self.give_away(Place::whole(local), expr, gone)?;
                    }
                }
            }
            Op::While { .. } | Op::Range { .. } | Op::Each { .. } | Op::Attempt { .. } => {
                self.note_references(expr);
                self.repeated(expr, gone)?;
                if expr.diverges() {
                    *gone = None;
                }
            }
            Op::If { .. } | Op::Switch { .. } => self.branches(expr, gone)?,
            Op::Labelled { label, body } => {
                self.expr(body, gone)?;
                join(gone, self.exits.remove(label).flatten());
            }
            Op::Break { label, .. } => join(self.exits.entry(*label).or_default(), gone.take()),
            Op::Again { .. } | Op::Throw { .. } | Op::Unreachable => *gone = None,
            Op::Assign { var, .. } if self.program.storage(*var) == Storage::Mutable => {
                if let Some(gone) = gone {
                    gone.remove(*var);
                }
            }
            Op::Assign { var, .. } => self.read(Place::whole(*var), expr, gone)?,
            _ => {
                self.note_references(expr);
                expr.later_operands()
                    .try_for_each(|later| self.expr(later, gone))?;
            }
        }
        Ok(())
    }

    fn strict_operands(&mut self, expr: &Expr, gone: &mut Gone) -> Verdict {
        expr.strict_operands()
            .try_for_each(|operand| self.expr(operand, gone))?;
        // What is lent must still be there when the last operand is done.
        for (operand, demand) in expr.strict_operands().zip(self.program.demands(expr)) {
            if let Some(place) = Place::of(operand.lent(demand))
                && demand != Storage::Owned
            {
                self.read(place, operand, gone)?;
            }
        }
        Ok(())
    }

    fn branches(&mut self, expr: &Expr, gone: &mut Gone) -> Verdict {
        self.note_references(expr);
        let before = gone.take();
        for branch in expr.tails() {
            let mut after = before.clone();
            self.expr(branch, &mut after)?;
            join(gone, after);
        }
        Ok(())
    }

    /// The next round must find all that this one found.
    fn repeated(&mut self, expr: &Expr, gone: &mut Gone) -> Verdict {
        let own = expr.binders();
        let mut after = gone.clone();
        for part in expr.later_operands() {
            self.expr(part, &mut after)?;
        }
        let (Some(before), Some(after)) = (gone, after) else {
            return Ok(());
        };
        for local in expr.later_operands().flat_map(Expr::free_locals) {
            let place = Place::whole(local);
            let is_lost = !own.contains(&local) && after.overlaps(place) && !before.overlaps(place);
            require(
                !is_lost,
                "code that repeats moves a local from outside",
                expr,
            )?;
        }
        Ok(())
    }

    fn note_references(&mut self, expr: &Expr) {
        let whole = match &expr.op {
            Op::Each { items, .. } => Some(items.viewed()).filter(|items| !items.ty.is_iterator()),
            _ => expr.subject(),
        };
        let Some(subject) = whole.and_then(Place::of) else {
            return;
        };
        let owner = self.owners.get(&subject.root).copied().unwrap_or(subject);
        for part in expr.binders() {
            if self.program.storage(part).is_reference() {
                self.owners.insert(part, owner);
            }
        }
    }

    fn read(&self, place: Place, at: &Expr, gone: &Gone) -> Verdict {
        let Some(gone) = gone else {
            return Ok(());
        };
        require(!gone.overlaps(place), "a value is used after its move", at)?;
        let dangles = self
            .owners
            .get(&place.root)
            .is_some_and(|&owner| gone.overlaps(owner));
        require(
            !dangles,
            "a reference is used after the move of its owner",
            at,
        )
    }

    fn give_away(&self, place: Place, at: &Expr, gone: &mut Gone) -> Verdict {
        self.read(place, at, gone)?;
        let is_owned = matches!(
            self.program.storage(place.root),
            Storage::Owned
                | Storage::Mutable
                | Storage::Cell
                | Storage::SharedCell
                | Storage::LoopClosure
        );
        require(is_owned, "what is moved is not owned", at)?;
        if let Some(gone) = gone {
            gone.add(place);
        }
        Ok(())
    }
}
