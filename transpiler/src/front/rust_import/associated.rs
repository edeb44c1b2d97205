//! Associated types. Where the `impl` is not known, `T::Offset` is a type of its own, with `t` as
//! its argument.

use super::parts::{Key, Translator};
use super::requirements::predicates;
use super::scope::{Binding, Scope};
use super::spelling::{Holes, given_in};
use super::types::{Translated, TypeSite, no_counterpart, rust_text};
use super::{Standing, names};
use crate::base::rust::{Cloning, Nature, RustData, RustKind, RustShape};
use crate::base::traits::{Implemented, Requirement};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{ItemId, ItemKind, RustModuleId};
use crate::front::syntax::tree::Identifier;

enum Projection {
    /// A bound says which type it is, among the names of this module.
    Given(Box<syn::Type>, RustModuleId),
    /// The type that has it, and its declaration.
    Open(Box<syn::Type>, ItemId),
}

impl Translator<'_, '_> {
    pub fn projection(
        &mut self,
        path: &syn::TypePath,
        scope: &Scope,
        site: TypeSite,
    ) -> Result<Translated, ItemError> {
        self.findings.standing = Standing::Yielding;
        if let Some(Binding::Type(ty, written_in)) = scope.binding(&rust_text(path)) {
            return self.ty(ty, written_in, site);
        }
        let (subject, member) = match self
            .project(path, scope)
            .ok_or_else(|| no_counterpart(path))?
        {
            Projection::Given(ty, module) => return self.ty(&ty, &scope.moved_to(module), site),
            Projection::Open(subject, member) => (subject, member),
        };
        let subject = self.ty(&subject, scope, TypeSite::Inside)?;
        if subject.shape != RustShape::Same {
            return Err(no_counterpart(path));
        }
        let owner = &self.crates.items[self.associated[&member]].name;
        let name = [owner, &self.crates.items[member].name]
            .map(|name| names::hyphenate(name))
            .join("-");
        let part = self.part_for(Key {
            name,
            ..self.key(member)
        });
        self.findings.mentions.push(part);
        let ty = self.named(&self.parts[part].details.key, vec![subject.ty]);
        Ok(Translated::new(ty, RustShape::Same))
    }

    pub fn spell_projection(
        &mut self,
        path: &syn::TypePath,
        scope: &Scope,
        holes: &mut Holes,
    ) -> Result<String, ItemError> {
        if let Some(Binding::Type(ty, written_in)) = scope.binding(&rust_text(path)) {
            return self.spell_type(ty, written_in, holes);
        }
        match self
            .project(path, scope)
            .ok_or_else(|| no_counterpart(path))?
        {
            Projection::Given(ty, module) => self.spell_type(&ty, &scope.moved_to(module), holes),
            Projection::Open(subject, member) => Ok(format!(
                "<{} as {}>::{}",
                self.spell_type(&subject, scope, holes)?,
                self.path_of(self.associated[&member])?,
                self.crates.items[member].name
            )),
        }
    }

