//! The bounds that give a parameter its type: closures, and what a string satisfies.

use quote::ToTokens;

use super::function::{CLOSURE_EFFECT, is_view};
use super::parts::{PathForm, Translator};
use super::scope::Scope;
use super::types::{Translated, no_counterpart, rust_text, type_arguments};
use crate::base::rust::{Markers, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::syntax::tree::{Mode, ParameterType, ResultType, Role, TypeKind};

impl Translator<'_, '_> {
    /// A parameter of the type `impl Bound`.
    pub fn bounded(
        &mut self,
        bound: &syn::TypeParamBound,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        if let Some(target) = text_target(bound) {
            self.findings.takes_path |= target.starts_with("Path");
            if target.starts_with("Path") && self.subjects[&self.part].paths == PathForm::Buffer {
                let buffer = self
                    .std_type("path", "PathBuf")
                    .ok_or_else(|| no_counterpart(bound))?;
                return self.instance(buffer, &syn::Generics::default(), &[]);
            }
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
        let side = std::mem::take(&mut self.findings.side);
        let mut parameters = Vec::new();
        let mut needs_conversion = false;
        for input in &closure.inputs {
            let (mode, translated) = self.passed(&input.ty, scope)?;
            let is_view = mode == Mode::Shared && is_view(&translated.shape);
            let is_object = translated.shape == RustShape::Object(Markers::default());
            needs_conversion |= translated.shape != RustShape::Same && !is_view && !is_object;
            parameters.push(ParameterType {
                name: None,
                role: Role::Required,
                mode,
                ty: translated.ty,
            });
        }
        let output = self.closure_output(&closure.output, scope)?;
        self.findings.side = side;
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
    (is_closure(only) || (text_target(only).is_some() && copies.is_empty())).then_some(only)
}

pub fn is_closure(bound: &syn::TypeParamBound) -> bool {
    last_segment(bound)
        .is_some_and(|last| matches!(last.arguments, syn::PathArguments::Parenthesized(_)))
}

/// The argument of `Into<String>`, `AsRef<str>` and their like, which a `String` satisfies.
fn text_target(bound: &syn::TypeParamBound) -> Option<&'static str> {
    let last = last_segment(bound).filter(|last| last.ident == "Into" || last.ident == "AsRef")?;
    let [syn::Type::Path(target)] = type_arguments(last)[..] else {
        return None;
    };
    let name = &target.path.segments.last()?.ident;
    ["String", "str", "Path", "PathBuf"]
        .into_iter()
        .find(|text| name == text)
}

/// The bounds of these generics, through which rustc may infer one parameter from another.
pub fn bounds_text(generics: &syn::Generics) -> String {
    let predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    let later = predicates.filter_map(|predicate| match predicate {
        syn::WherePredicate::Type(predicate) => Some(&predicate.bounds),
        _ => None,
    });
    let bounds = generics
        .type_params()
        .map(|parameter| &parameter.bounds)
        .chain(later);
    bounds
        .map(|bounds| format!(" {} ", bounds.to_token_stream()))
        .collect()
}

/// The `K` of `K: Borrow<Q>` or `Q: Equivalent<K>`. A program has no other type to look it up by.
pub fn key_behind<'a>(
    parameter: &'a syn::TypeParam,
    generics: &'a syn::Generics,
) -> Option<&'a syn::Type> {
    let argument = |bound: &'a syn::TypeParamBound, name: &str| {
        let last = last_segment(bound).filter(|last| last.ident == name)?;
        type_arguments(last).first().copied()
    };
    let mut predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    let borrowed = predicates.find_map(|predicate| {
        let syn::WherePredicate::Type(predicate) = predicate else {
            return None;
        };
        let mut lent = predicate
            .bounds
            .iter()
            .filter_map(|bound| argument(bound, "Borrow"));
        lent.any(|ty| parameter.ident == rust_text(ty))
            .then_some(&predicate.bounded_ty)
    });
    let mut own = bounds_of(parameter, generics).into_iter();
    borrowed.or_else(|| own.find_map(|bound| argument(bound, "Equivalent")))
}
