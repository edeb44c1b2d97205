//! Where the user's Rust meets the program: externs that it calls, and `pub` items that Rust calls.

use super::Lowering;
use super::definition::Target;
use super::types::shaped;
use crate::back::ir::{
    self, Bound, Export, ExportParameter, ExternCall, Failure, Foreign, FunctionForm, FunctionId,
    Generic, Head, Passing, RustParameter, Storage, Type,
};
use crate::base::ids::VariableId;
use crate::base::module::Visibility;
use crate::base::name::Name;
use crate::base::parameter::{Mode, Role};
use crate::base::rust::RustCode;
use crate::check::typed::{Builtin, DataForm, Definition, DefinitionId, Extern};
use crate::check::types::{self, EffectLabel, FunctionType, ParameterType, TypeId};

impl Lowering<'_> {
    pub fn user_extern(&mut self, definition: &Definition, rust: &Extern) -> FunctionId {
        let signature = self
            .function_type(definition.ty)
            .expect("an extern is a function");
        let result = self.ty(signature.result);
        let (mut locals, mut parameters) = (Vec::new(), Vec::new());
        for (index, parameter) in signature.parameters.iter().enumerate() {
            let (mode, ty) = self.parameter_type(parameter);
            let mut seen = self.rust_parameter(parameter);
            if let Extern::Imported(function) = rust {
                seen.ty = with_lent_views(&shaped(&ty, &function.parameters[index]));
            }
            parameters.push(seen);
            locals.push(self.new_parameter(
                parameter_name(parameter, index),
                mode,
                ty,
                definition.span,
            ));
        }
        let id = self.add_function(locals.clone(), result.clone(), definition.span);
        // What an extern returns can be anything of Rust's, such as a thread that keeps the
        // closure.
        let returns_foreign =
            result.any(&mut |part| self.program.data_of(part).is_some_and(ir::Data::is_foreign));
        for (index, (&local, seen)) in locals.iter().zip(&parameters).enumerate() {
            let is_kept = returns_foreign || self.may_keep(&signature, index);
            let local = &mut self.program.locals[local];
            local.storage = match local.storage {
                Storage::LentCell => Storage::Mutable,
                Storage::Closure if is_kept => Storage::Owned,
                Storage::Owned if seen.ty.is_unsized() => Storage::View,
                unchanged => unchanged,
            };
        }
        let (code, call, result) = match rust {
            Extern::Path(code) => (code.clone(), ExternCall::Path, result.as_owned()),
            Extern::Inline(code) => (code.clone(), ExternCall::Inline, result.as_owned()),
            Extern::Imported(function) => {
                let code = RustCode {
                    text: function.path.clone(),
                    span: definition.span,
                };
                (code, ExternCall::Path, shaped(&result, &function.result))
            }
        };
        let failure = self.failure(definition.ty);
        self.program.functions[id].form = FunctionForm::Extern(Box::new(ir::Extern {
            code,
            call,
            parameters,
            result,
            failure,
        }));
        id
    }

    /// Lowers a definition, and exports it if it is a `pub` item of the root module.
    pub fn export(&mut self, id: DefinitionId) {
        let target = self.target(id);
        let definition = &self.source.definitions[id];
        let is_exported =
            definition.module == self.source.root && definition.visibility == Visibility::Public;
        if !is_exported || self.source.main == Some(id) {
            return;
        }
        let export = self.within(self.scope_of(definition), |this| match target {
            Target::Function(function) => Some(this.exported(
                definition,
                function,
                this.function_type(definition.ty).as_deref(),
            )),
            Target::Value(function) => Some(this.exported(definition, function, None)),
            _ => None,
        });
        self.program.exports.extend(export);
    }

    fn exported(
        &mut self,
        definition: &Definition,
        function: FunctionId,
        signature: Option<&FunctionType>,
    ) -> Export {
        let mut parameters = Vec::new();
        for (index, parameter) in signature
            .iter()
            .flat_map(|signature| &signature.parameters)
            .enumerate()
        {
            let rust = self.rust_parameter(parameter);
            let passing = match signature {
                _ if self.is_evidence(parameter.ty) => Passing::Evidence,
                _ if !rust.ty.is_function() || parameter.mode == Mode::Mutable => Passing::Plain,
                Some(signature) if self.may_keep(signature, index) => Passing::KeptClosure,
                _ => Passing::Closure,
            };
            let name = self.program.locals[self.program.functions[function].parameters[index]]
                .name
                .clone();
            let mode = self.parameter_type(parameter).0;
            parameters.push(ExportParameter {
                name,
                role: parameter.role,
                mode,
                rust,
                passing,
            });
        }
        let result = self.program.functions[function].result.as_owned();
        let generic = |&variable| {
            let is_copied = result.mentions(variable)
                || parameters
                    .iter()
                    .any(|each| is_held(each.mode, &each.rust.ty, variable));
            Generic {
                variable,
                bound: if is_copied {
                    Bound::Value
                } else {
                    Bound::Stored
                },
            }
        };
        Export {
            name: definition.name.clone(),
            span: definition.span,
            documentation: definition.documentation.clone(),
            function,
            generics: self.scope.generics.iter().map(generic).collect(),
            parameters,
            result,
            failure: signature.map_or(Failure::Never, |_| self.failure(definition.ty)),
        }
    }

    fn rust_parameter(&mut self, parameter: &ParameterType) -> RustParameter {
        let (mode, ty) = self.parameter_type(parameter);
        let ty = match (parameter.role, mode) {
            (Role::Optional, _) => ty.map(|inner| match inner.as_view() {
                view if view.is_unsized() => Type::new(Head::Foreign(Foreign::Reference), [view]),
                other => other,
            }),
            (_, Mode::Mutable) => ty.as_owned(),
            _ => with_lent_views(&ty).as_view(),
        };
        RustParameter {
            is_closure: ty.is_function(),
            ty,
            failure: self.failure(parameter.ty),
        }
    }

    /// Whether the result or another parameter could hold the function that this parameter is.
    fn may_keep(&mut self, signature: &FunctionType, index: usize) -> bool {
        let result = self.ty(signature.result);
        let others = signature
            .parameters
            .iter()
            .enumerate()
            .filter(|&(other, _)| other != index);
        let others: Vec<_> = others.map(|(_, parameter)| self.ty(parameter.ty)).collect();
        let holds = |ty: &Type| self.program.can_hold_function(ty);
        holds(&result)
            || others.iter().any(|ty| {
                if ty.is_function() {
                    ty.arguments().iter().any(holds)
                } else {
                    holds(ty)
                }
            })
    }

    fn failure(&self, ty: TypeId) -> Failure {
        let mut row = self.function_type(ty).map(|function| function.effect);
        while let Some(types::Type::Row(labels, tail)) = row.map(|row| &self.source.types[row]) {
            if labels.contains(&EffectLabel::Exn) {
                return Failure::Throws;
            }
            row = *tail;
        }
        Failure::Never
    }

    fn is_evidence(&self, ty: TypeId) -> bool {
        match self.source.types[ty] {
            types::Type::Apply(head, _) => self.is_evidence(head),
            types::Type::Named(data) => matches!(
                self.source.data[data].form,
                DataForm::Builtin(Builtin::Hdiv)
            ),
            _ => false,
        }
    }
}

/// A closure's `&string` is `&str`. This follows the declared type, so a `&a` stays `&A` when `a`
/// is a string.
fn with_lent_views(ty: &Type) -> Type {
    let Some((modes, parameters, result)) = ty.signature() else {
        return ty.clone();
    };
    let seen = |(&mode, ty): (&Mode, &Type)| {
        (
            mode,
            if mode == Mode::Shared {
                ty.as_view()
            } else {
                ty.clone()
            },
        )
    };
    Type::function(modes.iter().zip(parameters).map(seen), result.clone())
}

fn parameter_name(parameter: &ParameterType, index: usize) -> Name {
    parameter
        .name
        .clone()
        .unwrap_or_else(|| format!("argument{}", index + 1).into())
}

/// Whether the variable occurs anywhere but as the whole type of a `&` or `&mut` parameter.
fn is_held(mode: Mode, ty: &Type, variable: VariableId) -> bool {
    match ty.signature() {
        Some((modes, parameters, result)) => {
            result.mentions(variable)
                || modes
                    .iter()
                    .zip(parameters)
                    .any(|(&mode, ty)| is_held(mode, ty, variable))
        }
        None => ty.mentions(variable) && (mode == Mode::Value || !ty.arguments().is_empty()),
    }
}