    fn project(&mut self, path: &syn::TypePath, scope: &Scope) -> Option<Projection> {
        let mut before = Vec::from_iter(&path.path.segments);
        let name = before.pop()?.ident.to_string();
        let mut bounds = Vec::new();
        let subject: syn::Type = match (&path.qself, &before[..]) {
            (Some(own), [_, ..]) => {
                bounds.push((syn::parse_quote!(#(#before)::*), scope.module));
                (*own.ty).clone()
            }
            (None, [only]) => syn::parse_quote!(#only),
            _ => return None,
        };
        for (generics, module) in &scope.generics {
            let own = predicates(generics)
                .into_iter()
                .filter(|(each, _)| rust_text(each) == rust_text(&subject));
            bounds.extend(own.map(|(_, bound)| (bound.clone(), *module)));
        }
        if let Some((ty, module)) = bounds
            .iter()
            .find_map(|(bound, module)| Some((given_in(bound, &name)?, *module)))
        {
            return Some(Projection::Given(Box::new(ty.clone()), module));
        }
        for (bound, module) in bounds {
            let Some(item) = self
                .find_trait(&bound, &Scope::of(module))
                .and_then(|named| named.item)
            else {
                continue;
            };
            for owner in self
                .lineage(item)
                .into_iter()
                .filter_map(|(_, owner)| owner)
            {
                let members = self.crates.members(owner);
                let is_plain = |id: ItemId| self.crates.items[id].after_name.peek() != "<";
                let is_it = |id: &&ItemId| {
                    self.crates.items[**id].kind == ItemKind::Alias
                        && self.crates.items[**id].name == name
                };
                if let Some(&member) = members
                    .iter()
                    .find(is_it)
                    .filter(|member| is_plain(**member) && is_plain(owner))
                    && self.path_of(owner).is_ok()
                {
                    self.associated.insert(member, owner);
                    return Some(Projection::Open(Box::new(subject), member));
                }
            }
        }
        None
    }

    pub fn associated_type(&mut self, member: ItemId, name: &Identifier) {
        let named = self.named_item(self.associated[&member]);
        let of_trait = self.rust_trait(named);
        let path = of_trait.path.clone().unwrap_or_default();
        // Its bounds are written as a trait's supertraits are.
        let written = self
            .lineage(member)
            .into_iter()
            .skip(1)
            .map(|(name, _)| name.into())
            .collect();
        let traits = Implemented {
            written,
            derived: Vec::new(),
            is_open: true,
        };
        let rust = RustData {
            is_enum: false,
            constructors: Vec::new(),
            cloning: if traits.has("Clone") || traits.has("Copy") {
                Cloning::Always
            } else {
                Cloning::Never
            },
            has_drop: true,
            kind: RustKind::Associated(self.crates.items[member].name.as_str().into()),
            nature: Nature::default(),
            traits,
            requirements: vec![Requirement {
                text: Some(format!("#1: {path}").into()),
                variables: vec!["t".into()],
                of_trait,
                is_on_variable: true,
            }],
            path,
        };
        self.opaque_data(member, name, &["t"], rust);
    }
}

/// A parameter that only names an associated type, as the `B` of `I: Iterator<Item = B>`, is no
/// variable in the program. Takes those out of the bounds, and gives what each stands for.
pub fn take_projected(signature: &mut syn::Signature) -> Vec<(String, syn::Type)> {
    let (inputs, output) = (&signature.inputs, &signature.output);
    let used = quote::quote!(#inputs #output).to_string();
    let is_used = |name: &str| {
        used.split(|each: char| !each.is_alphanumeric() && each != '_')
            .any(|word| word == name)
    };
    let generics = &mut signature.generics;
    let mut unused: Vec<_> = generics
        .type_params()
        .map(|each| each.ident.to_string())
        .collect();
    unused.retain(|name| !is_used(name));
    let declared = generics.params.iter_mut().filter_map(|each| match each {
        syn::GenericParam::Type(own) => Some((own.ident.to_string(), &mut own.bounds)),
        _ => None,
    });
    let later = generics
        .where_clause
        .iter_mut()
        .flat_map(|clause| &mut clause.predicates)
        .filter_map(|each| match each {
            syn::WherePredicate::Type(own) => Some((rust_text(&own.bounded_ty), &mut own.bounds)),
            _ => None,
        });
    let mut found = Vec::new();
    for (subject, bounds) in declared.chain(later) {
        for bound in bounds {
            let syn::TypeParamBound::Trait(bound) = bound else {
                continue;
            };
            let Some(syn::PathArguments::AngleBracketed(arguments)) = bound
                .path
                .segments
                .last_mut()
                .map(|last| &mut last.arguments)
            else {
                continue;
            };
            for argument in std::mem::take(&mut arguments.args) {
                if let syn::GenericArgument::AssocType(given) = &argument
                    && let Some(name) = unused
                        .extract_if(.., |name| *name == rust_text(&given.ty))
                        .next()
                    && let Ok(ty) = syn::parse_str(&format!("{subject}::{}", given.ident))
                {
                    found.push((name, ty));
                } else {
                    arguments.args.push(argument);
                }
            }
        }
    }
    found
}
