//! The quick ways through strings agree with Rust's plain ones.

use implik_std::{Str, int, pieces, text};

/// Every string of up to `longest` of these characters.
fn strings(alphabet: &[char], longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut shorter = 0;
    for _ in 0..longest {
        let known = all.len();
        for start in shorter..known {
            for letter in alphabet {
                all.push(format!("{}{letter}", all[start]));
            }
        }
        shorter = known;
    }
    all
}

#[test]
fn pieces_are_those_of_split() {
    for start in ["", "a-a-a-a", "éééé"] {
        for end in strings(&['a', ',', '-', 'é'], 5) {
            let text = format!("{start}{end}");
            for separator in [",", "a", "é", ",,", "a-a", "a-a-a-a-a"] {
                let found: Vec<_> = pieces::split(&text, separator).collect();
                assert_eq!(found, Vec::from_iter(text.split(separator)));
            }
            let letters = text.chars().map(String::from);
            assert!(pieces::split(&text, "").eq(letters), "{text}");
        }
    }
}

#[test]
fn words_are_those_of_split_whitespace() {
    for text in strings(&['a', ' ', '\n', 'é'], 5) {
        assert!(pieces::words(&text).eq(text.split_whitespace()), "{text}");
    }
}

#[test]
fn strings_are_ordered_by_their_bytes_in_every_form() {
    let ends = strings(&['\0', 'a', 'é'], 2);
    let starts = [
        "",
        "seven b",
        "fourteen bytes",
        "fourteen bites",
        "as many as thirty-one bytes, it",
    ];
    let all = starts.map(|start| ends.iter().map(move |end| format!("{start}{end}")));
    let all: Vec<_> = all.into_iter().flatten().collect();
    for left in &all {
        assert_eq!(Str::from(left).as_str(), left);
        for right in &all {
            let [own, theirs] = [left, right].map(Str::from);
            assert_eq!(own.cmp(&theirs), left.cmp(right));
            assert_eq!(own == theirs, left == right);
            assert_eq!(text::order(&own, right), left.cmp(right));
        }
    }
}

#[test]
fn plain_numbers_are_parsed_as_rust_parses_them() {
    for start in ["", "-", "92233720368547758", "-92233720368547758"] {
        for end in strings(&['0', '8', '-', ':'], 3) {
            let text = format!("{start}{end}");
            assert_eq!(int::parse(&text, None), text.parse().ok(), "{text}");
        }
    }
    assert_eq!(int::parse("10", Some(true)), Some(16));
}
