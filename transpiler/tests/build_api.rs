//! `implik::Build`, called directly. `cargo_projects.rs` tests it under Cargo.

mod support;

use std::fs;

use implik::Build;
use support::{files_below, folder};

#[test]
fn the_errors_of_all_files_are_returned_and_nothing_is_written() {
    let files = [
        ("a.kk", "val a = 1\nval b = absent\n"),
        ("b.kk", "val c : int = \"\"\n"),
        ("c.kk", "pub val d = 1\n"),
    ];
    let folder = folder(&files);
    let paths = files.map(|(name, _)| folder.path().join(name));
    let error = Build::new()
        .files(&paths)
        .out_dir(folder.path())
        .try_compile()
        .unwrap_err();
    let found = error
        .diagnostics()
        .iter()
        .map(|found| (found.code(), found.path(), found.line(), found.column()));
    assert_eq!(
        Vec::from_iter(found),
        [
            ("unresolved", &*paths[0], 2, 9),
            ("mismatch", &*paths[1], 1, 15)
        ]
    );
    assert!(error.to_string().starts_with(&format!(
        "error[unresolved]: {}",
        error.diagnostics()[0].message()
    )));
    assert!(files_below(folder.path(), "rs").is_empty());
}

#[test]
fn strict_and_deny_warnings_refuse_more() {
    let text =
        "pub fun wrap/size( x : a, ?size : list<a> -> int, ?spare : int ) : int\n  ?size([x])\n";
    let folder = folder(&[("a.kk", text)]);
    let mut build = Build::new();
    build
        .file(folder.path().join("a.kk"))
        .out_dir(folder.path())
        .try_compile()
        .unwrap();
    let has = |build: &Build, code| {
        build
            .try_compile()
            .unwrap_err()
            .diagnostics()
            .iter()
            .any(|one| one.code() == code)
    };
    assert!(has(build.clone().strict(true), "strict"));
    assert!(has(build.deny_warnings(true), "unused-implicit"));
}

#[test]
fn an_unchanged_output_is_untouched() {
    let folder = folder(&[("a.kk", "pub val one = 1\n")]);
    let mut build = Build::new();
    build
        .file(folder.path().join("a.kk"))
        .out_dir(folder.path())
        .try_compile()
        .unwrap();
    let outputs = files_below(folder.path(), "rs");
    assert!(outputs.contains(&folder.path().join("implik/a.rs")));
    assert!(outputs.contains(&folder.path().join("implik/a.kk.rs")));
    for output in &outputs {
        fs::File::options()
            .write(true)
            .open(output)
            .unwrap()
            .set_modified(std::time::UNIX_EPOCH)
            .unwrap();
    }
    build.try_compile().unwrap();
    assert!(
        outputs.iter().all(
            |output| fs::metadata(output).unwrap().modified().unwrap() == std::time::UNIX_EPOCH
        )
    );
}

#[test]
fn a_stem_that_two_builds_share_is_an_error_to_include() {
    let folder = folder(&[
        ("a/util.kk", "pub val one = 1\n"),
        ("b/util.kk", "pub val two = 2\n"),
    ]);
    for file in ["a/util.kk", "b/util.kk"] {
        Build::new()
            .file(folder.path().join(file))
            .out_dir(folder.path())
            .try_compile()
            .unwrap();
    }
    let short = fs::read_to_string(folder.path().join("implik/util.rs")).unwrap();
    assert!(
        short.contains("compile_error") && short.contains("a/util") && short.contains("b/util"),
        "{short}"
    );
}
