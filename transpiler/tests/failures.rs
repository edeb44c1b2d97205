//! Each failure at run time names the file and the line of the source.

mod support;

use support::{Answer, folder, implik, in_parallel};

const MODEL: &str = "pub fn small(n: u8) -> u8 { n }
pub fn huge() -> u64 { u64::MAX }
pub fn port(text: &str) -> Result<u16, std::num::ParseIntError> { text.parse() }
pub struct Pixel { pub red: u8 }";

const LIBRARY: &str = "pub fun grow( n : int ) : int\n  n * n\n";

/// One failure for each argument of the program. The comments say what it must print.
const PROGRAM: &str = r#"import rust "crate::model"
import std/num/float64
import std/os/env
import util/library

val big = 9223372036854775807

fun first( xs : list<int> ) : exn int
  val Cons(x, _) = xs  // match: pattern match failure
  x

fun again( action : () -> exn int ) : exn int
  try(action, fn(e) throw-exn(e))

fun fail( name : string, zero : int ) : exn int
  match name
    "throw" -> again({ throw("mine") })  // throw: uncaught exception: mine
    "index" -> [1, 2, 3].vector[17]  // index: the index is 17 and the length is 3
    "match" -> first([])
    "unjust" -> [zero].tail.head.unjust  // unjust: unexpected Nothing
    "reduce" -> [zero].tail.foldl1(fn(a, _) a)  // reduce: unexpected Nil
    "rust" -> port("http")  // rust: invalid digit
    "add" -> big + 1  // add: 9223372036854775807 + 1 does not fit
    "negate" -> ~(zero - big - 1)  // negate: overflow
    "power" -> 2 ^ 63  // power: 2 ^ 63 does not fit
    "value" -> [big].map(inc).length  // value: overflow
    "float" -> 1e300.int  // float: does not fit in an int
    "argument" -> small(256)  // argument: 256 does not fit in u8
    "result" -> huge()  // result: does not fit in i64
    "field" -> Pixel(zero - 1).red  // field: -1 does not fit in u8
    "assert" -> { assert("holds", zero > 0); 0 }  // assert: assertion failed: holds
    "imported" -> grow(big)
    _ -> [big, big]
      .filter(fn(n) n > zero)
      .sum  // chain: overflow

pub fun main()
  println(fail(get-args().head.default(""), 0))
"#;

#[test]
fn under_run() {
    let host = folder(&[
        (
            "Cargo.toml",
            "[package]\nname = \"host\"\nedition = \"2024\"\n",
        ),
        ("src/lib.rs", "pub mod model;"),
        ("src/model.rs", MODEL),
        ("util/library.kk", LIBRARY),
        ("p.kk", PROGRAM),
    ]);
    let run = |name: &str| {
        let mut command = implik();
        command.current_dir(host.path()).env("RUST_BACKTRACE", "0");
        Answer::of(command.args(["run", "p.kk", name]))
    };
    let imported = run("imported").assert_failure(101, "\n  at util/library.kk:2\n");
    assert!(!imported.stderr.contains(".rs"), "{}", imported.stderr);

    let expectation = |(index, line): (usize, &'static str)| {
        let (name, words) = line.split_once("  // ")?.1.split_once(": ")?;
        Some((name, words, format!("\n  at p.kk:{}\n", index + 1)))
    };
    let expected: Vec<_> = PROGRAM
        .lines()
        .enumerate()
        .filter_map(expectation)
        .collect();
    assert_eq!(expected.len(), 16);
    for ((name, words, place), answer) in expected
        .iter()
        .zip(in_parallel(&expected, |(name, ..)| run(name)))
    {
        let said = answer.stderr;
        assert_ne!(answer.status, Some(0), "{name}");
        assert!(
            said.contains(words) && said.contains(place) && !said.contains(".rs"),
            "{name}: {said}"
        );
    }
}

#[test]
fn rust_on_disk_has_the_line_of_each_function() {
    let sources = folder(&[
        ("a\nb.kk", LIBRARY),
        ("plain.kk", &format!("\n\n{LIBRARY}")),
    ]);
    let rust = |file| {
        let mut command = implik();
        Answer::of(
            command
                .current_dir(sources.path())
                .args(["transpile", file]),
        )
        .assert_success()
        .stdout
    };
    assert!(rust("plain.kk").contains("    // plain.kk:3\n    fn grow("));
    assert!(rust("a\nb.kk").contains("    // a\\u{a}b.kk:1\n    fn grow("));
}
