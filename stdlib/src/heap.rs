//! The type `heap<a>`, and its functions.

use super::{Boxed, Fn2, List, Node, Uniform, convert};
use std::cmp::Ordering;

pub struct Heap<A: 'static>(Node<Tree<A>>);

#[derive(Clone)]
struct Tree<A> {
    /// The children of the item at `n` are at `2n + 1` and `2n + 2`, and neither is less than it.
    items: Vec<A>,
    order: Fn2<A, A, Ordering>,
}

impl<A: Clone> Tree<A> {
    #[inline]
    fn is_less(&self, one: usize, other: usize) -> bool {
        (self.order)(self.items[one].clone(), self.items[other].clone()).is_lt()
    }

    #[inline]
    fn raise(&mut self, mut position: usize) {
        while position > 0 && self.is_less(position, (position - 1) / 2) {
            self.items.swap(position, (position - 1) / 2);
            position = (position - 1) / 2;
        }
    }

    /// The root has come from the bottom and mostly belongs there. Taking it all the way down and
    /// raising it again halves the comparisons.
    #[inline]
    fn sink_root(&mut self) {
        let mut position = 0;
        while 2 * position + 1 < self.items.len() {
            let left = 2 * position + 1;
            let is_right = left + 1 < self.items.len() && self.is_less(left + 1, left);
            let child = left + usize::from(is_right);
            self.items.swap(position, child);
            position = child;
        }
        self.raise(position);
    }
}

impl<A> Clone for Heap<A> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A: Uniform> Uniform for Heap<A> {
    type Open = Heap<Boxed>;

    fn open(self) -> Self::Open {
        converted(&self.0)
    }

    fn close(open: Self::Open) -> Self {
        converted(&open.0)
    }
}

fn converted<A: Uniform, B: Uniform>(tree: &Tree<A>) -> Heap<B> {
    Heap(Node::new(Tree {
        items: tree.items.iter().cloned().map(convert).collect(),
        order: convert(tree.order.clone()),
    }))
}

pub fn new<A: Clone>((first, order): (List<A>, Fn2<A, A, Ordering>)) -> Heap<A> {
    let items = Vec::new();
    let mut heap = Heap(Node::new(Tree { items, order }));
    for item in first {
        push(&mut heap, item);
    }
    heap
}

#[inline]
pub fn count<A>(heap: &Heap<A>) -> i64 {
    heap.0.items.len() as i64
}

#[inline]
pub fn peek<A: Clone>(heap: &Heap<A>) -> Option<A> {
    heap.0.items.first().cloned()
}

#[inline]
pub fn push<A: Clone>(heap: &mut Heap<A>, item: A) {
    let tree = heap.0.make_mut();
    tree.items.push(item);
    tree.raise(tree.items.len() - 1);
}

#[inline]
pub fn pop<A: Clone>(heap: &mut Heap<A>) -> Option<A> {
    if heap.0.items.is_empty() {
        return None;
    }
    let tree = heap.0.make_mut();
    let least = tree.items.swap_remove(0);
    tree.sink_root();
    Some(least)
}

pub fn list<A: Clone>(mut heap: Heap<A>) -> List<A> {
    std::iter::from_fn(|| pop(&mut heap)).collect()
}
