//! A program with its expectations, which are written in it as comments:
//!
//! - `// error: CODE[|CODE] WORD...`: it is refused, with that code at this line and the words in
//!   the message. No other error may appear.
//! - `// warning: CODE WORD...`: the same for a warning. No other warning may appear.
//! - `// flags: --strict`: passed to the command.
//! - `// status: N WORD...`: the program's status (`fail` for any but 0), and words on its standard
//!   error.

use std::path::{Path, PathBuf};

use super::batch::{Batch, Goal};
use super::{Answer, cores, implik, in_parallel};

/// Bounds the memory of one rustc, and what one compile error hides.
const LARGEST_BATCH: usize = 60;

#[derive(Clone)]
pub struct Case {
    /// For messages.
    pub name: String,
    pub path: PathBuf,
    pub text: String,
    /// What it prints. Without this it is only compiled.
    pub output: Option<String>,
}

struct Translated<'a> {
    case: &'a Case,
    module: String,
    standalone: String,
    /// With `--source-lines`, for a program that should run where panics abort.
    located: Option<String>,
}

impl Translated<'_> {
    fn rust(&self, goal: Goal) -> Option<&str> {
        match goal {
            Goal::Run => Some(&self.module),
            Goal::Lint => Some(&self.standalone),
            Goal::Abort => self.located.as_deref(),
        }
    }
}

impl Case {
    /// `NAME.out` beside `NAME.kk` is its output.
    pub fn read(path: &Path, base: &Path) -> Self {
        Self {
            name: path.strip_prefix(base).unwrap().display().to_string(),
            path: path.to_owned(),
            text: String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned(),
            output: std::fs::read_to_string(path.with_extension("out")).ok(),
        }
    }

    pub fn has_mark(&self, kind: &str) -> bool {
        self.marks(kind).next().is_some()
    }

    /// Runs the command on this case, in its folder and with its flags.
    pub fn command(&self, arguments: &[&str]) -> Answer {
        let flags = self.marks("flags").flat_map(|(_, words)| words);
        let mut command = implik();
        command
            .current_dir(self.path.parent().unwrap())
            .args(arguments)
            .args(flags);
        Answer::of(command.arg(self.path.file_name().unwrap()))
    }

    fn marks(&self, kind: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
        let opening = format!("// {kind}: ");
        let mark = move |(index, line): (usize, _)| {
            Some((
                index + 1,
                str::split_once(line, &opening)?
                    .1
                    .split_whitespace()
                    .collect(),
            ))
        };
        self.text.lines().enumerate().filter_map(mark)
    }

    fn expect_diagnostics(&self, kind: &str, stderr: &str) -> Result<(), String> {
        let mut reports: Vec<String> = vec![String::new()];
        for line in stderr.split_inclusive('\n') {
            if line.starts_with("error[") || line.starts_with("warning[") {
                reports.push(String::new());
            }
            // The excerpt shows the mark too, which must not vouch for itself.
            reports
                .last_mut()
                .unwrap()
                .push_str(line.split(&format!("// {kind}: ")).next().unwrap());
        }
        for (line, words) in self.marks(kind) {
            let place = format!("{}:{line}:", self.path.file_name().unwrap().display());
            let fits = |report: &String| {
                words[0]
                    .split('|')
                    .any(|code| report.starts_with(&format!("{kind}[{code}]")))
                    && report.contains(&place)
                    && words[1..].iter().all(|word| report.contains(word))
            };
            if !reports.iter().any(fits) {
                return Err(format!("no {kind} {words:?} at line {line}\n{stderr}"));
            }
        }
        Ok(())
    }

