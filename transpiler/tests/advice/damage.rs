//! Damages one token at a time in the corpus, and applies the first fix that has an edit.
//!
//! `DAMAGES` and `SEED` choose another sample. `-- --nocapture` shows the figures, and each damage
//! that its fix did not undo.

use std::ops::Range;
use std::path::PathBuf;
use std::{env, fs};

use fastrand::Rng;

use crate::support::{files_below, in_parallel, repository};
use crate::{errors, fixed};

const DAMAGES: u64 = 150;
/// Longer programs would only make the test slow.
const MOST_BYTES: usize = 4000;

const IN_RUST: &[(&str, &str)] = &[
    ("fun", "fn"),
    ("val", "let"),
    ("var", "let mut"),
    ("type", "enum"),
    (":=", "="),
    ("->", "=>"),
    ("++", "+"),
    ("Just", "Some"),
    ("Nothing", "None"),
    ("True", "true"),
    ("False", "false"),
    ("int", "i64"),
    ("float64", "f64"),
    ("string", "String"),
    ("maybe", "Option"),
    ("length", "len"),
    ("foreach", "for_each"),
    ("foldl", "fold"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Deleted,
    Repeated,
    Swapped,
    Misspelt,
    AsInRust,
}

const KINDS: [Kind; 5] = [
    Kind::Deleted,
    Kind::Repeated,
    Kind::Swapped,
    Kind::Misspelt,
    Kind::AsInRust,
];

/// The worst first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Outcome {
    /// The damaged program is accepted too.
    Harmless,
    NoEdit,
    NotCured,
    /// The fixed program is accepted.
    Cured,
    /// It even has the tokens that it had before the damage.
    Restored,
}

struct Program {
    path: PathBuf,
    text: String,
}

#[test]
fn the_first_fix_cures_nine_errors_in_ten() {
    let setting = |name, default| env::var(name).map_or(default, |text| text.parse().unwrap());
    let (count, seed) = (setting("DAMAGES", DAMAGES), setting("SEED", 0));
    let programs = corpus();
    let seeds: Vec<u64> = (0..count).map(|number| seed << 32 | number).collect();
    let results = in_parallel(&seeds, |seed| {
        experiment(&programs, &mut Rng::with_seed(*seed))
    });
    let tally = |kinds: &[Kind]| {
        let of_kinds = || results.iter().filter(|(kind, _)| kinds.contains(kind));
        [
            Outcome::NoEdit,
            Outcome::NotCured,
            Outcome::Cured,
            Outcome::Restored,
        ]
        .map(|least| of_kinds().filter(|(_, outcome)| *outcome >= least).count())
    };
    println!("[refused, with an edit, cured, restored]");
    for kind in KINDS {
        println!("{:?} {kind:?}", tally(&[kind]));
    }
    let [refused, offered, cured, restored] = tally(&KINDS);
    println!("{:?} in all", tally(&KINDS));
    assert!(cured * 10 >= offered * 9, "{cured} of {offered} edits cure");
    // Neither offering few edits nor accepting any program that compiles may pass the test.
    assert!(
        cured * 3 >= refused * 2,
        "{cured} of {refused} errors are cured"
    );
    assert!(
        restored * 10 >= cured * 8,
        "{restored} of {cured} cures undo the damage"
    );
}

/// The cases that run, but for those that need a crate or a flag.
fn corpus() -> Vec<Program> {
    let paths = files_below(&repository().join("transpiler/tests/cases"), "kk").into_iter();
    let read = |path| Program {
        text: fs::read_to_string(&path).unwrap_or_default(),
        path,
    };
    let stands_alone = |text: &str| !text.contains("import rust") && !text.contains("// flags:");
    let programs = paths
        .filter(|path| path.with_extension("out").exists())
        .map(read);
    let is_fit = |text: &str| (1..MOST_BYTES).contains(&text.len()) && stands_alone(text);
    programs.filter(|program| is_fit(&program.text)).collect()
}

