//! Without positions, `a-b` and `a - b` are the same tokens. They are one name exactly when that
//! name is declared.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Text;
use super::atoms::{Atom, AtomKind};
use super::declared::{Declared, Usage};
use crate::base::source::Span;
use crate::diagnostics::{Code, Diagnostic};
use crate::driver::root_file;

/// Whether the atom at `index` is a `-` or `/` that could be inside a name.
pub fn is_link(atoms: &[Atom], index: usize) -> bool {
    let Some([left, link, right]) = index
        .checked_sub(1)
        .and_then(|before| atoms.get(before..before + 3))
    else {
        return false;
    };
    let starts_with_letter = right.text.starts_with(char::is_alphabetic);
    left.kind == AtomKind::Word
        && right.kind == AtomKind::Word
        && left.text.ends_with(char::is_alphanumeric)
        && (link.is("-") && starts_with_letter
            || link.is("/") && (starts_with_letter || right.text.starts_with('(')))
}

/// The links that are operators.
#[derive(Default)]
pub struct Breaks(BTreeSet<usize>);

/// A run of linked words with two readings.
pub struct Ambiguity {
    atoms: Range<usize>,
    readings: [String; 2],
}

/// Atoms that make one name each.
type Reading = Vec<Range<usize>>;

impl Breaks {
    pub fn contains(&self, index: usize) -> bool {
        self.0.contains(&index)
    }

    /// `joined` is the text without any break.
    pub fn decide(
        &mut self,
        atoms: &[Atom],
        joined: &Text,
        collect: impl FnOnce() -> Declared,
    ) -> Vec<Ambiguity> {
        let runs = runs(atoms);
        if runs.is_empty() {
            return Vec::new();
        }
        let declared = collect();
        let mut ambiguities = Vec::new();
        for run in runs {
            // In a type, a pattern or a label there are no operators.
            if !declared.is_expression_end(joined.marks[run.end - 1].0.end) {
                continue;
            }
            let readings = readings(atoms, run.clone(), &declared);
            if let [first, second, ..] = &readings[..] {
                let readings = [first, second].map(|reading| spell_reading(atoms, reading));
                ambiguities.push(Ambiguity {
                    atoms: run,
                    readings,
                });
                continue;
            }
            let reading = readings
                .into_iter()
                .next()
                .unwrap_or_else(|| likeliest(atoms, run, &declared));
            self.0
                .extend(reading.iter().skip(1).map(|name| name.start - 1));
        }
        ambiguities
    }
}

fn runs(atoms: &[Atom]) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for link in (0..atoms.len()).filter(|&index| is_link(atoms, index)) {
        match runs.last_mut() {
            Some(run) if run.end == link => run.end = link + 2,
            _ => runs.push(link - 1..link + 2),
        }
    }
    runs
}

/// No name has more words than this, which keeps a long subtraction from taking quadratic time.
const MOST_WORDS: usize = 16;

/// The names that could start at `start`, longest first.
fn names_from(start: usize, run: &Range<usize>) -> impl Iterator<Item = Range<usize>> {
    (start + 1..run.end + 1)
        .step_by(2)
        .take(MOST_WORDS)
        .rev()
        .map(move |end| start..end)
}

/// At most two of the ways to cut a run into declared names that can be operands.
fn readings(atoms: &[Atom], run: Range<usize>, declared: &Declared) -> Vec<Reading> {
    let is_applied = |name: &Range<usize>| {
        name.start > 0 && atoms[name.start - 1].is(".")
            || atoms.get(name.end).is_some_and(|next| next.is("("))
    };
    let fits = |name: &Range<usize>| match declared.usage(&spell(atoms, name)) {
        Usage::Unknown => false,
        Usage::Function => *name == run || is_applied(name),
        Usage::Value => true,
    };
    // The readings of what follows each word, filled in from the right.
    let mut tails: Vec<Vec<Reading>> = vec![Vec::new(); run.len() + 2];
    tails[run.len() + 1].push(Vec::new());
    for start in run.clone().step_by(2).rev() {
        let extend = |name: Range<usize>| {
            let tails = tails[name.end + 1 - run.start].iter();
            tails.map(move |tail| {
                std::iter::once(name.clone())
                    .chain(tail.iter().cloned())
                    .collect()
            })
        };
        tails[start - run.start] = names_from(start, &run)
            .filter(fits)
            .flat_map(extend)
            .take(2)
            .collect();
    }
    let mut readings = tails.swap_remove(0);
    // A second reading counts only if it uses one of the program's own names. Otherwise
    // `xs.list/map(f)` would be ambiguous, since the library has a `list` and a `map` too.
    let is_own = declared.is_own(&spell(atoms, &run));
    let casts_doubt =
        |name: String| declared.is_own(&name) && (is_own || declared.usage(&name) == Usage::Value);
    if readings.len() == 2
        && !readings[1]
            .iter()
            .map(|name| spell(atoms, name))
            .any(casts_doubt)
    {
        readings.pop();
    }
    readings
}

/// The reading that gives the most helpful error: declared names stand alone, and the rest stays
/// joined.
fn likeliest(atoms: &[Atom], run: Range<usize>, declared: &Declared) -> Reading {
    let mut reading: Reading = Vec::new();
    let mut start = run.start;
    let mut last_is_unknown = false;
    while start < run.end {
        let known = names_from(start, &run)
            .find(|name| declared.usage(&spell(atoms, name)) != Usage::Unknown);
        let name = known.clone().unwrap_or(start..start + 1);
        start = name.end + 1;
        match reading.last_mut() {
            Some(last) if last_is_unknown && known.is_none() => last.end = name.end,
            _ => reading.push(name),
        }
        last_is_unknown = known.is_none();
    }
    let has_value = reading
        .iter()
        .any(|name| declared.usage(&spell(atoms, name)) == Usage::Value);
    if has_value { reading } else { vec![run] }
}

fn spell(atoms: &[Atom], name: &Range<usize>) -> String {
    atoms[name.clone()].iter().map(|atom| &*atom.text).collect()
}

fn spell_reading(atoms: &[Atom], reading: &Reading) -> String {
    let operator =
        |name: &Range<usize>| format!(" {} {}", atoms[name.start - 1].text, spell(atoms, name));
    spell(atoms, &reading[0]) + &String::from_iter(reading[1..].iter().map(operator))
}

impl Ambiguity {
    pub fn diagnostic(&self, text: &Text) -> Diagnostic {
        let start = text.marks[self.atoms.start].0.start;
        let end = text.marks[self.atoms.end - 1].0.end;
        let span = Span {
            file: root_file(),
            start: start as u32,
            end: end as u32,
        };
        let [first, second] = &self.readings;
        Diagnostic::new(
            Code::Ambiguous,
            span,
            format!("this can be read as `{first}` or as `{second}`"),
        )
        .note(
            "these tokens have lost their positions, as in `macro_rules!`, so spaces do not count",
        )
        .help(
            "for an operation, put an operand in parentheses; for a name, rename it or one of its \
             parts",
        )
    }
}
