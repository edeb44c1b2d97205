//! Turns local functions into top-level ones, which can be generic and recursive in Rust.

use std::rc::Rc;

use super::definition::{Code, Target};
use super::{Lowering, Scope};
use crate::back::ir::{Declared, LocalId};
use crate::check::typed::{self, ExpressionKind};

pub struct Lifted {
    pub target: Target,
    /// The locals that it uses from outside. Each call passes them after its own arguments.
    pub captured: Vec<typed::LocalId>,
}

impl Lowering<'_> {
    pub fn lift(&mut self, local: typed::LocalId, code: Code) {
        let declared = &self.source.locals[local];
        self.lifted.remove(&local);
        let captured = self.captured(code);
        let mut scope = Scope {
            name: format!("{}/{}", self.scope.name, declared.name).into(),
            generics: [
                self.scope.generics.clone(),
                self.generics(&declared.generics),
            ]
            .concat(),
            fixed: self.scope.fixed.clone(),
            ..Scope::default()
        };
        let extra: Vec<_> = captured
            .iter()
            .map(|&outer| self.capture_parameter(outer))
            .collect();
        scope.values = captured
            .iter()
            .zip(&extra)
            .map(|(&outer, &inner)| (outer, self.program.read(inner, declared.span)))
            .collect();
        self.within(scope, |this| {
            let function = this.declare_function(code, declared.ty, declared.span);
            this.program.functions[function].parameters.extend(extra);
            this.lifted.insert(
                local,
                Rc::new(Lifted {
                    target: code.target(function),
                    captured,
                }),
            );
            this.define_code(code, function);
        });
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
