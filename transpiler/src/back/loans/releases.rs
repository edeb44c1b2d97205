//! Drops each value that borrows and has a destructor, such as a guard, right after its last use.
//! One that is never used is there for its destructor, and lasts to the end of its block.

use rustc_hash::FxHashSet;

use crate::back::ir::{
    Arm, Bindings, Expr, FunctionId, Label, LocalId, Op, Program, Purity, Purpose, Type,
};
use crate::base::parameter::Mode;

pub fn release_after_last_use(program: &mut Program, id: FunctionId) {
    if program.functions[id].is_extern() {
        return;
    }
    let parameters = program.functions[id].parameters.clone();
    program.rewrite(id, |program, body| {
        // From the inside out, so that the release of a later value counts as a use of its sources.
        body.walk_mut(&mut |expr| release_binders(program, expr));
        release_all(program, &parameters, body);
    });
}

fn release_binders(program: &mut Program, expr: &mut Expr) {
    match &mut expr.op {
        Op::Let {
            local: Some(local),
            body,
            ..
        } => release_all(program, &[*local], body),
        // The item of a list or a vector is only lent.
        Op::Each { item, items, body } if program.primitive_of(items).is_some() => {
            release_all(program, &[*item], body)
        }
        Op::Lambda(lambda) => release_all(program, &lambda.parameters, &mut lambda.body),
        Op::Switch { subject, arms } if subject.base().local().is_none() => {
            release_slots(program, &subject.ty, arms)
        }
        _ => {}
    }
}

fn release_slots(program: &mut Program, subject: &Type, arms: &mut [Arm]) {
    if !program.can_move_out_of(subject) {
        return;
    }
    for arm in arms {
        let mut used = arm.slots.clone();
        used.retain(|&slot| arm.body.mentions(slot));
        release_all(program, &used, &mut arm.body);
    }
}

fn release_all(program: &mut Program, locals: &[LocalId], scope: &mut Expr) {
    for &local in locals.iter().rev() {
        let declared = &program.locals[local];
        if declared.declared.mode() != Mode::Value || !program.has_destructor(&declared.ty) {
            continue;
        }
        let mut release = Release {
            local,
            users: users_of(program, local, scope),
            exits: labels_around(scope),
            is_used: scope.mentions(local),
            program,
        };
        if release.is_used {
            release.within(scope);
            release.before_assignments(scope);
        } else {
            release.after_results(scope);
        }
    }
}

/// The local, and those that may borrow from it.
fn users_of(program: &Program, local: LocalId, scope: &Expr) -> FxHashSet<LocalId> {
    let mut users = FxHashSet::from_iter([local]);
    loop {
        let known = users.len();
        scope.walk(&mut |expr| {
            let is_match = matches!(expr.op, Op::Switch { .. } | Op::Each { .. });
            let may_borrow = |each: &LocalId| {
                let ty = &program.locals[*each].ty;
                program.borrows(ty) || ty.has_reference() || (is_match && !program.is_copy(ty))
            };
            let mut given = expr.binders();
            given.extend(program.changed_by(expr));
            given.retain(may_borrow);
            if !given.is_empty() && expr.strict_operands().any(|source| uses(&users, source)) {
                users.extend(given);
            }
        });
        if users.len() == known {
            return users;
        }
    }
}

/// Those outside the scope to which it jumps.
fn labels_around(scope: &Expr) -> Vec<Label> {
    let (mut targets, mut inside) = (Vec::new(), Vec::new());
    scope.walk(&mut |expr| match expr.op {
        Op::Break { label, .. } => targets.push(label),
        Op::Labelled { label, .. } => inside.push(label),
        _ => {}
    });
    targets.retain(|label| !inside.contains(label));
    targets
}

fn uses(users: &FxHashSet<LocalId>, expr: &Expr) -> bool {
    expr.any(&mut |part| part.mention().is_some_and(|local| users.contains(&local)))
}

