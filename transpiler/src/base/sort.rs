//! One stable sort for the whole compiler.
//!
//! Each call of a slice's own sort makes rustc generate it anew, which every user of the macro
//! would wait for.

use std::cmp::Ordering;

pub trait SortOn<T> {
    fn sort_on<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> SortOn<T> for [T] {
    fn sort_on<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        for (one, other) in swaps(self.len(), &|one, other| {
            key(&self[one]).cmp(&key(&self[other]))
        }) {
            self.swap(one, other);
        }
    }
}

/// The swaps that put positions in order.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    if (1..length).all(|next| compare(next - 1, next).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<_> = (0..length).collect();
    sources.sort_by(|&one, &other| compare(one, other));
    let mut swaps = Vec::new();
    for start in 0..length {
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swaps.push((place, source));
            place = source;
        }
        sources[place] = place;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::SortOn;

    proptest! {
        #[test]
        fn agrees_with_the_stable_sort_of_slices(mut items: Vec<(u8, u8)>) {
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0 % 8);
            items.sort_on(|item| item.0 % 8);
            prop_assert_eq!(items, expected);
        }
    }
}
