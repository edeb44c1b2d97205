//! Fills the part of each item that has been reached.

use super::parts::{Key, PathForm, Side, Translator, parse, parse_generics};
use super::scope::Scope;
use super::types::TypeSite;
use super::{Sort, Standing};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind, ItemOrigin, Unnameable};
use crate::front::syntax::tree::{AliasDeclaration, DeclarationKind, Identifier, TypeKind};

impl Translator<'_, '_> {
    pub fn fill_parts(&mut self) {
        let mut next = 0;
        while let Some(&part) = self.pending.get(next) {
            self.part = part;
            self.fill(&self.subjects[&part].clone());
            next += 1;
        }
        for part in self.parts.ids() {
            for companion in self.parts[part].companions.clone() {
                let qualifiers = self.parts[part].details.qualifiers.clone();
                self.parts[companion].details.qualifiers.extend(qualifiers);
            }
        }
    }

    fn fill(&mut self, key: &Key) {
        let id = key.item;
        let name = self.begin(self.crates.items[id].place, key.name.as_str());
        match self.crates.items[id].kind {
            ItemKind::Struct | ItemKind::Enum | ItemKind::Union => {
                if key.module == self.crates.items[id].module && key.paths == PathForm::Text {
                    self.data(id, &name);
                }
                self.methods(key);
            }
            ItemKind::Alias if self.associated.contains_key(&id) => self.associated_type(id, &name),
            ItemKind::Alias => {
                match self.attempt(Standing::Established, |this| this.alias(id, &name)) {
                    Ok(alias) => self.declare(id, DeclarationKind::Alias(alias)),
                    Err(error) => self.refuse(name, Sort::Type, error),
                }
            }
            ItemKind::Trait => self.declare_trait(key, &name),
            kind => {
                let lowercase = self.crates.items[id].name.to_lowercase();
                let has_rival = kind != ItemKind::Function
                    && lowercase != self.crates.items[id].name
                    && self.crates.binds(key.module, &lowercase);
                let name = if has_rival {
                    self.identifier(format!("const/{}", key.name))
                } else {
                    name
                };
                let path = self.path_of(id);
                self.value(id, name, path, &Scope::of(key.module));
            }
        }
    }

    /// A function, a constant or a static, which may be a member of an `impl`.
    pub fn value(
        &mut self,
        id: ItemId,
        name: Identifier,
        path: Result<String, ItemError>,
        scope: &Scope,
    ) {
        let key = self.subjects[&self.part].clone();
        let standing = if self.is_in_host(id) {
            self.standing_of(id)
        } else {
            Standing::Established
        };
        let translated = self.attempt(standing, |this| {
            let translated = match this.crates.items[id].kind {
                ItemKind::Function => {
                    let signature = this.callable_signature(id)?;
                    this.function(&signature, &name, this.code_of(id, path?), scope)?
                }
                _ => this.constant(id, &name, path?, scope)?,
            };
            let is_twin = key.paths == PathForm::Buffer;
            if is_twin && !this.findings.takes_path {
                Err(ItemError::Repeated)
            } else {
                Ok(translated)
            }
        });
        match translated {
            Ok((kind, rust)) => {
                self.output().details.functions.insert(name.text, rust);
                self.declare(id, kind);
                if self.findings.takes_path {
                    let paths = PathForm::Buffer;
                    self.add_companion(Key { paths, ..key });
                }
            }
            Err(_) if key.paths == PathForm::Buffer => {}
            Err(error) => self.refuse(name, Sort::Value, error),
        }
    }

    fn alias(&mut self, id: ItemId, name: &Identifier) -> Result<AliasDeclaration, ItemError> {
        self.presence(id)?;
        if !self.crates.is_visible(self.crates.items[id].visibility) {
            return Err(ItemError::Private);
        }
        let (generics, written) = self.alias_syntax(id)?;
        let scope = Scope::of(self.crates.items[id].module).with_variables(&generics);
        // It may stand for an iterator, which only a result can be.
        self.findings.side = Side::Result;
        let ty = self
            .owned(|this| this.ty(&written, &scope, TypeSite::Inside))?
            .ty;
        if let TypeKind::Named(head, _) = &ty.kind {
            let mut mentions = self.findings.mentions.iter();
            if let Some(&part) = mentions.find(|part| self.parts[**part].details.key == head.text) {
                self.parts[part].details.qualifiers.push(name.text.clone());
            }
        }
        Ok(AliasDeclaration {
            name: name.clone(),
            parameters: self.binders(&generics),
            ty,
        })
    }

