//! What the fields of a type with a lifetime tell about the loans that it holds.

use super::parts::{Translator, parse};
use super::types::{path_of, rust_text, type_arguments};
use super::unseen::is_among;
use crate::base::limits;
use crate::base::rust::{Nature, Pointer};
use crate::front::crates::{ItemId, ItemKind, RustModuleId};

/// Types of `std` that do nothing with a loan but hold it.
const PLAIN_HOLDERS: &str = "Box BTreeMap BTreeSet Bytes CharIndices Chars Cow HashMap HashSet \
    Iter IterMut Keys Option PhantomData Result Values Vec VecDeque";
/// The same, but Rust does not shorten their lifetimes.
const INVARIANT_HOLDERS: &str = "Lines Peekable Split SplitWhitespace";
const CELLS: &str = "Cell Mutex OnceCell OnceLock RefCell RwLock UnsafeCell";

impl Translator<'_, '_> {
    pub fn nature(&mut self, id: ItemId, generics: &syn::Generics) -> Nature {
        let pointer =
            match ["Deref", "DerefMut"].map(|name| self.crates.written_impl(id, name).is_some()) {
                [true, true] => Pointer::Mutable,
                [true, false] => Pointer::Shared,
                [false, _] => Pointer::None,
            };
        let mut nature = Nature {
            lifetimes: generics.lifetimes().count(),
            is_unsized: self.is_unsized(id),
            pointer,
            ..Nature::default()
        };
        let is_std_among =
            |names| self.crates.is_std(id) && is_among(names, &self.crates.items[id].name);
        nature.has_cell = is_std_among(CELLS);
        nature.is_invariant = nature.has_cell || is_std_among(INVARIANT_HOLDERS);
        if !generics.params.is_empty() {
            self.add_fields(id, &mut nature, &mut Vec::new());
        }
        nature.has_destructor &= !self.implemented(id).has("Copy");
        nature
    }

    fn add_fields(&mut self, id: ItemId, nature: &mut Nature, seen: &mut Vec<ItemId>) {
        if seen.contains(&id) || seen.len() > limits::NESTING {
            return;
        }
        seen.push(id);
        nature.has_destructor |= self.crates.written_impl(id, "Drop").is_some();
        let module = self.crates.items[id].module;
        for variant in self.crates.variants(id).iter() {
            for field in variant
                .fields
                .iter()
                .filter(|field| field.disabled.is_none())
            {
                if let Ok(ty) = parse(&field.ty) {
                    self.add_field(&ty, module, nature, seen);
                }
            }
        }
    }

    fn add_field(
        &mut self,
        ty: &syn::Type,
        module: RustModuleId,
        nature: &mut Nature,
        seen: &mut Vec<ItemId>,
    ) {
        if !has_lifetime(ty) {
            return;
        }
        let parts = match ty {
            syn::Type::Reference(reference) => {
                nature.is_invariant |=
                    reference.mutability.is_some() && has_lifetime(&reference.elem);
                // What it points to is not dropped with it.
                let has_destructor = nature.has_destructor;
                self.add_field(&reference.elem, module, nature, &mut seen.clone());
                nature.has_destructor = has_destructor;
                return;
            }
            syn::Type::Tuple(tuple) => tuple.elems.iter().collect(),
            syn::Type::Paren(syn::TypeParen { elem, .. })
            | syn::Type::Array(syn::TypeArray { elem, .. })
            | syn::Type::Slice(syn::TypeSlice { elem, .. }) => vec![&**elem],
            syn::Type::Path(written) => {
                match self.find_named(module, &path_of(&written.path)) {
                    Some(named) if named.is_std && is_among(CELLS, &named.name) => {
                        (nature.has_cell, nature.is_invariant) = (true, true);
                    }
                    Some(named) if named.is_std && is_among(PLAIN_HOLDERS, &named.name) => {}
                    Some(named) if named.is_std && is_among(INVARIANT_HOLDERS, &named.name) => {
                        nature.is_invariant = true
                    }
                    Some(named) => match named.item.filter(|item| {
                        !named.is_std && self.crates.items[*item].kind != ItemKind::Alias
                    }) {
                        Some(item) => self.add_fields(item, nature, seen),
                        None => assume_the_worst(nature),
                    },
                    None => assume_the_worst(nature),
                }
                written
                    .path
                    .segments
                    .last()
                    .map(type_arguments)
                    .unwrap_or_default()
            }
            _ => return assume_the_worst(nature),
        };
        for part in parts {
            self.add_field(part, module, nature, seen);
        }
    }
}

/// For a field whose type cannot be looked into.
fn assume_the_worst(nature: &mut Nature) {
    (nature.has_destructor, nature.is_invariant) = (true, true);
}

fn has_lifetime(ty: &syn::Type) -> bool {
    rust_text(ty).replace("'static", "").contains('\'')
}
