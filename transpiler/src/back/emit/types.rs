//! Types, generics and bounds.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::code::tuple;
use super::lifetimes::Lifetimes;
use super::names::{self, ident};
use super::output::Item;
use super::results::outcome_type;
use super::{Emitter, template};
use crate::back::ir::{
    Bound, DataForm, DataId, Fallibility, Foreign, Generic, Head, Scaffold, Storage, Type,
};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;

/// The runtime has an alias for stored functions of up to this many plain parameters.
const MOST_ALIASED: usize = 8;

impl Emitter<'_> {
    pub fn ty(&mut self, ty: &Type) -> TokenStream {
        if self.program.has_loans
            && let Some(own) = self.borrowing_type(ty)
        {
            return own;
        }
        let mut arguments = if self.program.holds_arguments(ty) {
            self.types_of(&self.program.held_arguments(ty))
        } else {
            self.types_of(ty.arguments())
        };
        if let (Some(Fallibility::Throws), Some(result)) = (ty.fallibility(), arguments.last_mut())
        {
            let error = self.runtime("Error");
            *result = quote!(Result<#result, #error>);
        }
        let name = match &ty.head {
            Head::I64 => quote!(i64),
            Head::I32 => quote!(i32),
            Head::F64 => quote!(f64),
            Head::Char => quote!(char),
            Head::Str => self.runtime("Str"),
            Head::Exception => self.runtime("Error"),
            Head::Boxed => self.runtime("Boxed"),
            Head::Vector => self.runtime("Vector"),
            Head::Ref => self.runtime("Ref"),
            Head::Parameter(variable) => {
                let name = self
                    .generics
                    .iter()
                    .find(|(known, _)| known == variable)
                    .map(|(_, name)| name);
                return name.map_or(quote!(()), |name| quote!(#name));
            }
            Head::Tuple => return tuple(&arguments),
            Head::Node => {
                let node = self.runtime("Node");
                let fields = tuple(&arguments);
                return quote!(#node<#fields>);
            }
            Head::Data(DataId::OUTCOME) => {
                let error = self.runtime("Error");
                return quote!(Result<#(#arguments,)* #error>);
            }
            Head::Data(id) => self.data_path(*id),
            Head::Function(modes, _)
                if modes.len() <= MOST_ALIASED && modes.iter().all(|&mode| mode == Mode::Value) =>
            {
                self.runtime(&format!("Fn{}", modes.len()))
            }
            Head::Function(modes, _) => {
                let shared = self.runtime("Shared");
                let signature = self.signature_trait(modes);
                return quote!(#shared<dyn #signature<#(#arguments),*>>);
            }
            Head::Loan | Head::Foreign(Foreign::Reference) => {
                let lifetime = &self.lifetime;
                return quote!(&#lifetime #(#arguments)*);
            }
            Head::Foreign(foreign) => return foreign_type(*foreign, &arguments),
            Head::Scaffold(Scaffold::Iterator) => {
                unreachable!("the type of an iterator is left to rustc")
            }
            Head::Scaffold(Scaffold::Items) => self.runtime_paths(quote!(gather::Items)),
            Head::Scaffold(Scaffold::Sum) => self.runtime_paths(quote!(gather::Sum)),
            Head::Scaffold(Scaffold::Joined) => self.runtime_paths(quote!(gather::Joined)),
        };
        if arguments.is_empty() {
            name
        } else {
            quote!(#name<#(#arguments),*>)
        }
    }

    pub fn types_of(&mut self, types: &[Type]) -> Vec<TokenStream> {
        types.iter().map(|ty| self.ty(ty)).collect()
    }

    /// Naming a type is what puts its definition in the output.
    pub fn data_path(&mut self, id: DataId) -> TokenStream {
        let data = &self.program.data[id];
        match &data.form {
            DataForm::Builtin if matches!(id, DataId::LIST | DataId::EITHER) => {
                self.runtime(&data.name)
            }
            DataForm::Builtin => {
                self.uses_ordering |= id == DataId::ORDER;
                let name = ident(&data.name);
                quote!(#name)
            }
            DataForm::Runtime(path) => self.runtime_paths(template::lex(path)),
            DataForm::Imported(rust) => template::lex(&rust.path),
            DataForm::Struct | DataForm::Enum | DataForm::Extern(_) => {
                if self.seen_data.insert(id) {
                    self.pending_data.push(id);
                }
                let name = &self.type_names[&id];
                quote!(#name)
            }
        }
    }

    /// The type of a parameter that is held this way.
    pub fn stored_as(&mut self, ty: &Type, storage: Storage) -> TokenStream {
        match storage {
            Storage::Owned => self.ty(ty),
            Storage::View if ty.head == Head::Str => quote!(&str),
            Storage::Closure | Storage::DynClosure | Storage::LoopClosure => {
                let signature = self.fn_trait(ty);
                if storage == Storage::Closure {
                    quote!(impl #signature + Copy)
                } else {
                    quote!(&dyn #signature)
                }
            }
            Storage::View => {
                let item = self.ty(ty.item());
                quote!(&[#item])
            }
            Storage::Borrowed
            | Storage::Mutable
            | Storage::Exclusive
            | Storage::Cell
            | Storage::LentCell
            | Storage::SharedCell => {
                let ty = self.ty(ty);
                self.holding(ty, storage)
            }
        }
    }

    fn holding(&mut self, ty: TokenStream, storage: Storage) -> TokenStream {
        match storage {
            Storage::Borrowed => quote!(&#ty),
            Storage::Mutable | Storage::Exclusive => quote!(&mut #ty),
            Storage::Cell | Storage::LentCell | Storage::SharedCell => {
                let cell = self.cell(storage);
                let reference = (storage == Storage::LentCell).then(|| quote!(&));
                quote!(#reference #cell<#ty>)
            }
            _ => ty,
        }
    }

    pub fn fn_trait(&mut self, function: &Type) -> TokenStream {
        let signature = function.function_signature();
        let parameters = signature.moded_parameters();
        let parameters: Vec<_> = parameters
            .map(|(mode, ty)| self.stored_as(ty, Storage::of_argument(mode, ty)))
            .collect();
        let result = self.returning(&outcome_type(signature.result, signature.fallibility));
        quote!(Fn(#(#parameters),*) #result)
    }

    /// The runtime's type for a `var` that is held this way.
    pub fn cell(&mut self, storage: Storage) -> TokenStream {
        self.runtime(if storage == Storage::SharedCell {
            "Ref"
        } else {
            "Var"
        })
    }

    /// What follows the parameters of a function.
    pub fn result_of(
        &mut self,
        result: &Type,
        fallibility: Fallibility,
        lifetimes: &Lifetimes,
    ) -> Option<TokenStream> {
        let own = Some(lifetimes.result.clone());
        if !result.is_iterator() {
            return self.with_lifetime(own, |this| {
                this.returning(&outcome_type(result, fallibility))
            });
        }
        let item = self.with_lifetime(own, |this| this.ty(result.item()));
        let (lifetimes, generics) = (&lifetimes.names, self.generics.iter().map(|(_, name)| name));
        let ty = quote!(impl Iterator<Item = #item> + use<#(#lifetimes,)* #(#generics),*>);
        let error = (fallibility == Fallibility::Throws).then(|| self.runtime("Error"));
        Some(error.map_or(quote!(-> #ty), |error| quote!(-> Result<#ty, #error>)))
    }

    pub fn returning(&mut self, result: &Type) -> Option<TokenStream> {
        let ty = (!result.is_unit()).then(|| self.ty(result))?;
        Some(quote!(-> #ty))
    }

    /// Names the generics of the next item.
    pub fn enter_generics(
        &mut self,
        variables: impl IntoIterator<Item = VariableId>,
    ) -> Vec<Ident> {
        let mut taken: Vec<String> = Vec::new();
        self.generics.clear();
        for variable in variables {
            let is_taken =
                |name: &str| self.types.contains(name) || taken.iter().any(|other| other == name);
            // A longer name could be one of Rust's own.
            let wanted = Some(names::type_name(&self.program.type_names[variable]))
                .filter(|name| !name[1..].contains(char::is_alphabetic));
            let name = names::numbered(wanted.unwrap_or_else(|| "T".to_owned()), "", is_taken);
            self.generics.push((variable, ident(&name)));
            taken.push(name);
        }
        self.generics.iter().map(|(_, name)| name.clone()).collect()
    }

    pub fn bounded_generics(
        &mut self,
        generics: &[Generic],
        lifetimes: &Lifetimes,
    ) -> Option<TokenStream> {
        let names = self.enter_generics(generics.iter().map(|generic| generic.variable));
        let bound = |generic: &Generic| {
            self.runtime(match generic.bound {
                Bound::Stored => "Stored",
                Bound::Value => "Value",
                Bound::Uniform => "Uniform",
            })
        };
        let bounds: Vec<_> = generics.iter().map(bound).collect();
        let lifetimes = &lifetimes.declared;
        (!names.is_empty() || !lifetimes.is_empty())
            .then(|| quote!(<#(#lifetimes,)* #(#names: #bounds),*>))
    }

    fn signature_trait(&mut self, modes: &std::rc::Rc<[Mode]>) -> Ident {
        if let Some((_, name)) = self.signatures.iter().find(|(known, _)| known == modes) {
            return name.clone();
        }
        let name = ident(&self.types.claim("Signature".to_owned()));
        self.signatures.push((modes.clone(), name.clone()));
        name
    }

    /// What the types of the output need beside their own definitions.
    pub fn support(&mut self) -> Vec<Item> {
        let mut items = Vec::new();
        // `Stored` makes the object `Send` and `Sync` exactly when the runtime asks for that.
        for (modes, name) in self.signatures.clone() {
            let generics: Vec<_> = (0..modes.len())
                .map(|position| format_ident!("P{position}"))
                .collect();
            let parameters: Vec<_> = generics
                .iter()
                .zip(modes.iter())
                .map(|(ty, &mode)| self.holding(quote!(#ty), Storage::of(mode)))
                .collect();
            let stored = self.runtime("Stored");
            let declare = |(name, &mode)| {
                if mode == Mode::Shared && self.program.has_loans {
                    quote!(#name: ?Sized)
                } else {
                    quote!(#name)
                }
            };
            let declared: Vec<_> = generics.iter().zip(modes.iter()).map(declare).collect();
            items.push(Item::Plain(
                quote! { pub trait #name<#(#declared,)* R>: Fn(#(#parameters),*) -> R + #stored {}
                    impl<#(#declared,)* R, F: Fn(#(#parameters),*) -> R + #stored>
                        #name<#(#generics,)* R> for F {}
                },
            ));
        }
        items.extend(self.host_types());
        items
    }
}

fn foreign_type(foreign: Foreign, arguments: &[TokenStream]) -> TokenStream {
    match foreign {
        Foreign::String => quote!(String),
        Foreign::Str => quote!(str),
        Foreign::Number(name) => {
            let name = ident(name);
            quote!(#name)
        }
        Foreign::Vec => quote!(Vec<#(#arguments)*>),
        Foreign::Slice => quote!([#(#arguments)*]),
        Foreign::Box => quote!(Box<#(#arguments)*>),
        Foreign::Cow => quote!(::std::borrow::Cow<'_, str>),
        Foreign::Iterator(_) => quote!(_),
        Foreign::Reference | Foreign::Object(_) => unreachable!("it may have a lifetime"),
        Foreign::Result => {
            let arguments = arguments.iter().rev();
            quote!(Result<#(#arguments),*>)
        }
    }
}
