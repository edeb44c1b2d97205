//! Where a type may have members that the reader does not see, to be told when one is not found.

use std::collections::BTreeSet;

use super::parts::Translator;
use crate::diagnostics::wording::unseen::Unseen;
use crate::front::crates::{ItemId, RustPath};

/// What `derive` takes without a procedural macro.
const DERIVABLE: &str = "Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd";
/// Attributes that are no macros, and tools that have attributes.
const PLAIN_ATTRIBUTES: &str = "allow automatically_derived cfg cfg_attr clippy deny deprecated \
    derive doc expect forbid implicits must_use non_exhaustive repr rustfmt warn";

impl Translator<'_, '_> {
    pub fn unseen(&mut self, ty: ItemId) -> Unseen {
        let derives = self
            .derives(ty)
            .into_iter()
            .filter(|name| !is_among(DERIVABLE, name));
        let mut macros: BTreeSet<_> = derives.map(|name| format!("#[derive({name})]")).collect();
        // Beside a derive, an attribute is most likely one of its options.
        if macros.is_empty() {
            macros.extend(self.attribute_macros(ty));
        }
        let krate = self.crates.crate_of(ty);
        for block in self.crates.implementations(krate, ty, |_| true) {
            if self.crates.items[block.block].disabled.is_none() {
                macros.extend(self.attribute_macros(block.block));
            }
        }
        Unseen {
            macros,
            conditions: self.crates.unsearched_conditions(krate),
            is_described: self.crates.is_std(ty),
        }
    }

    pub fn derives(&self, ty: ItemId) -> Vec<String> {
        let lists = self.crates.items[ty].attributes.named("derive");
        let paths = lists
            .filter_map(|mut rest| rest.group("("))
            .flat_map(|list| list.split_at_commas());
        paths
            .filter_map(|mut path| RustPath::take(&mut path).segments.pop())
            .collect()
    }

    fn attribute_macros(&self, id: ItemId) -> Vec<String> {
        let paths = self.crates.items[id].attributes.paths();
        let is_macro = |path: &RustPath| {
            let first = path.segments.first();
            first.is_some_and(|first| !is_among(PLAIN_ATTRIBUTES, first))
        };
        paths
            .filter(is_macro)
            .map(|path| format!("#[{}]", path.segments.join("::")))
            .collect()
    }
}

pub fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|each| each == word)
}
