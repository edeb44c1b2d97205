//! The traits that a generated type derives or implements.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use rustc_hash::FxHashSet;

use super::Emitter;
use super::code::tuple;
use crate::back::ir::{DataForm, DataId, Head, Program, Type};

/// Rust implements `Debug` and `PartialEq` for tuples up to this size.
const WIDEST_COMPARED: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Trait {
    Clone,
    Debug,
    PartialEq,
}

/// One constructor, with its fields bound to these names.
pub struct Case {
    pub constructor: usize,
    pub pattern: TokenStream,
    pub fields: Vec<Ident>,
}

impl Emitter<'_> {
    fn traits(&self, id: DataId) -> Vec<Trait> {
        let is_possible = |&wanted: &Trait| {
            self.public_data.contains(&id)
                && allows(self.program, id, wanted, &mut FxHashSet::default())
        };
        [Trait::Clone]
            .into_iter()
            .chain(
                [Trait::Debug, Trait::PartialEq]
                    .into_iter()
                    .filter(is_possible),
            )
            .collect()
    }

    pub fn derives(&self, id: DataId) -> Option<TokenStream> {
        let data = &self.program.data[id];
        let name = |wanted| match wanted {
            Trait::Clone if data.is_copy => quote!(Clone, Copy),
            Trait::Clone => quote!(Clone),
            Trait::Debug => quote!(Debug),
            Trait::PartialEq => quote!(PartialEq),
        };
        let names = self.traits(id).into_iter().map(name);
        (!data.holds_foreign).then(|| quote!(#[derive(#(#names),*)]))
    }

    pub fn implementations(&mut self, id: DataId) -> Vec<TokenStream> {
        let data = &self.program.data[id];
        let ty = Type::data(id, data.parameters.iter().copied().map(Type::parameter));
        let conditional = self.traits(id).into_iter().filter(|_| data.holds_foreign);
        let mut items: Vec<_> = conditional
            .map(|wanted| self.conditional(&ty, id, wanted))
            .collect();
        items.extend(data.is_converted.then(|| self.uniform(&ty, id)));
        items
    }

    pub fn cases(&mut self, ty: &Type, id: DataId, stem: &str) -> Vec<Case> {
        let constructors = self.program.data[id].constructors.iter().enumerate();
        let case = |(constructor, declared): (usize, &crate::back::ir::Constructor)| {
            let fields: Vec<_> = (0..declared.slots().len())
                .map(|position| format_ident!("{stem}{position}"))
                .collect();
            let bound: Vec<_> = fields.iter().map(|field| Some(quote!(#field))).collect();
            Case {
                constructor,
                pattern: self
                    .shape(ty, constructor, TokenStream::new())
                    .pattern(&bound),
                fields,
            }
        };
        constructors.map(case).collect()
    }

    /// Only rustc knows whether the user's Rust types have a trait. A bound under `for` may be
    /// false without an error.
    fn conditional(&mut self, ty: &Type, id: DataId, wanted: Trait) -> TokenStream {
        let data = &self.program.data[id];
        let cases = self.cases(ty, id, "field");
        let (name, method) = match wanted {
            Trait::Clone => {
                let arms = cases.iter().map(
                    |Case {
                         constructor,
                         pattern,
                         fields,
                     }| {
                        let fields: Vec<_> = fields
                            .iter()
                            .map(|field| quote!(Clone::clone(#field)))
                            .collect();
                        let copy = self
                            .shape(ty, *constructor, TokenStream::new())
                            .build(&fields);
                        quote!(#pattern => #copy)
                    },
                );
                (
                    quote!(Clone),
                    quote!(fn clone(&self) -> Self { match self { #(#arms),* } }),
                )
            }
            Trait::Debug => {
                let arms = cases.iter().map(
                    |Case {
                         constructor,
                         pattern,
                         fields,
                     }| {
                        let name = super::names::type_name(&data.constructors[*constructor].name);
                        quote!(#pattern => out.debug_tuple(#name)#(.field(#fields))*.finish())
                    },
                );
                let signature = quote! {
                    fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result
                };
                (
                    quote!(::core::fmt::Debug),
                    quote!(#signature { match self { #(#arms),* } }),
                )
            }
            Trait::PartialEq => {
                let arms = cases
                    .iter()
                    .zip(self.cases(ty, id, "other"))
                    .map(|(one, other)| {
                        let patterns = tuple(&[&one.pattern, &other.pattern]);
                        let left = &one.fields;
                        let right = other.fields;
                        if left.is_empty() {
                            quote!(#patterns => true)
                        } else {
                            quote!(#patterns => #(#left == #right)&&*)
                        }
                    });
                let rest = (cases.len() > 1).then(|| quote!(_ => false));
                (
                    quote!(PartialEq),
                    quote! {
                        fn eq(&self, other: &Self) -> bool {
                            match (self, other) { #(#arms,)* #rest }
                        }
                    },
                )
            }
        };
        let slots: Vec<_> = data
            .constructors
            .iter()
            .flat_map(|constructor| constructor.slots())
            .collect();
        let slots = self.types_of(&slots);
        let own = self.ty(ty);
        let bounds = slots.iter().map(|slot| quote!(for<'any> #slot: #name));
        let parameters = self.generics.iter().map(|(_, name)| name);
        quote!(impl<#(#parameters: 'static),*> #name for #own where #(#bounds),* { #method })
    }
}

fn allows(program: &Program, id: DataId, wanted: Trait, seen: &mut FxHashSet<DataId>) -> bool {
    let data = &program.data[id];
    if !seen.insert(id) {
        // A conditional implementation that depends on itself would send rustc in circles.
        return !(data.holds_foreign && data.is_generated());
    }
    let mut refuses = |part: &Type| match part.head {
        Head::Function(..) => true,
        Head::Boxed | Head::Ref => wanted == Trait::PartialEq,
        Head::Tuple | Head::Node => part.arguments().len() > WIDEST_COMPARED,
        Head::Data(inner) => match program.data[inner].form {
            DataForm::Runtime(_) => true,
            DataForm::Struct | DataForm::Enum => !allows(program, inner, wanted, seen),
            _ => false,
        },
        _ => false,
    };
    let is_allowed = !data
        .constructors
        .iter()
        .flat_map(|constructor| constructor.slots())
        .any(|slot| slot.any(&mut refuses));
    if data.holds_foreign {
        seen.remove(&id);
    }
    is_allowed
}
