//! The order that a map, a set or a heap keeps.
//!
//! Its methods are whole operations, which rustc compiles for each closure. So a search takes one
//! indirect call, however often it compares.

use super::{Boxed, Shared, Stored, Uniform, convert, rewrap};
use std::cmp::Ordering;

pub type Order<A> = Shared<dyn Compare<A>>;

/// In a heap, the children of the item at `n` are at `2n + 1` and `2n + 2`, and neither is less
/// than it.
pub trait Compare<A>: Stored {
    fn compare(&self, one: &A, other: &A) -> Ordering;

    /// The position of the key among sorted ones, or else where it belongs.
    fn search(&self, keys: &[A], key: &A) -> Result<usize, usize> {
        if !std::mem::needs_drop::<A>() {
            // Plain keys compare so fast that a wrong guess at a branch costs more than stopping
            // early saves. Rust's own search has no branch.
            return keys.binary_search_by(|each| self.compare(key, each).reverse());
        }
        let mut low = 0;
        let mut high = keys.len();
        while low < high {
            let middle = (low + high) / 2;
            match self.compare(key, &keys[middle]) {
                Ordering::Less => high = middle,
                Ordering::Greater => low = middle + 1,
                Ordering::Equal => return Ok(middle),
            }
        }
        Err(low)
    }

    /// Moves the last item up to its place in a heap.
    fn raise_last(&self, heap: &mut [A]) {
        let mut position = heap.len().saturating_sub(1);
        while position > 0
            && self
                .compare(&heap[position], &heap[parent(position)])
                .is_lt()
        {
            heap.swap(position, parent(position));
            position = parent(position);
        }
    }

    /// Puts the item in a heap that is not empty, and takes the root out for it.
    ///
    /// The item has come from the bottom and mostly belongs there. Taking it all the way down and
    /// raising it again halves the comparisons.
    fn replace_root(&self, heap: &mut [A], item: A) -> A {
        let root = std::mem::replace(&mut heap[0], item);
        let mut position = 0;
        let mut child = 1;
        while child < heap.len() - 1 {
            child += usize::from(self.compare(&heap[child + 1], &heap[child]).is_lt());
            heap.swap(position, child);
            position = child;
            child = 2 * position + 1;
        }
        if child < heap.len() {
            heap.swap(position, child);
            position = child;
        }
        self.raise_last(&mut heap[..=position]);
        root
    }
}

#[inline]
fn parent(position: usize) -> usize {
    (position - 1) / 2
}

impl<A, F: Fn(&A, &A) -> Ordering + Stored> Compare<A> for F {
    #[inline(always)]
    fn compare(&self, one: &A, other: &A) -> Ordering {
        self(one, other)
    }
}

impl<A: Uniform> Uniform for Order<A> {
    type Open = Order<Boxed>;

    fn open(self) -> Self::Open {
        rewrap(self, converted)
    }

    fn close(open: Self::Open) -> Self {
        rewrap(open, converted)
    }
}

fn converted<A: Uniform, B: Uniform>(order: Shared<Order<A>>) -> Order<B> {
    Shared::new(move |one: &B, other: &B| {
        order.compare(&convert(one.clone()), &convert(other.clone()))
    })
}
