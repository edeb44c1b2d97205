//! Loops and ranges.

use super::names::replace;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn mixed_range(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        "this range has an `int` at one end and a `char` at the other",
    )
    .help("give both ends one type, as in `'0'..='9'`")
}

pub fn empty_range(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this range matches nothing")
        .help("put the lower end first; `a..b` leaves `b` out, and `a..=b` has it")
}

pub fn jump_outside_loop(span: Span, word: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        span,
        format!("this `{word}` is in no loop"),
    )
    .note(
        "the loops are `for x in xs` and `while condition`; `foreach`, `for(…)` and \
             `while { … }` call a function",
    )
    .help("write the loop in one of those two forms")
}

pub fn jump_out_of_function(span: Span, word: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        span,
        format!("this `{word}` cannot leave the function that it stands in"),
    )
    .note("an `fn`, a block that is an argument, and what follows a `with` are functions")
    .help(format!(
        "let the function give a result, and put the `{word}` after its call"
    ))
}

pub fn not_iterable(span: Span, ty: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        span,
        format!("`for` cannot go through a value of the type `{ty}`"),
    )
    .label("no `next` takes this")
    .help(format!(
        "define or ask for `next : {ty} -> maybe<(a,{ty})>`, which gives the first \
             item and the rest"
    ))
}

pub fn count_without_range(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Unresolved,
        span,
        "`for` cannot go through a value of the type `int`",
    )
    .label("no `next` takes this")
    .fix(
        "count up to it with a range",
        replace(
            Span {
                end: span.start,
                ..span
            },
            "0..",
        ),
    )
}
