//! Splits a file that rustfmt has laid out into its items.

use super::words::{first_word, words};

pub struct Item {
    /// With its attributes.
    pub text: &'static str,
    pub names: Vec<&'static str>,
    /// Nothing names an `impl` or a macro call. It is kept once everything of the runtime in this
    /// text is.
    pub condition: Option<&'static str>,
    pub is_kept: bool,
}

#[derive(Default)]
pub struct File {
    /// What follows each `use`.
    pub imports: Vec<&'static str>,
    pub items: Vec<Item>,
}

pub fn split(text: &'static str) -> File {
    let mut file = File::default();
    let (mut start, mut head, mut end) = (None, None, 0);
    for line in text.split_inclusive('\n') {
        let offset = end;
        end += line.len();
        if line.starts_with([' ', '/', '\n', '\r']) {
            continue;
        }
        let first = *start.get_or_insert(offset);
        if line.starts_with('#') {
            continue;
        }
        let code = &text[*head.get_or_insert(offset)..end];
        if line.trim_end().ends_with([';', '}']) {
            file.add(&text[first..end], code.trim_start_matches("pub "));
            (start, head) = (None, None);
        }
    }
    file
}

impl File {
    fn add(&mut self, text: &'static str, code: &'static str) {
        let after = |keywords: &'static [&str]| {
            words(code)
                .filter(|word| keywords.contains(&word.text))
                .map(|word| first_word(word.after.trim_start()))
        };
        let (names, condition) = match first_word(code) {
            "use" => return self.imports.push(&code["use ".len()..]),
            "impl" => (
                Vec::new(),
                without_generics(&code["impl".len()..]).split('{').next(),
            ),
            "thread_local" => (after(&["static"]).collect(), None),
            "macro_rules" => (vec![first_word(&code["macro_rules! ".len()..])], None),
            name if code[name.len()..].starts_with('!') => (Vec::new(), Some(&code[name.len()..])),
            _ => {
                let named = after(&[
                    "fn", "struct", "enum", "trait", "type", "const", "static", "mod",
                ]);
                (named.filter(|name| *name != "fn").take(1).collect(), None)
            }
        };
        self.items.push(Item {
            text,
            names,
            condition,
            is_kept: false,
        });
    }
}

/// A bound is something that an `impl` needs, and no condition for keeping it.
fn without_generics(header: &str) -> &str {
    header
        .strip_prefix('<')
        .and_then(|generics| generics.split_once("> "))
        .map_or(header, |(_, rest)| rest)
}

pub fn code_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .filter(|line| !line.trim_start().starts_with("//") && line.trim() != "#[doc(hidden)]")
}
