//! The functions of `array` that take a function, for one that may throw. Each stops at the first
//! exception.

use super::{Error, Vector};

pub fn zip_indexed<A: Clone, B: Clone, C>(
    left: &[A],
    right: &[B],
    pair: impl Fn(i64, A, B) -> Result<C, Error>,
) -> Result<Vector<C>, Error> {
    (0..)
        .zip(left.iter().zip(right))
        .map(|(position, (a, b))| pair(position, a.clone(), b.clone()))
        .collect()
}

pub fn map_indexed<A: Clone, B>(
    items: &[A],
    change: impl Fn(i64, A) -> Result<B, Error>,
) -> Result<Vector<B>, Error> {
    (0..)
        .zip(items)
        .map(|(position, item)| change(position, item.clone()))
        .collect()
}

pub fn map_while<A: Clone, B>(
    items: &[A],
    change: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<Vector<B>, Error> {
    items
        .iter()
        .map_while(|item| change(item.clone()).transpose())
        .collect()
}

pub fn filter_map<A: Clone, B>(
    items: &[A],
    change: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<Vector<B>, Error> {
    items
        .iter()
        .filter_map(|item| change(item.clone()).transpose())
        .collect()
}

pub fn filter<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<Vector<A>, Error> {
    filter_map(items, |item| Ok(accept(item.clone())?.then_some(item)))
}

pub fn partition<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<(Vector<A>, Vector<A>), Error> {
    let mut accepted = Vec::new();
    let mut refused = Vec::new();
    for item in items {
        let side = if accept(item.clone())? {
            &mut accepted
        } else {
            &mut refused
        };
        side.push(item.clone());
    }
    Ok((Vector::from(accepted), Vector::from(refused)))
}

pub fn fold_left<A: Clone, B>(
    items: &[A],
    start: B,
    step: impl Fn(B, A) -> Result<B, Error>,
) -> Result<B, Error> {
    items.iter().cloned().try_fold(start, step)
}

pub fn fold_right<A: Clone, B>(
    items: &[A],
    start: B,
    step: impl Fn(A, B) -> Result<B, Error>,
) -> Result<B, Error> {
    items
        .iter()
        .try_rfold(start, |total, item| step(item.clone(), total))
}

pub fn find_map<A: Clone, B>(
    items: &[A],
    attempt: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<Option<B>, Error> {
    items
        .iter()
        .find_map(|item| attempt(item.clone()).transpose())
        .transpose()
}

pub fn index_of<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<i64, Error> {
    for (position, item) in (0..).zip(items) {
        if accept(item.clone())? {
            return Ok(position);
        }
    }
    Ok(-1)
}

pub fn find<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<Option<A>, Error> {
    Ok(super::vector::at(items, index_of(items, accept)?))
}

pub fn any<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<bool, Error> {
    Ok(index_of(items, accept)? >= 0)
}

pub fn all<A: Clone>(
    items: &[A],
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<bool, Error> {
    Ok(!any(items, |item| Ok(!accept(item)?))?)
}
