//! What `import rust` adds to its declarations.

use super::Declarer;
use crate::check::typed::{ConstructorId, DataForm};
use crate::check::types::DataId;
use crate::front::modules::Entry;
use crate::front::syntax::struct_constructor;
use crate::front::syntax::tree::Identifier;

impl Declarer<'_> {
    pub(super) fn attach_rust(&mut self, id: DataId) {
        let data = &mut self.declarations.data[id];
        let Some(imported) = self.input.units[data.module]
            .rust
            .as_ref()
            .and_then(|rust| rust.data.get(&data.name))
        else {
            return;
        };
        data.form = DataForm::Imported(imported.rust.clone());
        for (constructor, imported) in data.constructors.iter_mut().zip(&imported.constructors) {
            for (field, shape) in constructor.fields.iter_mut().zip(&imported.shapes) {
                field.shape = shape.clone();
            }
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
            self.declarations.names.constructors.insert(Entry {
                module: data.module,
                name,
                is_public: true,
                is_addition: false,
                item,
            });
        }
    }
}
