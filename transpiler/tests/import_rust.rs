//! The programs in `tests/host`, which import from the crate there.

mod support;

use std::fs;
use std::path::PathBuf;

use proc_macro2::{Span, TokenStream};
use support::case::{self, Case};
use support::{Answer, assert_none, files_below, folder, implik, in_parallel, repository};

fn programs() -> Vec<PathBuf> {
    files_below(&repository().join("transpiler/tests/host"), "kk")
}

#[test]
fn programs_print_what_they_should() {
    let runnable: Vec<_> = programs()
        .into_iter()
        .filter(|path| path.with_extension("out").exists())
        .collect();
    assert!(!runnable.is_empty());
    let answers = in_parallel(&runnable, |path| Answer::of(implik().arg("run").arg(path)));
    for (path, answer) in runnable.iter().zip(answers) {
        let answer = answer.assert_success();
        let output = fs::read_to_string(path.with_extension("out")).unwrap();
        assert_eq!(answer.stdout, output, "{path:?}");
        let is_marked = fs::read_to_string(path)
            .unwrap()
            .contains("// warning: unwinds");
        assert_eq!(
            answer.stderr.contains("warning[unwinds]"),
            is_marked,
            "{path:?}"
        );
    }
}

#[test]
fn faulty_programs_get_their_errors() {
    let cases = programs()
        .into_iter()
        .map(|path| Case::read(&path, repository()));
    let faulty: Vec<_> = cases.filter(|case| case.has_mark("error")).collect();
    assert!(!faulty.is_empty());
    assert_none(&case::failures(&faulty));
}

/// Runs a command from a folder inside a package, so that the package must be searched for.
fn in_package(command: &str, model: &str, program: &str) -> Answer {
    let program = format!("import rust \"crate::model\"\n{program}");
    let package = folder(&[
        (
            "Cargo.toml",
            "[package]\nname = \"host\"\nedition = \"2021\"\n",
        ),
        ("src/lib.rs", "pub mod other {}"),
        ("src/main.rs", "mod model;\nfn main() {}"),
        ("src/model.rs", model),
        ("deep/inside/program.kk", &program),
    ]);
    Answer::of(
        implik()
            .args([command, "program.kk"])
            .current_dir(package.path().join("deep/inside")),
    )
}

#[test]
fn a_number_that_does_not_fit_stops_the_program() {
    let model = "pub fn byte(value: u8) -> u8 { value }\npub fn huge() -> u64 { u64::MAX }";
    for (call, value) in [("byte(256)", "256"), ("huge()", "18446744073709551615")] {
        let answer = in_package("run", model, &format!("pub fun main() println({call})"));
        assert!(
            answer.status != Some(0) && answer.stdout.is_empty() && answer.stderr.contains(value),
            "{answer:?}"
        );
    }
}

#[test]
fn rust_that_does_not_parse_is_named() {
    in_package("check", "pub struct {", "val x = 1")
        .assert_failure(1, "model.rs` does not parse as Rust");
}

#[test]
fn cycles_in_the_rust_end() {
    let model = "pub use self::a::*; pub mod a { pub use super::*; pub use super::X as Y; }
                 pub use a::Y as X;
                 pub type Loop = (Loop, Loop); pub fn f(x: X) {} pub fn g(x: Loop) {}";
    in_package("check", model, "val x = f").assert_failure(1, "`X`, which has no counterpart");
    in_package("check", model, "val x = g").assert_failure(1, "an alias that never ends");
}

#[test]
fn what_a_procedural_macro_may_add_is_explained() {
    let model = "#[derive(Clone, Builder)] pub struct Plan; #[tools::extend] impl Plan {}";
    for program in [
        "val x = plan/builder()",
        "fun f(x : plan-builder) 1",
        "val x = Plan.to-text",
    ] {
        in_package("check", model, program)
            .assert_failure(1, "`#[derive(Builder)]`, `#[tools::extend]`");
    }
}

#[test]
fn a_dependency_says_what_it_cannot_give() {
    let library = "pub struct Row([u8]); pub struct Table; #[cfg(feature = \"fast\")] mod fast;";
    let package = folder(&[
        (
            "Cargo.toml",
            "[package]\nname = \"host\"\n[dependencies]\ngrid.path = \"grid\"\n",
        ),
        ("src/lib.rs", ""),
        ("grid/Cargo.toml", "[package]\nname = \"grid\"\n"),
        ("grid/src/lib.rs", library),
        ("program.kk", "import rust \"grid\"\nfun g() Table.hurry"),
        ("unsized.kk", "import rust \"grid\"\npub fun f(x : row) 1"),
    ]);
    for (file, reason) in [
        ("unsized.kk", "has no fixed size"),
        ("program.kk", "`cfg(feature = \"fast\")`"),
    ] {
        Answer::of(implik().arg("check").arg(package.path().join(file))).assert_failure(1, reason);
    }
}

#[test]
fn a_method_and_a_field_of_one_name_stay_apart() {
    let model =
        "pub struct Bag { pub size: i64 } impl Bag { pub fn size(&self) -> i64 { -self.size } }";
    let answer = in_package(
        "run",
        model,
        "pub fun main() println((Bag(1).bag/size, Bag(2).method/size))",
    );
    assert_eq!(answer.assert_success().stdout, "(1,-2)\n");
}

/// Tells no positions and no files, and is no rustc whose command line could be read.
struct Editor;

impl implik::expand::Host for Editor {
    fn parse(&self, rust: &str) -> TokenStream {
        rust.parse().unwrap()
    }

    fn extent(&self, _: Span) -> implik::expand::Extent {
        Default::default()
    }

    fn file(&self, _: Span) -> Option<PathBuf> {
        None
    }

    fn file_name(&self, _: Span) -> String {
        String::new()
    }
}

/// The crate that it reads is the compiler, whose default features count.
#[test]
fn the_macro_reads_crates_in_an_editor() {
    let program = r#"import rust "crate::base::limits"; import rust "url";
        pub fun size(u : &url) : int { rust-tokens + u.as-str.count }"#;
    let rust = implik::expand::expand(program.parse().unwrap(), &Editor).to_string();
    for path in [
        "crate :: base :: limits :: RUST_TOKENS",
        ":: url :: Url :: as_str",
    ] {
        assert!(rust.contains(path), "{rust}");
    }
}
