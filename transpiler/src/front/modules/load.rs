//! Reads the root module and all that it imports.

use std::borrow::Cow;
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxHashMap;

use super::{Outline, Unit, Units, library};
use crate::base::module::{self, ModuleId, Origin};
use crate::base::name::Name;
use crate::base::rust::RustCode;
use crate::base::source::{self, FileId, Loader, SourceFile, Sources, Span};
use crate::base::toolchain::{Site, Toolchain};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text::undecodable;
use crate::front::crates::Target;
use crate::front::syntax;
use crate::front::syntax::tree::Identifier;

/// Where a program starts, and where its imports are looked for.
pub struct Search<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
    /// Of a root without a `module` line.
    pub name: &'a str,
    pub include_folders: &'a [PathBuf],
    pub crate_folder: Option<&'a Path>,
    pub site: &'a Site,
    pub toolchain: &'a dyn Toolchain,
    /// Otherwise, only the Rust items that the program mentions are declared.
    pub wants_every_name: bool,
}

/// The modules of a program. The root is the first unit, and the first source.
pub struct Loaded {
    pub units: Units,
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
    /// The target that `import rust` took for `crate`.
    pub host: Option<Target>,
}

pub fn load(search: &Search, loader: &mut dyn Loader) -> Loaded {
    let mut diagnostics = Vec::new();
    let mut reader = Reader {
        search,
        loader,
        diagnostics: &mut diagnostics,
        units: Units::default(),
        sources: Sources::default(),
        known: FxHashMap::default(),
        open: Vec::new(),
        rust_imports: Vec::new(),
    };
    reader.user_module(search.path, search.bytes.to_vec(), search.name.into());
    for name in library::names().filter(|name| library::is_prelude(name)) {
        reader.library_module(name);
    }
    let host = reader.translate_rust();
    Loaded {
        host,
        units: reader.units,
        sources: reader.sources,
        diagnostics,
    }
}

pub(super) struct Reader<'a> {
    pub search: &'a Search<'a>,
    pub loader: &'a mut dyn Loader,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub units: Units,
    pub sources: Sources,
    /// Each `import rust`, with the module that stands for it.
    pub rust_imports: Vec<(RustCode, ModuleId)>,
    pub known: FxHashMap<(Origin, PathBuf), ModuleId>,
    /// The modules whose imports are being read, outermost first, each with the import that is
    /// being followed.
    pub open: Vec<(ModuleId, Span)>,
}

impl Reader<'_> {
    fn add_unit(&mut self, name: Name, origin: Origin, source: SourceFile) -> ModuleId {
        let key = (origin, normalise(&source.path));
        let file = self.sources.push(source);
        let module = self.push_unit(name, origin, file);
        self.known.insert(key, module);
        module
    }

    pub fn push_unit(&mut self, name: Name, origin: Origin, file: FileId) -> ModuleId {
        self.units.push(Unit {
            is_prelude: origin == Origin::Library && library::is_prelude(&name),
            name,
            origin,
            file,
            declarations: Vec::new(),
            outlines: Vec::new(),
            additions_start: None,
            is_incomplete: false,
            visible: Vec::new(),
            yielding: Default::default(),
            exported: Vec::new(),
            aliases: Vec::new(),
            rust: None,
        })
    }

    pub fn user_module(&mut self, path: &Path, bytes: Vec<u8>, name: Name) -> ModuleId {
        let module = self.add_unit(
            name,
            Origin::User,
            SourceFile {
                path: path.to_owned(),
                text: "".into(),
            },
        );
        let file = self.units[module].file;
        let (text, error) = source::decode(file, bytes);
        let tree = if error.is_none() {
            syntax::parse_module(file, &text, self.diagnostics)
        } else {
            Default::default()
        };
        self.sources[file].text = Cow::Owned(text);
        self.units[module].is_incomplete = error.is_some();
        if let Some(error) = error {
            self.diagnostics.push(undecodable(error));
        }
        if let Some(name) = tree.name {
            self.units[module].name = name.text;
        }
        self.link(module, tree.declarations);
        module
    }

    pub fn library_module(&mut self, name: &str) -> Option<ModuleId> {
        let text = library::text_of(name)?;
        let path = PathBuf::from(format!("{name}.kk"));
        if let Some(module) = self.known.get(&(Origin::Library, path.clone())) {
            return Some(*module);
        }
        let module = self.add_unit(
            name.into(),
            Origin::Library,
            SourceFile {
                path,
                text: text.into(),
            },
        );
        let file = self.units[module].file;
        self.units[module].additions_start = library::yielding_start(text);
        let span = |start: usize, end: usize| Span {
            file,
            start: start as u32,
            end: end as u32,
        };
        let mut declarations = Vec::new();
        for heading in library::scan(text) {
            let whole = span(heading.whole.start, heading.whole.end);
            if heading.is_definition {
                let name_span = span(heading.name_start, heading.name_start + heading.name.len());
                let visibility = if heading.is_public {
                    module::Visibility::Public
                } else {
                    module::Visibility::Private
                };
                let name = Identifier {
                    text: heading.name.into(),
                    span: name_span,
                };
                self.units[module].outlines.push(Outline {
                    name,
                    visibility,
                    span: whole,
                });
            } else {
                declarations.push(syntax::parse_declaration(text, whole, self.diagnostics));
            }
        }
        self.link(module, declarations);
        Some(module)
    }
}

/// One spelling for the paths that differ only by `.` and `..`.
pub(super) fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => {
                normal.pop();
            }
            other => normal.push(other),
        }
    }
    normal
}
