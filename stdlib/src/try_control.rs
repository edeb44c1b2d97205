//! The loops of `control`, for an action that may throw.

use super::Error;

pub fn repeat_while(
    condition: impl Fn() -> Result<bool, Error>,
    action: impl Fn() -> Result<(), Error>,
) -> Result<(), Error> {
    while condition()? {
        action()?;
    }
    Ok(())
}

pub fn repeat(count: i64, action: impl Fn() -> Result<(), Error>) -> Result<(), Error> {
    (0..count).try_for_each(|_| action())
}

pub fn count(end: i64, action: impl Fn(i64) -> Result<(), Error>) -> Result<(), Error> {
    (0..end).try_for_each(action)
}

pub fn count_between(
    first: i64,
    last: i64,
    action: impl Fn(i64) -> Result<(), Error>,
) -> Result<(), Error> {
    (first..=last).try_for_each(action)
}

pub fn search<A>(
    end: i64,
    action: impl Fn(i64) -> Result<Option<A>, Error>,
) -> Result<Option<A>, Error> {
    (0..end)
        .find_map(|index| action(index).transpose())
        .transpose()
}

pub fn search_between<A>(
    first: i64,
    last: i64,
    action: impl Fn(i64) -> Result<Option<A>, Error>,
) -> Result<Option<A>, Error> {
    (first..=last)
        .find_map(|index| action(index).transpose())
        .transpose()
}

pub fn fold<A>(end: i64, start: A, step: impl Fn(i64, A) -> Result<A, Error>) -> Result<A, Error> {
    (0..end).try_fold(start, |total, index| step(index, total))
}

pub fn fold_between<A>(
    first: i64,
    last: i64,
    start: A,
    step: impl Fn(i64, A) -> Result<A, Error>,
) -> Result<A, Error> {
    (first..=last).try_fold(start, |total, index| step(index, total))
}

pub fn run<A>(action: impl Fn() -> Result<A, Error>) -> Result<A, Error> {
    action()
}
