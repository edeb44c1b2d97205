//! Imported types that keep their arguments in Rust's form, as `HashMap<String, u32>` does.
//!
//! The IR names such a type with its native arguments, and the value is never converted. Only
//! what goes into it or comes out of it is.

use super::{Program, Type};
use crate::base::ids::VariableId;

impl Program {
    pub fn holds_arguments(&self, ty: &Type) -> bool {
        self.data_of(ty).is_some_and(|data| !data.held.is_empty())
    }

    /// The arguments of a type as Rust has them.
    pub fn held_arguments(&self, ty: &Type) -> Vec<Type> {
        let held = self.data_of(ty).map_or(&[][..], |data| &data.held);
        let form = |(position, argument): (usize, &Type)| {
            let found = held
                .iter()
                .find(|(at, form)| *at == position && form.native() == *argument);
            found.map_or(argument, |(_, form)| form).clone()
        };
        ty.arguments().iter().enumerate().map(form).collect()
    }

    /// Puts in each variable's Rust form, but its native one inside a type that holds it.
    pub fn substitute_held(&self, ty: &Type, variables: &[VariableId], forms: &[Type]) -> Type {
        if self.holds_arguments(ty) {
            return ty.substitute(variables, forms).native();
        }
        if ty.arguments().is_empty() {
            return ty.substitute(variables, forms);
        }
        ty.map(|part| self.substitute_held(part, variables, forms))
    }

    /// The arguments for some variables, in the forms that these types demand of them.
    pub fn forms_demanded<'t>(
        &self,
        types: impl Iterator<Item = &'t Type>,
        variables: &[VariableId],
        arguments: &[Type],
    ) -> Vec<Type> {
        let mut forms = arguments.to_vec();
        for ty in types {
            ty.walk(&mut |part| {
                if !self.holds_arguments(part) {
                    return;
                }
                let held = self.held_arguments(&part.substitute(variables, arguments));
                for (written, form) in part.arguments().iter().zip(held) {
                    let position = variables
                        .iter()
                        .position(|each| *written == Type::parameter(*each));
                    if let Some(position) = position.filter(|_| form.is_foreign()) {
                        forms[position] = form;
                    }
                }
            });
        }
        forms
    }

    /// Whether Rust's type for it depends on what its variables turn out to be.
    pub fn has_open_holder(&self, ty: &Type) -> bool {
        ty.any(&mut |part| self.holds_arguments(part) && part.is_generic())
    }

    /// Whether it is a generic type with a field that Rust's generics would give another form.
    pub fn misholds(&self, ty: &Type) -> bool {
        let Some(data) = self.data_of(ty).filter(|data| data.held.is_empty()) else {
            return false;
        };
        let forms = self.forms_demanded(data.field_types(), &data.parameters, ty.arguments());
        forms != ty.arguments()
    }
}
