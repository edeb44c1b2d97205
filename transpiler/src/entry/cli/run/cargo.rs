//! Has Cargo build a program inside the crate around it.
//!
//! The program may name what is private to that crate, so it must be one of its modules. Cargo
//! builds the real package, and `wrapper` gives rustc another root file for the one target.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use super::cache::{Cache, digest};
use super::rustc::{BuildError, Profile, build};
use super::{root, wrapper};
use crate::base::toolchain::Edition;
use crate::driver::disk::{self, Disk};
use crate::driver::toolchain::{Tools, tool};
use crate::entry::cli::CommandError;
use crate::front::crates::{Package, Target, TargetKind, Tokens};
use crate::tools::standalone::with_runtime;

/// The oldest that generated code supports.
const OLDEST_EDITION: Edition = Edition(2021);

pub struct Host {
    package: Package,
    profile: Profile,
    /// Cargo's target folder, which the programs of one workspace share.
    target_folder: PathBuf,
}

impl Host {
    pub fn around(program: &Path, folder: &Path, profile: Profile, cache: &Cache) -> Option<Self> {
        let package = Package::around(program, Some(folder), &mut Disk::default())?;
        let workspace = fs::canonicalize(package.workspace.join(".")).ok()?;
        Some(Self {
            package,
            profile,
            target_folder: cache.packages().join(digest(&workspace)),
        })
    }

    pub fn tools(&self) -> Tools {
        let folder = match self.profile {
            Profile::Debug => "debug",
            Profile::Release => "release",
        };
        Tools::for_run(self.profile.flags(), self.target_folder.join(folder))
    }

    /// Whether a text has the name of the package's library or of a dependency, after `before`.
    pub fn is_named_in(&self, text: &str, before: &str) -> bool {
        let dependencies = self.package.dependencies.iter().map(|each| &each.key);
        let mut names =
            dependencies.chain(self.package.library.iter().map(|library| &library.name));
        names.any(|name| text.contains(&format!("{before}{name}")))
    }

    /// The target for a program that has no `import rust`.
    pub fn target_for(&self, program: &Path, rust: &str) -> Target {
        let names = names_below_crate(rust);
        let wanted: Vec<_> = names.iter().map(String::as_str).collect();
        self.package
            .target_for(program, &wanted, &mut Disk::default(), &self.tools())
    }

    /// Brings the output of the build scripts up to date. Any failure shows again in the build.
    pub fn run_scripts(&self, target: &Target) {
        let _ = self
            .cargo(target, Path::new(""))
            .map(|mut command| build(command.env_remove(wrapper::ROOT)));
    }

    /// `rust` expects the runtime as a module `implik_std` beside it.
    pub fn compile(
        &self,
        program: &Path,
        rust: &str,
        target: &Target,
        cache: &Cache,
    ) -> Result<PathBuf, BuildError> {
        let key = (
            std::path::absolute(program).ok(),
            std::path::absolute(&target.root).ok(),
        );
        let folder = self
            .target_folder
            .join(format!("program-{}", digest(&(key, self.profile.flags()))));
        let failed = |error| CommandError::io("write in", &folder, &error);
        fs::create_dir_all(&folder).map_err(failed)?;
        // Another run of the same file waits, since the two may have different texts.
        let lock = File::create(folder.join("lock")).map_err(failed)?;
        lock.lock().map_err(failed)?;
        let module = self.write_program(rust, target, &folder).map_err(failed)?;
        let root = root::write(&target.root, &module, &folder).map_err(failed)?;
        if !folder.join(wrapper::LINK).exists() {
            let file = File::options().append(true).open(&root.path);
            file.and_then(|file| file.set_modified(std::time::SystemTime::now()))
                .map_err(failed)?;
        }
        let mut command = self.cargo(target, &folder)?;
        build(command.env(wrapper::ROOT, &root.path)).map_err(|error| match error {
            BuildError::Refused(report) => BuildError::RefusedInCrate(report),
            other => other,
        })?;
        wrapper::link(&folder, &self.package.folder, cache)
    }

