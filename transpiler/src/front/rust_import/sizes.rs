//! Structs that have no size, so that no program can hold one.

use super::parts::{Translator, parse};
use super::types::path_of;
use crate::base::limits;
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace};

const UNSIZED_IN_STD: [&str; 4] = ["str", "CStr", "OsStr", "Path"];

impl Translator<'_, '_> {
    pub fn is_unsized(&mut self, mut id: ItemId) -> bool {
        for _ in 0..limits::NESTING {
            let path = match self.last_field(id) {
                Some(syn::Type::Slice(_) | syn::Type::TraitObject(_)) => return true,
                Some(syn::Type::Path(ty)) => path_of(&ty.path),
                _ => return false,
            };
            let module = self.crates.items[id].module;
            match self.crates.resolve(module, &path, Namespace::Type) {
                Some(Meaning::Item(inner)) if !self.crates.is_std(inner) => id = inner,
                Some(Meaning::Item(inner)) => {
                    return UNSIZED_IN_STD.contains(&&*self.crates.items[inner].name);
                }
                Some(Meaning::Outside(outside)) => {
                    let path = Vec::from_iter(outside.path.iter().map(String::as_str));
                    return matches!(path[..], [name] | ["std" | "core", .., name]
                        if UNSIZED_IN_STD.contains(&name));
                }
                _ => return false,
            }
        }
        false
    }

    fn last_field(&mut self, id: ItemId) -> Option<syn::Type> {
        if self.crates.items[id].kind != ItemKind::Struct {
            return None;
        }
        let variants = self.crates.variants(id);
        let mut fields = variants.first()?.fields.iter();
        parse(&fields.rfind(|field| field.disabled.is_none())?.ty).ok()
    }
}
