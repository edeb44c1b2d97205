//! Writes the prefix's solution into a checked body, after which the prefix can forget it.

use std::mem;

use crate::base::ids::VariableId;
use crate::check::infer::ResolutionId;
use crate::check::infer::checker::Checker;
use crate::check::typed::{Body, Expression, ExpressionKind, LocalId};
use crate::check::types::{Kind, TypeId};

impl Checker<'_> {
    pub(super) fn finish_body(&mut self, body: &mut Body) {
        match body {
            Body::Function(function) => {
                function.for_each_child_mut(&mut |part| self.finish_expression(part))
            }
            Body::Value(value) => self.finish_expression(value),
            Body::Selector(..) | Body::Test(_) | Body::Extern(_) | Body::Unchecked => {}
        }
    }

    pub(in crate::check::infer) fn finish_records(
        &mut self,
        locals: &[LocalId],
        resolutions: &[ResolutionId],
    ) {
        for local in locals {
            self.locals[*local].ty = self.finish_type(self.locals[*local].ty);
        }
        for id in resolutions {
            let resolution = &self.insight.resolutions[*id];
            let [goal, instance] =
                [resolution.goal, resolution.instance].map(|ty| self.finish_type(ty));
            (
                self.insight.resolutions[*id].goal,
                self.insight.resolutions[*id].instance,
            ) = (goal, instance);
        }
    }

    /// Once every use of the values that were not generalised has been seen, their types are final
    /// too.
    pub(super) fn settle_lingering(&mut self) {
        let Some(inclusions) = self.lingering.take() else {
            return;
        };
        self.prefix.inclusions = inclusions;
        let broken = self.prefix.propagate(0);
        self.report_effects(&broken);
        for definition in self.definitions.ids() {
            let mut body = mem::replace(&mut self.definitions[definition].body, Body::Unchecked);
            self.finish_body(&mut body);
            self.definitions[definition].body = body;
            self.definitions[definition].ty = self.finish_type(self.definitions[definition].ty);
            self.report_overflow(self.definitions[definition].span);
        }
        self.finish_records(
            &self.locals.ids().collect::<Vec<_>>(),
            &self.insight.resolutions.ids().collect::<Vec<_>>(),
        );
    }

    fn finish_expression(&mut self, expression: &mut Expression) {
        expression.ty = self.finish_type(expression.ty);
        match &mut expression.kind {
            ExpressionKind::Local(local, arguments) if !self.locals[*local].generics.is_empty() => {
                self.finish_arguments(arguments, &self.locals[*local].generics.clone());
            }
            ExpressionKind::Global(definition, arguments)
                if !self.definitions[*definition].generics.is_empty() =>
            {
                self.finish_arguments(arguments, &self.definitions[*definition].generics.clone());
            }
            _ => {}
        }
        expression.for_each_child_mut(&mut |child| self.finish_expression(child));
    }

    /// A recursive use is at the variables that were generalised after it.
    fn finish_arguments(&mut self, arguments: &mut Vec<TypeId>, generics: &[VariableId]) {
        arguments
            .iter_mut()
            .for_each(|argument| *argument = self.finish_type(*argument));
        arguments.extend(
            generics[arguments.len()..]
                .iter()
                .map(|variable| self.prefix.types.variable(*variable)),
        );
    }

    fn finish_type(&mut self, ty: TypeId) -> TypeId {
        let (ty, keeps_lingering) = (self.prefix.resolve(ty), self.lingering.is_some());
        self.prefix
            .replace_unknowns(ty, &mut |prefix, unknown| match prefix.kind_of(unknown) {
                _ if keeps_lingering && prefix.level_of(unknown) == 0 => prefix
                    .types
                    .intern(crate::check::types::Type::Unknown(unknown)),
                Kind::Effect => prefix.total,
                _ => prefix.unfixed,
            })
    }
}
