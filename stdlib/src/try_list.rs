//! The functions of `list` that take a function, for one that may throw. Each stops at the first
//! exception.

use super::{Error, List, Str};

pub fn generate<A>(
    first: i64,
    last: i64,
    item: impl Fn(i64) -> Result<A, Error>,
) -> Result<List<A>, Error> {
    (first..=last).map(item).collect()
}

pub fn flat_map<A: Clone, B: Clone>(
    list: &List<A>,
    expand: impl Fn(A) -> Result<List<B>, Error>,
) -> Result<List<B>, Error> {
    let parts: Result<Vec<_>, _> = list.iter().cloned().map(expand).collect();
    Ok(super::list::chain(parts?.into_iter()))
}

pub fn zip_with<A: Clone, B: Clone, C>(
    left: &List<A>,
    right: &List<B>,
    pair: impl Fn(A, B) -> Result<C, Error>,
) -> Result<List<C>, Error> {
    zip_indexed(left, right, |_, a, b| pair(a, b))
}

pub fn zip_indexed<A: Clone, B: Clone, C>(
    left: &List<A>,
    right: &List<B>,
    pair: impl Fn(i64, A, B) -> Result<C, Error>,
) -> Result<List<C>, Error> {
    (0..)
        .zip(left.iter().zip(right))
        .map(|(index, (a, b))| pair(index, a.clone(), b.clone()))
        .collect()
}

pub fn map<A: Clone, B>(
    list: &List<A>,
    change: impl Fn(A) -> Result<B, Error>,
) -> Result<List<B>, Error> {
    list.iter().cloned().map(change).collect()
}

pub fn map_lent<A, B>(
    list: &List<A>,
    change: impl Fn(&A) -> Result<B, Error>,
) -> Result<List<B>, Error> {
    list.iter().map(change).collect()
}

pub fn map_indexed<A: Clone, B>(
    list: &List<A>,
    change: impl Fn(i64, A) -> Result<B, Error>,
) -> Result<List<B>, Error> {
    (0..)
        .zip(list)
        .map(|(index, item)| change(index, item.clone()))
        .collect()
}

pub fn map_while<A: Clone, B>(
    list: &List<A>,
    change: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<List<B>, Error> {
    list.iter()
        .map_while(|item| change(item.clone()).transpose())
        .collect()
}

pub fn filter_map<A: Clone, B>(
    list: &List<A>,
    change: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<List<B>, Error> {
    list.iter()
        .filter_map(|item| change(item.clone()).transpose())
        .collect()
}

pub fn filter<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<List<A>, Error> {
    filter_map(list, |item| Ok(accept(item.clone())?.then_some(item)))
}

pub fn remove<A: Clone>(
    list: &List<A>,
    refuse: impl Fn(A) -> Result<bool, Error>,
) -> Result<List<A>, Error> {
    filter(list, |item| Ok(!refuse(item)?))
}

pub fn partition<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<(List<A>, List<A>), Error> {
    let mut accepted = Vec::new();
    let mut refused = Vec::new();
    for item in list {
        let side = if accept(item.clone())? {
            &mut accepted
        } else {
            &mut refused
        };
        side.push(item.clone());
    }
    Ok((List::from(accepted), List::from(refused)))
}

pub fn take_while<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<List<A>, Error> {
    map_while(list, |item| Ok(accept(item.clone())?.then_some(item)))
}

pub fn skip_while<A: Clone>(
    mut list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<List<A>, Error> {
    while let List::Cons(node) = list {
        if !accept(node.0.clone())? {
            break;
        }
        list = &node.1;
    }
    Ok(list.clone())
}

pub fn span<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<(List<A>, List<A>), Error> {
    let front = take_while(list, accept)?;
    let back = super::list::skip(list, super::list::length(&front));
    Ok((front, back))
}

pub fn fold_left<A: Clone, B>(
    list: &List<A>,
    start: B,
    step: impl Fn(B, A) -> Result<B, Error>,
) -> Result<B, Error> {
    list.iter().cloned().try_fold(start, step)
}

pub fn fold_right<A: Clone, B>(
    list: &List<A>,
    start: B,
    step: impl Fn(A, B) -> Result<B, Error>,
) -> Result<B, Error> {
    Vec::from_iter(list)
        .into_iter()
        .try_rfold(start, |total, item| step(item.clone(), total))
}

pub fn foreach<A: Clone>(
    list: &List<A>,
    action: impl Fn(A) -> Result<(), Error>,
) -> Result<(), Error> {
    list.iter().cloned().try_for_each(action)
}

pub fn foreach_indexed<A: Clone>(
    list: &List<A>,
    action: impl Fn(i64, A) -> Result<(), Error>,
) -> Result<(), Error> {
    (0..)
        .zip(list)
        .try_for_each(|(index, item)| action(index, item.clone()))
}

pub fn find<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<Option<A>, Error> {
    find_map(list, |item| Ok(accept(item.clone())?.then_some(item)))
}

pub fn find_map<A: Clone, B>(
    list: &List<A>,
    attempt: impl Fn(A) -> Result<Option<B>, Error>,
) -> Result<Option<B>, Error> {
    list.iter()
        .find_map(|item| attempt(item.clone()).transpose())
        .transpose()
}

pub fn lookup<A: Clone, B: Clone>(
    list: &List<(A, B)>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<Option<B>, Error> {
    find_map(list, |(key, value)| Ok(accept(key)?.then_some(value)))
}

pub fn index_of<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<i64, Error> {
    for (index, item) in (0..).zip(list) {
        if accept(item.clone())? {
            return Ok(index);
        }
    }
    Ok(-1)
}

pub fn all<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<bool, Error> {
    Ok(!any(list, |item| Ok(!accept(item)?))?)
}

pub fn any<A: Clone>(
    list: &List<A>,
    accept: impl Fn(A) -> Result<bool, Error>,
) -> Result<bool, Error> {
    Ok(index_of(list, accept)? >= 0)
}

pub fn show<A: Clone>(
    list: &List<A>,
    show_item: impl Fn(A) -> Result<Str, Error>,
) -> Result<Str, Error> {
    show_lent(list, |item| show_item(item.clone()))
}

pub fn show_lent<A>(
    list: &List<A>,
    show_item: impl Fn(&A) -> Result<Str, Error>,
) -> Result<Str, Error> {
    let mut text = Str::literal("[");
    let mut separator = "";
    for item in list {
        text = text + separator + &show_item(item)?;
        separator = ",";
    }
    Ok(text + "]")
}
