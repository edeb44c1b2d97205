//! Functions and methods.

use super::data::borrows;
use super::errors::closure_error_parameters;
use super::items::Translator;
use super::names;
use super::types::{
    Binding, Scope, Translated, TypeSite, no_counterpart, rust_text, type_arguments,
};
use crate::base::rust::{ErrorForm, RustCode, RustFunction, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::syntax::tree::{
    Binder, DeclarationKind, ExternForm, ExternFunction, Identifier, Mode, Parameter,
    ParameterType, ResultType, Role, Type, TypeKind,
};

/// The effect of the closures that a function takes, which is the function's own too.
const CLOSURE_EFFECT: &str = "e'";

impl Translator<'_, '_> {
    pub fn function(
        &mut self,
        name: &Identifier,
        path: String,
        signature: &syn::Signature,
        owner: Option<&syn::ItemImpl>,
        outer: &Scope,
    ) -> Result<DeclarationKind, ItemError> {
        self.require_callable(name, signature)?;
        let mut scope = outer.with_variables(&signature.generics);
        for parameter in signature.generics.type_params() {
            let bounds = bounds_of(parameter, &signature.generics);
            if let Some(bound) = main_bound(bounds.iter().copied()) {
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
        for (position, input) in signature.inputs.iter().enumerate() {
            let (mode, translated) = self.input(input, owner, &scope)?;
            if has_inner_reference(&translated.shape, &translated.ty) {
                return Err(ItemError::InnerReference);
            }
            let binder = Binder::Name(self.identifier(parameter_name(input, position)));
            parameters.push(Parameter {
                binder,
                mode,
                annotation: Some(translated.ty),
                default: None,
                span: self.span,
            });
            shapes.push(translated.shape);
        }
        let output = self.output_type(&signature.output, &scope)?;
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
            text: path.into(),
            span: self.span,
        };
        let details = RustFunction {
            path: rust.text.clone(),
            parameters: shapes,
            result: output.shape,
            error: output.error,
        };
        self.output
            .details
            .functions
            .insert(name.text.clone(), details);
        Ok(DeclarationKind::Extern(ExternFunction {
            name: name.clone(),
            type_parameters: Vec::new(),
            parameters,
            result,
            form: ExternForm::Path,
            rust,
        }))
    }

    /// A parameter of the type `impl Bound`.
    pub fn bounded(
        &mut self,
        bound: &syn::TypeParamBound,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        if is_text(bound) {
            return Ok(Translated::new(
                self.builtin("string", Vec::new()),
                RustShape::String,
            ));
        }
        let Some(syn::PathArguments::Parenthesized(closure)) =
            last_segment(bound).map(|last| &last.arguments)
        else {
            return Err(no_counterpart(bound));
        };
        let mut parameters = Vec::new();
        let mut needs_conversion = false;
        for input in &closure.inputs {
            let (mode, translated) = self.passed(&input.ty, scope)?;
            let is_view = mode == Mode::Shared && is_view(&translated.shape);
            needs_conversion |= translated.shape != RustShape::Same && !is_view;
            parameters.push(ParameterType {
                name: None,
                role: Role::Required,
                mode,
                ty: translated.ty,
            });
        }
        let output = self.closure_output(&closure.output, scope)?;
        let has_lent_error = output.error.as_ref().is_some_and(|error| error.may_borrow);
        if needs_conversion || has_lent_error || output.shape != RustShape::Same {
            return Err(no_counterpart(bound));
        }
        let mut effect = self.variable(CLOSURE_EFFECT);
        if output.error.is_some() {
            let labels = vec![self.named("exn", Vec::new())];
            effect = self.node(TypeKind::Row(labels, Some(Box::new(effect))));
        }
        let result = ResultType {
            effect: Some(effect),
            ty: output.ty,
        };
        Ok(Translated::new(
            self.node(TypeKind::Function(parameters, Box::new(result))),
            output
                .error
                .map_or(RustShape::Same, RustShape::FallibleClosure),
        ))
    }

    fn require_callable(
        &self,
        name: &Identifier,
        signature: &syn::Signature,
    ) -> Result<(), ItemError> {
        match signature.safety {
            _ if self.output.details.functions.contains_key(&name.text) => Err(ItemError::Repeated),
            _ if signature.asyncness.is_some() => Err(ItemError::Async),
            _ if signature.generics.const_params().next().is_some() => Err(ItemError::ConstGeneric),
            syn::Safety::Unsafe(_) => Err(ItemError::Unsafe),
            _ => Ok(()),
        }
    }

    fn input(
        &mut self,
        input: &syn::FnArg,
        owner: Option<&syn::ItemImpl>,
        scope: &Scope,
    ) -> Result<(Mode, Translated), ItemError> {
        let receiver = match input {
            syn::FnArg::Typed(parameter) => return self.passed(&parameter.ty, scope),
            syn::FnArg::Receiver(receiver) => receiver,
        };
        let (mode, owner) = match (&receiver.kind, owner) {
            (syn::ReceiverKind::Typed(_, ty), _) => return self.passed(ty, scope),
            (syn::ReceiverKind::Value, Some(owner)) => (Mode::Value, owner),
            (syn::ReceiverKind::Reference(_, _, None), Some(owner)) => (Mode::Shared, owner),
            (syn::ReceiverKind::Reference(_, _, Some(_)), Some(owner)) => (Mode::Mutable, owner),
            _ => return Err(no_counterpart(receiver)),
        };
        Ok((mode, self.ty(&owner.self_ty, scope, TypeSite::Inside)?))
    }

    /// An outer reference is the passing mode.
    fn passed(&mut self, ty: &syn::Type, scope: &Scope) -> Result<(Mode, Translated), ItemError> {
        let syn::Type::Reference(reference) = ty else {
            return Ok((Mode::Value, self.ty(ty, scope, TypeSite::Parameter)?));
        };
        if reference
            .lifetime
            .as_ref()
            .is_some_and(|lifetime| lifetime.ident == "static")
        {
            return Err(no_counterpart(ty));
        }
        let mut target = self.ty(&reference.elem, scope, TypeSite::Borrowed)?;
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
        output: &syn::ReturnType,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        match output {
            syn::ReturnType::Type(_, ty) if !is_chaining(ty) => {
                self.ty(ty, scope, TypeSite::Result)
            }
            _ => Ok(Translated::new(self.unit(), RustShape::Same)),
        }
    }

    fn closure_output(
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
fn is_view(shape: &RustShape) -> bool {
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

/// The `&mut Self` that a builder's method returns only serves to chain calls.
fn is_chaining(ty: &syn::Type) -> bool {
    let syn::Type::Reference(reference) = ty else {
        return false;
    };
    reference.mutability.is_some()
        && matches!(&*reference.elem, syn::Type::Path(target) if target.path.is_ident("Self"))
}

fn parameter_name(input: &syn::FnArg, position: usize) -> String {
    match input {
        syn::FnArg::Receiver(_) => "self".to_owned(),
        syn::FnArg::Typed(parameter) => match &*parameter.pat {
            syn::Pat::Ident(pattern) if !pattern.ident.to_string().starts_with('_') => {
                names::lowercase(&pattern.ident)
            }
            _ => format!("argument{}", position + 1),
        },
    }
}

pub fn bounds_of<'a>(
    parameter: &'a syn::TypeParam,
    generics: &'a syn::Generics,
) -> Vec<&'a syn::TypeParamBound> {
    let predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    let later = predicates.filter_map(|predicate| match predicate {
        syn::WherePredicate::Type(syn::PredicateType {
            bounded_ty: syn::Type::Path(bounded),
            bounds,
            ..
        }) => bounded.path.is_ident(&parameter.ident).then_some(bounds),
        _ => None,
    });
    parameter.bounds.iter().chain(later.flatten()).collect()
}

pub fn last_segment(bound: &syn::TypeParamBound) -> Option<&syn::PathSegment> {
    match bound {
        syn::TypeParamBound::Trait(bound) => bound.path.segments.last(),
        _ => None,
    }
}

/// The one bound that gives a parameter its type, if it asks nothing else that generated code
/// cannot promise.
pub fn main_bound<'a>(
    bounds: impl Iterator<Item = &'a syn::TypeParamBound>,
) -> Option<&'a syn::TypeParamBound> {
    let (copies, others): (Vec<_>, Vec<_>) = bounds.partition(|bound| {
        last_segment(bound).is_some_and(|last| last.ident == "Copy" || last.ident == "Clone")
    });
    let [only] = others[..] else { return None };
    (is_closure(only) || (is_text(only) && copies.is_empty())).then_some(only)
}

fn is_closure(bound: &syn::TypeParamBound) -> bool {
    last_segment(bound)
        .is_some_and(|last| matches!(last.arguments, syn::PathArguments::Parenthesized(_)))
}

/// `Into<String>`, `AsRef<str>` and their like, which a `String` satisfies.
fn is_text(bound: &syn::TypeParamBound) -> bool {
    let Some(last) =
        last_segment(bound).filter(|last| last.ident == "Into" || last.ident == "AsRef")
    else {
        return false;
    };
    let [syn::Type::Path(target)] = type_arguments(last)[..] else {
        return false;
    };
    target.path.segments.last().is_some_and(|name| {
        ["String", "str", "Path", "PathBuf"]
            .iter()
            .any(|text| name.ident == text)
    })
}
