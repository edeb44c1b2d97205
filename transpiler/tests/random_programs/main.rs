//! Random well-typed programs are accepted, compile without a warning, and print what a reference
//! evaluator prints.
//!
//! `PROGRAMS=5000 SEED=7 cargo test --release --test random_programs` is the long mode. The
//! programs of a failed run stay in the folder that the failure names.

mod evaluate;
mod generate;
mod language;
mod print;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;

use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use support::batch::Goal;
use support::case::{self, Case};

const CHOICES: usize = 6000;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn random_programs_print_what_the_evaluator_prints() {
    // The generator and the evaluator recurse as deep as a program and its lists nest.
    std::thread::Builder::new()
        .stack_size(256 << 20)
        .spawn(try_programs)
        .unwrap()
        .join()
        .unwrap();
}

fn try_programs() {
    let (count, seed) = (setting("PROGRAMS", 60) as usize, setting("SEED", 1));
    let mut runner = TestRunner::new(Config {
        rng_seed: RngSeed::Fixed(seed),
        ..Config::default()
    });
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("random-programs-{seed}"));
    let mut cases = Vec::new();
    while cases.len() < count {
        let program = generate::program(
            &vec(any::<u8>(), CHOICES)
                .new_tree(&mut runner)
                .unwrap()
                .current(),
        );
        // A program that runs too long or builds too much is passed over.
        let Some(output) = evaluate::run(&program) else {
            continue;
        };
        let path = folder.join(format!("random{}.kk", cases.len()));
        support::write(&path, &print::program(&program));
        support::write(&path.with_extension("out"), &output);
        cases.push(Case::read(&path, folder.parent().unwrap()));
    }
    for feature in [
        "var ", "fn(", "match ", "throw(", "catch(", "return ", "fuel - 1", "?text", "Node(", " | ",
    ] {
        let having = cases
            .iter()
            .filter(|case| case.text[print::PREAMBLE.len()..].contains(feature))
            .count();
        assert!(
            having * 4 >= count,
            "only {having} of {count} programs have `{feature}`"
        );
    }
    support::assert_none(&case::failures_at(&cases, &[Goal::Run]));
    std::fs::remove_dir_all(folder).unwrap();
}
