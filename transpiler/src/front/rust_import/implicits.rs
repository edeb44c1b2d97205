//! The parameters that `#[implicits]` declares are implicits to the program too.

use crate::front::syntax::tree::{Binder, Identifier};

/// `?locale` for `#[implicit] locale`.
pub fn binder(input: &syn::FnArg, name: Identifier) -> Binder {
    let is_mark = |attribute: &syn::Attribute| attribute.path().is_ident("implicit");
    match input {
        syn::FnArg::Typed(parameter) if parameter.attrs.iter().any(is_mark) => {
            Binder::Implicit(name)
        }
        _ => Binder::Name(name),
    }
}
