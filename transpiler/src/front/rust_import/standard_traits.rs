//! The functions that a type gets from the traits of `std`, whether it derives them or not.

use super::Standing;
use super::function::Code;
use super::parts::{Key, Translator, Yielding};
use super::scope::{Binding, Scope};
use crate::base::rust::{Conversion, RustCall};
use crate::base::source::Span;
use crate::front::crates::{ItemId, ItemKind};
use crate::front::derive;
use crate::front::syntax::tree::{Declaration, Identifier, Visibility};

/// The trait, the function's name in the program, its signature, and its code.
#[rustfmt::skip]
const FUNCTIONS: [[&str; 4]; 9] = [
    ["fmt::Display", "show", "(&self) -> String", derive::DISPLAY],
    ["fmt::Debug", "show", "(&self) -> String", derive::DEBUG],
    ["cmp::PartialEq", "(==)", "(&self, other: &Self) -> bool", derive::EQUALS],
    ["cmp::Ord", "cmp", "(&self, other: &Self) -> ::std::cmp::Ordering", derive::COMPARE],
    ["hash::Hash", "hash", "(&self) -> i64", derive::HASH],
    ["fmt::Debug", "debug", "(&self) -> String", derive::DEBUG],
    ["fmt::Display", "to-string", "(&self) -> String", derive::DISPLAY],
    ["clone::Clone", "clone", "(&self) -> Self", "::core::clone::Clone::clone(#1)"],
    ["default::Default", "default", "() -> Self", "::core::default::Default::default()"],
];

/// The trait, its method, and the operator that stands for it.
const OPERATORS: [[&str; 3]; 5] = [
    ["Add", "add", "(+)"],
    ["Sub", "sub", "(-)"],
    ["Mul", "mul", "(*)"],
    ["Div", "div", "(/)"],
    ["Rem", "rem", "(%)"],
];

impl Translator<'_, '_> {
    pub fn standard_functions(&mut self, key: &Key) {
        let id = key.item;
        let Some(traits) = self
            .output()
            .details
            .data
            .get(&*key.name)
            .map(|data| data.rust.traits.clone())
        else {
            return;
        };
        for [path, function, signature, code] in FUNCTIONS {
            let name = format!("{}/{function}", key.name);
            let of_trait = path.rsplit("::").next().unwrap_or_default();
            let is_wanted = function == "(==)" || self.demand.has(function);
            let is_taken =
                self.has_selector(function) || self.output().details.functions.contains_key(&*name);
            if !is_wanted || is_taken || !traits.has(of_trait) {
                continue;
            }
            let Some((generics, own, module)) = self.conditions_of(id, path, of_trait) else {
                continue;
            };
            let outer = Scope::of(module).with_variables(&generics);
            let signature = syn::parse_str(&format!("fn f{signature}")).expect("it is a signature");
            let scope = outer.with("Self", Binding::Type(&own, &outer));
            let name = self.unwritten_name(id, &name);
            self.add_yielding(&name, Yielding::Last);
            self.declare_signature(
                id,
                &name,
                &signature,
                (RustCall::Template, code.to_owned()),
                &scope,
            );
        }
        self.operators(key);
    }

