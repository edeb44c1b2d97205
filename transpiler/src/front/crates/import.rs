//! The module that a path names, as seen from where the generated Rust stands.

use super::{CrateId, Crates, Meaning, Namespace, RustModuleId, RustPath, Tokens};
use crate::diagnostics::wording::rust_import::ImportError;

impl Crates<'_> {
    /// One whose `cfg` is off is found too, so that its items can say so.
    pub fn module_at_path(&mut self, text: &str) -> Result<RustModuleId, ImportError> {
        let mut tokens = Tokens::of(text.to_owned()).map_err(|_| ImportError::NoPath)?;
        let path = RustPath::take(&mut tokens);
        let (Some((first, rest)), true) = (path.segments.split_first(), tokens.is_empty()) else {
            return Err(ImportError::NoPath);
        };
        let (mut module, rest) = match &**first {
            "crate" | "self" | "super" if self.host_package().is_none() => {
                return Err(ImportError::NoPackage);
            }
            "crate" => (self.crates[CrateId::host()].root, rest),
            "self" | "super" => (self.site().module, &path.segments[..]),
            _ => (self.crate_named(first)?, rest),
        };
        for name in rest {
            module = self.submodule(module, name)?;
        }
        self.read(module);
        self.note_import(module);
        match &self.modules[module].fault {
            Some(fault) if self.condition_of(module).is_none() => Err(fault.clone()),
            _ => Ok(module),
        }
    }

    fn crate_named(&mut self, name: &str) -> Result<RustModuleId, ImportError> {
        self.read(self.crates[CrateId::host()].root);
        let meaning = self.extern_name(CrateId::host(), name);
        match self.settle(meaning, Namespace::Type)? {
            Meaning::Module(root) => Ok(root),
            _ => Err(ImportError::UnknownCrate(name.to_owned())),
        }
    }

    fn submodule(&mut self, parent: RustModuleId, name: &str) -> Result<RustModuleId, ImportError> {
        let outer = self.module_names(parent).join("::");
        let whole = format!("{outer}::{name}");
        match name {
            "self" => return Ok(parent),
            "super" => {
                return self.modules[parent]
                    .parent
                    .ok_or(ImportError::NotFound(whole));
            }
            _ => {}
        }
        let found = self
            .bindings(parent, name, Namespace::Type)
            .into_iter()
            .next();
        match (found, &self.modules[parent].fault) {
            (Some(found), _) => match self.settle(found.meaning, Namespace::Type)? {
                Meaning::Module(module) => Ok(module),
                _ => Err(ImportError::NotAModule(outer, name.to_owned())),
            },
            (None, Some(fault @ (ImportError::Unparsed(..) | ImportError::TooDeep(_)))) => {
                Err(fault.clone())
            }
            (None, _) if self.modules[parent].krate == CrateId::host() => {
                self.undeclared_module(parent, name)
            }
            (None, _) if outer.split("::").next() == Some("std") => {
                Err(ImportError::Undescribed(whole))
            }
            (None, _) => Err(ImportError::NotFound(whole)),
        }
    }
}
