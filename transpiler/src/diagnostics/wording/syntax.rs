//! What is said about text that does not parse.

use crate::base::limits;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

/// In the order in which a message lists them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Expected {
    Declaration,
    Expression,
    Pattern,
    Parameter,
    Parameters,
    Field,
    Constructor,
    Type,
    Kind,
    Name,
    TypeName,
    ModuleName,
    Precedence,
    String,
    Target,
    Body,
    Branches,
    Arrow,
    Assign,
    Colon,
    Equals,
    Then,
    Comma,
    CloseBracket,
    CloseParenthesis,
    Greater,
    LineEnd,
}

#[derive(Clone, Copy, Debug)]
pub enum Found<'a> {
    Text(&'a str),
    Keyword(&'a str),
    String,
    Indentation,
    LineEnd,
}

#[derive(Clone, Copy, Debug)]
pub enum Feature {
    Handlers,
    Contexts,
    Lazy,
    OpenTypes,
    Quantifiers,
    ExternImport,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustForm {
    Path,
    Expression,
    Type,
}

pub fn unexpected(span: Span, expected: &[Expected], found: Found) -> Diagnostic {
    let found = match found {
        Found::Text(text) => format!("`{}`", &text[..text.floor_char_boundary(60)]),
        Found::Keyword(word) => format!("the keyword `{word}`"),
        Found::String => "a string".to_owned(),
        Found::Indentation => "a line that is indented further".to_owned(),
        Found::LineEnd => "the end of the line".to_owned(),
    };
    let phrases: Vec<_> = expected.iter().map(|&what| phrase(what)).collect();
    let wanted = match phrases.as_slice() {
        [] => return error(span, format!("did not expect {found} here")),
        [only] => (*only).to_owned(),
        [others @ .., last] => format!("{} or {last}", others.join(", ")),
    };
    error(span, format!("expected {wanted}, found {found}"))
}

fn phrase(expected: Expected) -> &'static str {
    match expected {
        Expected::Declaration => "a declaration such as `fun`, `val`, `type` or `struct`",
        Expected::Expression => "an expression",
        Expected::Pattern => "a name or a pattern",
        Expected::Parameter => "a parameter",
        Expected::Parameters => "parameters in `(…)`",
        Expected::Field => "a field such as `x : int`",
        Expected::Constructor => "a constructor",
        Expected::Type => "a type",
        Expected::Kind => "a kind such as `V`",
        Expected::Name => "a name",
        Expected::TypeName => "the name of a type",
        Expected::ModuleName => "a module such as `a/b`",
        Expected::Precedence => "a precedence from 0 to 100",
        Expected::String => "a string",
        Expected::Target => "`rust \"…\"`",
        Expected::Body => "the function's body",
        Expected::Branches => "the branches of the `match`",
        Expected::Arrow => "`->`",
        Expected::Assign => "`:=`",
        Expected::Colon => "`:`",
        Expected::Equals => "`=`",
        Expected::Then => "`then`",
        Expected::Comma => "`,`",
        Expected::CloseBracket => "`]`",
        Expected::CloseParenthesis => "`)`",
        Expected::Greater => "`>`",
        Expected::LineEnd => "the end of the line",
    }
}

pub fn unsupported(span: Span, feature: Feature) -> Diagnostic {
    let (name, advice) = match feature {
        Feature::Handlers => (
            "effect handlers (`effect`, `handler`, `mask`)",
            "pass the operations as implicit parameters, such as `?ask : () -> int`; for failure, \
             use `throw` and `try`",
        ),
        Feature::Contexts => (
            "constructor contexts (`ctx`)",
            "recurse under the constructor: that runs in constant stack",
        ),
        Feature::Lazy => ("`lazy` types", "keep a function `() -> a` in the field"),
        Feature::OpenTypes => (
            "`open` and `extend` types",
            "list every constructor in one `type`",
        ),
        Feature::Quantifiers => (
            "the quantifiers `exists` and `some`",
            "write `_a` for a type that is left to inference",
        ),
        Feature::ExternImport => (
            "`extern import` declarations",
            "write `import rust \"crate::module\"`",
        ),
    };
    Diagnostic::new(Code::Unsupported, span, format!("{name} are not supported")).help(advice)
}

pub fn unclosed(span: Span, opener: &str, closed_by: Option<Span>) -> Diagnostic {
    let closer = match opener {
        "(" => ")",
        "[" => "]",
        _ => "}",
    };
    let diagnostic = error(span, format!("this `{opener}` is never closed"))
        .help(format!("add the missing `{closer}`"));
    match closed_by {
        Some(other) => diagnostic.related(other, format!("expected `{closer}` before this")),
        None => diagnostic,
    }
}

pub fn unopened(span: Span, closer: &str) -> Diagnostic {
    error(span, format!("this `{closer}` closes nothing"))
        .help("delete it, or add the bracket that opens it")
}

pub fn misaligned(span: Span) -> Diagnostic {
    error(
        span,
        "the indentation of this line matches no block around it",
    )
    .help("line it up with the statements that it follows")
}

pub fn mixed_indentation(span: Span) -> Diagnostic {
    error(
        span,
        "this indentation mixes tabs and spaces in a way that has two readings",
    )
    .label("which block this line is in depends on the width of a tab")
    .help("indent with only spaces, or only tabs")
}

pub fn ungrouped_operators(left: &Identifier, right: &Identifier) -> Diagnostic {
    let [first, second] = [left, right].map(|operator| operator.split().1.trim_matches(['(', ')']));
    error(
        right.span,
        format!("`{first}` and `{second}` cannot be chained"),
    )
    .label("this has the same precedence")
    .related(
        left.span,
        "as this, and the two do not associate the same way",
    )
    .help("add parentheses to say which comes first")
}

pub fn late_module_line(span: Span) -> Diagnostic {
    error(span, "a `module` line must come first, and only once")
        .help("move it to the top; each module has its own file")
}

pub fn abstract_non_type(span: Span) -> Diagnostic {
    error(span, "only a `type` or a `struct` can be `abstract`").help("write `pub`")
}

pub fn precedence_out_of_range(span: Span) -> Diagnostic {
    error(span, "a precedence is a decimal number from 0 to 100").note("`+` has 60, and `*` has 70")
}

pub fn not_a_plain_name(name: &Identifier) -> Diagnostic {
    error(
        name.span,
        format!("`{}` cannot name a type or a constructor", name.text),
    )
    .help("use a word without a qualifier")
}

pub fn optional_without_default(span: Span) -> Diagnostic {
    error(span, "this optional parameter has no default").help("write it as `x : int = 1`")
}

pub fn implicit_with_default(span: Span, name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        span,
        format!(
            "the implicit parameter `?{}` cannot have a default here",
            name.text
        ),
    )
    .help(format!(
        "define `default/{}` at the top level: it is used when nothing nearer fits",
        name.split().1
    ))
}

