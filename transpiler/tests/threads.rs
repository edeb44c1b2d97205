//! Generated values on two threads. It calls rustc itself, because Cargo would turn `sync` on for
//! the whole workspace.

mod support;

use std::path::Path;
use std::process::Command;

use support::{Answer, folder, implik, repository};

const PROGRAM: &str = r#"
pub type tree
  Leaf
  Fork( left : tree, label : string, right : tree )

pub struct plan( labels : list<string>, score : (int) -> int )

val base = [1, 2, 3]

pub fun grow( depth : int ) : div tree
  if depth == 0 then Leaf else
    val below = grow(depth - 1)
    Fork(below, depth.show, below)

pub fun size( t : tree ) : int
  match t
    Leaf -> 0
    Fork(l, _, r) -> size(l) + 1 + size(r)

pub fun make-plan( bonus : int ) : plan
  Plan(["a", "b"], fn(n) n + bonus + base.sum)

pub fun rate( p : plan, t : tree ) : int
  (p.score)(t.size) + p.labels.length
"#;

const HOST: &str = r#"
mod generated { include!("generated.rs"); }

fn main() {
    let tree = generated::grow(10);
    let plan = generated::make_plan(100);
    let moved_tree = tree.clone();
    let moved_plan = plan.clone();
    let sent = std::thread::spawn(move || generated::rate(moved_plan, moved_tree));
    let rate = || generated::rate(plan.clone(), tree.clone());
    let shared = std::thread::scope(|scope| scope.spawn(rate).join().unwrap());
    println!("{} {shared} {}", sent.join().unwrap(), generated::size(tree));
}
"#;

fn build_host(folder: &Path, runtime_options: &[&str]) -> Answer {
    let rustc = || {
        let mut command = Command::new("rustc");
        command
            .current_dir(folder)
            .args(["--edition=2024", "--cap-lints=allow"]);
        command
    };
    let runtime = repository().join("stdlib/src/lib.rs");
    let library = ["--crate-type=rlib", "--crate-name=implik_std"];
    Answer::of(rustc().args(library).args(runtime_options).arg(runtime)).assert_success();
    Answer::of(rustc().args(["host.rs", "--extern=implik_std=libimplik_std.rlib"]))
}

#[test]
fn values_cross_threads_only_under_sync() {
    let folder = folder(&[("program.kk", PROGRAM), ("host.rs", HOST)]);
    let folder = folder.path();
    Answer::of(implik().current_dir(folder).args([
        "transpile",
        "program.kk",
        "-o",
        "generated.rs",
    ]))
    .assert_success();
    build_host(folder, &[]).assert_failure(1, "cannot be sent between threads safely");
    build_host(folder, &["--cfg", "feature=\"sync\""]).assert_success();
    assert_eq!(
        Answer::of(&mut Command::new(folder.join("host")))
            .assert_success()
            .stdout,
        "1131 1131 1023\n"
    );
}
