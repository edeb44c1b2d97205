//! Sorting and searching under an order that the program gives.

use super::{Either, Vector};
use std::cmp::Ordering;
use std::mem;

/// A stable merge sort of our own, since Rust's may panic on an order that is not total, such as
/// that of floats. It copies the items often, so they should be references or as cheap.
pub fn sorted<T: Clone>(mut items: Vec<T>, order: impl Fn(T, T) -> Ordering) -> Vec<T> {
    let mut merged = items.clone();
    let mut width = 1;
    while width < items.len() {
        for (runs, both) in items.chunks(2 * width).zip(merged.chunks_mut(2 * width)) {
            let (left, right) = runs.split_at(width.min(runs.len()));
            merge(left, right, both, &order);
        }
        mem::swap(&mut items, &mut merged);
        width *= 2;
    }
    items
}

#[inline]
fn merge<T: Clone>(left: &[T], right: &[T], both: &mut [T], order: &impl Fn(T, T) -> Ordering) {
    let mut from_left = 0;
    let mut from_right = 0;
    while let (Some(a), Some(b)) = (left.get(from_left), right.get(from_right)) {
        // No processor could predict a branch here.
        let is_right = order(a.clone(), b.clone()).is_gt();
        both[from_left + from_right] = std::hint::select_unpredictable(is_right, b, a).clone();
        from_left += usize::from(!is_right);
        from_right += usize::from(is_right);
    }
    let rest = left[from_left..].iter().chain(&right[from_right..]);
    for (place, item) in both[from_left + from_right..].iter_mut().zip(rest) {
        place.clone_from(item);
    }
}

/// For items that can only move.
pub fn sorted_owned<A>(items: Vec<A>, order: impl Fn(&A, &A) -> Ordering) -> Vec<A> {
    let positions = positions_by_key(&items, &order);
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    positions
        .into_iter()
        .filter_map(|at| items[at].take())
        .collect()
}

pub fn sort<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Vector<A> {
    if mem::needs_drop::<A>() {
        sort_lent(items, |a, b| order(a.clone(), b.clone()))
    } else {
        Vector::from(sorted(items.to_vec(), order))
    }
}

pub fn sort_lent<A: Clone>(items: &[A], order: impl Fn(&A, &A) -> Ordering) -> Vector<A> {
    sorted(Vec::from_iter(items), order)
        .into_iter()
        .cloned()
        .collect()
}

/// `keys` has one for each item.
pub fn sort_by_keys<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(K, K) -> Ordering,
) -> Vector<A> {
    sort_by_keys_lent(items, keys, |a, b| order(a.clone(), b.clone()))
}

pub fn sort_by_keys_lent<A: Clone, K>(
    items: &[A],
    keys: &[K],
    order: impl Fn(&K, &K) -> Ordering,
) -> Vector<A> {
    let positions = positions_by_key(keys, &order);
    positions.into_iter().map(|at| items[at].clone()).collect()
}

pub fn group_by_keys<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(K, K) -> Ordering,
) -> Vector<(K, Vector<A>)> {
    group_by_keys_lent(items, keys, |a, b| order(a.clone(), b.clone()))
}

pub fn group_by_keys_lent<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(&K, &K) -> Ordering,
) -> Vector<(K, Vector<A>)> {
    let group = |positions: &[usize]| {
        let members = positions.iter().map(|&at| items[at].clone());
        (keys[positions[0]].clone(), members.collect())
    };
    positions_by_key(keys, &order)
        .chunk_by(|&a, &b| order(&keys[a], &keys[b]).is_eq())
        .map(group)
        .collect()
}

fn positions_by_key<K>(keys: &[K], order: &impl Fn(&K, &K) -> Ordering) -> Vec<usize> {
    sorted((0..keys.len()).collect(), |a, b| order(&keys[a], &keys[b]))
}

pub fn search<A: Clone>(
    items: &[A],
    wanted: A,
    order: impl Fn(A, A) -> Ordering,
) -> Either<i64, i64> {
    search_lent(items, wanted, |a, b| order(a.clone(), b.clone()))
}

pub fn search_lent<A>(
    items: &[A],
    wanted: A,
    order: impl Fn(&A, &A) -> Ordering,
) -> Either<i64, i64> {
    let against = |item: &A| order(item, &wanted);
    let position = items.partition_point(|item| against(item).is_lt());
    match items.get(position).map(against) {
        Some(Ordering::Equal) => Either::Right(position as i64),
        _ => Either::Left(position as i64),
    }
}

pub fn least<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Option<A> {
    least_lent(items, |a, b| order(a.clone(), b.clone()))
}

pub fn least_lent<A: Clone>(items: &[A], order: impl Fn(&A, &A) -> Ordering) -> Option<A> {
    items.iter().min_by(|a, b| order(a, b)).cloned()
}

pub fn greatest<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Option<A> {
    greatest_lent(items, |a, b| order(a.clone(), b.clone()))
}

pub fn greatest_lent<A: Clone>(items: &[A], order: impl Fn(&A, &A) -> Ordering) -> Option<A> {
    least_lent(items, |a, b| order(a, b).reverse())
}
