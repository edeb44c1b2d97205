//! Top-level functions, each made for the call that first wants it.

use std::sync::Arc;

use super::scope::Context;
use super::statements::sequence;
use super::{FUNCTIONS, Feature, Generator};
use crate::language::{
    Annotation, Constraints, Effect, Expr, Form, Function, Keyword, Lambda, Life, Local, Name,
    Signature, Slot, Type,
};

use crate::library::Class;

const NAMES: [Name; 3] = ["alpha", "beta", "gamma"];
const CLASHING_NAMES: [Name; 3] = ["convert1", "run", "exported"];
const FORMS_IN_THE_FIRST: usize = 4;
const FORMS_IN_OTHERS: usize = 2;

#[derive(Clone)]
pub struct Header {
    pub index: usize,
    /// It starts with the fuel, the `a` and the `f<int>`, of which it has any.
    pub signature: Arc<Signature>,
    pub is_recursive: bool,
    pub is_generic: bool,
    pub constraints: Constraints,
    pub annotation: Annotation,
}

impl Generator {
    pub fn new_function_call(&mut self, wanted: Option<&Type>, depth: usize) -> Option<Expr> {
        let result = match wanted {
            Some(wanted) => wanted.clone(),
            None if self.sometimes(Feature::Closures, 15) => {
                self.closure_signature(Life::Free).into()
            }
            None => self.some_type(Class::FirstOrder),
        };
        let mut effect = self.some_effect();
        if self.has(Feature::Closures) && self.sometimes(Feature::EffectVariables, 60) {
            effect = effect.with(Effect::VARIABLE);
        }
        let mut draft = self.draft(result, effect)?;
        draft.is_recursive = self.sometimes(Feature::Recursion, 65);
        let generic = draft.generic.clone();
        let mut header = self.header(draft);
        // Inference gives recursion the effect `div`, and allows it at one type only.
        let can_infer = !header.signature.effect.includes(Effect::VARIABLE)
            && (!header.is_recursive
                || (header.signature.effect.includes(Effect::DIV) && !header.is_generic));
        if can_infer && self.chance(35) {
            header.annotation = Annotation::Inferred;
        }
        self.define(&header, Vec::new());
        self.finished.push(header.clone());
        let mut target = self.function_target(&header);
        if let Some((_, choice)) = target.substitution.types.first_mut() {
            *choice = generic;
        }
        self.call(target, wanted, depth)
    }

    /// `partners` are the functions besides itself that a recursive one may call back.
    pub fn define(&mut self, header: &Header, partners: Vec<Header>) {
        let signature = &header.signature;
        let forms = if header.index == 1 {
            FORMS_IN_THE_FIRST
        } else {
            FORMS_IN_OTHERS
        };
        let spare_forms = std::mem::replace(&mut self.spare_forms, forms);
        let lambda = self.nested(|this| {
            this.context = Context::new(this.features, signature.effect);
            this.context.constraints = header.constraints;
            let fuel = this.named("fuel");
            let named = [
                header.is_recursive.then_some(fuel),
                header.is_generic.then_some(Local::SAMPLE),
                header.constraints.container.then_some(Local::SHAPE),
            ];
            let named: Vec<_> = named.into_iter().flatten().collect();
            let parameters = this.enter(signature, &named);
            let body = this.function_body(|this| match header.is_recursive {
                true => this.recursion(header, partners, fuel),
                false => this.expr(&signature.result, 3),
            });
            Lambda {
                signature: signature.clone(),
                parameters,
                annotation: header.annotation,
                body,
            }
        });
        self.spare_forms = spare_forms;
        let names = if self.has(Feature::ClashingNames) {
            CLASHING_NAMES
        } else {
            NAMES
        };
        let is_taken = |name: &Name| {
            self.functions
                .iter()
                .flatten()
                .any(|each| each.name == *name)
        };
        let name = names.into_iter().find(|name| !is_taken(name)).unwrap();
        let is_pub = header.can_be_pub() && self.sometimes(Feature::Pub, 70);
        self.functions[header.index] = Some(Function {
            name,
            keyword: if is_pub {
                Keyword::PubFun
            } else {
                Keyword::Fun
            },
            constraints: header.constraints,
            lambda,
        });
    }

    /// Mostly starts by using the parameters.
    fn function_body(&mut self, last: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let mut entries = self.context.scope.clone();
        self.random.shuffle(&mut entries);
        let mut statements = Vec::new();
        // Only generic code has `var`s whose copies are not known to be cheap.
        let is_generic = self.is_in_scope(Local::SAMPLE);
        if is_generic
            && self.spare_functions == FUNCTIONS - 1
            && self.sometimes(Feature::Closures, 60)
        {
            statements.extend(self.interference(0).into_iter().flatten());
        } else if self.sometimes(Feature::Vars, 20) {
            statements.extend(self.var(0).into_iter().flatten());
        }
        for entry in entries {
            let share = match entry.local {
                Local::SAMPLE => 15,
                _ if entry.ty.has_function() => 85,
                _ => 60,
            };
            if self.chance(share) {
                statements.extend(self.touch(&entry, 1).map(Expr::discarded));
            }
        }
        if self.spare_forms > 0 && self.chance(55) {
            statements.extend(self.statements(2));
        }
        let last = last(self);
        match last.form {
            // Code after it would take the calls in its branches out of tail position.
            Form::If { .. } => sequence(statements, last),
            _ => self.finish_block(statements, last),
        }
    }
}

impl Header {
    /// A `pub` function may keep a function only if its result could hold one. Any closure that
    /// shows an `a` keeps `?show`.
    fn can_be_pub(&self) -> bool {
        let is_kept = |slot: &Slot| {
            slot.ty
                .signature()
                .is_some_and(|each| each.life != Life::Lent)
        };
        let keeps = self.constraints.show || self.signature.slots.iter().any(is_kept);
        !keeps || self.signature.result.has_function()
    }
}
