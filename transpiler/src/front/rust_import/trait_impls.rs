//! The methods that a type has through its `impl`s of traits.

use super::parts::{Key, Translator, Yielding, parse, parse_generics};
use super::scope::{Binding, Scope};
use super::spelling::Holes;
use super::types::{path_of, type_arguments};
use super::unseen::is_among;
use super::{Sort, names};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{Implementation, ItemId, ItemKind, spell};

/// Their methods are not for calling, or the language has names of its own for them.
const UNCALLED: &str = "Clone Debug Default Deref DerefMut Display Drop Hash Ord";

/// The header of an `impl`, and the associated types in it.
pub struct Header {
    pub generics: syn::Generics,
    pub own: syn::Type,
    pub of_trait: syn::Path,
    /// Each under a name such as `Self::Item`.
    pub types: Vec<(String, syn::Type)>,
}

impl Header {
    /// `outer` has its variables.
    pub fn scope<'s>(&'s self, outer: &'s Scope<'s>) -> Scope<'s> {
        outer.with("Self", Binding::Type(&self.own, outer))
    }

    /// `own` has `Self`.
    pub fn with_types<'s>(&'s self, own: &'s Scope<'s>) -> Scope<'s> {
        let types = self.types.iter();
        types.fold(own.clone(), |scope, (name, ty)| {
            scope.with(name, Binding::Type(ty, own))
        })
    }
}

impl Translator<'_, '_> {
    pub fn header(&mut self, block: &Implementation) -> Result<Header, ItemError> {
        let mut types = Vec::new();
        for &member in self.crates.members(block.block).iter() {
            let item = &self.crates.items[member];
            if item.kind == ItemKind::Alias && item.disabled.is_none() {
                types.extend(
                    self.alias_syntax(member)
                        .map(|(_, ty)| (format!("Self::{}", item.name), ty)),
                );
            }
        }
        Ok(Header {
            generics: parse_generics(block.generics.clone(), block.where_clause.clone())?,
            own: parse(&block.self_type)?,
            of_trait: parse(&block.trait_tokens)?,
            types,
        })
    }

    pub fn trait_methods(&mut self, key: &Key) {
        let krate = self.crates.crate_of(key.item);
        let is_called = |block: &Implementation| {
            block
                .trait_name()
                .is_some_and(|name| !is_among(UNCALLED, name))
        };
        let mut blocks = self.crates.implementations(krate, key.item, is_called);
        blocks.sort_by_key(|each| self.crates.items[each.block].disabled.is_some());
        for block in blocks {
            let module = self.crates.items[block.block].module;
            let written = self.crates.members(block.block);
            let named = self.find_named(module, &block.of_trait.clone().unwrap_or_default());
            let declared = named
                .and_then(|named| named.item)
                .map(|item| self.crates.members(item));
            let name = |member: &ItemId| &self.crates.items[*member].name;
            let provided = declared
                .iter()
                .flat_map(|all| all.iter())
                .filter(|each| !written.iter().any(|own| name(own) == name(each)));
            let mut members: Vec<_> = written.iter().chain(provided).copied().collect();
            members.retain(|&member| {
                let item = &self.crates.items[member];
                matches!(item.kind, ItemKind::Function | ItemKind::Constant)
                    && self.demand.has(&item.name)
            });
            if members.is_empty() {
                continue;
            }
            let header = self.header(&block);
            for member in members {
                self.trait_method(key, &block, header.as_ref(), member);
            }
        }
    }

    fn trait_method(
        &mut self,
        key: &Key,
        block: &Implementation,
        header: Result<&Header, &ItemError>,
        member: ItemId,
    ) {
        let name = self.free_name(key, block, member);
        let name = self.begin(self.crates.items[member].place, name);
        self.add_yielding(&name, Yielding::Last);
        let header = match header {
            Ok(header) => header,
            Err(error) => return self.refuse(name, Sort::Value, error.clone()),
        };
        let outer =
            Scope::of(self.crates.items[block.block].module).with_variables(&header.generics);
        let own = header.scope(&outer);
        let mut scope = header.with_types(&own);
        self.findings.steps = 0;
        let path = self
            .presence(block.block)
            .and(self.presence(member))
            .and_then(|()| {
                let ty = self.spell_type(&header.own, &outer, &mut Holes::Inferred)?;
                let of_trait = self.spell_path(&header.of_trait, &own, &mut Holes::Inferred)?;
                Ok(format!(
                    "<{ty} as {of_trait}>::{}",
                    spell(&self.crates.items[member].name)
                ))
            });
        // A method that the trait provides is written in the trait's terms.
        let is_provided = !self.crates.members(block.block).contains(&member);
        let declared = self
            .find_named(outer.module, &path_of(&header.of_trait))
            .and_then(|named| named.item);
        let generics = declared
            .filter(|_| is_provided)
            .and_then(|item| self.generics_of(item).ok())
            .unwrap_or_default();
        if is_provided {
            scope = scope.moved_to(self.crates.items[member].module);
            let mut given = header
                .of_trait
                .segments
                .last()
                .map(type_arguments)
                .unwrap_or_default()
                .into_iter();
            for parameter in generics.type_params() {
                if let Some(ty) = given
                    .next()
                    .or(parameter.default.as_ref().map(|(_, ty)| ty))
                {
                    scope = scope.with(&parameter.ident.to_string(), Binding::Type(ty, &own));
                }
            }
        }
        self.value(member, name, path, &scope);
    }

    /// Such as `square/area`. Where that is taken, the trait and its arguments stand before it.
    fn free_name(&mut self, key: &Key, block: &Implementation, member: ItemId) -> String {
        let own = names::hyphenate(&self.crates.items[member].name);
        let plain = format!("{}/{own}", key.name);
        let words = block
            .trait_tokens
            .leaves()
            .filter(|word| word.starts_with(char::is_alphabetic));
        let of_trait = Vec::from_iter(words.map(names::hyphenate)).join("-");
        let is_field = self.has_selector(&own);
        let functions = &self.output().details.functions;
        let numbered = (2..).map(|number| format!("{of_trait}_{number}/{plain}"));
        let usual = [plain.clone(), format!("{of_trait}/{plain}")];
        let mut names = usual.into_iter().skip(is_field.into()).chain(numbered);
        names
            .find(|name| !functions.contains_key(&**name))
            .expect("some number is free")
    }
}
