//! How many bytes each kind of token takes from the start of the text that remains.

use crate::front::syntax::token::TokenKind;

pub fn line(rest: &[u8]) -> usize {
    run(rest, |byte| byte != b'\n')
}

pub fn block_comment(rest: &[u8]) -> Option<usize> {
    let mut length = 2;
    let mut depth = 1;
    while depth > 0 {
        (length, depth) = match rest[length..] {
            [] => return None,
            [b'/', b'*', ..] => (length + 2, depth + 1),
            [b'*', b'/', ..] => (length + 2, depth - 1),
            _ => (length + 1, depth),
        };
    }
    Some(length)
}

/// Where the part after the qualifier starts, and the whole length.
pub fn name(rest: &[u8]) -> (usize, usize) {
    let mut start = 0;
    loop {
        if let Some(length) = operator_name(&rest[start..]) {
            return (start, start + length);
        }
        let end = start + word(&rest[start..]);
        let qualifies = rest[start].is_ascii_lowercase() && rest.get(end) == Some(&b'/');
        if !(qualifies && starts_name(&rest[end + 1..])) {
            return (start, end);
        }
        start = end + 1;
    }
}

/// `@index` or `ring/@index`, as Koka calls the function behind brackets. Otherwise 0.
pub fn subscript_name(rest: &[u8]) -> usize {
    let (qualifier, ending): (_, &[u8]) = match rest[0] {
        b'@' => (0, b"@index"),
        _ => (name(rest).1, b"/@index"),
    };
    let length = qualifier + ending.len();
    if rest[qualifier..].starts_with(ending) && word(&rest[length..]) == 0 {
        length
    } else {
        0
    }
}

pub fn starts_implicit(rest: &[u8]) -> bool {
    rest[0] == b'?' && starts_name(&rest[1..])
}

fn starts_name(rest: &[u8]) -> bool {
    rest.first().is_some_and(u8::is_ascii_alphabetic) || operator_name(rest).is_some()
}

fn word(rest: &[u8]) -> usize {
    let mut length = 0;
    loop {
        match rest[length..] {
            [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_', ..]
            | [b'-', b'a'..=b'z' | b'A'..=b'Z', ..] => length += 1,
            _ => return length + run(&rest[length..], |byte| byte == b'\''),
        }
    }
}

/// Such as `(==)`.
pub fn operator_name(rest: &[u8]) -> Option<usize> {
    let length = symbols(rest.strip_prefix(b"(")?);
    (length > 0 && rest.get(length + 1) == Some(&b')')).then_some(length + 2)
}

/// A name used as an operator.
pub fn backquoted(rest: &[u8]) -> Option<usize> {
    let length = rest
        .get(1)?
        .is_ascii_alphabetic()
        .then(|| name(&rest[1..]).1)?;
    (rest.get(length + 1) == Some(&b'`')).then_some(length + 2)
}

pub fn is_symbol(byte: u8) -> bool {
    b"!#$%&*+-./:<=>?@\\^|~".contains(&byte)
}

/// Stops before a comment, a negative number or an implicit.
pub fn symbols(rest: &[u8]) -> usize {
    let mut length = 0;
    loop {
        match rest[length..] {
            [b'/', b'/' | b'*', ..] | [b'-', b'0'..=b'9', ..] | [b'?', b'a'..=b'z' | b'(', ..]
                if length > 0 =>
            {
                break;
            }
            [b'/', b'/' | b'*', ..] => break,
            [byte, ..] if is_symbol(byte) => length += 1,
            _ => break,
        }
    }
    length
}

/// Letters directly after a number make it invalid.
pub fn number(rest: &[u8]) -> (TokenKind, usize) {
    let (prefix, radix, exponent_mark) = match rest {
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => (2, 16, b'p'),
        [b'0', b'b' | b'B', b'0' | b'1', ..] => (2, 2, 0),
        _ => (0, 10, b'e'),
    };
    let is_digit = |byte: u8| char::from(byte).is_digit(radix);
    let digits = |from: usize| from + run(&rest[from..], |byte| is_digit(byte) || byte == b'_');
    let whole = digits(prefix);
    let fraction = if matches!(rest[whole..], [b'.', digit, ..] if is_digit(digit)) {
        digits(whole + 1)
    } else {
        whole
    };
    let exponent = match rest[fraction..] {
        [mark, b'+' | b'-', b'0'..=b'9', ..] | [mark, b'0'..=b'9', ..]
            if mark | 0x20 == exponent_mark =>
        {
            Some(fraction + 2 + run(&rest[fraction + 2..], |byte| byte.is_ascii_digit()))
        }
        _ => None,
    };
    // Without an exponent, `0xF.abs` is a call.
    let length = exponent.unwrap_or(if radix == 10 { fraction } else { whole });
    match run(&rest[length..], |byte| {
        byte.is_ascii_alphanumeric() || byte == b'_'
    }) {
        0 if length == whole => (TokenKind::Integer, length),
        0 => (TokenKind::Float, length),
        suffix => (TokenKind::Invalid, length + suffix),
    }
}

/// A string or a char. One that is not closed takes the rest of its line.
pub fn quoted(rest: &[u8]) -> Result<usize, usize> {
    let mut length = 1;
    loop {
        match rest[length..] {
            [] | [b'\n', ..] => return Err(length),
            [b'\\', b'\\' | b'"' | b'\'', ..] => length += 2,
            [byte, ..] if byte == rest[0] => return Ok(length + 1),
            _ => length += 1,
        }
    }
}

pub fn opens_raw_string(rest: &[u8]) -> bool {
    rest.get(1 + hashes(&rest[1..])) == Some(&b'"')
}

pub fn raw_string(rest: &[u8]) -> Option<usize> {
    let count = hashes(&rest[1..]);
    let end = (count + 2..rest.len())
        .find(|&index| rest[index] == b'"' && hashes(&rest[index + 1..]) >= count)?;
    Some(end + 1 + count)
}

fn hashes(rest: &[u8]) -> usize {
    run(rest, |byte| byte == b'#')
}

fn run(rest: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    rest.iter()
        .position(|&byte| !belongs(byte))
        .unwrap_or(rest.len())
}
