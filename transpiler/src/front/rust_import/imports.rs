//! Translates the modules that a program imports, and those that its qualifiers lead to.

use rustc_hash::FxHashMap;

use super::demand::squash;
use super::instances::Instances;
use super::parts::{Translator, nowhere};
use super::{Demand, KnownType, Member, PartId, Standing, Translation};
use crate::base::ids::Id;
use crate::base::source::Sources;
use crate::front::crates::{Crates, RustModuleId};

pub struct Request<'a> {
    /// The text of each `import rust`.
    pub imports: &'a [&'a str],
    /// The program's extern types, which come before the types that they name.
    pub known: &'a [KnownType],
    pub demand: &'a Demand,
}

pub fn translate(request: &Request, crates: &mut Crates, sources: &mut Sources) -> Translation {
    let modules: Vec<_> = request
        .imports
        .iter()
        .map(|text| crates.module_at_path(text))
        .collect();
    let mut files = FxHashMap::default();
    let mut instances = Instances::default();
    loop {
        let mut translator = Translator {
            crates,
            sources,
            files: &mut files,
            known: request.known,
            demand: request.demand,
            parts: Default::default(),
            keys: Default::default(),
            instances,
            pending: Vec::new(),
            reached: Default::default(),
            subjects: Default::default(),
            part: PartId::from_index(0),
            span: nowhere(),
            findings: Default::default(),
            traits: Default::default(),
            associated: Default::default(),
        };
        let import = |module: &Result<_, _>| module.clone().map(|module| translator.import(module));
        let imports = modules.iter().map(import).collect();
        translator.fill_parts();
        match translator.instances.for_another_try() {
            Some(reserved) => instances = reserved,
            None => {
                translator.finish_instances();
                let parts = translator.parts;
                return Translation { parts, imports };
            }
        }
    }
}

impl Translator<'_, '_> {
    fn import(&mut self, module: RustModuleId) -> Vec<Member> {
        let mut members = self.list(module, Standing::Established, |_| true);
        // A name whose qualifiers lead to a module needs no import of that one.
        let root = self.crates.crates[self.crates.modules[module].krate].root;
        let root_name = squash(&self.module_name(root));
        for name in &self.demand.qualified {
            let starts = [
                Some((module, &name[..])),
                (name[0] == root_name).then(|| (root, &name[1..])),
            ];
            for (mut current, mut rest) in starts.into_iter().flatten() {
                while let [first, _, ..] = rest
                    && let Some(inner) = self.submodule(current, first)
                {
                    (current, rest) = (inner, &rest[1..]);
                }
                if current != module {
                    let is_meant = |each: &str| rest.contains(&squash(each));
                    members.extend(self.list(current, Standing::Yielding, is_meant));
                }
            }
        }
        members
    }

    fn submodule(&mut self, module: RustModuleId, squashed: &str) -> Option<RustModuleId> {
        let items = self.crates.items_of(module).into_iter();
        let mut named = items
            .map(|id| &self.crates.items[id])
            .filter(|item| item.contents.is_some() && squash(&item.name) == squashed);
        let enabled = named.clone().find(|item| item.disabled.is_none());
        enabled.or(named.next())?.contents
    }
}
