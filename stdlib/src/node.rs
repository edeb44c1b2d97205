//! The pointer of recursive data, and its counterpart for closures and boxed values.
//!
//! Rust drops a chain of pointers by recursion. Here two empty fields around each payload count how
//! deep a drop has gone. Past a limit, nodes wait in a queue, which the outermost drop empties.

use super::{Shared, Weak, is_sole_owner};
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::mem::{ManuallyDrop, forget, needs_drop};
use std::ops::Deref;

/// The fields of a recursive constructor, behind one shared pointer. Dropping any depth of them
/// takes constant stack.
pub struct Node<T: 'static>(Shared<Guarded<T>>);

struct Guarded<T>(Enter, T, Leave);

struct Enter;

struct Leave;

// One word holds all that a drop updates: its depth in the low half, and above that how many nodes
// have been freed.
const LEVEL: u64 = 1;
const FREED: u64 = 1 << 32;
const WAITING: u64 = 1 << 63;
const DEEPEST: u32 = 40;
/// More nodes than fit in a fast cache.
const MANY_FREED: u64 = 16_384 * FREED;

thread_local! {
    // Neither has a destructor, so both outlast the thread-locals that hold nodes.
    /// A `LEVEL` for each drop under way, a `FREED` for each one started, and `WAITING` if the
    /// queue has nodes.
    static DROPS: Cell<u64> = const { Cell::new(0) };
    static QUEUE: ManuallyDrop<RefCell<Vec<Shared<dyn Any>>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

impl<T> Node<T> {
    /// Allocates a node.
    #[inline]
    pub fn new(fields: T) -> Self {
        Self(Shared::new(Guarded(Enter, fields, Leave)))
    }

    /// The fields of a node that was never cloned.
    ///
    /// # Panics
    /// If the node is shared.
    #[inline]
    pub fn unique(&mut self) -> &mut T {
        &mut Shared::get_mut(&mut self.0)
            .expect("the node is not shared")
            .1
    }
}

impl<T: Clone> Node<T> {
    /// The fields: moved out if this is their only owner, and otherwise cloned.
    #[inline]
    pub fn into_inner(self) -> T {
        let pointer = self.0.clone();
        drop(self);
        match Shared::try_unwrap(pointer) {
            Ok(Guarded(enter, fields, leave)) => {
                forget((enter, leave));
                fields
            }
            Err(shared) => shared.1.clone(),
        }
    }

    /// The fields, to change in place. A shared node is copied first, so its other owners see no
    /// change.
    #[inline]
    pub fn make_mut(&mut self) -> &mut T {
        if !is_sole_owner(&self.0) {
            // Passing `self` itself would force the caller to keep it in memory.
            *self = Self::copy(&self.0.1);
        }
        self.unique()
    }

    #[cold]
    #[inline(never)]
    fn copy(fields: &T) -> Self {
        Self::new(fields.clone())
    }
}

impl<T> Drop for Node<T> {
    #[inline]
    fn drop(&mut self) {
        if Shared::strong_count(&self.0) == 1 && is_deep() {
            postpone(self.0.clone());
        }
    }
}

#[inline]
fn is_deep() -> bool {
    DROPS.get() as u32 > DEEPEST
}

#[cold]
#[inline(never)]
fn postpone<T: 'static>(pointer: Shared<T>) {
    QUEUE.with(|queue| queue.borrow_mut().push(pointer));
    DROPS.set(DROPS.get() | WAITING);
}

impl Drop for Enter {
    #[inline]
    fn drop(&mut self) {
        DROPS.set(DROPS.get().wrapping_add(LEVEL + FREED));
    }
}

impl Drop for Leave {
    #[inline]
    fn drop(&mut self) {
        let drops = DROPS.get().wrapping_sub(LEVEL);
        DROPS.set(drops);
        if drops >= MANY_FREED && drops as u32 == 0 {
            drain();
        }
    }
}

#[cold]
fn drain() {
    DROPS.set(DROPS.get() + LEVEL);
    // If a payload's drop panics, this guard drains the rest.
    let _leave = Leave;
    while let Some(node) = QUEUE.with(|queue| queue.borrow_mut().pop()) {
        drop(node);
    }
    QUEUE.with(|queue| drop(queue.take()));
    DROPS.set(DROPS.get() & !WAITING);
    if DROPS.get() >= MANY_FREED {
        // glibc hands small blocks out again in the order they were freed, which scatters the next
        // structure over the memory of the last. A large request makes it join them first.
        drop(std::hint::black_box(Vec::<u8>::with_capacity(4096)));
        DROPS.set(LEVEL);
    }
}

impl<T> Clone for Node<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Deref for Node<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0.1
    }
}

impl<T: fmt::Debug> fmt::Debug for Node<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, formatter)
    }
}

impl<T: PartialEq> PartialEq for Node<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        T::eq(self, other)
    }
}

/// A node of any type.
pub trait Pointer {
    fn address(&self) -> usize;

    fn is_shared(&self) -> bool;

    fn downgrade(&self) -> Weak<dyn Any>;
}

impl<T> Pointer for Node<T> {
    fn address(&self) -> usize {
        Shared::as_ptr(&self.0).addr()
    }

    fn is_shared(&self) -> bool {
        Shared::strong_count(&self.0) > 1
    }

    fn downgrade(&self) -> Weak<dyn Any> {
        Shared::<Guarded<T>>::downgrade(&self.0)
    }
}

/// A value that may hold the next of a long chain, such as a closure that holds a closure. It is
/// dropped as the fields of a node are, but needs no allocation of its own.
pub struct Link<T: Clone + 'static>(Guarded<T>);

impl<T: Clone> Link<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Guarded(Enter, value, Leave))
    }
}

impl<T: Clone> Deref for Link<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0.1
    }
}

impl<T: Clone> Drop for Link<T> {
    #[inline]
    fn drop(&mut self) {
        if needs_drop::<T>() && is_deep() {
            // The copy keeps the rest of the chain alive until its turn comes.
            postpone(Shared::new(T::clone(self)));
        }
    }
}
