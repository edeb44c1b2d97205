//! Functions and methods.

use super::associated::take_projected;
use super::bounds::{bounds_of, is_closure, key_behind, main_bound};
use super::errors::closure_error_parameters;
use super::fields::borrows;
use super::parts::{Side, Translator, parse};
use super::regions::Lifetimes;
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart, rust_text};
use super::{Standing, implicits, names};
use crate::base::rust::{ErrorForm, RustCall, RustCode, RustFunction, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemOrigin, Tokens};
use crate::front::syntax::tree::{
    DeclarationKind, ExternForm, ExternFunction, Identifier, Mode, Parameter, ResultType, Type,
    TypeKind,
};

/// The effect of the closures that a function takes, which is the function's own too.
pub const CLOSURE_EFFECT: &str = "e'";

/// How a function is called, and its path or its template.
pub type Code = (RustCall, String);

impl Translator<'_, '_> {
    pub fn function(
        &mut self,
        signature: &syn::Signature,
        name: &Identifier,
        (call, code): Code,
        outer: &Scope,
    ) -> Result<(DeclarationKind, RustFunction), ItemError> {
        let mut signature = signature.clone();
        let projected = take_projected(&mut signature);
        let signature = &signature;
        let own = outer.with_variables(&signature.generics);
        let mut scope = own.clone();
        for (name, ty) in &projected {
            scope = scope.with(name, Binding::Type(ty, &own));
        }
        for parameter in signature.generics.type_params() {
            let bounds = bounds_of(parameter, &signature.generics);
            if let Some(key) =
                key_behind(parameter, &signature.generics).filter(|key| outer.binds_word_of(key))
            {
                scope = scope.with(&parameter.ident.to_string(), Binding::Type(key, outer));
            } else if let Some(bound) = main_bound(bounds.iter().copied()) {
                scope = scope.with(&parameter.ident.to_string(), Binding::Bound(bound));
            } else if let Some(closure) = bounds.iter().find(|bound| is_closure(bound)) {
                return Err(ItemError::KeptClosure(rust_text(closure)));
            }
        }
        for name in closure_error_parameters(signature) {
            scope = scope.with(&name, Binding::Exception);
        }
        let mut parameters = Vec::new();
        let mut shapes = Vec::new();
        let mut lifetimes = Lifetimes::default();
        self.findings.side = Side::Parameter;
        for (position, input) in signature.inputs.iter().enumerate() {
            let views = self.findings.views;
            let (mode, translated) = self.input(input, &scope)?;
            let met = std::mem::take(&mut self.findings.lifetimes);
            // What a closure takes has lifetimes of its own.
            let is_closure = matches!(translated.ty.kind, TypeKind::Function(..));
            lifetimes.add_parameter(mode, if is_closure { Vec::new() } else { met });
            let is_plain = translated.shape == RustShape::Same
                && !matches!(translated.ty.kind, TypeKind::Function(..));
            if self.findings.views > views && !is_plain {
                return Err(ItemError::InnerView);
            }
            if has_inner_reference(&translated.shape, &translated.ty) {
                return Err(ItemError::InnerReference);
            }
            let binder = implicits::binder(input, self.identifier(parameter_name(input, position)));
            parameters.push(Parameter {
                binder,
                mode,
                annotation: Some(translated.ty),
                default: None,
                span: self.span,
            });
            shapes.push(translated.shape);
        }
        self.findings.side = Side::Result;
        let (output, copy) = self.with_views_copied(|this| this.output_type(signature, &scope))?;
        let types = parameters
            .iter()
            .filter_map(|parameter| parameter.annotation.as_ref());
        scope.require_fixed(&types.chain([&output.ty]).collect::<Vec<_>>())?;
        let mut types = parameters
            .iter()
            .filter_map(|parameter| parameter.annotation.as_ref());
        let tail = types
            .any(|ty| matches!(ty.kind, TypeKind::Function(..)))
            .then(|| Box::new(self.variable(CLOSURE_EFFECT)));
        let throws = output.error.is_some() || shapes.iter().any(may_unwind);
        let labels = throws
            .then(|| self.named("exn", Vec::new()))
            .into_iter()
            .collect();
        let result = ResultType {
            effect: Some(self.node(TypeKind::Row(labels, tail))),
            ty: output.ty,
        };
        let rust = RustCode {
            text: code.into(),
            span: self.span,
        };
        if matches!(call, RustCall::Conversion(_)) && !copy.is_empty() {
            return Err(ItemError::InnerView);
        }
        let holes: Vec<_> = (1..=shapes.len()).map(|hole| format!("#{hole}")).collect();
        let (call, code) = match &*copy {
            "" => (call, rust.text.clone()),
            copy if call == RustCall::Template => (call, format!("{}{copy}", rust.text).into()),
            copy => (
                RustCall::Template,
                format!("{}({}){copy}", rust.text, holes.join(", ")).into(),
            ),
        };
        let mut requirements = self.requirements(&scope);
        requirements.append(&mut self.findings.requirements);
        let in_result = std::mem::take(&mut self.findings.lifetimes);
        let details = RustFunction {
            regions: lifetimes.regions(in_result, signature, &scope),
            requirements,
            code,
            call,
            parameters: shapes,
            result: output.shape,
            error: output.error,
        };
        let function = ExternFunction {
            name: name.clone(),
            type_parameters: Vec::new(),
            parameters,
            result,
            form: ExternForm::Path,
            rust,
        };
        Ok((DeclarationKind::Extern(function), details))
    }

