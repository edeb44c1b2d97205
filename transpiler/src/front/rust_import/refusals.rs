//! Notes the names that have no declaration to fail in, so that a use of one can say why.

use super::parts::Translator;
use super::{Sort, names};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, Namespace};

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
}
