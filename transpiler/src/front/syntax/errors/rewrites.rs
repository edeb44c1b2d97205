//! The edits for the habits that take more than a new token.

use crate::diagnostics::Edit;
use crate::diagnostics::wording::habits::Habit;
use crate::diagnostics::wording::spelling::dashed;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

/// Each way to carry out the advice, the likeliest first.
type Ways = Vec<Vec<Edit>>;

/// `at` is the token that shows the habit.
pub fn rewrites(passage: Passage, habit: Habit, at: usize) -> Option<Ways> {
    let word = passage.word(at);
    let replace = |text: &str| vec![vec![Edit::new(passage.span(at), text)]];
    Some(match habit {
        Habit::Attribute => vec![derive(passage, at)?],
        Habit::Borrow if word == "*" => [replace(""), replace("!")].concat(),
        Habit::Borrow if passage.kind(at + 1) == TokenKind::Mut => {
            let span = passage.span(at).to(passage.with_space_after(at + 1));
            vec![vec![Edit::new(span, "")]]
        }
        Habit::Borrow | Habit::ReferenceType => replace(""),
        Habit::CapitalName | Habit::CapitalType => {
            unboxed(passage, at).unwrap_or(replace(&dashed(word)))
        }
        Habit::Cast => cast(passage, at)?,
        Habit::Closure => vec![closure(passage, at)?],
        Habit::CommaSeparator => vec![separators(passage, at)],
        Habit::Enum => replace("type"),
        Habit::FatArrow => {
            let arrows = (at..passage.tokens.len()).filter(|later| passage.word(*later) == word);
            vec![
                arrows
                    .map(|arrow| Edit::new(passage.span(arrow), "->"))
                    .collect(),
            ]
        }
        Habit::Juxtaposition if word != passage.word(at - 1) => {
            let mut level = passage.level(at);
            let end = passage.span(level.find(|end| passage.kind(*end) == TokenKind::Semicolon)?);
            let gap = passage
                .with_space_before(at)
                .to(end.at(passage.span(at).start));
            vec![vec![Edit::new(gap, "("), Edit::new(end.at(end.start), ")")]]
        }
        Habit::Let if word == "=" => {
            let keyword = (0..at).rfind(|earlier| passage.word(*earlier) == "let")?;
            vec![vec![Edit::new(passage.span(keyword), "val")]]
        }
        Habit::LetMut => {
            let last = at + usize::from(word == "let");
            let equals = passage.next_in_statement(last, TokenKind::Equals)?;
            let keyword = Edit::new(passage.spans(at, last), "var");
            vec![vec![keyword, Edit::new(passage.span(equals), ":=")]]
        }
        Habit::NamedArgument => vec![vec![Edit::new(passage.with_space_before(at), " =")]],
        Habit::Path => path(passage, at)?,
        Habit::TupleIndex => {
            let part = |digit| {
                ["fst", "snd", "thd"]
                    .get(str::parse::<usize>(digit).ok()?)
                    .copied()
            };
            let parts: Option<Vec<_>> = passage.word(at + 1).split('.').map(part).collect();
            vec![vec![Edit::new(passage.span(at + 1), parts?.join("."))]]
        }
        // On a `maybe`, Rust's `?` returns `Nothing`, and only types can tell that from a call
        // that throws.
        Habit::Try => replace(""),
        Habit::Use => import(passage, at)?,
        Habit::WordOperator => replace(if word == "and" { "&&" } else { "||" }),
        _ => return None,
    })
}

/// `#[derive(Debug)]` before a type.
fn derive(passage: Passage, at: usize) -> Option<Vec<Edit>> {
    let closer = passage.level(at + 2).last()?;
    let after = passage.text.get(passage.token(closer).end as usize..)?;
    let words = after.split(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter));
    let mut heading = words.filter(|word| !matches!(*word, "" | "pub"));
    if passage.word(at + 2) != "derive" || !matches!(heading.next()?, "struct" | "enum" | "type") {
        return None;
    }
    let function = |index| match passage.word(index) {
        "Debug" => Some("show"),
        "PartialEq" => Some("(==)"),
        "PartialOrd" => Some("cmp"),
        "Hash" => Some("hash"),
        _ => None,
    };
    let functions: Vec<_> = (at..closer).filter_map(function).collect();
    let line = match functions[..] {
        [] => String::new(),
        _ => format!(
            "derive {} : {}",
            dashed(heading.next()?),
            functions.join(", ")
        ),
    };
    Some(vec![Edit::new(passage.spans(at, closer), line)])
}

