//! The functions on `list<a>`. None recurses. Those that can reuse a list's nodes take it by value.
//! A twin whose name ends in `_lent` lends the items to its function, and so spares their copies.

use super::{Error, List, Str, int, sorting, throw};
use std::cmp::Ordering;
use std::iter::StepBy;
use std::mem;
use std::ops::RangeInclusive;

pub fn range(first: i64, last: i64) -> List<i64> {
    (first..=last).collect()
}

/// The numbers of a range, whose `high` may be one of them.
#[inline]
pub fn counting(low: i64, high: i64, has_high: bool) -> RangeInclusive<i64> {
    match high.checked_sub(i64::from(!has_high)) {
        Some(last) => low..=last,
        None => RangeInclusive::new(1, 0),
    }
}

pub fn numbers(low: i64, high: i64, has_high: bool) -> List<i64> {
    counting(low, high, has_high).collect()
}

#[inline]
pub fn striding(first: i64, last: i64, step: i64) -> StepBy<RangeInclusive<i64>> {
    let numbers = if step > 0 {
        first..=last
    } else {
        RangeInclusive::new(1, 0)
    };
    numbers.step_by(int::size(step).max(1))
}

pub fn stride(first: i64, last: i64, step: i64) -> List<i64> {
    striding(first, last, step).collect()
}

pub fn generate<A>(first: i64, last: i64, item: impl Fn(i64) -> A) -> List<A> {
    (first..=last).map(item).collect()
}

pub fn characters(first: char, last: char) -> List<char> {
    (first..=last).collect()
}

pub fn replicate<A: Clone>(item: A, count: i64) -> List<A> {
    std::iter::repeat_n(item, int::size(count)).collect()
}

#[inline]
pub fn is_empty<A>(list: &List<A>) -> bool {
    list.is_empty()
}

pub fn length<A>(list: &List<A>) -> i64 {
    list.len() as i64
}

#[inline]
pub fn head<A: Clone>(list: &List<A>) -> Option<A> {
    list.iter().next().cloned()
}

#[inline]
pub fn tail<A>(list: &List<A>) -> List<A> {
    skip(list, 1)
}

pub fn last<A: Clone>(list: &List<A>) -> Option<A> {
    list.iter().last().cloned()
}

pub fn init<A: Clone>(list: &List<A>) -> List<A> {
    take(list, length(list) - 1)
}

pub fn take<A: Clone>(list: &List<A>, count: i64) -> List<A> {
    list.iter().take(int::size(count)).cloned().collect()
}

#[inline]
pub fn skip<A>(list: &List<A>, count: i64) -> List<A> {
    let mut rest = list.iter();
    rest.by_ref().take(int::size(count)).count();
    rest.0.clone()
}

pub fn split<A: Clone>(list: &List<A>, count: i64) -> (List<A>, List<A>) {
    (take(list, count), skip(list, count))
}

pub fn reverse<A: Clone>(list: List<A>) -> List<A> {
    reverse_append(list, List::Nil)
}

pub fn reverse_append<A: Clone>(mut list: List<A>, mut reversed: List<A>) -> List<A> {
    while let List::Cons(mut node) = list {
        list = mem::replace(&mut node.make_mut().1, reversed);
        reversed = List::Cons(node);
    }
    reversed
}

/// The empty place after the last item. Shared nodes on the way are copied.
fn end_of<A: Clone>(mut list: &mut List<A>) -> &mut List<A> {
    while let List::Cons(node) = list {
        list = &mut node.make_mut().1;
    }
    list
}

pub fn append<A: Clone>(mut front: List<A>, back: List<A>) -> List<A> {
    if !back.is_empty() {
        *end_of(&mut front) = back;
    }
    front
}

pub(super) fn chain<A: Clone>(lists: impl Iterator<Item = List<A>>) -> List<A> {
    let mut joined = List::Nil;
    let mut latest = &mut joined;
    for list in lists {
        latest = end_of(latest);
        *latest = list;
    }
    joined
}

pub fn concat<A: Clone>(lists: List<List<A>>) -> List<A> {
    chain(lists.into_iter())
}

pub fn flat_map<A: Clone, B: Clone>(list: &List<A>, expand: impl Fn(A) -> List<B>) -> List<B> {
    chain(list.iter().cloned().map(expand))
}

pub fn concat_maybe<A: Clone>(list: &List<Option<A>>) -> List<A> {
    list.iter().flatten().cloned().collect()
}

pub fn intersperse<A: Clone>(list: &List<A>, separator: A) -> List<A> {
    list.iter()
        .flat_map(|item| [&separator, item])
        .skip(1)
        .cloned()
        .collect()
}

pub fn zip<A: Clone, B: Clone>(left: &List<A>, right: &List<B>) -> List<(A, B)> {
    zip_with(left, right, |a, b| (a, b))
}

pub fn zip_with<A: Clone, B: Clone, C>(
    left: &List<A>,
    right: &List<B>,
    pair: impl Fn(A, B) -> C,
) -> List<C> {
    zip_indexed(left, right, |_, a, b| pair(a, b))
}

