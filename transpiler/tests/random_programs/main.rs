//! Random well-typed programs are accepted, compile without a warning, and print what a reference
//! evaluator prints.
//!
//! `PROGRAMS=20000 cargo test --release --test random_programs` is the long mode, and `settings.rs`
//! lists what else can be set.
//!
//! | To add | Change |
//! |---|---|
//! | A function, an operator or an extern | One row in `library` |
//! | A data type | One row in `language/data.rs` |
//! | A form | `Form`, a table in `generate`, `print`, `evaluate`, and `language/walk.rs` |
//!
//! A line in `census.rs` then holds that it occurs.

mod census;
mod evaluate;
mod failure;
mod generate;
mod language;
mod library;
mod print;
mod report;
mod sample;
mod settings;
mod shrink;
#[path = "../support/mod.rs"]
mod support;
mod toolchain;

use std::collections::BTreeMap;
use std::sync::Mutex;

use census::Census;
use failure::Failure;
use sample::Sample;
use settings::Settings;
use toolchain::{Checks, Toolchain};

#[derive(Default)]
struct Results {
    tried: usize,
    /// By the number of the program.
    failures: BTreeMap<usize, Failure>,
    census: Census,
}

#[test]
fn random_programs_print_what_the_evaluator_prints() {
    let settings = Settings::read();
    let toolchain = Toolchain::new(&settings);
    let results = try_programs(&settings, &toolchain);
    let missing = results.census.missing();
    assert!(
        missing.is_empty() || !settings.covers_all_features(),
        "no program has {missing:?}"
    );
    assert!(
        results.failures.is_empty(),
        "{}\n{} of {} programs failed",
        report::report(&settings, &toolchain, &results.failures),
        results.failures.len(),
        results.tried
    );
}

fn try_programs(settings: &Settings, toolchain: &Toolchain) -> Results {
    let numbers: Vec<_> = (settings.first..).take(settings.programs).collect();
    let batches: Vec<_> = numbers.chunks(settings.batch).enumerate().collect();
    let results = Mutex::new(Results::default());
    support::in_parallel(&batches, |&(index, numbers)| {
        if settings.stops_early && !results.lock().unwrap().failures.is_empty() {
            return;
        }
        let sample = |&number| Sample::numbered(settings, number);
        let samples: Vec<_> = numbers.iter().map(sample).collect();
        let has_clippy = index.checked_rem(settings.clippy_period) == Some(0);
        let checks = if has_clippy {
            Checks::Clippy
        } else {
            Checks::Rustc
        };
        let failures = toolchain.failures(&samples, checks);
        let mut results = results.lock().unwrap();
        results.tried += samples.len();
        for sample in &samples {
            results.census.count(sample);
        }
        for (position, failure) in failures {
            results.failures.insert(numbers[position], failure);
        }
        eprintln!(
            "{} programs tried, {} failed",
            results.tried,
            results.failures.len()
        );
    });
    results.into_inner().unwrap()
}
