//! Sorting and searching under an order that the program gives.

use super::{Either, Vector};
use std::cmp::Ordering;
use std::mem;

/// A stable merge sort of our own, since Rust's may panic on an order that is not total, such as
/// that of floats.
pub(super) fn sorted<T: Copy>(mut items: Vec<T>, order: impl Fn(T, T) -> Ordering) -> Vec<T> {
    let mut merged = Vec::with_capacity(items.len());
    let mut width = 1;
    while width < items.len() {
        for runs in items.chunks(2 * width) {
            let (mut left, mut right) = runs.split_at(width.min(runs.len()));
            while let ([a, ..], [b, ..]) = (left, right) {
                let from = if order(*a, *b).is_gt() {
                    &mut right
                } else {
                    &mut left
                };
                if let Some(&item) = from.split_off_first() {
                    merged.push(item);
                }
            }
            merged.extend(left.iter().chain(right));
        }
        mem::swap(&mut items, &mut merged);
        merged.clear();
        width *= 2;
    }
    items
}

pub fn sort<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Vector<A> {
    sort_by_keys(items, items, order)
}

/// `keys` has one for each item.
pub fn sort_by_keys<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(K, K) -> Ordering,
) -> Vector<A> {
    let positions = positions_by_key(keys, &order);
    positions.into_iter().map(|at| items[at].clone()).collect()
}

pub fn group_by_keys<A: Clone, K: Clone>(
    items: &[A],
    keys: &[K],
    order: impl Fn(K, K) -> Ordering,
) -> Vector<(K, Vector<A>)> {
    let group = |positions: &[usize]| {
        let members = positions.iter().map(|&at| items[at].clone());
        (keys[positions[0]].clone(), members.collect())
    };
    positions_by_key(keys, &order)
        .chunk_by(|&a, &b| order(keys[a].clone(), keys[b].clone()).is_eq())
        .map(group)
        .collect()
}

fn positions_by_key<K: Clone>(keys: &[K], order: &impl Fn(K, K) -> Ordering) -> Vec<usize> {
    sorted((0..keys.len()).collect(), |a, b| {
        order(keys[a].clone(), keys[b].clone())
    })
}

pub fn search<A: Clone>(
    items: &[A],
    wanted: A,
    order: impl Fn(A, A) -> Ordering,
) -> Either<i64, i64> {
    let against = |item: &A| order(item.clone(), wanted.clone());
    let position = items.partition_point(|item| against(item).is_lt());
    match items.get(position).map(against) {
        Some(Ordering::Equal) => Either::Right(position as i64),
        _ => Either::Left(position as i64),
    }
}

pub fn least<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Option<A> {
    items
        .iter()
        .min_by(|a, b| order(A::clone(a), A::clone(b)))
        .cloned()
}

pub fn greatest<A: Clone>(items: &[A], order: impl Fn(A, A) -> Ordering) -> Option<A> {
    least(items, |a, b| order(a, b).reverse())
}
