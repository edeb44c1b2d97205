//! Where the user's Rust meets the program: externs that it calls, and `pub` items that Rust calls.

use super::Lowering;
use super::definition::Callable;
use super::effects::{Throwing, has_exn};
use super::types::shaped;
use crate::back::ir::{
    self, Bound, Declared, Export, ExportParameter, Expr, ExternCall, Fallibility, Foreign,
    FunctionForm, FunctionId, Generic, Head, Op, Passing, RustParameter, Type,
};
use crate::base::ids::VariableId;
use crate::base::module::Visibility;
use crate::base::parameter::{Mode, Role};
use crate::base::rust::{ErrorForm, RustCall, RustCode, RustError, RustKind, RustShape};
use crate::base::source::Span;
use crate::check::typed::{Builtin, DataForm, Definition, DefinitionId, Extern};
use crate::check::types::{self, FunctionType, ParameterType, TypeId};

impl Lowering<'_> {
    pub fn user_extern(&mut self, definition: &Definition, rust: &Extern) -> FunctionId {
        let span = definition.span;
        // A constant of Rust's is a function without parameters.
        let constant = || FunctionType {
            parameters: Vec::new(),
            effect: definition.ty,
            result: definition.ty,
        };
        let signature = self
            .function_type(definition.ty)
            .unwrap_or_else(|| constant().into());
        let result = self.for_rust(span, |this| this.ty(signature.result));
        // What an extern returns can be anything of Rust's, such as a thread that keeps a closure.
        let returns_foreign =
            result.any(&mut |part| self.program.data_of(part).is_some_and(ir::Data::is_foreign));
        let is_iterator = matches!(self.program.kind_of(&result), Some(RustKind::Iterator));
        let mut locals = Vec::new();
        let mut parameters = Vec::new();
        for (index, parameter) in signature.parameters.iter().enumerate() {
            let (mode, ty) = self.parameter_for_rust(parameter, span);
            let mut seen = self.rust_parameter(&signature, index, span);
            if let Extern::Imported(function) = rust {
                seen.ty = with_lent_views(&shaped(&ty, &function.parameters[index]));
                if let RustShape::FallibleClosure(error) = &function.parameters[index] {
                    self.wanted.exceptions.may_unwind |= matches!(error.form, ErrorForm::Other(_));
                    seen.error = Some(error.clone());
                }
            }
            if returns_foreign
                && !matches!(rust, Extern::Imported(_) if !is_iterator)
                && seen.passing == Passing::Closure
            {
                seen.passing = Passing::KeptClosure;
            }
            parameters.push(seen);
            let name = parameter
                .name
                .clone()
                .unwrap_or_else(|| format!("argument{}", index + 1).into());
            locals.push(
                self.program
                    .declare_local(name, Declared::of(mode), ty, span),
            );
        }
        let (code, call, rust_result) = match rust {
            Extern::Path(code) => (
                code.clone(),
                ExternCall::Path,
                self.program.for_rust(&result),
            ),
            Extern::Inline(code) => (
                code.clone(),
                ExternCall::Inline,
                self.program.for_rust(&result),
            ),
            Extern::Imported(function) => {
                let code = RustCode {
                    text: function.code.clone(),
                    span,
                };
                let call = match function.call {
                    RustCall::Path => ExternCall::Path,
                    RustCall::Template | RustCall::Conversion(_) => ExternCall::Inline,
                };
                (code, call, shaped(&result, &function.result))
            }
        };
        let is_lent = |seen: &RustParameter, mode| {
            mode != Mode::Value || seen.ty.is_unsized() || seen.ty.has_reference()
        };
        let modes = signature.parameters.iter().map(|parameter| parameter.mode);
        let error = match rust {
            Extern::Imported(function) => function.error.clone(),
            // Nothing here knows the type of the error, which could borrow from what the Rust is
            // lent.
            _ => has_exn(self.source, definition.ty).then(|| RustError {
                may_borrow: parameters
                    .iter()
                    .zip(modes)
                    .any(|(seen, mode)| is_lent(seen, mode)),
                ..RustError::EXCEPTION
            }),
        };
        let (regions, requirements) = match rust {
            Extern::Imported(function) => (
                function.regions.clone(),
                self.requirements(&function.requirements, &definition.generics),
            ),
            _ => (self.elided_regions(&locals), Vec::new()),
        };
        let id = self.add_function(locals, result.clone(), span);
        let function = &mut self.program.functions[id];
        (function.regions, function.requirements) = (regions, requirements);
        function.body = Expr::new(Op::Extern, result, span);
        if error.is_some() {
            function.fallibility = Fallibility::Throws;
        }
        function.form = FunctionForm::Extern(Box::new(ir::Extern {
            code,
            call,
            is_imported: matches!(rust, Extern::Imported(_)),
            parameters,
            result: rust_result,
            error,
        }));
        id
    }

    /// Lowers a definition, and exports it if it is a `pub` item of the root module.
    pub fn export(&mut self, id: DefinitionId) {
        let target = self.target(id, Throwing::new());
        let definition = &self.source.definitions[id];
        let is_exported =
            definition.module == self.source.root && definition.visibility == Visibility::Public;
        if !is_exported || self.source.main == Some(id) {
            return;
        }
        let (function, signature) = match target {
            Callable::Function(function) => (function, self.function_type(definition.ty)),
            Callable::Value(function) => (function, None),
            _ => return,
        };
        let export = self.within(self.scope_of(definition, &Throwing::new()), |this| {
            this.exported(definition, function, signature.as_deref())
        });
        self.program.exports.push(export);
    }

    /// A value has no signature.
    fn exported(
        &mut self,
        definition: &Definition,
        function: FunctionId,
        signature: Option<&FunctionType>,
    ) -> Export {
        let span = definition.span;
        let function = self.function_for_rust(function, definition, signature);
        let mut parameters = Vec::new();
        let mut fallibility = Fallibility::Infallible;
        if let Some(signature) = signature {
            fallibility = self.fallibility(signature.effect);
            for (index, parameter) in signature.parameters.iter().enumerate() {
                let rust = self.rust_parameter(signature, index, span);
                let local =
                    &self.program.locals[self.program.functions[function].parameters[index]];
                parameters.push(ExportParameter {
                    name: local.name.clone(),
                    role: parameter.role,
                    mode: local.declared.mode(),
                    rust,
                });
            }
        }
        let result = self
            .program
            .for_rust(&self.program.functions[function].result);
        let generic = |&variable| {
            let is_copied = result.mentions(variable)
                || parameters
                    .iter()
                    .any(|each| is_held(each.mode, &each.rust.ty, variable));
            let bound = if is_copied {
                Bound::Value
            } else {
                Bound::Stored
            };
            Generic { variable, bound }
        };
        Export {
            name: definition.name.clone(),
            span: definition.span,
            documentation: definition.documentation.clone(),
            function,
            generics: self.scope.generics.iter().map(generic).collect(),
            parameters,
            result,
            fallibility,
        }
    }

    fn function_for_rust(
        &mut self,
        id: FunctionId,
        definition: &Definition,
        signature: Option<&FunctionType>,
    ) -> FunctionId {
        if !self.strategy.has_results {
            return id;
        }
        let span = definition.span;
        let parameters = signature.iter().flat_map(|signature| &signature.parameters);
        let types: Vec<_> = parameters
            .map(|parameter| self.parameter_for_rust(parameter, span).1)
            .collect();
        let result = signature.map_or(definition.ty, |signature| signature.result);
        let result = self.for_rust(span, |this| this.ty(result));
        self.with_signature(id, &types, &result)
    }

    /// A closure that is a parameter itself keeps its `Result`.
    fn parameter_for_rust(&mut self, parameter: &ParameterType, span: Span) -> (Mode, Type) {
        let (mode, own) = self.parameter_type(parameter);
        let function = self.function_type(parameter.ty);
        let (Some(function), Some(fallibility), false) =
            (function, own.fallibility(), mode == Mode::Mutable)
        else {
            return self.for_rust(span, |this| this.parameter_type(parameter));
        };
        let variables = match &self.source.types[parameter.ty] {
            types::Type::Forall(variables, _) => variables.to_vec(),
            _ => Vec::new(),
        };
        if fallibility == Fallibility::Throws && !has_exn(self.source, parameter.ty) {
            return self.for_rust(span, |this| this.parameter_type(parameter));
        }
        let seen = |this: &mut Self| {
            let parameters: Vec<_> = function
                .parameters
                .iter()
                .map(|each| this.parameter_type(each))
                .collect();
            Type::function(parameters, fallibility, this.ty(function.result))
        };
        (
            mode,
            self.for_rust(span, |this| this.boxing(&variables, seen)),
        )
    }

    fn rust_parameter(
        &mut self,
        signature: &FunctionType,
        index: usize,
        span: Span,
    ) -> RustParameter {
        let parameter = &signature.parameters[index];
        let (mode, ty) = self.parameter_for_rust(parameter, span);
        let ty = match (parameter.role, mode) {
            (Role::Optional, _) => ty.map(|inner| match inner.as_view() {
                view if view.is_unsized() => Type::new(Head::Foreign(Foreign::Reference), [view]),
                other => other,
            }),
            (_, Mode::Mutable) => ty.as_owned(),
            _ => with_lent_views(&ty).as_view(),
        };
        let passing = if self.is_evidence(parameter.ty) {
            Passing::Evidence
        } else if !ty.is_function() || mode == Mode::Mutable {
            Passing::Plain
        } else if self.may_keep(signature, index) {
            Passing::KeptClosure
        } else {
            Passing::Closure
        };
        RustParameter {
            ty,
            passing,
            error: has_exn(self.source, parameter.ty).then_some(RustError::EXCEPTION),
        }
    }

    /// Whether the result or another parameter could hold the function that this parameter is.
    fn may_keep(&mut self, signature: &FunctionType, index: usize) -> bool {
        let mut holders = vec![self.ty(signature.result)];
        for (position, other) in signature.parameters.iter().enumerate() {
            match self.ty(other.ty) {
                _ if position == index => {}
                function if function.is_function() => {
                    holders.extend_from_slice(function.arguments())
                }
                ty => holders.push(ty),
            }
        }
        holders.iter().any(|ty| self.program.can_hold_function(ty))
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
    let Some(signature) = ty.signature() else {
        return ty.clone();
    };
    let seen = |(mode, ty): (Mode, &Type)| match mode {
        Mode::Shared => (mode, ty.as_view()),
        Mode::Value | Mode::Mutable => (mode, ty.clone()),
    };
    Type::function(
        signature.moded_parameters().map(seen),
        signature.fallibility,
        signature.result.clone(),
    )
}

/// Whether the variable occurs anywhere but as the whole type of a `&` or `&mut` parameter.
fn is_held(mode: Mode, ty: &Type, variable: VariableId) -> bool {
    match ty.signature() {
        Some(signature) => {
            signature.result.mentions(variable)
                || signature
                    .moded_parameters()
                    .any(|(mode, ty)| is_held(mode, ty, variable))
        }
        None => ty.mentions(variable) && (mode == Mode::Value || !ty.arguments().is_empty()),
    }
}
