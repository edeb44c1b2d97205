//! How values are shared between threads.

use std::sync::atomic::{Ordering::Acquire, fence};
use std::sync::{OnceLock, PoisonError, RwLock};

/// The counted pointer behind shared values: `Arc`, or `Rc` without the feature `sync`.
pub type Shared<T> = std::sync::Arc<T>;

/// A type whose values can be stored: `'static`, and `Send + Sync` because of the feature `sync`.
pub trait Stored: Send + Sync + 'static {}

impl<T: Send + Sync + 'static> Stored for T {}

/// A type whose values can be stored and copied.
pub trait Value: Clone + Stored {}

impl<T: Clone + Stored> Value for T {}

/// A stored function of no arguments.
pub type Fn0<R> = Shared<dyn Fn() -> R + Send + Sync>;
/// A stored function of one argument.
pub type Fn1<A, R> = Shared<dyn Fn(A) -> R + Send + Sync>;
/// A stored function of two arguments.
pub type Fn2<A, B, R> = Shared<dyn Fn(A, B) -> R + Send + Sync>;
/// A stored function of three arguments.
pub type Fn3<A, B, C, R> = Shared<dyn Fn(A, B, C) -> R + Send + Sync>;
/// A stored function of four arguments.
pub type Fn4<A, B, C, D, R> = Shared<dyn Fn(A, B, C, D) -> R + Send + Sync>;
/// A stored function of five arguments.
pub type Fn5<A, B, C, D, E, R> = Shared<dyn Fn(A, B, C, D, E) -> R + Send + Sync>;
/// A stored function of six arguments.
pub type Fn6<A, B, C, D, E, F, R> = Shared<dyn Fn(A, B, C, D, E, F) -> R + Send + Sync>;
/// A stored function of seven arguments.
pub type Fn7<A, B, C, D, E, F, G, R> = Shared<dyn Fn(A, B, C, D, E, F, G) -> R + Send + Sync>;
/// A stored function of eight arguments.
pub type Fn8<A, B, C, D, E, F, G, H, R> = Shared<dyn Fn(A, B, C, D, E, F, G, H) -> R + Send + Sync>;

pub type Weak<T> = std::sync::Weak<T>;

#[inline]
pub fn is_sole_owner<T>(pointer: &Shared<T>) -> bool {
    let owners = Shared::strong_count(pointer);
    // Another thread may just have traded its share for a weak pointer.
    fence(Acquire);
    owners == 1 && Shared::weak_count(pointer) == 0
}

pub type ReadGuard<'a, T> = std::sync::RwLockReadGuard<'a, T>;
pub type WriteGuard<'a, T> = std::sync::RwLockWriteGuard<'a, T>;

/// Ignores poisoning, since exceptions unwind and may be caught.
pub struct Lock<T>(RwLock<T>);

impl<T> Lock<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self(RwLock::new(value))
    }

    pub fn into_inner(self) -> T {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub fn read(&self) -> ReadGuard<'_, T> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub fn write(&self) -> WriteGuard<'_, T> {
        self.0.write().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A top-level value, computed once.
pub struct Global<T> {
    compute: fn() -> T,
    value: OnceLock<T>,
}

impl<T> Global<T> {
    pub const fn new(compute: fn() -> T) -> Self {
        Self {
            compute,
            value: OnceLock::new(),
        }
    }
}

impl<T: Value> Global<T> {
    #[inline]
    pub fn get(&self) -> T {
        self.value.get_or_init(self.compute).clone()
    }
}
