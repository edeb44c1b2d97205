//! Blocks, and the statements in them. A statement leaves what it declares in scope.

use super::closures::Store;
use super::expressions::Leaf;
use super::scope::Kind;
use super::{Feature, Generator, Way};
use crate::language::{Annotation, Binder, Effect, Expr, Form, Life, Local, Statement, Type};
use crate::library::{Class, call};

type Build = fn(&mut Generator, usize) -> Option<Vec<Statement>>;

const STATEMENTS: &[Way<Build>] = &[
    (8, None, |this, depth| Some(this.consume_some(depth))),
    (10, Some(Feature::Vars), Generator::var),
    (10, None, Generator::copy),
    (10, None, |this, depth| effect(this.assignment(depth))),
    (10, None, |this, depth| {
        effect(this.primitive_call(Some(&Type::Unit), depth))
    }),
    (4, None, |this, depth| {
        effect(Some(this.conditional(
            &Type::Unit,
            depth,
            Generator::action,
        )))
    }),
    (6, None, |this, depth| {
        effect(Some(this.matching(&Type::Unit, depth, Generator::action)))
    }),
    (6, None, |this, depth| effect(this.touch_any(depth))),
    (10, None, |this, depth| {
        this.closure_call(None, depth)
            .map(|call| this.consume(call))
    }),
    (6, None, |this, depth| {
        this.function_call(None, depth)
            .map(|call| this.consume(call))
    }),
    (6, None, Generator::call_of_new_function),
    (12, Some(Feature::Closures), |this, _| {
        this.stored_closure(Store::ANY)
    }),
    (14, Some(Feature::Closures), Generator::interference),
    (5, Some(Feature::Exceptions), |this, depth| {
        effect(this.failure(&Type::Unit, depth))
    }),
    (4, Some(Feature::Closures), Generator::named_closure),
    (22, Some(Feature::LocalFunctions), Generator::local_function),
    (40, Some(Feature::GeneralVals), Generator::general_val),
    (10, Some(Feature::Refs), Generator::reference),
    (16, Some(Feature::Rounds), Generator::for_loop),
    (8, Some(Feature::Rounds), Generator::while_loop),
    (24, Some(Feature::Rounds), |this, depth| {
        effect(this.jump(&Type::Unit, depth))
    }),
    (30, Some(Feature::Stores), Generator::store),
    (45, Some(Feature::Chains), Generator::chain),
    (5, Some(Feature::Returns), |this, depth| {
        effect(this.early_return(&Type::Unit, depth))
    }),
];

fn effect(expr: Option<Expr>) -> Option<Vec<Statement>> {
    Some(vec![expr?.discarded()])
}

pub fn sequence(statements: Vec<Statement>, last: Expr) -> Expr {
    statements.into_iter().rfold(last, Expr::after)
}

impl Generator {
    pub fn statements(&mut self, depth: usize) -> Vec<Statement> {
        let built = self.first_fitting(STATEMENTS, |this, build| build(this, depth));
        built.unwrap_or_default()
    }

    pub fn block(&mut self, ty: &Type, depth: usize, leaf: Leaf) -> Expr {
        self.nested(|this| {
            let mut statements = this.statements(depth);
            if this.spare_forms > 0 && this.chance(40) {
                statements.extend(this.statements(depth));
            }
            let last = leaf(this, ty, depth + usize::from(this.spare_forms > 0));
            this.finish_block(statements, last)
        })
    }

    /// Often shows what the block's own `var`s have become, before it gives its value.
    pub fn finish_block(&mut self, mut statements: Vec<Statement>, last: Expr) -> Expr {
        let mut reports = Vec::new();
        for statement in &statements {
            if let Binder::Var(var, _) = statement.binder
                && let Some(entry) = self.context.usable(var)
            {
                reports.extend(self.observe(entry.read()).map(Expr::discarded));
            }
        }
        if reports.is_empty() || !last.ty.is_storable() {
            return sequence(statements, last);
        }
        if last.ty == Type::Unit {
            statements.push(last.discarded());
            statements.extend(reports);
            return sequence(statements, Form::Unit.at(&Type::Unit));
        }
        if self.chance(40) {
            return sequence(statements, last);
        }
        let local = self.fresh_local();
        let result = Form::Local(local).at(&last.ty);
        statements.push(self.bind(Binder::Val, local, last, Kind::Defined));
        statements.extend(reports);
        sequence(statements, result)
    }