    /// The parts of the language that are described as if they were `std`'s say what their code is.
    pub fn code_of(&self, id: ItemId, path: String) -> Code {
        let code = self.crates.items[id]
            .attributes
            .text("code")
            .filter(|_| self.crates.is_std(id));
        code.map_or((RustCall::Path, path), |code| (RustCall::Template, code))
    }

    pub fn callable_signature(&mut self, id: ItemId) -> Result<syn::Signature, ItemError> {
        let item = &self.crates.items[id];
        if item.origin == ItemOrigin::Foreign {
            return Err(ItemError::Unsafe);
        }
        // An older edition allows names that `syn` takes for keywords.
        let qualifiers = item.head.clone().until(&["fn"]);
        let unnamed = Tokens::of(format!(
            "{} fn f {}",
            qualifiers.text(),
            item.after_name.text()
        ));
        let mut signature: syn::Signature = parse(&unnamed.unwrap_or_else(|_| item.head.clone()))?;
        let krate = self.crates.crate_of(id);
        let inputs = std::mem::take(&mut signature.inputs).into_iter();
        signature.inputs = inputs
            .filter(|input| match input {
                syn::FnArg::Typed(syn::PatType { attrs, .. }) if !attrs.is_empty() => self
                    .crates
                    .is_enabled(krate, quote::quote!(#(#attrs)*).to_string()),
                _ => true,
            })
            .collect();
        match signature.safety {
            _ if signature.asyncness.is_some() => Err(ItemError::Async),
            _ if signature.generics.const_params().next().is_some() => Err(ItemError::ConstGeneric),
            syn::Safety::Unsafe(_) => Err(ItemError::Unsafe),
            _ => Ok(signature),
        }
    }

    fn input(
        &mut self,
        input: &syn::FnArg,
        scope: &Scope,
    ) -> Result<(Mode, Translated), ItemError> {
        let receiver = match input {
            syn::FnArg::Typed(parameter) => return self.passed(&parameter.ty, scope),
            syn::FnArg::Receiver(receiver) => receiver,
        };
        let (mode, site) = match &receiver.kind {
            syn::ReceiverKind::Typed(_, ty) => return self.passed(ty, scope),
            syn::ReceiverKind::Value => (Mode::Value, TypeSite::Inside),
            syn::ReceiverKind::Reference(_, lifetime, mutability) => {
                self.note_lifetime(lifetime.as_ref());
                (
                    mutability.map_or(Mode::Shared, |_| Mode::Mutable),
                    TypeSite::Borrowed,
                )
            }
            _ => return Err(no_counterpart(receiver)),
        };
        Ok((mode, self.own(scope, site)?))
    }

    /// An outer reference is the passing mode.
    pub fn passed(
        &mut self,
        ty: &syn::Type,
        scope: &Scope,
    ) -> Result<(Mode, Translated), ItemError> {
        let syn::Type::Reference(reference) = ty else {
            return Ok((
                Mode::Value,
                self.parameter_type(ty, scope, TypeSite::Parameter)?,
            ));
        };
        if reference
            .lifetime
            .as_ref()
            .is_some_and(|lifetime| lifetime.ident == "static")
        {
            return Err(no_counterpart(ty));
        }
        self.note_lifetime(reference.lifetime.as_ref());
        let mut target = self.parameter_type(&reference.elem, scope, TypeSite::Borrowed)?;
        if reference.mutability.is_none() {
            return Ok((Mode::Shared, target));
        }
        // Rust turns a `&mut Vec<T>` into a `&mut [T]` by itself.
        target.shape = match target.shape {
            RustShape::Slice(items) => RustShape::Vec(items),
            RustShape::Str => RustShape::String,
            shape => shape,
        };
        Ok((Mode::Mutable, target))
    }

    fn output_type(
        &mut self,
        signature: &syn::Signature,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        match &signature.output {
            syn::ReturnType::Type(_, ty) if !self.is_chaining(ty, scope) => {
                self.ty(ty, scope, TypeSite::Result)
            }
            _ => Ok(Translated::new(self.unit(), RustShape::Same)),
        }
    }

    /// The `&mut Self` that a builder's method returns only serves to chain calls.
    fn is_chaining(&mut self, ty: &syn::Type, scope: &Scope) -> bool {
        let (syn::Type::Reference(reference), Some(Binding::Type(own, _))) =
            (ty, scope.binding("Self"))
        else {
            return false;
        };
        let target = rust_text(&reference.elem);
        let is_named = reference.mutability.is_some() && target == rust_text(own);
        if is_named {
            self.findings.standing = Standing::Yielding;
        }
        is_named || (reference.mutability.is_some() && target == "Self")
    }

    pub fn closure_output(
        &mut self,
        output: &syn::ReturnType,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        match output {
            syn::ReturnType::Type(_, ty) => self.ty(ty, scope, TypeSite::Result),
            syn::ReturnType::Default => Ok(Translated::new(self.unit(), RustShape::Same)),
        }
    }

    pub fn unit(&self) -> Type {
        self.node(TypeKind::Tuple(Vec::new()))
    }
}

/// Whether it is a closure that some exceptions cannot leave as its error.
fn may_unwind(shape: &RustShape) -> bool {
    matches!(shape, RustShape::FallibleClosure(error) if matches!(error.form, ErrorForm::Other(_)))
}

/// A closure can take `&str` and `&[T]` as they are.
pub fn is_view(shape: &RustShape) -> bool {
    *shape == RustShape::Str || *shape == RustShape::Slice(Box::default())
}

/// `Option<&T>` is the one place below the top of a parameter where a value can be lent.
fn has_inner_reference(shape: &RustShape, ty: &Type) -> bool {
    let is_maybe = matches!(&ty.kind, TypeKind::Named(name, _) if name.split().1 == "maybe");
    match shape {
        RustShape::Arguments(items) if is_maybe => match &items[0] {
            RustShape::Reference(target) => **target != RustShape::Same && !is_view(target),
            item => borrows(item),
        },
        _ => borrows(shape),
    }
}

fn parameter_name(input: &syn::FnArg, position: usize) -> String {
    match input {
        syn::FnArg::Receiver(_) => "self".to_owned(),
        syn::FnArg::Typed(parameter) => match &*parameter.pat {
            syn::Pat::Ident(pattern) if !pattern.ident.to_string().starts_with('_') => {
                names::hyphenate(&pattern.ident.to_string())
            }
            _ => format!("argument{}", position + 1),
        },
    }
}
