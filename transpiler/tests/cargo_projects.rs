//! Real Cargo projects that depend on this checkout, as a user's would. They share one target
//! folder.

mod support;

use std::path::{Path, PathBuf};
use std::process::Command;

use support::case::Case;
use support::markdown::fences;
use support::{Answer, files_below, implik, repository, write};

const WORKSPACE: &str = "[workspace]\n[profile.dev]\ndebug = false\n";
const MAIN_SCRIPT: &str = "fn main() { implik::Build::new().file(\"src/report.kk\").compile(); }";

struct Project {
    folder: PathBuf,
}

impl Project {
    fn new(name: &str, edition: &str, files: &[(&str, &str)]) -> Self {
        let project = Self {
            folder: work().join(name),
        };
        let _ = std::fs::remove_dir_all(&project.folder);
        let [runtime, macros, compiler] =
            ["stdlib", "macros", "transpiler"].map(|folder| repository().join(folder));
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = {edition:?}\n{WORKSPACE}\
             [dependencies]\nimplik-std.path = {runtime:?}\nimplik-macros.path = {macros:?}\n\
             [build-dependencies]\nimplik = {{ path = {compiler:?}, default-features = false }}\n"
        );
        project.write("Cargo.toml", &manifest);
        std::fs::copy(
            repository().join("Cargo.lock"),
            project.folder.join("Cargo.lock"),
        )
        .unwrap();
        for (path, text) in files {
            project.write(path, text);
        }
        project
    }

    fn write(&self, path: &str, text: &str) {
        write(&self.folder.join(path), text);
    }

    fn cargo(&self, line: &str) -> Answer {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", work().join("target"))
            .env("CARGO_NET_OFFLINE", "true");
        Answer::of(cargo.env("CARGO_INCREMENTAL", "0").args(line.split(' ')))
    }
}

fn work() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects")
}

/// The host's own names must not be mistaken for Rust's.
const RIVAL_NAMES: &str = "#[allow(dead_code)] mod rivals { pub struct Option; pub struct Rc; pub \
                           struct String; pub struct Vec; pub struct Result; pub struct Some; pub \
                           struct Ok; pub trait Clone {} pub trait Fn {} } \
                           #[allow(unused_imports)] use rivals::*; mod std {} mod core {}";

#[test]
fn every_way_in_gives_the_same_program() {
    let examples = files_below(&repository().join("examples"), "out");
    let cases: Vec<Case> = examples
        .iter()
        .map(|path| Case::read(&path.with_extension("kk"), repository()))
        .collect();
    // Lines and files are those of the place where the source stands.
    let cases: Vec<&Case> = cases
        .iter()
        .filter(|case| !case.text.contains("?kk-"))
        .collect();
    assert!(cases.len() >= 5);
    let (mut script, mut modules, mut calls, mut expected) =
        (String::new(), String::new(), String::new(), String::new());
    for (index, Case { path, text, .. }) in cases.iter().enumerate() {
        script += &format!(".file({path:?})");
        let ways = [
            format!("implik_std::include_kk!({:?});", path.file_stem().unwrap()),
            format!("implik_macros::implicit!(file = {path:?});"),
            format!("implik_macros::implicit!(r####\"{text}\"####);"),
            format!(
                "implik_macros::implicit! {{\n{}\n}}",
                text.replace('\n', "\n    ").trim_end()
            )
            .replacen('\n', "\n    ", 1),
        ];
        let from_command = Answer::of(implik().arg("run").arg(path))
            .assert_success()
            .stdout;
        for (way, items) in ways.iter().enumerate() {
            modules += &format!("mod program_{index}_{way} {{\n{RIVAL_NAMES}\n{items}\n}}\n");
            calls += &format!("program_{index}_{way}::main();\n");
            expected += &from_command;
        }
    }
    let script = format!("fn main() {{ implik::Build::new(){script}.compile(); }}");
    let main = format!("#![forbid(unsafe_code)]\n{modules}fn main() {{\n{calls}}}\n");
    let files = [("build.rs", &*script), ("src/main.rs", &*main)];
    assert_eq!(
        Project::new("ways", "2024", &files)
            .cargo("run -q")
            .assert_success()
            .stdout,
        expected
    );
    for edition in ["2021", "2024"] {
        Project::new("ways", edition, &files)
            .cargo("clippy -q -- -Dwarnings")
            .assert_success();
    }
}

