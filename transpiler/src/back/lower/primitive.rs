//! The library's externs, whose templates say how each argument is passed.

use super::Lowering;
use crate::back::ir::{Bound, DataId, Head, Primitive, PrimitiveId, Storage, Type};
use crate::base::ids::VariableId;
use crate::check::typed::{Definition, Extern};
use crate::check::types;

impl Lowering<'_> {
    pub fn primitive(&mut self, definition: &Definition, rust: &Extern) -> PrimitiveId {
        let signature = self
            .function_type(definition.ty)
            .expect("an extern is a function");
        let template = match rust {
            Extern::Inline(code) => code.text.clone(),
            Extern::Path(_) | Extern::Imported(_) => {
                unreachable!("the library's externs are inline")
            }
        };
        self.scope.generics = definition.generics.clone();
        let types: Vec<_> = signature
            .parameters
            .iter()
            .map(|parameter| self.parameter_type(parameter).1)
            .collect();
        let result = self.ty(signature.result);
        let is_comparison = matches!(
            *template.split(' ').collect::<Vec<_>>(),
            ["#1", "==" | "!=" | "<" | "<=" | ">" | ">=", "#2"]
        );
        let storage = |index: usize, ty: &Type| {
            if ty.is_function() {
                Storage::Closure
            } else if template.contains(&format!("&#{}", index + 1))
                || (is_comparison && ty.has_view())
            {
                Storage::reading(ty)
            } else {
                Storage::Owned
            }
        };
        let parameters: Vec<_> = types
            .iter()
            .enumerate()
            .map(|(index, ty)| (ty.clone(), storage(index, ty)))
            .collect();
        let has_effect = !matches!(&self.source.types[signature.effect], types::Type::Row(labels, _) if labels.is_empty());
        // A total function that gives nothing back, such as `trace`, is there for what its type
        // does not show.
        let gives_value = !result.is_unit() && !matches!(result.head, Head::Parameter(_));
        let is_pure = !has_effect && gives_value && !types.iter().any(Type::is_function);
        let generics = bounded_generics(&parameters, &result);
        let name = self.full_name(definition).into();
        self.program.primitives.push(Primitive {
            name,
            template,
            generics,
            parameters,
            result,
            is_pure,
        })
    }
}

/// In the order of their first appearance. The runtime copies only what it is lent or finds in a
/// shared container.
fn bounded_generics(parameters: &[(Type, Storage)], result: &Type) -> Vec<(VariableId, Bound)> {
    let types = || parameters.iter().map(|(ty, _)| ty).chain([result]);
    let mut generics: Vec<(VariableId, Bound)> = Vec::new();
    types().for_each(|ty| {
        ty.walk(&mut |part| {
            let Head::Parameter(variable) = part.head else {
                return;
            };
            let mut shares = |outer: &Type| {
                matches!(
                    outer.head,
                    Head::Data(DataId::LIST) | Head::Vector | Head::Ref
                ) && outer.mentions(variable)
            };
            let is_lent = parameters
                .iter()
                .any(|(ty, storage)| storage.is_reference() && ty.mentions(variable));
            if generics.iter().all(|&(known, _)| known != variable) {
                let is_only_measured =
                    is_lent && types().filter(|ty| ty.mentions(variable)).count() == 1;
                let is_copied =
                    !is_only_measured && (is_lent || types().any(|ty| ty.any(&mut shares)));
                generics.push((
                    variable,
                    if is_copied {
                        Bound::Value
                    } else {
                        Bound::Stored
                    },
                ));
            }
        });
    });
    generics
}