pub fn zip_indexed<A: Clone, B: Clone, C>(
    left: &List<A>,
    right: &List<B>,
    pair: impl Fn(i64, A, B) -> C,
) -> List<C> {
    (0..)
        .zip(left.iter().zip(right))
        .map(|(index, (a, b))| pair(index, a.clone(), b.clone()))
        .collect()
}

pub fn unzip<A: Clone, B: Clone>(list: &List<(A, B)>) -> (List<A>, List<B>) {
    (map(list, |pair| pair.0), map(list, |pair| pair.1))
}

pub fn unzip3<A: Clone, B: Clone, C: Clone>(list: &List<(A, B, C)>) -> (List<A>, List<B>, List<C>) {
    (
        map(list, |triple| triple.0),
        map(list, |triple| triple.1),
        map(list, |triple| triple.2),
    )
}

#[inline]
pub fn map<A: Clone, B>(list: &List<A>, change: impl Fn(A) -> B) -> List<B> {
    list.iter().cloned().map(change).collect()
}

pub fn map_lent<A, B>(list: &List<A>, change: impl Fn(&A) -> B) -> List<B> {
    list.iter().map(change).collect()
}

pub fn map_indexed<A: Clone, B>(list: &List<A>, change: impl Fn(i64, A) -> B) -> List<B> {
    (0..)
        .zip(list)
        .map(|(index, item)| change(index, item.clone()))
        .collect()
}

pub fn map_while<A: Clone, B>(list: &List<A>, change: impl Fn(A) -> Option<B>) -> List<B> {
    list.iter().cloned().map_while(change).collect()
}

pub fn filter_map<A: Clone, B>(list: &List<A>, change: impl Fn(A) -> Option<B>) -> List<B> {
    list.iter().cloned().filter_map(change).collect()
}

pub fn filter<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> List<A> {
    list.iter()
        .filter(|item| accept(A::clone(item)))
        .cloned()
        .collect()
}

pub fn remove<A: Clone>(list: &List<A>, refuse: impl Fn(A) -> bool) -> List<A> {
    filter(list, |item| !refuse(item))
}

pub fn partition<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> (List<A>, List<A>) {
    let mut accepted = List::Nil;
    let mut refused = List::Nil;
    let mut accepted_end = &mut accepted;
    let mut refused_end = &mut refused;
    for item in list {
        if accept(item.clone()) {
            accepted_end = accepted_end.fill(item.clone());
        } else {
            refused_end = refused_end.fill(item.clone());
        }
    }
    (accepted, refused)
}

pub fn take_while<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> List<A> {
    list.iter()
        .take_while(|item| accept(A::clone(item)))
        .cloned()
        .collect()
}

pub fn skip_while<A: Clone>(mut list: &List<A>, accept: impl Fn(A) -> bool) -> List<A> {
    while let List::Cons(node) = list {
        if !accept(node.0.clone()) {
            break;
        }
        list = &node.1;
    }
    list.clone()
}

pub fn span<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> (List<A>, List<A>) {
    let front = take_while(list, accept);
    let back = skip(list, length(&front));
    (front, back)
}

#[inline]
pub fn fold_left<A: Clone, B>(list: &List<A>, start: B, step: impl Fn(B, A) -> B) -> B {
    list.iter().cloned().fold(start, step)
}

pub fn fold_right<A: Clone, B>(list: &List<A>, start: B, step: impl Fn(A, B) -> B) -> B {
    Vec::from_iter(list)
        .into_iter()
        .rfold(start, |total, item| step(item.clone(), total))
}

/// For code of format 1, as `reduce_right` is.
pub fn reduce_left<A: Clone>(list: &List<A>, step: impl Fn(A, A) -> A) -> A {
    list.iter()
        .cloned()
        .reduce(step)
        .unwrap_or_else(|| throw(Error::new("unexpected Nil in std/core/list/foldl1")))
}

/// The total comes first in each step, as in `reduce_left`.
pub fn reduce_right<A: Clone>(list: &List<A>, step: impl Fn(A, A) -> A) -> A {
    reduce_left(&reverse(list.clone()), step)
}

pub fn foreach<A: Clone>(list: &List<A>, action: impl Fn(A)) {
    for item in list {
        action(item.clone());
    }
}

pub fn foreach_indexed<A: Clone>(list: &List<A>, action: impl Fn(i64, A)) {
    for (index, item) in (0..).zip(list) {
        action(index, item.clone());
    }
}

pub fn find<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> Option<A> {
    list.iter().find(|item| accept(A::clone(item))).cloned()
}

pub fn find_map<A: Clone, B>(list: &List<A>, attempt: impl Fn(A) -> Option<B>) -> Option<B> {
    list.iter().cloned().find_map(attempt)
}

