//! Compiles `.kk` files from a build script.

mod absent;
mod error;
mod outputs;

use crate::back::emit::Lines;
use std::path::{Path, PathBuf};

pub use error::{Diagnostic, Error};

use crate::back::emit::call_macro::Callers;
use crate::base::source::Loader;
use crate::driver::disk::Disk;
use crate::driver::toolchain::Tools;
use crate::driver::{self, Options, Root, Warnings, crash};

/// Compiles `.kk` files to Rust from a `build.rs`.
///
/// ```no_run
/// // in the `main` of build.rs
/// implik::Build::new().file("src/report.kk").compile();
/// ```
///
/// The crate then takes in each file by its stem, with
/// `mod report { implik_std::include_kk!("report"); }`. Where two files have the same stem, add
/// folders until the name is clear, as in `include_kk!("sales/report")`.
///
/// It writes only below `OUT_DIR`, leaves an unchanged output untouched, and tells Cargo of every
/// file that it read.
#[derive(Clone, Debug, Default)]
pub struct Build {
    files: Vec<PathBuf>,
    options: Options,
    warnings: Warnings,
    out_dir: Option<PathBuf>,
    cfg_options: Vec<String>,
}

impl Build {
    /// A build of no files yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, relative to `Cargo.toml`. The modules that it imports need not be added.
    pub fn file(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.files([path])
    }

    /// Adds several files. Each becomes a Rust module of its own.
    pub fn files(&mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> &mut Self {
        self.files
            .extend(paths.into_iter().map(|path| path.as_ref().to_owned()));
        self
    }

    /// Also looks for imports in this folder, after the importing file's own.
    pub fn include(&mut self, folder: impl AsRef<Path>) -> &mut Self {
        self.options
            .include_folders
            .push(folder.as_ref().to_owned());
        self
    }

    /// Refuses resolutions that are unstable, backtrack or might not end, as `implik --strict`
    /// does.
    pub fn strict(&mut self, strict: bool) -> &mut Self {
        self.options.strict = strict;
        self
    }

    /// Fails on a warning. Otherwise warnings are passed on to Cargo.
    pub fn deny_warnings(&mut self, deny: bool) -> &mut Self {
        self.warnings = if deny {
            Warnings::Deny
        } else {
            Warnings::Allow
        };
        self
    }

    /// Tells `import rust` of an option that this script sets with `cargo::rustc-cfg`, such as
    /// `fast` or `mode="wide"`. Those of Cargo are known already.
    pub fn cfg(&mut self, option: impl Into<String>) -> &mut Self {
        self.cfg_options.push(option.into());
        self
    }

    /// Writes below this folder instead of `OUT_DIR`, for use outside a build script.
    pub fn out_dir(&mut self, folder: impl AsRef<Path>) -> &mut Self {
        self.out_dir = Some(folder.as_ref().to_owned());
        self
    }

    /// Compiles the files. If one is refused, prints its diagnostics and ends the build script with
    /// status 1.
    pub fn compile(&self) {
        if let Err(error) = self.try_compile() {
            eprintln!("{error}");
            std::process::exit(1);
        }
    }

    /// Compiles the files.
    ///
    /// ```
    /// let result = implik::Build::new().file("missing.kk").out_dir("target").try_compile();
    /// let error = result.unwrap_err();
    /// assert!(error.to_string().contains("cannot read `missing.kk`"));
    /// ```
    ///
    /// # Errors
    ///
    /// Returns the errors of all files together. Nothing is written then.
    pub fn try_compile(&self) -> Result<(), Error> {
        let mut error = Error::new();
        let mut disk = Disk::default();
        let modules = crate::base::stack::with_large_stack(|| {
            let mut modules = Vec::new();
            for file in &self.files {
                match crash::guard(|| self.translate(file, &mut disk, &mut error)) {
                    Ok(Some(rust)) => modules.push((&**file, rust)),
                    Ok(None) => {}
                    Err(crash) => error.add_message(format!("`{}`: {crash}", file.display())),
                }
            }
            modules
        });
        for file in &disk.files_read {
            println!("cargo:rerun-if-changed={}", file.display());
        }
        if modules.len() < self.files.len() {
            return Err(error);
        }
        let Some(out_dir) = self
            .out_dir
            .clone()
            .or_else(|| std::env::var_os("OUT_DIR").map(PathBuf::from))
        else {
            error.add_message(
                "`OUT_DIR` is not set: call this from a build script, or name a folder with \
                 `out_dir`"
                    .into(),
            );
            return Err(error);
        };
        outputs::write(&out_dir, &modules)?;
        if self.out_dir.is_none() {
            absent::watch(&out_dir, &disk.files_absent);
        }
        Ok(())
    }

    fn translate(&self, path: &Path, disk: &mut Disk, error: &mut Error) -> Option<String> {
        let bytes = match disk.read(path) {
            Ok(bytes) => bytes,
            Err(cause) => {
                println!("cargo:rerun-if-changed={}", path.display());
                error.add_io("read", path, &cause);
                return None;
            }
        };
        // Cargo runs a build script in the folder of its Cargo.toml.
        let options = Options {
            crate_folder: Some(PathBuf::new()),
            tools: Tools::for_build_script(&self.cfg_options).into(),
            ..self.options.clone()
        };
        let root = Root {
            path,
            bytes: &bytes,
        };
        let compilation = driver::compile(root, disk, &options, self.warnings);
        let diagnostics = Diagnostic::all(&compilation);
        let Some(program) = compilation.accepted else {
            error.add_diagnostics(diagnostics);
            return None;
        };
        for warning in diagnostics {
            for line in warning.to_string().lines() {
                println!("cargo:warning={line}");
            }
        }
        Some(program.module(&outputs::full_name(path), Callers::AnyCrate, Lines::OfRust))
    }
}
