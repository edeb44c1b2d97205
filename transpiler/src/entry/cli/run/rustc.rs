//! Finds rustc and calls it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::driver::disk;
use crate::entry::cli::CommandError;

const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Debug,
    Release,
}

impl Profile {
    pub fn flags(self) -> &'static [&'static str] {
        match self {
            Profile::Debug => &["-Cstrip=debuginfo"],
            Profile::Release => &["-Cstrip=debuginfo", "-Copt-level=3", "-Ccodegen-units=1"],
        }
    }
}

#[derive(Hash)]
pub struct Rustc {
    command: OsString,
    /// Its version, commit and host.
    identity: String,
}

impl Rustc {
    pub fn find() -> Result<Self, CommandError> {
        let command = env::var_os("RUSTC")
            .filter(|path| !path.is_empty())
            .unwrap_or_else(|| "rustc".into());
        let missing = |reason: &str| {
            let name = command.display();
            CommandError::Call(format!(
                "`implik run` needs rustc, and `{name}` did not start: {reason}\n\
                 help: install Rust from https://rustup.rs, or set RUSTC to the compiler's path"
            ))
        };
        let answer = Command::new(&command)
            .arg("-vV")
            .output()
            .map_err(|error| missing(&disk::reason(&error)))?;
        if !answer.status.success() {
            return Err(missing(String::from_utf8_lossy(&answer.stderr).trim()));
        }
        let identity = String::from_utf8_lossy(&answer.stdout).into_owned();
        if let Some(version) = identity
            .split_whitespace()
            .nth(1)
            .filter(|version| is_too_old(version))
        {
            return Err(CommandError::Call(format!(
                "`implik run` needs rustc {OLDEST} or later, and found {version}\n\
                 help: run `rustup update`"
            )));
        }
        Ok(Self { command, identity })
    }

    /// Compiles `rust` inside `folder`, and gives the path of the executable.
    pub fn compile(
        &self,
        rust: &str,
        profile: Profile,
        folder: &Path,
    ) -> Result<PathBuf, BuildError> {
        let source = folder.join("main.rs");
        let program = folder.join(format!("main{}", env::consts::EXE_SUFFIX));
        fs::write(&source, rust).map_err(|error| CommandError::io("write", &source, &error))?;
        let mut remap = OsString::from("--remap-path-prefix=");
        remap.extend([folder.as_os_str(), "=generated".as_ref()]);
        let mut command = Command::new(&self.command);
        command
            .args(["--edition", "2024", "-Awarnings"])
            .args(profile.flags())
            .arg(remap);
        build(command.arg(&source).arg("-o").arg(&program))?;
        Ok(program)
    }
}

/// Why no executable was made.
pub enum BuildError {
    /// The tool's own report.
    Refused(String),
    /// The same from Cargo, which also builds the crate around the program.
    RefusedInCrate(String),
    Other(CommandError),
}

impl From<CommandError> for BuildError {
    fn from(error: CommandError) -> Self {
        BuildError::Other(error)
    }
}

/// Runs a build tool, which stays silent.
pub fn build(command: &mut Command) -> Result<(), BuildError> {
    let tool = PathBuf::from(command.get_program());
    let answer = command
        .stdin(Stdio::null())
        .output()
        .map_err(|error| CommandError::io("start", &tool, &error))?;
    if answer.status.success() {
        Ok(())
    } else {
        Err(BuildError::Refused(
            String::from_utf8_lossy(&answer.stderr).into(),
        ))
    }
}

fn is_too_old(version: &str) -> bool {
    let numbers = |text: &str| {
        text.split('.')
            .take(2)
            .map(str::parse)
            .collect::<Result<Vec<u32>, _>>()
    };
    matches!((numbers(version), numbers(OLDEST)), (Ok(found), Ok(oldest)) if found < oldest)
}
