//! Transpiles, compiles and runs a batch of programs, and says of each how it fails.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use tempfile::TempDir;
use wait_timeout::ChildExt;

use crate::failure::{Failure, Kind};
use crate::sample::Sample;
use crate::settings::Settings;
use crate::support::{Answer, batch, write};

/// A program that takes longer hangs.
const PATIENCE: Duration = Duration::from_secs(20);
/// Lints stay warnings, so that a batch with one still runs. Each is a failure all the same.
const FLAGS: &[&str] = &[
    "--edition=2021",
    "--cap-lints=warn",
    "-Wunsafe-code",
    "--error-format=short",
    "-Cdebug-assertions=off",
    "-Coverflow-checks=on",
    "-Ccodegen-units=1",
    // No exception may unwind, unless the compiler has warned of it.
    "-Cpanic=abort",
];

/// How far to take the programs.
#[derive(Clone, Copy, PartialEq)]
pub enum Checks {
    Transpile,
    Rustc,
    Clippy,
}

pub struct Toolchain<'a> {
    settings: &'a Settings,
    runtime: PathBuf,
    _folder: TempDir,
}

/// By position in the batch.
pub type Failures = BTreeMap<usize, Failure>;

impl<'a> Toolchain<'a> {
    pub fn new(settings: &'a Settings) -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self {
            settings,
            runtime: batch::build_runtime(folder.path(), &settings.rustc_flags),
            _folder: folder,
        }
    }

    pub fn failures(&self, samples: &[Sample], checks: Checks) -> Failures {
        let folder = tempfile::tempdir().unwrap();
        let mut batch = Batch {
            toolchain: self,
            samples,
            checks,
            folder: folder.path(),
            failures: Failures::new(),
            may_unwind: Vec::new(),
        };
        let accepted: Vec<_> = (0..samples.len())
            .filter(|&at| batch.transpile(at))
            .collect();
        if checks != Checks::Transpile {
            batch.compile_and_run(&accepted);
        }
        batch.failures
    }
}

struct Batch<'a> {
    toolchain: &'a Toolchain<'a>,
    samples: &'a [Sample],
    checks: Checks,
    folder: &'a Path,
    failures: Failures,
    /// The programs with the warning `unwinds`.
    may_unwind: Vec<usize>,
}

impl Batch<'_> {
    /// Returns whether the program is accepted.
    fn transpile(&mut self, at: usize) -> bool {
        let source = format!("p{at}.kk");
        write(&self.folder.join(&source), &self.samples[at].text);
        let mut implik = Command::new(&self.toolchain.settings.implik);
        implik
            .env("IMPLIK_VALIDATE_IR", "1")
            .args(["transpile", &source]);
        // By its text, so that a program is compiled the same way in any batch.
        let has_source_lines = self.samples[at].text.len().is_multiple_of(3);
        let answer = self.answer(implik.args(has_source_lines.then_some("--source-lines")));
        let error = answer.stderr.lines().find(|line| line.starts_with("error"));
        let kind = match answer.status {
            Some(0) => {
                self.may_unwind
                    .extend(answer.stderr.contains("warning[unwinds]").then_some(at));
                write(&self.folder.join(format!("p{at}.rs")), &answer.stdout);
                return true;
            }
            Some(1) => Kind::Refused,
            _ => Kind::CompilerPanic,
        };
        let failure = Failure::new(kind, error.unwrap_or("no message"), &answer.stderr);
        self.failures.insert(at, failure);
        false
    }

    /// Tries again without the programs that rustc refuses, since one error can hide another.
    fn compile_and_run(&mut self, members: &[usize]) {
        if members.is_empty() {
            return;
        }
        let answer = self.compile(members);
        if answer.status == Some(0) {
            for &at in members {
                let warning = complaint(&answer, at, "warning", Kind::RustcWarning);
                if let Some(failure) = self.run(at).or(warning) {
                    self.failures.insert(at, failure);
                }
            }
            return;
        }
        let mut rest = Vec::new();
        for &at in members {
            if let Some(failure) = complaint(&answer, at, "error", Kind::RustcError) {
                self.failures.insert(at, failure);
            } else {
                rest.push(at);
            }
        }
        match members {
            _ if rest.len() < members.len() => self.compile_and_run(&rest),
            [only] => {
                let failure = Failure::new(Kind::RustcError, "without a line", answer.stderr);
                self.failures.insert(*only, failure);
            }
            _ => {
                let (front, back) = members.split_at(members.len() / 2);
                self.compile_and_run(front);
                self.compile_and_run(back);
            }
        }
    }

    fn compile(&self, members: &[usize]) -> Answer {
        let modules: String = members
            .iter()
            .map(|at| format!("pub mod p{at};\n"))
            .collect();
        let arm = |at| format!("\"{at}\" => p{at}::main(),\n");
        let arms: String = members.iter().map(arm).collect();
        let chosen = "std::env::var(\"PROGRAM\").unwrap().as_str()";
        let main = format!("fn main() {{ match {chosen} {{ {arms} _ => panic!() }} }}");
        write(&self.folder.join("batch.rs"), &(modules + &main));
        let compiler = if self.checks == Checks::Clippy {
            "clippy-driver"
        } else {
            "rustc"
        };
        let runtime = format!("--extern=implik_std={}", self.toolchain.runtime.display());
        Answer::of(
            Command::new(compiler)
                .current_dir(self.folder)
                .args(["batch.rs", &runtime])
                .args(FLAGS)
                .args(&self.toolchain.settings.rustc_flags),
        )
    }

    fn run(&self, at: usize) -> Option<Failure> {
        let mut program = Command::new(self.folder.join("batch"));
        let answer = self.answer(
            program
                .env("PROGRAM", at.to_string())
                .env("RUST_BACKTRACE", "0"),
        );
        let expected = &self.samples[at].expected.output;
        let has_aborted = answer.status.is_none() && expected.starts_with(&answer.stdout);
        if has_aborted && self.may_unwind.contains(&at) {
            return None;
        }
        if answer.status != Some(0) {
            let is_message = |line: &&str| !line.is_empty() && !line.contains("panicked at");
            let message = answer.stderr.lines().find(is_message).unwrap_or("killed");
            return Some(Failure::new(Kind::Crash, message, &answer.stderr));
        }
        (answer.stdout != *expected).then(|| {
            let details = format!("it printed\n{}instead of\n{expected}", answer.stdout);
            Failure::new(Kind::WrongOutput, "", details)
        })
    }

    /// A command that hangs is killed, and has no status.
    fn answer(&self, command: &mut Command) -> Answer {
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| self.folder.join(name));
        let mut child = command
            .current_dir(self.folder)
            .stdin(Stdio::null())
            .stdout(File::create(&stdout).unwrap())
            .stderr(File::create(&stderr).unwrap())
            .spawn()
            .unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
        if child.wait_timeout(PATIENCE).unwrap().is_none() {
            child.kill().unwrap();
        }
        let text = |path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
        Answer {
            status: child.wait().unwrap().code(),
            stdout: text(stdout),
            stderr: text(stderr),
        }
    }
}

/// What rustc says about one program, in lines such as `p7.rs:3:1: error[E0308]: message: label`.
fn complaint(answer: &Answer, at: usize, severity: &str, kind: Kind) -> Option<Failure> {
    let file = format!("p{at}.rs:");
    let lines = answer.stderr.lines().filter(|line| line.starts_with(&file));
    let lines: Vec<_> = lines
        .filter(|line| line.contains(&format!(": {severity}")))
        .collect();
    let message = lines.first()?.split(": ").nth(2)?;
    Some(Failure::new(kind, message, lines.join("\n")))
}
