//! The program that a command works on.

use std::path::{Path, PathBuf};

use super::arguments::Flags;
use super::{CommandError, output};
use crate::base::source::Loader;
use crate::driver::disk::{self, Disk};
use crate::driver::toolchain::Tools;
use crate::driver::{self, Accepted, Compilation, Options, Root, Warnings};

const STANDARD_INPUT: &str = "<stdin>";

pub struct Input {
    pub path: PathBuf,
    pub options: Options,
    bytes: Vec<u8>,
}

impl Input {
    /// Reads `file`, or standard input for `-`.
    pub fn read(file: &Path, flags: &Flags) -> Result<Self, CommandError> {
        if let Some(folder) = flags.include_folders.iter().find(|folder| !folder.is_dir()) {
            return Err(CommandError::Call(format!(
                "cannot look for imports in `{}`: it is not a folder",
                folder.display()
            )));
        }
        let (path, bytes, module_name) = if file == Path::new("-") {
            (
                Path::new(STANDARD_INPUT),
                disk::read_source(std::io::stdin()),
                Some("main".to_owned()),
            )
        } else {
            (file, Disk::default().read(file), None)
        };
        let bytes = bytes.map_err(|error| CommandError::io("read", path, &error))?;
        let options = Options {
            include_folders: flags.include_folders.clone(),
            strict: flags.strict,
            crate_folder: nearest_crate(path),
            module_name,
            tools: Tools::for_command().into(),
            ..Options::default()
        };
        Ok(Self {
            path: path.to_owned(),
            options,
            bytes,
        })
    }

    pub fn root(&self) -> Root<'_> {
        Root {
            path: &self.path,
            bytes: &self.bytes,
        }
    }

    pub fn stem(&self) -> String {
        let stem = || {
            self.path
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned()
        };
        self.options.module_name.clone().unwrap_or_else(stem)
    }

    /// Shows the program's diagnostics, and fails if they refuse it.
    pub fn compile(&self, flags: &Flags) -> Result<Accepted, CommandError> {
        conclude(self.compilation(flags), flags)
    }

    pub fn compilation(&self, flags: &Flags) -> Compilation {
        let warnings = if flags.deny_warnings {
            Warnings::Deny
        } else {
            Warnings::Allow
        };
        driver::compile(self.root(), &mut Disk::default(), &self.options, warnings)
    }
}

pub fn conclude(compilation: Compilation, flags: &Flags) -> Result<Accepted, CommandError> {
    output::show_diagnostics(&compilation.diagnostics, &compilation.sources, flags);
    compilation.accepted.ok_or(CommandError::Program)
}

/// The folder of the nearest Cargo.toml above `file`.
pub fn nearest_crate(file: &Path) -> Option<PathBuf> {
    let file = file
        .canonicalize()
        .or_else(|_| std::path::absolute(file))
        .ok()?;
    let folder = file
        .ancestors()
        .skip(1)
        .find(|folder| folder.join("Cargo.toml").is_file())?;
    let here = std::env::current_dir().unwrap_or_default();
    Some(folder.strip_prefix(here).unwrap_or(folder).to_owned())
}
