//! The functions of `vector` that take a function, for one that may throw.

use super::{Error, Vector};

pub fn generate<A>(count: i64, item: impl Fn(i64) -> Result<A, Error>) -> Result<Vector<A>, Error> {
    (0..count).map(item).collect()
}

pub fn foreach<A: Clone>(
    items: &[A],
    action: impl Fn(A) -> Result<(), Error>,
) -> Result<(), Error> {
    items.iter().cloned().try_for_each(action)
}

pub fn foreach_indexed<A: Clone>(
    items: &[A],
    action: impl Fn(i64, A) -> Result<(), Error>,
) -> Result<(), Error> {
    (0..)
        .zip(items)
        .try_for_each(|(position, item)| action(position, item.clone()))
}

pub fn map<A: Clone, B>(
    items: &[A],
    change: impl Fn(A) -> Result<B, Error>,
) -> Result<Vector<B>, Error> {
    items.iter().cloned().map(change).collect()
}

pub fn map_lent<A, B>(
    items: &[A],
    change: impl Fn(&A) -> Result<B, Error>,
) -> Result<Vector<B>, Error> {
    items.iter().map(change).collect()
}
