//! Turns local functions into top-level ones, which can be generic and recursive in Rust.

use std::rc::Rc;

use super::definition::{Callable, Code, instance_name};
use super::effects::Throwing;
use super::{Lowering, Scope};
use crate::back::ir::{Declared, FunctionId, LocalId};
use crate::check::typed::{self, ExpressionKind};

pub struct Lifted {
    pub targets: Vec<(Throwing, Callable)>,
    /// The locals that it uses from outside. Each call passes them after its own arguments.
    pub captured: Vec<typed::LocalId>,
}

impl Lifted {
    /// One that is missing is past the limit on instances, so the code is thrown away.
    pub fn target(&self, instance: &Throwing) -> Callable {
        let found = self.targets.iter().find(|(known, _)| known == instance);
        found.unwrap_or(&self.targets[0]).1.clone()
    }
}

impl Lowering<'_> {
    pub fn lift(&mut self, local: typed::LocalId, code: Code) {
        self.lifted.remove(&local);
        let captured = self.captured(code);
        let mut targets = Vec::new();
        let mut functions = Vec::new();
        for instance in self.instances_of(local) {
            let (function, scope) = self.declare_lifted(local, code, &captured, &instance);
            targets.push((instance, code.target(function)));
            functions.push((function, scope));
        }
        self.lifted
            .insert(local, Rc::new(Lifted { targets, captured }));
        for (function, scope) in functions {
            self.within(scope, |this| this.define_code(code, function));
        }
    }

    /// Each set of the variables that may throw, starting with none.
    fn instances_of(&mut self, local: typed::LocalId) -> Vec<Throwing> {
        let mut instances = vec![Throwing::new()];
        for variable in self.throwing_at_uses(local) {
            for mut instance in instances.clone() {
                instance.push(variable);
                if self.admit_instance(self.source.locals[local].span) {
                    instances.push(instance);
                }
            }
        }
        instances
    }

    fn declare_lifted(
        &mut self,
        local: typed::LocalId,
        code: Code,
        captured: &[typed::LocalId],
        instance: &Throwing,
    ) -> (FunctionId, Scope) {
        let declared = &self.source.locals[local];
        let outer = &self.scope;
        let mut scope = Scope {
            name: instance_name(format!("{}/{}", outer.name, declared.name).into(), instance),
            generics: [outer.generics.clone(), self.generics(&declared.generics)].concat(),
            effects: [
                outer.effects.clone(),
                self.effect_variables(&declared.generics),
            ]
            .concat(),
            throwing: [&outer.throwing[..], instance].concat(),
            fixed: outer.fixed.clone(),
            ..Scope::default()
        };
        let mut extra = Vec::new();
        for &outer in captured {
            let inner = self.capture_parameter(outer);
            scope
                .values
                .insert(outer, self.program.read(inner, declared.span));
            extra.push(inner);
        }
        self.within(scope, |this| {
            let function = this.declare_function(code, declared.ty, declared.span);
            this.program.functions[function].parameters.extend(extra);
            (function, std::mem::take(&mut this.scope))
        })
    }

    /// The locals that the code uses from outside, itself or through lifted functions.
    pub fn captured(&self, code: Code) -> Vec<typed::LocalId> {
        let mut used = Vec::new();
        code.walk(&mut |part| {
            if let ExpressionKind::Local(local, _) | ExpressionKind::Assign(local, _) = &part.kind {
                match self.lifted.get(local) {
                    Some(lifted) => used.extend(&lifted.captured),
                    None => used.push(*local),
                }
            }
        });
        used.retain(|local| self.scope.values.contains_key(local));
        used.sort();
        used.dedup();
        used
    }

    fn capture_parameter(&mut self, outer: typed::LocalId) -> LocalId {
        let place = &self.scope.values[&outer];
        let source = &self.source.locals[outer];
        let declared = match place
            .local()
            .map(|local| self.program.locals[local].declared)
        {
            Some(Declared::Var) => Declared::CapturedVar,
            Some(declared) => declared,
            None => Declared::Val,
        };
        let parameter = self.program.declare_local(
            source.name.clone(),
            declared,
            place.ty.clone(),
            source.span,
        );
        self.program.locals[parameter].is_capture = true;
        parameter
    }
}
