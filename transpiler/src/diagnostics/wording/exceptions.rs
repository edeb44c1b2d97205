//! The warning `unwinds`.

use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

const COST: &str = "unwinding is slow, poisons the locks that it passes, and ends the process under \
                    `panic = \"abort\"`";

pub fn plain_closure(closure: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Unwinds,
        closure,
        "an exception of this function has to unwind",
    )
    .label("Rust takes it as a closure that returns no `Result`")
    .note(COST)
    .help(
        "handle the exception inside it with `try`, or have Rust take a closure \
             that returns a `Result`",
    )
}

pub fn other_error(closure: Span, error: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Unwinds,
        closure,
        "an exception of this function may have to unwind",
    )
    .label(format!("Rust takes only `{error}` as its error"))
    .note(COST)
    .help("handle its other exceptions inside it with `try`, or have Rust take `Box<dyn Error>`")
}

pub fn values_unwind(cause: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Unwinds,
        cause,
        "because of this, the exceptions of all function values unwind",
    )
    .label("a function that throws is needed here both with and without a `Result`")
    .note(
        "it stands where it cannot be converted: in a `ref`, a `&mut`, a Rust type, \
             a higher-kinded type or a type with an effect parameter",
    )
    .note(COST)
    .help("let that function return an `error<a>` instead of throwing")
}