    /// The generics and the type of the `impl` that gives it the trait, and where that stands.
    fn conditions_of(
        &mut self,
        id: ItemId,
        path: &str,
        name: &str,
    ) -> Option<(syn::Generics, syn::Type, crate::front::crates::RustModuleId)> {
        let home = self.crates.items[id].module;
        if self.crates.items[id].kind == ItemKind::Trait {
            let own = self.word_for(id);
            return Some((syn::Generics::default(), syn::parse_quote!(dyn #own), home));
        }
        if self.derives(id).iter().any(|derived| derived == name) {
            let mut generics = self.generics_of(id).ok()?;
            let bound: syn::TypeParamBound = syn::parse_str(&format!("::std::{path}")).ok()?;
            for parameter in generics.type_params_mut() {
                parameter.bounds.push(bound.clone());
            }
            let own = self.own_type(id, &generics).ok()?;
            return Some((generics, own, home));
        }
        let krate = self.crates.crate_of(id);
        let blocks = self.crates.implementations(krate, id, |block| {
            // `PartialEq<str>` does not compare two of a kind.
            let mut words = block
                .trait_tokens
                .leaves()
                .skip_while(|word| *word != "<")
                .skip(1);
            block.trait_name() == Some(name)
                && words
                    .next()
                    .is_none_or(|other| other == "Self" || other == block.self_type.peek())
        });
        let block = blocks
            .iter()
            .find(|each| self.crates.items[each.block].disabled.is_none())?;
        let header = self.header(block).ok()?;
        Some((
            header.generics,
            header.own,
            self.crates.items[block.block].module,
        ))
    }

    fn operators(&mut self, key: &Key) {
        let krate = self.crates.crate_of(key.item);
        for [of_trait, method, operator] in OPERATORS {
            let blocks = self.crates.implementations(krate, key.item, |block| {
                block.trait_name() == Some(of_trait)
            });
            for (number, block) in blocks.iter().enumerate() {
                let Ok(header) = self.presence(block.block).and_then(|()| self.header(block))
                else {
                    continue;
                };
                let module = self.crates.items[block.block].module;
                let is_std = self
                    .find_named(module, &block.of_trait.clone().unwrap_or_default())
                    .is_some_and(|named| named.is_std);
                let members = self.crates.members(block.block);
                let member = members
                    .iter()
                    .find(|member| is_std && self.crates.items[**member].name == method);
                let Some(signature) =
                    member.and_then(|member| self.callable_signature(*member).ok())
                else {
                    continue;
                };
                let outer = Scope::of(module).with_variables(&header.generics);
                let own = header.scope(&outer);
                let prefix = if number == 0 {
                    String::new()
                } else {
                    format!("{method}{}/", number + 1)
                };
                let name =
                    self.unwritten_name(key.item, &format!("{prefix}{}/{operator}", key.name));
                self.add_yielding(&name, Yielding::Last);
                let code = (RustCall::Path, format!("::core::ops::{of_trait}::{method}"));
                self.declare_signature(key.item, &name, &signature, code, &header.with_types(&own));
            }
        }
    }

    /// It stands right after the name of the type, so that it can yield where the type does not.
    fn unwritten_name(&mut self, id: ItemId, name: &str) -> Identifier {
        self.begin(self.crates.items[id].place, name);
        self.span = Span {
            start: self.span.end,
            ..self.span
        };
        self.identifier(name)
    }

    /// A function for one of the [`Conversion`]s.
    pub fn declare_hidden(
        &mut self,
        id: ItemId,
        name: &str,
        signature: &syn::Signature,
        code: Code,
        scope: &Scope,
    ) -> bool {
        debug_assert!([Conversion::ONWARD, Conversion::OBJECT].contains(&name));
        let name = self.unwritten_name(id, name);
        let declared = self.declare_signature(id, &name, signature, code, scope);
        declared
            .map(|declared| declared.visibility = Visibility::Private)
            .is_some()
    }

    /// Nothing is said if it has no counterpart, since no Rust has its name.
    fn declare_signature(
        &mut self,
        id: ItemId,
        name: &Identifier,
        signature: &syn::Signature,
        code: Code,
        scope: &Scope,
    ) -> Option<&mut Declaration> {
        let (kind, rust) = self
            .attempt(Standing::Yielding, |this| {
                this.function(signature, name, code, scope)
            })
            .ok()?;
        self.output()
            .details
            .functions
            .insert(name.text.clone(), rust);
        self.declare(id, kind);
        let declared = self.output().declarations.last_mut()?;
        declared.documentation = None;
        Some(declared)
    }
}
