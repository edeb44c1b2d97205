//! Gives each source type its Rust form.

use super::Lowering;
use super::data::Counterpart;
use crate::back::ir::{DataId, Foreign, Head, Type, Types};
use crate::base::ids::VariableId;
use crate::base::parameter::{Mode, Role};
use crate::base::rust::RustShape;
use crate::check::types::{self, Kind, ParameterType, TypeId};
use crate::diagnostics::wording::backend::BackendError;

impl Lowering<'_> {
    pub fn ty(&mut self, id: TypeId) -> Type {
        if self.seen_by_rust.is_some() {
            return self.compute_type(id);
        }
        if let Some(known) = self.ground_types.get(&id) {
            return known.clone();
        }
        let variables_met = self.variables_met;
        let ty = self.compute_type(id);
        if self.variables_met == variables_met {
            self.ground_types.insert(id, ty.clone());
        }
        ty
    }

    fn compute_type(&mut self, id: TypeId) -> Type {
        let types = &self.source.types;
        match &types[id] {
            types::Type::Named(data) => self.named_type(*data, &[]),
            types::Type::Apply(head, arguments) => match types[*head] {
                types::Type::Named(data) => self.named_type(data, arguments),
                _ => Type::BOXED,
            },
            types::Type::Variable(variable) => self.variable_type(*variable),
            types::Type::Function(function) => {
                let parameters: Vec<_> = function
                    .parameters
                    .iter()
                    .map(|parameter| self.parameter_type(parameter))
                    .collect();
                let fallibility = self.value_fallibility(function.effect);
                Type::function(parameters, fallibility, self.ty(function.result))
            }
            types::Type::Forall(variables, body) => self.boxing(variables, |this| this.ty(*body)),
            types::Type::Unknown(_)
            | types::Type::Row(..)
            | types::Type::GlobalHeap
            | types::Type::Error => Type::UNIT,
        }
    }

    fn named_type(&mut self, data: types::DataId, arguments: &[TypeId]) -> Type {
        let Counterpart { mut head, kept } = self.data[data].clone();
        if self.effectful_data.contains(&head) {
            let instance = self.instance(&self.source.data[data].parameters, arguments);
            head = self.data_instance(data, instance);
        }
        let argument = |&index: &usize| {
            arguments
                .get(index)
                .map_or(Type::UNIT, |&argument| self.ty(argument))
        };
        let ty = Type::new(head, kept.iter().map(argument));
        if self.has_held_arguments && self.program.misholds(&ty) {
            self.report_misheld(data);
        }
        ty
    }

    pub fn report_misheld(&mut self, data: types::DataId) {
        let span = self.source.data[data].span;
        if !self
            .errors
            .iter()
            .any(|error| matches!(error, BackendError::Misheld(known) if *known == span))
        {
            self.errors.push(BackendError::Misheld(span));
        }
    }

    fn variable_type(&mut self, variable: VariableId) -> Type {
        self.variables_met += 1;
        if self.erased.contains(&variable) {
            return Type::BOXED;
        }
        match self
            .scope
            .fixed
            .iter()
            .rfind(|(fixed, _)| *fixed == variable)
        {
            Some((_, ty)) => ty.clone(),
            None if self.scope.generics.contains(&variable) => Type::parameter(variable),
            None => Type::UNIT,
        }
    }

    pub fn parameter_type(&mut self, parameter: &ParameterType) -> (Mode, Type) {
        let ty = self.ty(parameter.ty);
        match parameter.role {
            Role::Optional => (Mode::Value, Type::data(DataId::MAYBE, [ty])),
            Role::Required | Role::Implicit => (parameter.mode, self.as_passed(parameter.mode, ty)),
        }
    }

    pub fn boxing<R>(&mut self, variables: &[VariableId], lower: impl FnOnce(&mut Self) -> R) -> R {
        let boxed = vec![Type::BOXED; variables.len()];
        self.throwing(&self.quantified(variables), |this| {
            this.at_instance(variables, &boxed, lower)
        })
    }

    /// Lowers with these types in place of the variables.
    pub fn at_instance<R>(
        &mut self,
        variables: &[VariableId],
        types: &[Type],
        lower: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = self.scope.fixed.len();
        self.scope
            .fixed
            .extend(variables.iter().copied().zip(types.iter().cloned()));
        let result = lower(self);
        self.scope.fixed.truncate(outer);
        result
    }

    /// Whether Rust has a generic for it.
    pub fn is_generic(&self, variable: VariableId) -> bool {
        self.source.types.variables[variable].kind == Kind::Value
            && !self.erased.contains(&variable)
    }

    pub fn generics(&self, variables: &[VariableId]) -> Vec<VariableId> {
        variables
            .iter()
            .copied()
            .filter(|&variable| self.is_generic(variable))
            .collect()
    }

    /// The arguments for `wanted`, from those that a use gives for all of `variables`.
    pub fn type_arguments(
        &mut self,
        wanted: &[VariableId],
        variables: &[VariableId],
        given: &[TypeId],
    ) -> Types {
        let argument =
            |variable: &VariableId| match variables.iter().position(|known| known == variable) {
                Some(index) if index < given.len() => self.ty(given[index]),
                _ => self.variable_type(*variable),
            };
        wanted.iter().map(argument).collect()
    }

    pub fn function_type(&self, ty: TypeId) -> Option<std::rc::Rc<types::FunctionType>> {
        match &self.source.types[ty] {
            types::Type::Function(function) => Some(function.clone()),
            types::Type::Forall(_, body) => self.function_type(*body),
            _ => None,
        }
    }
}

/// The form in which the user's Rust holds a value of type `ty`.
pub fn shaped(ty: &Type, shape: &RustShape) -> Type {
    let foreign = |form, arguments: Vec<Type>| Type::new(Head::Foreign(form), arguments);
    let argument =
        |index: usize, shape| shaped(ty.arguments().get(index).unwrap_or(&Type::UNIT), shape);
    match shape {
        RustShape::Same | RustShape::FallibleClosure(_) => ty.clone(),
        RustShape::String => foreign(Foreign::String, vec![]),
        RustShape::Str => foreign(Foreign::Str, vec![]),
        RustShape::Cow => foreign(Foreign::Cow, vec![]),
        RustShape::Object(markers) => ty.native().object(*markers),
        RustShape::Iterator(item) => match ty.head {
            Head::Data(id) => foreign(Foreign::Iterator(id), vec![argument(0, item)]),
            _ => ty.clone(),
        },
        RustShape::Number(name) => foreign(Foreign::Number(name), vec![]),
        RustShape::Vec(item) => foreign(Foreign::Vec, vec![argument(0, item)]),
        RustShape::Slice(item) => foreign(Foreign::Slice, vec![argument(0, item)]),
        RustShape::Boxed(inner) => foreign(Foreign::Box, vec![shaped(ty, inner)]),
        RustShape::Reference(inner) => foreign(Foreign::Reference, vec![shaped(ty, inner)]),
        RustShape::Result(value, error) => foreign(
            Foreign::Result,
            vec![argument(0, error), argument(1, value)],
        ),
        RustShape::Arguments(shapes) => {
            let indices = 0..ty.arguments().len();
            Type::new(
                ty.head.clone(),
                indices.map(|index| argument(index, shapes.get(index).unwrap_or(&RustShape::Same))),
            )
        }
    }
}
