//! An exception is `Send`, and a Rust error may not be. Such an error stays on its thread, and the
//! exception holds a ticket for it.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering};

static TICKETS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static PARKED: RefCell<BTreeMap<usize, Box<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
}

/// If it is dropped on another thread, the error lasts until its own thread ends.
pub(super) struct Parked<E>(usize, PhantomData<fn() -> E>);

impl<E: 'static> Parked<E> {
    pub(super) fn new(error: E) -> Self {
        let ticket = TICKETS.fetch_add(1, Ordering::Relaxed);
        // A thread that is ending keeps nothing.
        let _ = PARKED.try_with(|parked| parked.borrow_mut().insert(ticket, Box::new(error)));
        Self(ticket, PhantomData)
    }

    /// Gives nothing on another thread.
    pub(super) fn take(self) -> Option<E> {
        Some(*remove(self.0)?.downcast().ok()?)
    }
}

impl<E> Drop for Parked<E> {
    fn drop(&mut self) {
        remove(self.0);
    }
}

fn remove(ticket: usize) -> Option<Box<dyn Any>> {
    PARKED
        .try_with(|parked| parked.borrow_mut().remove(&ticket))
        .ok()?
}
