//! What is said about types that do not fit, or pass a limit.

use super::names::replace;
use super::spelling::closest;
use crate::base::limits;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic, Edit, Fix};

pub const ONE_BRANCH: &str = "an `if` without an `else` gives `()`, and so must its branch";
pub const NO_LAST_EXPRESSION: &str = "a block that ends with a binding gives `()`; put its result \
                                      on a last line";
pub const ONE_EFFECT_VARIABLE: &str = "use one effect variable for both; a function with fewer \
                                       effects still fits";
pub const MODES: &str = "inside another type, functions must agree on `&` and `&mut`";
pub const INFINITE_TYPE: &str = "the type would have to contain itself; a `type` or a `struct` \
                                 can do that";
pub const ESCAPING_VARIABLE: &str = "a type variable would escape from the `forall` or the \
                                     signature that binds it";

/// A likely way from the type that was found to the one that is wanted.
pub enum Conversion {
    Method(&'static str),
    /// With this many arguments.
    Call(usize),
    Wrap,
    Unwrap,
}

/// Why a local cannot be assigned, with the span of its binder.
pub enum Fixed {
    Val { name: Span, equals: u32 },
    Parameter(Span),
    Lent(Span),
    Other(Span),
}

pub fn mismatch(span: Span, found: &str, wanted: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("expected `{wanted}`, but found `{found}`"),
    )
    .label(format!("this has the type `{found}`"))
}

impl Conversion {
    /// By the names of two types of the library.
    pub fn between(found: &str, wanted: &str) -> Option<Self> {
        Some(Conversion::Method(match (found, wanted) {
            ("list", "vector") => "vector",
            ("vector", "list") => "list",
            ("maybe", "bool") => "is-just",
            ("sslice" | "path", "string") => "string",
            ("string", "path") => "path",
            _ => return None,
        }))
    }

    pub fn advise(self, diagnostic: Diagnostic, span: Span, text: &str) -> Diagnostic {
        let insert = |at: u32, text: &str| Edit {
            span: span.at(at),
            replacement: text.to_owned(),
        };
        let around =
            |before: &str, after: &str| vec![insert(span.start, before), insert(span.end, after)];
        let is_word = !text.contains([' ', '\n']) && !text.starts_with(['-', '~', '!']);
        if let (Conversion::Method("string"), Some(fix)) = (&self, other_quotes(span, text)) {
            return diagnostic.alternatives([fix]);
        }
        match self {
            Conversion::Method("float64") if text.bytes().all(|byte| byte.is_ascii_digit()) => {
                diagnostic.fix("write it as a float", vec![insert(span.end, ".0")])
            }
            Conversion::Method(name) if is_word => diagnostic.fix(
                format!("convert it with `{name}`"),
                vec![insert(span.end, &format!(".{name}"))],
            ),
            Conversion::Method(name) => diagnostic.fix(
                format!("convert it with `{name}`"),
                around("(", &format!(").{name}")),
            ),
            Conversion::Call(0) if is_word => {
                diagnostic.fix("call it", vec![insert(span.end, "()")])
            }
            Conversion::Call(_) => diagnostic.help("call it, with its arguments"),
            Conversion::Wrap => diagnostic.fix("wrap it in `Just`", around("Just(", ")")),
            Conversion::Unwrap => {
                diagnostic.help("`match` on it, or say what `Nothing` means with `.default(...)`")
            }
        }
    }
}

/// For a literal of one character: the string for a `char`, and the `char` for a string.
pub fn other_quotes(span: Span, text: &str) -> Option<Fix> {
    let (quote, ty) = match text.chars().next()? {
        '"' => ('\'', "char"),
        '\'' => ('"', "string"),
        _ => return None,
    };
    let inner = text[1..].strip_suffix(&text[..1])?;
    let is_one = inner.strip_prefix('\\').unwrap_or(inner).chars().count() == 1;
    let advice = format!("write it as a `{ty}`");
    (is_one && !inner.starts_with(quote))
        .then(|| Fix::new(advice, replace(span, format!("{quote}{inner}{quote}"))))
}

pub fn give_instead(wanted: &str) -> String {
    format!("give a value of the type `{wanted}`, or change what asks for one")
}

pub fn rigid_variable(name: &str) -> String {
    format!("`{name}` is a variable of a signature, so this must work whatever type it stands for")
}

pub fn variable_hides_type(name: &str) -> String {
    format!(
        "one letter, with or without digits, is always a type variable, so the type `{name}` \
         needs a longer name"
    )
}

pub fn wrong_annotation(span: Span, written: &str, given: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("this says `{written}`, but the value will be `{given}`"),
    )
    .label(format!("expected `{given}`"))
    .help("correct the annotation, or leave it out")
}

pub fn wrong_pattern(span: Span, own: &str, subject: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("this pattern is for `{own}`, but the value is `{subject}`"),
    )
    .label(format!("expected a pattern for `{subject}`"))
    .help(format!(
        "use the constructors or literals of `{subject}`, or a name"
    ))
}

