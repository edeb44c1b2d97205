//! From source texts to the typed core: bidirectional inference under a prefix.
//!
//! `declarations` reads what the modules declare, `definitions` checks each body when it is needed,
//! `expressions` is the type rules, `overloading` puts the questions to the resolver and spells out
//! its answers, `effects` tracks what functions do, and `review` holds the checks that refuse or
//! warn about a program that has a type.

mod checker;
mod declarations;
mod definitions;
mod effects;
mod expressions;
mod insight;
mod overloading;
mod review;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use self::checker::Checker;
pub use self::insight::{Form, Insight, Resolution, ResolutionId, Use};
use crate::base::source::{Loader, Sources};
use crate::check::typed::Program;
use crate::diagnostics::Diagnostic;
use crate::front::modules::{self, Search, Units};

/// The file that a compilation starts from. Its imports are found beside `path`.
#[derive(Clone, Copy)]
pub struct Root<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Searched in order for an import that is not beside the importing file.
    pub include_folders: Vec<PathBuf>,
    pub strict: bool,
    /// The folder with the Cargo.toml of the crate that `import rust` reads.
    pub crate_folder: Option<PathBuf>,
    /// Of a root without a `module` line. By default, its file stem.
    pub module_name: Option<String>,
    /// What `kk-file` reports in the root. By default, its file name.
    pub file_name: Option<String>,
    pub detail: Detail,
    /// An offset in the root. The name there gets `Insight::completions`.
    pub cursor: Option<u32>,
    pub library: LibraryCheck,
}

/// What `Analysis::insight` holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    #[default]
    Nothing,
    /// Every use of a name in the user's modules, with its derivation.
    Winners,
    /// Also every rival at every goal. That takes time in the number of uses times the number of
    /// overloads.
    Rivals,
}

/// Which bodies of the loaded library modules are checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LibraryCheck {
    #[default]
    Reached,
    All,
}

#[derive(Debug)]
pub struct Analysis {
    pub sources: Sources,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    /// After an error it still lists every definition that could be read.
    pub program: Program,
    /// The syntax and the imports of each of the program's modules.
    pub units: Units,
    pub insight: Insight,
}

/// Loads, checks and elaborates a program.
pub fn analyse(root: Root, loader: &mut dyn Loader, options: &Options) -> Analysis {
    let name = options
        .module_name
        .clone()
        .unwrap_or_else(|| module_name(root.path));
    let search = Search {
        path: root.path,
        bytes: root.bytes,
        name: &name,
        include_folders: &options.include_folders,
        crate_folder: options.crate_folder.as_deref(),
    };
    let mut diagnostics = Vec::new();
    let (units, sources) = modules::load(&search, loader, &mut diagnostics);
    let mut checker = Checker::new(options, units, sources, diagnostics);
    checker.declare_all();
    checker.check_all();
    checker.into_analysis()
}

/// The file's stem, made fit to stand in a qualified name.
fn module_name(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words: Vec<_> = stem
        .split(|each: char| !each.is_alphanumeric() && each != '_')
        .filter(|word| !word.is_empty())
        .collect();
    if words.is_empty() {
        "main".to_owned()
    } else {
        words.join("-")
    }
}
