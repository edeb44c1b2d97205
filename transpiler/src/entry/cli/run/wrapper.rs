//! This command as Cargo's wrapper around rustc.
//!
//! It compiles the host's target from the root that holds the program, and always as a library, so
//! that a `main` of the host's is just a function. A launcher is linked to that afterwards.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::SystemTime;
use std::{env, fs, io};

use super::cache::Cache;
use super::rustc::{BuildError, build};
use crate::driver::disk;
use crate::driver::toolchain::RustcArguments;
use crate::entry::cli::CommandError;

/// Variables: the folder of the program, and the root that holds it.
pub const FOLDER: &str = "IMPLIK_PROGRAM_FOLDER";
pub const ROOT: &str = "IMPLIK_PROGRAM_ROOT";
/// The `cfg` option that only the host's target gets.
pub const MARK: &str = "implik_program";
/// Files of the folder: when and how to link, one word a line, and a crate that the root may need.
pub const LINK: &str = "link";
pub const SUPPORT: &str = "support.rs";

/// None unless Cargo has started this process in place of rustc.
pub fn stand_in_for_rustc() -> Option<ExitCode> {
    let folder = PathBuf::from(env::var_os(FOLDER)?);
    let mut words = env::args_os().skip(1);
    let rustc = words.next().filter(|first| {
        Path::new(first).file_stem() == Some(OsStr::new("rustc"))
            || Some(first) == env::var_os("RUSTC").as_ref()
    })?;
    let words: Vec<_> = words.collect();
    let arguments = RustcArguments::read(words.iter().cloned());
    let outcome = if !arguments
        .values("--cfg")
        .any(|option| option.starts_with(MARK))
    {
        succeeds(Command::new(&rustc).args(&words))
    } else if let Some(root) = env::var_os(ROOT) {
        compile_host(&rustc, &arguments, Path::new(&root), &folder)
    } else {
        Ok(true)
    };
    if let Err(error) = &outcome {
        eprintln!(
            "error: cannot run `{}`: {}",
            rustc.display(),
            disk::reason(error)
        );
    }
    Some(ExitCode::from(u8::from(!matches!(outcome, Ok(true)))))
}

fn succeeds(command: &mut Command) -> io::Result<bool> {
    Ok(command.status()?.success())
}

fn compile_host(
    rustc: &OsString,
    given: &RustcArguments,
    root: &Path,
    folder: &Path,
) -> io::Result<bool> {
    let _ = fs::remove_file(folder.join(LINK));
    let words = |is_kept: &dyn Fn(&str, &str) -> bool| -> Vec<String> {
        let kept = given
            .0
            .iter()
            .filter(|(option, value)| is_kept(option, value.as_deref().unwrap_or_default()));
        kept.flat_map(|(option, value)| [Some(option.clone()), value.clone()])
            .flatten()
            .collect()
    };
    // What the support crate and the launcher share with the host.
    let mut shared = words(&|option, value| match option {
        "-C" => !["extra-filename", "metadata", "incremental"]
            .iter()
            .any(|own| value.starts_with(own)),
        _ => matches!(option, "-L" | "--target" | "--sysroot"),
    });
    shared.extend(
        [
            "--edition=2024",
            "--cap-lints=allow",
            "-L",
            &folder.to_string_lossy(),
        ]
        .map(str::to_owned),
    );
    let mut host = Command::new(rustc);
    host.args(words(&|option, _| {
        !matches!(option, "" | "--crate-type" | "--test" | "--cap-lints")
    }));
    host.arg(root)
        .args(["--crate-type=rlib", "--cap-lints=allow"]);
    let real = Path::new(given.input().unwrap_or_default());
    if let Some((copy, real)) = root.parent().zip(real.parent()) {
        host.arg(format!(
            "--remap-path-prefix={}={}",
            copy.display(),
            real.display()
        ));
    }
    if fs::metadata(folder.join(SUPPORT))?.len() > 0 {
        let mut support = Command::new(rustc);
        support.args(&shared).args([
            "--crate-name=implik_support",
            "--crate-type=rlib",
            "--out-dir",
        ]);
        if !succeeds(support.arg(folder).arg(folder.join(SUPPORT)))? {
            return Ok(false);
        }
        host.args(["--extern", "implik_support", "-L"]).arg(folder);
    }
    if !succeeds(&mut host)? {
        return Ok(false);
    }
    let suffix = given
        .values("-C")
        .find_map(|flag| flag.strip_prefix("extra-filename="));
    let name = format!(
        "{}{}",
        given.value("--crate-name").unwrap_or_default(),
        suffix.unwrap_or_default()
    );
    let outputs = Path::new(given.value("--out-dir").unwrap_or_default());
    if given.value("--crate-type") != Some("rlib") {
        // Cargo would build again if the executable that it expects were missing.
        fs::write(
            outputs.join(format!("{name}{}", env::consts::EXE_SUFFIX)),
            "",
        )?;
    }
    shared.push(format!(
        "--extern=host={}",
        outputs.join(format!("lib{name}.rlib")).display()
    ));
    let lines = format!(
        "{:?}\n{}\n{}",
        SystemTime::now(),
        rustc.display(),
        shared.join("\n")
    );
    disk::replace(&folder.join(LINK), &lines)?;
    Ok(true)
}

/// Gives the executable for what Cargo last compiled for this folder.
pub fn link(folder: &Path, package: &Path, cache: &Cache) -> Result<PathBuf, BuildError> {
    let recipe = fs::read_to_string(folder.join(LINK));
    let recipe = recipe.map_err(|error| CommandError::io("read", &folder.join(LINK), &error))?;
    cache.get_or_make(&recipe, |scratch| {
        let source = scratch.join("main.rs");
        let program = scratch.join(format!("main{}", env::consts::EXE_SUFFIX));
        fs::write(&source, "fn main() { host::implik_main() }")
            .map_err(|error| CommandError::io("write", &source, &error))?;
        let mut words = recipe.lines().skip(1);
        let mut command = Command::new(words.next().unwrap_or_default());
        command.current_dir(package.join(".")).args(words);
        build(command.arg(&source).arg("-o").arg(&program))?;
        Ok(program)
    })
}
