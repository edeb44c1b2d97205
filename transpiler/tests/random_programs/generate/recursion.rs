//! Recursive functions. Each takes its fuel first, and calls on with one less.

use std::sync::Arc;

use super::calls::Target;
use super::functions::Header;
use super::{Generator, Way};
use crate::language::{Annotation, Callee, Expr, Form, Local, Signature, Substitution, Type, data};
use crate::library::{Class, call};

/// A function that the code at hand is part of, or is called by.
#[derive(Clone)]
pub struct Recursion {
    fuel: Local,
    function: Recursive,
}

#[derive(Clone)]
enum Recursive {
    TopLevel(Header),
    Local(Local, Arc<Signature>),
}

type Build = fn(&mut Generator, &Type, usize) -> Option<Expr>;

const TAILS: &[Way<Build>] = &[
    (12, None, Generator::recursive_call),
    (6, None, Generator::partner_call),
    (10, None, Generator::call_under_constructor),
    (4, None, |this, ty, depth| {
        Some(this.block(ty, depth.checked_sub(1)?, Generator::tail))
    }),
    (3, None, |this, ty, depth| {
        Some(this.conditional(ty, depth.checked_sub(1)?, Generator::tail))
    }),
    (5, None, |this, ty, depth| {
        Some(this.matching(ty, depth.checked_sub(1)?, Generator::tail))
    }),
    (3, None, |this, ty, depth| Some(this.expr(ty, depth))),
];

impl Generator {
    pub fn recursion(&mut self, header: &Header, mut group: Vec<Header>, fuel: Local) -> Expr {
        group.push(header.clone());
        let functions = group.into_iter().map(Recursive::TopLevel).collect();
        self.until_spent(functions, fuel, &header.signature.result, 2)
    }

    pub fn local_recursion(
        &mut self,
        local: Local,
        signature: &Arc<Signature>,
        fuel: Local,
        depth: usize,
    ) -> Expr {
        let function = Recursive::Local(local, signature.clone());
        self.until_spent(vec![function], fuel, &signature.result, depth.min(1))
    }

    fn until_spent(&mut self, group: Vec<Recursive>, fuel: Local, ty: &Type, depth: usize) -> Expr {
        let operands = vec![Form::Local(fuel).at(&Type::Int), Expr::int(1)];
        let is_spent = call("(#1 < #2)", operands, &Type::bool());
        let base = self.expr(ty, 1);
        let step = self.nested(|this| {
            for function in group {
                this.context.recursions.push(Recursion { fuel, function });
            }
            this.tail(ty, depth)
        });
        Expr::branching(is_spent, base, step)
    }

    fn tail(&mut self, ty: &Type, depth: usize) -> Expr {
        let depth = if self.spare_forms == 0 { 0 } else { depth };
        self.spare_forms = self.spare_forms.saturating_sub(1);
        self.first_fitting(TAILS, |this, build| build(this, ty, depth))
            .unwrap()
    }

    pub fn recursive_call(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let recursion = self.random.choice(&self.context.recursions)?.clone();
        self.call_on(&recursion, ty, depth)
    }

    fn call_on(&mut self, recursion: &Recursion, ty: &Type, depth: usize) -> Option<Expr> {
        let fuel = self.context.usable(recursion.fuel)?.read();
        let mut target = match &recursion.function {
            Recursive::TopLevel(header) => {
                let mut target = self.function_target(header);
                target.substitution.effect = None;
                if let Some((_, choice)) = target.substitution.types.first_mut() {
                    *choice = Some(self.recursive_instance());
                }
                target
            }
            Recursive::Local(local, signature) => {
                let callee = self.context.usable(*local)?.read();
                Target {
                    callee: Callee::Closure(callee.into()),
                    signature,
                    substitution: Substitution::default(),
                    class: Class::Concrete,
                    first: None,
                }
            }
        };
        target.first = Some(call("(#1 - #2)", vec![fuel, Expr::int(1)], &Type::Int));
        self.call(target, Some(ty), depth.max(1))
    }

    /// The choice for `a`. Any other could make the recursion polymorphic.
    fn recursive_instance(&self) -> Type {
        if self.is_in_scope(Local::SAMPLE) {
            Type::GENERIC
        } else {
            Type::Int
        }
    }

    /// A call of a new function that may call back.
    fn partner_call(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let fuel = self.context.recursions.last()?.fuel;
        let mut group = Vec::new();
        for recursion in &self.context.recursions {
            match &recursion.function {
                Recursive::TopLevel(header) if header.annotation == Annotation::Written => {
                    group.push(header.clone());
                }
                _ => return None,
            }
        }
        let mut draft = self.draft(ty.clone(), self.context.effect)?;
        draft.is_recursive = true;
        draft.generic = draft.generic.map(|_| self.recursive_instance());
        draft.constraints.show &= self.fits(Class::Shown, &self.recursive_instance());
        let header = self.header(draft);
        self.define(&header, group);
        let function = Recursive::TopLevel(header);
        self.call_on(&Recursion { fuel, function }, ty, depth)
    }

    fn call_under_constructor(&mut self, ty: &Type, depth: usize) -> Option<Expr> {
        let constructor = data::constructors(ty).pop()?;
        let own = (0..constructor.fields.len()).filter(|&at| constructor.fields[at].1 == *ty);
        let position = self.pick(&own.collect::<Vec<_>>())?;
        let mut fields = Vec::new();
        for (at, (_, field)) in constructor.fields.iter().enumerate() {
            fields.push(match at == position {
                true => self.recursive_call(ty, depth)?,
                false => self.expr(field, depth.min(1)),
            });
        }
        Some(Form::Construct(constructor.name, fields).at(ty))
    }
}
