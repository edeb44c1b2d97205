//! Code that uses a given value, so that a wrong one shows in the output.

use super::scope::{Entry, Kind};
use super::{Feature, Generator};
use crate::language::data::APPLIED;
use crate::language::{Effect, Expr, Form, Life, Signature, Statement, Type};
use crate::library::{Class, call};

impl Generator {
    /// Shows a value, or names it and then mostly uses it.
    pub fn consume(&mut self, value: Expr) -> Vec<Statement> {
        if value.ty == Type::Unit {
            return vec![value.discarded()];
        }
        if let Some(report) = self.observe(value.clone()).filter(|_| self.chance(60)) {
            return vec![report.discarded()];
        }
        let mut statements = vec![self.bind_val(value)];
        if self.chance(75) {
            let entry = self.context.scope.last().unwrap().clone();
            statements.extend(self.touch(&entry, 1).map(Expr::discarded));
        }
        statements
    }

    /// Prints a value, if that can be done here.
    pub fn observe(&self, value: Expr) -> Option<Expr> {
        let template = if self.context.effect.includes(Effect::CONSOLE) {
            "println(#1)"
        } else {
            self.has(Feature::Externs).then_some("note(#1)")?
        };
        let value = match &value.ty {
            Type::Data(APPLIED, items) => {
                let list = Type::Data("list", items.clone());
                call("contents(#1)", vec![value], &list)
            }
            Type::Data("ref", content) if self.context.effect.includes(Effect::STATE) => {
                let content = content[0].clone();
                call("(!(#1))", vec![value], &content)
            }
            _ => value,
        };
        let text = match &value.ty {
            Type::Str => value,
            ty if self.fits(Class::Shown, ty) => call("show(#1)", vec![value], &Type::Str),
            _ => return None,
        };
        Some(call(template, vec![text], &Type::Unit))
    }

    /// Code of type `()` that calls, assigns or shows a local.
    pub fn touch(&mut self, entry: &Entry, depth: usize) -> Option<Expr> {
        self.context.usable(entry.local)?;
        if entry.ty.has_function() {
            let call = self.call_within(entry, None, depth)?;
            let unit = Form::Unit.at(&Type::Unit);
            return Some(match self.observe(call.clone()) {
                _ if call.ty == Type::Unit => call,
                Some(report) => report,
                None => unit.after(call.discarded()),
            });
        }
        if let Type::Data("ref", content) = &entry.ty
            && self.context.effect.includes(Effect::STATE)
            && self.chance(60)
        {
            let operands = vec![entry.read(), self.expr(&content[0], depth)];
            return Some(call("set(#1, #2)", operands, &Type::Unit));
        }
        if let Type::Data(APPLIED, items) = &entry.ty
            && self.chance(60)
        {
            let result = self.leaf_type();
            let slots = vec![items[0].clone().into()];
            let change = Signature::new(slots, Effect::TOTAL, result.clone(), Life::Lent);
            let change = self.nested(|this| {
                this.enter_polymorphic_code();
                this.lent_function(&change.into(), depth)
            });
            let operands = vec![entry.read(), change];
            let mapped = call("fmap(#1, #2)", operands, &Type::data(APPLIED, [result]));
            let unit = Form::Unit.at(&Type::Unit);
            return Some(
                self.observe(mapped.clone())
                    .unwrap_or(unit.after(mapped.discarded())),
            );
        }
        match &entry.kind {
            Kind::Var if self.chance(70) => Some(self.assign(entry, depth)),
            Kind::Weak(instance) => self.observe(Form::Instance(entry.local).at(instance)),
            Kind::General => {
                let instance = self.instance_of(&entry.ty);
                self.observe(Form::Instance(entry.local).at(&instance))
            }
            _ => self.observe(entry.read()),
        }
    }

    pub fn touch_any(&mut self, depth: usize) -> Option<Expr> {
        let var = self.pick_var(|_| true).filter(|_| self.chance(40));
        let entry = var.or_else(|| self.pick_entry(|_| true))?;
        self.touch(&entry, depth)
    }

    pub fn assignment(&mut self, depth: usize) -> Option<Expr> {
        let var = self.pick_var(|_| true)?;
        Some(self.assign(&var, depth))
    }

    fn assign(&mut self, var: &Entry, depth: usize) -> Expr {
        let grown = |this: &mut Self, template| {
            call(
                template,
                vec![var.read(), this.expr(&var.ty, depth)],
                &var.ty,
            )
        };
        let value = match &var.ty {
            Type::Int if self.chance(50) => grown(self, "(#1 + #2)"),
            Type::Str | Type::Data("list", _) if self.chance(40) => grown(self, "(#1 ++ #2)"),
            _ if depth > 0 && self.chance(60) => self.expr(&var.ty, depth),
            // The variable itself would be no change.
            _ => self.nested(|this| {
                this.context.forbid(|entry| entry.local == var.local);
                this.atom(&var.ty)
            }),
        };
        Form::Assign(var.local, value.into()).at(&Type::Unit)
    }
}
