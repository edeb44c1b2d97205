//! The arguments of a call, and the locals that must be declared for them.

use super::scope::Kind;
use super::{Feature, Generator};
use crate::language::{
    Argument, Binder, Call, Callee, Expr, Form, Life, Mode, Name, Role, Signature, Slot, Statement,
    Type, rules,
};
use crate::library::Primitive;

impl Generator {
    pub fn with_arguments(
        &mut self,
        callee: Callee,
        signature: &Signature,
        mut first: Option<Expr>,
        depth: usize,
    ) -> Option<Expr> {
        // Declarations come first, so that none changes what a name in an argument means.
        let mut statements = Vec::new();
        let mut settled: Vec<Option<Expr>> = Vec::new();
        for slot in &signature.slots {
            let found = match slot.role {
                Role::Positional => first.take(),
                Role::Implicit(name) => self.implicit(name, slot, &mut statements),
                Role::Group(name) => self.group(name, &slot.ty, &mut statements),
            };
            settled.push(match (found, slot.mode) {
                (None, Mode::Mutable) => Some(self.lender(slot, &settled, &mut statements)?),
                (found, _) => found,
            });
        }
        let is_field = |row: &Primitive| row.feature == Some(Feature::HigherKinds);
        if matches!(callee, Callee::Primitive(row) if is_field(row))
            || signature.types().any(Type::is_quantified)
        {
            self.enter_polymorphic_code();
        }
        for _ in 0..3 {
            let call = Call {
                callee: callee.clone(),
                arguments: self.nested(|this| this.arguments(&signature.slots, &settled, depth)),
            };
            if rules::lends_rightly(&call) {
                return Some(self.finish_block(statements, Form::Call(call).at(&signature.result)));
            }
        }
        None
    }

    pub fn enter_polymorphic_code(&mut self) {
        if !self.has(Feature::LendingToForall) {
            self.context.forbid(|entry| entry.life == Life::Lent);
        }
    }

    fn arguments(
        &mut self,
        slots: &[Slot],
        settled: &[Option<Expr>],
        depth: usize,
    ) -> Vec<Argument> {
        let mut arguments = Vec::new();
        for (slot, settled) in slots.iter().zip(settled) {
            let value = match settled {
                Some(value) => value.clone(),
                None => self.argument(slot, &arguments, depth),
            };
            if slot.mode == Mode::Mutable {
                self.context.focus = rules::root(&value);
            }
            arguments.push(Argument {
                mode: slot.mode,
                role: slot.role,
                value,
            });
        }
        arguments
    }

    fn argument(&mut self, slot: &Slot, earlier: &[Argument], depth: usize) -> Expr {
        let is_passed = |each: &Argument| rules::root(&each.value) == self.context.focus;
        let share = if earlier.iter().any(is_passed) { 60 } else { 0 };
        if slot.ty.is_first_order()
            && self.chance(share)
            && let Some(disturbance) = self.disturbance(&slot.ty, 0)
        {
            return disturbance;
        }
        self.operand(&slot.ty, depth)
    }

    /// A `var` for a `&mut` parameter that the call does not lend yet.
    fn lender(
        &mut self,
        slot: &Slot,
        settled: &[Option<Expr>],
        statements: &mut Vec<Statement>,
    ) -> Option<Expr> {
        let taken: Vec<_> = settled.iter().flatten().filter_map(rules::root).collect();
        if let Some(var) = self.pick_var(|each| each.ty == slot.ty && !taken.contains(&each.local))
        {
            return Some(var.read());
        }
        if !self.has(Feature::Vars) {
            return None;
        }
        let value = self.atom(&slot.ty);
        let local = self.fresh_local();
        statements.push(self.bind_var(local, value));
        Some(Form::Local(local).at(&slot.ty))
    }

    /// Gives nothing where the call has to name its argument.
    fn implicit(
        &mut self,
        name: Name,
        slot: &Slot,
        statements: &mut Vec<Statement>,
    ) -> Option<Expr> {
        if self.chance(20) {
            return None;
        }
        if self.context.nearest(name).is_none() {
            let value = self.atom(&slot.ty);
            let local = self.named(name);
            statements.push(match self.sometimes(Feature::Vars, 80) {
                true => self.bind_var(local, value),
                false => self.bind(Binder::Val, local, value, Kind::Defined),
            });
        }
        let entry = self.context.usable(self.context.nearest(name)?.local)?;
        let fits = slot.mode != Mode::Mutable || entry.kind == Kind::Var;
        fits.then(|| Form::Resolved(entry.read().into()).at(&slot.ty))
    }
}
