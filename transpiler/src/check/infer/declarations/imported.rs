//! What `import rust` adds to its declarations, and what it could not bring in.

use crate::base::name::ends_with_name;
use crate::base::rust::RustFunction;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::typed::{ConstructorId, DataForm, DefinitionId};
use crate::check::types::DataId;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::rust_import as wording;
use crate::front::modules::Entry;
use crate::front::rust_import::{ImportedData, Sort, Unavailable};
use crate::front::syntax::struct_constructor;
use crate::front::syntax::tree::Identifier;

impl Checker<'_> {
    pub(super) fn imported_data(&self, data: DataId) -> Option<&ImportedData> {
        self.units[self.data[data].module]
            .rust
            .as_ref()?
            .data
            .get(&self.data[data].name)
    }

    pub(in crate::check::infer) fn imported_function(
        &self,
        definition: DefinitionId,
    ) -> Option<&RustFunction> {
        let definition = &self.definitions[definition];
        self.units[definition.module]
            .rust
            .as_ref()?
            .functions
            .get(&definition.name)
    }

    pub(super) fn attach_rust(&mut self, id: DataId) {
        let data = &mut self.data[id];
        let Some(imported) = self.units[data.module]
            .rust
            .as_ref()
            .and_then(|rust| rust.data.get(&data.name))
        else {
            return;
        };
        data.form = DataForm::Imported(imported.rust.clone());
        for (constructor, imported) in data.constructors.iter_mut().zip(&imported.constructors) {
            constructor
                .fields
                .iter_mut()
                .zip(&imported.shapes)
                .for_each(|(field, shape)| field.shape = shape.clone());
        }
        // `LineItem` also answers to the name that the constructor of a `struct line-item` would
        // have.
        let name = struct_constructor(&Identifier {
            text: data.name.clone(),
            span: data.span,
        })
        .text;
        if !imported.rust.is_enum && name != data.constructors[0].name {
            let item = ConstructorId { data: id, index: 0 };
            self.constructor_names.insert(Entry {
                module: data.module,
                name,
                is_public: true,
                item,
            });
        }
    }

    /// Reports a constructor that has fields which only Rust can fill.
    pub(in crate::check::infer) fn refuses_to_build(
        &mut self,
        constructor: ConstructorId,
        span: Span,
    ) -> bool {
        let imported = self
            .imported_data(constructor.data)
            .map(|data| &data.constructors[constructor.index]);
        let Some(obstacle) = imported.and_then(|imported| imported.error.as_ref()) else {
            return false;
        };
        let declared = self.constructor_at(constructor);
        let name = Identifier {
            text: declared.name.clone(),
            span: declared.span,
        };
        self.report(wording::unconstructible(span, &name, obstacle));
        true
    }

    /// The error for a name that is unknown because its Rust item has no counterpart.
    pub(in crate::check::infer) fn unavailable(
        &self,
        name: &str,
        sort: Sort,
        span: Span,
    ) -> Option<Diagnostic> {
        self.left_out(name, sort)
            .map(|item| wording::unavailable(span, &item.name, &item.error))
    }

    pub(in crate::check::infer) fn left_out(&self, name: &str, sort: Sort) -> Option<&Unavailable> {
        self.units[self.context.module]
            .visible
            .iter()
            .find_map(|&module| {
                let unit = &self.units[module];
                let mut items = unit
                    .rust
                    .as_ref()?
                    .unavailable
                    .iter()
                    .filter(|item| item.sort == sort);
                items
                    .find(|item| ends_with_name(&format!("{}/{}", unit.name, item.name.text), name))
            })
    }
}
