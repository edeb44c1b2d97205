//! The command's statuses, streams and files.

mod support;

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use support::{Answer, files_below, folder, implik};
use tempfile::TempDir;

const HELLO: &str = "pub fun main()\n  println([1,2])\n";
const FAULTY: &str = "pub fun main()\n  println(\"é\" ++ lenght(\"a\").show)\n";
const WARNED: &str = "pub fun one( ?scale : int ) : int\n  1\n";

fn command(folder: &TempDir, line: &str) -> Command {
    let mut command = implik();
    command
        .current_dir(folder.path())
        .env("XDG_CACHE_HOME", folder.path().join("cache"))
        .args(line.split(' '));
    command
}

fn ask(folder: &TempDir, line: &str) -> Answer {
    Answer::of(&mut command(folder, line))
}

fn ask_with_input(folder: &TempDir, line: &str, input: &str) -> Answer {
    let mut command = command(folder, line);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(input.as_bytes())
        .unwrap();
    child.wait_with_output().unwrap().into()
}

fn cache_entries(folder: &TempDir) -> Vec<fs::Metadata> {
    let entries = fs::read_dir(folder.path().join("cache/implik/run")).unwrap();
    entries
        .map(|entry| entry.unwrap().metadata().unwrap())
        .collect()
}

#[test]
fn a_faulty_call_has_status_two() {
    let folder = folder(&[("hello.kk", HELLO), ("sub/a.kk", HELLO)]);
    ask(&folder, "check absent.kk").assert_failure(2, "cannot read `absent.kk`");
    ask(&folder, "check sub").assert_failure(2, "it is a folder");
    ask(&folder, "check hello.kk --fast").assert_failure(2, "--fast");
    ask(&folder, "check hello.kk -I absent").assert_failure(2, "not a folder");
    ask(&folder, "transpile hello.kk -o absent/out.rs")
        .assert_failure(2, "cannot write `absent/out.rs`");
    ask(&folder, "transpile hello.kk -o sub").assert_failure(2, "it is a folder");
    ask(&folder, "transpile hello.kk -o ./hello.kk").assert_failure(2, "it is the source file");
    assert_eq!(
        fs::read_to_string(folder.path().join("hello.kk")).unwrap(),
        HELLO
    );
}

#[test]
fn a_faulty_program_has_status_one() {
    let folder = folder(&[
        ("faulty.kk", FAULTY),
        ("empty.kk", "\n"),
        ("library.kk", "pub val one = 1\n"),
    ]);
    ask(&folder, "check faulty.kk").assert_failure(1, "faulty.kk:2:18");
    ask(&folder, "run empty.kk").assert_failure(1, "this file is empty");
    ask(&folder, "run library.kk").assert_failure(1, "no `main`");
}