fn experiment(programs: &[Program], random: &mut Rng) -> (Kind, Outcome) {
    let kind = KINDS[random.usize(..KINDS.len())];
    let (Program { path, text }, start, damaged) = loop {
        let program = &programs[random.usize(..programs.len())];
        let tokens = tokens(&program.text);
        let rest = &tokens[random.usize(..tokens.len())..];
        if let Some(damaged) = damage(&program.text, rest, kind, random) {
            break (program, rest[0].start, damaged);
        }
    };
    let words = |text: &str| Vec::from_iter(tokens(text).into_iter().map(|at| text[at].to_owned()));
    let found = errors(path, &damaged);
    let mended = found.iter().find_map(|error| fixed(&damaged, error));
    let outcome = match &mended {
        _ if found.is_empty() => Outcome::Harmless,
        None => Outcome::NoEdit,
        Some(mended) if !errors(path, mended).is_empty() => Outcome::NotCured,
        Some(mended) if words(mended) == words(text) => Outcome::Restored,
        Some(_) => Outcome::Cured,
    };
    if !matches!(outcome, Outcome::Harmless | Outcome::Restored) {
        let line = text[..start].matches('\n').count();
        let versions = [Some(text), Some(&damaged), mended.as_ref()]
            .into_iter()
            .flatten();
        let lines: Vec<_> = versions.filter_map(|text| text.lines().nth(line)).collect();
        let place = format!("{}:{}", path.file_name().unwrap().display(), line + 1);
        println!(
            "{kind:?}, {} errors, {outcome:?}: {place}\n{}",
            found.len(),
            lines.join("\n")
        );
    }
    (kind, outcome)
}

/// Damages the first of the tokens. None if this kind of damage cannot happen to it.
fn damage(text: &str, tokens: &[Range<usize>], kind: Kind, random: &mut Rng) -> Option<String> {
    let mut range = tokens[0].clone();
    let word = &text[range.clone()];
    let is_name = word.starts_with(char::is_alphabetic) && word.is_ascii();
    let replacement = match kind {
        Kind::Deleted => {
            // The line keeps its indentation.
            let is_first = text[..range.start].trim_end_matches(' ').ends_with('\n');
            range.end += usize::from(is_first && text[range.end..].starts_with(' '));
            String::new()
        }
        Kind::Repeated => format!("{word} {word}"),
        Kind::Swapped => {
            let next = tokens.get(1)?.clone();
            let gap = Some(&text[range.end..next.start]).filter(|gap| !gap.contains('\n'))?;
            range.end = next.end;
            format!("{}{gap}{word}", &text[next])
        }
        Kind::Misspelt if is_name && word.len() > 1 => {
            let mut letters: Vec<char> = word.chars().collect();
            let at = random.usize(1..letters.len());
            match random.u8(..4) {
                0 => _ = letters.remove(at),
                1 => letters.insert(at, letters[at]),
                2 => letters.swap(at - 1, at),
                _ => letters[at] = random.lowercase(),
            }
            String::from_iter(letters)
        }
        Kind::Misspelt => return None,
        Kind::AsInRust => match IN_RUST.iter().find(|(own, _)| *own == word) {
            Some((_, rust)) => (*rust).to_owned(),
            None if is_name && word.contains('-') => word.replace('-', "_"),
            None => return None,
        },
    };
    Some([&text[..range.start], &replacement, &text[range.end..]].concat())
}

/// Roughly the compiler's tokens: words, literals, runs of symbols, and single brackets.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let bytes = text.as_bytes();
    let is_letter = |at: usize| {
        bytes
            .get(at)
            .is_some_and(|byte| byte.is_ascii_alphanumeric() || *byte == b'_')
    };
    let is_symbol = |at: usize| {
        bytes
            .get(at)
            .is_some_and(|byte| b"!#$%&*+-./:<=>?@^|~".contains(byte))
    };
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let until = |ends: &dyn Fn(usize) -> bool| {
            (start + 1..text.len())
                .find(|at| ends(*at))
                .unwrap_or(text.len())
        };
        let is_comment = text[start..].starts_with("//");
        let end = match first {
            _ if is_comment => until(&|at| bytes[at] == b'\n'),
            '"' | '\'' => {
                let is_escaped = |at| {
                    text[..at]
                        .bytes()
                        .rev()
                        .take_while(|byte| *byte == b'\\')
                        .count()
                        % 2
                        == 1
                };
                text.len()
                    .min(until(&|at| bytes[at] == bytes[start] && !is_escaped(at)) + 1)
            }
            _ if is_letter(start) => {
                let inner: &[u8] = if first.is_ascii_digit() { b"." } else { b"-/" };
                until(&|at| !(is_letter(at) || (inner.contains(&bytes[at]) && is_letter(at + 1))))
            }
            _ if is_symbol(start) => until(&|at| !is_symbol(at)),
            _ => start + first.len_utf8(),
        };
        if !is_comment && !first.is_whitespace() {
            tokens.push(start..end);
        }
        start = end;
    }
    tokens
}
