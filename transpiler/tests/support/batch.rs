//! Compiles many programs in one call of rustc, each as a module.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use tempfile::TempDir;

use super::{Answer, repository, write};

/// All run clippy with warnings as errors. Between them they cover both editions and each kind of
/// output.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// Links programs that use the crate `implik_std`, in edition 2021.
    Run,
    /// Checks standalone programs, in edition 2024.
    Lint,
    /// Links programs in which nothing can unwind, and whose failures name lines of the source.
    Abort,
}

pub struct Batch {
    folder: TempDir,
}

impl Batch {
    /// Each program is a name for messages, and its Rust.
    pub fn compile(programs: &[(&str, &str)], goal: Goal) -> Result<Self, String> {
        let folder = tempfile::tempdir().unwrap();
        let mut modules = String::new();
        let mut arms = String::new();
        for (index, (name, rust)) in programs.iter().enumerate() {
            let file = format!(
                "{index}-{}.rs",
                name.replace(|letter: char| !letter.is_alphanumeric(), "-")
            );
            write(&folder.path().join(&file), rust);
            modules += &format!("#[path = {file:?}] pub mod program_{index};\n");
            if rust.contains("fn main(") {
                arms += &format!("Ok(\"{index}\") => program_{index}::main(),\n");
            }
        }
        let main = format!(
            "match std::env::var(\"PROGRAM\").as_deref() {{ {arms} Ok(_) => panic!(\"no main\"), \
             Err(_) => {{}} }}"
        );
        write(
            &folder.path().join("batch.rs"),
            &format!("{modules}\n#[allow(clippy::single_match)] fn main() {{ {main} }}"),
        );
        let mut clippy = Command::new("clippy-driver");
        clippy
            .current_dir(folder.path())
            .args(["batch.rs", "-Dwarnings", "-Funsafe-code"]);
        match goal {
            Goal::Run => clippy
                .arg("--edition=2021")
                .arg(format!("--extern=implik_std={}", runtime().display())),
            Goal::Abort => {
                let runtime = build_runtime(folder.path(), &["-Cpanic=abort".to_owned()]);
                clippy
                    .args(["--edition=2024", "-Cpanic=abort"])
                    .arg(format!("--extern=implik_std={}", runtime.display()))
            }
            Goal::Lint => clippy.args(["--edition=2024", "--emit=metadata"]),
        };
        Answer::of(&mut clippy).success().map(|_| Self { folder })
    }

    pub fn run(&self, index: usize) -> Answer {
        let mut program = Command::new(self.folder.path().join("batch"));
        Answer::of(
            program
                .env("PROGRAM", index.to_string())
                .current_dir(self.folder.path())
                .stdin(Stdio::null()),
        )
    }
}

/// The runtime as a library, built once for each test binary.
fn runtime() -> &'static Path {
    static LIBRARY: OnceLock<PathBuf> = OnceLock::new();
    LIBRARY.get_or_init(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let drafts = tempfile::tempdir_in(folder).unwrap();
        let library = folder.join("libimplik_std.rlib");
        std::fs::rename(build_runtime(drafts.path(), &[]), &library).unwrap();
        library
    })
}

/// Builds the runtime as a library in `folder`, with these further flags of rustc.
pub fn build_runtime(folder: &Path, flags: &[String]) -> PathBuf {
    let mut rustc = Command::new("rustc");
    rustc
        .args([
            "--edition=2024",
            "--crate-type=lib",
            "--crate-name=implik_std",
            "--out-dir",
        ])
        .arg(folder)
        .args(flags);
    Answer::of(rustc.arg(repository().join("stdlib/src/lib.rs"))).assert_success();
    folder.join("libimplik_std.rlib")
}
