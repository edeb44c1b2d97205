//! The parts of a string, one at a time and without a copy.

use super::character;

/// What stands between the separators. An empty separator gives each character.
#[inline]
pub fn split<'a>(text: &'a str, separator: &'a str) -> Pieces<'a> {
    let rest = Some(text).filter(|text| !text.is_empty() || !separator.is_empty());
    Pieces { rest, separator }
}

pub struct Pieces<'a> {
    rest: Option<&'a str>,
    separator: &'a str,
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest.take()?;
        let end = match self.separator.as_bytes() {
            [] => text.char_indices().nth(1).map(|(end, _)| end),
            [byte] => find_byte(text.as_bytes(), *byte),
            _ => find(text, self.separator),
        };
        let Some(end) = end else {
            return Some(text);
        };
        self.rest = Some(&text[end + self.separator.len()..]);
        Some(&text[..end])
    }
}

/// Tests eight bytes at a time.
#[inline]
fn find_byte(text: &[u8], wanted: u8) -> Option<usize> {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let (words, rest) = text.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(*word) ^ (ONES * u64::from(wanted));
        // The first byte that is zero is the first to borrow, which sets its top bit.
        let zeros = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
        if zeros != 0 {
            return Some(8 * index + zeros.trailing_zeros() as usize / 8);
        }
    }
    let position = rest.iter().position(|&byte| byte == wanted)?;
    Some(8 * words.len() + position)
}

/// Rust's search is slow to start, so it serves only where plain trying could take long.
fn find(text: &str, separator: &str) -> Option<usize> {
    if separator.len() > 8 {
        return text.find(separator);
    }
    let (text, separator) = (text.as_bytes(), separator.as_bytes());
    let mut start = 0;
    loop {
        start += find_byte(&text[start..], separator[0])?;
        if text[start..].starts_with(separator) {
            return Some(start);
        }
        start += 1;
    }
}

/// What stands between runs of white space.
#[inline]
pub fn words(text: &str) -> Words<'_> {
    Words(text)
}

pub struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let is_white = |byte: u8| character::is_white(char::from(byte));
        let start = self.0.bytes().position(|byte| !is_white(byte))?;
        let text = &self.0[start..];
        let (word, rest) = text.split_at(text.bytes().position(is_white).unwrap_or(text.len()));
        self.0 = rest;
        Some(word)
    }
}

#[inline]
pub fn trim(text: &str) -> &str {
    trim_right(trim_left(text))
}

#[inline]
pub fn trim_left(text: &str) -> &str {
    text.trim_start_matches(character::is_white)
}

#[inline]
pub fn trim_right(text: &str) -> &str {
    text.trim_end_matches(character::is_white)
}
