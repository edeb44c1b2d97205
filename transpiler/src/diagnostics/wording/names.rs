//! What is said about names that are missing, repeated or defined by themselves.

use super::repairs::did_you_mean;
use super::spelling::{closest, similar};
use crate::base::limits;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Basis, Code, Diagnostic, Edit, Fix};

pub(super) fn replace(span: Span, replacement: impl Into<String>) -> Vec<Edit> {
    vec![Edit {
        span,
        replacement: replacement.into(),
    }]
}

pub fn duplicate(sort: &str, name: &Identifier, first: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Duplicate,
        name.span,
        format!("the {sort} `{}` is declared twice", name.text),
    )
    .label("declared again here")
    .related(first, "first declared here")
    .help("rename or remove one of them")
}

pub fn duplicate_definition(name: &Identifier, first: Span) -> Diagnostic {
    let base = name.split().1;
    Diagnostic::new(
        Code::Duplicate,
        name.span,
        format!("`{}` is defined twice", name.text),
    )
    .label("defined again here")
    .related(first, "first defined here")
    .help(format!(
        "to overload it, give each its own qualifier, as in `int/{base}` and `string/{base}`"
    ))
}

pub fn unknown_effect(name: &Identifier, known: &[&str]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the effect `{}`", name.text),
    )
    .label("not an effect");
    match closest(&name.text, known.iter().copied()) {
        Some(similar) => diagnostic.fix(
            format!("did you mean `{similar}`?"),
            replace(name.span, similar),
        ),
        None => diagnostic.help(format!(
            "use one of {}, or a variable such as `e`",
            known.join(", ")
        )),
    }
}

pub fn unknown_implicit<'a>(
    name: &Identifier,
    locals: impl Iterator<Item = &'a str>,
) -> Diagnostic {
    let mut diagnostic = Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("there is no implicit parameter `?{}` here", name.text),
    )
    .label("with a `?`, a name means an implicit parameter and nothing else")
    .help(format!(
        "add `?{}` to the function's parameters, or leave out the `?`",
        name.text
    ));
    let meant = similar(&name.text, locals)
        .into_iter()
        .map(|each| format!("?{each}"));
    let fixes = meant.map(|each| Fix::new(did_you_mean(&each), replace(name.span, each)));
    diagnostic.add_guesses(Basis::Spelling, fixes);
    diagnostic
}

pub fn partial_field(name: &Identifier, ty: &str, constructor: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the name `{}`", name.text),
    )
    .label("not in scope")
    .note(format!(
        "`{constructor}` has a field of that name, but a selector needs every constructor of \
         `{ty}` to have it, at one type"
    ))
    .help(format!("read it with a `match` on `{constructor}`"))
}

pub fn ambiguous_import(name: &Identifier, full_names: &[String]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Ambiguous,
        name.span,
        format!("`{}` is ambiguous", name.text),
    )
    .label("several imported modules declare it");
    full_names
        .iter()
        .take(3)
        .fold(diagnostic, |diagnostic, full| {
            diagnostic.fix(format!("write `{full}`"), replace(name.span, full))
        })
}

pub fn recursive_alias(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        name.span,
        format!("the alias `{}` is defined by itself", name.text),
    )
    .label("writing it out would never end")
    .help("declare a `type` or a `struct`, which may be recursive")
}

pub fn recursive_default(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Endless, span, "this default needs itself")
        .label("it leaves out the same field again")
        .help("give that field here")
}

pub fn too_many_defaults(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "a default field needs more than {} others",
            limits::NESTED_DEFAULTS
        ),
    )
    .help("give this value a name with a top-level `val`, and use that as the default")
}

pub fn value_cycle(name: &str, span: Span, others: &[(&str, Span)]) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Endless,
        span,
        format!("the value `{name}` is needed to compute itself"),
    )
    .label("a top-level value cannot be part of a cycle")
    .help(format!(
        "make it a function, `fun {name}()`, or break the cycle"
    ));
    others
        .iter()
        .take(5)
        .fold(diagnostic, |diagnostic, (name, span)| {
            diagnostic.related(*span, format!("through `{name}`"))
        })
}

/// The error is about a call that nobody wrote, so there is no text for its edits to change.
pub fn explain_entry(diagnostic: &mut Diagnostic) {
    diagnostic.notes.insert(
        0,
        "the program starts by calling `main()`, and prints its result unless that is `()`"
            .to_owned(),
    );
    let is_about_call = |edit: &Edit| {
        edit.span.start <= diagnostic.label.span.end && diagnostic.label.span.start <= edit.span.end
    };
    diagnostic
        .fixes
        .retain(|fix| !fix.edits.iter().any(is_about_call));
    diagnostic.guesses.clear();
}
