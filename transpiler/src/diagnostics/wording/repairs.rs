//! What is said about edits that mend a slip, or a piece of Rust.

use crate::base::source::Span;
use crate::diagnostics::Label;

const MOST_STEPS_NAMED: usize = 2;

pub const RUST_NUMBERS: &str =
    "write `int` or `float64`: a letter with digits, such as `i64`, is a type variable";
pub const RESULT: &str = "a function that can fail has the effect `exn`, as in `: exn int`; \
                          `either<e,a>` holds an error of your own";
pub const STRUCT_UPDATE: &str = "call the old value to copy it with other fields: `old(x = 1)`";
pub const OR_PATTERN: &str = "a `|` starts a guard, so give each pattern its own branch, or test as \
                              in `c | c == 'a' || c == 'b' -> …`";
pub const CLOSE_STRING: &str = "add the closing quote";
pub const RAW_STRING: &str = "only a raw string `r\"…\"` may span several lines";
pub const ESCAPE_LINES: &str = "only a raw string may span several lines, so write `\\n` for each";
pub const STRAY_BRANCH: &str = "indent a branch further than its `match`, in line with the others";
pub const IF_LET: &str =
    "there is no `if let` or `while let`: use a `match`, with `_ -> ()` for the rest";
pub const TURBOFISH: &str = "leave out the `::<…>`; if a type is needed, annotate the result";
pub const VEC_MACRO: &str =
    "a list is written `[1, 2]`, and a vector `[1, 2].vector` or `vector(n, 0)`";
pub const ASSERT_MACRO: &str = "`assert` is a function, and takes a message first";
pub const EITHER: &str =
    "with an error type of your own, use `either`: `Left` for `Err`, and `Right` for `Ok`";

/// The advice of a fix that includes the edits of further ones.
pub fn with_steps(advice: String, steps: &[String]) -> String {
    let mut others: Vec<&str> = Vec::new();
    for step in steps {
        if *step != advice && !others.contains(&step.as_str()) {
            others.push(step);
        }
    }
    match others.len() {
        0 => advice,
        1..=MOST_STEPS_NAMED => format!("{advice}; also, {}", others.join("; also, ")),
        _ => format!("{advice}; the edit also mends {} more places", steps.len()),
    }
}

pub fn similar_but_unfit(name: &str) -> String {
    format!("`{name}` is spelt much like it, but does not fit here")
}

pub fn repeated_here(span: Span) -> Label {
    Label {
        span,
        text: "and here".to_owned(),
    }
}

pub fn add(token: &str) -> String {
    format!("add the missing `{token}`")
}

pub fn delete(token: &str) -> String {
    format!("delete this `{token}`")
}

pub fn delete_repeated(token: &str) -> String {
    format!("`{token}` is written twice, so delete one")
}

pub fn write_instead(meant: &str, written: &str) -> String {
    format!("write `{meant}` for `{written}`")
}

pub fn swap(first: &str, second: &str) -> String {
    format!("swap `{first}` and `{second}`")
}

pub fn did_you_mean(name: &str) -> String {
    format!("did you mean `{name}`?")
}

pub fn misspelt_declaration(written: &str, meant: &str) -> String {
    format!("it is declared as `{written}`, so rename that to `{meant}`")
}

pub fn indent(lines: usize, spaces: usize) -> String {
    match lines {
        1 => format!("indent this line by {spaces} spaces"),
        _ => format!("indent these lines, the first by {spaces} spaces"),
    }
}

pub fn struct_literal(constructor: &str, field: &str) -> String {
    format!("fields go in parentheses, and are named with `=`: `{constructor}({field} = …)`")
}
