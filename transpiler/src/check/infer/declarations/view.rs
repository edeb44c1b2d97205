//! The declarations as one module sees them.

use super::type_names::EFFECTS;
use super::{Declarations, TypeItem};
use crate::base::module::{ModuleId, Origin};
use crate::base::name::{Identifier, Name, base_name, ends_with_name};
use crate::base::source::Span;
use crate::check::infer::input::Input;
use crate::check::typed::{ConstructorId, Definition, DefinitionId};
use crate::check::types::{DataId, Kind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::counterparts::Usage;
use crate::diagnostics::wording::rust_import::{self, ItemError};
use crate::diagnostics::wording::unknown::{Hidden, unknown_name};
use crate::front::modules::{Entry, Namespace, library_modules_declaring};
use crate::front::rust_import::{Sort, Unavailable};
use crate::front::syntax::tree::DeclarationKind;

#[derive(Clone, Copy)]
pub struct ModuleView<'a> {
    pub input: &'a Input<'a>,
    pub declarations: &'a Declarations,
    pub module: ModuleId,
}

impl<'a> ModuleView<'a> {
    /// Those among which only types can choose. Where a module is named like a type, a qualifier
    /// means the type.
    pub fn nearest_constructors(self, name: &str) -> Vec<&'a Entry<ConstructorId>> {
        let names = &self.declarations.names.constructors;
        let nearest = names.nearest(self.input.units, self.module, name);
        let of_type = names.synonyms(self.input.units, self.module, name);
        if nearest.len() > 1 && of_type.len() == 1 {
            of_type
        } else {
            nearest
        }
    }

    /// A type of the program hides an effect of the same name, except where an effect is wanted.
    pub fn find_type(&self, name: &str, wanted: &Kind) -> Vec<TypeItem> {
        let found: Vec<_> = self
            .declarations
            .names
            .types
            .nearest(self.input.units, self.module, name)
            .iter()
            .map(|entry| entry.item)
            .collect();
        let effect = EFFECTS
            .iter()
            .find(|(each, _)| *each == name)
            .map(|(_, effect)| TypeItem::Effect(*effect));
        let is_wrong_sort =
            matches!(found[..], [TypeItem::Data(_)]) && matches!(wanted, Kind::Effect | Kind::Heap);
        match effect.or((name == "global").then_some(TypeItem::GlobalHeap)) {
            Some(known) if found.is_empty() || is_wrong_sort => vec![known],
            _ => found,
        }
    }

    /// The data type of this name, without any report.
    pub fn find_data(&self, name: &str) -> Option<DataId> {
        match self.find_type(name, &Kind::Value)[..] {
            [TypeItem::Data(data)] => Some(data),
            _ => None,
        }
    }

    /// The constructors that a name could mean.
    pub fn constructors(&self, name: &str) -> Vec<ConstructorId> {
        let names = &self.declarations.names.constructors;
        let found = names.lookup(self.input.units, self.module, name);
        found.iter().map(|entry| entry.item).collect()
    }

    /// Whether an error that has been reported could explain why this name is not there.
    pub fn may_be_missing(&self, name: &str) -> bool {
        self.input.units[self.module].is_incomplete
            || self.declarations.names.broken.contains(base_name(name))
    }

    /// The shortest name that has a qualifier and means this definition alone.
    pub fn qualified_name(&self, definition: DefinitionId) -> String {
        let Definition { module, name, .. } = &self.declarations.definitions[definition];
        let full = format!("{}/{name}", self.input.units[*module].name);
        let qualifier = &full[..full.len() - base_name(name).len()];
        let starts = qualifier
            .rmatch_indices('/')
            .skip(1)
            .map(|(slash, _)| slash + 1)
            .filter(|start| full.len() - start >= name.len());
        let is_alone = |written: &&str| self.definitions(written).len() <= 1;
        starts
            .map(|start| &full[start..])
            .find(is_alone)
            .unwrap_or(&full)
            .to_owned()
    }

    pub fn full_names<T>(&self, names: &Namespace<T>, written: &str) -> Vec<String> {
        let found = names.nearest(self.input.units, self.module, written);
        found
            .iter()
            .map(|entry| format!("{}/{}", self.input.units[entry.module].name, entry.name))
            .collect()
    }

    /// A declaration of this name that the present module cannot see.
    pub fn hidden<T>(&self, names: &Namespace<T>, written: &str) -> Option<Hidden<'_>> {
        let found = names.named(self.input.units, self.module, written);
        let entry = found.into_iter().find(|entry| {
            entry.is_public || self.input.units[entry.module].origin == Origin::User
        })?;
        let module = &*self.input.units[entry.module].name;
        Some(if entry.is_public {
            Hidden::NotImported(module)
        } else {
            Hidden::Private(module)
        })
    }

    /// Where a new import can go: before the first, or else before the first declaration and its
    /// comment.
    pub fn import_site(&self) -> Option<Span> {
        let unit = &self.input.units[self.module];
        let first = unit
            .declarations
            .iter()
            .find(|each| matches!(each.kind, DeclarationKind::Import(_)))
            .or(unit.declarations.first())?;
        let before = self.input.text(Span {
            start: 0,
            end: first.span.start,
            ..first.span
        });
        let comment: usize = before
            .split_inclusive('\n')
            .rev()
            .take_while(|line| line.starts_with("//"))
            .map(str::len)
            .sum();
        let start = first.span.start - comment as u32;
        Some(first.span.at(start))
    }

    /// The error for a name that is unknown because its Rust item has no counterpart.
    pub fn unavailable(&self, name: &str, sort: Sort, span: Span) -> Option<Diagnostic> {
        self.left_out(name, sort)
            .map(|item| rust_import::unavailable(span, &item.name, &item.error))
    }

    pub fn left_out(&self, name: &str, sort: Sort) -> Option<&Unavailable> {
        let viewer = &self.input.units[self.module];
        let (late, early): (Vec<_>, Vec<_>) = viewer
            .visible
            .iter()
            .partition(|module| viewer.yielding.contains(module));
        early
            .into_iter()
            .chain(late)
            .find_map(|&module: &ModuleId| {
                let unit = &self.input.units[module];
                let aliases = viewer.aliases.iter().filter(|(_, other)| *other == module);
                let qualifiers = aliases.map(|(alias, _)| alias).chain([&unit.name]);
                let named = unit.rust.as_ref()?.unavailable.iter().filter(|item| {
                    let is_meant = |qualifier| {
                        ends_with_name(&format!("{qualifier}/{}", item.name.text), name)
                            || format!("{qualifier}/{}", item.name.split().1) == name
                    };
                    item.sort == sort
                        && item.name.split().1 == base_name(name)
                        && qualifiers.clone().any(is_meant)
                });
                // A private field, or a twin under another `cfg`, is the less likely to be meant.
                named.min_by_key(|item| {
                    matches!(item.error, ItemError::Private | ItemError::Disabled(_))
                })
            })
    }

    /// The definitions that a name could mean.
    pub fn definitions(&self, name: &str) -> Vec<DefinitionId> {
        let found = self
            .declarations
            .names
            .values
            .lookup(self.input.units, self.module, name);
        found.iter().map(|entry| entry.item).collect()
    }

    pub fn visible_names<'n, T>(&self, names: &'n Namespace<T>) -> impl Iterator<Item = &'n Name> {
        let is_visible = |entry: &&Entry<T>| entry.is_visible(self.input.units, self.module);
        names.entries().filter(is_visible).map(|entry| &entry.name)
    }

    /// The error for a name that is not among `names`.
    pub fn unknown_name<T>(
        &self,
        sort: &str,
        name: &Identifier,
        names: &Namespace<T>,
    ) -> Diagnostic {
        unknown_name(
            &self.usage(sort, name, names),
            self.hidden(names, &name.text),
        )
    }

    /// What advice on this use of a name draws on.
    pub fn usage<'u, T>(
        &'u self,
        sort: &'u str,
        name: &'u Identifier,
        names: &'u Namespace<T>,
    ) -> Usage<'u> {
        let mut usage = Usage {
            sort,
            name,
            text: &self.input.sources[name.span.file].text,
            receiver: None,
            own: Vec::new(),
            library: Vec::new(),
            modules_with: library_modules_declaring,
            import_site: self.import_site(),
        };
        for entry in names.entries() {
            match base_name(&entry.name) {
                _ if !entry.is_visible(self.input.units, self.module) => {}
                name if self.input.is_library(entry.module) => usage.library.push(name),
                name => usage.own.push(name),
            }
        }
        let visible = self.input.units[self.module].visible.iter();
        for rust in visible.filter_map(|module| self.input.units[*module].rust.as_ref()) {
            usage
                .own
                .extend(rust.untranslated.iter().map(|name| &**name));
        }
        usage
    }
}
