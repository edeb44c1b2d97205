//! Every program in `tests/cases` and `examples`. `support/case.rs` explains their marks.
//!
//! A `.kk` file with neither a `.out` file nor an error mark is a module that cases import.
//! `CASES=effects/ cargo test --test corpus` runs only those whose path contains the text.

mod support;

use support::case::{self, Case};
use support::{assert_none, files_below, repository};

#[test]
fn every_case_meets_its_expectations() {
    let filter = std::env::var("CASES").unwrap_or_default();
    let folders = ["transpiler/tests/cases", "examples"].map(|folder| repository().join(folder));
    let files = folders.iter().flat_map(|folder| files_below(folder, "kk"));
    let cases: Vec<Case> = files
        .map(|path| Case::read(&path, repository()))
        .filter(|case| {
            case.name.contains(&filter) && (case.output.is_some() || case.has_mark("error"))
        })
        .collect();
    assert!(!cases.is_empty(), "no case matches {filter:?}");
    assert_none(&case::failures(&cases));
}
