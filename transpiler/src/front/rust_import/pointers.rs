//! Types that stand for another: by `Deref`, as an iterator, or as a `&mut` in a result.

use super::Standing;
use super::parts::{Key, Side, Translator};
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart};
use crate::base::rust::{Conversion, RustCall, RustKind, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::ItemId;

impl Translator<'_, '_> {
    /// For a type of `std/language.rs`.
    pub fn kind_in_language(&self, id: ItemId) -> Option<RustKind> {
        let item = &self.crates.items[id];
        let is_there = self.crates.is_std(id)
            && self
                .crates
                .module_names(item.module)
                .ends_with(&["language"]);
        match &*item.name {
            "Mutable" if is_there => Some(RustKind::Mutable),
            "Iterator" if is_there => Some(RustKind::Iterator),
            _ => None,
        }
    }

    /// A `&mut` that is no passing mode.
    pub fn mutable_reference(
        &mut self,
        whole: &syn::Type,
        target: &syn::Type,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        if let Ok(known) = self.known_type(whole, scope) {
            return Ok(known);
        }
        let item = self
            .std_type("language", "Mutable")
            .filter(|_| self.findings.side != Side::Parameter);
        let mut key = self.key(item.ok_or_else(|| no_counterpart(whole))?);
        let views = self.findings.views;
        let translated = self.ty(target, scope, TypeSite::Borrowed)?;
        if matches!(translated.shape, RustShape::Str | RustShape::Slice(_))
            || self.findings.views > views
        {
            return Err(no_counterpart(whole));
        }
        // Each generic type has forms of its own for its arguments.
        if scope.binds_word_of(target) && self.subjects[&self.part].item != key.item {
            key.name = format!("{}-{}", key.name, self.subjects[&self.part].name);
        }
        let part = self.sealed_part(key, std::slice::from_ref(&translated), &[(target, scope)])?;
        self.findings.mentions.push(part);
        self.findings.standing = Standing::Yielding;
        let ty = self.named(&self.parts[part].details.key, vec![translated.ty]);
        Ok(Translated::new(ty, RustShape::Same))
    }

    /// Declares what the type turns into where it does not fit as it is.
    pub fn onward_conversion(&mut self, key: &Key) {
        if !self.declare_target(key.item) {
            self.declare_iteration(key.item);
        }
    }

    fn declare_target(&mut self, id: ItemId) -> bool {
        let Some(block) = self.crates.written_impl(id, "Deref") else {
            return false;
        };
        let Ok(header) = self.header(&block) else {
            return false;
        };
        let outer =
            Scope::of(self.crates.items[block.block].module).with_variables(&header.generics);
        let own = outer.with("Self", Binding::Type(&header.own, &outer));
        let signature = syn::parse_quote!(fn target(&self) -> &Self::Target);
        let code = (RustCall::Conversion(Conversion::Target), String::new());
        self.declare_hidden(
            id,
            Conversion::ONWARD,
            &signature,
            code,
            &header.with_types(&own),
        )
    }
}
