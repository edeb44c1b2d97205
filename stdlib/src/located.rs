//! What can fail, for code whose Rust the user does not see. Each function is told the file and the
//! line of the source that it stands for.

use std::fmt::{Arguments, Display};

use super::{Error, List, Str, console, int};

#[cold]
#[track_caller]
fn stop(place: &str, message: Arguments) -> ! {
    console::flush_before_message();
    panic!("{message}\n  at {place}")
}

#[cold]
#[track_caller]
fn overflow(left: i64, operator: char, right: i64, place: &str) -> ! {
    let message = format_args!("overflow: {left} {operator} {right} does not fit in an int");
    stop(place, message)
}

/// The standalone runtime shares its file with the program, and nobody has that file. So a panic in
/// it is shown by its message alone, unless a backtrace is asked for.
pub fn hide_generated_lines() {
    if std::env::var_os("RUST_BACKTRACE").is_some_and(|value| value != "0") {
        return;
    }
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let is_generated = panic.location().is_some_and(|at| at.file() == file!());
        match panic.payload_as_str().filter(|_| is_generated) {
            Some(message) => console::trace(&format!("error: {message}")),
            None => usual(panic),
        }
    }));
}

#[inline]
pub fn thrown<T>(outcome: Result<T, Error>, place: &'static str) -> Result<T, Error> {
    outcome.map_err(|error| error.at(place))
}

#[inline]
#[track_caller]
pub fn add(left: i64, right: i64, place: &str) -> i64 {
    match left.checked_add(right) {
        Some(sum) => sum,
        None => overflow(left, '+', right, place),
    }
}

#[inline]
#[track_caller]
pub fn sub(left: i64, right: i64, place: &str) -> i64 {
    match left.checked_sub(right) {
        Some(difference) => difference,
        None => overflow(left, '-', right, place),
    }
}

#[inline]
#[track_caller]
pub fn mul(left: i64, right: i64, place: &str) -> i64 {
    match left.checked_mul(right) {
        Some(product) => product,
        None => overflow(left, '*', right, place),
    }
}

#[inline]
#[track_caller]
pub fn div(dividend: i64, divisor: i64, place: &str) -> i64 {
    if (dividend, divisor) == (i64::MIN, -1) {
        overflow(dividend, '/', divisor, place);
    }
    int::div(dividend, divisor)
}

#[inline]
#[track_caller]
pub fn abs(value: i64, place: &str) -> i64 {
    if value < 0 {
        sub(0, value, place)
    } else {
        value
    }
}

#[track_caller]
pub fn pow(base: i64, exponent: i64, place: &str) -> i64 {
    match int::checked_pow(base, exponent) {
        Some(power) => power,
        None => overflow(base, '^', exponent, place),
    }
}

#[track_caller]
pub fn sum(list: &List<i64>, place: &str) -> i64 {
    convert(super::list::wide_sum(list), place)
}

#[inline]
#[track_caller]
pub fn to_int(value: f64, place: &str) -> i64 {
    match super::float::checked_int(value) {
        Some(rounded) => rounded,
        None => stop(
            place,
            format_args!("overflow: {value:e} does not fit in an int"),
        ),
    }
}

#[inline]
#[track_caller]
pub fn convert<From: Copy + Display, To: TryFrom<From>>(value: From, place: &str) -> To {
    let Ok(converted) = To::try_from(value) else {
        let name = std::any::type_name::<To>();
        stop(
            place,
            format_args!("overflow: {value} does not fit in {name}"),
        );
    };
    converted
}

#[inline]
#[track_caller]
pub fn narrow(value: f64, place: &str) -> f32 {
    match super::number::checked_narrow(value) {
        Some(narrowed) => narrowed,
        None => stop(
            place,
            format_args!("overflow: {value:e} does not fit in f32"),
        ),
    }
}

/// `caller` is the implicit `kk-file-line`, which may have come from further out.
#[inline]
#[track_caller]
pub fn assert(message: &str, condition: bool, caller: &str, place: &str) {
    if !condition {
        stop(place, format_args!("{caller}: assertion failed: {message}"));
    }
}

#[track_caller]
pub fn impossible<T>(message: Option<Str>, caller: &str, place: &str) -> T {
    let message = message.as_deref().unwrap_or("the impossible happened");
    stop(place, format_args!("{caller}: {message}"))
}

#[inline]
#[track_caller]
pub fn total(sum: super::gather::Sum, place: &str) -> i64 {
    convert(sum.wide(), place)
}
