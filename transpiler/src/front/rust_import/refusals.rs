//! Notes the names that have no declaration to fail in, so that a use of one can say why.

use super::parts::{Key, Translator};
use super::{Sort, names};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind, Meaning, Namespace};

/// Methods that a type has through a trait, though no `impl` spells them out.
const UNWRITTEN: [(&str, &str); 4] = [
    ("Clone", "clone"),
    ("Default", "default"),
    ("Display", "to_string"),
    ("PartialOrd", "partial_cmp"),
];

impl Translator<'_, '_> {
    /// The names in a macro's arguments that the program mentions.
    pub fn words_in_call(&self, call: ItemId) -> Vec<String> {
        let mut pending = Vec::from_iter(self.crates.items[call].body.clone());
        let mut words = Vec::new();
        while let Some(tokens) = pending.pop() {
            for mut tree in tokens.trees() {
                pending.extend(tree.any_group());
                words.extend(tree.word().filter(|word| self.demand.has(word)));
            }
        }
        words.sort();
        words.dedup();
        words
    }

    pub fn unexpanded(&self, call: ItemId) -> ItemError {
        let item = &self.crates.items[call];
        match &item.disabled {
            Some(condition) => ItemError::Disabled(condition.to_string()),
            None => ItemError::Unexpanded(item.name.clone()),
        }
    }

    pub fn refuse_name(&mut self, at: ItemId, name: &str, namespace: Namespace, error: &ItemError) {
        let spelled = self.begin(self.crates.items[at].place, names::hyphenate(name));
        if namespace == Namespace::Value {
            return self.refuse(spelled, Sort::Value, error.clone());
        }
        self.refuse(spelled, Sort::Type, error.clone());
        self.refuse(
            self.identifier(names::constructor(name)),
            Sort::Value,
            error.clone(),
        );
    }

    /// The members of a trait or of an `impl` of one, under the name of `owner`.
    pub fn refuse_trait_members(&mut self, holder: ItemId, owner: &str, of_trait: &str) {
        for &member in self.crates.members(holder).iter() {
            let item = &self.crates.items[member];
            if item.kind != ItemKind::Alias && self.demand.has(&item.name) {
                let name = self.begin(
                    item.place,
                    format!("{owner}/{}", names::hyphenate(&item.name)),
                );
                let error = ItemError::TraitMember(of_trait.to_owned());
                self.refuse(
                    name,
                    Sort::Value,
                    self.presence(member).err().unwrap_or(error),
                );
            }
        }
    }

    pub fn refuse_trait_methods(&mut self, key: &Key) {
        let krate = self.crates.crate_of(key.item);
        let blocks = self
            .crates
            .implementations(krate, key.item, |block| block.of_trait.is_some());
        for block in &blocks {
            let name = block.trait_name().unwrap_or_default();
            self.refuse_trait_members(block.block, &key.name, name);
            let module = self.crates.items[block.block].module;
            let path = block.of_trait.clone().unwrap_or_default();
            // The methods that the trait provides.
            if let Some(Meaning::Item(provider)) =
                self.crates.resolve(module, &path, Namespace::Type)
            {
                self.refuse_trait_members(provider, &key.name, name);
            }
        }
        for (of_trait, method) in UNWRITTEN {
            let item = &self.crates.items[key.item];
            let has_it = item.attributes.lists("derive", of_trait)
                || blocks
                    .iter()
                    .any(|block| block.trait_name() == Some(of_trait));
            if has_it && self.demand.has(method) {
                let name = self.begin(
                    item.place,
                    format!("{}/{}", key.name, names::hyphenate(method)),
                );
                self.refuse(
                    name,
                    Sort::Value,
                    ItemError::TraitMember(of_trait.to_owned()),
                );
            }
        }
    }
}
