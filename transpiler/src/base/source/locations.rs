//! How generated code names a line of the source.

use std::path::Path;

use super::{FileId, LineIndex, Sources, Span};
use crate::base::ids::{Id, Table};

pub struct Locations(Table<FileId, (String, LineIndex)>);

impl Locations {
    /// No name is an absolute path, so the output is the same wherever the sources are. It is
    /// relative to `crate_folder`, or else to the folder of the root.
    pub fn new(
        sources: &Sources,
        root_name: Option<&str>,
        crate_folder: Option<&Path>,
    ) -> Locations {
        let root = FileId::from_index(0);
        let folders = [crate_folder, sources[root].path.parent()];
        let file = |(id, file): (FileId, &super::SourceFile)| {
            let name = match root_name.filter(|_| id == root) {
                Some(name) => name.to_owned(),
                None => relative(&file.path, folders.into_iter().flatten()),
            };
            (name, LineIndex::new(&file.text))
        };
        Locations(sources.iter().map(file).collect())
    }

    /// As in `src/report.kk:12`.
    pub fn of(&self, span: Span) -> String {
        let (name, lines) = &self.0[span.file];
        format!("{name}:{}", lines.line(span.start) + 1)
    }
}

fn relative<'a>(path: &Path, mut folders: impl Iterator<Item = &'a Path>) -> String {
    let inside = |folder| {
        path.strip_prefix(folder)
            .ok()
            .filter(|rest| rest.is_relative())
    };
    let path = if path.is_relative() && !path.starts_with("..") {
        path
    } else {
        let name = path.file_name().map_or(path, Path::new);
        folders.find_map(inside).unwrap_or(name)
    };
    path.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}
