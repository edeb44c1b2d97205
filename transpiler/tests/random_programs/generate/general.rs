//! Local `val`s whose type stays open, such as `(int, list<c>)`.

use super::closures::Store;
use super::scope::Kind;
use super::{Feature, Generator};
use crate::language::data::PAIR;
use crate::language::{Annotation, Binder, Effect, Expr, Statement, Type};
use crate::library::Class;

impl Generator {
    /// Perhaps a total closure for it to call, the `val`, and up to two uses of it.
    pub fn general_val(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let mut statements = Vec::new();
        if self.sometimes(Feature::Closures, 60) {
            let effect = std::mem::replace(&mut self.context.effect, Effect::TOTAL);
            statements.extend(self.stored_closure(&[Store::Data]).into_iter().flatten());
            self.context.effect = effect;
        }
        let ty = self.open_type();
        let kind = if self.chance(70) {
            Kind::General
        } else {
            Kind::Weak(self.instance_of(&ty))
        };
        let value = self.nested(|this| {
            if kind == Kind::General {
                this.allow_only_what_generalises();
            }
            let closure = this.pick_entry(|entry| entry.ty.has_function());
            let first = closure.and_then(|entry| this.touch(&entry, 0));
            let first = first
                .or_else(|| this.touch_any(0))
                .filter(|_| this.chance(70));
            let value = this.expr(&ty, depth.max(1));
            first
                .map(Expr::discarded)
                .into_iter()
                .fold(value, Expr::after)
        });
        let local = self.any_local();
        let entry = self.declare(local, &ty, kind).clone();
        let binder = Binder::Val(local, Annotation::Inferred);
        statements.push(Statement { binder, value });
        for _ in 0..self.random.usize(..3) {
            statements.extend(self.touch(&entry, 0).map(Expr::discarded));
        }
        Some(statements)
    }

    /// A computation is generalised if it is total and names no `var` or `return`, not even through
    /// a function that a `val` or a `fun` defines. It can still assign, through any other closure.
    fn allow_only_what_generalises(&mut self) {
        let context = &mut self.context;
        context.effect = Effect::TOTAL;
        context.features = context.features.without(&[
            Feature::Vars,
            Feature::Returns,
            Feature::Modes,
            Feature::Rounds,
        ]);
        context.recursions.clear();
        context.forbid(|entry| match entry.kind {
            Kind::Var => true,
            Kind::Defined => entry.ty.signature().is_some(),
            _ => false,
        });
    }

    fn open_type(&mut self) -> Type {
        let known = self.some_type(Class::Concrete);
        let empty = Type::data(self.pick(&["list", "maybe"]).unwrap(), [Type::OPEN]);
        match self.random.usize(..3) {
            0 => empty,
            1 => Type::data("either", [Type::OPEN, known]),
            _ => Type::data(PAIR, [known, empty]),
        }
    }

    pub fn instance_of(&mut self, open: &Type) -> Type {
        let choice = self.some_type(Class::Concrete);
        open.replace(&|part| (*part == Type::OPEN).then(|| choice.clone()))
    }
}
