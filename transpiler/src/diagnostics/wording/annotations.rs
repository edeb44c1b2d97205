//! What is said about written types that are not well formed.

use super::types::{ONE_EFFECT_VARIABLE, count};
use crate::base::kind::Kind;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn type_arity(span: Span, name: &str, wanted: usize, given: usize) -> Diagnostic {
    let given = if given == 0 {
        "none".to_owned()
    } else {
        given.to_string()
    };
    let message = format!(
        "`{name}` takes {}, but has {given} here",
        count(wanted, "type argument")
    );
    let example = if wanted == 0 {
        name.to_owned()
    } else {
        format!("{name}<{}>", vec!["_"; wanted].join(","))
    };
    Diagnostic::new(Code::Mismatch, span, message)
        .label("wrong kind")
        .help(format!(
            "write `{example}`{}",
            if wanted == 0 {
                ""
            } else {
                ", with a type for each `_`"
            }
        ))
}

pub fn wrong_kind(span: Span, text: &str, actual: &Kind, wanted: &Kind) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Mismatch,
        span,
        format!(
            "expected {}, but `{text}` is {}",
            kind(wanted),
            kind(actual)
        ),
    )
    .label("wrong kind");
    match (actual, wanted) {
        (Kind::Effect, Kind::Value) => diagnostic.help(format!(
            "an effect stands before a result type, as in `{text} ()`"
        )),
        (Kind::Value | Kind::Constructor(_), Kind::Constructor(_)) => diagnostic
            .help("name a type without its last arguments, as in `list` or `either<string>`"),
        (Kind::Value, Kind::Effect) => diagnostic
            .note("of two types in a row, the first is the effect")
            .help(
                "write an effect here; if a function's body starts after it, put `=` between them",
            ),
        _ => diagnostic.help(format!(
            "write {} here; a variable has one kind in all of its declaration",
            kind(wanted)
        )),
    }
}

fn kind(kind: &Kind) -> String {
    match kind {
        Kind::Value => "a type".to_owned(),
        Kind::Effect => "an effect".to_owned(),
        Kind::Heap => "a heap".to_owned(),
        Kind::Constructor(parameters) => {
            format!(
                "a type constructor that takes {}",
                parameters
                    .iter()
                    .map(self::kind)
                    .collect::<Vec<_>>()
                    .join(" and ")
            )
        }
    }
}

pub fn second_effect_variable(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Mismatch, span, "an effect can have only one variable")
        .help(ONE_EFFECT_VARIABLE)
}

pub fn unbound_type_variable(name: &Identifier) -> Diagnostic {
    let diagnostic = Diagnostic::new(
        Code::Unresolved,
        name.span,
        format!("cannot find the type variable `{}`", name.text),
    );
    if name.text.starts_with('_') {
        return diagnostic
            .label("nothing is inferred in a type's declaration")
            .help("write the type out");
    }
    diagnostic
        .label("not a parameter of this declaration")
        .help(format!(
            "add `<{0}>` after the declaration's name, or bind it with `forall<{0}>`",
            name.text
        ))
}
