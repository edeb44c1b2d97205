//! Makes a module of each Rust module that the program imports, or whose types those mention.

use std::rc::Rc;

use super::load::Reader;
use crate::base::module::{ModuleId, Origin};
use crate::base::rust::RustCode;
use crate::diagnostics::wording::rust_import as wording;
use crate::front::rust_import::{self, KnownType, RustModuleId};
use crate::front::syntax::tree::DeclarationKind;

impl Reader<'_> {
    pub(super) fn import_rust(&mut self, from: ModuleId, path: &RustCode) -> Option<ModuleId> {
        let importer = self.sources[self.units[from].file].path.clone();
        let folder = self.search.crate_folder;
        let imported = self.rust_reader().import(&path.text, &importer, folder);
        let imported = match imported {
            Ok(imported) => imported,
            Err(error) => {
                self.diagnostics.push(wording::failed_import(path, &error));
                return None;
            }
        };
        let exported = self
            .rust_reader()
            .re_exported(imported)
            .into_iter()
            .map(|other| self.rust_unit(other))
            .collect();
        let module = self.rust_unit(imported);
        self.units[module].exported = exported;
        Some(module)
    }

    /// It comes last, because an `extern type` of any module can give a Rust item its counterpart.
    pub(super) fn translate_rust(&mut self) {
        if self.rust_units.is_empty() {
            return;
        }
        let units = self
            .units
            .values()
            .filter(|unit| unit.origin == Origin::User);
        let declarations = units.flat_map(|unit| {
            unit.declarations
                .iter()
                .map(|each| (&unit.name, &each.kind))
        });
        let known = declarations.filter_map(|(module, kind)| match kind {
            DeclarationKind::ExternType(ty) => KnownType::new(module, ty),
            _ => None,
        });
        let known: Vec<_> = known.collect();
        let mut next = 0;
        while let Some(&(rust, module)) = self.rust_units.get(next) {
            let translation = self.rust_reader().translate(rust, &known);
            for mentioned in translation.mentioned {
                self.rust_unit(mentioned);
            }
            self.units[module].declarations =
                translation.declarations.into_iter().map(Rc::new).collect();
            self.units[module].rust = Some(translation.details);
            if translation.mentions_int32 {
                self.bring_along(module, "std/num/int32");
            }
            next += 1;
        }
    }

    /// Shows a library module to every importer of `module`, who could do nothing with its values
    /// otherwise.
    fn bring_along(&mut self, module: ModuleId, library: &str) {
        let Some(library) = self.library_module(library) else {
            return;
        };
        for unit in self.units.values_mut() {
            if unit.visible.contains(&module) && !unit.visible.contains(&library) {
                unit.visible.push(library);
            }
        }
    }

    fn rust_unit(&mut self, rust: RustModuleId) -> ModuleId {
        if let Some(&(_, known)) = self.rust_units.iter().find(|(other, _)| *other == rust) {
            return known;
        }
        let module = self.push_unit(
            self.host.name(rust).into(),
            Origin::User,
            self.host.file(rust),
        );
        self.rust_units.push((rust, module));
        module
    }

    fn rust_reader(&mut self) -> rust_import::Reader<'_> {
        rust_import::Reader {
            host: &mut self.host,
            loader: self.loader,
            sources: &mut self.sources,
        }
    }
}
