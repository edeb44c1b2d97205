//! The user's Rust, with errors of each kind.

use std::error::Error;
use std::fmt;

#[derive(Debug, PartialEq)]
pub enum Refusal {
    Short(i64),
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("refused")
    }
}

impl Error for Refusal {}

#[derive(Debug)]
pub struct BadWord<'a>(&'a str);

impl fmt::Display for BadWord<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "bad word {}", self.0)
    }
}

impl Error for BadWord<'_> {}

/// It implements no `Error`.
#[derive(Debug)]
pub struct Code(i64);

pub fn withdraw(amount: i64) -> Result<i64, Refusal> {
    if amount > 100 { Err(Refusal::Short(amount - 100)) } else { Ok(100 - amount) }
}

pub fn spell(word: &str) -> Result<i64, BadWord<'_>> {
    Err(BadWord(word))
}

pub fn boxed(text: &str) -> Result<i64, Box<dyn Error + Send + Sync>> {
    Ok(text.parse()?)
}

pub fn coded(n: i64) -> Result<i64, Code> {
    Err(Code(n))
}

pub fn retry<T, E>(action: impl Fn(i64) -> Result<T, E>) -> Result<T, E> {
    action(1).or_else(|_| action(2))
}

pub fn any_error(action: impl Fn() -> Result<i64, Box<dyn Error>>) -> Result<i64, Box<dyn Error>> {
    action()
}

pub fn text_length(action: impl Fn() -> Result<i64, String>) -> i64 {
    action().unwrap_or_else(|text| text.len() as i64)
}

pub fn with_io<F>(action: F) -> std::io::Result<i64>
where
    F: FnOnce() -> std::io::Result<i64>,
{
    action()
}

pub fn code_of(action: impl Fn() -> Result<i64, Code>) -> i64 {
    action().unwrap_or_else(|code| code.0)
}

pub fn locked<E>(action: impl Fn() -> Result<i64, E>) -> bool {
    let lock = std::sync::Mutex::new(());
    let outcome = lock.lock().map(|_guard| action().is_err());
    outcome.unwrap_or(false) && !lock.is_poisoned()
}
