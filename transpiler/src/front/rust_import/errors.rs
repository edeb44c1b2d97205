//! The error type of a `Result` that stands for the effect `exn`.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

use super::data::Header;
use super::items::Translator;
use super::paths::{self, Meaning};
use super::types::{Binding, Scope, rust_text, type_arguments};
use crate::base::limits;
use crate::base::rust::{ErrorForm, RustError};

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
            syn::Type::Path(path) if self.steps <= limits::RUST_TYPE_PARTS => {
                self.steps += 1;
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
        let segments = paths::segments(path);
        match (scope.binding(&segments[0]), segments.len()) {
            (None, _) => {}
            (Some(Binding::Type(ty, written_in)), 1) => return Some(self.error(ty, written_in)),
            (Some(Binding::Exception), 1) => return Some(RustError::EXCEPTION),
            _ => return None,
        }
        let arguments = path.segments.last().map(type_arguments).unwrap_or_default();
        let mut error = match self.reader.resolve(scope.module, &segments)? {
            Meaning::Type(home, position) => {
                match &self.reader.host.modules[home].items.clone()[position] {
                    syn::Item::Type(alias) => {
                        self.error(&alias.ty, &Scope::of(home).with_variables(&alias.generics))
                    }
                    item => {
                        let header = Header::of(item)?;
                        let name = format!("{}/{}", self.reader.host.name(home), header.name);
                        RustError {
                            form: ErrorForm::Other(name.replace('/', "::").into()),
                            may_borrow: header.generics.lifetimes().next().is_some(),
                        }
                    }
                }
            }
            Meaning::External(external) => RustError {
                form: external_form(&external, &arguments),
                // The one type of `std` that serves as an error and often hides its lifetime.
                may_borrow: external.last().is_some_and(|name| name == "Cow")
                    && !rust_text(path).contains("'static"),
            },
            Meaning::Module(_) => return None,
        };
        error.may_borrow |= arguments
            .iter()
            .any(|argument| self.error(argument, scope).may_borrow);
        Some(error)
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
        .map(|parameter| super::function::bounds_of(parameter, generics));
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
    let syn::PathArguments::Parenthesized(closure) =
        &super::function::last_segment(bound)?.arguments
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
