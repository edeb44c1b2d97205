//! `implik run`.

mod cache;
mod cargo;
mod host;
mod rustc;

use crate::back::emit::Lines;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

pub use cache::user_cache_folder;
pub use rustc::Profile;

use super::arguments::Flags;
use super::input::{Input, conclude};
use super::{CommandError, output};
use crate::diagnostics::{Code, Diagnostic};
use crate::driver;
use crate::tools::standalone::with_runtime;
use cache::Cache;
use cargo::Package;
use host::Host;
use rustc::{BuildError, Rustc};

pub fn run(
    input: &Input,
    profile: Profile,
    arguments: &[OsString],
    flags: &Flags,
) -> Result<ExitCode, CommandError> {
    let mut compilation = input.compilation(flags);
    if let Some(program) = &compilation.accepted
        && !program.has_main()
    {
        compilation.accepted = None;
        let diagnostic = Diagnostic::new(
            Code::Unresolved,
            driver::root_start(),
            "this program has no `main` to run",
        );
        compilation
            .diagnostics
            .push(diagnostic.help("add `pub fun main()`, without parameters"));
    }
    let rust =
        with_runtime(conclude(compilation, flags)?.standalone(&input.stem(), Lines::OfSource));
    let cache = Cache::open()?;
    match build(
        &rust,
        input.options.crate_folder.as_deref(),
        profile,
        &cache,
    ) {
        Ok(program) if cache.is_temporary() => wait_for(&program, arguments),
        Ok(program) => become_program(&program, &input.path, arguments),
        Err(BuildError::Other(error)) => Err(error),
        Err(BuildError::Refused(report)) => {
            let message = "rustc refused this program's Rust; look at its externs first";
            output::show_error(&format!("{message}\n\n{}", report.trim_end()), flags);
            Err(CommandError::Program)
        }
    }
}

/// Cargo is called only if rustc alone fails over a dependency of the surrounding crate.
fn build(
    rust: &str,
    crate_folder: Option<&Path>,
    profile: Profile,
    cache: &Cache,
) -> Result<PathBuf, BuildError> {
    let rustc = Rustc::find()?;
    let host = crate_folder.and_then(|folder| Host::gather(rust, folder));
    let rust = host
        .as_ref()
        .map_or_else(|| rust.to_owned(), |host| host.around(rust));
    // By default, rustc follows only about forty types that each hold the next.
    let rust = format!("#![recursion_limit = \"8192\"] {rust}");
    let edition = crate_folder
        .filter(|_| host.is_some())
        .map_or(cargo::EDITION, cargo::edition);
    let key = (&rust, &host, edition, profile.flags(), &rustc);
    let built = cache.get_or_make(&key, |folder| {
        rustc.compile(&rust, edition, profile, folder)
    });
    match (&built, crate_folder) {
        (Err(BuildError::Refused(report)), Some(folder)) => match Package::like(folder, report) {
            Some(package) => package.compile(&rust, profile, &cache.packages()),
            None => built,
        },
        _ => built,
    }
}

/// The program takes over this process, so signals and the exit status are its own.
#[cfg(unix)]
fn become_program(
    program: &Path,
    name: &Path,
    arguments: &[OsString],
) -> Result<ExitCode, CommandError> {
    use std::os::unix::process::CommandExt;
    Err(CommandError::io(
        "start",
        program,
        &Command::new(program).arg0(name).args(arguments).exec(),
    ))
}

#[cfg(not(unix))]
fn become_program(
    program: &Path,
    _name: &Path,
    arguments: &[OsString],
) -> Result<ExitCode, CommandError> {
    wait_for(program, arguments)
}

fn wait_for(program: &Path, arguments: &[OsString]) -> Result<ExitCode, CommandError> {
    let status = Command::new(program)
        .args(arguments)
        .status()
        .map_err(|error| CommandError::io("start", program, &error))?;
    Ok(status
        .code()
        .and_then(|code| u8::try_from(code).ok())
        .map_or(ExitCode::FAILURE, ExitCode::from))
}
