//! What is said about arguments that do not suit what is called.

use super::names::replace;
use super::spelling::closest;
use super::types::count;
use crate::base::parameter::Role;
use crate::base::source::Span;

use crate::diagnostics::{Code, Diagnostic, Edit, Fix};

pub struct Called<'a> {
    pub name: &'a str,
    pub ty: &'a str,
    pub span: Span,
    pub parameters: Vec<Parameter<'a>>,
}

pub struct Parameter<'a> {
    pub name: Option<&'a str>,
    pub role: Role,
}

impl Called<'_> {
    fn error(&self, span: Span, complaint: String) -> Diagnostic {
        Diagnostic::new(
            Code::Mismatch,
            span,
            format!("{} {complaint}", subject(self.name)),
        )
        .note(callee_type(self.name, self.ty))
    }

    fn names(&self) -> Vec<String> {
        let name = |each: &Parameter| {
            Some(format!(
                "{}{}",
                if each.role == Role::Implicit { "?" } else { "" },
                each.name?
            ))
        };
        self.parameters.iter().filter_map(name).collect()
    }
}

fn subject(text: &str) -> String {
    if text.contains([' ', '\n']) {
        "this function".to_owned()
    } else {
        format!("`{text}`")
    }
}

pub fn callee_type(name: &str, ty: &str) -> String {
    format!("{} has the type `{ty}`", subject(name))
}

pub const INDENTED_BLOCK: &str = "the indented lines are passed to the line before them as a \
                                  function; if they are its neighbours, indent them alike";

pub const LEADING_MINUS: &str =
    "a line that starts with `-` subtracts from the line before it; to negate there, write `(-x)`";

pub const PRINTS_ONE_VALUE: &str =
    r#"it prints one value and has no format strings: join the parts, as in `"x is " ++ x.show`"#;

/// `hider` is the binder of a local that hides a function, with a name that still reaches that.
pub fn not_a_function(
    span: Span,
    text: &str,
    ty: &str,
    hider: Option<(Span, String)>,
) -> Diagnostic {
    let name = if text.contains([' ', '\n']) {
        "this".to_owned()
    } else {
        format!("`{text}`")
    };
    let diagnostic = Diagnostic::new(
        Code::Mismatch,
        span,
        format!("{name} is called, but has the type `{ty}`"),
    )
    .label("not a function");
    match hider {
        Some((binder, hidden)) => diagnostic
            .related(binder, format!("this local hides the function `{text}`"))
            .fix(
                "rename the local, or qualify the function",
                replace(span, hidden),
            ),
        None => diagnostic.help(
            "leave out the arguments; only a function can be called, and a struct copied, as in \
             `p(x = 1)`",
        ),
    }
}

pub fn names_for_unknown(span: Span, text: &str) -> Diagnostic {
    Diagnostic::new(
        Code::Mismatch,
        span,
        format!(
            "{} is given arguments by name, but its type is not known yet",
            subject(text)
        ),
    )
    .label("only a known function or struct has names")
    .help("annotate it with its type")
}

pub fn surplus_argument(called: &Called, span: Span) -> Diagnostic {
    let most = called
        .parameters
        .iter()
        .filter(|each| each.role != Role::Implicit)
        .count();
    called
        .error(span, format!("takes {}", count(most, "argument")))
        .label("this is one too many")
        .help("remove it")
}

pub fn field_call(called: &Called, receiver: Span) -> Diagnostic {
    let edits = [
        replace(receiver.at(receiver.start), "("),
        replace(receiver.at(called.span.end), ")"),
    ]
    .concat();
    called
        .error(
            called.span,
            "selects a field, and takes no further argument".to_owned(),
        )
        .fix("to call the function in the field, select it first", edits)
}

pub fn missing_argument(called: &Called, position: usize) -> Diagnostic {
    let which = called.parameters[position].name.map_or_else(
        || format!("argument {}", position + 1),
        |name| format!("argument `{name}`"),
    );
    called
        .error(called.span, format!("is missing its {which}"))
        .label("too few arguments")
        .help("pass it, or write `fn(x) ...` to leave it for later")
}

/// `label` is where the name is written.
pub fn unknown_parameter(
    called: &Called,
    span: Span,
    name: &str,
    label: Option<Span>,
) -> Diagnostic {
    let diagnostic = called
        .error(span, format!("has no parameter `{name}`"))
        .label(format!("passed as `{name}`"));
    let names = called.names();
    match closest(name, names.iter().map(String::as_str)) {
        Some(similar) => diagnostic.fix(
            format!("did you mean `{similar}`?"),
            label
                .map(|label| replace(label, similar))
                .unwrap_or_default(),
        ),
        None => diagnostic.help("pass it by position, or under the name of a parameter"),
    }
}

pub fn shared_parameter_name(called: &Called, span: Span, name: &str) -> Diagnostic {
    let ending = format!("/{}", name.trim_start_matches('?'));
    let meant: Vec<_> = called
        .names()
        .into_iter()
        .filter(|each| each.ends_with(&ending))
        .map(|each| format!("`{each}`"))
        .collect();
    let diagnostic = called
        .error(
            span,
            format!("has several parameters that `{name}` could mean"),
        )
        .help(format!("write {}", meant.join(" or ")));
    Diagnostic {
        code: Code::Ambiguous,
        ..diagnostic
    }
}

pub fn repeated_argument(called: &Called, span: Span, name: &str) -> Diagnostic {
    called
        .error(span, format!("is given `{name}` twice"))
        .label("given again here")
        .help("remove one of them")
}

/// `colon` is all between the name and the word that is no type.
pub fn colon_for_equals(colon: Span, word: &str) -> Diagnostic {
    let edit = Edit {
        span: colon,
        replacement: " = ".into(),
    };
    Diagnostic::new(
        Code::Syntax,
        colon,
        format!("`:` gives a type, but `{word}` is none"),
    )
    .fix("name an argument with `=`", vec![edit])
}

/// Each argument comes with its text.
pub fn swap_arguments(first: (Span, &str), second: (Span, &str)) -> Fix {
    let edits = vec![Edit::new(first.0, second.1), Edit::new(second.0, first.1)];
    Fix::new("the arguments are in the wrong order, so swap them", edits)
}

/// `callee` is `print` or `println`.
pub fn print_with_format(callee: Span) -> Fix {
    Fix::new(
        "add `!` to print with a format string",
        replace(callee.at(callee.end), "!"),
    )
}

pub const RETURN_IN_LAMBDA: &str = "`return` leaves only the nearest `fn`, so this is the \
                                    result of that, not of the function around it";

pub fn loop_instead(edits: Vec<Edit>) -> Fix {
    Fix::new(
        "write a `for` loop, in which `return` leaves the whole function",
        edits,
    )
}

/// `parameters` spans all those of a lambda.
pub fn take_tuple_apart(parameters: Span) -> Fix {
    let edits = [(parameters.start, "("), (parameters.end, ")")];
    let edits = edits.map(|(offset, text)| Edit::new(parameters.at(offset), text));
    Fix::new(
        "give it one parameter, a pattern that takes the tuple apart",
        edits.to_vec(),
    )
}

pub fn operator_before_minus(span: Span, operator: &str) -> Diagnostic {
    let minus = Span {
        start: span.end - 1,
        ..span
    };
    Diagnostic::new(
        Code::Unresolved,
        span,
        format!("there is no operator `{operator}`"),
    )
    .label("symbols that touch are one operator")
    .fix("put a space before the minus", replace(minus, " -"))
}