#[test]
fn output_is_kept_after_a_failure_and_untouched_when_unchanged() {
    let folder = folder(&[("hello.kk", HELLO), ("faulty.kk", FAULTY)]);
    let out = folder.path().join("out.rs");
    ask(&folder, "transpile hello.kk -o out.rs").assert_success();
    fs::File::options()
        .write(true)
        .open(&out)
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    ask(&folder, "transpile faulty.kk -o out.rs").assert_failure(1, "error[unresolved]");
    ask(&folder, "transpile hello.kk -o out.rs").assert_success();
    assert_eq!(
        fs::metadata(&out).unwrap().modified().unwrap(),
        std::time::UNIX_EPOCH
    );
    assert_eq!(
        fs::read_to_string(&out).unwrap(),
        ask(&folder, "transpile hello.kk").stdout
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn standard_input_imports_from_include_folders() {
    let folder = folder(&[("modules/seven.kk", "pub val seven = 7\n")]);
    let program = "import seven\npub fun main()\n  println(seven)\n";
    ask_with_input(&folder, "check -", program).assert_failure(1, "<stdin>:1:8");
    assert_eq!(
        ask_with_input(&folder, "run - -I modules", program)
            .assert_success()
            .stdout,
        "7\n"
    );
}

#[test]
fn warnings_fail_only_when_denied() {
    let folder = folder(&[("warned.kk", WARNED)]);
    assert!(
        ask(&folder, "check warned.kk")
            .assert_success()
            .stderr
            .starts_with("warning[unused-implicit]")
    );
    ask(&folder, "transpile warned.kk --deny-warnings -o out.rs")
        .assert_failure(1, "warning[unused-implicit]");
    assert!(files_below(folder.path(), "rs").is_empty());
}

#[test]
fn colour_is_off_in_a_pipe_unless_asked_for() {
    let folder = folder(&[("faulty.kk", FAULTY)]);
    assert!(!ask(&folder, "check faulty.kk").stderr.contains('\x1b'));
    assert!(
        ask(&folder, "check faulty.kk --color always")
            .stderr
            .contains('\x1b')
    );
}

#[test]
fn json_edits_repair_the_program() {
    let text = "pub fun main()\n  println((\"é\", lenght([1])))\n";
    let folder = folder(&[("faulty.kk", text)]);
    let answer = ask(&folder, "check faulty.kk --message-format json");
    let lines: Vec<Value> = answer
        .stderr
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let [diagnostic] = &lines[..] else {
        panic!("{answer:?}")
    };
    assert_eq!(diagnostic["code"], "unresolved");
    assert_eq!(
        [&diagnostic["span"]["line"], &diagnostic["span"]["column"]],
        [2, 17]
    );
    let edit = &diagnostic["fixes"][0]["edits"][0];
    let [start, end] =
        ["byte_start", "byte_end"].map(|key| edit["span"][key].as_u64().unwrap() as usize);
    let repaired = [
        &text[..start],
        edit["replacement"].as_str().unwrap(),
        &text[end..],
    ]
    .concat();
    ask_with_input(&folder, "check -", &repaired).assert_success();
}

#[test]
fn a_huge_line_is_trimmed_and_keeps_its_column() {
    let text = format!("val text = \"{}\" ++ absent\n", "é".repeat(200_000));
    let answer =
        ask(&folder(&[("long.kk", &text)]), "check long.kk").assert_failure(1, "long.kk:1:200018");
    assert!(
        answer.stderr.len() < 1000 && answer.stderr.contains("++ absent"),
        "{}",
        answer.stderr
    );
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let text: String = (0..150)
        .map(|index| format!("val v{index} = absent\n"))
        .collect();
    ask(&folder(&[("many.kk", &text)]), "check many.kk").assert_failure(1, "and 50 more");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = folder(&[("hello.kk", HELLO)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(
        Answer::of(command(&folder, "transpile hello.kk").stdout(writer))
            .assert_success()
            .stderr,
        ""
    );
}

#[test]
fn run_passes_on_arguments_input_and_status() {
    let text = "import std/os/env\nimport std/os/readline\n\
                pub fun main()\n  println(get-args())\n  println(readline())\n  throw(\"stop\") \
                ++ \"\"\n";
    let folder = folder(&[("echo.kk", text)]);
    let answer = ask_with_input(&folder, "run echo.kk -- one --release", "typed\n")
        .assert_failure(1, "stop");
    assert_eq!(answer.stdout, "[\"one\",\"--release\"]\ntyped\n");
}

#[test]
fn the_programs_arguments_start_at_the_first_word_that_is_no_option_of_run() {
    let text = "import std/os/env\nimport word\npub fun main()\n  println(get-args().join(word))\n";
    let folder = folder(&[("echo.kk", text), ("lib/word.kk", "pub val word = \" \"")]);
    for (line, arguments) in [
        ("run echo.kk -Ilib --verbose -n 3", "--verbose -n 3"),
        ("run echo.kk -I lib --strict -5 --strict", "-5 --strict"),
        ("run -Ilib echo.kk one --help", "one --help"),
        ("run -Ilib echo.kk -x -- y", "-x -- y"),
        ("run -Ilib -- echo.kk --help", "--help"),
    ] {
        assert_eq!(ask(&folder, line).stdout.trim_end(), arguments, "{line}");
    }
    ask(&folder, "run --verbose echo.kk").assert_failure(2, "--verbose");
}

#[test]
fn run_finds_a_module_that_appears_nearer() {
    let folder = folder(&[
        ("main.kk", "import word\npub fun main()\n  println(word)\n"),
        ("lib/word.kk", "pub val word = 1"),
    ]);
    assert_eq!(ask(&folder, "run main.kk -I lib").stdout, "1\n");
    fs::write(folder.path().join("word.kk"), "pub val word = 2").unwrap();
    assert_eq!(ask(&folder, "run main.kk -I lib").stdout, "2\n");
}

#[test]
fn runs_at_once_share_one_entry_and_an_edit_makes_another() {
    let folder = folder(&[
        ("main.kk", "import word\npub fun main()\n  println(word)\n"),
        ("word.kk", "pub val word = 1"),
    ]);
    let runs = [(); 3].map(|()| {
        command(&folder, "run main.kk")
            .stdout(Stdio::piped())
            .spawn()
            .unwrap()
    });
    assert_eq!(
        runs.map(|run| Answer::from(run.wait_with_output().unwrap()).stdout),
        ["1\n"; 3]
    );
    let [entry] = &cache_entries(&folder)[..] else {
        panic!("wanted one entry")
    };
    assert_eq!(ask(&folder, "run main.kk").stdout, "1\n");
    assert_eq!(
        cache_entries(&folder)[0].modified().unwrap(),
        entry.modified().unwrap()
    );
    fs::write(folder.path().join("word.kk"), "pub val word = 2").unwrap();
    assert_eq!(ask(&folder, "run main.kk").stdout, "2\n");
}

#[test]
fn run_works_without_a_cache_folder() {
    let folder = folder(&[("hello.kk", HELLO), ("cache", "a file in the way")]);
    assert_eq!(
        ask(&folder, "run hello.kk").assert_success().stdout,
        "[1,2]\n"
    );
}

#[test]
fn run_says_when_rustc_is_missing() {
    let folder = folder(&[("hello.kk", HELLO)]);
    Answer::of(
        command(&folder, "run hello.kk")
            .env_remove("RUSTC")
            .env("PATH", ""),
    )
    .assert_failure(2, "needs rustc");
}

#[cfg(unix)]
fn with_rustc(folder: &TempDir, script: &str) -> Answer {
    // A shell writes the script, because a file that this process has open for writing cannot be
    // started.
    let install = [
        "-c",
        "printf '#!/bin/sh\\n%s\\n' \"$0\" > rustc && chmod +x rustc",
        script,
    ];
    Answer::of(Command::new("sh").current_dir(folder.path()).args(install)).assert_success();
    Answer::of(command(folder, "run hello.kk").env("RUSTC", folder.path().join("rustc")))
}

#[cfg(unix)]
#[test]
fn run_says_when_rustc_is_too_old() {
    with_rustc(&folder(&[("hello.kk", HELLO)]), "echo rustc 1.70.0")
        .assert_failure(2, "found 1.70.0");
}

#[cfg(unix)]
#[test]
fn an_interrupted_run_does_not_poison_the_cache() {
    let folder = folder(&[("hello.kk", HELLO)]);
    let interrupted =
        "[ $1 = -vV ] && exec rustc -vV; for last; do :; done; echo half > $last; kill $PPID";
    assert_eq!(with_rustc(&folder, interrupted).status, None);
    assert_eq!(
        with_rustc(&folder, "exec rustc \"$@\"")
            .assert_success()
            .stdout,
        "[1,2]\n"
    );
}

#[test]
fn run_takes_what_it_imports_from_the_crate_around_it() {
    let manifest = "[package]\nname = \"shop\"\nedition = \"2021\"\n[dependencies]\n\
                    tax-rate = { path = \"tax\" }\n";
    let folder = folder(&[
        ("Cargo.toml", manifest),
        (
            "tax/Cargo.toml",
            "[package]\nname = \"tax-rate\"\nedition = \"2021\"\n",
        ),
        ("tax/src/lib.rs", "pub const PERCENT: i64 = 20;"),
        (
            "src/main.rs",
            "mod model;\nmod taxed;\nconst FEE: i64 = 2;\nfn main() {}",
        ),
        (
            "src/model.rs",
            "mod cost;\npub fn price(count: i64) -> i64 { count * cost::EACH + super::FEE }",
        ),
        ("src/model/cost.rs", "pub const EACH: i64 = 10;"),
        (
            "src/taxed.rs",
            "pub fn tax(n: i64) -> i64 { crate::model::price(n) * tax_rate::PERCENT / 100 }",
        ),
        (
            "kk/price.kk",
            "import rust \"crate::model\"\npub fun main()\n  println(price(3))\n",
        ),
        (
            "kk/tax.kk",
            "import rust \"crate::taxed\"\npub fun main()\n  println(tax(3))\n",
        ),
    ]);
    fs::write(
        folder.path().join("kk/plain.kk"),
        "pub fun main() println(1)",
    )
    .unwrap();
    let without_cargo = |line| Answer::of(command(&folder, line).env("CARGO", "absent"));
    assert_eq!(
        without_cargo("run kk/plain.kk").assert_success().stdout,
        "1\n"
    );
    without_cargo("run kk/price.kk").assert_failure(2, "absent");
    assert_eq!(
        ask(&folder, "run kk/price.kk").assert_success().stdout,
        "32\n"
    );
    fs::write(
        folder.path().join("src/model/cost.rs"),
        "pub const EACH: i64 = 16;",
    )
    .unwrap();
    assert_eq!(
        ask(&folder, "run kk/price.kk").assert_success().stdout,
        "50\n"
    );
    assert_eq!(
        ask(&folder, "run kk/tax.kk").assert_success().stdout,
        "10\n"
    );
}

#[test]
fn the_ir_is_printed_after_the_named_pass() {
    let folder = folder(&[("a.kk", "pub fun twice( s : string ) : string\n  s ++ s\n")]);
    let printed = |pass| {
        Answer::of(command(&folder, "check a.kk").env("IMPLIK_PRINT_IR", pass))
            .assert_success()
            .stderr
    };
    let lowered = "== after lower\n\
        fun twice@0(s.0: str) -> str\n  concat : str\n    s.0 : str\n    s.0 : str\n\n";
    assert_eq!(printed("lower"), lowered);
    assert!(printed("moves").contains("(s.0: str as Owned) -> str\n  concat : str\n    keep s.0"));
    assert!(printed("all").starts_with(&format!("{lowered}== after releases\n")));
}