struct Release<'a> {
    program: &'a mut Program,
    local: LocalId,
    users: FxHashSet<LocalId>,
    /// The labels after which it is no longer used.
    exits: Vec<Label>,
    is_used: bool,
}

impl Release<'_> {
    /// It is there when `expr` starts, and nothing uses it afterwards.
    fn within(&mut self, expr: &mut Expr) {
        if !uses(&self.users, expr) {
            return self.before(expr);
        }
        if self.is_given_away(expr) || self.give_to_match(expr) {
            return;
        }
        if let Op::Labelled { label, .. } = expr.op {
            self.exits.push(label);
        }
        if expr.tails().any(|tail| uses(&self.users, tail)) {
            expr.strict_operands_mut()
                .for_each(|first| self.at_exits(first));
            return expr.tails_mut().for_each(|tail| self.within(tail));
        }
        let using: Vec<_> = expr
            .operands()
            .enumerate()
            .filter(|(_, each)| uses(&self.users, each))
            .map(|(at, each)| (at, self.can_enter(expr, at, each)))
            .collect();
        let strict = expr.strict_operands().count();
        match using.last() {
            Some(&(last, _))
                if expr.mention().is_none_or(|own| !self.users.contains(&own))
                    && last < strict
                    && using.iter().all(|(_, can_enter)| *can_enter) =>
            {
                let mut operands = expr
                    .strict_operands_mut()
                    .take(last + 1)
                    .collect::<Vec<_>>();
                let last = operands.pop().expect("it uses the local");
                operands
                    .into_iter()
                    .for_each(|earlier| self.at_exits(earlier));
                self.within(last);
            }
            _ if expr.has_tails() => {
                expr.strict_operands_mut()
                    .for_each(|first| self.at_exits(first));
                expr.tails_mut().for_each(|tail| self.before(tail));
            }
            _ => self.after(expr),
        }
    }

    /// Whether the operand at this position is done with the local once it has its value.
    fn can_enter(&self, parent: &Expr, at: usize, operand: &Expr) -> bool {
        let program = &*self.program;
        if operand.is_lambda() || program.borrows(&operand.ty) {
            return false;
        }
        if program
            .primitive_of(operand)
            .is_some_and(|each| matches!(each.purpose, Some(Purpose::Chain(_))))
        {
            // A chain must stay whole, as it may have no end.
            let mut parts = operand.operands().enumerate();
            return parts
                .all(|(at, part)| !uses(&self.users, part) || self.can_enter(operand, at, part));
        }
        let takes_values = matches!(
            parent.op,
            Op::Call { .. }
                | Op::Apply { .. }
                | Op::Primitive { .. }
                | Op::Construct { .. }
                | Op::Concat { .. }
                | Op::Range { .. }
        );
        let is_copied = takes_values
            && program.modes(parent).get(at) == Some(&Mode::Value)
            && !program.lacks_clone(&operand.ty);
        is_copied || operand.viewed().base().local().is_none()
    }

    /// Whether its last use is by value, on every path.
    fn is_given_away(&self, expr: &Expr) -> bool {
        if expr.local() == Some(self.local) {
            return true;
        }
        let mut using = self
            .program
            .with_modes(expr)
            .enumerate()
            .filter(|(_, (each, _))| uses(&self.users, each));
        let Some((at, (operand, mode))) = using.next() else {
            return false;
        };
        let is_only_use = match expr.op {
            // What it is moved into borrows the same, and is released in its turn.
            Op::Let { ref body, .. } if at == 0 => !body.mentions(self.local),
            Op::Each { ref body, .. } if at == 0 => !body.mentions(self.local),
            _ => using.next().is_none(),
        };
        let is_read =
            matches!(expr.op, Op::Field { .. } | Op::Switch { .. }) && operand.local().is_some();
        let is_taken = mode == Mode::Value || operand.local().is_none();
        is_only_use
            && at < expr.strict_operands().count()
            && is_taken
            && !is_read
            && !operand.has_tails()
            && self.is_given_away(operand)
    }

    /// A match at its last use takes it apart, and the parts are released in their turn.
    fn give_to_match(&mut self, expr: &mut Expr) -> bool {
        let Op::Switch { subject, arms } = &mut expr.op else {
            return false;
        };
        if subject.local() != Some(self.local)
            || arms.iter().any(|arm| arm.body.mentions(self.local))
            || !self.program.can_move_out_of(&subject.ty)
        {
            return false;
        }
        let (ty, span) = (subject.ty.clone(), subject.span);
        **subject = self.program.template(
            "core::convert::identity(#1)",
            vec![(subject.take(), Mode::Value)],
            ty,
            span,
        );
        release_slots(self.program, &subject.ty, arms);
        true
    }

    /// For code that runs while it is still needed, and may jump to where it is not.
    fn at_exits(&mut self, expr: &mut Expr) {
        self.at_jumps(expr, true);
    }

    fn at_jumps(&mut self, expr: &mut Expr, throws_leave: bool) {
        let is_exit = match expr.op {
            Op::Break { label, .. } => self.exits.contains(&label),
            Op::Throw { .. } => throws_leave,
            _ => self.is_used && throws_leave && self.always_leaves(expr),
        };
        if is_exit && self.is_used {
            self.within(expr);
        } else if is_exit {
            self.after(expr);
        } else {
            let catches = matches!(expr.op, Op::Attempt { .. } | Op::Lambda(_));
            expr.operands_mut()
                .for_each(|operand| self.at_jumps(operand, throws_leave && !catches));
        }
    }

    fn always_leaves(&self, expr: &Expr) -> bool {
        let mut stays = |part: &Expr| match part.op {
            Op::Break { label, .. } => !self.exits.contains(&label),
            _ => false,
        };
        expr.diverges() && !expr.any(&mut stays)
    }

    /// The old value goes before the new one is made, which may take the same lock.
    fn before_assignments(&mut self, expr: &mut Expr) {
        match &expr.op {
            Op::Lambda(_) | Op::Attempt { .. } => {}
            Op::Assign { var, value } if *var == self.local => {
                if !uses(&self.users, value)
                    && !value.any(&mut |part| matches!(part.op, Op::Break { .. }))
                {
                    self.before(expr);
                }
            }
            _ => expr
                .operands_mut()
                .for_each(|operand| self.before_assignments(operand)),
        }
    }

    fn before(&mut self, expr: &mut Expr) {
        let release = self.release(expr);
        expr.replace(|expr| Expr::bind(None, release, expr));
    }

    fn after_results(&mut self, expr: &mut Expr) {
        match &mut expr.op {
            Op::Let { body, .. } => self.after_results(body),
            _ => self.after(expr),
        }
    }

    fn after(&mut self, expr: &mut Expr) {
        if let Op::Break { .. } | Op::Throw { .. } = expr.op {
            return expr.operands_mut().for_each(|value| self.after(value));
        }
        expr.operands_mut()
            .for_each(|operand| self.at_exits(operand));
        if expr.diverges() {
            return;
        }
        let mut bindings: Bindings = Vec::new();
        if expr.ty.is_unit() {
            bindings.push((None, std::mem::replace(expr, Expr::unit(expr.span))));
        } else {
            self.program.name_value("value", expr, &mut bindings);
        }
        bindings.push((None, self.release(expr)));
        expr.replace(|value| Expr::bind_all(bindings, value));
    }

    fn release(&mut self, near: &Expr) -> Expr {
        let span = self.program.locals[self.local].span;
        let span = if span.file == near.span.file {
            span
        } else {
            near.span
        };
        let value = self.program.read(self.local, span);
        let call = self.program.template(
            "loans::release(#1)",
            vec![(value, Mode::Value)],
            Type::UNIT,
            span,
        );
        if let Op::Primitive { primitive, .. } = call.op {
            let primitive = &mut self.program.primitives[primitive];
            (primitive.purity, primitive.purpose) = (Purity::Impure, Some(Purpose::Release));
        }
        call
    }
}
