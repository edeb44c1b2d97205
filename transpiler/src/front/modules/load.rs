//! Reads the root module and all that it imports.

use std::borrow::Cow;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Outline, Unit, Units, library};
use crate::base::module;
use crate::base::module::{ModuleId, Origin};
use crate::base::name::Name;
use crate::base::source::{self, FileId, Loader, SourceFile, Sources, Span};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::modules as wording;
use crate::diagnostics::wording::text::undecodable;
use crate::front::rust_import::{Crate, RustModuleId};
use crate::front::syntax::tree::{Declaration, DeclarationKind, Identifier, Import, Visibility};
use crate::front::syntax::{self, Fixities};

/// Where a program starts, and where its imports are looked for.
pub struct Search<'a> {
    pub path: &'a Path,
    pub bytes: &'a [u8],
    /// Of a root without a `module` line.
    pub name: &'a str,
    pub include_folders: &'a [PathBuf],
    pub crate_folder: Option<&'a Path>,
}

/// The modules of a program. The root is the first unit, and the first source.
pub struct Loaded {
    pub units: Units,
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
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
        host: Crate::default(),
        rust_units: Vec::new(),
    };
    reader.user_module(search.path, search.bytes.to_vec(), search.name.into());
    library::names()
        .filter(|name| library::is_prelude(name))
        .for_each(|name| {
            reader.library_module(name);
        });
    reader.translate_rust();
    Loaded {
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
    pub host: Crate,
    pub rust_units: Vec<(RustModuleId, ModuleId)>,
    known: FxHashMap<(Origin, PathBuf), ModuleId>,
    /// The modules whose imports are being read, outermost first, each with the import that is
    /// being followed.
    open: Vec<(ModuleId, Span)>,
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
            is_incomplete: false,
            visible: Vec::new(),
            exported: Vec::new(),
            aliases: Vec::new(),
            rust: None,
        })
    }

    fn user_module(&mut self, path: &Path, bytes: Vec<u8>, name: Name) -> ModuleId {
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
        let (text, path) = (library::text_of(name)?, PathBuf::from(format!("{name}.kk")));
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

    /// Reads a module's imports, and then groups its operators, whose fixities may come from them.
    fn link(&mut self, module: ModuleId, mut declarations: Vec<Declaration>) {
        for declaration in &declarations {
            let (imported, alias) = match &declaration.kind {
                DeclarationKind::Import(Import { alias, path }) => {
                    self.open.push((module, path.span));
                    let imported = self.import(module, path);
                    self.open.pop();
                    (imported, alias.as_ref().or(Some(path)))
                }
                DeclarationKind::RustImport(path) => (self.import_rust(module, path), None),
                _ => continue,
            };
            let Some(imported) = imported else {
                self.units[module].is_incomplete = true;
                continue;
            };
            let reached = [&[imported], &*self.units[imported].exported].concat();
            let is_incomplete = self.units[imported].is_incomplete;
            let unit = &mut self.units[module];
            unit.is_incomplete |= is_incomplete;
            unit.aliases
                .extend(alias.map(|alias| (alias.text.clone(), imported)));
            if alias.is_none() {
                // A Rust module also qualifies what it re-exports.
                let name = self.units[imported].name.clone();
                self.units[module]
                    .aliases
                    .extend(reached[1..].iter().map(|&other| (name.clone(), other)));
            }
            let unit = &mut self.units[module];
            merge(&mut unit.visible, &reached);
            if declaration.visibility == Visibility::Public {
                merge(&mut unit.exported, &reached);
            }
        }
        let mut fixities = Fixities::default();
        let imported = self.units[module]
            .visible
            .iter()
            .flat_map(|other| &self.units[*other].declarations);
        for declaration in imported
            .map(|declaration| &**declaration)
            .chain(&declarations)
        {
            if let DeclarationKind::Fixity(fixity, operators) = &declaration.kind {
                operators
                    .iter()
                    .for_each(|operator| fixities.declare(operator, *fixity));
            }
        }
        declarations
            .iter_mut()
            .for_each(|declaration| fixities.associate(declaration, self.diagnostics));
        self.units[module].declarations = declarations.into_iter().map(Rc::new).collect();
    }

    fn import(&mut self, from: ModuleId, name: &Identifier) -> Option<ModuleId> {
        if let Some(module) = self.library_module(&name.text) {
            return Some(module);
        }
        let mut tried = Vec::new();
        for folder in self.folders(from) {
            let path = folder.join(format!("{}.kk", name.text));
            if let Some(&module) = self.known.get(&(Origin::User, normalise(&path))) {
                let Some(start) = self.open.iter().position(|(open, _)| *open == module) else {
                    return Some(module);
                };
                let cycle: Vec<&str> = self.open[start..]
                    .iter()
                    .map(|(module, _)| &*self.units[*module].name)
                    .collect();
                let earlier = self
                    .open
                    .iter()
                    .map(|(_, import)| *import)
                    .filter(|import| *import != name.span);
                self.diagnostics
                    .push(wording::import_cycle(name.span, &cycle, earlier));
                return None;
            }
            match self.loader.read(&path) {
                Ok(bytes) => return Some(self.user_module(&path, bytes, name.text.clone())),
                Err(error)
                    if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
                {
                    tried.push(path)
                }
                Err(error) => {
                    self.diagnostics
                        .push(wording::unreadable_module(name, &path, &error));
                    return None;
                }
            }
        }
        self.diagnostics.push(wording::missing_module(
            name,
            &tried,
            &library::names().collect::<Vec<_>>(),
        ));
        None
    }

    /// Beside the importing file, in the folder that its module name starts from, beside the root,
    /// and then `-I`.
    fn folders(&self, from: ModuleId) -> Vec<PathBuf> {
        let unit = &self.units[from];
        let path = &self.sources[unit.file].path;
        let is_named_by_path = path.with_extension("").ends_with(&*unit.name);
        let top = path
            .ancestors()
            .nth(unit.name.split('/').count())
            .filter(|_| is_named_by_path);
        let near = [path.parent(), top, self.search.path.parent()]
            .into_iter()
            .flatten()
            .map(Path::to_owned);
        let mut folders = Vec::new();
        merge(
            &mut folders,
            &near
                .chain(self.search.include_folders.iter().cloned())
                .collect::<Vec<_>>(),
        );
        folders
    }
}

fn merge<T: Clone + PartialEq>(into: &mut Vec<T>, items: &[T]) {
    for item in items {
        if !into.contains(item) {
            into.push(item.clone());
        }
    }
}

/// One spelling for the paths that differ only by `.` and `..`.
fn normalise(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => drop(normal.pop()),
            other => normal.push(other),
        }
    }
    normal
}
