//! Where `format!` and its kin send their text.

use super::{Str, console};
use std::fmt::{self, Arguments, Display, Formatter};

pub fn text(arguments: Arguments<'_>) -> Str {
    arguments
        .as_str()
        .map_or_else(|| Str::from(fmt::format(arguments)), Str::literal)
}

pub fn print(arguments: Arguments<'_>) {
    console::print(&fmt::format(arguments));
}

pub fn println(arguments: Arguments<'_>) {
    console::print(&(fmt::format(arguments) + "\n"));
}

pub fn eprint(arguments: Arguments<'_>) {
    console::print_error(&fmt::format(arguments));
}

pub fn eprintln(arguments: Arguments<'_>) {
    console::print_error(&(fmt::format(arguments) + "\n"));
}

/// A width or a precision. A negative one counts as 0.
pub fn count(count: i64) -> usize {
    usize::try_from(count.max(0)).unwrap_or(usize::MAX)
}

/// The text of a number, which gets its sign, its zeros and its alignment as a number does.
pub fn numeral(text: &str) -> Numeral<'_> {
    Numeral(text)
}

pub struct Numeral<'a>(&'a str);

impl Display for Numeral<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let magnitude = self.0.strip_prefix('-');
        formatter.pad_integral(magnitude.is_none(), "", magnitude.unwrap_or(self.0))
    }
}
