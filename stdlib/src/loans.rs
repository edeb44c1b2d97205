//! For values that borrow. A list or a vector of them is a `Vec`.

use std::cmp::Ordering;
use std::ops::{Deref, DerefMut};

use super::{Lock, ReadGuard, Str, Vector, WriteGuard, sorting};

/// Ends what a guard holds.
#[inline]
pub fn release<A>(_: A) {}

/// The items of a vector that has never been shared.
pub fn drain<A>(mut items: Vector<A>) -> std::vec::IntoIter<A> {
    std::mem::take(items.0.unique()).into_iter()
}

pub fn empty<A>() -> Vec<A> {
    Vec::new()
}

pub fn push<A>(items: &mut Vec<A>, item: A) {
    items.push(item);
}

pub fn pop<A>(items: &mut Vec<A>) -> Option<A> {
    items.pop()
}

pub fn partition<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> (Vec<A>, Vec<A>) {
    items.iter().cloned().partition(|item| accept(item.clone()))
}

pub fn sort_by_keys<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(K, K) -> Ordering,
) -> Vec<A> {
    let positions = sorting::positions_by_key(keys, &|a, b| order(a.clone(), b.clone()));
    positions.into_iter().map(|at| items[at].clone()).collect()
}

pub fn show<A: Clone>(items: &[A], show_item: impl Fn(A) -> Str) -> Str {
    let mut shown = items.iter().cloned().map(show_item);
    let start = Str::literal("[") + &shown.next().unwrap_or_default();
    shown.fold(start, |text, item| text + "," + &item) + "]"
}

/// A `&mut` that several closures can reach, of a type without a size.
pub struct Lent<'a, T: ?Sized>(Lock<&'a mut T>);

impl<'a, T: ?Sized> Lent<'a, T> {
    #[inline]
    pub fn lend(place: &'a mut T) -> Self {
        Self(Lock::new(place))
    }

    #[inline]
    pub fn borrow(&self) -> Through<ReadGuard<'_, &'a mut T>> {
        Through(self.0.read())
    }

    #[inline]
    pub fn borrow_mut(&self) -> Through<WriteGuard<'_, &'a mut T>> {
        Through(self.0.write())
    }
}

/// Reaches what the reference behind a guard points to.
pub struct Through<G>(G);

impl<G: Deref<Target: Deref>> Deref for Through<G> {
    type Target = <G::Target as Deref>::Target;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<G: DerefMut<Target: DerefMut>> DerefMut for Through<G> {
    #[inline]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
