//! The functions on `char`.

use super::Str;

/// Negative codes count from the end, so that `c + ('A' - 'a')` comes out right. Other invalid ones
/// give U+FFFD.
#[inline]
pub fn from_code(code: i64) -> char {
    let code = if code < 0 { code + CODES } else { code };
    u32::try_from(code)
        .ok()
        .and_then(char::from_u32)
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}

const CODES: i64 = char::MAX as i64 + 1;

#[inline]
pub fn code(character: char) -> i64 {
    character as i64
}

#[inline]
pub fn add(left: char, right: char) -> char {
    from_code((code(left) + code(right)) % CODES)
}

#[inline]
pub fn subtract(left: char, right: char) -> char {
    from_code(code(left) - code(right))
}

#[inline]
pub fn is_white(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

pub fn escape(character: char) -> Str {
    match character {
        '\n' => Str::literal("\\n"),
        '\r' => Str::literal("\\r"),
        '\t' => Str::literal("\\t"),
        '\\' | '\'' | '"' => Str::literal("\\") + &Str::from(character),
        ' '..='~' => Str::from(character),
        ..='\u{FF}' => Str::from(format!("\\x{:02X}", code(character))),
        '\u{100}'..='\u{FFFF}' => Str::from(format!("\\u{:04X}", code(character))),
        _ => Str::from(format!("\\U{:06X}", code(character))),
    }
}

pub fn show(character: char) -> Str {
    Str::literal("'") + &escape(character) + "'"
}

pub fn to_upper(letter: char) -> char {
    only(letter.to_uppercase()).unwrap_or(letter)
}

pub fn to_lower(letter: char) -> char {
    only(letter.to_lowercase()).unwrap_or(letter)
}

fn only(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    letters.next().filter(|_| letters.len() == 0)
}
