//! A function or a ref gets another form from a wrapper around it. Each wrapper is noted here, so
//! that converting it back unwraps it.

use super::{AddressMap, Shared, Weak};
use std::any::Any;
use std::cell::RefCell;

const SMALLEST_LIMIT: usize = 256;

#[derive(Default)]
struct Wrappers {
    /// By the address of the wrapper.
    origins: AddressMap<usize, Origin>,
    /// How many entries the last sweep left.
    kept: usize,
}

/// What a wrapper wraps.
struct Origin {
    /// Only the wrapper owns it. So while it lives, nothing else has the wrapper's address.
    value: Weak<dyn Any>,
    address: usize,
}

thread_local! {
    static WRAPPERS: RefCell<Wrappers> = RefCell::default();
}

impl Wrappers {
    /// Looks through the wrappers at this address for a `B`. No two of them have the same type.
    fn unwrap<B: Clone + 'static>(&self, mut address: usize) -> Option<B> {
        loop {
            let origin = self.origins.get(&address)?;
            if let Some(found) = origin.value.upgrade()?.downcast_ref::<B>() {
                return Some(found.clone());
            }
            address = origin.address;
        }
    }

    fn sweep_if_doubled(&mut self, smallest: usize) {
        if self.origins.len() >= smallest.max(2 * self.kept) {
            self.origins
                .retain(|_, origin| origin.value.strong_count() > 0);
            self.kept = self.origins.len();
            self.origins.shrink_to(smallest.max(2 * self.kept));
        }
    }
}

/// A thread that is ending has no table left, and notes nothing.
fn with_wrappers<R>(action: impl FnOnce(&mut Wrappers) -> R) -> Option<R> {
    let outcome = WRAPPERS.try_with(|wrappers| action(&mut wrappers.borrow_mut()));
    outcome.ok()
}

pub(super) fn sweep() {
    with_wrappers(|wrappers| wrappers.sweep_if_doubled(0));
}

/// A value whose clones are all the same thing.
pub trait Identity: Clone + 'static {
    fn address(&self) -> usize;
}

impl<F: ?Sized + 'static> Identity for Shared<F> {
    fn address(&self) -> usize {
        Shared::as_ptr(self).addr()
    }
}

/// Gives `source` the form `B`. If it wraps no `B`, then `wrap` makes a wrapper, which must be the
/// only owner of its argument.
pub fn rewrap<A: Identity, B: Identity>(source: A, wrap: impl FnOnce(Shared<A>) -> B) -> B {
    let any: &dyn Any = &source;
    let address = source.address();
    let unwrapped = || with_wrappers(|wrappers| wrappers.unwrap(address)).flatten();
    if let Some(known) = any.downcast_ref().cloned().or_else(unwrapped) {
        return known;
    }
    let source = Shared::new(source);
    let value = Shared::<A>::downgrade(&source);
    let wrapper = wrap(source);
    with_wrappers(|wrappers| {
        wrappers.sweep_if_doubled(SMALLEST_LIMIT);
        let origin = Origin { value, address };
        wrappers.origins.insert(wrapper.address(), origin);
    });
    wrapper
}
