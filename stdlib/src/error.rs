//! The value of an exception.

use super::Str;
use super::rust_error::RustError;
use std::error::Error as StdError;
use std::fmt;
use std::panic::{Location, RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

/// An exception: what a function with the effect `exn` returns when it throws.
///
/// It displays as its message. With `{:#}` it also says where it was thrown. Two are equal if their
/// messages are.
#[derive(Clone)]
pub struct Error(Held);

#[derive(Clone)]
enum Held {
    /// The commonest kind needs no allocation.
    Inline(&'static str, &'static Location<'static>),
    Boxed(Box<Details>),
}

#[derive(Clone)]
struct Details {
    cause: Cause,
    place: Place,
}

#[derive(Clone)]
enum Cause {
    Literal(&'static str),
    Text(Arc<str>),
    Index { position: i64, length: usize },
    Rust(Arc<RustError>),
}

#[derive(Clone, Copy)]
enum Place {
    Rust(&'static Location<'static>),
    /// A file and a line of the program's source.
    Source(&'static str),
}

impl Error {
    /// An exception with this message.
    #[track_caller]
    pub fn new(message: impl Into<String>) -> Self {
        Self::of(Cause::Text(message.into().into()))
    }

    /// An exception with this message, which is not copied.
    #[inline]
    #[track_caller]
    pub fn literal(message: &'static str) -> Self {
        Self(Held::Inline(message, Location::caller()))
    }

    /// An exception that holds a Rust error, and has its message.
    #[track_caller]
    pub fn wrap(error: impl StdError + Send + Sync + 'static) -> Self {
        Self::holding(RustError::new(error))
    }

    #[track_caller]
    pub(super) fn holding(error: RustError) -> Self {
        match error.exception() {
            Some(exception) => exception.clone(),
            None => Self::of(Cause::Rust(Arc::new(error))),
        }
    }

    #[cold]
    #[track_caller]
    pub(super) fn out_of_bounds(position: i64, length: usize) -> Self {
        Self::of(Cause::Index { position, length })
    }

    #[track_caller]
    fn of(cause: Cause) -> Self {
        let place = Place::Rust(Location::caller());
        Self(Held::Boxed(Box::new(Details { cause, place })))
    }

    fn cause(&self) -> Option<&Cause> {
        match &self.0 {
            Held::Inline(..) => None,
            Held::Boxed(details) => Some(&details.cause),
        }
    }

    /// The message that it was thrown with.
    pub fn message(&self) -> &str {
        let details = match &self.0 {
            Held::Inline(message, _) => return message,
            Held::Boxed(details) => details,
        };
        match &details.cause {
            Cause::Literal(message) => message,
            Cause::Text(message) => message,
            Cause::Index { .. } => "index out of bounds",
            Cause::Rust(rust) => rust.message(),
        }
    }

    /// The Rust error that it was made from, if that is an `E`.
    pub fn downcast_ref<E: StdError + 'static>(&self) -> Option<&E> {
        self.source()?.downcast_ref()
    }

    /// Where it was thrown, as `file:line`.
    pub fn place(&self) -> String {
        let place = match &self.0 {
            Held::Inline(_, location) => Place::Rust(location),
            Held::Boxed(details) => details.place,
        };
        match place {
            Place::Rust(location) => format!("{}:{}", location.file(), location.line()),
            Place::Source(place) => place.to_owned(),
        }
    }

    /// Names the line of the source that threw it. The first such line stays.
    #[doc(hidden)]
    #[must_use]
    pub fn at(self, place: &'static str) -> Self {
        let place = Place::Source(place);
        let details = match self.0 {
            Held::Inline(message, _) => Box::new(Details {
                cause: Cause::Literal(message),
                place,
            }),
            Held::Boxed(mut details) => {
                if let Place::Rust(_) = details.place {
                    details.place = place;
                }
                details
            }
        };
        Self(Held::Boxed(details))
    }

    #[inline]
    pub(super) fn text(&self) -> Str {
        match (&self.0, self.cause()) {
            (Held::Inline(message, _), _) | (_, Some(Cause::Literal(message))) => {
                Str::literal(message)
            }
            _ => Str::from(self.message()),
        }
    }

    /// The Rust error that it was made from, if that is an `E` and no copy shares it.
    pub(super) fn into_rust<E: 'static>(self) -> Result<E, Self> {
        let Held::Boxed(details) = self.0 else {
            return Err(self);
        };
        let Details { cause, place } = *details;
        let cause = match cause {
            Cause::Rust(rust) => match Arc::try_unwrap(rust).map(RustError::into_value) {
                Ok(Ok(error)) => return Ok(error),
                Ok(Err(other)) => Cause::Rust(Arc::new(other)),
                Err(shared) => Cause::Rust(shared),
            },
            other => other,
        };
        Err(Self(Held::Boxed(Box::new(Details { cause, place }))))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !formatter.alternate() {
            return formatter.pad(self.message());
        }
        formatter.write_str(self.message())?;
        if let Some(Cause::Index { position, length }) = self.cause() {
            write!(
                formatter,
                ": the index is {position} and the length is {length}"
            )?;
        }
        write!(formatter, "\n  at {}", self.place())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Error");
        fields.field("message", &self.message()).finish()
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.message() == other.message()
    }
}

impl Eq for Error {}

impl StdError for Error {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        match self.cause()? {
            Cause::Rust(rust) => rust.source(),
            _ => None,
        }
    }
}

// A Rust error inside is only ever read.
impl UnwindSafe for Error {}

impl RefUnwindSafe for Error {}
