//! Sorting and searching under an order that the program gives.

use std::cmp::Ordering;
use std::mem;

use super::{Either, Vector};

pub use super::stable_sort::sorted;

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

pub(super) fn positions_by_key<K>(keys: &[K], order: &impl Fn(&K, &K) -> Ordering) -> Vec<usize> {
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