    /// Code of type `()` that likely does something.
    pub fn action(&mut self, ty: &Type, depth: usize) -> Expr {
        let simple = if self.chance(60) {
            self.touch_any(depth)
        } else {
            None
        };
        simple.unwrap_or_else(|| self.expr(ty, depth))
    }

    pub fn bind(
        &mut self,
        binder: fn(Local, Annotation) -> Binder,
        local: Local,
        value: Expr,
        kind: Kind,
    ) -> Statement {
        // Inference could give a closure fewer effects than its type here has.
        let is_written = value.ty.has_function() || self.chance(30);
        let annotation = if is_written {
            Annotation::Written
        } else {
            Annotation::Inferred
        };
        self.declare(local, &value.ty, kind);
        Statement {
            binder: binder(local, annotation),
            value,
        }
    }

    pub fn bind_val(&mut self, value: Expr) -> Statement {
        let local = self.any_local();
        self.bind(Binder::Val, local, value, Kind::Defined)
    }

    pub fn bind_var(&mut self, local: Local, value: Expr) -> Statement {
        self.bind(Binder::Var, local, value, Kind::Var)
    }

    fn consume_some(&mut self, depth: usize) -> Vec<Statement> {
        let ty = self.some_type(Class::Storable);
        let value = self.expr(&ty, depth);
        self.consume(value)
    }

    pub fn var(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let ty = self.some_type(Class::Storable);
        let value = self.expr(&ty, depth.min(1));
        let local = self.any_local();
        Some(vec![self.bind_var(local, value)])
    }

    /// A `var`, a closure that likely assigns it, and code that likely uses both at once.
    pub fn interference(&mut self, depth: usize) -> Option<Vec<Statement>> {
        if !self.has(Feature::Vars) || self.context.var_life != Life::Stored {
            return None;
        }
        let mut ty = self.some_type(Class::FirstOrder);
        if self.is_in_scope(Local::SAMPLE) && self.chance(80) {
            let name = self.random.choice(&self.data).copied()?;
            let holder = self.container_of(name, Type::GENERIC);
            ty = self.pick(&[holder, Type::GENERIC])?;
        }
        let value = self.atom(&ty);
        let local = self.fresh_local();
        let mut statements = vec![self.bind_var(local, value)];
        self.context.focus = Some(local);
        let closure = match self.chance(75) {
            true => self.stored_closure(&[Store::Var, Store::Choice]),
            false => self.named_closure(0),
        };
        statements.extend(closure.into_iter().flatten());
        let call = if self.chance(90) {
            self.call_of_new_function(depth)
        } else {
            None
        };
        statements.extend(call.unwrap_or_else(|| self.consume_some(depth.max(1))));
        self.context.focus = None;
        Some(statements)
    }

    /// Reads what was lent into a `val`, which may then be kept.
    fn copy(&mut self, _: usize) -> Option<Vec<Statement>> {
        let entry = self.pick_entry(|entry| entry.life == Life::Lent && entry.ty.is_storable())?;
        Some(vec![self.bind_val(entry.read())])
    }

    fn reference(&mut self, depth: usize) -> Option<Vec<Statement>> {
        if !self.context.effect.includes(Effect::STATE) {
            return None;
        }
        let content = self.some_type(Class::Concrete);
        let value = vec![self.expr(&content, depth.min(1))];
        let reference = call(
            "(ref(#1) : ref<global,_>)",
            value,
            &Type::data("ref", [content]),
        );
        Some(vec![self.bind_val(reference)])
    }

    pub fn call_of_new_function(&mut self, depth: usize) -> Option<Vec<Statement>> {
        let call = self.new_function_call(None, depth)?;
        Some(self.consume(call))
    }
}