#[test]
fn the_readme_works_as_pasted() {
    let readme = std::fs::read_to_string(repository().join("README.md")).unwrap();
    let pasted = |label| {
        Vec::from_iter(
            fences(&readme)
                .into_iter()
                .filter(|fence| fence.label == label)
                .map(|fence| &readme[fence.body]),
        )
    };
    let by_macro = [("src/main.rs", pasted("rust")[0])];
    let by_script = [
        ("src/report.kk", pasted("koka")[0]),
        ("build.rs", pasted("rs")[0]),
        ("src/main.rs", pasted("rs")[1]),
    ];
    for (index, (files, output)) in [(&by_macro[..], ""), (&by_script[..], "2\n")]
        .into_iter()
        .enumerate()
    {
        let project = Project::new(&format!("readme-{index}"), "2024", files);
        let dependencies = pasted("toml")[index].replace(
            "../implik",
            &repository().display().to_string().replace('\\', "/"),
        );
        project.write(
            "Cargo.toml",
            &format!(
                "[package]\nname = \"readme-{index}\"\nedition = \"2024\"\n\
                      {WORKSPACE}{dependencies}"
            ),
        );
        let answer = project.cargo("run -q").assert_success();
        assert_eq!((&*answer.stdout, &*answer.stderr), (output, ""));
    }
}

#[test]
fn editing_an_import_rebuilds_and_nothing_else_does() {
    let report = "import word\npub fun answer() : int\n  word\n";
    let by_script = "mod report { implik_std::include_kk!(\"report\"); }\n\
                     fn main() { print!(\"{}\", report::answer()); }";
    let by_macro = "implik_macros::implicit!(file = \"src/report.kk\");\n\
                    fn main() { print!(\"{}\", answer()); }";
    let ways: [(&str, &[_]); 2] = [
        (
            "script-edits",
            &[("src/main.rs", by_script), ("build.rs", MAIN_SCRIPT)],
        ),
        ("macro-edits", &[("src/main.rs", by_macro)]),
    ];
    for (name, files) in ways {
        let project = Project::new(name, "2024", files);
        project.write("src/report.kk", report);
        project.write("src/word.kk", "pub val word = 1\n");
        assert_eq!(project.cargo("run -q").assert_success().stdout, "1");
        project.write("notes.txt", "not a source");
        assert!(
            !project
                .cargo("build")
                .assert_success()
                .stderr
                .contains("Compiling")
        );
        project.write("src/word.kk", "pub val word = 2\n");
        assert_eq!(project.cargo("run -q").assert_success().stdout, "2");
    }
}

#[cfg(unix)]
#[test]
fn a_build_script_notices_a_module_that_appears_nearer() {
    let script = "fn main() { implik::Build::new().file(\"report.kk\").include(\"kk\").compile() }";
    let main = "implik_std::include_kk!(\"report\");\nfn main() { print!(\"{}\", answer()); }";
    let files = [
        ("build.rs", script),
        ("src/main.rs", main),
        ("report.kk", "import word\npub fun answer() : int\n  word\n"),
        ("kk/word.kk", "pub val word = 1\n"),
        ("old.kk", "pub val word = 2\n"),
    ];
    let project = Project::new("script-nearer", "2024", &files);
    let is_fresh = || {
        let answer = project.cargo("build").assert_success();
        !answer.stderr.contains("Compiling")
    };
    assert_eq!(project.cargo("run -q").assert_success().stdout, "1");
    project.write("notes.txt", "not a source");
    assert!(is_fresh());
    // The file keeps its time, which is before the build.
    let nearer = project.folder.join("word.kk");
    std::fs::rename(project.folder.join("old.kk"), &nearer).unwrap();
    assert_eq!(project.cargo("run -q").assert_success().stdout, "2");
    assert!(is_fresh());
    std::fs::remove_file(nearer).unwrap();
    assert_eq!(project.cargo("run -q").assert_success().stdout, "1");
}

