//! What a refused program expands to, so that the Rust which uses it reports nothing more.
//!
//! Its `pub` names are imported from a module that holds only the errors. rustc accepts any use of
//! a name whose import has failed, and does not report an import from a module with errors.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::back::emit::call_macro::certain_macro;
use crate::back::emit::names;
use crate::driver::root_file;
use crate::front::syntax;
use crate::front::syntax::tree::{DeclarationKind, Identifier, Visibility};

#[derive(Default)]
pub struct StandIns {
    names: BTreeSet<String>,
    has_main: bool,
}

impl StandIns {
    pub fn of(text: &str) -> Self {
        let mut found = Self::default();
        for declaration in syntax::parse_module(root_file(), text, &mut Vec::new()).declarations {
            let (types, values) = declared_names(&declaration.kind);
            if values.iter().any(|name| &*name.text == "main") {
                found.has_main = true;
            } else if declaration.visibility != Visibility::Private {
                found
                    .names
                    .extend(types.iter().map(|name| names::type_name(name.split().1)));
                for name in values
                    .iter()
                    .filter(|name| !name.is_constructor())
                    .map(outermost_name)
                {
                    if let Some(helper) = certain_macro(&names::ident(&name)) {
                        found.names.insert(helper.to_string());
                    }
                    found.names.insert(name);
                }
            }
        }
        found
    }

    pub fn into_tokens(self, module: &Ident, reports: TokenStream) -> TokenStream {
        let names = self.names.iter().map(|name| names::ident(name));
        let main = self
            .has_main
            .then(|| quote! { #[allow(dead_code)] pub fn main() {} });
        quote! {
            mod #module { #reports }
            #[allow(unused_imports)]
            pub use #module::{#(#names),*};
            #main
        }
    }
}

fn declared_names(declaration: &DeclarationKind) -> (&[Identifier], &[Identifier]) {
    use std::slice::from_ref;
    match declaration {
        DeclarationKind::Function(name, _) => (&[], from_ref(name)),
        DeclarationKind::Value(value) => (&[], from_ref(&value.name)),
        DeclarationKind::Extern(function) => (&[], from_ref(&function.name)),
        DeclarationKind::Data(data) => (from_ref(&data.name), &[]),
        DeclarationKind::Alias(alias) => (from_ref(&alias.name), &[]),
        DeclarationKind::ExternType(ty) => (from_ref(&ty.name), &[]),
        DeclarationKind::Derive(derive) => (&[], from_ref(&derive.ty)),
        DeclarationKind::Broken(broken) => (&broken.types, &broken.values),
        DeclarationKind::Import(_)
        | DeclarationKind::RustImport(_)
        | DeclarationKind::Fixity(..) => (&[], &[]),
    }
}

/// `point` for `point/area`, which Rust knows as `point::area`.
fn outermost_name(name: &Identifier) -> String {
    names::value_name(names::segments(&name.text).first().unwrap_or(&""))
}
