//! Lambdas and local functions.

use std::sync::Arc;

use super::scope::Kind;
use super::{Feature, Generator};
use crate::language::{
    Annotation, Binder, Effect, Expr, Lambda, Life, Local, Mode, Parameter, Role, Signature,
    Statement, Type,
};

#[derive(Clone, Copy)]
pub enum Store {
    Var,
    /// One of two closures, chosen at run time.
    Choice,
    Data,
}

impl Store {
    pub const ANY: &[Store] = &[Store::Var, Store::Choice, Store::Data];
}

impl Generator {
    pub fn closure(&mut self, signature: &Arc<Signature>, depth: usize) -> Expr {
        // Only where a lambda is just called may inference give it fewer effects than its type has.
        let is_inferred = signature.life == Life::Lent && self.chance(70);
        let annotation = if is_inferred {
            Annotation::Inferred
        } else {
            Annotation::Written
        };
        self.lambda(signature, annotation, |this, _| {
            this.closure_body(&signature.result, depth)
        })
    }

    fn lambda(
        &mut self,
        signature: &Arc<Signature>,
        annotation: Annotation,
        body: impl FnOnce(&mut Self, &[Parameter]) -> Expr,
    ) -> Expr {
        self.nested(|this| {
            let life = signature.life;
            this.context.forbid(|entry| entry.life > life);
            this.context.var_life = Life::Lent;
            let witnesses = [Local::PROBE];
            let witnesses = &witnesses[..usize::from(signature.is_quantified)];
            let parameters = this.enter(signature, witnesses);
            let body = body(this, &parameters);
            Lambda {
                signature: signature.clone(),
                parameters,
                annotation,
                body,
            }
            .into_expr()
        })
    }

    /// Declares the parameters, of which the first have been named already.
    pub fn enter(&mut self, signature: &Signature, named: &[Local]) -> Vec<Parameter> {
        self.context.effect = signature.effect;
        self.context.returns = Some(signature.result.clone());
        let start = self.context.scope.len();
        let mut parameters = Vec::new();
        for (position, slot) in signature.slots.iter().enumerate() {
            let local = match (named.get(position), slot.role) {
                (Some(local), _) => *local,
                (None, Role::Positional) => self.sibling_local(start),
                (None, Role::Implicit(name)) => self.named(name),
                (None, Role::Group(name)) => {
                    parameters.push(self.group_parameter(name, &slot.ty));
                    continue;
                }
            };
            match slot.mode {
                Mode::Value => self.declare(local, &slot.ty, Kind::Given),
                Mode::Shared => self.declare(local, &slot.ty, Kind::Shared),
                // Its use would keep the `val` around it from being generalised.
                Mode::Mutable if !self.has(Feature::Modes) => {
                    self.declare(local, &slot.ty, Kind::Unusable)
                }
                Mode::Mutable => self.declare(local, &slot.ty, Kind::Var),
            };
            if slot.mode == Mode::Mutable {
                self.context.scope.last_mut().unwrap().life = Life::Lent;
            }
            parameters.push(local.into());
        }
        parameters
    }

    fn closure_body(&mut self, result: &Type, depth: usize) -> Expr {
        let share = if self.context.focus.is_some() { 85 } else { 60 };
        let change = if self.chance(share) {
            self.assignment(0)
        } else {
            None
        };
        match change {
            Some(change) if *result == Type::Unit && self.chance(60) => change,
            Some(change) => self.expr(result, depth).after(change.discarded()),
            None if *result == Type::Unit => self.action(result, depth),
            None => self.expr(result, depth),
        }
    }

    /// A function that is only called. One in scope fits whatever its life, and with fewer effects.
    pub fn lent_function(&mut self, wanted: &Arc<Signature>, depth: usize) -> Expr {
        let fits = |known: &Arc<Signature>| {
            wanted.effect.includes(known.effect)
                && (known.slots == wanted.slots && known.result == wanted.result)
                && known.is_quantified == wanted.is_quantified
        };
        let known = self.pick_entry(|entry| entry.ty.signature().is_some_and(fits));
        if let Some(entry) = known.filter(|_| self.chance(85)) {
            return entry.read();
        }
        let can_be_stored = !wanted.is_quantified
            && !wanted.effect.includes(Effect::VARIABLE)
            && wanted.types().all(Type::is_first_order);
        if can_be_stored && self.sometimes(Feature::Closures, 12) {
            return self.expr(&wanted.with_life(Life::Stored).into(), depth);
        }
        self.closure(wanted, depth)
    }

