//! Finds the package around a source, and the root file of its crate.

use std::mem;
use std::path::{Path, PathBuf};

use super::files::folder_of;
use super::{Crate, Reader};
use crate::base::source::SourceFile;
use crate::diagnostics::wording::rust_import::ImportError;

/// How far above a relative path's own folders a Cargo.toml is looked for.
const OUTER_FOLDERS: usize = 12;

impl Reader<'_> {
    /// A package may have several roots. The one that declares the wanted module is taken.
    pub(super) fn open_root(
        &mut self,
        importer: &Path,
        folder: Option<&Path>,
        wanted: Option<&str>,
    ) -> Result<(), ImportError> {
        let (package, manifest) = self.find_package(importer, folder)?;
        let mut fallback = None;
        for path in root_candidates(&package, &manifest, importer) {
            let (file, items) = match self.read_first(std::slice::from_ref(&path)) {
                Err(ImportError::Missing(_)) => continue,
                read => read?,
            };
            let root = self
                .host
                .add(None, "crate".to_owned(), file, folder_of(&path), items);
            if wanted.is_none_or(|name| self.host.modules[root].declared.contains_key(name)) {
                return Ok(());
            }
            let passed_over = mem::take(self.host);
            if path.parent() == Some(&package.join("src")) {
                fallback.get_or_insert(passed_over);
            }
        }
        *self.host = fallback.unwrap_or_else(|| {
            let mut rootless = Crate::default();
            let file = self.sources.push(SourceFile {
                path: package.join("src/lib.rs"),
                text: "".into(),
            });
            rootless.add(
                None,
                "crate".to_owned(),
                file,
                package.join("src"),
                Vec::new(),
            );
            rootless
        });
        Ok(())
    }

    fn find_package(
        &mut self,
        importer: &Path,
        folder: Option<&Path>,
    ) -> Result<(PathBuf, String), ImportError> {
        let outer_count = if importer.is_absolute() {
            0
        } else {
            OUTER_FOLDERS
        };
        let start = importer
            .ancestors()
            .skip(1)
            .position(|above| above.file_name().is_none())
            .unwrap_or(0);
        let own: Vec<_> = importer
            .ancestors()
            .skip(1)
            .take(start + 1)
            .map(Path::to_owned)
            .collect();
        let top = own.last().cloned().unwrap_or_default();
        let outer = (1..=outer_count).map(|count| top.join("../".repeat(count)));
        let mut folders = folder
            .map(Path::to_owned)
            .into_iter()
            .chain(own)
            .chain(outer);
        let manifest = |folder: PathBuf| {
            let bytes = self.loader.read(&folder.join("Cargo.toml")).ok()?;
            Some((folder, String::from_utf8_lossy(&bytes).into_owned()))
        };
        folders.find_map(manifest).ok_or(ImportError::NoPackage)
    }
}

fn root_candidates(package: &Path, manifest: &str, importer: &Path) -> Vec<PathBuf> {
    let folder = folder_of(importer);
    let is_root = importer
        .extension()
        .is_some_and(|extension| extension == "rs")
        && (importer.ends_with("main.rs")
            || ["bin", "tests", "examples", "benches"]
                .iter()
                .any(|name| folder.ends_with(name)));
    let written = manifest
        .lines()
        .filter_map(|line| line.trim().strip_prefix("path")?.split('"').nth(1));
    let usual = ["src/lib.rs", "src/main.rs"]
        .into_iter()
        .chain(written.filter(|path| path.ends_with(".rs")));
    is_root
        .then(|| importer.to_owned())
        .into_iter()
        .chain(usual.map(|path| package.join(path)))
        .collect()
}
