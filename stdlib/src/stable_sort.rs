//! A stable sort of our own, since Rust's may panic on an order that is not total, such as that of
//! floats.
//!
//! It always asks the order about an earlier item and a later one, and swaps them only for
//! `Greater`. So an order that never says `Equal` works too.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// Up to this many items are merged, and more are split around a pivot. The comparisons of a split
/// do not depend on each other, so the processor can wait for several items at once.
const MOST_MERGED: usize = 32;

/// It copies the items often, so they should be references or as cheap.
pub fn sorted<T: Clone>(mut items: Vec<T>, order: impl Fn(T, T) -> Ordering) -> Vec<T> {
    let order = |earlier: &T, later: &T| order(earlier.clone(), later.clone());
    let is_sorted = || items.is_sorted_by(|earlier, later| !order(earlier, later).is_gt());
    if items.len() < 2 || (items.len() > MOST_MERGED && is_sorted()) {
        return items;
    }
    let mut spare = items.clone();
    let depth = 2 * items.len().ilog2();
    split_sort(&mut items, &mut spare, depth, &order);
    items
}

/// `spare` is as long as `items`. After `depth` splits the pivots count as unlucky.
fn split_sort<T: Clone>(
    items: &mut [T],
    spare: &mut [T],
    depth: u32,
    order: &impl Fn(&T, &T) -> Ordering,
) {
    if items.len() <= MOST_MERGED || depth == 0 {
        return merge_sort(items, spare, order);
    }
    let Groups { less, greater, .. } = split(items, spare, order);
    split_sort(&mut items[..less], &mut spare[..less], depth - 1, order);
    let start = items.len() - greater;
    split_sort(&mut items[start..], &mut spare[start..], depth - 1, order);
}

/// Puts the items in three groups around a pivot.
fn split<T: Clone>(
    items: &mut [T],
    spare: &mut [T],
    order: &impl Fn(&T, &T) -> Ordering,
) -> Groups {
    let middle = pivot(items, 0, items.len(), order);
    let pivot = items[middle].clone();
    let mut groups = Groups::default();
    for position in 0..middle {
        groups.add(items, spare, position, order(&items[position], &pivot));
    }
    groups.add(items, spare, middle, Ordering::Equal);
    for position in middle + 1..items.len() {
        groups.add(
            items,
            spare,
            position,
            order(&pivot, &items[position]).reverse(),
        );
    }
    let (equals, greaters) = items[groups.less..].split_at_mut(groups.equal);
    equals.clone_from_slice(&spare[spare.len() - groups.equal..]);
    equals.reverse();
    greaters.clone_from_slice(&spare[..groups.greater]);
    groups
}

/// How many items a split has found on each side of its pivot.
#[derive(Default)]
struct Groups {
    less: usize,
    equal: usize,
    greater: usize,
}

impl Groups {
    /// The less stay in `items`. In `spare` the greater grow from the start, and the equal from the
    /// end. Writing to both saves a branch, and a wrong place is not counted and so used again.
    #[inline(always)]
    fn add<T: Clone>(&mut self, items: &mut [T], spare: &mut [T], position: usize, side: Ordering) {
        let item = items[position].clone();
        let next_equal = spare.len() - 1 - self.equal;
        spare[select_unpredictable(side.is_eq(), next_equal, self.greater)] = item.clone();
        items[self.less] = item;
        self.less += usize::from(side.is_lt());
        self.equal += usize::from(side.is_eq());
        self.greater += usize::from(side.is_gt());
    }
}

/// The position of a median of medians, from a sample that grows with the range.
fn pivot<T>(
    items: &[T],
    start: usize,
    length: usize,
    order: &impl Fn(&T, &T) -> Ordering,
) -> usize {
    if length < 12 {
        return start + length / 2;
    }
    let eighth = length / 8;
    let [a, b, c] = [0, 4, 7].map(|part| pivot(items, start + part * eighth, eighth, order));
    let descends = |earlier: usize, later: usize| order(&items[earlier], &items[later]).is_gt();
    let first = descends(a, b);
    if first == descends(b, c) {
        b
    } else if first == descends(a, c) {
        c
    } else {
        a
    }
}

fn merge_sort<T: Clone>(items: &mut [T], spare: &mut [T], order: &impl Fn(&T, &T) -> Ordering) {
    let mut width = 1;
    while width < items.len() {
        merge_runs(items, spare, width, order);
        merge_runs(spare, items, 2 * width, order);
        width *= 4;
    }
}

#[inline]
fn merge_runs<T: Clone>(
    from: &[T],
    to: &mut [T],
    width: usize,
    order: &impl Fn(&T, &T) -> Ordering,
) {
    for (runs, both) in from.chunks(2 * width).zip(to.chunks_mut(2 * width)) {
        let (left, right) = runs.split_at(width.min(runs.len()));
        let mut from_left = 0;
        let mut from_right = 0;
        for place in both {
            let is_right = match (left.get(from_left), right.get(from_right)) {
                (Some(earlier), Some(later)) => order(earlier, later).is_gt(),
                (earlier, _) => earlier.is_none(),
            };
            *place =
                runs[select_unpredictable(is_right, left.len() + from_right, from_left)].clone();
            from_left += usize::from(!is_right);
            from_right += usize::from(is_right);
        }
    }
}
