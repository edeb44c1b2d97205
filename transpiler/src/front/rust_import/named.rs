//! The type that a path names, in this crate or another.

use super::Standing;
use super::parts::Translator;
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart, path_of, rust_text, type_arguments};
use crate::base::limits;
use crate::base::rust::Markers;
use crate::diagnostics::wording::rust_import::{ImportError, ItemError};
use crate::front::crates::{ItemId, ItemKind, ItemOrigin, Meaning, Namespace};

impl Translator<'_, '_> {
    pub fn named_type(
        &mut self,
        whole: &syn::Type,
        path: &syn::Path,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        let arguments = path.segments.last().map(type_arguments).unwrap_or_default();
        let written = path_of(path);
        let mut meaning = self.crates.resolve(scope.module, &written, Namespace::Type);
        // A module does not hide a primitive type, as after `use std::str`.
        if let [name] = &written.segments[..]
            && arguments.is_empty()
            && is_module(meaning.as_ref(), name)
            && let Some(primitive) = self.standard(&written.segments, &[], scope, site)
        {
            return primitive;
        }
        for _ in 0..limits::NESTING {
            let outside = match meaning {
                Some(Meaning::Outside(outside)) => outside,
                Some(Meaning::Item(item)) => {
                    let first = self.findings.lifetimes.len();
                    let translated = self.item_or_known(item, whole, &arguments, scope, site)?;
                    self.note_lifetimes_of(item, path, first);
                    return Ok(translated);
                }
                _ => break,
            };
            if let Some(standard) = self.standard(&outside.path, &arguments, scope, site) {
                return standard;
            }
            let known = self.known_type(whole, scope);
            if known.is_ok() || outside.path.len() == 1 {
                return known;
            }
            self.findings.standing = Standing::Yielding;
            meaning =
                Some(self.crates.step_into(&outside, Namespace::Type).map_err(
                    |error| match error {
                        ImportError::Undescribed(_)
                        | ImportError::NotFound(_)
                        | ImportError::UnknownCrate(_) => no_counterpart(whole),
                        error => {
                            ItemError::Uses(rust_text(whole), Box::new(ItemError::Unread(error)))
                        }
                    },
                )?);
        }
        self.known_type(whole, scope)
    }

    /// The program's own `extern type` comes before a counterpart that yields.
    fn item_or_known(
        &mut self,
        item: ItemId,
        whole: &syn::Type,
        arguments: &[&syn::Type],
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        if self.crates.is_std(item)
            && let Some(standard) = self.standard(&self.defining_path(item), arguments, scope, site)
        {
            return standard;
        }
        let before = self.findings.clone();
        let mark = self.instances.mark();
        self.findings.standing = Standing::Established;
        let translated = match self.crates.items[item].kind {
            ItemKind::Alias => self.expand(item, arguments, scope, site),
            // An older edition leaves out the `dyn`.
            ItemKind::Trait => self.object_of(item, whole, Markers::default()),
            _ => self.data_type(item, whole, arguments, scope, site),
        };
        // An alias is only another spelling, so it yields if what it stands for does.
        let is_alias = self.crates.items[item].kind == ItemKind::Alias
            && self.is_in_host(item)
            && self.crates.items[item].origin == ItemOrigin::Written;
        let standing = if is_alias {
            self.findings.standing
        } else {
            self.findings.standing.max(self.standing_of(item))
        };
        if (translated.is_err() || standing == Standing::Yielding)
            && !self.known.is_empty()
            && !is_alias
        {
            let after = std::mem::replace(&mut self.findings, before.clone());
            if let Ok(known) = self.known_type(whole, scope) {
                self.instances.undo(mark);
                return Ok(known);
            }
            self.findings = after;
        }
        self.findings.standing = before.standing.max(standing);
        translated
    }

    /// The path of its definition, which may lead through private modules.
    pub fn defining_path(&self, item: ItemId) -> Vec<String> {
        let item = &self.crates.items[item];
        let modules = self.crates.module_names(item.module).into_iter();
        modules.chain([&*item.name]).map(str::to_owned).collect()
    }

    fn expand(
        &mut self,
        alias: ItemId,
        arguments: &[&syn::Type],
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        let (generics, ty) = self.alias_syntax(alias)?;
        let outer = Scope::of(self.crates.items[alias].module);
        let mut inner = outer.clone();
        let complete = with_defaults(&generics, arguments, scope, &outer);
        let complete =
            complete.ok_or_else(|| ItemError::Type(self.crates.items[alias].name.clone()))?;
        for (parameter, (argument, scope)) in generics.type_params().zip(complete) {
            inner = inner.with(&parameter.ident.to_string(), Binding::Type(argument, scope));
        }
        self.ty(&ty, &inner, site)
    }

    fn data_type(
        &mut self,
        mut item: ItemId,
        whole: &syn::Type,
        arguments: &[&syn::Type],
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        if let Some(owner) = self.owner_of(item) {
            if site != TypeSite::Borrowed {
                return Err(no_counterpart(whole));
            }
            self.findings.views += 1;
            item = owner;
        }
        let (_, generics) = self
            .data_header(item)
            .map_err(|error| ItemError::Uses(rust_text(whole), Box::new(error)))?;
        if site != TypeSite::Borrowed && self.is_unsized(item) {
            return Err(ItemError::Uses(
                rust_text(whole),
                Box::new(ItemError::Unsized),
            ));
        }
        let home = Scope::of(self.crates.items[item].module);
        let complete = with_defaults(&generics, arguments, scope, &home)
            .ok_or_else(|| no_counterpart(whole))?;
        if complete.len() > arguments.len() || generics.lifetimes().next().is_some() {
            self.findings.standing = Standing::Yielding;
        }
        self.instance(item, &generics, &complete)
    }
}

/// An argument for each parameter, with the scope that it was written in.
fn with_defaults<'t, 's>(
    generics: &'t syn::Generics,
    arguments: &[&'t syn::Type],
    scope: &'s Scope<'s>,
    home: &'s Scope<'s>,
) -> Option<Vec<(&'t syn::Type, &'s Scope<'s>)>> {
    let mut given = arguments.iter();
    let argument = |parameter: &'t syn::TypeParam| match given.next() {
        Some(argument) => Some((*argument, scope)),
        None => parameter
            .default
            .as_ref()
            .map(|(_, default)| (default, home)),
    };
    let complete: Option<Vec<_>> = generics.type_params().map(argument).collect();
    complete.filter(|complete| complete.len() >= arguments.len())
}

fn is_module(meaning: Option<&Meaning>, name: &str) -> bool {
    match meaning {
        Some(Meaning::Outside(outside)) => {
            name.starts_with(char::is_lowercase) && outside.path[1..] == [name]
        }
        other => matches!(other, Some(Meaning::Module(_))),
    }
}
