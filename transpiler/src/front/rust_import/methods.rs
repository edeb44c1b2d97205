//! The members of a type's `impl` blocks.

use super::parts::{Key, PathForm, Translator, parse, parse_generics};
use super::scope::{Binding, Scope};
use super::{Sort, names};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Implementation, ItemId, ItemKind, spell};
use crate::front::syntax::tree::{Constructor, DeclarationKind};

impl Translator<'_, '_> {
    /// Those that are part of the build come first.
    pub fn inherent_blocks(&mut self, ty: ItemId) -> Vec<Implementation> {
        let krate = self.crates.crate_of(ty);
        let mut blocks = self
            .crates
            .implementations(krate, ty, |block| block.of_trait.is_none());
        blocks.sort_by_key(|each| self.crates.items[each.block].disabled.is_some());
        blocks
    }

    /// The part for a block that stands outside the module of its type, if it is wanted.
    pub fn methods_in(&mut self, block: ItemId) -> Option<Key> {
        let written = self
            .crates
            .implementation(block)
            .filter(|each| each.of_trait.is_none())?;
        let ty = self.crates.subject(&written)?;
        let module = self.crates.items[block].module;
        let is_wanted = module != self.crates.items[ty].module && self.has_wanted_member(block);
        is_wanted.then(|| Key {
            module,
            ..self.key(ty)
        })
    }

    pub fn methods(&mut self, key: &Key) {
        let is_home =
            key.module == self.crates.items[key.item].module && key.paths == PathForm::Text;
        let owner = self.data_header(key.item).map(|(path, _)| path);
        let mut members = Vec::new();
        for block in self.inherent_blocks(key.item) {
            let module = self.crates.items[block.block].module;
            if module == key.module {
                let own = self.crates.members(block.block);
                members.extend(own.iter().map(|member| (*member, block.clone())));
            } else if is_home && self.has_wanted_member(block.block) {
                self.add_companion(Key {
                    module,
                    ..key.clone()
                });
            }
        }
        // Of two with one name, a function gets it before a constant.
        members.sort_by_key(|(member, _)| {
            let item = &self.crates.items[*member];
            (item.disabled.is_some(), item.kind != ItemKind::Function)
        });
        for (member, block) in members {
            self.member(key, member, &block, &owner);
        }
        if key.module == self.crates.items[key.item].module {
            self.trait_methods(key);
        }
        if is_home && owner.is_ok() {
            self.standard_functions(key);
            self.onward_conversion(key);
        }
    }

    fn member(
        &mut self,
        key: &Key,
        id: ItemId,
        block: &Implementation,
        owner: &Result<String, ItemError>,
    ) {
        let item = &self.crates.items[id];
        let (kind, place, rust_name) = (item.kind, item.place, item.name.clone());
        if kind == ItemKind::MacroCall {
            for word in self.words_in_call(id) {
                let name = self.begin(place, format!("{}/{}", key.name, names::hyphenate(&word)));
                self.refuse(name, Sort::Value, self.unexpanded(id));
            }
            return;
        }
        if !self.demand.has(&rust_name) && !self.brings_int32(id) {
            return self.pass_over(id, Some(&rust_name));
        }
        let own = names::hyphenate(&rust_name);
        let mut name = format!("{}/{own}", key.name);
        let is_taken = self.output().details.functions.contains_key(&*name);
        if kind == ItemKind::Constant && (is_taken || self.has_selector(&own)) {
            name = format!("{}/const/{own}", key.name);
        } else if self.has_selector(&own) {
            name = format!("{}/method/{own}", key.name);
        }
        let has_twin = self.presence(id).is_ok() && self.has_twin(key.item, id);
        let is_second = has_twin && self.output().details.functions.contains_key(&*name);
        if is_second {
            let words = block
                .self_type
                .leaves()
                .filter(|word| word.starts_with(char::is_alphabetic));
            let instance = Vec::from_iter(words.skip(1).map(names::hyphenate)).join("-");
            name = format!("{instance}/{name}");
        }
        let name = self.begin(place, name);
        if is_second {
            self.output().details.additions.insert(name.span);
        }
        let path = self.presence(id).and(owner.clone()).and_then(|mut owner| {
            if has_twin {
                owner += &self.instance_arguments(block)?;
            }

            if !self.crates.is_visible(self.crates.items[id].visibility) {
                Err(ItemError::Private)
            } else if self.output().details.functions.contains_key(&name.text) {
                Err(ItemError::Repeated)
            } else {
                Ok(format!("{owner}::{}", spell(&rust_name)))
            }
        });
        let generics = parse_generics(block.generics.clone(), block.where_clause.clone());
        match generics.and_then(|generics| Ok((generics, parse::<syn::Type>(&block.self_type)?))) {
            Ok((generics, own_type)) => {
                let outer = Scope::of(key.module).with_variables(&generics);
                self.value(
                    id,
                    name,
                    path,
                    &outer.with("Self", Binding::Type(&own_type, &outer)),
                );
            }
            Err(error) => self.refuse(name, Sort::Value, error),
        }
    }

    /// Whether the type at hand has such a field, which does not yield.
    pub fn has_selector(&self, name: &str) -> bool {
        let part = &self.parts[self.part];
        let Some(DeclarationKind::Data(data)) = part.declarations.first().map(|first| &first.kind)
        else {
            return false;
        };
        let has_field = |constructor: &Constructor| {
            let mut names = constructor
                .fields
                .iter()
                .filter_map(|field| field.name.as_ref());
            names.any(|field| *field.text == *name && !part.details.additions.contains(&field.span))
        };
        !data.constructors.is_empty() && data.constructors.iter().all(has_field)
    }
}
