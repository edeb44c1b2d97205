//! Members of one name in `impl` blocks for different instances, as `Door<Open>` and `Door<Shut>`.

use super::parts::{Translator, parse};
use super::scope::Scope;
use super::spelling::Holes;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Implementation, ItemId};

impl Translator<'_, '_> {
    pub fn has_twin(&mut self, ty: ItemId, member: ItemId) -> bool {
        self.crates.items[ty].after_name.peek() == "<"
            && self.inherent_blocks(ty).iter().any(|block| {
                self.crates.members(block.block).iter().any(|&other| {
                    let item = &self.crates.items[other];
                    other != member
                        && item.disabled.is_none()
                        && item.name == self.crates.items[member].name
                })
            })
    }

    /// Such as `::<crate::Open, _>`. Rust does not choose among twins by the arguments of a call.
    pub fn instance_arguments(&mut self, block: &Implementation) -> Result<String, ItemError> {
        let syn::Type::Path(ty) = parse(&block.self_type)? else {
            return Err(ItemError::Type(block.self_type.text().to_owned()));
        };
        let module = self.crates.items[block.block].module;
        let scope = Scope::of(module).with_variables(&parse(&block.generics)?);
        let arguments = self.spell_arguments(&ty.path, &scope, &mut Holes::Inferred)?;
        Ok(if arguments.is_empty() {
            arguments
        } else {
            format!("::{arguments}")
        })
    }
}
