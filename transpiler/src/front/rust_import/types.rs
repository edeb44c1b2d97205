//! Rust's types, as types of the language and the shapes in which Rust holds them.

use quote::ToTokens;
use syn::ext::IdentExt;

use super::bounds::main_bound;
use super::parts::{Side, Translator, parse};
use super::regions::ELIDED;
use super::scope::{Binding, Scope};
use super::{Standing, names};
use crate::base::limits;
use crate::base::rust::{RustError, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::RustPath;
use crate::front::syntax::tree::{Type, TypeKind, TypeParameter};

pub struct Translated {
    pub ty: Type,
    pub shape: RustShape,
    /// It was a `Result` with this error around this, at the top of a function's result.
    pub error: Option<RustError>,
}

/// Where a type stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TypeSite {
    Parameter,
    Result,
    /// Directly behind a reference.
    Borrowed,
    Inside,
}

impl Translated {
    /// That of a type with these arguments.
    pub fn shape_of_all(arguments: &[Self]) -> RustShape {
        if arguments.iter().all(|each| each.shape == RustShape::Same) {
            return RustShape::Same;
        }
        RustShape::Arguments(arguments.iter().map(|each| each.shape.clone()).collect())
    }

    pub fn new(ty: Type, shape: RustShape) -> Self {
        Self {
            ty,
            shape,
            error: None,
        }
    }
}

impl Translator<'_, '_> {
    pub fn ty(
        &mut self,
        ty: &syn::Type,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        self.findings.steps += 1;
        if self.findings.steps > limits::RUST_TYPE_PARTS {
            return Err(ItemError::TooLarge);
        }
        match ty {
            syn::Type::Paren(inner) => self.ty(&inner.elem, scope, site),
            syn::Type::Tuple(tuple) if tuple.elems.len() != 1 => {
                let (types, shape) = self.arguments(tuple.elems.iter(), scope)?;
                Ok(Translated::new(self.node(TypeKind::Tuple(types)), shape))
            }
            syn::Type::Reference(reference) => {
                self.note_lifetime(reference.lifetime.as_ref());
                if reference.mutability.is_some() {
                    return self.mutable_reference(ty, &reference.elem, scope);
                }
                let target = self.ty(&reference.elem, scope, TypeSite::Borrowed)?;
                Ok(Translated::new(
                    target.ty,
                    RustShape::Reference(Box::new(target.shape)),
                ))
            }
            syn::Type::TraitObject(object) => self
                .known_type(ty, scope)
                .or_else(|_| self.object(ty, &Vec::from_iter(&object.bounds), scope)),
            syn::Type::Slice(slice) if site == TypeSite::Borrowed => {
                let item = self.ty(&slice.elem, scope, TypeSite::Inside)?;
                Ok(Translated::new(
                    self.builtin("vector", vec![item.ty]),
                    RustShape::Slice(Box::new(item.shape)),
                ))
            }
            syn::Type::ImplTrait(bounded) => {
                let main =
                    main_bound(bounded.bounds.iter()).filter(|_| site == TypeSite::Parameter);
                let bounds = Vec::from_iter(&bounded.bounds);
                match (main, self.findings.side) {
                    (Some(bound), _) => self.bounded(bound, scope).map_err(|_| no_counterpart(ty)),
                    (None, Side::Parameter) => self.anonymous(ty, &bounds, scope),
                    (None, Side::Result) => self.opaque(ty, &bounds, scope),
                    (None, Side::Elsewhere) => Err(no_counterpart(ty)),
                }
            }
            syn::Type::Path(path) if path.qself.is_none() => self.path(ty, &path.path, scope, site),
            syn::Type::Path(path) => self
                .known_type(ty, scope)
                .or_else(|_| self.projection(path, scope, site)),
            syn::Type::Macro(call) => self.known_type(ty, scope).or_else(|error| {
                let input = call.mac.tokens.to_string();
                let written = self
                    .crates
                    .expand_in(scope.module, &path_of(&call.mac.path), input);
                self.findings.standing = Standing::Yielding;
                self.ty(&parse(&written.ok_or(error)?)?, scope, site)
            }),
            _ => self.known_type(ty, scope),
        }
    }

