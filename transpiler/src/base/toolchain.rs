//! What only Cargo and rustc know about a build. The driver asks them, since no stage does IO.

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub trait Toolchain {
    fn build(&self) -> &BuildFacts;
    /// The options of `cfg` that describe the target and the profile, such as `unix`.
    fn platform(&self) -> Arc<[CfgOption]>;
    fn settings(&self, package: &PackageQuery) -> Settings;
    /// The packages of the build, with the asking one first, or Cargo's complaint.
    fn packages(&self, query: &GraphQuery) -> Result<Arc<[Resolved]>, String>;
    /// Folders that may hold the sources of one of those packages.
    fn folders(&self, query: &GraphQuery, package: &Resolved) -> Vec<PathBuf>;
    /// The entries of a folder, in order.
    fn list(&self, folder: &Path) -> Vec<PathBuf>;
}

/// What the build at hand has settled. The rest follows from the manifest.
#[derive(Clone, Debug, Default)]
pub struct BuildFacts {
    pub compiled: Option<CompiledCrate>,
    pub features: Option<Vec<String>>,
    pub is_test: bool,
}

/// The crate that rustc is compiling.
#[derive(Clone, Debug)]
pub struct CompiledCrate {
    pub root: PathBuf,
    pub edition: Edition,
    /// The names of the crates that it is given.
    pub externs: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edition(pub u16);

impl Edition {
    /// Also that of a crate which states none.
    pub const FIRST: Edition = Edition(2015);

    pub fn named(year: Option<&str>) -> Option<Edition> {
        year?.parse().ok().map(Edition)
    }
}

/// Such as `unix`, or `feature = "json"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CfgOption {
    pub name: String,
    pub value: Option<String>,
}

impl CfgOption {
    /// As rustc's `--cfg` takes it.
    pub fn parse(text: &str) -> Self {
        let (name, value) = match text.split_once('=') {
            Some((name, value)) => (name, Some(value.trim().trim_matches('"').to_owned())),
            None => (text, None),
        };
        let name = name.trim().to_owned();
        Self { name, value }
    }
}

pub struct PackageQuery<'a> {
    pub name: &'a str,
    pub has_script: bool,
    /// It holds the program.
    pub is_host: bool,
    /// The root folder of the host's workspace.
    pub workspace: &'a Path,
}

/// What a package's build script and the user's flags add to its build.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub options: Vec<CfgOption>,
    /// For `env!`.
    pub variables: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GraphQuery {
    /// As `name@version`.
    pub package: String,
    pub folder: PathBuf,
    pub workspace: PathBuf,
    pub features: Vec<String>,
    pub has_dev_dependencies: bool,
}

/// A package as Cargo has resolved it.
#[derive(Clone, Debug)]
pub struct Resolved {
    pub name: String,
    pub version: String,
    /// The name of its library.
    pub library: String,
    pub source: PackageSource,
    pub features: Vec<String>,
    /// Positions among the packages of the build.
    pub dependencies: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PackageSource {
    DefaultRegistry,
    Folder(PathBuf),
    /// A repository or another registry, as Cargo shows it.
    Other(String),
}

/// Where the generated Rust will stand, which decides what it may name.
#[derive(Clone, Debug, Default)]
pub enum Site {
    /// Wherever the crate takes in the program's file.
    #[default]
    Includer,
    Root,
    /// At a macro call in this file. The line counts from one, and the column from zero.
    Call {
        file: PathBuf,
        line: usize,
        column: usize,
    },
}