pub fn no_such_field(
    span: Span,
    name: Option<&Identifier>,
    constructor: &str,
    fields: &[&str],
) -> Diagnostic {
    let whole = if fields.is_empty() {
        constructor.to_owned()
    } else {
        format!("{constructor}({})", fields.join(", "))
    };
    let diagnostic = match name {
        Some(name) if fields.contains(&&*name.text) => Diagnostic::new(
            Code::Mismatch,
            name.span,
            format!("the field `{}` is matched twice", name.text),
        ),
        Some(name) => Diagnostic::new(
            Code::Mismatch,
            name.span,
            format!("`{constructor}` has no field `{}`", name.text),
        ),
        None => Diagnostic::new(
            Code::Mismatch,
            span,
            format!("`{constructor}` has {}", count(fields.len(), "field")),
        )
        .label("one too many"),
    };
    match name.and_then(|name| {
        Some((
            name,
            closest(&name.text, fields.iter().copied()).filter(|each| **each != *name.text)?,
        ))
    }) {
        Some((name, similar)) => diagnostic.fix(
            format!("did you mean `{similar}`?"),
            replace(name.span, similar),
        ),
        None => diagnostic.help(format!("match it as `{whole}`")),
    }
}

/// `arity` is that of the wanted type, if it is a function.
pub fn unwanted_lambda(
    span: Span,
    parameters: usize,
    arity: Option<usize>,
    wanted: &str,
) -> Diagnostic {
    let message = format!(
        "expected `{wanted}`, but found a function of {}",
        count(parameters, "parameter")
    );
    let diagnostic = Diagnostic::new(Code::Mismatch, span, message);
    match arity {
        Some(1) if parameters > 1 => {
            diagnostic.help("give it one parameter; `fn((x, y))` takes a pair apart")
        }
        Some(arity) => diagnostic.help(format!("give it {}", count(arity, "parameter"))),
        None if parameters == 0 => diagnostic
            .note("a block after a call, in braces or indented, is a function")
            .help(give_instead(wanted)),
        None => diagnostic.help(give_instead(wanted)),
    }
}

pub fn missing_else(span: Span, wanted: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("expected `{wanted}`, but an `if` without an `else` gives `()`"),
    )
    .help(format!("add an `else` that gives `{wanted}`"))
}

pub fn stray_return(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Syntax, span, "this `return` is in no function")
        .help("leave out the `return`")
}

pub fn not_assignable(span: Span, text: &str, ty: &str, fixed: Option<Fixed>) -> Diagnostic {
    let whole = text.split(['.', '[']).next().unwrap_or(text);
    let message = format!("cannot assign to `{text}`, which is no `var` or `ref`");
    let diagnostic =
        Diagnostic::new(Code::Mismatch, span, message).label(format!("this `{ty}` cannot change"));
    match fixed {
        Some(Fixed::Val { name, equals }) => {
            let edits = [
                replace(
                    Span {
                        start: name.start - 4,
                        end: name.start - 1,
                        ..name
                    },
                    "var",
                ),
                replace(
                    Span {
                        start: equals,
                        end: equals + 1,
                        ..name
                    },
                    ":=",
                ),
            ];
            diagnostic.fix("declare it with `var`", edits.concat())
        }
        Some(Fixed::Lent(binder)) => Diagnostic {
            code: Code::Borrow,
            ..diagnostic
        }
        .related(binder, "it is lent with `&`")
        .help("take it as `&mut`"),
        Some(Fixed::Parameter(binder)) => {
            diagnostic
                .related(binder, "it is a parameter")
                .help(format!(
                    "copy it first, with `var {whole} := {whole}`, or take it as `&mut`"
                ))
        }
        Some(Fixed::Other(binder)) => diagnostic
            .related(binder, "it is bound here")
            .help(format!("copy it first, with `var {whole} := {whole}`")),
        None => diagnostic
            .help("values are immutable: assign a changed copy to a `var`, as in `p := p(x = 1)`"),
    }
}

pub fn not_a_group(span: Span, name: &str, ty: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!("`.?{name}` cannot be unpacked, since `{ty}` is no struct with named fields"),
    )
    .label("the dot binds each field of a struct")
    .help(format!(
        "write `?{name}` without the dot, or annotate it with a struct"
    ))
}

pub fn extern_default(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Unsupported,
        span,
        "an extern's parameter cannot have a default",
    )
    .help("write `x : ? t`, which Rust sees as an `Option`, or wrap the extern in a `fun`")
}

pub fn type_too_large(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Limit, span, "a type here is too large")
        .note(format!(
            "a type may have {} parts, nested {} deep",
            limits::TYPE_SIZE,
            limits::TYPE_DEPTH
        ))
        .help("give a part of it a name with `struct` or `type`")
}

pub fn chain_too_long(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        "too many declarations wait for the type of this one, each through the next",
    )
    .help("write signatures for some of them, or declare them in the opposite order")
}

pub fn tuple_too_large(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        format!("a tuple may have {} parts at most", limits::TUPLE_SIZE),
    )
    .help("use a `struct`")
}

pub fn match_too_complex(span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Limit,
        span,
        "this `match` is too intricate to tell whether it can fail",
    )
    .help("split it into smaller ones")
}

pub(super) fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("one {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

pub fn alternative_patterns(guard: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        guard,
        "a `|` after a pattern starts a guard, and this is no `bool`",
    )
    .label("a pattern has no alternatives")
    .help(super::repairs::OR_PATTERN)
}
