//! A trait: the type of its objects, and its methods for those and for any type that has it.

use super::parts::{Key, PathForm, Translator, Yielding, parse};
use super::scope::{Binding, Scope};
use super::spelling::Holes;
use super::{Sort, names};
use crate::base::limits;
use crate::base::rust::{Cloning, Conversion, Nature, Pointer, RustCall, RustData, RustKind};
use crate::base::traits::Implemented;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind, spell};
use crate::front::syntax::tree::Identifier;

impl Translator<'_, '_> {
    pub fn declare_trait(&mut self, key: &Key, name: &Identifier) {
        let id = key.item;
        let object = self.object_path(id);
        match &object {
            _ if key.paths == PathForm::Buffer => {}
            Ok(path) => self.declare_object(key, name, path),
            Err(error) => self.refuse(name.clone(), Sort::Type, error.clone()),
        }
        for &member in self.crates.members(id).iter() {
            let item = &self.crates.items[member];
            if !matches!(item.kind, ItemKind::Function | ItemKind::Constant)
                || !self.demand.has(&item.name)
            {
                continue;
            }
            let mut name = format!("{}/{}", key.name, names::hyphenate(&item.name));
            if let Ok(path) = &object
                && self.is_dispatched(member)
                && !self.needs_size(member)
                && !self.takes_itself(member)
            {
                self.object_method(id, member, &name, path);
                name = format!("any/{name}");
            }
            self.generic_method(id, member, &name);
        }
    }

    fn declare_object(&mut self, key: &Key, name: &Identifier, path: &str) {
        let id = key.item;
        let named = self.named_item(id);
        let written = self
            .lineage(id)
            .into_iter()
            .map(|(name, _)| name.into())
            .collect();
        let rust = RustData {
            path: path.into(),
            is_enum: false,
            constructors: Vec::new(),
            cloning: Cloning::Never,
            has_drop: true,
            kind: RustKind::Object(self.rust_trait(named)),
            nature: Nature {
                pointer: Pointer::Mutable,
                ..Nature::default()
            },
            traits: Implemented {
                written,
                ..Implemented::default()
            },
            requirements: Vec::new(),
        };
        self.opaque_data(id, name, &[], rust);
        let own = self.word_for(id);
        let signature = syn::parse_quote!(fn object<T>(value: &T) -> &dyn #own);
        let code = (RustCall::Conversion(Conversion::Object), String::new());
        let scope = Scope::of(self.crates.items[id].module);
        self.declare_hidden(id, Conversion::OBJECT, &signature, code, &scope);
        self.standard_functions(key);
        // The methods of the traits that it extends come along.
        for (_, other) in self.lineage(id).into_iter().skip(1) {
            if let Some(other) = other {
                let part = self.part_for(self.key(other));
                self.reach(part);
                self.output().mentions.push(part);
            }
        }
    }

    fn takes_itself(&self, member: ItemId) -> bool {
        let signature = parse::<syn::Signature>(&self.crates.items[member].head);
        signature.is_ok_and(|signature| {
            signature
                .receiver()
                .is_some_and(|own| matches!(own.kind, syn::ReceiverKind::Value))
        })
    }

    fn object_method(&mut self, id: ItemId, member: ItemId, name: &str, path: &str) {
        let own = self.word_for(id);
        let object = syn::parse_quote!(dyn #own);
        let outer = Scope::of(self.crates.items[id].module);
        let name = self.begin(self.crates.items[member].place, name);
        self.add_yielding(&name, Yielding::Last);
        let path = self
            .presence(member)
            .map(|()| format!("{path}::{}", spell(&self.crates.items[member].name)));
        self.value(
            member,
            name,
            path,
            &outer.with("Self", Binding::Type(&object, &outer)),
        );
    }

    fn generic_method(&mut self, id: ItemId, member: ItemId, name: &str) {
        let name = self.begin(self.crates.items[member].place, name);
        self.add_yielding(&name, Yielding::First);
        let mut generics = match self.generics_of(id) {
            Ok(generics) if generics.const_params().next().is_none() => generics,
            other => {
                return self.refuse(
                    name,
                    Sort::Value,
                    other.err().unwrap_or(ItemError::ConstGeneric),
                );
            }
        };
        let own = self.word_for(id);
        let (_, arguments, _) = generics.split_for_impl();
        let written: syn::Path = syn::parse_quote!(#own #arguments);
        generics
            .make_where_clause()
            .predicates
            .push(syn::parse_quote!(Self: #written));
        let scope = Scope::of(self.crates.items[id].module)
            .with_variables(&generics)
            .with("Self", Binding::Variable);
        self.findings.steps = 0;
        let path = self
            .presence(member)
            .and_then(|()| self.spell_path(&written, &scope, &mut Holes::Inferred));
        let path =
            path.map(|path| format!("<_ as {path}>::{}", spell(&self.crates.items[member].name)));
        let signature = parse::<syn::Signature>(&self.crates.items[member].head);
        if signature.is_ok_and(|signature| signature.receiver().is_some()) {
            let named = self.named_item(id);
            let of_trait = self.rust_trait(named);
            self.output()
                .details
                .receivers
                .insert(name.text.clone(), of_trait);
        }
        self.value(member, name, path, &scope);
    }

    /// The name of an item, as it is written in its own module.
    pub fn word_for(&self, id: ItemId) -> syn::Ident {
        let name = spell(&self.crates.items[id].name);
        syn::parse_str(&name).unwrap_or_else(|_| quote::format_ident!("Unnameable"))
    }

    pub fn supertraits(&self, id: ItemId) -> Vec<syn::TypeParamBound> {
        let mut rest = self.crates.items[id].after_name.clone();
        rest.generics();
        if !rest.eat(":") {
            return Vec::new();
        }
        let text = format!("Own: {}", rest.until_outside_angles(&["where"]).text());
        syn::parse_str::<syn::TypeParam>(&text).map_or(Vec::new(), |own| Vec::from_iter(own.bounds))
    }

    /// The trait, and all that it extends. Those of `std` may have only a name.
    pub fn lineage(&mut self, id: ItemId) -> Vec<(String, Option<ItemId>)> {
        let mut found = vec![(self.crates.items[id].name.clone(), Some(id))];
        let mut next = 0;
        while let Some((_, item)) = found.get(next).cloned().filter(|_| next < limits::NESTING) {
            next += 1;
            let Some(item) = item else { continue };
            let scope = Scope::of(self.crates.items[item].module);
            for bound in self.supertraits(item) {
                let named = self
                    .find_trait(&bound, &scope)
                    .map(|named| (named.name, named.item));
                found.extend(named.filter(|named| !found.contains(named)));
            }
        }
        found
    }
}
