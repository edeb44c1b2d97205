//! The type `heap<a>`, and its functions.

use super::order::Order;
use super::{Boxed, Conversion, Field, Form, List, Shared, Stored, Uniform, Vector};
use std::cmp::Ordering;

pub struct Heap<A: 'static> {
    order: Order<A>,
    items: Vector<A>,
}

impl<A> Clone for Heap<A> {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            order: self.order.clone(),
            items: self.items.clone(),
        }
    }
}

impl<A: Uniform> Uniform for Heap<A> {
    type Open = Heap<Boxed>;

    fn field(&self, position: usize) -> Field<'_> {
        Field::Varying(if position == 0 {
            &self.order
        } else {
            &self.items
        })
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        let order = conversion.field(source.field(0));
        let items = conversion.field(source.field(1));
        Some(Self {
            order: order?,
            items: items?,
        })
    }
}

pub fn empty<A>(order: impl Fn(&A, &A) -> Ordering + Stored) -> Heap<A> {
    Heap {
        order: Shared::new(order),
        items: Vector::default(),
    }
}

pub fn of<A: Clone>(items: List<A>, order: impl Fn(&A, &A) -> Ordering + Stored) -> Heap<A> {
    let mut heap = empty(order);
    for item in items {
        push(&mut heap, item);
    }
    heap
}

#[inline]
pub fn count<A>(heap: &Heap<A>) -> i64 {
    heap.items.len() as i64
}

#[inline]
pub fn peek<A: Clone>(heap: &Heap<A>) -> Option<A> {
    heap.items.first().cloned()
}

#[inline]
pub fn push<A: Clone>(heap: &mut Heap<A>, item: A) {
    let items = heap.items.0.make_mut();
    items.push(item);
    heap.order.raise_last(items);
}

#[inline]
pub fn pop<A: Clone>(heap: &mut Heap<A>) -> Option<A> {
    let items = heap.items.0.make_mut();
    let last = items.pop()?;
    Some(if items.is_empty() {
        last
    } else {
        heap.order.replace_root(items, last)
    })
}

pub fn each_item<A: Clone>(mut heap: Heap<A>) -> impl Iterator<Item = A> + use<A> {
    std::iter::from_fn(move || pop(&mut heap))
}

pub fn list<A: Clone>(heap: Heap<A>) -> List<A> {
    each_item(heap).collect()
}
