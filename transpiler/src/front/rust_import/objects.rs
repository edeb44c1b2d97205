//! `dyn Trait`, and the `impl Trait` of a result.

use super::Standing;
use super::bounds::{is_closure, last_segment};
use super::parts::{Side, Translator, parse};
use super::regions::EVERY;
use super::scope::Scope;
use super::spelling::given_in;
use super::types::{Translated, TypeSite, no_counterpart, rust_text, type_arguments};
use super::unseen::is_among;
use crate::base::limits;
use crate::base::rust::{Markers, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind};

/// The traits of `std` that are not described, and that a trait with objects may extend.
const HARMLESS: &str = "Any RefUnwindSafe Send Sync Unpin UnwindSafe";

impl Translator<'_, '_> {
    pub fn object(
        &mut self,
        whole: &syn::Type,
        bounds: &[&syn::TypeParamBound],
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        let mut markers = Markers::default();
        let mut main = None;
        for &bound in bounds {
            match (bound, last_segment(bound)) {
                (syn::TypeParamBound::Lifetime(lifetime), _) => self.note_lifetime(Some(lifetime)),
                (_, Some(last)) if last.ident == "Send" => markers.is_send = true,
                (_, Some(last)) if last.ident == "Sync" => markers.is_sync = true,
                _ if main.is_none() && !is_closure(bound) => main = Some(bound),
                _ => return Err(no_counterpart(whole)),
            }
        }
        let main = main.ok_or_else(|| no_counterpart(whole))?;
        if let Some(item) = given_in(main, "Item") {
            return self.iterator(whole, item, scope);
        }
        let item = self.find_trait(main, scope).and_then(|named| named.item);
        self.object_of(item.ok_or_else(|| no_counterpart(whole))?, whole, markers)
    }

    pub fn object_of(
        &mut self,
        id: ItemId,
        whole: &syn::Type,
        markers: Markers,
    ) -> Result<Translated, ItemError> {
        self.object_path(id)
            .map_err(|error| ItemError::Uses(rust_text(whole), Box::new(error)))?;
        let part = self.part_for(self.key(id));
        self.findings.mentions.push(part);
        self.findings.standing = Standing::Yielding;
        let ty = self.named(&self.parts[part].details.key, Vec::new());
        Ok(Translated::new(ty, RustShape::Object(markers)))
    }

    /// A parameter's type. Where that asks more of an object than the program's objects have, as
    /// `Box<dyn Sink + Send>` does, any value with those traits will do.
    pub fn parameter_type(
        &mut self,
        ty: &syn::Type,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        let mut inner = ty;
        while let syn::Type::Paren(syn::TypeParen { elem, .. }) = inner {
            inner = elem;
        }
        let boxed = match inner {
            syn::Type::Path(path) => path.path.segments.last().filter(|last| last.ident == "Box"),
            _ => None,
        };
        let boxed = boxed.and_then(|last| type_arguments(last).pop());
        let is_marker = |bound| {
            last_segment(bound).is_some_and(|last| last.ident == "Send" || last.ident == "Sync")
        };
        match boxed.unwrap_or(inner) {
            object @ syn::Type::TraitObject(syn::TypeTraitObject { bounds, .. })
                if self.findings.side == Side::Parameter
                    && bounds.iter().any(is_marker)
                    && self.known_type(object, scope).is_err()
                    && self.known_type(ty, scope).is_err() =>
            {
                let lasting = syn::parse_quote!('static);
                let bounds = bounds.iter().chain(boxed.map(|_| &lasting));
                let mut any = self.anonymous(ty, &Vec::from_iter(bounds), scope)?;
                any.shape = boxed.map_or(RustShape::Same, |_| RustShape::Boxed(Box::default()));
                Ok(any)
            }
            _ => self.ty(ty, scope, site),
        }
    }

    /// An `impl Trait` in a result.
    pub fn opaque(
        &mut self,
        whole: &syn::Type,
        bounds: &[&syn::TypeParamBound],
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        let item = bounds.iter().find_map(|bound| given_in(bound, "Item"));
        let translated = self.iterator(whole, item.ok_or_else(|| no_counterpart(whole))?, scope)?;
        let mut captured = None;
        for bound in bounds {
            match bound {
                syn::TypeParamBound::Lifetime(lifetime) => self.note_lifetime(Some(lifetime)),
                syn::TypeParamBound::PreciseCapture(list) => captured = Some(&list.params),
                _ => {}
            }
        }
        match captured {
            Some(list) => self.findings.lifetimes.extend(list.iter().map(rust_text)),
            None => self.findings.lifetimes.push(EVERY.to_owned()),
        }
        Ok(translated)
    }

    /// The path of a trait that has objects.
    pub fn object_path(&mut self, id: ItemId) -> Result<String, ItemError> {
        let path = self.path_of(id)?;
        if self.crates.items[id].kind != ItemKind::Trait || !self.has_objects(id, 0) {
            return Err(ItemError::NoObjects);
        }
        Ok(path)
    }

    fn has_objects(&mut self, id: ItemId, depth: usize) -> bool {
        let is_generic = self.crates.items[id].after_name.peek() == "<";
        if is_generic || depth > limits::NESTING {
            return false;
        }
        let scope = Scope::of(self.crates.items[id].module);
        let extends_such =
            self.supertraits(id)
                .iter()
                .all(|bound| match self.find_trait(bound, &scope) {
                    None => matches!(bound, syn::TypeParamBound::Lifetime(_)),
                    Some(named) => match named.item {
                        Some(item) => self.has_objects(item, depth + 1),
                        None => is_among(HARMLESS, &named.name),
                    },
                });
        extends_such
            && self.crates.members(id).iter().all(|&member| {
                let item = &self.crates.items[member];
                item.disabled.is_some() || self.needs_size(member) || self.is_dispatched(member)
            })
    }

    /// Whether it says `where Self: Sized`.
    pub fn needs_size(&self, member: ItemId) -> bool {
        let words = Vec::from_iter(self.crates.items[member].after_name.leaves());
        let mut clause = words.iter().skip_while(|word| **word != "where");
        clause.any(|word| *word == "Self") && clause.any(|word| *word == "Sized")
    }

    /// Whether it is a method that needs nothing of its receiver's type but the trait.
    pub fn is_dispatched(&mut self, member: ItemId) -> bool {
        let item = &self.crates.items[member];
        let words = Vec::from_iter(item.after_name.leaves());
        let is_receiver = |at: usize| words[at.saturating_sub(4)..at].starts_with(&["self", ":"]);
        let names_type = (0..words.len())
            .any(|at| words[at] == "impl" || (words[at] == "Self" && !is_receiver(at)));
        item.kind == ItemKind::Function
            && !names_type
            && parse::<syn::Signature>(&item.head).is_ok_and(|signature| {
                signature.receiver().is_some()
                    && signature.asyncness.is_none()
                    && signature.generics.params.len() == signature.generics.lifetimes().count()
            })
    }
}
