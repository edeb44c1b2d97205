//! The type `vector<a>`, and its functions.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;

use super::{Error, List, Node, int, throw};

/// An immutable array that is cloned in constant time.
#[derive(PartialEq)]
pub struct Vector<A: 'static>(pub(super) Node<Vec<A>>);

impl<A: Clone> Vector<A> {
    /// The items, cloned only if the vector is shared.
    pub fn into_vec(self) -> Vec<A> {
        self.0.into_inner()
    }
}

impl<A> Clone for Vector<A> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A> Default for Vector<A> {
    fn default() -> Self {
        Self::from(Vec::new())
    }
}

impl<A> Deref for Vector<A> {
    type Target = [A];

    #[inline]
    fn deref(&self) -> &[A] {
        &self.0
    }
}

impl<A> From<Vec<A>> for Vector<A> {
    fn from(items: Vec<A>) -> Self {
        Self(Node::new(items))
    }
}

impl<A: Clone> From<&[A]> for Vector<A> {
    fn from(items: &[A]) -> Self {
        Self::from(items.to_vec())
    }
}

impl<A, const N: usize> From<[A; N]> for Vector<A> {
    fn from(items: [A; N]) -> Self {
        Self::from(Vec::from(items))
    }
}

impl<A: Clone> From<Vector<A>> for Vec<A> {
    fn from(vector: Vector<A>) -> Self {
        vector.into_vec()
    }
}

impl<A> FromIterator<A> for Vector<A> {
    fn from_iter<I: IntoIterator<Item = A>>(items: I) -> Self {
        Self::from(Vec::from_iter(items))
    }
}

impl<A: Clone> IntoIterator for Vector<A> {
    type Item = A;
    type IntoIter = std::vec::IntoIter<A>;

    fn into_iter(self) -> Self::IntoIter {
        self.into_vec().into_iter()
    }
}

impl<'a, A> IntoIterator for &'a Vector<A> {
    type Item = &'a A;
    type IntoIter = std::slice::Iter<'a, A>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<A: fmt::Debug> fmt::Debug for Vector<A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, formatter)
    }
}

impl<A: Eq> Eq for Vector<A> {}

impl<A: PartialOrd> PartialOrd for Vector<A> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self[..].partial_cmp(other)
    }
}

impl<A: Ord> Ord for Vector<A> {
    fn cmp(&self, other: &Self) -> Ordering {
        self[..].cmp(other)
    }
}

impl<A: Hash> Hash for Vector<A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state);
    }
}

pub fn empty<A>() -> Vector<A> {
    Vector::default()
}

pub fn from_list<A: Clone>(items: List<A>) -> Vector<A> {
    items.into_iter().collect()
}

pub fn to_list<A: Clone>(items: &[A]) -> List<A> {
    List::from(items)
}

pub fn filled<A: Clone>(count: i64, item: A) -> Vector<A> {
    Vector::from(vec![item; int::size(count)])
}

pub fn generate<A>(count: i64, item: impl Fn(i64) -> A) -> Vector<A> {
    (0..count).map(item).collect()
}

#[inline]
pub fn length<A>(items: &[A]) -> i64 {
    items.len() as i64
}

#[inline]
pub fn at<A: Clone>(items: &[A], position: i64) -> Option<A> {
    lend_at(items, position).cloned()
}

#[inline]
#[track_caller]
pub fn get<A: Clone>(items: &[A], position: i64) -> Result<A, Error> {
    lend(items, position).cloned()
}

#[inline]
#[track_caller]
pub fn lend<A>(items: &[A], position: i64) -> Result<&A, Error> {
    // A negative position is far past the end.
    match items.get(usize::try_from(position as u64).unwrap_or(usize::MAX)) {
        Some(item) => Ok(item),
        None => Err(Error::out_of_bounds(position, items.len())),
    }
}

#[inline]
pub fn lend_at<A>(items: &[A], position: i64) -> Option<&A> {
    items.get(usize::try_from(position).ok()?)
}

/// For code of format 1.
#[inline]
#[track_caller]
pub fn index<A: Clone>(items: &[A], position: i64) -> A {
    get(items, position).unwrap_or_else(throw)
}

pub fn foreach<A: Clone>(items: &[A], action: impl Fn(A)) {
    for item in items {
        action(item.clone());
    }
}

pub fn foreach_indexed<A: Clone>(items: &[A], action: impl Fn(i64, A)) {
    for (position, item) in (0..).zip(items) {
        action(position, item.clone());
    }
}

pub fn map<A: Clone, B>(items: &[A], change: impl Fn(A) -> B) -> Vector<B> {
    items.iter().cloned().map(change).collect()
}

pub fn map_lent<A, B>(items: &[A], change: impl Fn(&A) -> B) -> Vector<B> {
    items.iter().map(change).collect()
}

pub fn equal<A: Clone>(left: &[A], right: &[A], same: impl Fn(A, A) -> bool) -> bool {
    equal_lent(left, right, |a, b| same(a.clone(), b.clone()))
}

pub fn equal_lent<A>(left: &[A], right: &[A], same: impl Fn(&A, &A) -> bool) -> bool {
    left.len() == right.len() && left.iter().zip(right).all(|(a, b)| same(a, b))
}

pub fn compare<A: Clone>(left: &[A], right: &[A], order: impl Fn(A, A) -> Ordering) -> Ordering {
    compare_lent(left, right, |a, b| order(a.clone(), b.clone()))
}

pub fn compare_lent<A>(left: &[A], right: &[A], order: impl Fn(&A, &A) -> Ordering) -> Ordering {
    let mut orders = left.iter().zip(right).map(|(a, b)| order(a, b));
    orders
        .find(|order| order.is_ne())
        .unwrap_or(left.len().cmp(&right.len()))
}
