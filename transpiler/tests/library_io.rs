//! The library's files, environment and streams, in a running program.

mod support;

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use support::{Answer, folder, implik};

const PROGRAM: &str = r#"import std/os/env
import std/os/file
import std/os/readline

fun rest() : <console,div> list<string>
  match try(readline)
    Ok(line) -> Cons(line, rest())
    Error(_) -> Nil

pub fun main()
  if get-args() == ["endless"] then while { True } { println("more") }
  println((get-env-value("GREETING"), get-env-value("NO SUCH NAME")))
  val given = rest()
  print("before, ")
  trace-show(given)
  write-text-file(path("made/on/demand.txt"), given.unlines)
  println(read-text-file(path("made/./on/demand.txt")).count)
  println(try { write-text-file(path("not/made.txt"), "", create-dir = False) }.is-error)
  print("last, ")
  read-text-file(path("absent.txt")).println
"#;

#[test]
fn files_and_streams_work_and_stay_in_order() {
    let folder = folder(&[("main.kk", PROGRAM), ("input", "é\r\n\nno end")]);
    let path = |name| folder.path().join(name);
    let both = File::create(path("output")).unwrap();
    let mut command = implik();
    command
        .current_dir(folder.path())
        .args(["run", "main.kk"])
        .env("GREETING", "hi");
    command
        .stdin(File::open(path("input")).unwrap())
        .stdout(both.try_clone().unwrap())
        .stderr(both);
    assert_eq!(command.status().unwrap().code(), Some(1));

    let output = fs::read_to_string(path("output")).unwrap();
    let expected = "(Just(\"hi\"),Nothing)\nbefore, main.kk(15): [\"\\xE9\",\"\",\"no end\"]\n9\n\
                    True\nlast, uncaught exception: unable to read text file \"absent.txt\"";
    assert!(output.starts_with(expected), "{output}");
    assert_eq!(
        fs::read_to_string(path("made/on/demand.txt")).unwrap(),
        "é\n\nno end"
    );
}

#[test]
fn a_closed_pipe_ends_a_program_quietly() {
    let folder = folder(&[("main.kk", PROGRAM)]);
    let mut command = implik();
    command
        .current_dir(folder.path())
        .args(["run", "main.kk", "endless"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut program = command.spawn().unwrap();
    assert_eq!(
        BufReader::new(program.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap(),
        "more"
    );
    assert_eq!(
        Answer::from(program.wait_with_output().unwrap())
            .assert_success()
            .stderr,
        ""
    );
}

const FOLDERS: &str = r#"import std/os/dir

pub fun main()
  val top = "top".path
  ensure-dir(top / "b/c")
  copy-file("note.txt".path, top / "a.txt")
  copy-file(top / "a.txt", top / "a.txt")
  println((top.list-directory, top.list-directory-recursive, "absent".path.list-directory))
  println((top.is-directory, top.is-file, (top / "a.txt").is-file))
  println(try { ensure-dir(top / "a.txt") }.is-error)
"#;

#[test]
fn folders_are_made_and_listed() {
    let folder = folder(&[("main.kk", FOLDERS), ("note.txt", "text")]);
    let mut command = implik();
    command.current_dir(folder.path()).args(["run", "main.kk"]);
    assert_eq!(
        Answer::of(&mut command).success().unwrap().stdout,
        "([\"top/a.txt\",\"top/b\"],[\"top/a.txt\",\"top/b\",\"top/b/c\"],[])\n\
         (True,False,True)\nTrue\n"
    );
    let copy = fs::read_to_string(folder.path().join("top/a.txt"));
    assert_eq!(copy.unwrap(), "text");
}
