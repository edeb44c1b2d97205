//! The functions on `int`, `int32` and `int64`.

use super::Str;

/// A count or position, where negative means none.
#[inline]
pub fn size(count: i64) -> usize {
    usize::try_from(count.max(0)).unwrap_or(usize::MAX)
}

#[inline]
#[track_caller]
pub fn div(dividend: i64, divisor: i64) -> i64 {
    if divisor == 0 {
        0
    } else {
        dividend.div_euclid(divisor)
    }
}

#[inline]
pub fn rem(dividend: i64, divisor: i64) -> i64 {
    if divisor == 0 {
        dividend
    } else {
        dividend.wrapping_rem_euclid(divisor)
    }
}

#[inline]
pub fn wrapping_div(dividend: i64, divisor: i64) -> i64 {
    if divisor == 0 {
        0
    } else {
        dividend.wrapping_div_euclid(divisor)
    }
}

#[inline]
pub fn div32(dividend: i32, divisor: i32) -> i32 {
    if divisor == 0 {
        0
    } else {
        dividend.wrapping_div_euclid(divisor)
    }
}

#[inline]
pub fn rem32(dividend: i32, divisor: i32) -> i32 {
    if divisor == 0 {
        dividend
    } else {
        dividend.wrapping_rem_euclid(divisor)
    }
}

#[inline]
pub fn clamp32(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

/// Rust's shifts and rotations take it modulo the width, which divides 2³².
#[inline]
pub fn distance(bits: i64) -> u32 {
    bits as u32
}

#[track_caller]
pub fn pow(base: i64, exponent: i64) -> i64 {
    checked_pow(base, exponent).expect("attempt to exponentiate with overflow")
}

pub(super) fn checked_pow(base: i64, exponent: i64) -> Option<i64> {
    match base {
        _ if exponent == 0 => Some(1),
        -1 if exponent % 2 == 0 => Some(1),
        -1..=1 => Some(base),
        _ if exponent < 0 => Some(0),
        _ => base.checked_pow(u32::try_from(exponent).ok()?),
    }
}

#[inline]
pub fn count_digits(value: i64) -> i64 {
    i64::from(value.unsigned_abs().checked_ilog10().unwrap_or(0)) + 1
}

pub fn show(value: i64) -> Str {
    let mut length = 0;
    let mut bytes = 0_u128;
    let mut rest = value.unsigned_abs();
    if rest >= 10_u64.pow(Str::SHORT as u32 - 1) {
        return Str::from(value.to_string());
    }
    while length == 0 || rest != 0 {
        length += 1;
        bytes = (bytes << 8) | u128::from(b'0' | (rest % 10) as u8);
        rest /= 10;
    }
    if value < 0 {
        Str::short(length + 1, (bytes << 8) | u128::from(b'-'))
    } else {
        Str::short(length, bytes)
    }
}

pub fn show_hex(
    value: i64,
    width: Option<i64>,
    capitals: Option<bool>,
    prefix: Option<Str>,
) -> Str {
    let mut digits = format!("{:x}", value.unsigned_abs());
    if capitals.unwrap_or(true) {
        digits.make_ascii_uppercase();
    }
    let zeros = "0".repeat(size(width.unwrap_or(1)).saturating_sub(digits.len()));
    let sign = if value < 0 { "-" } else { "" };
    Str::from(format!(
        "{sign}{}{zeros}{digits}",
        prefix.as_deref().unwrap_or("0x")
    ))
}

#[inline]
pub fn parse(text: &str, hex: Option<bool>) -> Option<i64> {
    let plain = parse_plain(text.as_bytes()).filter(|_| hex != Some(true));
    plain.or_else(|| parse_any(text, hex))
}

/// The usual case: decimal digits alone, and too few to overflow.
#[inline]
fn parse_plain(text: &[u8]) -> Option<i64> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    if digits.is_empty() || digits.len() > 18 {
        return None;
    }
    let mut magnitude = 0_i64;
    for &digit in digits {
        if !digit.is_ascii_digit() {
            return None;
        }
        magnitude = magnitude
            .wrapping_mul(10)
            .wrapping_add(i64::from(digit - b'0'));
    }
    Some(if digits.len() < text.len() {
        -magnitude
    } else {
        magnitude
    })
}

fn parse_any(text: &str, hex: Option<bool>) -> Option<i64> {
    if !text.starts_with(|first: char| first.is_ascii_hexdigit() || matches!(first, '+' | '-')) {
        return None;
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let magnitude = match unsigned
        .strip_prefix("0x")
        .or_else(|| unsigned.strip_prefix("0X"))
    {
        Some(rest) => parse_digits(rest, 16)?,
        None if hex == Some(true) => parse_digits(unsigned, 16)?,
        None => parse_decimal(unsigned)?,
    };
    i64::try_from(if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    })
    .ok()
}

/// A fraction and an exponent may follow, as long as the number is whole.
fn parse_decimal(text: &str) -> Option<i128> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = u32::try_from(parse_digits(
        exponent.strip_prefix('+').unwrap_or(exponent),
        10,
    )?)
    .ok()?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let places = u32::try_from(fraction.bytes().filter(u8::is_ascii_digit).count()).ok()?;
    let unit = 10_i128.checked_pow(places)?;
    let digits = parse_digits(whole, 10)?
        .checked_mul(unit)?
        .checked_add(parse_digits(fraction, 10)?)?;
    let scaled = digits.checked_mul(10_i128.checked_pow(exponent)?)?;
    (scaled % unit == 0).then_some(scaled / unit)
}

/// An underscore may stand between two digits.
fn parse_digits(text: &str, radix: u32) -> Option<i128> {
    if text.split('_').any(str::is_empty) {
        return None;
    }
    let push = |total: i128, digit: char| {
        total
            .checked_mul(radix.into())?
            .checked_add(digit.to_digit(radix)?.into())
    };
    text.chars().filter(|digit| *digit != '_').try_fold(0, push)
}
