//! The functions on `string`.

use std::cmp::Ordering;

use super::spelling::Spelling;
use super::{List, Str, Vector, character, int, pieces};

/// For code of format 1.
#[inline]
pub fn compare(left: Str, right: Str) -> Ordering {
    left.cmp(&right)
}

#[inline]
pub fn order(left: &(impl Spelling + ?Sized), right: &(impl Spelling + ?Sized)) -> Ordering {
    if let (Some(left), Some(right)) = (left.rank(), right.rank()) {
        return left.cmp(&right);
    }
    order_of_bytes(left.spelling(), right.spelling())
}

/// Strings of the length of a name are compared sooner by words than by a call.
#[inline]
fn order_of_bytes(left: &[u8], right: &[u8]) -> Ordering {
    let common = left.len().min(right.len());
    if !(8..=32).contains(&common) {
        return left.cmp(right);
    }
    let word = |text: &[u8], start: usize| {
        text[start..]
            .first_chunk()
            .map_or(0, |word| u64::from_be_bytes(*word))
    };
    let mut start = 0;
    while start + 8 < common && word(left, start) == word(right, start) {
        start += 8;
    }
    // The last word may overlap the one before it, which is equal.
    let start = start.min(common - 8);
    (word(left, start), left.len()).cmp(&(word(right, start), right.len()))
}

#[inline]
pub fn contains(text: &str, part: &str) -> bool {
    text.contains(part)
}

#[inline]
pub fn count(text: &str) -> i64 {
    text.chars().count() as i64
}

pub fn count_matches(text: &str, pattern: &str) -> i64 {
    if pattern.is_empty() {
        count(text)
    } else {
        text.matches(pattern).count() as i64
    }
}

pub fn count_where(text: &str, accept: impl Fn(char) -> bool) -> i64 {
    text.chars().filter(|character| accept(*character)).count() as i64
}

pub fn from_list(characters: &List<char>) -> Str {
    characters.iter().collect()
}

pub fn from_vector(characters: &[char]) -> Str {
    characters.iter().collect()
}

pub fn to_list(text: &str) -> List<char> {
    text.chars().collect()
}

pub fn to_vector(text: &str) -> Vector<char> {
    text.chars().collect()
}

pub fn foreach(text: &str, action: impl Fn(char)) {
    for character in text.chars() {
        action(character);
    }
}

pub fn map(text: &str, change: impl Fn(char) -> char) -> Str {
    text.chars().map(change).collect()
}

pub fn words(text: &str) -> List<Str> {
    pieces::words(text).map(Str::from).collect()
}

pub fn reverse(text: &str) -> Str {
    text.chars().rev().collect()
}

pub fn repeat(text: &str, times: i64) -> Str {
    Str::from(text.repeat(int::size(times)))
}

pub fn replace_all(text: &str, pattern: &str, replacement: &str) -> Str {
    if pattern.is_empty() {
        Str::from(text)
    } else {
        Str::from(text.replace(pattern, replacement))
    }
}

pub fn to_upper(text: &str) -> Str {
    Str::from(text.to_uppercase())
}

pub fn to_lower(text: &str) -> Str {
    Str::from(text.to_lowercase())
}

pub fn capitalize(text: &str) -> Str {
    let mut rest = text.chars();
    rest.next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(rest)
        .collect()
}

#[inline]
pub fn head_char(text: &str) -> Option<char> {
    text.chars().next()
}

pub fn head(text: &str) -> Str {
    head_char(text).map(Str::from).unwrap_or_default()
}

pub fn tail(text: &str) -> Str {
    Str::from(&text[head_char(text).map_or(0, char::len_utf8)..])
}

fn padding(text: &str, width: i64, fill: Option<char>) -> Str {
    std::iter::repeat_n(
        fill.unwrap_or(' '),
        int::size(width.saturating_sub(count(text))),
    )
    .collect()
}

pub fn pad_left(text: &str, width: i64, fill: Option<char>) -> Str {
    padding(text, width, fill) + text
}

pub fn pad_right(text: &str, width: i64, fill: Option<char>) -> Str {
    Str::from(text) + &padding(text, width, fill)
}

#[inline]
pub fn trim(text: &str) -> Str {
    Str::from(pieces::trim(text))
}

#[inline]
pub fn trim_left(text: &str) -> Str {
    Str::from(pieces::trim_left(text))
}

#[inline]
pub fn trim_right(text: &str) -> Str {
    Str::from(pieces::trim_right(text))
}

pub fn trim_prefixes(text: &str, prefix: &str) -> Str {
    Str::from(if prefix.is_empty() {
        text
    } else {
        text.trim_start_matches(prefix)
    })
}

pub fn trim_suffixes(text: &str, suffix: &str) -> Str {
    Str::from(if suffix.is_empty() {
        text
    } else {
        text.trim_end_matches(suffix)
    })
}

pub fn split(text: &str, separator: &str) -> List<Str> {
    pieces::split(text, separator).map(Str::from).collect()
}

pub fn split_at_most(text: &str, separator: &str, parts: i64) -> List<Str> {
    let parts = int::size(parts).max(1);
    if separator.is_empty() {
        // Rust also matches the empty pattern at both ends.
        text.splitn(parts.saturating_add(1), "")
            .filter(|part| !part.is_empty())
            .map(Str::from)
            .collect()
    } else {
        text.splitn(parts, separator).map(Str::from).collect()
    }
}

pub fn join(parts: &List<Str>, separator: &str) -> Str {
    let mut rest = parts.iter();
    let Some(first) = rest.next() else {
        return Str::default();
    };
    let length = rest.clone().fold(first.as_bytes().len(), |sum, part| {
        sum + separator.len() + part.as_bytes().len()
    });
    if length <= Str::SHORT {
        return rest.fold(first.clone(), |text, part| text + separator + part);
    }
    // Checking the whole once is quicker than checking each short part.
    let mut bytes = Vec::with_capacity(length + Str::SHORT);
    let mut append = |part: &Str| match part.packed() {
        Some((length, packed)) => {
            let end = bytes.len() + length;
            bytes.extend_from_slice(&packed.to_le_bytes());
            bytes.truncate(end);
        }
        None => bytes.extend_from_slice(part.as_bytes()),
    };
    let separator = Str::from(separator);
    append(first);
    for part in rest {
        append(&separator);
        append(part);
    }
    Str::from(String::from_utf8(bytes).unwrap_or_default())
}

pub fn join_terminated(parts: &List<Str>, end: &str) -> Str {
    if parts.is_empty() {
        Str::default()
    } else {
        join(parts, end) + end
    }
}

pub fn show(text: &str) -> Str {
    text.chars().fold(Str::literal("\""), |shown, next| {
        shown + &character::escape(next)
    }) + "\""
}
