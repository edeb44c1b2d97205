//! The function that Rust calls for a `pub` one. It has the promised signature, whatever the passes
//! made of the function behind it.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::call_macro::{Parameter, Supply};
use super::code::{Rust, documentation};
use super::lifetimes::Lifetimes;
use super::names::{self, Namespace, ident};
use super::results::outcome_type;
use crate::back::ir::{Export, ExportParameter, Fallibility, Passing, Storage, Type};
use crate::base::parameter::{Mode, Role};

impl Emitter<'_> {
    pub fn wrapper(
        &mut self,
        export: &Export,
        name: &Ident,
        home: &TokenStream,
    ) -> (TokenStream, Vec<Parameter>) {
        self.conversion_span = Some(export.span);
        let docs = documentation(export.documentation.as_deref());
        let function = &self.program.functions[export.function];
        let lifetimes = Lifetimes::of(self.program, function);
        let generics = self.bounded_generics(&export.generics, &lifetimes);
        let types: Vec<_> = self.generics.iter().map(|(_, name)| name.clone()).collect();
        let turbofish = (!types.is_empty()).then(|| quote!(::<#(#types),*>));
        let mut namespace = Namespace::of_values();
        let mut parameters = Vec::new();
        let mut arguments = Vec::new();
        let mut before = TokenStream::new();
        let mut after = TokenStream::new();
        for (at, (parameter, &local)) in export
            .parameters
            .iter()
            .zip(&function.parameters)
            .enumerate()
        {
            let name = ident(&namespace.claim(names::value_name(&parameter.name)));
            let storage = self.program.passing(local);
            if parameter.rust.passing == Passing::Evidence {
                arguments.push(Rust::tight(quote!(())));
                continue;
            }
            let ty = self.parameter_type(&lifetimes, at, |this| this.export_parameter(parameter));
            let omitted = Parameter {
                name: name.clone(),
                supply: Supply::of(parameter, export, self.program),
            };
            parameters.push((
                parameter.role == Role::Implicit,
                (quote!(#name: #ty), omitted),
            ));
            arguments.push(match parameter.mode {
                Mode::Mutable
                    if storage == Storage::Mutable
                        && parameter.rust.ty == self.program.locals[local].ty =>
                {
                    Rust::tight(&name)
                }
                Mode::Mutable if storage == Storage::SharedCell => {
                    self.cell_argument(&name, &parameter.rust.ty, &mut before, &mut after)
                }
                Mode::Mutable => {
                    self.lent_argument(&name, &parameter.rust.ty, storage, &mut before, &mut after)
                }
                _ if parameter.rust.passing == Passing::Plain => {
                    self.plain_argument(&name, parameter, storage)
                }
                _ => self.closure_argument(&name, parameter, storage),
            });
        }
        parameters.sort_by_key(|&(is_implicit, _)| is_implicit);
        let (parameters, list): (Vec<_>, _) = parameters
            .into_iter()
            .map(|(_, parameter)| parameter)
            .unzip();
        let inner = ident(&self.function_names[&export.function]);
        arguments.extend(self.place_argument(export.function, export.span));
        let mut call =
            self.result_for_rust(export, quote!(#home #inner #turbofish(#(#arguments),*)));
        if !after.is_empty() {
            let result = ident(&namespace.claim("result".to_owned()));
            call = quote! { #before let #result = #call; #after #result };
        }
        let result = self.result_of(&export.result, export.fallibility, &lifetimes);
        let clause = self.where_clause(&function.requirements, &export.generics);
        (
            quote! { #docs #[inline] pub fn #name #generics(#(#parameters),*) #result #clause { #call } },
            list,
        )
    }

    fn result_for_rust(&mut self, export: &Export, call: TokenStream) -> TokenStream {
        let own = self.program.functions[export.function].fallibility;
        if own != Fallibility::Throws {
            let value = self.hand_out(Rust::tight(call), &export.result).tokens;
            let value = self.entry_call(export.function, value);
            return match export.fallibility {
                Fallibility::Throws => self.outcome_for_rust(value, own).tokens,
                _ => value,
            };
        }
        let call = self.entry_call(export.function, call);
        let outcome = self.outcome_for_rust(call, own);
        if !export.result.is_foreign() {
            return outcome.tokens;
        }
        let value = self.hand_out(Rust::tight(quote!(result_)), &export.result);
        outcome.then(quote!(.map(|result_| #value))).tokens
    }

    fn export_parameter(&mut self, parameter: &ExportParameter) -> TokenStream {
        let ty = &parameter.rust.ty;
        let Some(signature) = ty
            .signature()
            .filter(|_| parameter.rust.passing != Passing::Plain)
        else {
            return self.rust_parameter(ty, parameter.mode);
        };
        let types: Vec<_> = self
            .rust_closure_parameters(ty)
            .into_iter()
            .map(|(_, mode, ty)| self.rust_parameter(&ty, mode))
            .collect();
        let result = self.returning(&outcome_type(
            signature.result,
            parameter.rust.fallibility(),
        ));
        let lasting = (parameter.rust.passing == Passing::KeptClosure)
            .then(|| self.runtime("Stored"))
            .into_iter();
        quote!(impl Fn(#(#types),*) #result #(+ #lasting)*)
    }

    fn plain_argument(
        &mut self,
        name: &Ident,
        parameter: &ExportParameter,
        storage: Storage,
    ) -> Rust {
        if storage == Storage::View
            || (storage == Storage::Borrowed && parameter.mode == Mode::Shared)
        {
            return Rust::tight(name);
        }
        let value = self.adopt(Rust::tight(name), &parameter.rust.ty);
        if storage == Storage::Borrowed {
            value.prefixed(quote!(&))
        } else {
            value
        }
    }

    fn lent_argument(
        &mut self,
        name: &Ident,
        ty: &Type,
        storage: Storage,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> Rust {
        let var = self.runtime("Var");
        if !ty.is_foreign() {
            return Rust::tight(quote!(#var::lend(#name))).prefixed(quote!(&));
        }
        let held = holder_of(name);
        let taken = self.adopt(Rust::tight(quote!(::core::mem::take(#name))), ty);
        let back = self.hand_out(Rust::tight(&held), ty);
        before.extend(quote! { let mut #held = #taken; });
        after.extend(quote! { *#name = #back; });
        if storage == Storage::Mutable {
            return Rust::tight(held).prefixed(quote!(&mut));
        }
        Rust::tight(quote!(#var::lend(&mut #held))).prefixed(quote!(&))
    }

    /// A closure on the heap cannot borrow from the caller, so it changes a copy, which goes back.
    fn cell_argument(
        &mut self,
        name: &Ident,
        ty: &Type,
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> Rust {
        let cell = self.runtime("Ref");
        let held = holder_of(name);
        let copy = self.adopt(
            Rust::tight(quote!(::core::clone::Clone::clone(&*#name))),
            ty,
        );
        let back = self.hand_out(Rust::tight(quote!(#held.get())), ty);
        before.extend(quote! { let #held = #cell::new(#copy); });
        after.extend(quote! { *#name = #back; });
        Rust::tight(quote!(#held.clone()))
    }

    fn closure_argument(
        &mut self,
        name: &Ident,
        parameter: &ExportParameter,
        storage: Storage,
    ) -> Rust {
        let ty = &parameter.rust.ty;
        let mut patterns = Vec::new();
        let mut arguments = Vec::new();
        let unwinds =
            parameter.rust.error.is_some() && ty.fallibility() != Some(Fallibility::Throws);
        let mut is_adapted = unwinds;
        for (value, mode, seen) in self.rust_closure_parameters(ty) {
            let value = quote::format_ident!("{value}_");
            let own = if seen.is_object() {
                seen.clone()
            } else {
                seen.native()
            };
            let written = self.stored_as(&own, Storage::of_argument(mode, &own));
            patterns.push(quote!(#value: #written));
            arguments.push(if mode == Mode::Mutable && !seen.is_object() {
                quote!(&mut *#value.borrow_mut())
            } else {
                quote!(#value)
            });
            is_adapted |= mode == Mode::Mutable || seen.is_unsized();
        }
        let throw = unwinds.then(|| self.runtime_function("throw")).into_iter();
        let adapter =
            quote!(move |#(#patterns),*| #name(#(#arguments),*) #(.unwrap_or_else(#throw))*);
        let closure = if is_adapted {
            Rust::loose(adapter)
        } else {
            Rust::tight(name)
        };
        if storage.is_closure() {
            return closure.prefixed(quote!(&));
        }
        let shared = self.runtime("Shared");
        let ty = self.ty(&ty.native());
        Rust::loose(quote!(#shared::new(#closure) as #ty))
    }
}

/// No name of the source ends this way in Rust.
fn holder_of(parameter: &Ident) -> Ident {
    quote::format_ident!("{}_held_", parameter.to_string().trim_end_matches('_'))
}
