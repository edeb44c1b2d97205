//! Writes the prefix's solution into a checked body, after which the prefix can forget it.

use std::mem;

use super::{Scheduler, TopLevel};
use crate::base::ids::VariableId;
use crate::check::infer::ResolutionId;
use crate::check::infer::effects::EffectLog;
use crate::check::typed::{Body, Expression, ExpressionKind, LocalId};
use crate::check::types::{Kind, Prefix, Type, TypeId};

impl Scheduler<'_> {
    pub(super) fn finish_body(&mut self, body: &mut Body) {
        match body {
            Body::Function(function) => {
                function.for_each_child_mut(&mut |part| self.finish_expression(part))
            }
            Body::Value(value) => self.finish_expression(value),
            Body::Selector(..) | Body::Test(_) | Body::Extern(_) | Body::Unchecked => {}
        }
    }

    pub(super) fn finish_records(&mut self, locals: &[LocalId], resolutions: &[ResolutionId]) {
        for local in locals {
            self.locals[*local].ty = self.finish_type(self.locals[*local].ty);
        }
        for id in resolutions {
            self.recorder
                .map_types(*id, |ty| final_type(self.prefix, self.top_level, ty));
        }
    }

    /// Once every use of the values that were not generalised has been seen, their types are final
    /// too.
    pub(super) fn settle_lingering(&mut self) {
        let Some(inclusions) = self.top_level.lingering.take() else {
            return;
        };
        self.prefix.inclusions = inclusions;
        let broken = self.prefix.propagate(0);
        self.effects(&mut EffectLog::default())
            .report_effects(&broken);
        for id in self.top_level.definitions.ids() {
            let definition = &mut self.top_level.declarations.definitions[id];
            let mut body = mem::replace(&mut definition.body, Body::Unchecked);
            self.finish_body(&mut body);
            let ty = self.finish_type(self.top_level.definitions[id].ty);
            let definition = &mut self.top_level.declarations.definitions[id];
            definition.body = body;
            definition.ty = ty;
            self.reporter.report_overflow(self.prefix, definition.span);
        }
        self.finish_records(&self.locals.ids(), &self.recorder.ids());
    }

    fn finish_expression(&mut self, expression: &mut Expression) {
        expression.ty = self.finish_type(expression.ty);
        match &mut expression.kind {
            ExpressionKind::Local(local, arguments) if !self.locals[*local].generics.is_empty() => {
                self.finish_arguments(arguments, &self.locals[*local].generics.clone());
            }
            ExpressionKind::Global(definition, arguments)
                if !self.top_level.definitions[*definition].generics.is_empty() =>
            {
                self.finish_arguments(
                    arguments,
                    &self.top_level.definitions[*definition].generics.clone(),
                );
            }
            _ => {}
        }
        expression.for_each_child_mut(&mut |child| self.finish_expression(child));
    }

    /// A recursive use is at the variables that were generalised after it.
    fn finish_arguments(&mut self, arguments: &mut Vec<TypeId>, generics: &[VariableId]) {
        for argument in &mut *arguments {
            *argument = self.finish_type(*argument);
        }
        arguments.extend(
            generics[arguments.len()..]
                .iter()
                .map(|variable| self.prefix.types.variable(*variable)),
        );
    }

    fn finish_type(&mut self, ty: TypeId) -> TypeId {
        final_type(self.prefix, self.top_level, ty)
    }
}

/// An effect that nothing has fixed is total, and any other such unknown becomes `unfixed`. Only
/// the unknowns of lingering values stay as they are.
fn final_type(prefix: &mut Prefix, top_level: &TopLevel, ty: TypeId) -> TypeId {
    let ty = prefix.resolve(ty);
    prefix.replace_unknowns(ty, &mut |prefix, unknown| {
        if top_level.lingering.is_some() && prefix.level_of(unknown) == 0 {
            prefix.types.intern(Type::Unknown(unknown))
        } else if *prefix.kind_of(unknown) == Kind::Effect {
            prefix.total
        } else {
            prefix.unfixed
        }
    })
}
