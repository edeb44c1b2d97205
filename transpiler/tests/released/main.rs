//! What a release promised: the Rust that it generated keeps working, and `pub` items keep their
//! Rust signatures.
//!
//! `format-1` holds programs, the Rust that Implik 0.1.0 made of each, and what they print. Between
//! them they name all of the runtime that this release can name. `host` is the user's side: the
//! Rust that they import, and Rust that calls them.
//!
//! **Never regenerate, format or edit those files.** They stand for code that users have checked
//! in, so a failure here is a fault in the runtime or the compiler. A release that raises `FORMAT`
//! adds a folder beside them.
//!
//! Besides `// status:` (see `support/case.rs`), a program may have the mark
//! `// generated: by a build script`. The Rust of the others came from `implik transpile`.

mod names;
mod running;
mod signatures;
#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::{Path, PathBuf};

use support::case::Case;
use support::{Answer, assert_none, files_below, folder, implik, in_parallel, repository, write};

const FORMATS: [&str; 1] = ["format-1"];

struct Release {
    folder: PathBuf,
    programs: Vec<Case>,
}

fn releases() -> [Release; FORMATS.len()] {
    let base = repository().join("transpiler/tests/released");
    FORMATS.map(|format| {
        let folder = base.join(format);
        let programs: Vec<_> = files_below(&folder, "kk")
            .iter()
            .map(|path| Case::read(path, &base))
            .collect();
        assert!(!programs.is_empty(), "{format} has no programs");
        Release { folder, programs }
    })
}

fn read(path: &Path) -> String {
    fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()))
}

fn stem(program: &Case) -> &str {
    program.path.file_stem().unwrap().to_str().unwrap()
}

fn frozen_rust(program: &Case) -> String {
    read(&program.path.with_extension("rs"))
}

/// By the way in that made the frozen Rust, since only a build script's call macros are exported.
fn todays_rust(program: &Case, release: &Release) -> Result<String, String> {
    let file = format!("{}.kk", stem(program));
    let host = folder(&[
        (
            "Cargo.toml",
            "[package]\nname = \"host\"\nedition = \"2024\"\n",
        ),
        ("src/lib.rs", "pub mod model;\n"),
        ("src/model.rs", &read(&release.folder.join("host/model.rs"))),
    ]);
    let source = host.path().join(&file);
    write(&source, &program.text);
    if !program.has_mark("generated") {
        return Ok(
            Answer::of(implik().current_dir(host.path()).args(["transpile", &file]))
                .success()?
                .stdout,
        );
    }
    let out_dir = host.path().join("out");
    implik::Build::new()
        .file(&source)
        .out_dir(&out_dir)
        .try_compile()
        .map_err(|error| error.to_string())?;
    // The other files are one line each, and include this one under its shorter names.
    Ok(files_below(&out_dir, "rs")
        .iter()
        .map(|path| read(path))
        .max_by_key(String::len)
        .unwrap())
}

#[test]
fn released_rust_runs_on_todays_runtime() {
    for release in releases() {
        assert_none(&running::failures(&release, "2021", &[]));
    }
}

#[test]
fn released_rust_runs_on_todays_runtime_under_sync() {
    for release in releases() {
        assert_none(&running::failures(
            &release,
            "2024",
            &["--cfg", "feature=\"sync\""],
        ));
    }
}

#[test]
fn pub_items_keep_their_released_signatures() {
    for release in releases() {
        let check = |program| {
            keeps_signatures(program, &release).map_err(|why| format!("{}: {why}", program.name))
        };
        let failures: Vec<_> = in_parallel(&release.programs, check)
            .into_iter()
            .filter_map(Result::err)
            .collect();
        assert_none(&failures);
    }
}

fn keeps_signatures(program: &Case, release: &Release) -> Result<(), String> {
    let promised = signatures::of(&frozen_rust(program));
    assert!(!promised.is_empty(), "{} exports nothing", program.name);
    let today = signatures::of(&todays_rust(program, release)?);
    if promised.is_subset(&today) {
        return Ok(());
    }
    let lost = promised
        .difference(&today)
        .map(|signature| format!("\n- {signature}"));
    let gained = today
        .difference(&promised)
        .map(|signature| format!("\n+ {signature}"));
    Err(format!(
        "a released signature is lost or changed{}",
        String::from_iter(lost.chain(gained))
    ))
}
