//! What is said about Rust's bounds and pointers.

use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};

pub fn lacks_trait(function: &str, ty: &str, of_trait: &str, span: Span) -> Diagnostic {
    if of_trait == "'static" {
        let message =
            format!("`{function}` wants a value that borrows nothing, but this `{ty}` borrows");
        return Diagnostic::new(Code::Borrow, span, message).help("pass a value of its own");
    }
    if of_trait == "Sized" {
        let message = format!(
            "`{function}` wants a value of a known type, but this `{ty}` is the object of a trait"
        );
        return Diagnostic::new(Code::Mismatch, span, message).help(
            "pass the value itself, or lend the object straight to a function with `?Sized`",
        );
    }
    let message = format!("`{function}` needs the trait `{of_trait}`, which `{ty}` does not have");
    Diagnostic::new(Code::Mismatch, span, message).help(format!(
        "use a type that has it, or implement `{of_trait}` in Rust"
    ))
}

pub fn unspellable(function: &str, of_trait: &str, span: Span) -> Diagnostic {
    let message = format!(
        "the Rust signature of `{function}` would need a bound with `{of_trait}` that cannot be \
         written here"
    );
    Diagnostic::new(Code::Unsupported, span, message)
        .help("write a type in place of the variable, or remove `pub`")
}

pub fn read_only_pointer(pointer: &str, span: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Borrow,
        span,
        format!("what this `{pointer}` points to cannot be changed through it"),
    )
    .label("this needs `&mut`")
    .note("its Rust type has `Deref`, but no `DerefMut`")
    .help("put the value in a `Mutex` or a `RefCell`, and change it through the guard")
}
