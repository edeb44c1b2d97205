//! What a refused program expands to, so that the Rust which uses it reports nothing more.
//!
//! Its `pub` names are imported from a module that holds only the errors. rustc accepts any use of a name whose
//! import has failed, and does not report an import from a module with errors.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::driver::root_file;
use crate::emit::call_macro::certain_macro;
use crate::emit::names;
use crate::syntax;
use crate::syntax::tree::{DeclarationKind, Identifier, Visibility};

pub fn expand(text: &str, module: &Ident, reports: TokenStream) -> TokenStream {
    let mut exports = BTreeSet::new();
    let mut main = None;
    for declaration in syntax::parse_module(root_file(), text, &mut Vec::new()).declarations {
        let (types, values) = declared_names(&declaration.kind);
        if values.iter().any(|name| &*name.text == "main") {
            main = Some(quote!(
                #[allow(dead_code)]
                pub fn main() {}
            ));
        } else if declaration.visibility != Visibility::Private {
            exports.extend(types.iter().map(|name| names::type_name(name.split().1)));
            exports.extend(values.iter().filter(|name| !name.is_constructor()).map(outermost_name));
        }
    }
    let macros: Vec<Ident> = exports.iter().filter_map(|name| certain_macro(&names::ident(name))).collect();
    exports.extend(macros.iter().map(Ident::to_string));
    let exports = exports.iter().map(|name| names::ident(name));
    quote! {
        mod #module { #reports }
        #[allow(unused_imports)]
        pub use #module::{#(#exports),*};
        #main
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
        DeclarationKind::Import(_) | DeclarationKind::RustImport(_) | DeclarationKind::Fixity(..) => (&[], &[]),
    }
}

/// `point` for `point/area`, which Rust knows as `point::area`.
fn outermost_name(name: &Identifier) -> String {
    names::value_name(names::segments(&name.text).first().unwrap_or(&""))
}
