//! What `import rust` adds to its declarations.

use super::{AnnotationSite, Annotations, Declarer, TypeItem};
use crate::base::module::ModuleId;
use crate::base::name::Name;
use crate::base::rust::Conversion;
use crate::check::typed::{ConstructorId, DataForm, Held};
use crate::check::types::{DataId, Kind};
use crate::front::modules::Entry;
use crate::front::syntax::struct_constructor;
use crate::front::syntax::tree::Identifier;

impl Declarer<'_> {
    /// The private name by which Rust's signatures mean a type, and those of `pub use … as`.
    pub(super) fn declare_rust_names(&mut self, module: ModuleId, item: TypeItem) {
        let Some(rust) = &self.input.units[module].rust else {
            return;
        };
        for name in rust.renamings.iter().chain([&rust.key]) {
            self.declarations.names.types.insert(Entry {
                module,
                name: name.clone(),
                is_public: *name != rust.key,
                is_addition: false,
                item,
            });
        }
    }

    pub(super) fn attach_rust(&mut self, id: DataId) {
        let module = self.declarations.data[id].module;
        let (Some(rust), Some(imported)) = (
            &self.input.units[module].rust,
            self.declarations.imported_data(self.input, id),
        ) else {
            return;
        };
        let mut annotations = Annotations::over(AnnotationSite::TypeDeclaration, self.prefix, &[]);
        let held = imported
            .held
            .iter()
            .map(|held| Held {
                position: held.position,
                ty: self.convert(&mut annotations, &held.ty, &Kind::Value),
                shape: held.shape.clone(),
            })
            .collect();
        let declared = |name| {
            self.declarations
                .names
                .values
                .declared(module, name)
                .map(|entry| entry.item)
        };
        let [onward, object] = [Conversion::ONWARD, Conversion::OBJECT].map(declared);
        self.declarations
            .onward
            .extend(onward.map(|function| (id, function)));
        self.declarations
            .objects
            .extend(object.map(|function| (id, function)));
        let data = &mut self.declarations.data[id];
        data.held = held;
        data.form = DataForm::Imported(imported.rust.clone());
        for (constructor, imported) in data.constructors.iter_mut().zip(&imported.constructors) {
            for (field, (shape, _)) in constructor.fields.iter_mut().zip(&imported.fields) {
                field.shape = shape.clone();
            }
        }
        if imported.rust.is_enum {
            return;
        }
        // `LineItem` also answers to the name that the constructor of a `struct line-item` would
        // have, and to its other names in Rust.
        let mut names: Vec<Name> = Vec::new();
        for text in rust.renamings.iter().chain([&data.name]) {
            let spelled = |text: &str| {
                struct_constructor(&Identifier {
                    text: text.into(),
                    span: data.span,
                })
                .text
            };
            names.push(spelled(text));
            if *text != data.name {
                names.push(
                    text.split('-')
                        .map(|word| spelled(word).to_string())
                        .collect::<String>()
                        .into(),
                );
            }
        }
        names.dedup();
        for name in names
            .into_iter()
            .filter(|name| *name != data.constructors[0].name)
        {
            let item = ConstructorId { data: id, index: 0 };
            self.declarations.names.constructors.insert(Entry {
                module,
                name,
                is_public: true,
                is_addition: false,
                item,
            });
        }
    }

    /// Lets the other names of a Rust type qualify its methods and selectors.
    pub(super) fn declare_other_qualifiers(&mut self) {
        let mut synonyms = Vec::new();
        for entry in self.declarations.names.values.entries() {
            let rust = self.input.units[entry.module].rust.as_ref();
            let Some((rust, (_, member))) = rust.zip(entry.name.split_once('/')) else {
                continue;
            };
            for qualifier in &rust.qualifiers {
                synonyms.push(Entry {
                    name: format!("{qualifier}/{member}").into(),
                    ..*entry
                });
            }
        }
        for synonym in synonyms {
            self.declarations.names.values.insert_synonym(synonym);
        }
    }
}
