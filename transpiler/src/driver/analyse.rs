//! Loads a program, and has it checked.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::toolchain::Tools;
use crate::base::source::Loader;
use crate::base::toolchain::Site;
use crate::check::infer::{self, Analysis, Detail, LibraryCheck, Settings};
use crate::front::modules::{self, Search};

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
    pub site: Site,
    pub tools: Arc<Tools>,
    /// Of a root without a `module` line. By default, its file stem.
    pub module_name: Option<String>,
    /// What `kk-file` reports in the root. By default, its file name.
    pub file_name: Option<String>,
    pub detail: Detail,
    /// An offset in the root. The name there gets `Insight::completions`.
    pub cursor: Option<u32>,
    pub library: LibraryCheck,
}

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
        site: &options.site,
        toolchain: &*options.tools,
        wants_every_name: options.cursor.is_some(),
    };
    let settings = Settings {
        strict: options.strict,
        file_name: options.file_name.as_deref(),
        detail: options.detail,
        cursor: options.cursor,
        library: options.library,
    };
    infer::check(modules::load(&search, loader), &settings)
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
