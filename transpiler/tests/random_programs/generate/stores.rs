//! Changes to a part of a `var`, such as `x[i].score += 1`.

use super::{Feature, Generator};
use crate::language::{Change, Effect, Expr, Form, Statement, Step, Store, Type, data};
use crate::library::Class;

impl Generator {
    /// Often with a new `var` that has parts.
    pub fn store(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let mut statements = Vec::new();
        if self.sometimes(Feature::Vars, 50) {
            let item = self.some_type(Class::FirstOrder);
            let inner = self.holder_of(item);
            let ty = if self.chance(50) {
                self.holder_of(inner)
            } else {
                inner
            };
            let value = self.expr(&ty, depth.min(1));
            let local = self.fresh_local();
            statements.push(self.bind_var(local, value));
        }
        let var = self.pick_var(|entry| entry.ty.is_first_order() && entry.ty.is_storable())?;
        let store = self.nested(|this| {
            this.context.focus = Some(var.local);
            let (mut ty, mut path) = (var.ty.clone(), Vec::new());
            while let Some((step, part)) = this.step_into(&ty, depth).filter(|_| this.chance(85)) {
                path.push(step);
                ty = part;
            }
            let (change, ty) = match ty {
                Type::Int | Type::Str if this.chance(60) => (Change::Add, ty),
                Type::Data("vector", items) => (Change::Push, items[0].clone()),
                _ => (Change::Replace, ty),
            };
            Store {
                var: var.local,
                path,
                change,
                value: this.expr(&ty, depth).into(),
            }
        });
        statements.push(Form::Store(store).at(&Type::Unit).discarded());
        statements.extend(self.observe(var.read()).map(Expr::discarded));
        Some(statements)
    }

    fn holder_of(&mut self, item: Type) -> Type {
        let record = self
            .data
            .iter()
            .copied()
            .find(|name| data::find(name).is_struct());
        match record {
            _ if self.sometimes(Feature::Vectors, 60) => Type::data("vector", [item]),
            Some(name) => Type::data(name, [item]),
            None => Type::data(data::PAIR, [Type::Str, item]),
        }
    }

    fn step_into(&mut self, whole: &Type, depth: usize) -> Option<(Step, Type)> {
        let Type::Data(name, items) = whole else {
            return None;
        };
        if *name == "vector" && self.context.effect.includes(Effect::EXN) {
            let index = if self.chance(70) {
                Expr::int(self.random.i64(0..2))
            } else {
                self.expr(&Type::Int, depth)
            };
            return Some((Step::Slot(index), items[0].clone()));
        }
        let constructors = data::constructors(whole);
        let [only] = &constructors[..] else {
            return None;
        };
        let position = self.random.usize(..only.fields.len());
        Some((
            Step::Field(whole.clone(), position),
            only.fields[position].1.clone(),
        ))
    }
}