    pub fn alias_syntax(&self, id: ItemId) -> Result<(syn::Generics, syn::Type), ItemError> {
        let mut body = self.crates.items[id]
            .body
            .clone()
            .ok_or_else(|| ItemError::Type(self.crates.items[id].name.clone()))?;
        Ok((self.generics_of(id)?, parse(&body.until(&["where"]))?))
    }

    /// Of a struct or an enum.
    pub fn has_lifetime(&self, id: ItemId) -> bool {
        let item = &self.crates.items[id];
        matches!(item.kind, ItemKind::Struct | ItemKind::Enum)
            && item.after_name.peek() == "<"
            && item.after_name.rest().peek().starts_with('\'')
    }

    pub fn generics_of(&self, id: ItemId) -> Result<syn::Generics, ItemError> {
        let after_name = &self.crates.items[id].after_name;
        parse_generics(after_name.clone(), after_name.clone())
    }

    pub fn presence(&self, id: ItemId) -> Result<(), ItemError> {
        let condition = self.crates.items[id].disabled.as_ref();
        condition.map_or(Ok(()), |condition| {
            Err(ItemError::Disabled(condition.to_string()))
        })
    }

    pub fn path_of(&mut self, id: ItemId) -> Result<String, ItemError> {
        self.presence(id)?;
        self.crates.path_to(id).map_err(|why| match why {
            Unnameable::Private => ItemError::Private,
            Unnameable::Unexported => ItemError::PrivateModule,
            Unnameable::Indirect(name) => ItemError::IndirectCrate(name),
        })
    }

    /// Where an import of a module of the host shows it.
    pub fn standing_of(&self, id: ItemId) -> Standing {
        let item = &self.crates.items[id];
        let is_established = self.is_in_host(id)
            && item.origin == ItemOrigin::Written
            && item.is_marked_public
            && self.crates.is_visible_everywhere(item.visibility)
            && !matches!(item.kind, ItemKind::Constant | ItemKind::Static)
            && item.kind != ItemKind::Trait
            && !self.has_lifetime(id)
            && !item.attributes.lists("cfg", "test");
        if is_established {
            Standing::Established
        } else {
            Standing::Yielding
        }
    }

    /// Whether the program may name it or something in it. An `i32` in the host counts too,
    /// because it makes the import show the library's `int32`.
    pub fn is_wanted(&mut self, id: ItemId) -> bool {
        let item = &self.crates.items[id];
        if self.demand.has(&item.name) || self.brings_int32(id) {
            return true;
        }
        match item.kind {
            ItemKind::Trait => self.has_wanted_member(id),
            ItemKind::Struct | ItemKind::Enum => {
                let krate = self.crates.crate_of(id);
                let blocks = self.crates.implementations(krate, id, |_| true);
                self.names_contents(id)
                    || blocks.iter().any(|each| self.has_wanted_member(each.block))
            }
            _ => false,
        }
    }

    pub fn brings_int32(&self, id: ItemId) -> bool {
        let item = &self.crates.items[id];
        let body = item.body.iter().filter(|_| item.kind != ItemKind::Function);
        self.standing_of(id) == Standing::Established
            && body
                .chain([&item.head])
                .any(|tokens| tokens.leaves().any(|word| word == "i32"))
    }

    pub fn has_wanted_member(&mut self, owner: ItemId) -> bool {
        self.crates.members(owner).iter().any(|&member| {
            let item = &self.crates.items[member];
            match item.kind {
                ItemKind::MacroCall => !self.words_in_call(member).is_empty(),
                _ => self.demand.has(&item.name) || self.brings_int32(member),
            }
        })
    }
}
