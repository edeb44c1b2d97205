//! The items that one Rust module shows.

use super::parts::{Key, Translator};
use super::{Member, PartId, Standing, names};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Binding, CrateId, ItemId, ItemKind, Meaning, Namespace, RustModuleId};

/// The members of one module, as they are found.
struct Listing {
    module: RustModuleId,
    standing: Standing,
    members: Vec<(PartId, Standing)>,
}

impl Translator<'_, '_> {
    pub fn list(
        &mut self,
        module: RustModuleId,
        standing: Standing,
        is_meant: impl Fn(&str) -> bool,
    ) -> Vec<Member> {
        let remarks = self.new_part(module);
        self.part = remarks;
        let mut listing = Listing {
            module,
            standing,
            members: vec![(remarks, standing)],
        };
        let is_host = self.crates.modules[module].krate == CrateId::host();
        for name in self
            .crates
            .names_in(module)
            .iter()
            .filter(|name| is_meant(name))
        {
            let is_named = self.demand.has(name);
            for namespace in [Namespace::Type, Namespace::Value] {
                // Outside the host, only a type can be wanted for the sake of another name.
                if is_named
                    || is_host
                    || (namespace == Namespace::Type && name.starts_with(char::is_uppercase))
                {
                    for binding in self.crates.bindings(module, name, namespace) {
                        self.add_binding(name, binding, namespace, &mut listing);
                    }
                }
            }
            let macros = if is_named {
                self.crates.bindings(module, name, Namespace::Macro)
            } else {
                Vec::new()
            };
            if let Some(&Binding {
                meaning: Meaning::Item(item),
                ..
            }) = macros.first()
            {
                self.refuse_name(item, name, Namespace::Value, &ItemError::Macro);
            }
            if !is_named {
                self.output()
                    .details
                    .untranslated
                    .push(names::hyphenate(name).into());
            }
        }
        for item in self.crates.items_of(module) {
            self.add_unbound(item, &mut listing);
        }
        let qualifier = self.module_name(module);
        let member = |(part, standing)| Member {
            part,
            qualifier: qualifier.clone(),
            standing,
        };
        listing.members.into_iter().map(member).collect()
    }

    fn add_binding(
        &mut self,
        name: &str,
        binding: Binding,
        namespace: Namespace,
        listing: &mut Listing,
    ) {
        let is_named = self.demand.has(name);
        let is_public = binding
            .line
            .is_none_or(|line| self.crates.items[line].is_marked_public)
            && self.crates.is_visible_everywhere(binding.visibility);
        // An item that cannot be seen still says why. A private `use` has nothing to say.
        if binding.line.is_some()
            && !is_public
            && !(is_named && self.crates.is_visible(binding.visibility))
        {
            return;
        }
        let may_be_type = namespace == Namespace::Type && name.starts_with(char::is_uppercase);
        let found = match (&binding.disabled, binding.meaning) {
            (Some(_), Meaning::Item(item)) if self.crates.items[item].disabled.is_some() => {
                Ok(Meaning::Item(item))
            }
            (Some(condition), _) => Err(ItemError::Disabled(condition.to_string())),
            (None, Meaning::Outside(_)) if !is_named && !may_be_type => return,
            (None, meaning) => self
                .crates
                .settle(meaning, namespace)
                .map_err(ItemError::Unread),
        };
        match (found, binding.line) {
            (Ok(Meaning::Item(item)), _) => {
                let standing = if is_public {
                    listing.standing
                } else {
                    Standing::Yielding
                };
                self.add_item(item, name, standing, listing);
            }
            (Ok(Meaning::Variant(item)), _) if is_named => {
                let part = self.part_for(self.key(item));
                listing.members.push((self.reach(part), Standing::Yielding));
            }
            (Err(error), Some(line)) if is_named => self.refuse_name(line, name, namespace, &error),
            _ => {}
        }
    }

    fn add_item(
        &mut self,
        item: ItemId,
        name: &str,
        mut standing: Standing,
        listing: &mut Listing,
    ) {
        if !self.demand.has(name) && !self.is_wanted(item) {
            return;
        }
        let own = self.key(item);
        let name = names::hyphenate(name);
        if self.crates.modules[listing.module].krate == CrateId::host() {
            standing = standing.max(self.standing_of(item));
        }
        if name == own.name {
            let part = self.part_for(own);
            return listing.members.push((self.reach(part), standing));
        }
        let part = if matches!(
            self.crates.items[item].kind,
            ItemKind::Struct | ItemKind::Enum
        ) {
            let part = self.part_for(own);
            let details = &mut self.parts[part].details;
            if !details.renamings.iter().any(|known| **known == name) {
                details.qualifiers.push(name.as_str().into());
                details.renamings.push(name.into());
            }
            part
        } else {
            self.part_for(Key { name, ..own })
        };
        listing.members.push((self.reach(part), Standing::Yielding));
    }

    /// An `impl` for a type of another module, or a macro call that was not expanded.
    fn add_unbound(&mut self, id: ItemId, listing: &mut Listing) {
        let item = &self.crates.items[id];
        match item.kind {
            ItemKind::Impl => {
                if let Some(key) = self.methods_in(id) {
                    let standing = listing.standing.max(self.standing_of(key.item));
                    let part = self.part_for(key);
                    listing.members.push((self.reach(part), standing));
                }
            }
            ItemKind::MacroCall if !item.holds_program() => {
                let error = self.unexpanded(id);
                for word in self.words_in_call(id) {
                    self.refuse_name(id, &word, Namespace::Type, &error);
                    self.refuse_name(id, &word, Namespace::Value, &error);
                }
            }
            _ => {}
        }
    }
}
