//! What is said about `derive`.

use super::spelling::closest;
use crate::base::name::Identifier;
use crate::diagnostics::{Code, Diagnostic, Edit};

pub fn not_derivable(function: &Identifier) -> Diagnostic {
    let meant = match &*function.text {
        "(!=)" | "eq" | "partial-eq" => Some("(==)"),
        "(<)" | "(<=)" | "(>)" | "(>=)" | "ord" | "partial-ord" | "compare" => Some("cmp"),
        other => closest(other, ["show", "debug", "cmp", "hash"].into_iter()),
    };
    let advice = match meant {
        Some("cmp") => "derive `cmp`, from which the comparisons follow".to_owned(),
        Some(meant) => format!("derive `{meant}`"),
        None => "define it with `fun`".to_owned(),
    };
    let edit = meant.map(|meant| Edit::new(function.span, meant));
    Diagnostic::new(
        Code::Unsupported,
        function.span,
        format!("`{}` cannot be derived", function.text),
    )
    .note("`derive` knows `show`, `debug`, `(==)`, `cmp` and `hash`")
    .fix(advice, Vec::from_iter(edit))
}

/// Nobody wrote the function, so advice to change its text is dropped.
pub fn inside_derived(mut diagnostic: Diagnostic, function: &str) -> Diagnostic {
    let span = diagnostic.label.span;
    let is_inside = |edit: &Edit| {
        edit.span.file == span.file && (span.start..=span.end).contains(&edit.span.start)
    };
    diagnostic
        .fixes
        .retain(|fix| !fix.edits.iter().any(is_inside) && !fix.advice.contains("`?"));
    diagnostic.guesses.clear();
    diagnostic.note(format!(
        "the derived `{function}` needs this for one of the type's fields"
    ))
}

pub fn library_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!(
            "nothing can be derived for the library's type `{}`, which shows no constructors",
            name.text
        ),
    )
    .help("use the library's own function, or define one with `fun`")
}

pub fn alias_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!(
            "`{}` is an alias, so nothing can be derived for it",
            name.text
        ),
    )
    .help("derive for the type that it stands for")
}

pub fn abstract_subject(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!(
            "`{}` is abstract, so its constructors are hidden here",
            name.text
        ),
    )
    .help("put the `derive` in the module that declares the type")
}