    /// Gives the declaration of the program's module.
    fn write_program(&self, rust: &str, target: &Target, folder: &Path) -> std::io::Result<String> {
        let mut dependencies = self.package.dependencies.iter();
        // The crate's Rust may hand the program values of the runtime, which must be the same one.
        let has_runtime = dependencies
            .any(|each| each.key == "implik_std" && !each.is_optional && !each.is_for_tests);
        let (program, support) = match (target.edition >= OLDEST_EDITION, has_runtime) {
            (true, true) => (format!("{rust}\nuse ::implik_std;\n"), String::new()),
            (true, false) => (with_runtime(rust.to_owned()), String::new()),
            (false, _) => {
                // The tokens of a macro keep the edition of the crate that defines it.
                let runtime = with_runtime(rust.to_owned()).split_off(rust.len());
                let (runtime, import) = match runtime.trim_start() {
                    _ if has_runtime => (String::new(), "use ::implik_std;"),
                    "" => (String::new(), ""),
                    module => (
                        module.replacen("mod implik_std", "pub mod implik_std", 1),
                        "use ::implik_support::implik_std;",
                    ),
                };
                let support = format!(
                    "#[macro_export] macro_rules! program {{ () => {{\n{rust}\n{import} }} }}\n\
                     {runtime}"
                );
                (
                    format!("implik_support::program!(); // {}\n", digest(&support)),
                    support,
                )
            }
        };
        let path = folder.join("program.rs");
        disk::replace(&path, &program)?;
        disk::replace(&folder.join(wrapper::SUPPORT), &support)?;
        Ok(format!(
            "#[path = {:?}] mod implik_program;",
            path.to_string_lossy()
        ))
    }

    /// With an empty `folder`, the target itself is not compiled.
    fn cargo(&self, target: &Target, folder: &Path) -> Result<Command, CommandError> {
        let own = std::env::current_exe()
            .map_err(|error| CommandError::io("find", Path::new("implik"), &error))?;
        let mut command = tool("CARGO", "cargo");
        command.current_dir(self.package.folder.join("."));
        command.args(["rustc", "--quiet", "--package", &self.package.name]);
        command.arg(format!("--{}", target.kind.word()));
        match target.kind {
            TargetKind::Library => command.arg("--crate-type=rlib"),
            _ => command.arg(&target.name),
        };
        command.args([
            "--profile",
            if self.profile == Profile::Release {
                "release"
            } else {
                "dev"
            },
        ]);
        command.args(["--features", &target.required_features.join(",")]);
        command.arg("--target-dir").arg(&self.target_folder);
        // Cargo keeps one result for each value of this option.
        command.args([
            "--",
            "--cfg",
            &format!("{}=\"{}\"", wrapper::MARK, digest(&folder)),
        ]);
        command
            .env("RUSTC_WORKSPACE_WRAPPER", own)
            .env(wrapper::FOLDER, folder);
        // A compiler cache would skip the wrapper.
        command.env("RUSTC_WRAPPER", "");
        command.env("CARGO_BUILD_BUILD_DIR", &self.target_folder);
        // The program is linked after Cargo has finished, which needs object code.
        command
            .env("CARGO_PROFILE_DEV_LTO", "false")
            .env("CARGO_PROFILE_RELEASE_LTO", "false");
        command.env("CARGO_PROFILE_DEV_DEBUG", "false");
        Ok(command)
    }
}

/// What follows each `crate::` in the Rust of a program.
pub fn names_below_crate(rust: &str) -> Vec<String> {
    let tokens = rust
        .contains("crate::")
        .then(|| Tokens::of(rust.to_owned()).ok())
        .flatten();
    let words: Vec<_> = tokens.iter().flat_map(Tokens::leaves).collect();
    let paths = words
        .windows(3)
        .filter(|words| words[..2] == ["crate", "::"] && words[2] != "main");
    paths
        .map(|words| words[2].trim_start_matches("r#").to_owned())
        .collect()
}