    fn path(
        &mut self,
        whole: &syn::Type,
        path: &syn::Path,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        let segments = path_of(path).segments;
        match (scope.binding(&segments[0]), segments.len()) {
            (None, _) => {}
            (Some(Binding::Variable), 1) => {
                self.findings.lifetimes.push(segments[0].clone());
                return Ok(Translated::new(
                    self.variable(&names::hyphenate(&segments[0])),
                    RustShape::Same,
                ));
            }
            (Some(Binding::Exception), 1) => {
                let exception = self.named("std/core/exn/exception", Vec::new());
                return Ok(Translated::new(exception, RustShape::Same));
            }
            (Some(Binding::Type(..)), 1) if segments[0] == "Self" => return self.own(scope, site),
            (Some(Binding::Type(ty, written_in)), 1) => return self.ty(ty, written_in, site),
            (Some(_), 2) => {
                let (qself, path) = (None, path.clone());
                let written = syn::TypePath {
                    attrs: Vec::new(),
                    qself,
                    path,
                };
                return self.projection(&written, scope, site);
            }
            (Some(Binding::Bound(bound)), 1) if site == TypeSite::Parameter => {
                return self.bounded(bound, scope);
            }
            _ => return Err(no_counterpart(whole)),
        }
        self.named_type(whole, path, scope, site)
    }

    /// What `Self` stands for.
    pub fn own(&mut self, scope: &Scope, site: TypeSite) -> Result<Translated, ItemError> {
        let first = self.findings.lifetimes.len();
        let translated = match scope.binding("Self") {
            Some(Binding::Type(own, written_in)) => self.ty(own, written_in, site)?,
            Some(_) => {
                self.findings.lifetimes.push("Self".to_owned());
                Translated::new(self.variable("self"), RustShape::Same)
            }
            None => return Err(ItemError::Type("Self".to_owned())),
        };
        self.rename_lifetimes(first, &[(ELIDED.to_owned(), "'impl".to_owned())]);
        Ok(translated)
    }

    pub fn arguments<'t>(
        &mut self,
        arguments: impl Iterator<Item = &'t syn::Type>,
        scope: &Scope,
    ) -> Result<(Vec<Type>, RustShape), ItemError> {
        let translated = arguments.map(|argument| self.ty(argument, scope, TypeSite::Inside));
        let translated: Vec<_> = translated.collect::<Result<_, _>>()?;
        let shape = Translated::shape_of_all(&translated);
        Ok((translated.into_iter().map(|each| each.ty).collect(), shape))
    }

    pub fn binders(&self, generics: &syn::Generics) -> Vec<TypeParameter> {
        let binder = |name: &syn::Ident| TypeParameter {
            name: self.identifier(names::hyphenate(&name.to_string())),
            kind: None,
        };
        generics
            .type_params()
            .map(|parameter| binder(&parameter.ident))
            .collect()
    }

    /// Qualified, because the crate may well have its own `Order`.
    pub fn builtin(&self, name: &str, arguments: Vec<Type>) -> Type {
        self.named(&format!("std/core/types/{name}"), arguments)
    }

    pub fn named(&self, name: &str, arguments: Vec<Type>) -> Type {
        self.node(TypeKind::Named(self.identifier(name), arguments))
    }

    pub fn variable(&self, name: &str) -> Type {
        self.node(TypeKind::Variable(self.identifier(name), Vec::new()))
    }

    pub fn node(&self, kind: TypeKind) -> Type {
        Type {
            kind,
            span: self.span,
        }
    }
}

pub fn type_arguments(segment: &syn::PathSegment) -> Vec<&syn::Type> {
    let syn::PathArguments::AngleBracketed(arguments) = &segment.arguments else {
        return Vec::new();
    };
    let types = arguments.args.iter().filter_map(|argument| match argument {
        syn::GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}

pub fn no_counterpart(rust: &impl ToTokens) -> ItemError {
    ItemError::Type(rust_text(rust))
}

/// Without the spaces that tokens are printed with.
pub fn rust_text(rust: &impl ToTokens) -> String {
    let tight = [
        (" :: ", "::"),
        (" <", "<"),
        ("< ", "<"),
        (" >", ">"),
        (" ,", ","),
        (" ;", ";"),
        ("& ", "&"),
        ("* ", "*"),
        (" (", "("),
        (" ! ", "!"),
    ];
    tight.iter().fold(
        rust.to_token_stream().to_string(),
        |text, (loose, tight)| text.replace(loose, tight),
    )
}

pub fn path_of(path: &syn::Path) -> RustPath {
    RustPath {
        is_global: path.leading_colon.is_some(),
        segments: path
            .segments
            .iter()
            .map(|each| each.ident.unraw().to_string())
            .collect(),
    }
}
