//! The message of a Rust error of any type: `(&&&Failure(&error)).message()`.
//!
//! Method lookup takes the first of these traits that applies, dropping one `&` each time. Only
//! code of format 1 uses this.

use std::fmt::{Debug, Display};

pub struct Failure<'a, E: ?Sized>(pub &'a E);

pub trait ByDisplay {
    fn message(&self) -> String;
}

impl<E: Display + ?Sized> ByDisplay for &&Failure<'_, E> {
    fn message(&self) -> String {
        self.0.to_string()
    }
}

pub trait ByDebug {
    fn message(&self) -> String;
}

impl<E: Debug + ?Sized> ByDebug for &Failure<'_, E> {
    fn message(&self) -> String {
        format!("{:?}", self.0)
    }
}

pub trait ByName {
    fn message(&self) -> String;
}

impl<E: ?Sized> ByName for Failure<'_, E> {
    fn message(&self) -> String {
        format!("an error of type {}", std::any::type_name::<E>())
    }
}
