//! Runs the examples in README.md and docs/. A fence's label says what it is:
//!
//! | label | meaning |
//! |---|---|
//! | `koka` | a program with the marks of `support/case.rs`; later fences call it `example.kk` |
//! | `output` | what that program prints |
//! | `diagnostic` | what `implik check` says of it; the program then needs no marks |
//! | `console` | `$ implik ARGS`, and what that prints |
//! | `rust generated` | lines that occur in its Rust, in this order |
//! | `koka file=PATH`, `rust file=PATH` | a file beside the page's later programs |
//! | `rust` | a doctest of `examples/macro` |
//!
//! On a page with doctests, `rs` takes the location of `rust` in the other labels, so that rustdoc
//! leaves them alone.
//!
//! `UPDATE_DOCS=1 cargo test --test documentation` rewrites the `diagnostic` and `console` fences.

mod support;

use std::path::Path;

use support::case::{self, Case};
use support::markdown::{Fence, fences};
use support::{Answer, assert_none, files_below, implik, repository, write};

#[test]
fn every_example_does_what_its_page_says() {
    let work = tempfile::tempdir().unwrap();
    let mut cases = Vec::new();
    let mut failures = Vec::new();
    for path in files_below(&repository().join("docs"), "md")
        .into_iter()
        .chain([repository().join("README.md")])
    {
        let page = Page::new(&path, work.path());
        let text = std::fs::read_to_string(&path).unwrap();
        page.examine(&text, &mut cases, &mut failures);
    }
    assert!(!cases.is_empty());
    failures.extend(case::failures(&cases));
    assert_none(&failures);
}

struct Page<'a> {
    path: &'a Path,
    name: String,
    work: &'a Path,
}

impl<'a> Page<'a> {
    fn new(path: &'a Path, work: &'a Path) -> Self {
        Self {
            path,
            name: path
                .strip_prefix(repository())
                .unwrap()
                .display()
                .to_string(),
            work,
        }
    }

    fn examine(&self, text: &str, cases: &mut Vec<Case>, failures: &mut Vec<String>) {
        let is_updating = std::env::var_os("UPDATE_DOCS").is_some();
        let mut files = Vec::new();
        let mut updates = Vec::new();
        let mut refused = Vec::new();
        let earlier_cases = cases.len();
        for Fence {
            label,
            body: range,
            line,
        } in fences(text)
        {
            let body = &text[range.clone()];
            let location = format!("{}:{line}", self.name);
            let actual = match (label, cases[earlier_cases..].last_mut()) {
                ("koka", _) => {
                    cases.push(self.case(location, body, &files));
                    continue;
                }
                ("output", Some(case)) => case.output.insert(body.to_owned()).clone(),
                ("diagnostic", Some(case)) => {
                    let report = case.command(&["check"]).stderr;
                    if report.is_empty() {
                        failures.push(format!("{location}: nothing is reported"));
                    }
                    refused.push(case.name.clone());
                    report.trim_end().to_owned() + "\n"
                }
                ("console", Some(case)) if body.starts_with("$ implik ") => console(case, body),
                ("rust generated" | "rs generated", Some(case)) => {
                    if let Some(failure) = missing_line(case, body) {
                        failures.push(format!("{location}: {failure}"));
                    }
                    continue;
                }
                ("" | "output" | "diagnostic" | "rust generated" | "rs generated", _) => {
                    failures.push(format!(
                        "{location}: this fence needs a label, or a program before it"
                    ));
                    continue;
                }
                ("rust", _) if !is_doctested(&self.name) => {
                    failures.push(format!(
                        "{location}: add this page to examples/macro/src/manual.rs"
                    ));
                    continue;
                }
                _ => {
                    if let Some((_, name)) = label.split_once(" file=") {
                        files.push((name, body));
                    }
                    continue;
                }
            };
            if actual != body && is_updating {
                updates.push((range, actual));
            } else if actual != body {
                failures.push(format!(
                    "{location}: the page says\n{body}but the answer is\n{actual}"
                ));
            }
        }
        cases.retain(|case| !refused.contains(&case.name) || case.output.is_some());
        if !updates.is_empty() {
            let mut text = text.to_owned();
            for (range, actual) in updates.into_iter().rev() {
                text.replace_range(range, &actual);
            }
            write(self.path, &text);
        }
    }

    fn case(&self, name: String, text: &str, files: &[(&str, &str)]) -> Case {
        let folder = self.work.join(name.replace(['/', ':'], "-"));
        for (name, text) in files.iter().chain(&[("example.kk", text)]) {
            write(&folder.join(name), text);
        }
        Case {
            name,
            path: folder.join("example.kk"),
            text: text.to_owned(),
            output: None,
        }
    }
}

fn console(case: &Case, session: &str) -> String {
    let run = |arguments: &str| {
        let answer = Answer::of(
            implik()
                .current_dir(case.path.parent().unwrap())
                .args(arguments.split_whitespace()),
        );
        format!("$ implik {arguments}\n{}{}", answer.stderr, answer.stdout)
            .trim_end()
            .to_owned()
            + "\n"
    };
    session
        .lines()
        .filter_map(|line| line.strip_prefix("$ implik "))
        .map(run)
        .collect()
}

fn missing_line(case: &Case, wanted: &str) -> Option<String> {
    let Answer {
        stdout: rust,
        stderr,
        ..
    } = case.command(&["transpile"]);
    let mut lines = rust.lines().map(str::trim);
    let mut wanted = wanted
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty());
    wanted
        .find(|wanted| !lines.any(|line| line == *wanted))
        .map(|line| format!("no line `{line}` in\n{rust}{stderr}"))
}

fn is_doctested(page: &str) -> bool {
    std::fs::read_to_string(repository().join("examples/macro/src/manual.rs"))
        .unwrap()
        .contains(page)
}
