//! Chains of the library's steps, whose lambdas often print, throw or touch a `var`.

use super::calls::Target;
use super::scope::Kind;
use super::{Generator, Way};
use crate::language::{Callee, Expr, Form, Mode, Statement, Substitution, Type, Variable};
use crate::library::{self, Class, Primitive};

impl Generator {
    /// A chain whose result is shown, or that a `for` goes through. Its lists may get names.
    pub fn chain(&mut self, depth: usize) -> Option<Vec<Statement>> {
        self.spare_forms = self.spare_forms.checked_sub(1)?;
        let mut statements = Vec::new();
        let mut items = self.chain_start(depth);
        for _ in 0..self.random.usize(1..4) {
            if self.chance(20) {
                statements.push(self.bind_val(items));
                let named = self.context.scope.last().unwrap().clone();
                statements.extend(self.touch_any(0).map(Expr::discarded));
                items = named.read();
            }
            items = self.chain_step(&items, is_sequence, depth).unwrap_or(items);
        }
        if self.chance(20) {
            let form = self.nested(|this| {
                let item = this.any_local();
                this.declare(item, item_of(&items.ty), Kind::Given);
                Form::For {
                    item,
                    items: items.into(),
                    body: this.round(depth).into(),
                }
            });
            statements.push(form.at(&Type::Unit).discarded());
            return Some(statements);
        }
        let is_last = |ty: &Type| !is_sequence(ty);
        let end = self
            .chance(75)
            .then(|| self.chain_step(&items, is_last, depth));
        statements.extend(self.consume(end.flatten().unwrap_or(items)));
        Some(statements)
    }

    /// A step or two that give a list of the wanted type, as an operand, a result or a subject.
    pub fn chain_to(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        if !is_sequence(ty) || !ty.is_first_order() {
            return None;
        }
        let start = self.chain_start(depth);
        self.chain_call(&start, is_sequence, Some(ty), depth)
    }

    fn chain_start(&mut self, depth: usize) -> Expr {
        if let Some(entry) = self.pick_entry(|entry| {
            is_sequence(&entry.ty)
                && entry.ty.is_first_order()
                && entry.kind != Kind::General
                && !matches!(entry.kind, Kind::Weak(_))
        }) && self.chance(50)
        {
            return entry.read();
        }
        let (template, operand) = match self.random.u32(..6) {
            0 => ("list(1, (#1 % 5))", Type::Int),
            1 => ("(0..(#1 % 5)).list", Type::Int),
            2 => ("(#1 ++ \" y z\").split(\" \")", Type::Str),
            3 => ("#1.split(\"t\")", Type::Str),
            _ => {
                let item = self.some_type(Class::FirstOrder);
                let items = vec![self.operand(&item, depth.min(1)), self.atom(&item)];
                return library::call("[#1, #2]", items, &Type::data("list", [item]));
            }
        };
        let ty = Type::data("list", [operand.clone()]);
        library::call(template, vec![self.operand(&operand, depth.min(1))], &ty)
    }

    fn chain_step(&mut self, input: &Expr, gives: fn(&Type) -> bool, depth: usize) -> Option<Expr> {
        self.chain_call(input, gives, None, depth)
    }

    fn chain_call(
        &mut self,
        input: &Expr,
        gives: fn(&Type) -> bool,
        wanted: Option<&Type>,
        depth: usize,
    ) -> Option<Expr> {
        let takes_items = |row: &&Primitive| {
            let first = row.signature.slots.first();
            gives(&row.signature.result)
                && first.is_some_and(|slot| is_sequence(&slot.ty) && slot.mode == Mode::Value)
        };
        let rows = library::all().iter().filter(takes_items);
        let ways: Vec<Way<_>> = rows
            .map(|row| (row.weight.min(2), row.feature, row))
            .collect();
        self.nested(|this| {
            this.context.spare_calls += 1;
            // Steps that do nothing else are the ones that fuse.
            if this.chance(55) {
                this.context
                    .forbid(|entry| entry.kind == Kind::Var || entry.ty.has_function());
            }
            this.first_fitting(&ways, |this, row| {
                let open = Substitution {
                    effect: Some(this.context.effect),
                    ..Substitution::over(&[Variable::First, Variable::Second])
                };
                let target = Target {
                    callee: Callee::Primitive(row),
                    signature: &row.signature,
                    substitution: open.matching(&row.signature.slots[0].ty, &input.ty)?,
                    class: if row.class == Class::Storable {
                        Class::FirstOrder
                    } else {
                        row.class
                    },
                    first: Some(input.clone()),
                };
                this.call(target, wanted, depth.min(2))
            })
        })
    }
}

fn is_sequence(ty: &Type) -> bool {
    matches!(ty, Type::Data("list" | "vector", _))
}

fn item_of(sequence: &Type) -> &Type {
    match sequence {
        Type::Data(_, items) => &items[0],
        _ => panic!("not a sequence"),
    }
}
