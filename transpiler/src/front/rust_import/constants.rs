//! Constants and statics. Each is a value that Rust gives anew wherever it is used.

use super::parts::{Translator, parse};
use super::scope::Scope;
use super::types::TypeSite;
use crate::base::regions::Regions;
use crate::base::rust::{RustCall, RustFunction};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind, ItemOrigin};
use crate::front::syntax::tree::{
    DeclarationKind, Expression, ExpressionKind, Identifier, ValueDeclaration,
};

impl Translator<'_, '_> {
    pub fn constant(
        &mut self,
        id: ItemId,
        name: &Identifier,
        path: String,
        scope: &Scope,
    ) -> Result<(DeclarationKind, RustFunction), ItemError> {
        let item = &self.crates.items[id];
        if item.origin == ItemOrigin::Foreign || item.head.rest().peek() == "mut" {
            return Err(ItemError::Unsafe);
        }
        let is_static = item.kind == ItemKind::Static;
        let written: syn::Type = parse(&item.after_name.rest())?;
        let array = match &written {
            syn::Type::Reference(reference) => &*reference.elem,
            other => other,
        };
        let (ty, code) = match array {
            syn::Type::Array(syn::TypeArray { elem, .. }) => {
                (syn::parse_quote!(&[#elem]), format!("&{path}[..]"))
            }
            // What a reference points to is copied out.
            _ if is_static && !matches!(written, syn::Type::Reference(_)) => {
                (syn::parse_quote!(&#written), format!("&{path}"))
            }
            _ => (written, path),
        };
        let (translated, copy) =
            self.with_views_copied(|this| this.ty(&ty, scope, TypeSite::Inside))?;
        scope.require_fixed(&[&translated.ty])?;
        let rust = RustFunction {
            code: (code + &copy).into(),
            call: RustCall::Template,
            parameters: Vec::new(),
            result: translated.shape,
            error: None,
            regions: Regions::default(),
            requirements: self.requirements(scope),
        };
        let value = ValueDeclaration {
            name: name.clone(),
            annotation: Some(translated.ty),
            value: Expression {
                kind: ExpressionKind::Error,
                span: self.span,
            },
        };
        Ok((DeclarationKind::Value(value), rust))
    }
}
