//! How values are shared when they stay on one thread.

use std::any::Any;
use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The counted pointer behind shared values: `Rc`, or `Arc` with the feature `sync`.
pub type Shared<T> = std::rc::Rc<T>;

/// A type whose values can be stored: `'static`, and `Send + Sync` with the feature `sync`.
pub trait Stored: 'static {}

impl<T: 'static> Stored for T {}

/// A type whose values can be stored and copied.
pub trait Value: Clone + Stored {}

impl<T: Clone + Stored> Value for T {}

/// A stored function of no arguments.
pub type Fn0<R> = Shared<dyn Fn() -> R>;
/// A stored function of one argument.
pub type Fn1<A, R> = Shared<dyn Fn(A) -> R>;
/// A stored function of two arguments.
pub type Fn2<A, B, R> = Shared<dyn Fn(A, B) -> R>;
/// A stored function of three arguments.
pub type Fn3<A, B, C, R> = Shared<dyn Fn(A, B, C) -> R>;
/// A stored function of four arguments.
pub type Fn4<A, B, C, D, R> = Shared<dyn Fn(A, B, C, D) -> R>;
/// A stored function of five arguments.
pub type Fn5<A, B, C, D, E, R> = Shared<dyn Fn(A, B, C, D, E) -> R>;
/// A stored function of six arguments.
pub type Fn6<A, B, C, D, E, F, R> = Shared<dyn Fn(A, B, C, D, E, F) -> R>;
/// A stored function of seven arguments.
pub type Fn7<A, B, C, D, E, F, G, R> = Shared<dyn Fn(A, B, C, D, E, F, G) -> R>;
/// A stored function of eight arguments.
pub type Fn8<A, B, C, D, E, F, G, H, R> = Shared<dyn Fn(A, B, C, D, E, F, G, H) -> R>;

pub type Weak<T> = std::rc::Weak<T>;

#[inline]
pub fn is_sole_owner<T>(pointer: &Shared<T>) -> bool {
    Shared::strong_count(pointer) == 1 && Shared::weak_count(pointer) == 0
}

pub type ReadGuard<'a, T> = std::cell::Ref<'a, T>;
pub type WriteGuard<'a, T> = std::cell::RefMut<'a, T>;

pub struct Lock<T>(RefCell<T>);

impl<T> Lock<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    pub fn into_inner(self) -> T {
        self.0.into_inner()
    }

    #[inline]
    pub fn read(&self) -> ReadGuard<'_, T> {
        self.0.borrow()
    }

    #[inline]
    pub fn write(&self) -> WriteGuard<'_, T> {
        self.0.borrow_mut()
    }
}

/// A top-level value, computed once on each thread that reads it.
pub struct Global<T> {
    compute: fn() -> T,
    /// Its place in each thread's table, or zero before the first use.
    slot: AtomicUsize,
}

thread_local! {
    static GLOBALS: RefCell<Vec<Option<Box<dyn Any>>>> = const { RefCell::new(Vec::new()) };
}

impl<T> Global<T> {
    pub const fn new(compute: fn() -> T) -> Self {
        Self {
            compute,
            slot: AtomicUsize::new(0),
        }
    }
}

impl<T: Value> Global<T> {
    #[inline]
    pub fn get(&self) -> T {
        let slot = self.slot.load(Relaxed);
        let known =
            GLOBALS.try_with(|table| table.borrow().get(slot)?.as_ref()?.downcast_ref().cloned());
        known.ok().flatten().unwrap_or_else(|| self.initialise())
    }

    #[cold]
    fn initialise(&self) -> T {
        static SLOTS: AtomicUsize = AtomicUsize::new(1);
        let fresh = |slot| (slot == 0).then(|| SLOTS.fetch_add(1, Relaxed));
        // It fails if another thread was first, whose slot then serves.
        let _ = self.slot.fetch_update(Relaxed, Relaxed, fresh);
        let slot = self.slot.load(Relaxed);
        let value = (self.compute)();
        // A thread that is ending has no table left, and computes at each use.
        let _ = GLOBALS.try_with(|table| {
            let mut table = table.borrow_mut();
            if table.len() <= slot {
                table.resize_with(slot + 1, || None);
            }
            table[slot] = Some(Box::new(value.clone()));
        });
        value
    }
}
