//! Errors that cross between the user's Rust and the program.
//!
//! `of_static(&error).entry().enter(error)` makes an exception of an error of any type. Each type
//! below derefs to the next, and has `entry` only for some errors, so method lookup takes the first
//! that applies. Lookup ignores lifetimes, so an error that may borrow starts further down.

use super::parked::Parked;
use super::rust_error::{AnyError, RustError};
use super::{Error, exception};
use std::any::Any;
use std::any::type_name;
use std::error::Error as StdError;
use std::fmt::{Debug, Display};
use std::io;
use std::marker::PhantomData;
use std::ops::Deref;

pub struct StaticError<E>(StaticDisplay<E>);
pub struct StaticDisplay<E>(StaticDebug<E>);
pub struct StaticDebug<E>(LocalDisplay<E>);
pub struct LocalDisplay<E>(LocalDebug<E>);
pub struct LocalDebug<E>(Known<E>);
pub struct Known<E>(AnyDisplay<E>);
pub struct AnyDisplay<E>(AnyDebug<E>);
pub struct AnyDebug<E>(Nameless<E>);
pub struct Nameless<E>(PhantomData<E>);

macro_rules! falls_back {
    ($($from:ident $to:ident),*) => {$(
        impl<E> Deref for $from<E> {
            type Target = $to<E>;

            fn deref(&self) -> &$to<E> {
                &self.0
            }
        }
    )*};
}

falls_back!(StaticError StaticDisplay, StaticDisplay StaticDebug, StaticDebug LocalDisplay);
falls_back!(LocalDisplay LocalDebug, LocalDebug Known);
falls_back!(Known AnyDisplay, AnyDisplay AnyDebug, AnyDebug Nameless);

pub fn of_static<E>(error: &E) -> StaticError<E> {
    let local = LocalDisplay(LocalDebug(of_any(error)));
    StaticError(StaticDisplay(StaticDebug(local)))
}

pub fn of_any<E>(_error: &E) -> Known<E> {
    Known(AnyDisplay(AnyDebug(Nameless(PhantomData))))
}

/// How an error becomes an exception: whole, or else as its message.
pub struct Entry<E>(fn(E) -> Result<RustError, String>);

impl<E> Entry<E> {
    #[track_caller]
    pub fn enter(self, error: E) -> Error {
        match self.0(error) {
            Ok(error) => Error::holding(error),
            Err(message) => Error::new(message),
        }
    }
}

impl<E: StdError + Send + Sync + 'static> StaticError<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Ok(RustError::new(error)))
    }
}

impl<E: Display + Send + Sync + 'static> StaticDisplay<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Ok(RustError::opaque(error.to_string(), error)))
    }
}

impl<E: Debug + Send + Sync + 'static> StaticDebug<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Ok(RustError::opaque(format!("{error:?}"), error)))
    }
}

impl<E: Display + 'static> LocalDisplay<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| {
            let boxed = (&error as &dyn Any).downcast_ref::<Box<dyn StdError>>();
            Ok(
                match boxed.and_then(|boxed| boxed.downcast_ref::<Error>()) {
                    Some(exception) => RustError::new(exception.clone()),
                    None => RustError::opaque(error.to_string(), Parked::new(error)),
                },
            )
        })
    }
}

impl<E: Debug + 'static> LocalDebug<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Ok(RustError::opaque(format!("{error:?}"), Parked::new(error))))
    }
}

/// An error of this crate or of `std` that has no lifetime.
pub trait Lasting: Sized {
    fn whole(self) -> Result<RustError, String>;
}

macro_rules! lasting {
    ($($type:ty),*) => {$(
        impl Lasting for $type {
            fn whole(self) -> Result<RustError, String> {
                Ok(RustError::new(self))
            }
        }
    )*};
}

lasting!(Error, io::Error, std::fmt::Error, std::env::VarError);
lasting!(std::num::ParseIntError, std::num::ParseFloatError);
lasting!(std::num::TryFromIntError, std::str::ParseBoolError);
lasting!(std::char::ParseCharError, std::net::AddrParseError);
lasting!(std::str::Utf8Error, std::string::FromUtf8Error);

impl Lasting for AnyError {
    fn whole(self) -> Result<RustError, String> {
        Ok(RustError::boxed(self))
    }
}

impl Lasting for Box<dyn StdError> {
    fn whole(self) -> Result<RustError, String> {
        match self.downcast::<Error>() {
            Ok(exception) => exception.whole(),
            Err(other) => Err(other.to_string()),
        }
    }
}

impl<E: Lasting> Known<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(E::whole)
    }
}

impl<E: Display> AnyDisplay<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Err(error.to_string()))
    }
}

impl<E: Debug> AnyDebug<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|error| Err(format!("{error:?}")))
    }
}

impl<E> Nameless<E> {
    pub fn entry(&self) -> Entry<E> {
        Entry(|_| Err(format!("an error of type {}", type_name::<E>())))
    }
}

/// An exception as the `String` that Rust wants of a closure.
pub fn to_text(exception: Error) -> String {
    exception.message().to_owned()
}

/// An exception as the `io::Error` that Rust wants of a closure.
pub fn to_io(exception: Error) -> io::Error {
    exception.into_rust().unwrap_or_else(io::Error::other)
}

/// An exception as the `E` that it was made from. Any other can leave a closure that must give an
/// `E` only by unwinding.
pub fn to_original<E: 'static>(exception: Error) -> E {
    exception.into_rust().unwrap_or_else(|exception| {
        let message = exception.message().to_owned();
        let parked: Parked<E> = exception.into_rust().unwrap_or_else(exception::throw);
        parked
            .take()
            .unwrap_or_else(|| exception::throw(Error::new(message)))
    })
}