const HOST: &str = r#"implik_macros::implicit! {
    pub fun greet() : console ()
      println("from the program")

    pub fun note() : ()
      trace("from the program")
}

#[cfg(test)]
mod whole {
    implik_macros::implicit! {
        pub fun main()
          println("from the program")
    }
}

struct Save;

impl Drop for Save {
    fn drop(&mut self) { eprintln!("saved") }
}

fn main() {
    let _save = Save;
    greet()
}

#[test]
fn quiet() {
    greet();
    note();
    whole::main();
}
"#;

#[test]
fn a_host_keeps_its_output_and_its_process() {
    let project = Project::new("host", "2024", &[("src/main.rs", HOST)]);
    let captured = project.cargo("test -q").assert_success();
    assert!(captured.stdout.contains("1 passed"));
    assert!(!(captured.stdout + &captured.stderr).contains("from the program"));
    let shown = project.cargo("test -q -- --show-output").assert_success();
    assert_eq!(shown.stdout.matches("from the program").count(), 3);

    project.cargo("build -q").assert_success();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut host = Command::new(work().join("target/debug/host"));
    let answer = Answer::of(host.stdout(writer)).assert_failure(101, "stdout");
    assert!(answer.stderr.ends_with("saved\n"));
}

#[test]
fn a_build_script_shows_our_errors_and_warnings() {
    let main = "mod report { implik_std::include_kk!(\"report\"); }\nfn main() { report::one(1); }";
    let project = Project::new(
        "faulty",
        "2024",
        &[("build.rs", MAIN_SCRIPT), ("src/main.rs", main)],
    );
    project.write(
        "src/report.kk",
        "pub fun one( ?scale : int ) : int\n  absent\n",
    );
    let answer = project
        .cargo("check")
        .assert_failure(101, "error[unresolved]");
    assert!(
        answer.stderr.contains("src/report.kk:2:3") && !answer.stderr.contains("panicked"),
        "{}",
        answer.stderr
    );
    project.write("src/report.kk", "pub fun one( ?scale : int ) : int\n  1\n");
    assert!(
        project
            .cargo("check")
            .assert_success()
            .stderr
            .contains("warning[unused-implicit]")
    );
}

#[test]
fn another_version_of_the_runtime_is_one_clear_error() {
    let main = "implik_macros::implicit! { pub fun one() : int { 1 } }\nfn main() { one(); }";
    let project = Project::new("mismatch", "2024", &[("src/main.rs", main)]);
    project.write(
        "other/Cargo.toml",
        "[package]\nname = \"implik-std\"\nversion = \"9.0.0\"\nedition = \"2024\"\n\
        [dependencies]\nreal = { package = \"implik-std\", path = RUNTIME }\n"
            .replace("RUNTIME", &format!("{:?}", repository().join("stdlib")))
            .as_str(),
    );
    project.write(
        "other/src/lib.rs",
        "pub use real::*;\npub const fn supports(format: u32) -> bool { format == 99 }",
    );
    let manifest = std::fs::read_to_string(project.folder.join("Cargo.toml")).unwrap();
    project.write(
        "Cargo.toml",
        &manifest.replace(&format!("{:?}", repository().join("stdlib")), "\"other\""),
    );
    let answer = project
        .cargo("check -q")
        .assert_failure(101, "due to 1 previous error");
    assert!(
        answer.stderr.contains("implik-std") && answer.stderr.contains("version"),
        "{}",
        answer.stderr
    );
}
