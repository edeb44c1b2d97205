//! The walks of `walk`, for a step that may throw.

use super::walk::{self, Parts};
use super::{Error, Str};
use std::cell::OnceCell;
use std::cmp::Ordering;

type Step<'a, T, R> = &'a dyn Fn(&Parts<T>, T) -> R;

pub fn equal<T>(
    whole: T,
    step: impl Fn(&Parts<T>, T) -> Result<bool, Error>,
) -> Result<bool, Error> {
    until_failure(true, step, |step| walk::equal(whole, step))
}

pub fn compare<T>(
    whole: T,
    step: impl Fn(&Parts<T>, T) -> Result<Ordering, Error>,
) -> Result<Ordering, Error> {
    until_failure(Ordering::Equal, step, |step| walk::compare(whole, step))
}

pub fn show<T>(whole: T, step: impl Fn(&Parts<T>, T) -> Result<Str, Error>) -> Result<Str, Error> {
    until_failure(Str::default(), step, |step| walk::show(whole, step))
}

/// After an exception, the parts that still wait get the neutral answer, and no step.
fn until_failure<T, R: Clone>(
    neutral: R,
    step: impl Fn(&Parts<T>, T) -> Result<R, Error>,
    walk: impl FnOnce(Step<T, R>) -> R,
) -> Result<R, Error> {
    let failure = OnceCell::new();
    let answer = walk(&|parts, part| {
        if failure.get().is_none() {
            match step(parts, part) {
                Ok(answer) => return answer,
                Err(error) => _ = failure.set(error),
            }
        }
        neutral.clone()
    });
    failure.into_inner().map_or(Ok(answer), Err)
}
