//! The functions of `sorted_map` that take a function, for one that may throw.

use super::Error;
use super::sorted_map::{self, SortedMap};

#[inline]
pub fn update<K: Clone, V: Clone>(
    map: SortedMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> Result<V, Error>,
) -> Result<SortedMap<K, V>, Error> {
    sorted_map::update_or_fail(map, key, start, change)
}

pub fn map<K: Clone, V: Clone, W>(
    map: &SortedMap<K, V>,
    change: impl Fn(V) -> Result<W, Error>,
) -> Result<SortedMap<K, W>, Error> {
    sorted_map::map_or_fail(map, change)
}

pub fn fold<K: Clone, V: Clone, B>(
    map: &SortedMap<K, V>,
    start: B,
    step: impl Fn(B, K, V) -> Result<B, Error>,
) -> Result<B, Error> {
    sorted_map::each_entry(map).try_fold(start, |total, (key, value)| step(total, key, value))
}
