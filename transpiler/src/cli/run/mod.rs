//! `implik run`.

mod cache;
mod rustc;

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};

pub use rustc::Profile;

use super::Failure;
use super::arguments::Flags;
use super::input::{Input, conclude};
use crate::diagnostics::{Code, Diagnostic};
use crate::driver;
use cache::{Cache, Scratch};
use rustc::Rustc;

pub fn run(input: &Input, profile: Profile, arguments: &[OsString], flags: &Flags) -> Result<ExitCode, Failure> {
    let mut compilation = input.compilation(flags);
    if compilation.accepted.take_if(|program| !program.has_main).is_some() {
        let span = driver::root_start(&compilation.sources, input.root());
        let diagnostic = Diagnostic::new(Code::Unresolved, span, "this program has no `main` to run");
        compilation.diagnostics.push(diagnostic.help("add `pub fun main()`, without parameters"));
    }
    let rust = conclude(compilation, flags)?.standalone(&input.stem());
    let rustc = Rustc::find()?;

    let Some(cache) = Cache::open() else {
        let temporary = std::env::temp_dir();
        let scratch = Scratch::new(&temporary).map_err(|error| Failure::io("write in", &temporary, &error))?;
        return wait_for(&rustc.compile(&rust, profile, scratch.path(), flags)?, arguments);
    };
    let key = (&rust, profile.flags(), &rustc);
    let program = cache.get_or_make(&key, |folder| rustc.compile(&rust, profile, folder, flags))?;
    become_program(&program, &input.path, arguments)
}

/// The program takes over this process, so signals and the exit status are its own.
#[cfg(unix)]
fn become_program(program: &Path, name: &Path, arguments: &[OsString]) -> Result<ExitCode, Failure> {
    use std::os::unix::process::CommandExt;
    Err(Failure::io("start", program, &Command::new(program).arg0(name).args(arguments).exec()))
}

#[cfg(not(unix))]
fn become_program(program: &Path, _name: &Path, arguments: &[OsString]) -> Result<ExitCode, Failure> {
    wait_for(program, arguments)
}

fn wait_for(program: &Path, arguments: &[OsString]) -> Result<ExitCode, Failure> {
    let status =
        Command::new(program).args(arguments).status().map_err(|error| Failure::io("start", program, &error))?;
    Ok(status.code().and_then(|code| u8::try_from(code).ok()).map_or(ExitCode::FAILURE, ExitCode::from))
}
