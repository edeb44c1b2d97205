//! Finds the file of each module, as rustc does.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use syn::ext::IdentExt;

use super::paths::{self, Meaning};
use super::{Crate, Module, Reader, RustModuleId};
use crate::base::ids::Id;
use crate::base::limits;
use crate::base::source::{self, FileId, SourceFile};
use crate::diagnostics::wording::rust_import::ImportError;
use crate::diagnostics::wording::text::undecodable;

impl Reader<'_> {
    /// The module that the text of an `import rust` in the file `importer` names.
    pub fn import(
        &mut self,
        text: &str,
        importer: &Path,
        folder: Option<&Path>,
    ) -> Result<RustModuleId, ImportError> {
        let segments: Vec<_> = text
            .split("::")
            .map(|segment| segment.trim().trim_start_matches("r#"))
            .collect();
        let is_name = |segment: &&str| {
            !segment.is_empty() && segment.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        if !segments.iter().all(is_name) {
            return Err(ImportError::NotInCrate);
        }
        let ["crate", segments @ ..] = segments.as_slice() else {
            return Err(ImportError::NotInCrate);
        };
        if self.host.modules.is_empty() {
            self.open_root(importer, folder, segments.first().copied())?;
        }
        let mut module = RustModuleId::from_index(0);
        for segment in segments {
            module = self.submodule(module, segment)?;
        }
        // A program may import a private module by its own path. Its generated code is then taken
        // to stand where that module is visible.
        let is_declared_there = self.host.modules[module].path
            == ["crate"]
                .iter()
                .chain(segments)
                .copied()
                .collect::<Vec<_>>()
                .join("::");
        self.host.modules[module].is_reachable |= is_declared_there;
        Ok(module)
    }

    fn submodule(&mut self, parent: RustModuleId, name: &str) -> Result<RustModuleId, ImportError> {
        if let Some(Some(known)) = self.host.modules[parent].children.get(name) {
            return Ok(*known);
        }
        if !self.host.modules[parent].declared.contains_key(name)
            && let Some(Meaning::Module(renamed)) = self.resolve(parent, &[name.to_owned()])
        {
            return Ok(renamed);
        }
        self.read_child(parent, name)
    }

    pub(super) fn child(&mut self, parent: RustModuleId, name: &str) -> Option<RustModuleId> {
        match self.host.modules[parent].children.get(name) {
            Some(known) => *known,
            None => self.read_child(parent, name).ok(),
        }
    }

    /// A module without a `mod` line is still looked for, because a macro may write that line.
    fn read_child(
        &mut self,
        parent: RustModuleId,
        name: &str,
    ) -> Result<RustModuleId, ImportError> {
        self.host.modules[parent]
            .children
            .insert(name.to_owned(), None);
        let outer = &self.host.modules[parent];
        let items = outer.items.clone();
        let line = match outer.declared.get(name).map(|&position| &items[position]) {
            Some(syn::Item::Mod(line)) => Some(line),
            Some(_) => return Err(ImportError::NotAModule(outer.path.clone(), name.to_owned())),
            None => None,
        };
        if outer.path.matches("::").count() > limits::NESTING {
            return Err(ImportError::TooDeep(outer.folder.clone()));
        }
        let is_visible =
            outer.parent.is_none() || line.is_none_or(|line| self.is_public(parent, &line.vis));
        let path = format!("{}::{}", outer.path, spelling(name, line));
        let is_reachable = outer.is_reachable && is_visible;
        let written_path = line.and_then(|line| path_attribute(&line.attrs));
        let mut folder = outer.folder.join(name);
        let (file, content) = match (line.and_then(|line| line.content.as_ref()), written_path) {
            (Some((_, content)), written) => {
                folder = written.map_or(folder, |written| outer.folder.join(written));
                (outer.file, content.clone())
            }
            (None, Some(written)) => {
                let is_inline = outer
                    .parent
                    .is_some_and(|above| self.host.modules[above].file == outer.file);
                let base = if is_inline {
                    outer.folder.clone()
                } else {
                    folder_of(&self.sources[outer.file].path)
                };
                folder = folder_of(&base.join(&written));
                self.read_first(&[base.join(written)])?
            }
            (None, None) => self.read_first(&[
                outer.folder.join(format!("{name}.rs")),
                folder.join("mod.rs"),
            ])?,
        };
        let module = self.host.add(Some(parent), path, file, folder, content);
        self.host.modules[module].is_reachable = is_reachable;
        self.host.modules[parent]
            .children
            .insert(name.to_owned(), Some(module));
        Ok(module)
    }

    pub(super) fn read_first(
        &mut self,
        paths: &[PathBuf],
    ) -> Result<(FileId, Vec<syn::Item>), ImportError> {
        let found = paths
            .iter()
            .find_map(|path| Some((path, self.loader.read(path).ok()?)));
        let (path, bytes) = found.ok_or_else(|| ImportError::Missing(paths.to_vec()))?;
        let file = self.sources.push(SourceFile {
            path: path.clone(),
            text: "".into(),
        });
        let (text, error) = source::decode(file, bytes);
        let parsed = match error {
            Some(error) => Err(ImportError::Unparsed(
                path.clone(),
                undecodable(error).message,
            )),
            None if nests_too_deeply(&text) => Err(ImportError::TooDeep(path.clone())),
            None => syn::parse_file(&text)
                .map_err(|error| ImportError::Unparsed(path.clone(), error.to_string())),
        };
        self.sources[file].text = text.into();
        Ok((file, parsed?.items))
    }
}

impl Crate {
    pub(super) fn add(
        &mut self,
        parent: Option<RustModuleId>,
        path: String,
        file: FileId,
        folder: PathBuf,
        mut items: Vec<syn::Item>,
    ) -> RustModuleId {
        items.retain(|item| !is_for_tests(paths::attributes(item)));
        let mut declared = FxHashMap::default();
        for (position, name) in items
            .iter()
            .enumerate()
            .filter_map(|(at, item)| Some((at, paths::type_name(item)?)))
        {
            declared.entry(name.unraw().to_string()).or_insert(position);
        }
        let uses = paths::uses(&items).into();
        let children = FxHashMap::default();
        let items = items.into();
        self.modules.push(Module {
            parent,
            path,
            file,
            folder,
            is_reachable: true,
            items,
            declared,
            uses,
            children,
        })
    }
}

pub fn folder_of(file: &Path) -> PathBuf {
    file.parent().map(Path::to_owned).unwrap_or_default()
}

/// With its `r#`, if it has one.
fn spelling(name: &str, line: Option<&syn::ItemMod>) -> String {
    line.map_or_else(|| name.to_owned(), |line| line.ident.to_string())
}

fn path_attribute(attributes: &[syn::Attribute]) -> Option<String> {
    paths::attribute_texts(attributes, "path").next()
}

pub fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let is_test =
        |list: &syn::MetaList| list.path.is_ident("cfg") && list.tokens.to_string() == "test";
    attributes
        .iter()
        .any(|attribute| attribute.meta.require_list().is_ok_and(is_test))
}

/// Brackets in strings and comments count too, so the bound is far above any real nesting.
fn nests_too_deeply(text: &str) -> bool {
    let mut depth = 0usize;
    text.bytes().any(|byte| {
        depth = (depth + usize::from(b"([{".contains(&byte)))
            .saturating_sub(usize::from(b")]}".contains(&byte)));
        depth > limits::CHAIN
    })
}
