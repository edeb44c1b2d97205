//! Users' crates, one in each file of `tests/crates`. `CASES=text` picks some.
//!
//! A case is a line that says what it shows, and then files, each under a line `-- PATH --`, in
//! which `@ROOT@` stands for this checkout. These are no files:
//!
//! | Name | Holds |
//! |---|---|
//! | `expected` | What the run prints |
//! | `run` | A shell script. By default `implik run p.kk`, or without that file `cargo run`. |
//! | `dependencies` | The end of the Cargo.toml that is made where the case has none |

#![cfg(unix)]

mod support;

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use support::{Answer, assert_none, files_below, in_parallel, repository, write};

const MANIFEST: &str = "[package]\nname = \"shop\"\nversion = \"0.1.0\"\nedition = \"2024\"\n\
                        [workspace]\n[dependencies]\n";
const MACROS: &str =
    "implik-macros.path = \"@ROOT@/macros\"\nimplik-std.path = \"@ROOT@/stdlib\"\n";

#[test]
fn each_crate_prints_what_it_should() {
    let picked = env::var("CASES").unwrap_or_default();
    let mut cases = files_below(&repository().join("transpiler/tests/crates"), "txt");
    cases.retain(|case| case.to_string_lossy().contains(&picked));
    assert!(!cases.is_empty());
    let faults = in_parallel(&cases, |case| {
        run(case)
            .err()
            .map(|fault| format!("{}: {fault}", case.display()))
    });
    assert_none(&Vec::from_iter(faults.into_iter().flatten()));
}

fn run(case: &Path) -> Result<(), String> {
    let mut files = sections(&fs::read_to_string(case).unwrap());
    let expected = files.remove("expected").unwrap();
    let (usual, needed) = match files.keys().any(|name| name.ends_with("p.kk")) {
        true => ("implik run p.kk", ""),
        false => ("cargo run -q", MACROS),
    };
    let script = files.remove("run").unwrap_or(usual.to_owned());
    let manifest = [
        MANIFEST,
        needed,
        &files.remove("dependencies").unwrap_or_default(),
    ]
    .concat();
    let manifest = files.entry("Cargo.toml".to_owned()).or_insert(manifest);
    // The cases share a target folder, where one name would be one executable.
    let name = case.file_stem().unwrap().to_str().unwrap();
    if !needed.is_empty() {
        *manifest = manifest.replacen("\"shop\"", &format!("{name:?}"), 1);
    }
    let work = tempfile::tempdir().unwrap();
    let folder = work.path().join("case");
    for (name, text) in &files {
        write(
            &folder.join(name),
            &text.replace("@ROOT@", repository().to_str().unwrap()),
        );
    }
    if !needed.is_empty() {
        fs::copy(repository().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    }
    let programs = Path::new(env!("CARGO_BIN_EXE_implik")).parent().unwrap();
    let mut shell = Command::new("sh");
    shell
        .args(["-ec", &script])
        .current_dir(&folder)
        .env(
            "PATH",
            format!("{}:{}", programs.display(), env::var("PATH").unwrap()),
        )
        .env("XDG_CACHE_HOME", work.path().join("cache"))
        .env("IMPLIK_VALIDATE_IR", "1")
        // As in `cargo_projects`, so that the macro is built once for both.
        .env(
            "CARGO_TARGET_DIR",
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects/target"),
        )
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_NET_OFFLINE", "true");
    let printed = Answer::of(&mut shell).success()?.stdout;
    (printed == expected)
        .then_some(())
        .ok_or(format!("it printed\n{printed}"))
}

fn sections(text: &str) -> BTreeMap<String, String> {
    let mut sections: Vec<(String, String)> = Vec::new();
    for line in text.split_inclusive('\n') {
        match line
            .strip_prefix("-- ")
            .and_then(|rest| rest.strip_suffix(" --\n"))
        {
            Some(name) => sections.push((name.to_owned(), String::new())),
            None => {
                if let Some((_, text)) = sections.last_mut() {
                    *text += line;
                }
            }
        }
    }
    sections.into_iter().collect()
}
