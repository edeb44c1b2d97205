//! Rust's types, as types of the language and the shapes in which Rust holds them.

use quote::ToTokens;

use super::data::Header;
use super::function::main_bound;
use super::items::Translator;
use super::paths::{self, Meaning};
use super::{RustModuleId, names};
use crate::base::limits;
use crate::base::rust::{RustError, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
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

#[derive(Clone)]
pub struct Scope<'a> {
    pub module: RustModuleId,
    bindings: Vec<(String, Binding<'a>)>,
}

#[derive(Clone, Copy)]
pub enum Binding<'a> {
    Variable,
    /// `Self`, or the argument of an alias, with the scope that it was written in.
    Type(&'a syn::Type, &'a Scope<'a>),
    /// A type parameter that stands for an `impl Bound`.
    Bound(&'a syn::TypeParamBound),
    /// A type parameter for the error of a closure.
    Exception,
}

impl Translated {
    pub fn new(ty: Type, shape: RustShape) -> Self {
        Self {
            ty,
            shape,
            error: None,
        }
    }
}

impl<'a> Scope<'a> {
    pub fn of(module: RustModuleId) -> Self {
        Self {
            module,
            bindings: Vec::new(),
        }
    }

    pub fn with(&self, name: &str, binding: Binding<'a>) -> Self {
        let mut inner = self.clone();
        inner.bindings.push((name.to_owned(), binding));
        inner
    }

    pub fn with_variables(&self, generics: &syn::Generics) -> Self {
        generics.type_params().fold(self.clone(), |scope, each| {
            scope.with(&each.ident.to_string(), Binding::Variable)
        })
    }

    pub fn binding(&self, name: &str) -> Option<Binding<'a>> {
        self.bindings
            .iter()
            .rfind(|(bound, _)| bound == name)
            .map(|(_, binding)| *binding)
    }
}

impl Translator<'_, '_> {
    pub fn ty(
        &mut self,
        ty: &syn::Type,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        self.steps += 1;
        if self.steps > limits::RUST_TYPE_PARTS {
            return Err(ItemError::TooLarge);
        }
        match ty {
            syn::Type::Paren(inner) => self.ty(&inner.elem, scope, site),
            syn::Type::Tuple(tuple) if tuple.elems.len() != 1 => {
                let (types, shape) = self.arguments(tuple.elems.iter(), scope)?;
                Ok(Translated::new(self.node(TypeKind::Tuple(types)), shape))
            }
            syn::Type::Reference(reference) if reference.mutability.is_none() => {
                let target = self.ty(&reference.elem, scope, TypeSite::Borrowed)?;
                Ok(Translated::new(
                    target.ty,
                    RustShape::Reference(Box::new(target.shape)),
                ))
            }
            syn::Type::Slice(slice) if site == TypeSite::Borrowed => {
                let item = self.ty(&slice.elem, scope, TypeSite::Inside)?;
                Ok(Translated::new(
                    self.builtin("vector", vec![item.ty]),
                    RustShape::Slice(Box::new(item.shape)),
                ))
            }
            syn::Type::ImplTrait(bounded) if site == TypeSite::Parameter => {
                let translated = main_bound(bounded.bounds.iter())
                    .and_then(|bound| self.bounded(bound, scope).ok());
                translated.ok_or_else(|| no_counterpart(ty))
            }
            syn::Type::Path(path) if path.qself.is_none() => self.path(ty, &path.path, scope, site),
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
        let segments = paths::segments(path);
        match (scope.binding(&segments[0]), segments.len()) {
            (None, _) => {}
            (Some(Binding::Variable), 1) => {
                return Ok(Translated::new(
                    self.variable(&names::hyphenate(&segments[0])),
                    RustShape::Same,
                ));
            }
            (Some(Binding::Exception), 1) => {
                let exception = self.named("std/core/exn/exception", Vec::new());
                return Ok(Translated::new(exception, RustShape::Same));
            }
            (Some(Binding::Type(ty, written_in)), 1) => return self.ty(ty, written_in, site),
            (Some(Binding::Bound(bound)), 1) if site == TypeSite::Parameter => {
                return self.bounded(bound, scope);
            }
            _ => return Err(no_counterpart(whole)),
        }
        let arguments = path.segments.last().map(type_arguments).unwrap_or_default();
        match self.reader.resolve(scope.module, &segments) {
            Some(Meaning::Type(home, position)) => {
                match &self.reader.host.modules[home].items.clone()[position] {
                    syn::Item::Type(alias) => self.expand(alias, home, &arguments, scope, site),
                    _ => self
                        .own_type(home, position, &arguments, scope)
                        .unwrap_or_else(|| self.known_type(whole, scope)),
                }
            }
            Some(Meaning::External(path)) => self
                .standard(&path, &arguments, scope, site)
                .unwrap_or_else(|| self.known_type(whole, scope)),
            _ => self.known_type(whole, scope),
        }
    }

    fn expand(
        &mut self,
        alias: &syn::ItemType,
        home: RustModuleId,
        arguments: &[&syn::Type],
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        let outer = Scope::of(home);
        let mut inner = outer.clone();
        for (position, parameter) in alias.generics.type_params().enumerate() {
            let binding = match (arguments.get(position), &parameter.default) {
                (Some(argument), _) => Binding::Type(argument, scope),
                (None, Some((_, default))) => Binding::Type(default, &outer),
                (None, None) => return Err(no_counterpart(&alias.ident)),
            };
            inner = inner.with(&parameter.ident.to_string(), binding);
        }
        self.ty(&alias.ty, &inner, site)
    }

    fn own_type<'a>(
        &mut self,
        home: RustModuleId,
        position: usize,
        arguments: &[&'a syn::Type],
        scope: &'a Scope<'a>,
    ) -> Option<Result<Translated, ItemError>> {
        let items = self.reader.host.modules[home].items.clone();
        let header = Header::of(&items[position])
            .filter(|header| header.generics.type_params().count() == arguments.len())?;
        self.data_path(home, &header).ok()?;
        self.output.mentioned.push(home);
        let name = format!(
            "{}/{}",
            self.reader.host.name(home),
            names::lowercase(header.name)
        );
        let (types, shape) = match self.arguments(arguments.iter().copied(), scope) {
            Ok(translated) => translated,
            Err(error) => return Some(Err(error)),
        };
        let bind = |inner: Scope<'a>, (parameter, &argument): (&syn::TypeParam, _)| {
            inner.with(&parameter.ident.to_string(), Binding::Type(argument, scope))
        };
        let instance = header
            .generics
            .type_params()
            .zip(arguments)
            .fold(Scope::of(home), bind);
        let is_usable = shape == RustShape::Same || self.can_rebuild(position, &instance, &shape);
        is_usable.then(|| Ok(Translated::new(self.named(&name, types), shape)))
    }

    pub fn arguments<'t>(
        &mut self,
        arguments: impl Iterator<Item = &'t syn::Type>,
        scope: &Scope,
    ) -> Result<(Vec<Type>, RustShape), ItemError> {
        let translated = arguments.map(|argument| {
            self.ty(argument, scope, TypeSite::Inside)
                .map(|it| (it.ty, it.shape))
        });
        let (types, shapes): (Vec<_>, Vec<_>) = translated.collect::<Result<_, _>>()?;
        let is_same = shapes.iter().all(|shape| *shape == RustShape::Same);
        Ok((
            types,
            if is_same {
                RustShape::Same
            } else {
                RustShape::Arguments(shapes)
            },
        ))
    }

    pub fn binders(&self, generics: &syn::Generics) -> Vec<TypeParameter> {
        let binder = |name| TypeParameter {
            name: self.identifier(names::lowercase(name)),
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
    ];
    tight.iter().fold(
        rust.to_token_stream().to_string(),
        |text, (loose, tight)| text.replace(loose, tight),
    )
}
