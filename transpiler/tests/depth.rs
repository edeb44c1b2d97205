//! The cases in `tests/cases/depth` on a small stack, where any recursion over their values
//! overflows. They run under `sync` here, since `corpus` runs them without it.

mod support;

use std::process::Command;

use support::case::Case;
use support::{Answer, assert_none, files_below, folder, repository, write};

const STACK: usize = 512 << 10;

#[test]
fn deep_values_need_little_stack() {
    let base = repository().join("transpiler/tests/cases/depth");
    let cases: Vec<_> = files_below(&base, "kk")
        .iter()
        .map(|path| Case::read(path, &base))
        .collect();
    assert!(!cases.is_empty());
    let folder = folder(&[]);
    let mut host = String::new();
    let mut mains = String::new();
    for (index, case) in cases.iter().enumerate() {
        let rust = case.command(&["transpile"]).assert_success().stdout;
        host += &format!("mod case_{index} {{ {rust} }}\n");
        mains += &format!("case_{index}::main,");
    }
    host += &format!(
        "fn main() {{
            let index: usize = std::env::args().nth(1).unwrap().parse().unwrap();
            let thread = std::thread::Builder::new().stack_size({STACK});
            thread.spawn([{mains}][index]).unwrap().join().unwrap();
        }}"
    );
    write(&folder.path().join("host.rs"), &host);

    let rustc = || {
        let mut command = Command::new("rustc");
        // With debug assertions, `main` would move to a large stack of its own.
        let options = ["--edition=2024", "-Cdebug-assertions=off"];
        command.current_dir(folder.path()).args(options);
        command
    };
    let runtime = repository().join("stdlib/src/lib.rs");
    let library = ["--crate-type=rlib", "--crate-name=implik_std"];
    Answer::of(
        rustc()
            .args(library)
            .arg("--cfg=feature=\"sync\"")
            .arg(runtime),
    )
    .assert_success();
    Answer::of(rustc().args(["host.rs", "--extern=implik_std=libimplik_std.rlib"]))
        .assert_success();

    let failure = |(index, case): (usize, &Case)| {
        let answer = Answer::of(Command::new(folder.path().join("host")).arg(index.to_string()));
        let output = case.output.as_ref().expect("each case has its output");
        let why = case.expect_behaviour(output, &answer).err()?;
        Some(format!("{}: {why}", case.name))
    };
    let failures: Vec<_> = cases.iter().enumerate().filter_map(failure).collect();
    assert_none(&failures);
}
