//! `cargo bench --bench speed [-- NAME…]` times each program in `programs/` beside its Rust twin,
//! and then the compiler.
//!
//! `PRELOAD=libmimalloc.so.2` runs the generated programs, but not the twins, on that allocator.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

const RUNS: usize = 9;

fn main() {
    let wanted: Vec<_> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let is_wanted = |name: &str| wanted.is_empty() || wanted.iter().any(|word| word == name);
    let folder = tempfile::tempdir().unwrap();
    std::env::set_current_dir(folder.path()).unwrap();
    for name in names().iter().filter(|name| is_wanted(name)) {
        println!("{name:10} {:.2} of its twin's time", against_twin(name));
    }
    if is_wanted("transpile") {
        transpile_times();
    }
}

fn programs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs")
}

fn names() -> BTreeSet<String> {
    let files = fs::read_dir(programs())
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    files
        .filter_map(|file| Some(file.to_str()?.strip_suffix(".kk")?.to_owned()))
        .collect()
}

/// The median ratio of runs that alternate, so that a busy machine slows both alike.
fn against_twin(name: &str) -> f64 {
    let program = programs().join(name);
    seconds(&mut transpile(&program.with_extension("kk")));
    // Some programs import this module of the user's.
    let model = format!(
        "#[path = {:?}] pub mod model;",
        programs().join("src/model.rs")
    );
    fs::write("out.rs", fs::read_to_string("out.rs").unwrap() + &model).unwrap();
    for (source, binary) in [
        (Path::new("out.rs"), "generated"),
        (&program.with_extension("rs"), "twin"),
    ] {
        seconds(rustc(source).args(["-Copt-level=3", "-Coverflow-checks=on", "-o", binary]));
        let printed = Command::new(Path::new(".").join(binary))
            .output()
            .unwrap()
            .stdout;
        assert_eq!(
            printed,
            fs::read(program.with_extension("out")).unwrap(),
            "the {binary} {name} prints a wrong result"
        );
    }
    let mut generated = Command::new("./generated");
    generated.envs(std::env::var_os("PRELOAD").map(|library| ("LD_PRELOAD", library)));
    let mut ratios: Vec<_> = (0..RUNS)
        .map(|_| seconds(&mut generated) / seconds(&mut Command::new("./twin")))
        .collect();
    ratios.sort_by(f64::total_cmp);
    ratios[RUNS / 2]
}

fn transpile_times() {
    for types in [0, 500, 5000] {
        let text = many_types(types);
        fs::write("wide.kk", &text).unwrap();
        let fastest = (0..3)
            .map(|_| seconds(&mut transpile(Path::new("wide.kk"))))
            .fold(f64::INFINITY, f64::min);
        let check = seconds(rustc(Path::new("out.rs")).arg("--emit=metadata"));
        println!(
            "{:6} lines: {:.0} ms, and {:.0} ms for rustc to check the output",
            text.lines().count(),
            fastest * 1e3,
            check * 1e3
        );
    }
}

/// Each type has overloads of its own, and a function that needs them through nested implicits.
fn many_types(count: usize) -> String {
    let section = |n: usize| {
        format!(
            "type shape{n}\n  Dot{n}( size : int )\n  Group{n}( title : string, sizes : list<int> \
             )\n\nfun shape{n}/show( s : shape{n} ) : string\n  match s\n    Dot{n}(size) -> \
             \"dot \" ++ size.show\n    Group{n}(title,sizes) -> title ++ sizes.show\n\n\
             fun shape{n}/area( s : shape{n}, ?zoom : int ) : int\n  match s\n    Dot{n}(size) -> \
             size * zoom\n    Group{n}(_,sizes) -> sizes.sum * zoom\n\n\
             fun try{n}( zoom : int ) : int\n  val shapes = [Dot{n}(zoom), Group{n}(\"g\", \
             [{n}])]\n  shapes.map(fn(s) s.area).sum + (shapes, Just(zoom)).show.count\n\n"
        )
    };
    let sections: String = (0..count).map(section).collect();
    let calls: String = (0..count)
        .map(|n| format!("  println(try{n}(2))\n"))
        .collect();
    format!("{sections}pub fun main()\n  println([(1,\"a\")])\n{calls}")
}

fn transpile(source: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_implik"));
    command
        .args(["transpile", "--standalone", "-o", "out.rs"])
        .arg(source);
    command
}

fn rustc(source: &Path) -> Command {
    let mut command = Command::new("rustc");
    command.args(["--edition=2024", "-Awarnings"]).arg(source);
    command
}

fn seconds(command: &mut Command) -> f64 {
    let start = Instant::now();
    assert!(
        command.stdout(Stdio::null()).status().unwrap().success(),
        "{command:?} failed"
    );
    start.elapsed().as_secs_f64()
}
