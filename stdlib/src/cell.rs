//! What can change: a `var` that closures share, and `ref<h,a>`.

use std::ops::{Deref, DerefMut};

use super::{Fn0, Fn1, Lock, Node, ReadGuard, WriteGuard};

/// A variable that several closures can reach.
pub struct Var<'a, T>(Storage<'a, T>);

enum Storage<'a, T> {
    Owned(Lock<T>),
    Lent(Lock<&'a mut T>),
    View(Box<View<T>>),
}

/// Another variable, whose value has another Rust form.
struct View<T> {
    read: Fn0<T>,
    write: Fn1<T, ()>,
}

impl<'a, T> Var<'a, T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Storage::Owned(Lock::new(value)))
    }

    #[inline]
    pub fn lend(place: &'a mut T) -> Self {
        Self(Storage::Lent(Lock::new(place)))
    }

    #[inline]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        match &self.0 {
            Storage::Owned(lock) => T::clone(&lock.read()),
            Storage::Lent(lock) => T::clone(&lock.read()),
            Storage::View(view) => (view.read)(),
        }
    }

    #[inline]
    pub fn set(&self, value: T) {
        self.replace(value);
    }

    /// The value of a variable that was made by `new`.
    pub fn into_inner(self) -> T {
        match self.0 {
            Storage::Owned(lock) => lock.into_inner(),
            Storage::Lent(_) | Storage::View(_) => unreachable!("only its own `var` is moved from"),
        }
    }

    #[inline]
    pub fn take(&self) -> T
    where
        T: Default,
    {
        self.replace(T::default())
    }

    #[inline]
    fn replace(&self, value: T) -> T {
        match &self.0 {
            Storage::Owned(lock) => std::mem::replace(&mut *lock.write(), value),
            Storage::Lent(lock) => std::mem::replace(&mut **lock.write(), value),
            Storage::View(view) => {
                let old = (view.read)();
                (view.write)(value);
                old
            }
        }
    }

    #[inline]
    pub fn borrow(&self) -> Reading<'_, 'a, T> {
        match &self.0 {
            Storage::Owned(lock) => Reading::Owned(lock.read()),
            Storage::Lent(lock) => Reading::Lent(lock.read()),
            Storage::View(view) => Reading::Copied((view.read)()),
        }
    }

    #[inline]
    pub fn borrow_mut(&self) -> Writing<'_, 'a, T> {
        match &self.0 {
            Storage::Owned(lock) => Writing::Owned(lock.write()),
            Storage::Lent(lock) => Writing::Lent(lock.write()),
            Storage::View(view) => Writing::Copied(WriteBack {
                value: Some((view.read)()),
                view,
            }),
        }
    }
}

pub enum Reading<'v, 'a, T> {
    Owned(ReadGuard<'v, T>),
    Lent(ReadGuard<'v, &'a mut T>),
    Copied(T),
}

impl<T> Deref for Reading<'_, '_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Owned(guard) => guard,
            Self::Lent(guard) => guard,
            Self::Copied(value) => value,
        }
    }
}

pub enum Writing<'v, 'a, T> {
    Owned(WriteGuard<'v, T>),
    Lent(WriteGuard<'v, &'a mut T>),
    Copied(WriteBack<'v, T>),
}

impl<T> Deref for Writing<'_, '_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Owned(guard) => guard,
            Self::Lent(guard) => guard,
            Self::Copied(copy) => copy.value.as_ref().expect("it is there until the drop"),
        }
    }
}

impl<T> DerefMut for Writing<'_, '_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        match self {
            Self::Owned(guard) => guard,
            Self::Lent(guard) => guard,
            Self::Copied(copy) => copy.value.as_mut().expect("it is there until the drop"),
        }
    }
}

pub struct WriteBack<'v, T> {
    value: Option<T>,
    view: &'v View<T>,
}

impl<T> Drop for WriteBack<'_, T> {
    fn drop(&mut self) {
        if let Some(value) = self.value.take() {
            (self.view.write)(value);
        }
    }
}

/// A mutable cell. Its clones are the same cell.
pub struct Ref<T: 'static>(Node<Var<'static, T>>);

impl<T> Ref<T> {
    /// A new cell.
    pub fn new(value: T) -> Self {
        Self(Node::new(Var::new(value)))
    }

    pub(super) fn view(read: Fn0<T>, write: Fn1<T, ()>) -> Self {
        Self(Node::new(Var(Storage::View(Box::new(View {
            read,
            write,
        })))))
    }

    /// A copy of the value.
    #[inline]
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.0.get()
    }

    /// Replaces the value.
    #[inline]
    pub fn set(&self, value: T) {
        self.0.set(value);
    }

    /// Moves the value out, and leaves the default.
    #[inline]
    pub fn take(&self) -> T
    where
        T: Default,
    {
        self.0.take()
    }

    #[doc(hidden)]
    #[inline]
    pub fn var(&self) -> &Var<'static, T> {
        &self.0
    }
}

impl<T> Clone for Ref<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The value is left out, since it may hold the cell itself.
impl<T> std::fmt::Debug for Ref<T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Ref").finish_non_exhaustive()
    }
}

pub fn allocate<T>(value: T) -> Ref<T> {
    Ref::new(value)
}

#[inline]
pub fn load<T: Clone>(cell: &Ref<T>) -> T {
    cell.get()
}

#[inline]
pub fn store<T>(cell: &Ref<T>, value: T) {
    cell.set(value);
}
