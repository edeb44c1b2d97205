//! Exceptions that unwind, and stops.
//!
//! An exception is a `Result`. It unwinds only out of a closure whose type Rust has fixed without
//! one, and in code of format 1.

use super::{Error, Str, console, program};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Private, so that no Rust panic can be taken for an exception.
struct Thrown(Error);

#[cold]
pub fn unwind(error: Error) -> ! {
    if cfg!(panic = "abort") {
        program::fail(&format!(
            "exception: {error:#}\nnote: it has to unwind here, which `panic = \"abort\"` forbids"
        ));
    }
    resume_unwind(Box::new(Thrown(error)))
}

#[cold]
pub fn throw<T>(error: Error) -> T {
    unwind(error)
}

pub fn catch<T>(action: impl FnOnce() -> T) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(action)).map_err(|payload| match payload.downcast::<Thrown>() {
        Ok(thrown) => thrown.0,
        Err(panic) => resume_unwind(panic),
    })
}

/// The exception of an action that may return it or unwind with it.
pub fn attempt<T>(action: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch(action)?
}

#[inline]
pub fn message(error: &Error) -> Str {
    error.text()
}

#[track_caller]
pub fn new(message: &str) -> Error {
    Error::new(message)
}

#[track_caller]
pub fn assert(message: &str, condition: bool, place: &str) {
    if !condition {
        console::flush_before_message();
        panic!("{place}: assertion failed: {message}");
    }
}

#[track_caller]
pub fn impossible<T>(message: Option<Str>, place: &str) -> T {
    console::flush_before_message();
    panic!(
        "{place}: {}",
        message.as_deref().unwrap_or("the impossible happened")
    )
}

// Only code of format 1 names the rest.

#[cold]
#[track_caller]
pub fn raise<T>(message: &str) -> T {
    unwind(Error::new(message))
}

#[cold]
#[track_caller]
pub fn unmatched<T>(place: &str) -> T {
    unwind(Error::new(format!("{place}: pattern match failure")))
}

pub fn handle<T>(action: impl FnOnce() -> T, handler: impl FnOnce(Error) -> T) -> T {
    catch(action).unwrap_or_else(handler)
}

pub fn on_exit<T>(handler: impl FnOnce(), action: impl FnOnce() -> T) -> T {
    let outcome = catch(action);
    handler();
    outcome.unwrap_or_else(throw)
}
