//! Makes modules of the Rust items that the program imports, and of the types that come along.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::load::Reader;
use crate::base::ids::{Id, Table};
use crate::base::module::{ModuleId, Origin};
use crate::base::name::Name;
use crate::base::rust::RustCode;
use crate::diagnostics::wording::rust_import as wording;
use crate::front::crates::{Crates, Setting, Target};
use crate::front::rust_import::{self, Demand, KnownType, Member, Part, PartId, Request, Standing};
use crate::front::syntax::tree::DeclarationKind;

/// A module that an import shows, with a name that qualifies it there.
struct Shown {
    module: ModuleId,
    qualifier: Option<Name>,
    standing: Standing,
}

impl Reader<'_> {
    /// Gives an empty module that stands for the import, until `translate_rust` knows its items.
    pub(super) fn import_rust(&mut self, from: ModuleId, path: &RustCode) -> ModuleId {
        let module = self.push_unit("".into(), Origin::User, self.units[from].file);
        self.units[module].rust = Some(Default::default());
        self.rust_imports.push((path.clone(), module));
        module
    }

    /// It comes last, because every module of the program has a say in what is translated, and how.
    /// Gives the target that `crate` turned out to be.
    pub(super) fn translate_rust(&mut self) -> Option<Target> {
        let imports = std::mem::take(&mut self.rust_imports);
        let texts: Vec<_> = imports.iter().map(|(path, _)| &*path.text).collect();
        let wanted: Vec<_> = texts
            .iter()
            .filter_map(|text| first_below_crate(text))
            .collect();
        let importer = self.sources[imports.first()?.0.span.file].path.clone();
        let setting = Setting {
            program: if self.search.crate_folder.is_some() {
                self.search.path
            } else {
                &importer
            },
            folder: self.search.crate_folder,
            site: self.search.site,
            wanted: &wanted,
        };
        let request = Request {
            imports: &texts,
            known: &self.known_types(),
            demand: &self.demand(),
        };
        let mut crates = Crates::open(&setting, self.loader, self.search.toolchain);
        let translation = rust_import::translate(&request, &mut crates, &mut self.sources);
        let target = crates.host_target().cloned();
        let mut parts = translation.parts;
        let modules: Table<PartId, ModuleId> =
            parts.values_mut().map(|part| self.add_part(part)).collect();
        for ((path, import), members) in imports.iter().zip(translation.imports) {
            let shown = members.map(|members| self.shown(members, &parts, &modules));
            if let Err(error) = &shown {
                self.diagnostics.push(wording::failed_import(path, error));
            }
            for viewer in self.units.ids() {
                match &shown {
                    _ if !self.units[viewer].visible.contains(import) => {}
                    Ok(shown) => self.show(viewer, shown),
                    Err(_) => self.units[viewer].is_incomplete = true,
                }
            }
        }
        target
    }

    fn known_types(&self) -> Vec<KnownType> {
        let mut known = Vec::new();
        for unit in self
            .units
            .values()
            .filter(|unit| unit.origin == Origin::User)
        {
            for declaration in &unit.declarations {
                if let DeclarationKind::ExternType(ty) = &declaration.kind {
                    known.extend(KnownType::new(&unit.name, ty));
                }
            }
        }
        known
    }

    fn demand(&self) -> Demand {
        let mut demand = Demand::default();
        demand.is_total = self.search.wants_every_name;
        for unit in self.units.values().filter(|unit| unit.rust.is_none()) {
            let text = &self.sources[unit.file].text;
            match unit.origin {
                Origin::User => demand.add_program(text),
                Origin::Library => demand.add_library(text),
            }
        }
        demand.qualified.sort();
        demand.qualified.dedup();
        demand
    }

    fn add_part(&mut self, part: &mut Part) -> ModuleId {
        let first = part.declarations.first();
        let file = first.map_or(Id::from_index(0), |first| first.span.file);
        let module = self.push_unit(part.name.clone(), Origin::User, file);
        let unit = &mut self.units[module];
        unit.declarations = part.declarations.drain(..).map(Rc::new).collect();
        unit.rust = Some(std::mem::take(&mut part.details));
        module
    }

    /// The members of an import, and all that comes along with them.
    fn shown(
        &mut self,
        members: Vec<Member>,
        parts: &Table<PartId, Part>,
        modules: &Table<PartId, ModuleId>,
    ) -> Vec<Shown> {
        let mut pending: Vec<_> = members
            .into_iter()
            .map(|each| (each.part, Some(each.qualifier), each.standing))
            .collect();
        let mut seen = FxHashSet::from_iter(
            pending
                .iter()
                .map(|(part, qualifier, _)| (*part, qualifier.clone())),
        );
        let mut shown = Vec::new();
        while let Some((id, qualifier, standing)) = pending.pop() {
            let part = &parts[id];
            let companions = part
                .companions
                .iter()
                .map(|other| (*other, qualifier.clone()));
            for other in companions.chain(part.mentions.iter().map(|other| (*other, None))) {
                if seen.insert(other.clone()) {
                    pending.push((other.0, other.1, Standing::Yielding));
                }
            }
            // Nothing could be done with an `int32` otherwise.
            if let Some(own) = part.int32
                && let Some(module) = self.library_module("std/num/int32")
            {
                shown.push(Shown {
                    module,
                    qualifier: None,
                    standing: standing.max(own),
                });
            }
            let qualifier = qualifier.filter(|qualifier| *qualifier != part.name);
            shown.push(Shown {
                module: modules[id],
                qualifier,
                standing,
            });
        }
        shown
    }

    fn show(&mut self, viewer: ModuleId, shown: &[Shown]) {
        let unit = &mut self.units[viewer];
        let mut visible = FxHashSet::from_iter(unit.visible.iter().copied());
        for each in shown {
            let is_new = visible.insert(each.module);
            if is_new {
                unit.visible.push(each.module);
            }
            if each.standing == Standing::Established {
                unit.yielding.remove(&each.module);
            } else if is_new {
                unit.yielding.insert(each.module);
            }
            unit.aliases.extend(
                each.qualifier
                    .clone()
                    .map(|qualifier| (qualifier, each.module)),
            );
        }
    }
}

/// `model` for `crate::model::till`.
fn first_below_crate(path: &str) -> Option<&str> {
    let mut segments = path
        .split("::")
        .map(|segment| segment.trim().trim_start_matches("r#"));
    segments.next().filter(|first| *first == "crate")?;
    segments.next()
}
