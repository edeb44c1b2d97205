//! The type `list<a>`.

use super::Node;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

/// An immutable linked list, whose tails are shared.
#[derive(Default)]
pub enum List<A: 'static> {
    /// The empty list.
    #[default]
    Nil,
    /// A first item and the rest.
    Cons(Node<(A, List<A>)>),
}

impl<A> List<A> {
    /// The list of `head` followed by `tail`.
    #[inline]
    pub fn cons(head: A, tail: Self) -> Self {
        Self::Cons(Node::new((head, tail)))
    }

    /// The items, by reference.
    #[inline]
    pub fn iter(&self) -> ListIter<'_, A> {
        ListIter(self)
    }

    /// The number of items, found by walking the list.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether there is no item.
    #[inline]
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Nil)
    }

    /// Puts one item in this empty place, and gives the place after it.
    #[inline]
    pub(super) fn fill(&mut self, item: A) -> &mut Self {
        std::mem::forget(std::mem::replace(self, Self::cons(item, Self::Nil)));
        match self {
            Self::Cons(node) => &mut node.unique().1,
            Self::Nil => self,
        }
    }
}

/// The items of a [`List`], by reference.
pub struct ListIter<'a, A: 'static>(pub(super) &'a List<A>);

impl<'a, A> Iterator for ListIter<'a, A> {
    type Item = &'a A;

    #[inline]
    fn next(&mut self) -> Option<&'a A> {
        let List::Cons(node) = self.0 else {
            return None;
        };
        self.0 = &node.1;
        Some(&node.0)
    }
}

impl<A> Clone for ListIter<'_, A> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

/// The items of a [`List`], cloned only where the list is shared.
pub struct ListIntoIter<A: 'static>(List<A>);

impl<A: Clone> Iterator for ListIntoIter<A> {
    type Item = A;

    #[inline]
    fn next(&mut self) -> Option<A> {
        let List::Cons(node) = std::mem::take(&mut self.0) else {
            return None;
        };
        let (head, tail) = node.into_inner();
        self.0 = tail;
        Some(head)
    }
}

impl<'a, A> IntoIterator for &'a List<A> {
    type Item = &'a A;
    type IntoIter = ListIter<'a, A>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<A: Clone> IntoIterator for List<A> {
    type Item = A;
    type IntoIter = ListIntoIter<A>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ListIntoIter(self)
    }
}

impl<A> FromIterator<A> for List<A> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = A>>(items: I) -> Self {
        let mut list = Self::Nil;
        let mut end = &mut list;
        for item in items {
            end = end.fill(item);
        }
        list
    }
}

impl<A, const N: usize> From<[A; N]> for List<A> {
    fn from(items: [A; N]) -> Self {
        items.into_iter().collect()
    }
}

impl<A> From<Vec<A>> for List<A> {
    fn from(items: Vec<A>) -> Self {
        items.into_iter().collect()
    }
}

impl<A: Clone> From<&[A]> for List<A> {
    fn from(items: &[A]) -> Self {
        items.iter().cloned().collect()
    }
}

impl<A: Clone> From<List<A>> for Vec<A> {
    fn from(list: List<A>) -> Self {
        list.into_iter().collect()
    }
}

impl<A> Clone for List<A> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Nil => Self::Nil,
            Self::Cons(node) => Self::Cons(node.clone()),
        }
    }
}

impl<A: fmt::Debug> fmt::Debug for List<A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self).finish()
    }
}

impl<A: PartialEq> PartialEq for List<A> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<A: Eq> Eq for List<A> {}

impl<A: PartialOrd> PartialOrd for List<A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.iter().partial_cmp(other)
    }
}

impl<A: Ord> Ord for List<A> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other)
    }
}

impl<A: Hash> Hash for List<A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        for item in self {
            item.hash(state);
        }
    }
}
