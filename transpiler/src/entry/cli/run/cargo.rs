//! Builds a program that needs the dependencies of the crate around it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

use super::cache::digest;
use super::rustc::{BuildError, Profile, build};
use crate::driver::disk;
use crate::entry::cli::CommandError;

/// The oldest edition that generated code supports.
const OLDER_EDITION: &str = "2021";
pub const EDITION: &str = "2024";

/// The edition for code of the crate in `folder`, which may inherit it from a workspace.
pub fn edition(folder: &Path) -> &'static str {
    let folder = std::path::absolute(folder.join("Cargo.toml")).unwrap_or_default();
    let stated = folder.ancestors().skip(1).find_map(|folder| {
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).ok()?;
        let mut values = manifest
            .lines()
            .filter_map(|line| line.strip_prefix("edition")?.split('"').nth(1));
        values.next().map(|edition| edition >= EDITION)
    });
    if stated == Some(true) {
        EDITION
    } else {
        OLDER_EDITION
    }
}

/// A package with the same dependencies and locked versions as the user's.
pub struct Package {
    manifest: String,
    lock: PathBuf,
    folder: PathBuf,
}

impl Package {
    /// None without Cargo, or if `wanted` names none of the crate's dependencies.
    pub fn like(folder: &Path, wanted: &str) -> Option<Self> {
        let path = folder.join("Cargo.toml").canonicalize().ok()?;
        let question = [
            "metadata",
            "--no-deps",
            "--offline",
            "--format-version=1",
            "--manifest-path",
        ];
        let metadata: Value =
            serde_json::from_slice(&cargo().args(question).arg(&path).output().ok()?.stdout)
                .ok()?;
        let is_this = |package: &&Value| {
            package["manifest_path"]
                .as_str()
                .is_some_and(|other| Path::new(other) == path)
        };
        let package = metadata["packages"].as_array()?.iter().find(is_this)?;
        let all = package["dependencies"].as_array()?.iter();
        let dependencies: Vec<&Value> = all
            .filter(|one| one["kind"].is_null() && one["optional"] != true)
            .collect();
        let is_wanted = |one: &&Value| {
            key(one)
                .as_str()
                .is_some_and(|name| wanted.contains(&name.replace('-', "_")))
        };
        if !dependencies.iter().any(is_wanted) {
            return None;
        }
        Some(Self {
            manifest: format!("edition = \"{}\"\n[workspace]\n", edition(folder))
                + &String::from_iter(dependencies.into_iter().map(table)),
            lock: Path::new(metadata["workspace_root"].as_str()?).join("Cargo.lock"),
            folder: path,
        })
    }

    /// Each program has a package of its own below `cache`, and those of one crate share their
    /// built dependencies.
    pub fn compile(
        &self,
        rust: &str,
        profile: Profile,
        cache: &Path,
    ) -> Result<PathBuf, BuildError> {
        let name = format!("program-{}", digest(&(rust, &self.manifest)));
        let folder = cache.join(&name);
        let target = cache.join(digest(&self.folder));
        let manifest = format!(
            "[[bin]]\nname = {name:?}\npath = \"main.rs\"\n[package]\nname = {name:?}\n{}",
            self.manifest
        );
        let lock = fs::read_to_string(&self.lock)
            .ok()
            .filter(|_| !folder.join("Cargo.lock").exists());
        let files = [("Cargo.toml", &*manifest), ("main.rs", rust)]
            .into_iter()
            .chain(lock.as_deref().map(|lock| ("Cargo.lock", lock)));
        for (file, text) in files {
            let written =
                fs::create_dir_all(&folder).and_then(|()| disk::replace(&folder.join(file), text));
            written.map_err(|error| CommandError::io("write in", &folder, &error))?;
        }
        let (cargo_profile, output) = match profile {
            Profile::Debug => ("dev", "debug"),
            Profile::Release => ("release", "release"),
        };
        let mut command = cargo();
        command
            .args([
                "build",
                "--quiet",
                "--profile",
                cargo_profile,
                "--manifest-path",
            ])
            .arg(folder.join("Cargo.toml"));
        build(command.arg("--target-dir").arg(&target))?;
        Ok(target.join(output).join(name + env::consts::EXE_SUFFIX))
    }
}

fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

fn key(dependency: &Value) -> &Value {
    if dependency["rename"].is_null() {
        &dependency["name"]
    } else {
        &dependency["rename"]
    }
}

/// JSON's strings, arrays and booleans are TOML's too.
fn table(dependency: &Value) -> String {
    let platform = dependency["target"].as_str().map_or(String::new(), |_| {
        format!("target.{}.", dependency["target"])
    });
    let mut table = format!("[{platform}dependencies.{}]\n", key(dependency));
    let mut add = |key: &str, value: &Value| {
        if !value.is_null() {
            table += &format!("{key} = {value}\n");
        }
    };
    add("package", &dependency["name"]);
    add("features", &dependency["features"]);
    add("default-features", &dependency["uses_default_features"]);
    add("path", &dependency["path"]);
    add("registry-index", &dependency["registry"]);
    match dependency["source"]
        .as_str()
        .map(|source| source.strip_prefix("git+"))
    {
        Some(Some(url)) => {
            let (url, reference) = url.split_once('?').unwrap_or((url, ""));
            add("git", &url.into());
            if let Some((kind, name)) = reference.split_once('=') {
                add(kind, &name.into());
            }
        }
        Some(None) => table += &format!("version = {}\n", dependency["req"]),
        None => {}
    }
    table
}
