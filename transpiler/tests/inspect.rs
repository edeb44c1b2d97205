//! `implik elaborate`, `explain` and `types`.

mod support;

use std::path::Path;

use support::case::{self, Case};
use support::{Answer, assert_none, files_below, folder, implik, in_parallel, repository};

fn answer(program: &str, arguments: &[&str]) -> Answer {
    let folder = folder(&[("main.kk", program)]);
    Answer::of(implik().current_dir(folder.path()).args(arguments))
}

/// The elaborated case, once it is seen to elaborate to itself.
fn elaborated(case: &Case, output: &Path) -> Result<Case, String> {
    let text = case.command(&["elaborate"]).success()?.stdout;
    // Marks would now stand on other lines.
    let imports = format!("-I {}", case.path.parent().unwrap().display());
    let marks = case
        .text
        .lines()
        .filter(|line| line.starts_with("// status: ") || line.starts_with("// flags: "));
    let marks = format!(
        "// flags: {imports}\n{}",
        marks.collect::<Vec<_>>().join("\n")
    );
    let explicit = Case {
        path: output.join(&case.name),
        text: marks,
        ..case.clone()
    };
    support::write(&explicit.path, &text);
    let again = explicit.command(&["elaborate"]).success()?.stdout;
    if again == text {
        Ok(explicit)
    } else {
        Err(format!("{text}\nelaborates to\n{again}"))
    }
}

#[test]
fn an_elaborated_case_elaborates_to_itself_and_does_the_same() {
    let base = repository().join("transpiler/tests/cases");
    let output = tempfile::tempdir().unwrap();
    let cases = files_below(&base, "kk")
        .into_iter()
        .map(|path| Case::read(&path, &base));
    let cases: Vec<_> = cases.filter(|case| case.output.is_some()).collect();
    let mut failures = Vec::new();
    let mut to_run = Vec::new();
    for (case, result) in cases
        .iter()
        .zip(in_parallel(&cases, |case| elaborated(case, output.path())))
    {
        // Compiling the others again would take long, and they resolve little.
        let is_run = ["elaboration", "resolution", "rules"]
            .iter()
            .any(|area| case.name.starts_with(area));
        match result {
            Ok(explicit) if is_run && !case.has_mark("warning") => to_run.push(explicit),
            Ok(_) => {}
            Err(failure) => failures.push(format!("{}: {failure}", case.name)),
        }
    }
    assert!(to_run.len() > 20);
    failures.extend(case::failures(&to_run));
    assert_none(&failures);
}

#[test]
fn elaboration_leaves_nothing_to_resolve() {
    let program =
        "fun f( xs : list<(int,bool)> ) : string\n  assert(\"some\", xs != [])\n  xs.show\n";
    let explicit = answer(program, &["elaborate", "main.kk"])
        .assert_success()
        .stdout;
    assert!(
        explicit.contains("?kk-file-line = \"main.kk(2)\""),
        "{explicit}"
    );
    // These would win, or tie, wherever a name was still open.
    let rivals = "fun a/show( n : int ) : string = \"\"\nfun b/show( n : int ) : string = \"\"
fun a/(==)( m : int, n : int ) : bool = True\nfun b/(==)( m : int, n : int ) : bool = True\n";
    answer(&format!("{program}{rivals}"), &["check", "main.kk"])
        .assert_failure(1, "error[ambiguous]");
    answer(&format!("{explicit}{rivals}"), &["check", "main.kk"]).assert_success();
}

#[test]
fn an_elaborated_program_may_be_saved_under_another_name() {
    let program = "struct box\nfun show( b : box ) : string = \"box\"\nval shown = [Box].show\n";
    let explicit = answer(program, &["elaborate", "main.kk"])
        .assert_success()
        .stdout;
    assert!(explicit.contains("?show = main/show"), "{explicit}");
    let elsewhere = folder(&[("other.kk", &explicit)]);
    let again = Answer::of(
        implik()
            .current_dir(elsewhere.path())
            .args(["elaborate", "other.kk"]),
    );
    assert_eq!(again.assert_success().stdout, explicit);
}

const SIZES: &str = "fun int/size( n : int ) : int = 1
fun pair/size( p : (a,b), ?l/size : a -> int, ?r/size : b -> int ) : int = \
    l/size(p.fst) + r/size(p.snd)
fun weighed/size( n : int, ?weight : int ) : int = weight
fun default/size( x : a ) : int = 0
fun loop/depth( x : a, ?depth : list<a> -> int ) : int = ?depth([x])
val sharing = size(((1, 2), (3, 4)))
val cut = depth(1)
val missing = (fn(f : int -> int) f).show
";

#[test]
fn explain_gives_each_reason_for_losing_and_a_shared_tree_once() {
    insta::assert_snapshot!(answer(SIZES, &["explain", "main.kk:6"]).stdout);
}

#[test]
fn explain_works_on_failures() {
    let cut = answer(SIZES, &["explain", "main.kk:7:13"])
        .assert_failure(1, "error[endless]")
        .stdout;
    assert!(
        cut.starts_with("main.kk:7:11\ndepth : (int) -> int\n")
            && cut.contains("endless: cut here"),
        "{cut}"
    );
    let missing = answer(SIZES, &["explain", "main.kk:8"]).stdout;
    assert!(
        missing.contains("unresolved: no candidate fits") && missing.contains("int/show"),
        "{missing}"
    );
}

#[test]
fn explain_refuses_a_place_without_a_name() {
    answer("val one = 1\n", &["explain", "main.kk:1"])
        .assert_failure(2, "no name is resolved at main.kk:1");
    answer("val one = 1\n", &["explain", "main.kk"]).assert_failure(2, "add a line number");
    answer("val one = 1\n", &["explain", "main.kk:0"]).assert_failure(2, "count from 1");
}

#[test]
fn types_has_a_line_for_each_definition() {
    let program = "struct box<a> { item : a }
fun twice( f, x ) = f(f(x))
fun shout( x, ?show : _ -> string ) = println(?show(x))
val first = [(1, \"a\")]
fun spin( n ) = if n > 0 then spin(n + 1) else throw(\"no\")
derive box : show
fun main() = 1
";
    insta::assert_snapshot!(
        answer(program, &["types", "main.kk"])
            .assert_success()
            .stdout
    );
}
