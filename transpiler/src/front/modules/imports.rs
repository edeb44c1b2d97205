//! Follows the imports of a module, and works out which modules it sees.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::library;
use super::load::{Reader, normalise};
use crate::base::module::{ModuleId, Origin};
use crate::diagnostics::wording::modules as wording;
use crate::front::syntax::Fixities;
use crate::front::syntax::tree::{Declaration, DeclarationKind, Identifier, Import, Visibility};

impl Reader<'_> {
    /// Reads a module's imports, and then groups its operators, whose fixities may come from them.
    pub(super) fn link(&mut self, module: ModuleId, mut declarations: Vec<Declaration>) {
        for declaration in &declarations {
            self.follow_import(module, declaration);
        }
        let mut fixities = Fixities::default();
        let imported = self.units[module]
            .visible
            .iter()
            .flat_map(|other| &self.units[*other].declarations)
            .map(|declaration| &**declaration);
        for declaration in imported.chain(&declarations) {
            if let DeclarationKind::Fixity(fixity, operators) = &declaration.kind {
                for operator in operators {
                    fixities.declare(operator, *fixity);
                }
            }
        }
        for declaration in &mut declarations {
            fixities.associate(declaration, self.diagnostics);
        }
        self.units[module].declarations = declarations.into_iter().map(Rc::new).collect();
    }

    /// Does nothing for a declaration that is no import.
    fn follow_import(&mut self, module: ModuleId, declaration: &Declaration) {
        let (imported, alias) = match &declaration.kind {
            DeclarationKind::Import(Import { alias, path }) => {
                self.open.push((module, path.span));
                let imported = self.import(module, path);
                self.open.pop();
                (imported, Some(alias.as_ref().unwrap_or(path)))
            }
            DeclarationKind::RustImport(path) => (Some(self.import_rust(module, path)), None),
            _ => return,
        };
        let Some(imported) = imported else {
            self.units[module].is_incomplete = true;
            return;
        };
        let reached = [&[imported], &*self.units[imported].exported].concat();

        let is_incomplete = self.units[imported].is_incomplete;
        let unit = &mut self.units[module];
        unit.is_incomplete |= is_incomplete;
        if let Some(alias) = alias {
            unit.aliases.push((alias.text.clone(), imported));
        }
        merge(&mut unit.visible, &reached);
        if declaration.visibility == Visibility::Public {
            merge(&mut unit.exported, &reached);
        }
    }

    fn import(&mut self, from: ModuleId, name: &Identifier) -> Option<ModuleId> {
        if library::is_established(&name.text) || self.units[from].origin == Origin::Library {
            return self.library_module(&name.text);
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
        if let Some(module) = self.library_module(&name.text) {
            return Some(module);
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