/// `Box<t>` is `t`.
fn unboxed(passage: Passage, at: usize) -> Option<Ways> {
    if !matches!(passage.word(at), "Box" | "Rc" | "Arc") || passage.kind(at + 1) != TokenKind::Less
    {
        return None;
    }
    let mut depth = 0;
    let closer = (at + 1..passage.tokens.len()).find(|index| {
        depth += i32::from(passage.kind(*index) == TokenKind::Less);
        depth -= i32::from(passage.kind(*index) == TokenKind::Greater);
        depth == 0
    })?;
    let spans = [passage.spans(at, at + 1), passage.span(closer)];
    Some(vec![spans.map(|span| Edit::new(span, "")).to_vec()])
}

fn cast(passage: Passage, at: usize) -> Option<Ways> {
    let conversions: &[&str] = match passage.word(at + 1) {
        "f32" | "f64" | "float64" => &[".float64", ""],
        // Rust cuts a fraction off, where `int` rounds.
        "i32" | "i64" | "isize" | "u32" | "u64" | "usize" | "int" => &[".truncate.int", ".int", ""],
        "char" => &[".char"],
        _ => return None,
    };
    let span = passage.with_space_before(at).to(passage.span(at + 1));
    Some(
        conversions
            .iter()
            .map(|call| vec![Edit::new(span, *call)])
            .collect(),
    )
}

fn closure(passage: Passage, at: usize) -> Option<Vec<Edit>> {
    let replace = |index, text| Edit::new(passage.span(index), text);
    Some(match passage.word(at) {
        "||" => vec![replace(at, "fn()")],
        "fun" => vec![replace(at, "fn")],
        "|" => vec![
            replace(at, "fn("),
            replace(passage.next_in_statement(at + 1, TokenKind::Bar)?, ")"),
        ],
        _ => return None,
    })
}

/// This comma, and those of its block that end a line.
fn separators(passage: Passage, at: usize) -> Vec<Edit> {
    let commas = passage
        .level(at)
        .filter(|index| passage.kind(*index) == TokenKind::Comma);
    let edit = |comma: usize| {
        let next = passage.token(comma + 1);
        let is_last = next.starts_line || next.is_implied();
        (is_last || comma == at)
            .then(|| Edit::new(passage.span(comma), if is_last { "" } else { ";" }))
    };
    commas.filter_map(edit).collect()
}

/// `at` is the first `::`.
fn path(passage: Passage, at: usize) -> Option<Ways> {
    let first = at.checked_sub(1)?;
    let last = (at + 1..)
        .step_by(2)
        .find(|part| passage.kind(part + 1) != TokenKind::DoubleColon)?;
    let (owner, item) = (passage.word(last - 2), passage.word(last));
    let replace = |last, texts: &[&str]| {
        let edits = texts
            .iter()
            .map(|text| vec![Edit::new(passage.spans(first, last), *text)]);
        Some(edits.collect())
    };
    match (owner, item) {
        ("String", "new") => replace(last + 2, &["\"\""]),
        ("Vec", "new") => replace(last + 2, &["vector()", "[]"]),
        ("String", "from") | ("Box" | "Rc" | "Arc", "new") => replace(last, &[""]),
        ("HashMap", "new") => replace(last, &["empty-hash-map", "empty-map"]),
        ("HashSet", "new") => replace(last, &["empty-hash-set", "empty-set"]),
        ("BTreeMap", "new") => replace(last, &["empty-map"]),
        ("BTreeSet", "new") => replace(last, &["empty-set"]),
        ("i64" | "isize", "MAX") => replace(last, &["max-int"]),
        ("i64" | "isize", "MIN") => replace(last, &["min-int"]),
        ("f64", "MAX") => replace(last, &["flt-max"]),
        ("f64", "INFINITY") => replace(last, &["posinf"]),
        ("consts", "PI") => replace(last, &["pi"]),
        _ if passage.kind(last) == TokenKind::Constructor => replace(last, &[item]),
        _ => replace(last, &[&format!("{}/{item}", dashed(owner)), item]),
    }
}

/// `use a::b` for a collection, or a module of the program.
fn import(passage: Passage, at: usize) -> Option<Ways> {
    let last = passage.tokens.len().checked_sub(2)?;
    let modules: &[&str] = match passage.word(last) {
        "HashMap" => &["std/data/hash-map", "std/data/map"],
        "HashSet" => &["std/data/hash-set", "std/data/set"],
        "BTreeMap" => &["std/data/map"],
        "BTreeSet" => &["std/data/set"],
        "BinaryHeap" => &["std/data/heap"],
        "fs" => &["std/os/file"],
        "env" => &["std/os/env"],
        module if last == at + 1 => &[module],
        _ => return None,
    };
    let edits = |module| {
        vec![Edit::new(
            passage.spans(at, last),
            format!("import {module}"),
        )]
    };
    Some(modules.iter().map(edits).collect())
}
