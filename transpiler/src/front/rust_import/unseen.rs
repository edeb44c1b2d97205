//! Where a type may have members that the reader does not see, to be told when one is not found.

use super::parts::Translator;
use crate::diagnostics::wording::unseen::Unseen;
use crate::front::crates::{Implementation, ItemId, Meaning, Namespace, RustPath};

/// Traits that give no method, or whose methods are refused by name.
const PLAIN_TRAITS: &str = "Clone Copy Debug Default Deref DerefMut Display Drop Eq Send Sync";
const DERIVED_TRAITS: &str = "Hash Ord PartialEq PartialOrd";
/// Attributes that are no macros, and tools that have attributes.
const PLAIN_ATTRIBUTES: &str = "allow automatically_derived cfg cfg_attr clippy deny deprecated \
    derive doc expect forbid implicits must_use non_exhaustive repr rustfmt warn";

impl Translator<'_, '_> {
    pub fn unseen(&mut self, ty: ItemId) -> Unseen {
        let mut unseen = Unseen {
            is_described: self.crates.is_std(ty),
            ..Unseen::default()
        };
        let lists = self.crates.items[ty].attributes.named("derive");
        let lists = lists.filter_map(|mut rest| rest.group("("));
        for mut path in lists.flat_map(|list| list.split_at_commas()) {
            match RustPath::take(&mut path).segments.pop() {
                Some(name) if is_among(DERIVED_TRAITS, &name) => unseen.traits.insert(name),
                Some(name) if !is_among(PLAIN_TRAITS, &name) => {
                    unseen.macros.insert(format!("#[derive({name})]"))
                }
                _ => false,
            };
        }
        // Beside a derive, an attribute is most likely one of its options.
        if unseen.macros.is_empty() {
            unseen.macros.extend(self.attribute_macros(ty));
        }
        let krate = self.crates.crate_of(ty);
        for block in self.crates.implementations(krate, ty, |_| true) {
            if self.crates.items[block.block].disabled.is_none() {
                self.add_unseen_of(&block, &mut unseen);
            }
        }
        unseen.conditions = self.crates.unsearched_conditions(krate);
        unseen
    }

    fn add_unseen_of(&mut self, block: &Implementation, unseen: &mut Unseen) {
        unseen.macros.extend(self.attribute_macros(block.block));
        let (Some(path), Some(name)) = (&block.of_trait, block.trait_name()) else {
            return;
        };
        if name == "Deref" {
            let members = self.crates.members(block.block);
            let mut members = members.iter().map(|member| &self.crates.items[*member]);
            let target = members.find(|member| member.name == "Target");
            unseen.target = target.and_then(|alias| Some(alias.body.as_ref()?.text().to_owned()));
        }
        let module = self.crates.items[block.block].module;
        if !is_among(PLAIN_TRAITS, name)
            && !matches!(
                self.crates.resolve(module, path, Namespace::Type),
                Some(Meaning::Item(_))
            )
        {
            unseen.traits.insert(name.to_owned());
        }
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

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|each| each == word)
}
