//! A Rust error inside an exception.

use super::Error;
use std::any::Any;
use std::error::Error as StdError;
use std::io;
use std::sync::OnceLock;

pub(super) type AnyError = Box<dyn StdError + Send + Sync>;

type Value = dyn Any + Send + Sync;

pub struct RustError {
    value: Box<Value>,
    /// Gives `None` for a type that does not implement the trait.
    as_source: fn(&Value) -> Option<&(dyn StdError + 'static)>,
    /// Most exceptions are handled without a look at their message.
    message: OnceLock<String>,
}

impl RustError {
    pub(super) fn new<E: StdError + Send + Sync + 'static>(error: E) -> Self {
        Self {
            value: Box::new(error),
            as_source: |value| Some(value.downcast_ref::<E>()?),
            message: OnceLock::new(),
        }
    }

    pub(super) fn boxed(error: AnyError) -> Self {
        Self {
            value: Box::new(error),
            as_source: unboxed,
            message: OnceLock::new(),
        }
    }

    /// For a type that is no `Error` itself, though it may be a box around one.
    pub(super) fn opaque(message: String, error: impl Any + Send + Sync) -> Self {
        Self {
            value: Box::new(error),
            as_source: unboxed,
            message: OnceLock::from(message),
        }
    }

    pub(super) fn source(&self) -> Option<&(dyn StdError + 'static)> {
        (self.as_source)(&*self.value)
    }

    pub(super) fn message(&self) -> &str {
        let describe = || self.source().map(ToString::to_string).unwrap_or_default();
        self.message.get_or_init(describe)
    }

    /// The exception that it is, or that left the program inside it.
    pub(super) fn exception(&self) -> Option<&Error> {
        let source = self.source()?;
        match source.downcast_ref::<io::Error>() {
            Some(wrapper) => wrapper.get_ref()?.downcast_ref(),
            None => source.downcast_ref(),
        }
    }

    pub(super) fn into_value<E: 'static>(self) -> Result<E, Self> {
        match self.value.downcast() {
            Ok(error) => Ok(*error),
            Err(value) => Err(Self { value, ..self }),
        }
    }
}

fn unboxed(value: &Value) -> Option<&(dyn StdError + 'static)> {
    Some(&**value.downcast_ref::<AnyError>()?)
}
