//! `#[implicits]` on random nestings of scopes, and `implik elaborate` on Rust.

#![cfg(unix)]

mod elaborate;
mod generate;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use support::{Answer, implik, repository, write};

/// `SEED` and `FUNCTIONS` choose the sample.
#[test]
fn random_scopes_pass_what_the_written_out_program_passes() {
    let setting = |name, usual| env::var(name).map_or(usual, |text| text.parse().unwrap());
    let program = generate::program(setting("SEED", 1), setting("FUNCTIONS", 60));
    let work = tempfile::tempdir().unwrap();
    let folder = work.path();
    let macros = repository().join("macros");
    let manifest = format!(
        "[package]\nname = \"random-scopes\"\nedition = \"2024\"\n[workspace]\n\
         [dependencies]\nimplik-macros.path = {macros:?}\n"
    );
    write(&folder.join("Cargo.toml"), &manifest);
    write(&folder.join("src/main.rs"), &program.marked);
    fs::copy(repository().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();

    let expected = output_of(&program.written_out, folder);
    assert!(expected.lines().count() > 200, "too few calls are reached");
    let marked = succeeding(cargo().args(["run", "-q"]).current_dir(folder));
    assert_same(&marked, &expected, &program.marked);
    let elaborated = succeeding(
        implik()
            .args(["elaborate", "src/main.rs"])
            .current_dir(folder),
    );
    assert_same(&output_of(&elaborated, folder), &expected, &program.marked);
}

/// Each line starts with the number of its call.
fn assert_same(printed: &str, expected: &str, program: &str) {
    if let Some((got, wanted)) = printed.lines().zip(expected.lines()).find(|(a, b)| a != b) {
        let call = format!("({}_u32", wanted.split(' ').next().unwrap());
        let function = program.lines().find(|line| line.contains(&call));
        panic!("`{got}` for `{wanted}` in\n{}", function.unwrap_or(program));
    }
    assert_eq!(printed.len(), expected.len());
}

/// Of plain Rust.
fn output_of(program: &str, folder: &Path) -> String {
    write(&folder.join("plain.rs"), program);
    succeeding(
        Command::new("rustc")
            .args(["--edition=2024", "plain.rs"])
            .current_dir(folder),
    );
    succeeding(&mut Command::new(folder.join("plain")))
}

/// As in `crates`, so that the macro is built once for both.
fn cargo() -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .env(
            "CARGO_TARGET_DIR",
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects/target"),
        )
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_NET_OFFLINE", "true");
    cargo
}

fn succeeding(command: &mut Command) -> String {
    Answer::of(command)
        .success()
        .unwrap_or_else(|fault| panic!("{fault}"))
        .stdout
}
