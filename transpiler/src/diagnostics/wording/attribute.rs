//! The errors of `#[implicits]`.

use crate::base::limits;
use crate::base::source::{FileId, Span};
use crate::diagnostics::{Code, Diagnostic};

/// An implicit that a call leaves out.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    pub function: &'a str,
    pub name: &'a str,
    pub ty: &'a str,
}

pub fn unbound(span: Span, wanted: Wanted, caller: Option<&str>) -> Diagnostic {
    let Wanted { function, name, ty } = wanted;
    let message =
        format!("`{function}` needs the implicit `{name}`, and nothing here has that name");
    let caller = caller.map_or("the calling function".to_owned(), |name| {
        format!("`{name}`")
    });
    Diagnostic::new(Code::Unresolved, span, message)
        .help(format!(
            "add the parameter `#[implicit] {name}: {ty}` to {caller}"
        ))
        .help(format!(
            "or write `let {name} = …;` before the call, or pass `{name} = …`"
        ))
}

pub fn maybe_bound(span: Span, wanted: Wanted, binder: &str) -> Diagnostic {
    let Wanted { function, name, .. } = wanted;
    let message =
        format!("cannot tell whether {binder} binds `{name}`, an implicit of `{function}`");
    Diagnostic::new(Code::Ambiguous, span, message).help(format!(
        "pass it by name: `{name} = {name}` for that binding, or `{name} = …` for another value"
    ))
}

pub fn hidden_default(span: Span, wanted: Wanted, part: &str) -> Diagnostic {
    let Wanted { function, name, .. } = wanted;
    let message = format!(
        "the default of `{name}` in `{function}` uses `{part}`, which cannot be named from here"
    );
    Diagnostic::new(Code::Unresolved, span, message).help(format!(
        "pass `{name} = …`, or let the default use only public items"
    ))
}

pub fn endless(span: Span, wanted: Wanted) -> Diagnostic {
    let Wanted { function, name, .. } = wanted;
    let message = format!("the implicit `{name}` of `{function}` is a function that needs itself");
    Diagnostic::new(Code::Endless, span, message).help(format!("pass `{name} = …`"))
}

/// Each of the `paths` is like `Till::sell`.
pub fn unknown_callee(span: Span, name: &str, paths: &[String]) -> Diagnostic {
    let message = format!(
        "cannot tell without types which `{name}` this is, and they take different implicits"
    );
    let calls: Vec<_> = paths.iter().map(|path| format!("`{path}(…)`")).collect();
    Diagnostic::new(Code::Ambiguous, span, message)
        .help(format!(
            "call it by its path, with any receiver first: {}",
            calls.join(" or ")
        ))
        .help("or pass every argument")
}

pub fn unknown_parameter(span: Span, function: &str, name: &str, known: &[&str]) -> Diagnostic {
    let known: Vec<_> = known.iter().map(|name| format!("`{name}`")).collect();
    let message = format!(
        "`{function}` has no parameter `{name}`; it has {}",
        known.join(", ")
    );
    Diagnostic::new(Code::Mismatch, span, message)
}

pub fn given_twice(span: Span, name: &str) -> Diagnostic {
    Diagnostic::new(Code::Duplicate, span, format!("`{name}` is given twice"))
}

pub fn missing_argument(span: Span, function: &str, name: &str) -> Diagnostic {
    let message = format!("this call of `{function}` has no argument for `{name}`");
    Diagnostic::new(Code::Mismatch, span, message)
}

pub fn position_after_name(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Syntax,
        span,
        "an argument without a name follows one with a name",
    )
    .help("put the named arguments last")
}

pub fn not_last(span: Span, implicit: &str) -> Diagnostic {
    let message = format!("this parameter follows the implicit `{implicit}`");
    Diagnostic::new(Code::Syntax, span, message).help("put the implicits last")
}

pub fn unnamed(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Syntax,
        span,
        "an implicit is passed by its name, so it needs one",
    )
    .help("write it as in `#[implicit] locale: &Locale`")
}

pub fn unknown_option(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Syntax,
        span,
        "expected `#[implicit]` or `#[implicit(default = …)]`",
    )
}

pub fn has_options(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "`#[implicits]` takes no arguments")
}

pub fn wrong_item(span: Span) -> Diagnostic {
    let message = "`#[implicits]` goes on a function, an `impl`, a trait or an inline module";
    Diagnostic::new(Code::Unsupported, span, message)
}

pub fn unknown_module(span: Span) -> Diagnostic {
    let message = "cannot tell which module this stands in, and its calls differ between them";
    Diagnostic::new(Code::Ambiguous, span, message)
        .help("call functions by paths from `crate`, or pass every argument")
}

pub fn too_deep(span: Span) -> Diagnostic {
    let message = format!("this is nested more than {} deep", limits::NESTING);
    Diagnostic::new(Code::Limit, span, message).help("move a part into a function of its own")
}

pub fn refused_program(span: Span, function: &str) -> Diagnostic {
    let message = format!("the `implicit!` that defines `{function}` cannot be compiled");
    Diagnostic::new(Code::Import, span, message).help("`cargo check` shows its errors")
}

/// The line counts from one.
pub fn unpaired(file: FileId, text: &str, line: usize) -> Diagnostic {
    let before = text.split_inclusive('\n').take(line - 1);
    let start = before.map(str::len).sum::<usize>() as u32;
    let span = Span {
        file,
        start,
        end: start,
    };
    Diagnostic::new(
        Code::Syntax,
        span,
        "a bracket or a quote in this line has no partner",
    )
}

pub fn unbuilt(name: &str) -> String {
    format!("the Rust for `include_kk!({name})` has not been written: run `cargo build` first")
}