pub fn lookup<A: Clone, B: Clone>(list: &List<(A, B)>, accept: impl Fn(A) -> bool) -> Option<B> {
    list.iter()
        .find(|entry| accept(entry.0.clone()))
        .map(|entry| entry.1.clone())
}

pub fn index_of<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> i64 {
    list.iter()
        .cloned()
        .position(accept)
        .map_or(-1, |index| index as i64)
}

pub fn all<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> bool {
    list.iter().cloned().all(accept)
}

pub fn any<A: Clone>(list: &List<A>, accept: impl Fn(A) -> bool) -> bool {
    list.iter().cloned().any(accept)
}

pub fn contains<A: Clone>(list: &List<A>, wanted: A, same: impl Fn(A, A) -> bool) -> bool {
    any(list, |item| same(item, wanted.clone()))
}

pub fn distinct<A: Clone>(list: &List<A>, same: impl Fn(A, A) -> bool) -> List<A> {
    distinct_lent(list, |a, b| same(a.clone(), b.clone()))
}

pub fn distinct_lent<A: Clone>(list: &List<A>, same: impl Fn(&A, &A) -> bool) -> List<A> {
    let mut kept = Vec::new();
    for item in list {
        if !kept.iter().any(|&earlier| same(earlier, item)) {
            kept.push(item);
        }
    }
    kept.into_iter().cloned().collect()
}

#[track_caller]
pub fn sum(list: &List<i64>) -> i64 {
    super::number::convert(wide_sum(list))
}

pub(super) fn wide_sum(list: &List<i64>) -> i128 {
    list.iter().map(|item| i128::from(*item)).sum()
}

pub fn minimum(list: &List<i64>, default: Option<i64>) -> i64 {
    list.iter().copied().min().or(default).unwrap_or(0)
}

pub fn maximum(list: &List<i64>, default: Option<i64>) -> i64 {
    list.iter().copied().max().or(default).unwrap_or(0)
}

pub fn least<A: Clone>(list: &List<A>, order: impl Fn(A, A) -> Ordering) -> Option<A> {
    least_lent(list, |a, b| order(a.clone(), b.clone()))
}

pub fn least_lent<A: Clone>(list: &List<A>, order: impl Fn(&A, &A) -> Ordering) -> Option<A> {
    list.iter().min_by(|a, b| order(a, b)).cloned()
}

pub fn greatest<A: Clone>(list: &List<A>, order: impl Fn(A, A) -> Ordering) -> Option<A> {
    greatest_lent(list, |a, b| order(a.clone(), b.clone()))
}

pub fn greatest_lent<A: Clone>(list: &List<A>, order: impl Fn(&A, &A) -> Ordering) -> Option<A> {
    least_lent(list, |a, b| order(a, b).reverse())
}

pub fn sort<A: Clone>(list: &List<A>, order: impl Fn(A, A) -> Ordering) -> List<A> {
    if mem::needs_drop::<A>() {
        sort_lent(list, |a, b| order(a.clone(), b.clone()))
    } else {
        List::from(sorting::sorted(list.iter().cloned().collect(), order))
    }
}

pub fn sort_lent<A: Clone>(list: &List<A>, order: impl Fn(&A, &A) -> Ordering) -> List<A> {
    let items = sorting::sorted(Vec::from_iter(list), order);
    items.into_iter().cloned().collect()
}

pub fn equal<A: Clone>(left: &List<A>, right: &List<A>, same: impl Fn(A, A) -> bool) -> bool {
    equal_lent(left, right, |a, b| same(a.clone(), b.clone()))
}

pub fn equal_lent<A>(left: &List<A>, right: &List<A>, same: impl Fn(&A, &A) -> bool) -> bool {
    compare_lent(left, right, |a, b| {
        if same(a, b) {
            Ordering::Equal
        } else {
            Ordering::Less
        }
    })
    .is_eq()
}

pub fn compare<A: Clone>(
    left: &List<A>,
    right: &List<A>,
    order: impl Fn(A, A) -> Ordering,
) -> Ordering {
    compare_lent(left, right, |a, b| order(a.clone(), b.clone()))
}

pub fn compare_lent<A>(
    left: &List<A>,
    right: &List<A>,
    order: impl Fn(&A, &A) -> Ordering,
) -> Ordering {
    let mut left = left.iter();
    let mut right = right.iter();
    loop {
        match (left.next(), right.next()) {
            (Some(a), Some(b)) => match order(a, b) {
                Ordering::Equal => {}
                decided => return decided,
            },
            (a, b) => return a.is_some().cmp(&b.is_some()),
        }
    }
}

pub fn show<A: Clone>(list: &List<A>, show_item: impl Fn(A) -> Str) -> Str {
    show_lent(list, |item| show_item(item.clone()))
}

pub fn show_lent<A>(list: &List<A>, show_item: impl Fn(&A) -> Str) -> Str {
    let mut shown = list.iter().map(show_item);
    let start = Str::literal("[") + &shown.next().unwrap_or_default();
    shown.fold(start, |text, item| text + "," + &item) + "]"
}
