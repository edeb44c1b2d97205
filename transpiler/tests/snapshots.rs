//! The exact diagnostics of the faulty cases, and the exact Rust of a few others, each below its
//! source.
//!
//! After a change that is meant, `INSTA_UPDATE=always cargo test --test snapshots` rewrites them
//! for review.

mod support;

use support::case::Case;
use support::{files_below, in_parallel, repository};

const EMITTED: &[&str] = &["resolution/recursive.kk", "interop/extern-std.kk"];

fn section(case: &Case, result: &str) -> String {
    format!(
        "===== {}\n{}\n-----\n{}\n",
        case.name,
        case.text.trim_end(),
        result.trim_end()
    )
}

#[test]
fn diagnostics() {
    let base = repository().join("transpiler/tests/cases");
    for folder in ["errors", "reports", "warnings"] {
        let cases = files_below(&base.join(folder), "kk")
            .into_iter()
            .map(|path| Case::read(&path, &base));
        let cases: Vec<Case> = cases
            .filter(|case| case.has_mark("error") || case.has_mark("warning"))
            .collect();
        let sections = in_parallel(&cases, |case| {
            section(case, &case.command(&["check"]).stderr)
        });
        insta::assert_snapshot!(folder, sections.join("\n"));
    }
}

#[test]
fn emitted_rust() {
    let base = repository().join("transpiler/tests/cases");
    for name in EMITTED {
        let case = Case::read(&base.join(name), &base);
        let rust = case.command(&["transpile"]).assert_success().stdout;
        insta::assert_snapshot!(
            name.trim_end_matches(".kk").replace('/', "-"),
            section(&case, &rust)
        );
    }
}
