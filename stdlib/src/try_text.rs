//! The functions of `text` that take a function, for one that may throw.

use super::{Error, Str};

pub fn count_where(text: &str, accept: impl Fn(char) -> Result<bool, Error>) -> Result<i64, Error> {
    text.chars()
        .map(|character| accept(character).map(i64::from))
        .sum()
}

pub fn foreach(text: &str, action: impl Fn(char) -> Result<(), Error>) -> Result<(), Error> {
    text.chars().try_for_each(action)
}

pub fn map(text: &str, change: impl Fn(char) -> Result<char, Error>) -> Result<Str, Error> {
    text.chars().map(change).collect()
}
