//! `for`, `while`, `break` and `continue`.

use super::scope::Kind;
use super::{Feature, Generator};
use crate::language::{Annotation, Binder, Effect, Expr, Form, Jump, Statement, Type};
use crate::library::{Class, call};

impl Generator {
    pub fn for_loop(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let depth = depth.checked_sub(1)?;
        let (items, item) = if self.chance(30) {
            (Type::Int, Type::Int)
        } else {
            let item = self.some_type(Class::FirstOrder);
            let name = if self.sometimes(Feature::Vectors, 50) {
                "vector"
            } else {
                "list"
            };
            (Type::data(name, [item.clone()]), item)
        };
        let form = self.nested(|this| {
            let items = this.operand(&items, depth).into();
            let local = this.any_local();
            this.declare(local, &item, Kind::Given);
            Form::For {
                item: local,
                items,
                body: this.round(depth).into(),
            }
        });
        Some(vec![form.at(&Type::Unit).discarded()])
    }

    /// It counts its rounds in a `var` that no other code uses.
    pub fn while_loop(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let depth = depth
            .checked_sub(1)
            .filter(|_| self.context.effect.includes(Effect::DIV))?;
        let counter = self.fresh_local();
        let count = self.declare(counter, &Type::Int, Kind::Unusable).read();
        let condition = call(
            "(#1 < #2)",
            vec![count.clone(), Expr::int(3)],
            &Type::bool(),
        );
        let next = call("(#1 + #2)", vec![count, Expr::int(1)], &Type::Int);
        let step = Form::Assign(counter, next.into())
            .at(&Type::Unit)
            .discarded();
        let body = self.nested(|this| this.round(depth)).after(step);
        let form = Form::While {
            condition: condition.into(),
            body: body.into(),
        };
        let start = Statement {
            binder: Binder::Var(counter, Annotation::Inferred),
            value: Expr::int(0),
        };
        Some(vec![start, form.at(&Type::Unit).discarded()])
    }

    pub fn round(&mut self, depth: usize) -> Expr {
        self.context.can_jump = true;
        self.block(&Type::Unit, depth.max(1), Generator::action)
    }

    pub fn jump(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let jump = self
            .pick(&[Jump::Break, Jump::Continue])
            .filter(|_| self.context.can_jump)?;
        Some(self.perhaps(Form::Jump(jump).at(ty), depth))
    }
}
