//! Format strings.

use super::names::replace;
use crate::base::format::Sink;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

#[derive(Clone, Copy)]
pub enum Flaw {
    Unopened,
    Unclosed,
    /// Something other than a name or a position stands in the hole.
    Expression,
    Specification,
    LargeCount,
}

pub fn flawed(span: Span, flaw: Flaw) -> Diagnostic {
    let error = |message| Diagnostic::new(Code::Syntax, span, message);
    match flaw {
        Flaw::Unopened => error("this `}` closes no hole of the format string")
            .fix("write `}}` for the character", replace(span, "}}")),
        Flaw::Unclosed => error("this `{` opens a hole that is not closed")
            .help("close it with `}`, or write `{{` for the character"),
        Flaw::Expression => error("a hole of a format string holds only a name or a position")
            .help("write `{}`, and pass the expression after the string; `{{` is the character"),
        Flaw::Specification => error("this is no format that a hole can have").help(
            "after the colon come fill and alignment, `+`, `#`, `0`, a width, a precision, and \
             one of `? x X o b e E`, as in `{:>8.2}`",
        ),
        Flaw::LargeCount => error("a width or a precision is at most 65535")
            .help("for more, use `pad-left` or `pad-right`"),
    }
}

/// `first` is the argument that stands in the string's place.
pub fn no_string(call: Span, first: Option<Span>, sink: Sink) -> Diagnostic {
    let message = format!("`{}!` starts with a string literal", sink.name());
    let diagnostic = Diagnostic::new(Code::Syntax, first.unwrap_or(call), message);
    match first {
        Some(first) => diagnostic.fix(
            "give the value a hole",
            replace(
                Span {
                    end: first.start,
                    ..first
                },
                "\"{}\", ",
            ),
        ),
        None => diagnostic.help(format!("write `{}!(\"…\")`", sink.name())),
    }
}

pub fn missing_argument(hole: Span, given: usize) -> Diagnostic {
    let label = match given {
        0 => "no argument follows the string".to_owned(),
        1 => "only one argument follows the string".to_owned(),
        _ => format!("only {given} arguments follow the string"),
    };
    Diagnostic::new(Code::Mismatch, hole, "this hole has no value")
        .label(label)
        .help("pass a value after the string, or name one in the hole, as in `{total}`")
}

pub fn unused_argument(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        "the format string has no hole for this argument",
    )
    .help("add a `{}` to the string, or leave the argument out")
}

/// `wanted` names the types that the hole takes.
pub fn unfit(hole: Span, text: &str, wanted: &str, value: Span, ty: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        hole,
        format!("`{text}` takes {wanted}, but gets `{ty}`"),
    )
    .related(value, format!("this has the type `{ty}`"))
    .help("convert the value, or write `{}` to use its `show`")
}
