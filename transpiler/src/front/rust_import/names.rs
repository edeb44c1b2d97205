//! Rust's names, as the language spells them.

/// `LineItem` is `line-item`, `HTTPServer` is `http-server`, and `unit_price` is `unit-price`.
pub fn hyphenate(name: &str) -> String {
    let letters: Vec<char> = name
        .trim_start_matches("r#")
        .trim_start_matches('_')
        .chars()
        .collect();
    let mut spelled = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let previous = letters[..index].last().copied().unwrap_or('_');
        let next = letters.get(index + 1).copied().unwrap_or('_');
        let starts_word =
            previous.is_lowercase() || (previous.is_alphanumeric() && next.is_lowercase());
        if letter.is_uppercase() && starts_word {
            spelled.push('-');
        }
        // Before a digit, a hyphen would be a minus.
        spelled.push(if letter == '_' && next.is_alphabetic() {
            '-'
        } else {
            letter.to_ascii_lowercase()
        });
    }
    spelled
}

pub fn constructor(name: &str) -> String {
    let mut spelled = name.trim_start_matches('_').to_owned();
    if let Some(first) = spelled.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    spelled
}

#[cfg(test)]
mod tests {
    use super::hyphenate;

    #[test]
    fn words_are_joined_by_hyphens() {
        let rust = [
            "LineItem",
            "HTTPServer",
            "Utf8Error",
            "Point2D",
            "unit_price",
            "line_1",
            "r#type",
            "_x",
            "MAX_LEN",
        ];
        let spelled = [
            "line-item",
            "http-server",
            "utf8-error",
            "point2d",
            "unit-price",
            "line_1",
            "type",
            "x",
            "max-len",
        ];
        assert_eq!(rust.map(hyphenate), spelled);
    }
}
