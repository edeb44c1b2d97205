//! Changes to a part of a `var`.

use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn no_set_index(span: Span, ty: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        span,
        format!("brackets cannot change a value of the type `{ty}`"),
    )
    .label("no `set-index` takes this")
    .help(format!(
        "keep the items in a vector or a map, or define `set-index( c : &mut {ty}, key, value )`"
    ))
}

pub fn not_a_place(span: Span, text: &str, operator: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("`{operator}` cannot change `{text}`"),
    )
    .label("this is no `var`, nor a field or a slot of one")
    .help("put the value in a `var`; for a ref, write `r := !r + 1`")
}
