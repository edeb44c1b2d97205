//! Finds the identifiers in Rust text.

pub struct Word<'a> {
    pub text: &'a str,
    pub before: &'a str,
    pub after: &'a str,
}

pub fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end
            + text.as_bytes()[end..]
                .iter()
                .position(|byte| is_letter(*byte))?;
        end = start + first_word(&text[start..]).len();
        Some(Word {
            text: &text[start..end],
            before: &text[..start],
            after: &text[end..],
        })
    })
}

/// The identifier at the very start, which is empty if there is none.
pub fn first_word(text: &str) -> &str {
    &text[..text
        .bytes()
        .position(|byte| !is_letter(byte))
        .unwrap_or(text.len())]
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}
