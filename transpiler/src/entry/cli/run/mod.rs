//! `implik run`.

mod cache;
mod cargo;
mod root;
mod rustc;
mod wrapper;

use crate::back::emit::Lines;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

pub use cache::user_cache_folder;
pub use rustc::Profile;
pub use wrapper::stand_in_for_rustc;

use super::arguments::Flags;
use super::input::{Input, conclude};
use super::{CommandError, output};
use crate::base::toolchain::Site;
use crate::diagnostics::{Code, Diagnostic};
use crate::driver;
use crate::front::crates::Target;
use crate::tools::standalone::with_runtime;
use cache::Cache;
use cargo::Host;
use rustc::{BuildError, Rustc};
use std::sync::Arc;

pub fn run(
    mut input: Input,
    profile: Profile,
    arguments: &[OsString],
    flags: &Flags,
) -> Result<ExitCode, CommandError> {
    let cache = Cache::open()?;
    let folder = input.options.crate_folder.as_deref();
    let host = folder.and_then(|folder| Host::around(&input.path, folder, profile, &cache));
    if let Some(host) = &host {
        input.options.tools = Arc::new(host.tools());
    }
    input.options.site = Site::Root;
    let mut compilation = input.compilation(flags);
    if let (Some(host), Some(target)) = (&host, &compilation.host)
        && input.options.tools.has_needed_script()
    {
        host.run_scripts(target);
        compilation = input.compilation(flags);
    }
    let target = compilation.host.take();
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
    let rust = conclude(compilation, flags)?.standalone(&input.stem(), Lines::OfSource);
    let built = match &host {
        Some(host) => build_in(host, target, &input.path, &rust, profile, &cache),
        None => build_alone(&rust, profile, &cache),
    };
    let (message, report) = match built {
        Ok(program) if cache.is_temporary() => return wait_for(&program, arguments),
        Ok(program) => return become_program(&program, &input.path, arguments),
        Err(BuildError::Other(error)) => return Err(error),
        Err(BuildError::Refused(report)) => (
            "rustc refused this program's Rust; look at its externs first",
            report,
        ),
        Err(BuildError::RefusedInCrate(report)) => (
            "Cargo or rustc refused this program's Rust, or the crate around it",
            report,
        ),
    };
    output::show_error(&format!("{message}\n\n{}", report.trim_end()), flags);
    Err(CommandError::Program)
}

/// Cargo is called only for a program that names something of the crate or of its dependencies.
fn build_in(
    host: &Host,
    target: Option<Target>,
    program: &Path,
    rust: &str,
    profile: Profile,
    cache: &Cache,
) -> Result<PathBuf, BuildError> {
    let is_surely_needed = !cargo::names_below_crate(rust).is_empty()
        || (target.is_some() && host.is_named_in(rust, "::"));
    if !is_surely_needed {
        match build_alone(rust, profile, cache) {
            Err(BuildError::Refused(report))
                if host.is_named_in(&report, "`")
                    || (target.is_some() && report.contains("E0433")) => {}
            outcome => return outcome,
        }
    }
    let target = target.unwrap_or_else(|| host.target_for(program, rust));
    host.compile(program, rust, &target, cache)
}

fn build_alone(rust: &str, profile: Profile, cache: &Cache) -> Result<PathBuf, BuildError> {
    let rustc = Rustc::find()?;
    // By default, rustc follows only about forty types that each hold the next.
    let rust = format!(
        "#![recursion_limit = \"8192\"] {}",
        with_runtime(rust.to_owned())
    );
    cache.get_or_make(&(&rust, profile.flags(), &rustc), |folder| {
        rustc.compile(&rust, profile, folder)
    })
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
