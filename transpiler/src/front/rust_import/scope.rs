//! The module and the type parameters in whose scope a Rust type is written.

use std::rc::Rc;

use super::bounds::bounds_text;
use super::names;
use super::types::rust_text;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::RustModuleId;
use crate::front::syntax::tree::{Type, TypeKind};

#[derive(Clone)]
pub struct Scope<'a> {
    pub module: RustModuleId,
    /// The text of the bounds on its variables.
    bounds: String,
    bindings: Vec<(String, Binding<'a>)>,
    /// Outermost first, each with the module that it is written in.
    pub generics: Vec<(Rc<syn::Generics>, RustModuleId)>,
}

#[derive(Clone, Copy)]
pub enum Binding<'a> {
    Variable,
    /// `Self`, `Self::Item`, or the argument of an alias, with the scope that it was written in.
    Type(&'a syn::Type, &'a Scope<'a>),
    /// A type parameter that stands for an `impl Bound`.
    Bound(&'a syn::TypeParamBound),
    /// A type parameter for the error of a closure.
    Exception,
}

impl<'a> Scope<'a> {
    pub fn of(module: RustModuleId) -> Self {
        Self {
            module,
            bounds: String::new(),
            bindings: Vec::new(),
            generics: Vec::new(),
        }
    }

    pub fn with(&self, name: &str, binding: Binding<'a>) -> Self {
        let mut inner = self.clone();
        inner.bindings.push((name.to_owned(), binding));
        inner
    }

    pub fn with_variables(&self, generics: &syn::Generics) -> Self {
        let mut inner = self.clone();
        inner.bounds += &bounds_text(generics);
        inner
            .generics
            .push((Rc::new(generics.clone()), self.module));
        generics.type_params().fold(inner, |scope, each| {
            scope.with(&each.ident.to_string(), Binding::Variable)
        })
    }

    /// The same variables, among the names of another module.
    pub fn moved_to(&self, module: RustModuleId) -> Self {
        Self {
            module,
            ..self.clone()
        }
    }

    /// Whether a type mentions a parameter, or `Self`.
    pub fn binds_word_of(&self, ty: &syn::Type) -> bool {
        let text = rust_text(ty);
        let mut words = text.split(|each: char| !each.is_alphanumeric() && each != '_');
        words.any(|word| self.binding(word).is_some())
    }

    /// Refuses a type parameter that rustc could infer neither from these types nor from a bound.
    pub fn require_fixed(&self, types: &[&Type]) -> Result<(), ItemError> {
        let words = self
            .bounds
            .split(|each: char| !each.is_alphanumeric() && each != '_');
        let loose = self.bindings.iter().find(|(name, _)| {
            matches!(self.binding(name), Some(Binding::Variable))
                && !words.clone().any(|word| word == name)
                && !types.iter().any(|ty| mentions(ty, &names::hyphenate(name)))
        });
        loose.map_or(Ok(()), |(name, _)| Err(ItemError::Unfixed(name.clone())))
    }

    pub fn binding(&self, name: &str) -> Option<Binding<'a>> {
        self.bindings
            .iter()
            .rfind(|(bound, _)| bound == name)
            .map(|(_, binding)| *binding)
    }
}

fn mentions(ty: &Type, variable: &str) -> bool {
    match &ty.kind {
        TypeKind::Variable(name, _) => *name.text == *variable,
        TypeKind::Named(_, parts) | TypeKind::Tuple(parts) => {
            parts.iter().any(|part| mentions(part, variable))
        }
        TypeKind::Function(parameters, result) => {
            mentions(&result.ty, variable)
                || parameters.iter().any(|each| mentions(&each.ty, variable))
        }
        _ => false,
    }
}
