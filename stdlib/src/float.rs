//! The functions on `float64`.

use super::{List, Str};
use std::cmp::Ordering;
use std::num::IntErrorKind;

#[inline]
pub fn compare(left: f64, right: f64) -> Ordering {
    left.partial_cmp(&right).unwrap_or(Ordering::Equal)
}

#[inline]
pub fn min(left: f64, right: f64) -> f64 {
    if left <= right { left } else { right }
}

#[inline]
pub fn max(left: f64, right: f64) -> f64 {
    if left >= right { left } else { right }
}

pub fn minimum(values: &List<f64>) -> f64 {
    values.iter().copied().reduce(min).unwrap_or(0.0)
}

pub fn maximum(values: &List<f64>) -> f64 {
    values.iter().copied().reduce(max).unwrap_or(0.0)
}

pub fn sum(values: &List<f64>) -> f64 {
    compensated_sum(values.iter())
}

pub fn sum_of(values: &[f64]) -> f64 {
    compensated_sum(values.iter())
}

/// Neumaier's summation, which carries the rounding errors along.
fn compensated_sum<'a>(values: impl Iterator<Item = &'a f64>) -> f64 {
    let mut total = 0.0_f64;
    let mut lost = 0.0;
    for &value in values {
        let next = total + value;
        lost += if total.abs() >= value.abs() {
            (total - next) + value
        } else {
            (value - next) + total
        };
        total = next;
    }
    if total.is_finite() {
        total + lost
    } else {
        total
    }
}

#[inline]
pub fn from_int(value: i64) -> f64 {
    value as f64
}

#[inline]
#[track_caller]
pub fn to_int(value: f64) -> i64 {
    match checked_int(value) {
        Some(rounded) => rounded,
        None => panic!("overflow: {value:e} does not fit in an int"),
    }
}

#[inline]
pub(super) fn checked_int(value: f64) -> Option<i64> {
    if !value.is_finite() {
        return Some(0);
    }
    let rounded = value.round_ties_even();
    let fits = (i64::MIN as f64..i64::MAX as f64).contains(&rounded);
    fits.then_some(rounded as i64)
}

/// This precision asks for the fewest digits that read back the same.
const SHORTEST: i64 = -17;

pub fn show(value: f64, precision: Option<i64>) -> Str {
    render(value, precision.unwrap_or(SHORTEST), 1e-5..1e21)
}

pub fn show_fixed(value: f64, precision: Option<i64>) -> Str {
    render(value, precision.unwrap_or(-2), 1e-15..1e21_f64.next_up())
}

/// A precision counts decimals, or significant digits if it is negative. Magnitudes outside `plain`
/// get an exponent, apart from 0.
fn render(value: f64, precision: i64, plain: std::ops::Range<f64>) -> Str {
    let digits = precision.unsigned_abs().min(48) as usize;
    Str::from(if !value.is_finite() {
        value.to_string().to_lowercase()
    } else if precision == SHORTEST {
        significant(&format!("{value:e}"), digits)
    } else if precision < 0 {
        significant(&format!("{value:.*e}", digits - 1), digits)
    } else if value == 0.0 || plain.contains(&value.abs()) {
        format!("{value:.digits$}")
    } else {
        let scientific = format!("{value:.digits$e}");
        let (mantissa, exponent) = split_exponent(&scientific);
        format!("{mantissa}e{exponent:+03}")
    })
}

fn split_exponent(scientific: &str) -> (&str, isize) {
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((scientific, "0"));
    (mantissa, exponent.parse().unwrap_or(0))
}

/// Lays digits out as C's `%g` does.
fn significant(scientific: &str, precision: usize) -> String {
    let (mantissa, exponent) = split_exponent(scientific);
    let mantissa = if mantissa.contains('.') {
        mantissa.trim_end_matches('0').trim_end_matches('.')
    } else {
        mantissa
    };
    if !(-4..precision as isize).contains(&exponent) {
        return format!("{mantissa}e{exponent:+03}");
    }
    let sign = if mantissa.starts_with('-') { "-" } else { "" };
    let digits = mantissa.replace(['-', '.'], "");
    match usize::try_from(exponent).map(|exponent| exponent + 1) {
        Err(_) => format!(
            "{sign}0.{}{digits}",
            "0".repeat(exponent.unsigned_abs() - 1)
        ),
        Ok(whole) if whole < digits.len() => {
            format!("{sign}{}.{}", &digits[..whole], &digits[whole..])
        }
        Ok(whole) => format!("{sign}{digits:0<whole$}"),
    }
}

pub fn parse(text: &str) -> Option<f64> {
    let text = text
        .trim_matches(super::character::is_white)
        .to_ascii_lowercase();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let magnitude = match unsigned.strip_prefix("0x") {
        Some(rest) => parse_hex(rest)?,
        None if unsigned.starts_with(['.', '+', '-']) => return None,
        None => unsigned.parse().ok()?,
    };
    Some(if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    })
}

fn parse_hex(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('p').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() {
        return None;
    }
    let written = match exponent.parse::<i32>() {
        Ok(exponent) => exponent,
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => i32::MAX,
        Err(error) if *error.kind() == IntErrorKind::NegOverflow => i32::MIN,
        Err(_) => return None,
    };
    let mut exponent = i64::from(written) - 4 * fraction.len() as i64;
    let mut bits = 0_u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if bits >> 60 == 0 {
            bits = (bits << 4) | digit;
        } else {
            // Digits that do not fit can only break a tie in rounding.
            bits |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    Some(scaled(bits, exponent))
}

/// The float nearest to `bits` times 2 to the `exponent`. Halves go to the even one.
fn scaled(bits: u64, exponent: i64) -> f64 {
    const LEAST_EXPONENT: i64 = -1074;
    let width = i64::from(u64::BITS - bits.leading_zeros());
    let too_wide = width - i64::from(f64::MANTISSA_DIGITS);
    let excess = too_wide.max(LEAST_EXPONENT - exponent).clamp(0, 65);
    let unit = 1_u128 << excess;
    let kept = u128::from(bits) / unit;
    let rounded = kept + u128::from(2 * (u128::from(bits) % unit) + kept % 2 > unit);
    let exponent = (exponent + excess).clamp(LEAST_EXPONENT, 2000) as i32;
    // In two steps, since the power alone may be out of range where the product is not.
    rounded as f64 * 2.0_f64.powi(exponent / 2) * 2.0_f64.powi(exponent - exponent / 2)
}
