//! What is said about `derive`.

use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::tree::Identifier;

pub fn not_derivable(function: &Identifier) -> Diagnostic {
    let advice = match &*function.text {
        "(!=)" | "eq" | "partial-eq" => "derive `(==)`",
        "(<)" | "(<=)" | "(>)" | "(>=)" | "ord" | "compare" => "derive `cmp`, from which the comparisons follow",
        _ => "define it with `fun`",
    };
    Diagnostic::new(Code::Unsupported, function.span, format!("`{}` cannot be derived", function.text))
        .note("`derive` knows `show`, `debug`, `(==)` and `cmp`")
        .help(advice)
}

pub fn unknown_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(Code::Unresolved, name.span, format!("there is no type `{}` to derive for", name.text))
        .help("name a `type`, a `struct` or an `extern type` of this module or of one that it imports")
}

pub fn ambiguous_subject(name: &Identifier, rivals: &[String]) -> Diagnostic {
    Diagnostic::new(Code::Ambiguous, name.span, format!("more than one type is called `{}`", name.text))
        .help(format!("write `{}`", rivals.join("` or `")))
}

pub fn alias_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!("`{}` is an alias, so nothing can be derived for it", name.text),
    )
    .help("derive for the type that it stands for")
}

pub fn abstract_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!("`{}` is abstract, so its constructors are hidden here", name.text),
    )
    .help("put the `derive` in the module that declares the type")
}
