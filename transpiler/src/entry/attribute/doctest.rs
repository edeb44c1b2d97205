//! The text of a doctest. rustdoc may hand it to rustc on standard input, which a macro cannot
//! read, so it is found again in the documentation.

use super::site::{self, Location};
use super::source::Source;
use crate::base::source::{self, Loader};
use crate::driver::root_file;
use crate::front::crates::Tokens;

/// The example in the file of `location` that holds this item.
pub fn text(item: &Source, location: &Location, loader: &mut dyn Loader) -> Option<Tokens> {
    let (file, _) = source::decode(root_file(), loader.read(&location.file).ok()?);
    // rustdoc tells rustc how far the lines of a doctest are from those of its file.
    let shift = std::env::var("UNSTABLE_RUSTDOC_TEST_LINE").ok();
    let shift = shift.and_then(|text| text.parse().ok()).unwrap_or(0);
    let line = location.line.saturating_add_signed(shift);
    let candidates = examples(&file).into_iter().filter_map(|(first, code)| {
        let last = first + code.lines().count();
        let has_main = code.contains("fn main");
        let tokens = Tokens::of(if has_main {
            code
        } else {
            format!("fn main() {{\n{code}}}")
        })
        .ok()?;
        let likeness = site::likenesses(&Source::of(tokens.clone()), item)
            .into_iter()
            .max()?;
        let distance = first.saturating_sub(line).max(line.saturating_sub(last));
        Some(((distance, usize::MAX - likeness.0), tokens))
    });
    candidates
        .min_by_key(|(rank, _)| *rank)
        .map(|(_, tokens)| tokens)
}

/// Each fenced block, with the number of its first line.
fn examples(file: &str) -> Vec<(usize, String)> {
    let mut examples = Vec::new();
    let mut open: Option<(usize, String)> = None;
    for (index, line) in file.lines().enumerate() {
        let line = line.trim_start();
        let line = ["///", "//!"]
            .iter()
            .find_map(|it| line.strip_prefix(it))
            .unwrap_or(line)
            .trim();
        if line.starts_with("```") || line.starts_with("~~~") {
            match open.take() {
                Some(example) => examples.push(example),
                None => open = Some((index + 2, String::new())),
            }
        } else if let Some((_, code)) = &mut open {
            *code += if line == "#" {
                ""
            } else {
                line.strip_prefix("# ").unwrap_or(line)
            };
            code.push('\n');
        }
    }
    examples
}