    /// Gives nothing for a program that needs no batch.
    fn translate(&self) -> Result<Option<Translated<'_>>, String> {
        if self.has_mark("error") {
            let answer = self.command(&["check"]);
            if answer.status != Some(1) {
                return Err(format!(
                    "status {:?} where a refusal was due\n{}",
                    answer.status, answer.stderr
                ));
            }
            if answer
                .stderr
                .lines()
                .filter(|line| line.starts_with("error["))
                .count()
                > self.marks("error").count()
            {
                return Err(format!("an error without a mark\n{}", answer.stderr));
            }
            return self
                .expect_diagnostics("error", &answer.stderr)
                .map(|()| None);
        }
        let module = self.command(&["transpile"]).success()?;
        self.expect_diagnostics("warning", &module.stderr)?;
        if module
            .stderr
            .lines()
            .filter(|line| line.starts_with("warning["))
            .count()
            > self.marks("warning").count()
        {
            return Err(format!("a warning without a mark\n{}", module.stderr));
        }
        // It needs the crate around it, which only the command knows how to add.
        if let Some(output) = self
            .output
            .as_ref()
            .filter(|_| self.text.contains("import rust"))
        {
            return self
                .expect_behaviour(output, &self.command(&["run"]))
                .map(|()| None);
        }
        let standalone = self
            .command(&["transpile", "--standalone"])
            .success()?
            .stdout;
        let may_unwind = self
            .marks("warning")
            .any(|(_, words)| words[0] == "unwinds");
        let panics = self
            .marks("status")
            .any(|(_, words)| !["0", "1"].contains(&words[0]));
        let mut located = None;
        if self.output.is_some() && !may_unwind && !panics {
            located = Some(
                self.command(&["transpile", "--source-lines"])
                    .success()?
                    .stdout,
            );
        }
        Ok(Some(Translated {
            case: self,
            located,
            module: module.stdout,
            standalone,
        }))
    }

    pub fn expect_behaviour(&self, output: &str, answer: &Answer) -> Result<(), String> {
        let words = self
            .marks("status")
            .next()
            .map_or(vec!["0"], |(_, words)| words);
        let status_holds = match words[0] {
            "fail" => answer.status.is_some_and(|status| status > 0),
            status => answer.status == status.parse().ok(),
        };
        if !status_holds || !words[1..].iter().all(|word| answer.stderr.contains(word)) {
            return Err(format!(
                "the program ended with status {:?}\n{}",
                answer.status, answer.stderr
            ));
        }
        if answer.stdout != output {
            return Err(format!(
                "the program printed\n{}instead of\n{output}",
                answer.stdout
            ));
        }
        Ok(())
    }
}

/// Holds every case against its expectations, and describes each that fails.
pub fn failures(cases: &[Case]) -> Vec<String> {
    failures_at(cases, &[Goal::Run, Goal::Lint, Goal::Abort])
}

pub fn failures_at(cases: &[Case], goals: &[Goal]) -> Vec<String> {
    let mut failures = Vec::new();
    let mut programs = Vec::new();
    for (case, result) in cases.iter().zip(in_parallel(cases, Case::translate)) {
        match result {
            Ok(Some(program)) => programs.push(program),
            Ok(None) => {}
            Err(failure) => failures.push(format!("{}: {failure}", case.name)),
        }
    }
    let size = programs
        .len()
        .div_ceil(cores().div_ceil(goals.len()))
        .clamp(1, LARGEST_BATCH);
    let jobs: Vec<_> = programs
        .chunks(size)
        .flat_map(|chunk| goals.iter().map(move |&goal| (chunk, goal)))
        .collect();
    failures.extend(
        in_parallel(&jobs, |&(chunk, goal)| batch_failures(chunk, goal))
            .into_iter()
            .flatten(),
    );
    failures
}

fn batch_failures(programs: &[Translated], goal: Goal) -> Vec<String> {
    let programs: Vec<_> = programs
        .iter()
        .filter(|program| program.rust(goal).is_some())
        .collect();
    let sources = programs
        .iter()
        .filter_map(|program| Some((&*program.case.name, program.rust(goal)?)));
    let run = |batch: &Batch, index: usize, case: &Case| {
        let failure = case
            .expect_behaviour(case.output.as_ref()?, &batch.run(index))
            .err()?;
        Some(format!("{}: {failure}", case.name))
    };
    match Batch::compile(&Vec::from_iter(sources), goal) {
        Err(failure) => vec![failure],
        Ok(_) if goal == Goal::Lint => Vec::new(),
        Ok(batch) => programs
            .iter()
            .enumerate()
            .filter_map(|(index, program)| run(&batch, index, program.case))
            .collect(),
    }
}
