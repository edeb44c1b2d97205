//! Builds a release's Rust as one executable, and runs each program.
//!
//! It calls rustc itself, because Cargo would turn `sync` on for the whole workspace. Lints are not
//! judged: frozen code cannot follow those that Rust adds.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use crate::support::{Answer, folder, repository, write};
use crate::{Release, frozen_rust, read, stem};

pub fn failures(release: &Release, edition: &str, runtime_options: &[&str]) -> Vec<String> {
    let build = tempfile::tempdir().unwrap();
    write_crate(release, build.path());
    compile(build.path(), edition, runtime_options);
    let mut failures = Vec::new();
    for program in &release.programs {
        let output = read(&program.path.with_extension("out"));
        if let Err(failure) = program.expect_behaviour(&output, &run(build.path(), stem(program))) {
            failures.push(format!("{}: {failure}", program.name));
        }
    }
    let output = read(&release.folder.join("host/callers.out"));
    let answer = run(build.path(), "callers");
    if answer.status != Some(0) || answer.stdout != output {
        failures.push(format!(
            "host/callers.rs printed\n{}{}instead of\n{output}",
            answer.stdout, answer.stderr
        ));
    }
    failures
}

fn write_crate(release: &Release, build: &Path) {
    let mut modules = String::from("mod callers;\nmod model;\n");
    let mut arms = String::from("\"callers\" => callers::main(),\n");
    for file in ["callers.rs", "model.rs"] {
        write(
            &build.join(file),
            &read(&release.folder.join("host").join(file)),
        );
    }
    for program in &release.programs {
        let name = stem(program);
        if program.has_mark("generated") {
            write(
                &build.join(format!("implik/{name}.rs")),
                &frozen_rust(program),
            );
            modules += &format!("mod {name} {{ implik_std::include_kk!({name:?}); }}\n");
        } else {
            write(&build.join(format!("{name}.rs")), &frozen_rust(program));
            modules += &format!("mod {name};\n");
        }
        arms += &format!("{name:?} => {name}::main(),\n");
    }
    let main = format!(
        "match &*std::env::var(\"PROGRAM\").unwrap() {{ {arms} name => panic!(\"no {{name}}\") }}"
    );
    write(
        &build.join("batch.rs"),
        &format!("{modules}fn main() {{ {main} }}"),
    );
}

fn compile(build: &Path, edition: &str, runtime_options: &[&str]) {
    let rustc = || {
        let mut command = Command::new("rustc");
        command
            .current_dir(build)
            .env("OUT_DIR", build)
            .arg("--cap-lints=allow");
        command
    };
    let runtime = repository().join("stdlib/src/lib.rs");
    let library = [
        "--edition=2024",
        "--crate-type=rlib",
        "--crate-name=implik_std",
    ];
    Answer::of(rustc().args(library).args(runtime_options).arg(runtime)).assert_success();
    let executable = [
        "batch.rs",
        "--edition",
        edition,
        "--extern=implik_std=libimplik_std.rlib",
    ];
    Answer::of(rustc().args(executable)).assert_success();
}

/// In a folder of its own, with the arguments, the variables and the input that `system.kk` reads.
fn run(build: &Path, program: &str) -> Answer {
    let scratch = folder(&[("input", "first line\r\nsecond line\n")]);
    let mut command = Command::new(build.join("batch"));
    command
        .current_dir(scratch.path())
        .args(["one", "two words"])
        .env("PROGRAM", program);
    command
        .env("RELEASED_GREETING", "hello")
        .env_remove("RELEASED_UNSET");
    Answer::of(command.stdin(File::open(scratch.path().join("input")).unwrap()))
}
