//! The error type of a `Result` that stands for the effect `exn`.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

use super::parts::Translator;
use super::scope::{Binding, Scope};
use super::types::{path_of, rust_text, type_arguments};
use crate::base::limits;
use crate::base::rust::{ErrorForm, RustError};
use crate::front::crates::{ItemKind, Meaning, Namespace};

/// The crates whose error type is made from any other with `From`.
const CATCH_ALL_CRATES: [&str; 3] = ["anyhow", "color_eyre", "eyre"];

impl Translator<'_, '_> {
    /// For another crate's `Result<T>`, which has this path.
    pub fn error_of_alias(path: &[&str]) -> RustError {
        let form = match path {
            ["std", "io", _] => ErrorForm::Io,
            [first, ..] if CATCH_ALL_CRATES.contains(first) => ErrorForm::Converted,
            [module @ .., _] => ErrorForm::Other(format!("{}::Error", module.join("::")).into()),
            [] => ErrorForm::Exception,
        };
        RustError {
            form,
            may_borrow: false,
        }
    }

    pub fn error(&mut self, ty: &syn::Type, scope: &Scope) -> RustError {
        let other = || ErrorForm::Other(rust_text(ty).into());
        let form = match ty {
            syn::Type::Tuple(tuple) if tuple.elems.is_empty() => ErrorForm::Unit,
            syn::Type::Path(path) if self.findings.steps <= limits::RUST_TYPE_PARTS => {
                self.findings.steps += 1;
                match self.named_error(&path.path, scope) {
                    Some(error) if !shows_lifetime(ty.to_token_stream()) => return error,
                    Some(error) => error.form,
                    None => other(),
                }
            }
            _ => other(),
        };
        let may_borrow = shows_lifetime(ty.to_token_stream());
        RustError { form, may_borrow }
    }

    fn named_error(&mut self, path: &syn::Path, scope: &Scope) -> Option<RustError> {
        let written = path_of(path);
        let segments = &written.segments;
        match (scope.binding(&segments[0]), segments.len()) {
            (None, _) => {}
            (Some(Binding::Type(ty, written_in)), 1) => return Some(self.error(ty, written_in)),
            (Some(Binding::Exception), 1) => return Some(RustError::EXCEPTION),
            _ => return None,
        }
        let arguments = path.segments.last().map(type_arguments).unwrap_or_default();
        let mut error = match self
            .crates
            .resolve(scope.module, &written, Namespace::Type)?
        {
            Meaning::Item(alias) if self.crates.items[alias].kind == ItemKind::Alias => {
                let (generics, ty) = self.alias_syntax(alias).ok()?;
                self.error(
                    &ty,
                    &Scope::of(self.crates.items[alias].module).with_variables(&generics),
                )
            }
            Meaning::Item(item) if self.crates.is_std(item) => {
                external_error(&self.defining_path(item), path, &arguments)
            }
            Meaning::Item(item) => RustError {
                form: ErrorForm::Other(self.defining_path(item).join("::").into()),
                may_borrow: self.generics_of(item).ok()?.lifetimes().next().is_some(),
            },
            Meaning::Outside(outside) => external_error(&outside.path, path, &arguments),
            Meaning::Module(_) | Meaning::Variant(_) => return None,
        };
        error.may_borrow |= arguments
            .iter()
            .any(|argument| self.error(argument, scope).may_borrow);
        Some(error)
    }
}

fn external_error(path: &[String], written: &syn::Path, arguments: &[&syn::Type]) -> RustError {
    RustError {
        form: external_form(path, arguments),
        // The one type of `std` that serves as an error and often hides its lifetime.
        may_borrow: path.last().is_some_and(|name| name == "Cow")
            && !rust_text(written).contains("'static"),
    }
}

fn external_form(path: &[String], arguments: &[&syn::Type]) -> ErrorForm {
    let path: Vec<_> = path.iter().map(String::as_str).collect();
    match (&path[..], arguments) {
        (["implik_std", "Error"], _) => ErrorForm::Exception,
        ([.., "String"], []) => ErrorForm::Text,
        (["std", "io", "Error"], _) => ErrorForm::Io,
        ([.., "Box"], [syn::Type::TraitObject(object)])
            if object.bounds.iter().any(is_error_trait) =>
        {
            ErrorForm::Converted
        }
        ([first, ..], _) if CATCH_ALL_CRATES.contains(first) => ErrorForm::Converted,
        _ => ErrorForm::Other(path.join("::").into()),
    }
}

fn is_error_trait(bound: &syn::TypeParamBound) -> bool {
    let syn::TypeParamBound::Trait(bound) = bound else {
        return false;
    };
    let last = bound.path.segments.last();
    last.is_some_and(|last| last.ident == "Error" || last.ident == "StdError")
}

/// Whether it has a reference or a lifetime other than `'static`.
fn shows_lifetime(tokens: TokenStream) -> bool {
    let tokens = Vec::from_iter(tokens);
    let is_static =
        |at: usize| matches!(tokens.get(at), Some(TokenTree::Ident(name)) if name == "static");
    tokens.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Group(group) => shows_lifetime(group.stream()),
        TokenTree::Punct(sign) if sign.as_char() == '&' => !is_static(at + 2),
        TokenTree::Punct(sign) if sign.as_char() == '\'' => !is_static(at + 1),
        _ => false,
    })
}

/// The type parameters that stand as the error of a closure's `Result`.
pub fn closure_error_parameters(signature: &syn::Signature) -> Vec<String> {
    let inputs = signature.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(parameter) => match &*parameter.ty {
            syn::Type::ImplTrait(bounded) => Some(bounded.bounds.iter().collect()),
            _ => None,
        },
        syn::FnArg::Receiver(_) => None,
    });
    let generics = &signature.generics;
    let declared = generics
        .type_params()
        .map(|parameter| super::bounds::bounds_of(parameter, generics));
    let errors: Vec<_> = inputs
        .chain(declared)
        .flatten()
        .filter_map(closure_error)
        .collect();
    let names = generics.type_params().map(|parameter| &parameter.ident);
    names
        .filter(|name| errors.contains(name))
        .map(ToString::to_string)
        .collect()
}

fn closure_error(bound: &syn::TypeParamBound) -> Option<&syn::Ident> {
    let syn::PathArguments::Parenthesized(closure) = &super::bounds::last_segment(bound)?.arguments
    else {
        return None;
    };
    let syn::ReturnType::Type(_, output) = &closure.output else {
        return None;
    };
    let syn::Type::Path(output) = &**output else {
        return None;
    };
    let result = output
        .path
        .segments
        .last()
        .filter(|last| last.ident == "Result")?;
    match type_arguments(result)[..] {
        [_, syn::Type::Path(error)] => error.path.get_ident(),
        _ => None,
    }
}
