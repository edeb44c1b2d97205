//! Lifetimes in types and signatures, and the `where` clause.

use proc_macro2::TokenStream;
use quote::quote;

use super::function::lifetime;
use super::template::{fill_holes, lex};
use super::{Emitter, ident};
use crate::back::ir::{Bound, Foreign, Function, Generic, Head, Program, Requirement, Type};
use crate::base::regions::Region;
use crate::base::rust::RustKind;

pub struct Lifetimes {
    /// With their bounds.
    pub declared: Vec<TokenStream>,
    pub names: Vec<syn::Lifetime>,
    /// Of each parameter's reference, and of what that refers to.
    parameters: Vec<[Option<syn::Lifetime>; 2]>,
    pub result: syn::Lifetime,
}

impl Lifetimes {
    /// The result and its sources share `'a`. What the function can replace keeps a name of its
    /// own, since Rust would not shorten that.
    pub fn of(program: &Program, function: &Function) -> Self {
        let regions = &function.regions;
        let is_fixed = |region: Region| {
            function.parameters.iter().enumerate().any(|(at, &id)| {
                let local = &program.locals[id];
                regions.of(at).contents == Some(region)
                    && (local.declared.can_change() || program.is_invariant(&local.ty))
            })
        };
        let is_shared = |region: Region| {
            regions.result.contains(&region) && (regions.result.len() == 1 || !is_fixed(region))
        };
        let mut own = Vec::from_iter(regions.result.first().map(|_| None));
        let mut name = |region: Option<Region>| match region? {
            Region::Static => Some(lifetime("'static")),
            region => {
                let key = Some(region).filter(|region| !is_shared(*region));
                if !own.contains(&key) {
                    own.push(key);
                }
                own.iter().position(|each| *each == key).map(numbered)
            }
        };
        let parameters = regions
            .parameters
            .iter()
            .map(|each| [name(each.reference), name(each.contents)])
            .collect();
        let declare = |(at, key): (usize, &Option<Region>)| {
            let outlives = key
                .is_some_and(|region| regions.result.contains(&region))
                .then(|| quote!(: 'a));
            let name = numbered(at);
            quote!(#name #outlives)
        };
        Self {
            declared: own.iter().enumerate().map(declare).collect(),
            names: (0..own.len()).map(numbered).collect(),
            parameters,
            result: lifetime(if regions.result.is_empty() {
                "'static"
            } else {
                "'a"
            }),
        }
    }
}

fn numbered(at: usize) -> syn::Lifetime {
    match ('a'..='z').nth(at) {
        Some(letter) => lifetime(&format!("'{letter}")),
        None => lifetime(&format!("'a{at}")),
    }
}

impl Emitter<'_> {
    pub fn with_lifetime<R>(
        &mut self,
        name: Option<syn::Lifetime>,
        write: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = std::mem::replace(&mut self.lifetime, name);
        let written = write(self);
        self.lifetime = outer;
        written
    }

    /// The type that `write` gives for the parameter at this position, with its lifetimes.
    pub fn parameter_type(
        &mut self,
        lifetimes: &Lifetimes,
        at: usize,
        write: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let [reference, contents] = lifetimes.parameters.get(at).cloned().unwrap_or_default();
        let ty = self.with_lifetime(contents, write);
        match reference {
            Some(name) => {
                let target = ty.into_iter().skip(1);
                quote!(&#name #(#target)*)
            }
            None => ty,
        }
    }

    /// For the types that have a lifetime, or that are spelled in a way of their own.
    pub fn borrowing_type(&mut self, ty: &Type) -> Option<TokenStream> {
        let program = self.program;
        let own = self.lifetime.clone().unwrap_or_else(|| lifetime("'_"));
        if let Head::Foreign(Foreign::Object(markers)) = ty.head {
            let path = lex(&program.data_of(ty.item())?.rust()?.path);
            let send = markers.is_send.then(|| quote!(+ Send));
            let sync = markers.is_sync.then(|| quote!(+ Sync));
            return Some(if send.is_none() && sync.is_none() {
                quote!(dyn #path)
            } else {
                quote!((dyn #path #send #sync))
            });
        }
        let (lifetimes, kind) = (program.nature(ty).lifetimes, program.kind_of(ty));
        let is_vec = program.is_borrowing_sequence(ty);
        if lifetimes == 0 && !is_vec && matches!(kind, None | Some(RustKind::Nominal(_))) {
            return None;
        }
        let arguments = self.types_of(&program.held_arguments(ty));
        let path = match ty.head {
            Head::Data(id) if !is_vec => self.data_path(id),
            _ => return Some(quote!(Vec<#(#arguments)*>)),
        };
        Some(match kind {
            Some(RustKind::Object(_)) => quote!(Box<dyn #path>),
            Some(RustKind::Mutable) => {
                let own = &self.lifetime;
                quote!(&#own mut #(#arguments)*)
            }
            Some(RustKind::Iterator) => quote!(Box<dyn Iterator<Item = #(#arguments)*> + #own>),
            Some(RustKind::Associated(name)) => {
                let name = ident(name);
                quote!(<#(#arguments)* as #path>::#name)
            }
            Some(RustKind::Nominal(_)) | None => {
                let all = std::iter::repeat_n(quote!(#own), lifetimes).chain(arguments);
                quote!(#path<#(#all),*>)
            }
        })
    }

    pub fn where_clause(
        &mut self,
        requirements: &[Requirement],
        generics: &[Generic],
    ) -> Option<TokenStream> {
        let is_said = |each: &Requirement| {
            let own = generics.iter().find(|own| {
                each.is_on_first && each.arguments[0].head == Head::Parameter(own.variable)
            });
            own.is_some_and(|own| {
                each.of_trait.is("'static")
                    || each.of_trait.is("Sized")
                    || (each.of_trait.is("Clone") && own.bound >= Bound::Value)
            })
        };
        let mut predicates = Vec::new();
        for each in requirements
            .iter()
            .filter(|each| each.arguments.iter().any(|ty| ty.is_generic()) && !is_said(each))
        {
            let Some(text) = &each.text else { continue };
            let types = self.with_lifetime(Some(lifetime("'any")), |this| {
                this.types_of(&each.arguments)
            });
            let predicate = fill_holes(lex(text), &mut |hole, before, _| {
                before.extend(types[hole].clone())
            });
            let quantifier = predicate
                .to_string()
                .contains("'any")
                .then(|| quote!(for<'any>));
            predicates.push(quote!(#quantifier #predicate));
        }
        (!predicates.is_empty()).then(|| quote!(where #(#predicates),*))
    }
}
