//! Exceptions. They unwind, so code that cannot throw pays nothing for them.

use super::{Str, console, program};
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

/// An exception: what a `pub` function with the effect `exn` returns when it throws.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: Arc<str>,
}

impl Error {
    /// An exception with this message.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into().into(),
        }
    }

    /// The message that it was thrown with.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.message)
    }
}

impl std::error::Error for Error {}

/// Private, so that no Rust panic can be taken for an exception.
struct Thrown(Error);

#[cold]
pub fn throw<T>(error: Error) -> T {
    if cfg!(panic = "abort") {
        program::fail(&format!(
            "exception: {error}\nnote: with `panic = \"abort\"` no exception can be caught"
        ));
    }
    resume_unwind(Box::new(Thrown(error)))
}

#[cold]
pub fn raise<T>(message: &str) -> T {
    throw(Error::new(message))
}

pub fn message(error: &Error) -> Str {
    Str::from(error.message())
}

pub fn catch<T>(action: impl FnOnce() -> T) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(action)).map_err(|payload| match payload.downcast::<Thrown>() {
        Ok(thrown) => thrown.0,
        Err(panic) => resume_unwind(panic),
    })
}

#[cold]
pub fn unmatched<T>(place: &str) -> T {
    throw(Error::new(format!("{place}: pattern match failure")))
}

pub fn handle<T>(action: impl FnOnce() -> T, handler: impl FnOnce(Error) -> T) -> T {
    catch(action).unwrap_or_else(handler)
}

pub fn on_exit<T>(handler: impl FnOnce(), action: impl FnOnce() -> T) -> T {
    let outcome = catch(action);
    handler();
    outcome.unwrap_or_else(throw)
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
