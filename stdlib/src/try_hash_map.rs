//! The functions of `hash_map` that take a function, for one that may throw.

use super::Error;
use super::hash_map::{self, HashMap};

#[inline]
pub fn update<K: Clone, V: Clone>(
    map: HashMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> Result<V, Error>,
) -> Result<HashMap<K, V>, Error> {
    hash_map::update_or_fail(map, key, start, change)
}

pub fn filter<K: Clone, V: Clone>(
    map: &HashMap<K, V>,
    accept: impl Fn(K, V) -> Result<bool, Error>,
) -> Result<HashMap<K, V>, Error> {
    hash_map::filter_map(map, |key, value| {
        Ok(accept(key.clone(), value.clone())?.then(|| value.clone()))
    })
}

pub fn map<K: Clone, V: Clone, W>(
    map: &HashMap<K, V>,
    change: impl Fn(V) -> Result<W, Error>,
) -> Result<HashMap<K, W>, Error> {
    hash_map::filter_map(map, |_, value| change(value.clone()).map(Some))
}

pub fn fold<K: Clone, V: Clone, B>(
    map: &HashMap<K, V>,
    start: B,
    step: impl Fn(B, K, V) -> Result<B, Error>,
) -> Result<B, Error> {
    hash_map::each_entry(map).try_fold(start, |total, (key, value)| step(total, key, value))
}
