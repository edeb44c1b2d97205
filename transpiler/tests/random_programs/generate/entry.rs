//! `main`, which sets up what the first call can use, and shows its `var`s at the end.

use super::closures::Store;
use super::statements::sequence;
use super::{Feature, Generator};
use crate::language::{
    Annotation, Constraints, Effect, Form, Function, Keyword, Lambda, Life, Local, Signature,
    Statement, Type,
};
use crate::library::call;

const FORMS_IN_MAIN: usize = 5;

impl Generator {
    pub fn main(&mut self) {
        let mut effect = Effect::CONSOLE.with(Effect::DIV);
        if self.has(Feature::Refs) {
            effect = effect.with(Effect::STATE);
        }
        self.functions.push(None);
        self.context.effect = effect;
        self.spare_forms = FORMS_IN_MAIN;
        let mut statements = Vec::new();
        if self.sometimes(Feature::Vars, 70) {
            statements.extend(self.var(0).into_iter().flatten());
            self.context.focus = statements[0].binder.local();
        }
        if self.sometimes(Feature::Closures, 40) {
            statements.extend(self.stored_closure(Store::ANY).into_iter().flatten());
        }
        if self.chance(50) {
            statements.extend(self.statements(2));
        }
        statements.extend(self.attempted_call());
        if self.chance(50) {
            statements.extend(self.statements(2));
        }
        let body = self.finish_block(statements, Form::Unit.at(&Type::Unit));
        let signature = Signature::new(Vec::new(), effect, Type::Unit, Life::Free).into();
        let annotation = self
            .pick(&[Annotation::Written, Annotation::Inferred])
            .unwrap();
        self.functions[0] = Some(Function {
            name: "main",
            keyword: Keyword::PubFun,
            constraints: Constraints::default(),
            lambda: Lambda {
                signature,
                parameters: Vec::new(),
                annotation,
                body,
            },
        });
    }

    /// A call of a new function from `main`, which catches what it may throw.
    fn attempted_call(&mut self) -> Vec<Statement> {
        if !self.has(Feature::Exceptions) && !self.has(Feature::Divergence) {
            return self.call_of_new_function(2).unwrap_or_default();
        }
        let unit = Form::Unit.at(&Type::Unit);
        let lambda = |slots, effect, parameters, body| {
            let signature = Signature::new(slots, effect, Type::Unit, Life::Lent).into();
            Lambda {
                signature,
                parameters,
                annotation: Annotation::Inferred,
                body,
            }
            .into_expr()
        };
        let effect = self.context.effect;
        let statements = self.nested(|this| {
            this.context.effect = effect.with(Effect::EXN);
            this.context.var_life = Life::Lent;
            this.call_of_new_function(2).unwrap_or_default()
        });
        let body = sequence(statements, unit);
        let attempt = lambda(Vec::new(), effect.with(Effect::EXN), Vec::new(), body);
        let report = self.observe(Form::Text("thrown").at(&Type::Str)).unwrap();
        let exception = vec![Type::data("exception", []).into()];
        let handler = lambda(exception, effect, vec![Local::WILDCARD.into()], report);
        let caught = call("try(#1, #2)", vec![attempt, handler], &Type::Unit);
        vec![caught.discarded()]
    }
}
