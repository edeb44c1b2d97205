//! The functions that make a vector or a value from the items of a vector.

use super::{Str, Vector, int, located, number};

#[inline]
pub fn is_empty<A>(items: &[A]) -> bool {
    items.is_empty()
}

pub fn slice<A: Clone>(items: &[A], start: i64, end: i64) -> Vector<A> {
    Vector::from(between(items, start, end))
}

pub fn take<A: Clone>(items: &[A], count: i64) -> Vector<A> {
    Vector::from(before(items, count))
}

pub fn skip<A: Clone>(items: &[A], count: i64) -> Vector<A> {
    Vector::from(after(items, count))
}

#[inline]
pub fn between<A>(items: &[A], start: i64, end: i64) -> &[A] {
    after(before(items, end), start)
}

#[inline]
pub fn before<A>(items: &[A], end: i64) -> &[A] {
    &items[..int::size(end).min(items.len())]
}

#[inline]
pub fn after<A>(items: &[A], start: i64) -> &[A] {
    &items[int::size(start).min(items.len())..]
}

pub fn append<A: Clone>(mut front: Vector<A>, back: &[A]) -> Vector<A> {
    if !back.is_empty() {
        front.0.make_mut().extend_from_slice(back);
    }
    front
}

pub fn reverse<A: Clone>(mut items: Vector<A>) -> Vector<A> {
    items.0.make_mut().reverse();
    items
}

pub fn concat<A: Clone>(parts: &[Vector<A>]) -> Vector<A> {
    let mut joined = Vec::with_capacity(parts.iter().map(|part| part.len()).sum());
    for part in parts {
        joined.extend_from_slice(part);
    }
    Vector::from(joined)
}

pub fn intersperse<A: Clone>(items: &[A], separator: A) -> Vector<A> {
    let separated = items.iter().flat_map(|item| [&separator, item]);
    separated.skip(1).cloned().collect()
}

pub fn chunks<A: Clone>(items: &[A], size: i64) -> Vector<Vector<A>> {
    match int::size(size) {
        0 => Vector::default(),
        size => items.chunks(size).map(Vector::from).collect(),
    }
}

pub fn windows<A: Clone>(items: &[A], size: i64) -> Vector<Vector<A>> {
    match int::size(size) {
        0 => Vector::default(),
        size => items.windows(size).map(Vector::from).collect(),
    }
}

pub fn zip_indexed<A: Clone, B: Clone, C>(
    left: &[A],
    right: &[B],
    pair: impl Fn(i64, A, B) -> C,
) -> Vector<C> {
    (0..)
        .zip(left.iter().zip(right))
        .map(|(position, (a, b))| pair(position, a.clone(), b.clone()))
        .collect()
}

pub fn map_indexed<A: Clone, B>(items: &[A], change: impl Fn(i64, A) -> B) -> Vector<B> {
    (0..)
        .zip(items)
        .map(|(position, item)| change(position, item.clone()))
        .collect()
}

pub fn map_while<A: Clone, B>(items: &[A], change: impl Fn(A) -> Option<B>) -> Vector<B> {
    items.iter().cloned().map_while(change).collect()
}

pub fn filter_map<A: Clone, B>(items: &[A], change: impl Fn(A) -> Option<B>) -> Vector<B> {
    items.iter().cloned().filter_map(change).collect()
}

pub fn filter<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> Vector<A> {
    items
        .iter()
        .filter(|item| accept(A::clone(item)))
        .cloned()
        .collect()
}

pub fn partition<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> (Vector<A>, Vector<A>) {
    let (accepted, refused): (Vec<A>, Vec<A>) =
        items.iter().cloned().partition(|item| accept(item.clone()));
    (Vector::from(accepted), Vector::from(refused))
}

#[inline]
pub fn fold_left<A: Clone, B>(items: &[A], start: B, step: impl Fn(B, A) -> B) -> B {
    items.iter().cloned().fold(start, step)
}

pub fn fold_right<A: Clone, B>(items: &[A], start: B, step: impl Fn(A, B) -> B) -> B {
    items
        .iter()
        .rfold(start, |total, item| step(item.clone(), total))
}

pub fn find_map<A: Clone, B>(items: &[A], attempt: impl Fn(A) -> Option<B>) -> Option<B> {
    items.iter().cloned().find_map(attempt)
}

pub fn find<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> Option<A> {
    items.iter().find(|item| accept(A::clone(item))).cloned()
}

pub fn any<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> bool {
    items.iter().cloned().any(accept)
}

pub fn all<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> bool {
    items.iter().cloned().all(accept)
}

pub fn index_of<A: Clone>(items: &[A], accept: impl Fn(A) -> bool) -> i64 {
    items
        .iter()
        .cloned()
        .position(accept)
        .map_or(-1, |position| position as i64)
}

#[track_caller]
pub fn sum(items: &[i64]) -> i64 {
    number::convert(wide_sum(items))
}

#[track_caller]
pub fn located_sum(items: &[i64], place: &str) -> i64 {
    located::convert(wide_sum(items), place)
}

fn wide_sum(items: &[i64]) -> i128 {
    items.iter().map(|item| i128::from(*item)).sum()
}

pub fn minimum(items: &[i64], default: Option<i64>) -> i64 {
    items.iter().copied().min().or(default).unwrap_or(0)
}

pub fn maximum(items: &[i64], default: Option<i64>) -> i64 {
    items.iter().copied().max().or(default).unwrap_or(0)
}

pub fn join(parts: &[Str], separator: &str) -> Str {
    let Some((first, rest)) = parts.split_first() else {
        return Str::default();
    };
    rest.iter()
        .fold(first.clone(), |text, part| text + separator + part)
}
