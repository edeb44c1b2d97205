//! From source texts to the typed core.

use std::path::{Path, PathBuf};

use crate::diagnostics::Diagnostic;
use crate::ids::Id;
use crate::source::{Loader, Sources};
use crate::typed::{ModuleId, Program};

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
    /// What `kk-file` reports in the root. By default, its path.
    pub file_name: Option<String>,
    /// Added to what `kk-line` reports in the root.
    pub line_offset: u32,
}

#[derive(Debug)]
pub struct Analysis {
    pub sources: Sources,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
    /// After an error it still lists every definition that could be read.
    pub program: Program,
}

impl Analysis {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| !diagnostic.code.is_warning())
    }
}

/// Loads, checks and elaborates a program.
pub fn analyse(_root: Root, _loader: &mut dyn Loader, _options: &Options) -> Analysis {
    let program = Program {
        types: Default::default(),
        modules: Default::default(),
        data: Default::default(),
        definitions: Default::default(),
        locals: Default::default(),
        root: ModuleId::from_index(0),
        main: None,
        launcher: None,
    };
    Analysis { sources: Sources::default(), diagnostics: Vec::new(), program }
}
