//! Reduces a failing program to a small one that fails in the same way.
//!
//! Each round compiles the most promising edits in one batch, and then combines those that work.

mod edits;

use std::collections::HashSet;

use edits::Edit;

use crate::failure::{Failure, Kind};
use crate::language::{Program, rules};
use crate::print;
use crate::sample::Sample;
use crate::toolchain::{Checks, Toolchain};

const ROUNDS: usize = 20;
const CANDIDATES: usize = 24;

pub fn shrink(
    toolchain: &Toolchain,
    mut sample: Sample,
    mut failure: Failure,
) -> (Sample, Failure) {
    let symptom = failure.symptom.clone();
    let checks = match symptom.kind {
        Kind::Refused | Kind::CompilerPanic => Checks::Transpile,
        Kind::RustcError | Kind::WrongOutput | Kind::Crash => Checks::Rustc,
        Kind::RustcWarning => Checks::Clippy,
    };
    let alike = |samples: &[Sample]| {
        let mut failures = toolchain.failures(samples, checks);
        failures.retain(|_, failure| failure.symptom == symptom);
        failures
    };
    let mut useless = HashSet::new();
    for _ in 0..ROUNDS {
        let (tried, mut samples) = candidates(&sample.program, &useless);
        if tried.is_empty() {
            break;
        }
        let mut failures = alike(&samples);
        let mut useful = Vec::new();
        for (position, (edit, description)) in tried.into_iter().enumerate() {
            if failures.contains_key(&position) {
                useful.push(edit);
            } else {
                useless.insert(description);
            }
        }
        let combined = combinations(&sample.program, &useful);
        for (position, failure) in alike(&combined) {
            failures.insert(samples.len() + position, failure);
        }
        samples.extend(combined);
        let best = failures
            .into_iter()
            .min_by_key(|(at, _)| size(&samples[*at].program));
        if let Some((position, smaller)) = best {
            sample = samples.swap_remove(position);
            failure = smaller;
        }
    }
    (sample, failure)
}

fn size(program: &Program) -> (usize, usize) {
    (program.expressions().len(), print::program(program).len())
}

/// The edits that take away most, and their results.
fn candidates(program: &Program, useless: &HashSet<String>) -> (Vec<(Edit, String)>, Vec<Sample>) {
    let mut edits = edits::all(program);
    edits.retain(|(_, description)| !useless.contains(description));
    let edited = |edit: &Edit| edits::apply(program, std::slice::from_ref(edit));
    edits.sort_by_cached_key(|(edit, _)| edited(edit).expressions().len());
    let limit = size(program);
    let mut texts = HashSet::new();
    let candidate = |(edit, description): (Edit, String)| {
        let smaller =
            Some(edited(&edit)).filter(|each| rules::is_valid(each) && size(each) < limit);
        let sample = Sample::of(smaller?)?;
        texts
            .insert(sample.text.clone())
            .then_some(((edit, description), sample))
    };
    edits
        .into_iter()
        .filter_map(candidate)
        .take(CANDIDATES)
        .unzip()
}

/// Ever more of the edits at once.
fn combinations(program: &Program, useful: &[Edit]) -> Vec<Sample> {
    let mut chosen: Vec<Edit> = Vec::new();
    let mut limit = size(program);
    let mut samples = Vec::new();
    for edit in useful {
        chosen.push(edit.clone());
        let combined = edits::apply(program, &chosen);
        let is_better = rules::is_valid(&combined) && size(&combined) < limit;
        match is_better.then(|| Sample::of(combined)).flatten() {
            Some(sample) => {
                limit = size(&sample.program);
                samples.extend((chosen.len() > 1).then_some(sample));
            }
            None => chosen.truncate(chosen.len() - 1),
        }
    }
    samples
}
