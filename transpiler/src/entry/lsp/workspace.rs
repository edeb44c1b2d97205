//! The open documents, and what is known about them.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::{Location, Range};
use url::Url;

use super::positions::Lines;
use crate::base::source::{Loader, SourceFile, Sources, Span};
use crate::check::infer::{Analysis, Detail};
use crate::driver::disk::{self, Disk};
use crate::driver::{self, Compilation, Options, Root, Warnings};

pub struct Settings {
    pub include_folders: Vec<PathBuf>,
    pub strict: bool,
    /// Where copies of the library's modules are put, for the editor to open.
    pub library_folder: Option<PathBuf>,
    /// The folder of the crate that a document belongs to.
    pub crate_of: fn(&Path) -> Option<PathBuf>,
}

pub struct Workspace {
    pub settings: Settings,
    documents: BTreeMap<Url, Document>,
    analyses: BTreeMap<Url, Rc<Analysis>>,
}

pub struct Document {
    pub path: PathBuf,
    /// With `\n` line ends, as the compiler has it.
    pub text: String,
    /// The path without links or `..`, by which an import is known to mean this document.
    identity: PathBuf,
}

impl Workspace {
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            documents: BTreeMap::new(),
            analyses: BTreeMap::new(),
        }
    }

    pub fn open(&mut self, uri: &Url, text: &str) {
        let path = path_of(uri);
        self.documents.insert(
            uri.clone(),
            Document {
                identity: identity(&path),
                path,
                text: String::new(),
            },
        );
        self.change(uri, None, text.trim_start_matches('\u{FEFF}'));
    }

    /// Without a range, the whole text is replaced.
    pub fn change(&mut self, uri: &Url, range: Option<Range>, text: &str) {
        let Some(document) = self.documents.get_mut(uri) else {
            return;
        };
        let (start, end) = match range {
            Some(range) => Lines::of(&document.text).offsets(range),
            None => (0, document.text.len() as u32),
        };
        document.text.replace_range(
            start as usize..end as usize,
            &text.replace("\r\n", "\n").replace('\r', "\n"),
        );
        self.forget_analyses();
    }

    pub fn close(&mut self, uri: &Url) {
        self.documents.remove(uri);
        self.forget_analyses();
    }

    pub fn forget_analyses(&mut self) {
        self.analyses.clear();
    }

    /// A copy of a library module is only there to be read, so it does not count.
    pub fn document(&self, uri: &Url) -> Option<&Document> {
        let document = self.documents.get(uri)?;
        match &self.settings.library_folder {
            Some(folder) if document.path.starts_with(folder) => None,
            _ => Some(document),
        }
    }

    pub fn uris(&self) -> impl Iterator<Item = &Url> {
        self.documents.keys()
    }

    pub fn options(&self, document: &Document) -> Options {
        let Settings {
            include_folders,
            strict,
            ..
        } = &self.settings;
        let crate_folder = (self.settings.crate_of)(&document.path);
        Options {
            include_folders: include_folders.clone(),
            strict: *strict,
            crate_folder,
            ..Options::default()
        }
    }

    /// Runs every stage that can refuse the document.
    pub fn compile(&self, document: &Document) -> Compilation {
        let options = self.options(document);
        driver::compile(document.root(), &mut &*self, &options, Warnings::Allow)
    }

    pub fn analysis(&mut self, uri: &Url) -> Option<Rc<Analysis>> {
        if !self.analyses.contains_key(uri) {
            let document = self.document(uri)?;
            let options = Options {
                detail: Detail::Winners,
                ..self.options(document)
            };
            let analysis = driver::analyse(document.root(), &mut &*self, &options);
            self.analyses.insert(uri.clone(), Rc::new(analysis));
        }
        self.analyses.get(uri).cloned()
    }

    fn opened(&self, path: &Path) -> Option<(&Url, &Document)> {
        let wanted = identity(path);
        self.documents
            .iter()
            .find(|(_, document)| document.identity == wanted)
    }

    /// A library module is written to disk for this.
    pub fn uri_of(&self, source: &SourceFile) -> Option<Url> {
        if let Some((uri, _)) = self.opened(&source.path) {
            return Some(uri.clone());
        }
        if !is_library(source) {
            return file_uri(&identity(&source.path));
        }
        let path = self.settings.library_folder.as_ref()?.join(&source.path);
        std::fs::create_dir_all(path.parent()?)
            .and_then(|()| disk::replace(&path, &source.text))
            .ok()?;
        file_uri(&path)
    }

    pub fn location(&self, span: Span, sources: &Sources) -> Option<Location> {
        let source = &sources[span.file];
        let range = Lines::of(&source.text).range(span);
        Some(Location::new(self.uri_of(source)?, range))
    }
}

impl Document {
    fn root(&self) -> Root<'_> {
        Root {
            path: &self.path,
            bytes: self.text.as_bytes(),
        }
    }
}

/// An open document counts as it is in the editor, saved or not.
impl Loader for &Workspace {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        self.opened(path).map_or_else(
            || Disk::default().read(path),
            |(_, document)| Ok(document.text.clone().into()),
        )
    }
}

pub fn is_library(source: &SourceFile) -> bool {
    source.path.starts_with("std")
}

/// A document that is no file, such as `untitled:1`, gets its URI for a path.
pub fn path_of(uri: &Url) -> PathBuf {
    match uri.to_file_path() {
        Ok(path) if uri.scheme() == "file" => path,
        _ => uri.as_str().into(),
    }
}

fn file_uri(path: &Path) -> Option<Url> {
    let uri = Url::from_file_path(std::path::absolute(path).ok()?).ok()?;
    // A URL may have brackets in its path, but a URI may not.
    Url::parse(&uri.as_str().replace('[', "%5B").replace(']', "%5D")).ok()
}

/// The file need not exist yet.
fn identity(path: &Path) -> PathBuf {
    let in_real_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize()
        .ok()
        .or_else(in_real_folder)
        .unwrap_or_else(|| path.to_owned())
}