    /// A closure over `var`s that is stored in one of these ways.
    pub fn stored_closure(&mut self, stores: &[Store]) -> Option<Vec<Statement>> {
        let mut statements = Vec::new();
        let is_reachable = |life| life == Life::Stored;
        if self.pick_var(|entry| is_reachable(entry.life)).is_none() {
            if !is_reachable(self.context.var_life) || !self.has(Feature::Vars) {
                return None;
            }
            statements = self.var(0)?;
        }
        let signature = Arc::new(self.closure_signature(Life::Stored));
        let ty = Type::Function(signature.clone());
        let value = match self.pick(stores)? {
            Store::Var if self.has(Feature::Vars) => {
                let value = self.closure(&signature, 0);
                let local = self.fresh_local();
                statements.push(self.bind_var(local, value));
                return Some(statements);
            }
            Store::Var | Store::Choice => {
                let condition = self.condition(0);
                Expr::branching(condition, self.closure(&signature, 0), self.atom(&ty))
            }
            Store::Data => {
                let name = self.random.choice(&self.data).copied()?;
                let holder = self.container_of(name, ty);
                self.construction(&holder, 0)
                    .unwrap_or_else(|| self.atom(&holder))
            }
        };
        let local = self.fresh_local();
        statements.push(self.bind(Binder::Val, local, value, Kind::Defined));
        Some(statements)
    }

    pub fn named_closure(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let life = self.some_life();
        let signature = Arc::new(self.closure_signature(life));
        let value = self.closure(&signature, depth);
        let statement = self.bind_val(value);
        Some(self.with_use(statement))
    }

    pub fn local_function(&mut self, depth: usize) -> Option<Vec<Statement>> {
        // A `b` in its signature would be its own, and not that of a lambda around it.
        if self.is_in_scope(Local::PROBE) {
            return None;
        }
        let life = self.some_life();
        let mut signature = match self.sometimes(Feature::Generics, 25) {
            true => self.quantified_signature(),
            false => self.closure_signature(life),
        };
        let is_recursive = !signature.is_quantified && self.sometimes(Feature::Recursion, 35);
        if is_recursive {
            signature.slots.insert(0, Type::Int.into());
        }
        if signature.life == Life::Lent && !signature.is_quantified && self.chance(25) {
            signature
                .slots
                .push(Type::from(self.closure_signature(Life::Lent)).into());
        }
        let is_inferred = signature.life == Life::Lent && !is_recursive && self.chance(50);
        let annotation = if is_inferred {
            Annotation::Inferred
        } else {
            Annotation::Written
        };
        let signature = Arc::new(signature);
        let local = self.fresh_local();
        let ty = Type::Function(signature.clone());
        self.declare(local, &ty, Kind::Recursive);
        let value = self.lambda(&signature, annotation, |this, parameters| {
            if is_recursive {
                return this.local_recursion(local, &signature, parameters[0].local, depth);
            }
            match this
                .chance(40)
                .then(|| this.recursive_call(&signature.result, 1))
            {
                Some(Some(call)) => call,
                _ => this.closure_body(&signature.result, depth),
            }
        });
        self.declare(local, &ty, Kind::Defined);
        Some(self.with_use(Statement {
            binder: Binder::Fun(local),
            value,
        }))
    }

    fn some_life(&mut self) -> Life {
        self.pick(&[Life::Free, Life::Stored, Life::Lent, Life::Lent])
            .unwrap()
    }

    /// The definition of a function, and mostly a call of it.
    fn with_use(&mut self, definition: Statement) -> Vec<Statement> {
        let entry = self.context.scope.last().unwrap().clone();
        let call = if self.chance(60) {
            self.touch(&entry, 1)
        } else {
            None
        };
        [definition]
            .into_iter()
            .chain(call.map(Expr::discarded))
            .collect()
    }
}
