//! Random programs over `host/src/lending.rs`, many of which break the rules for loans. rustc must
//! accept each that Implik accepts.
//!
//! `PROGRAMS` says how many to try, and `FIRST` the number of the first.

mod generate;
mod grammar;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use support::{Answer, assert_none, batch, folder, implik, in_parallel, write};

const BATCH: usize = 50;
/// In one batch, since each takes a search.
const MOST_FAILURES: usize = 6;
const MANIFEST: &str = "[package]\nname = \"host\"\nedition = \"2024\"\n[workspace]\n";

#[derive(Default)]
struct Outcome {
    accepted: usize,
    failures: Vec<String>,
}

#[test]
fn rustc_accepts_what_implik_accepts() {
    let setting = |name, usual| env::var(name).map_or(usual, |text| text.parse().unwrap());
    let (first, count) = (setting("FIRST", 1), setting("PROGRAMS", 200));
    let programs = Vec::from_iter((first..first + count).map(generate::program));
    let runtime_folder = folder(&[]);
    let runtime = batch::build_runtime(runtime_folder.path(), &[]);
    assert_none(&try_batch(&[], &runtime).failures);
    let batches = Vec::from_iter(programs.chunks(BATCH));
    let outcomes = in_parallel(&batches, |programs| try_batch(programs, &runtime));
    let accepted: usize = outcomes.iter().map(|outcome| outcome.accepted).sum();
    eprintln!("{accepted} of {count} programs are accepted");
    assert_none(&Vec::from_iter(
        outcomes.into_iter().flat_map(|outcome| outcome.failures),
    ));
    let share = accepted * 100 / programs.len();
    assert!(
        count < 100 || (25..90).contains(&share),
        "{share}% are accepted"
    );
}

fn try_batch(programs: &[String], runtime: &Path) -> Outcome {
    let package = folder(&[
        ("Cargo.toml", MANIFEST),
        ("src/lib.rs", "pub mod lending;\npub mod generated;\n"),
        ("src/lending.rs", include_str!("../host/src/lending.rs")),
    ]);
    let mut outcome = Outcome::default();
    outcome.try_programs(
        Vec::from_iter(programs.iter().map(String::as_str)),
        package.path(),
        runtime,
    );
    outcome
}

impl Outcome {
    fn try_programs(&mut self, mut programs: Vec<&str>, package: &Path, runtime: &Path) {
        if self.failures.len() >= MOST_FAILURES {
            return;
        }
        let fault = loop {
            write(
                &package.join("p.kk"),
                &(grammar::HELPERS.to_owned() + &programs.concat()),
            );
            let answer = Answer::of(implik().current_dir(package).args(["transpile", "p.kk"]));
            if answer.status == Some(0) {
                match compile(&answer.stdout, package, runtime) {
                    Ok(_) => return self.accepted += programs.len(),
                    Err(fault) => break fault,
                }
            }
            let refused = self.refused(&programs, &answer.stderr);
            if answer.status != Some(1) || refused.is_empty() {
                break answer.stderr;
            }
            programs.retain(|program| !refused.contains(program));
        };
        if let [] | [_] = programs[..] {
            return self.failures.push(programs.concat() + &fault);
        }
        for half in programs.chunks(programs.len().div_ceil(2)) {
            self.try_programs(half.to_vec(), package, runtime);
        }
    }

    /// Their types are right, so an error that is not about what outlives what is a failure.
    fn refused<'a>(&mut self, programs: &[&'a str], errors: &str) -> BTreeSet<&'a str> {
        let by_line = programs
            .iter()
            .flat_map(|program| program.lines().map(move |_| *program));
        let by_line = Vec::from_iter(by_line);
        let first_line = grammar::HELPERS.lines().count() + 1;
        let culprit = |report: &str| {
            let line: usize = report
                .split_once("p.kk:")?
                .1
                .split(':')
                .next()?
                .parse()
                .ok()?;
            let program = *by_line.get(line.checked_sub(first_line)?)?;
            if !report.starts_with("borrow]") && !report.contains("would outlive its function") {
                self.failures.push(format!("{program}error[{report}"));
            }
            Some(program)
        };
        errors.split("error[").skip(1).filter_map(culprit).collect()
    }
}

fn compile(rust: &str, package: &Path, runtime: &Path) -> Result<Answer, String> {
    fs::write(package.join("src/generated.rs"), rust).unwrap();
    let mut rustc = Command::new("rustc");
    rustc
        .current_dir(package)
        .args([
            "--edition=2024",
            "--crate-type=lib",
            "--emit=metadata",
            "-Awarnings",
            "src/lib.rs",
        ])
        .arg(format!("--extern=implik_std={}", runtime.display()));
    let answer = Answer::of(&mut rustc).success();
    fs::remove_file(package.join("src/generated.rs")).unwrap();
    answer
}
