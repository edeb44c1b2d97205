//! Members of one name in `impl` blocks for different instances, as `Door<Open>` and `Door<Shut>`.

use super::parts::{Translator, parse};
use super::types::{no_counterpart, path_of, type_arguments};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Implementation, ItemId, Meaning, Namespace};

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
        match parse(&block.self_type)? {
            syn::Type::Path(ty) => self.spell_arguments(&ty.path, block),
            other => Err(no_counterpart(&other)),
        }
    }

    fn spell_arguments(
        &mut self,
        path: &syn::Path,
        block: &Implementation,
    ) -> Result<String, ItemError> {
        let arguments = path.segments.last().map(type_arguments).unwrap_or_default();
        let spelled = arguments.iter().map(|ty| self.spell_type(ty, block));
        let spelled: Vec<_> = spelled.collect::<Result<_, _>>()?;
        Ok(match spelled.join(", ").as_str() {
            "" => String::new(),
            list => format!("::<{list}>"),
        })
    }

    fn spell_type(&mut self, ty: &syn::Type, block: &Implementation) -> Result<String, ItemError> {
        let path = match ty {
            syn::Type::Path(path) if path.qself.is_none() => &path.path,
            syn::Type::Tuple(tuple) => {
                let parts = tuple
                    .elems
                    .iter()
                    .map(|ty| Ok(self.spell_type(ty, block)? + ","));
                return Ok(format!(
                    "({})",
                    parts.collect::<Result<String, ItemError>>()?
                ));
            }
            _ => return Err(no_counterpart(ty)),
        };
        let generics: syn::Generics = parse(&block.generics)?;
        if generics
            .type_params()
            .any(|each| path.is_ident(&each.ident))
        {
            return Ok("_".to_owned());
        }
        let module = self.crates.items[block.block].module;
        let head = match self.crates.resolve(module, &path_of(path), Namespace::Type) {
            Some(Meaning::Outside(outside)) if outside.path.len() == 1 => match &*outside.path[0] {
                "String" => "::std::string::String".to_owned(),
                "Vec" => "::std::vec::Vec".to_owned(),
                "Box" => "::std::boxed::Box".to_owned(),
                "Option" => "::std::option::Option".to_owned(),
                "Result" => "::std::result::Result".to_owned(),
                primitive => format!("::std::primitive::{primitive}"),
            },
            Some(meaning) => match self.crates.settle(meaning, Namespace::Type) {
                Ok(Meaning::Item(item)) => self.path_of(item)?,
                _ => return Err(no_counterpart(ty)),
            },
            None => return Err(no_counterpart(ty)),
        };
        Ok(head + &self.spell_arguments(path, block)?)
    }
}
