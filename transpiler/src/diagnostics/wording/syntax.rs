//! What is said about text that does not parse.

use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::tree::Identifier;

pub fn ungrouped_operators(left: &Identifier, right: &Identifier) -> Diagnostic {
    let [first, second] = [left, right].map(|operator| operator.split().1.trim_matches(['(', ')']));
    Diagnostic::new(Code::Syntax, right.span, format!("`{first}` and `{second}` cannot be chained"))
        .label("this has the same precedence")
        .related(left.span, "as this, and the two do not associate the same way")
        .help("add parentheses to say which comes first")
}