pub fn group_outside_parameters(span: Span) -> Diagnostic {
    error(span, "only a parameter can unpack a group with `.?`").help("drop the `.`")
}

pub fn binding_without_scope(span: Span) -> Diagnostic {
    error(span, "nothing follows this binding")
        .help("add `in` and an expression, or make it a statement of a block")
}

pub fn as_without_name(span: Span) -> Diagnostic {
    error(span, "expected a name before `as`").help("write `x as Just(_)`")
}

pub fn misplaced_mode(span: Span) -> Diagnostic {
    error(
        span,
        "`&` and `&mut` may stand only at the top of a parameter's type",
    )
    .help("drop it here")
}

pub fn parameter_outside_function(span: Span) -> Diagnostic {
    error(
        span,
        "only a function type has optional or implicit parameters",
    )
    .help("add `->` and a result after the `)`")
}

pub fn unknown_kind(span: Span) -> Diagnostic {
    error(span, "this is not a kind")
        .help("write `V` for values, `E` for effects, `H` for heaps, or `V -> V`")
}

pub fn untyped_extern_parameter(span: Span) -> Diagnostic {
    error(span, "a parameter of an `extern` needs a name and a type").help("write it as `x : int`")
}

pub fn extern_without_rust(name: &Identifier) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        name.span,
        format!(
            "the extern `{}` has no Rust, and other targets are not supported",
            name.text
        ),
    )
    .help("add a line `rust \"path::to::item\"` or `rust inline \"#1.method()\"`")
}

pub fn bad_rust(span: Span, form: RustForm, reason: &str) -> Diagnostic {
    let (what, advice) = match form {
        RustForm::Path => (
            "path",
            "name a function, or write `rust inline` for an expression",
        ),
        RustForm::Expression => (
            "expression",
            "write one expression, with `#1` for the first argument; statements go in braces",
        ),
        RustForm::Type => (
            "type",
            "write a type, with `#1` for the first type argument",
        ),
    };
    error(span, format!("this is not a Rust {what}"))
        .label(reason)
        .help(advice)
}

pub fn unknown_hole(span: Span, form: RustForm, hole: &str, count: usize) -> Diagnostic {
    let advice = match (form, count) {
        (RustForm::Path, _) => "write `rust inline` to place the arguments yourself".to_owned(),
        (_, 0) => "this extern has no parameters".to_owned(),
        (_, 1) => "its only parameter is `#1`".to_owned(),
        _ => format!("its parameters are `#1` to `#{count}`"),
    };
    error(span, format!("`#{hole}` stands for no parameter")).help(advice)
}

pub fn rust_too_long(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "this Rust has more than {} words and symbols",
            limits::RUST_TOKENS
        ),
    )
    .help("move it into a Rust function, and name that")
}

pub fn nested_too_deeply(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "brackets and blocks nest more than {} deep",
            limits::NESTING
        ),
    )
    .help("name the inner parts with `val` or `fun`")
}

pub fn chain_too_long(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Limit, span, "this expression is too long or too deep")
        .note(format!(
            "the limit is {} operators or calls in a row, {} branches of an `if`, or {} of `fn` \
             and `with` inside one another",
            limits::CHAIN,
            limits::CONDITIONS,
            limits::FUNCTION_NESTING
        ))
        .help("name its parts with `val` or `fun`, or fold over a list")
}

pub fn list_pattern_too_long(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!(
            "this list pattern has more than {} items",
            limits::LIST_PATTERN
        ),
    )
    .help("compare with `==` in a guard")
}

pub fn too_many_errors(span: Span, count: usize) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!("further syntax errors in this file are not shown: {count} more"),
    )
    .help("fix the ones above, and check that this is an Implik source file")
}

fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, message)
}
