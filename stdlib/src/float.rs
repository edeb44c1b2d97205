//! The functions on `float64`.

use super::{List, Str};
use std::cmp::Ordering;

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

/// Neumaier's summation, which carries the rounding errors along.
pub fn sum(values: &List<f64>) -> f64 {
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
    if !value.is_finite() {
        return 0;
    }
    let rounded = value.round_ties_even();
    assert!(
        (i64::MIN as f64..i64::MAX as f64).contains(&rounded),
        "overflow: {value:e} does not fit in an int"
    );
    rounded as i64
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
/// get an exponent.
fn render(value: f64, precision: i64, plain: std::ops::Range<f64>) -> Str {
    let digits = precision.unsigned_abs().min(48) as usize;
    Str::from(if !value.is_finite() {
        value.to_string().to_lowercase()
    } else if precision == SHORTEST {
        significant(&format!("{value:e}"), digits)
    } else if precision < 0 {
        significant(&format!("{value:.*e}", digits - 1), digits)
    } else if plain.contains(&value.abs()) {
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
    let push = |total: f64, digit: char| Some(total * 16.0 + f64::from(digit.to_digit(16)?));
    let digits = whole
        .chars()
        .chain(fraction.chars())
        .try_fold(0.0, push)
        .filter(|_| !whole.is_empty())?;
    let exponent = exponent.parse::<i16>().ok().map(i32::from)?
        - 4 * i32::from(u16::try_from(fraction.len()).ok()?);
    // In two steps, since the power alone may be out of range where the product is not.
    Some(digits * 2.0_f64.powi(exponent / 2) * 2.0_f64.powi(exponent - exponent / 2))
}
