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

pub fn withdraw(amount: i64) -> Result<i64, Refusal> {
    if amount > 100 {
        Err(Refusal::Short(amount - 100))
    } else {
        Ok(100 - amount)
    }
}

pub fn spell(word: &str) -> Result<i64, BadWord<'_>> {
    Err(BadWord(word))
}
