//! Rust's iterators. Each turns into the program's `iterator<a>`, and that into a list which is
//! never built.

use super::Standing;
use super::parts::{Side, Translator, parse};
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart, path_of};
use crate::base::rust::{Conversion, RustCall, RustKind, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Implementation, ItemId};

impl Translator<'_, '_> {
    /// An `impl Iterator` or a `dyn Iterator` with these items.
    pub fn iterator(
        &mut self,
        whole: &syn::Type,
        item: &syn::Type,
        scope: &Scope,
    ) -> Result<Translated, ItemError> {
        let id = self
            .std_type("language", "Iterator")
            .filter(|_| self.findings.side == Side::Result);
        let part = self.part_for(self.key(id.ok_or_else(|| no_counterpart(whole))?));
        let item = self.owned(|this| this.ty(item, scope, TypeSite::Inside))?;
        self.findings.mentions.push(part);
        self.findings.standing = Standing::Yielding;
        let ty = self.named(&self.parts[part].details.key, vec![item.ty]);
        Ok(Translated::new(
            ty,
            RustShape::Iterator(Box::new(item.shape)),
        ))
    }

    pub fn declare_iteration(&mut self, id: ItemId) {
        if matches!(self.kind_in_language(id), Some(RustKind::Iterator)) {
            let outer = Scope::of(self.crates.items[id].module);
            let signature =
                syn::parse_quote!(fn items<T>(items: Iterator<'_, T>) -> implik_std::List<T>);
            let code = (RustCall::Conversion(Conversion::Items), String::new());
            self.declare_hidden(id, Conversion::ONWARD, &signature, code, &outer);
            return;
        }
        let Some(block) = self.iterating_block(id) else {
            return;
        };
        let Ok(header) = self.header(&block) else {
            return;
        };
        let outer =
            Scope::of(self.crates.items[block.block].module).with_variables(&header.generics);
        let own = outer.with("Self", Binding::Type(&header.own, &outer));
        let taken = &header.own;
        let signature =
            syn::parse_quote!(fn items(items: #taken) -> impl Iterator<Item = Self::Item>);
        let code = (
            RustCall::Path,
            "::core::iter::IntoIterator::into_iter".to_owned(),
        );
        self.declare_hidden(
            id,
            Conversion::ONWARD,
            &signature,
            code,
            &header.with_types(&own),
        );
    }

    /// A collection is lent if it can be, so that it is still there afterwards.
    fn iterating_block(&mut self, id: ItemId) -> Option<Implementation> {
        if let Some(own) = self.crates.written_impl(id, "Iterator") {
            return Some(own);
        }
        let (blocks, _) = self
            .crates
            .implementations_of(self.crates.crate_of(id), "IntoIterator");
        let lending = blocks.into_iter().find(|block| {
            let Ok(syn::Type::Reference(syn::TypeReference {
                mutability: None,
                elem,
                ..
            })) = parse(&block.self_type)
            else {
                return false;
            };
            let syn::Type::Path(ty) = *elem else {
                return false;
            };
            let module = self.crates.items[block.block].module;
            self.find_named(module, &path_of(&ty.path))
                .is_some_and(|named| named.item == Some(id))
        });
        lending.or_else(|| self.crates.written_impl(id, "IntoIterator"))
    }
}
