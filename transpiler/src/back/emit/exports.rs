//! What Rust sees of the program: a function with the promised signature for each `pub` one, and
//! the `pub` types.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::call_macro::{self, Parameter, Supply};
use super::code::{Rust, documentation};
use super::names::{self, Namespace, ident};
use super::output::Item;
use crate::back::ir::{DataId, Export, ExportParameter, Failure, Passing, Storage, Type};
use crate::base::module::Visibility;
use crate::base::parameter::{Mode, Role};
use crate::base::sort::SortOn;

/// The exports that share a qualifier.
#[derive(Default)]
struct Module<'a> {
    functions: Vec<(&'a str, &'a Export)>,
    modules: Vec<(&'a str, Module<'a>)>,
}

impl<'a> Module<'a> {
    fn insert(&mut self, path: &[&'a str], export: &'a Export) {
        let [qualifier, rest @ ..] = path else { return };
        if rest.is_empty() {
            return self.functions.push((qualifier, export));
        }
        let position = self
            .modules
            .iter()
            .position(|(known, _)| known == qualifier)
            .unwrap_or_else(|| {
                self.modules.push((qualifier, Module::default()));
                self.modules.len() - 1
            });
        self.modules[position].1.insert(rest, export);
    }
}

impl<'a> Emitter<'a> {
    /// The items for inside the private module, and the `pub use` lines for beside it.
    pub fn exports(&mut self, module: &Ident) -> (Vec<Item>, Vec<Item>) {
        let mut root = Module::default();
        self.program
            .exports
            .iter()
            .for_each(|export| root.insert(&names::segments(&export.name), export));
        let (mut items, mut names, mut values) = (Vec::new(), Vec::new(), Namespace::of_values());
        if let Some(main) = self.program.main {
            let (name, inner, run) = (
                ident(&values.claim("main".to_owned())),
                ident(&self.function_names[&main]),
                self.runtime_function("run"),
            );
            let docs = documentation(Some("Runs the program."));
            items.push(Item::Plain(
                quote! { #docs pub fn #name() { #run(super::#inner); } },
            ));
            names.push(name);
        }
        self.export_module(&root, &quote!(super::), values, &mut items, &mut names);
        let (own, others) = self.public_types();
        let functions = (!names.is_empty()).then(|| quote!(exported::{#(#names),*},));
        let mut inside = Vec::from_iter(
            (!items.is_empty()).then(|| module_of(&ident("exported"), TokenStream::new(), items)),
        );
        let mut beside = Vec::from_iter(
            (functions.is_some() || !own.is_empty())
                .then(|| quote!(#module::{#functions #(#own),*})),
        );
        if !others.is_empty() {
            // Through a glob, since another program in the same module may export the same types.
            inside.push(Item::Plain(
                quote! { pub mod mentioned { pub use super::{#(#others),*}; } },
            ));
            beside.push(quote!(#module::mentioned::*));
        }
        (
            inside,
            beside
                .into_iter()
                .map(|path| Item::Plain(quote! { #[allow(unused_imports)] pub use #path; }))
                .collect(),
        )
    }

    fn export_module(
        &mut self,
        module: &Module<'a>,
        home: &TokenStream,
        mut values: Namespace,
        items: &mut Vec<Item>,
        names: &mut Vec<Ident>,
    ) {
        for &(name, export) in &module.functions {
            let name = ident(&values.claim(names::value_name(name)));
            let (function, parameters) = self.export(export, &name, home);
            items.push(Item::Plain(function));
            if let Some((macro_name, definition)) =
                call_macro::define(&name, &parameters, export, self.settings)
            {
                items.push(Item::Plain(definition));
                names.extend((macro_name != name).then_some(macro_name));
            }
            names.push(name);
        }
        let mut modules = Namespace::of_values();
        for (qualifier, inner) in &module.modules {
            let (name, mut inner_items) = (
                ident(&modules.claim(names::value_name(qualifier))),
                Vec::new(),
            );
            self.export_module(
                inner,
                &quote!(super::#home),
                Namespace::of_values(),
                &mut inner_items,
                &mut Vec::new(),
            );
            items.push(module_of(
                &name,
                documentation(Some(&format!(
                    "The definitions qualified with `{qualifier}/`."
                ))),
                inner_items,
            ));
            names.extend((!names.contains(&name)).then_some(name));
        }
    }

    /// The `pub` types of the root module, and the other types that an export or a public field
    /// mentions.
    fn public_types(&mut self) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let program = self.program;
        let is_own = |id: DataId| program.data[id].visibility != Visibility::Private;
        let parameters = program.exports.iter().flat_map(|export| {
            export
                .parameters
                .iter()
                .map(|each| &each.rust.ty)
                .chain([&export.result])
        });
        let mut pending: Vec<_> = program
            .data
            .ids()
            .filter(|&id| is_own(id))
            .chain(parameters.flat_map(Type::named_parts))
            .collect();
        while let Some(id) = pending.pop() {
            if program.data[id].is_generated() && self.public_data.insert(id) {
                pending.extend(program.data[id].field_types().flat_map(Type::named_parts));
            }
        }
        let mut public: Vec<_> = self.public_data.iter().copied().collect();
        public.sort_on(|&id| (!is_own(id), program.data[id].span));
        let (mut own, mut others, mut namespace) =
            (Vec::new(), Vec::new(), Namespace::of_constructors());
        for id in public {
            let (inner, name) = (
                self.data_path(id),
                ident(&namespace.claim(names::type_name(&program.data[id].name))),
            );
            let path = if name == inner.to_string() {
                inner
            } else {
                quote!(#inner as #name)
            };
            if is_own(id) {
                own.push(path)
            } else {
                others.push(path)
            }
        }
        (own, others)
    }

    fn export(
        &mut self,
        export: &Export,
        name: &Ident,
        home: &TokenStream,
    ) -> (TokenStream, Vec<Parameter>) {
        let (docs, generics) = (
            documentation(export.documentation.as_deref()),
            self.bounded_generics(&export.generics),
        );
        let types: Vec<_> = self.generics.iter().map(|(_, name)| name.clone()).collect();
        let turbofish = (!types.is_empty()).then(|| quote!(::<#(#types),*>));
        let mut namespace = Namespace::of_values();
        let (mut parameters, mut arguments, mut before, mut after) = (
            Vec::new(),
            Vec::new(),
            TokenStream::new(),
            TokenStream::new(),
        );
        for (parameter, &local) in export
            .parameters
            .iter()
            .zip(&self.program.functions[export.function].parameters)
        {
            let (name, local) = (
                ident(&namespace.claim(names::value_name(&parameter.name))),
                &self.program.locals[local],
            );
            if parameter.passing == Passing::Evidence {
                arguments.push(Rust::tight(quote!(())));
                continue;
            }
            let ty = self.export_parameter(parameter);
            let omitted = Parameter {
                name: name.clone(),
                supply: Supply::of(parameter, export, self.program),
            };
            parameters.push((
                parameter.role == Role::Implicit,
                (quote!(#name: #ty), omitted),
            ));
            arguments.push(match parameter.mode {
                Mode::Mutable => {
                    self.lent_argument(&name, &parameter.rust.ty, &mut before, &mut after)
                }
                _ if parameter.passing == Passing::Plain => {
                    self.plain_argument(&name, parameter, local.storage)
                }
                _ => self.closure_argument(&name, parameter, local.storage),
            });
        }
        parameters.sort_on(|&(is_implicit, _)| is_implicit);
        let (parameters, list): (Vec<_>, _) = parameters
            .into_iter()
            .map(|(_, parameter)| parameter)
            .unzip();
        let inner = ident(&self.function_names[&export.function]);
        let mut call = self
            .hand_out(
                Rust::tight(quote!(#home #inner #turbofish(#(#arguments),*))),
                &export.result,
            )
            .tokens;
        if export.failure == Failure::Throws {
            let catch = self.runtime_function("catch");
            call = quote!(#catch(|| #call));
        }
        if !after.is_empty() {
            let result = ident(&namespace.claim("result".to_owned()));
            call = quote! { #before let #result = #call; #after #result };
        }
        let result = self.rust_result(&export.result, export.failure);
        (
            quote! { #docs #[inline] pub fn #name #generics(#(#parameters),*) #result { #call } },
            list,
        )
    }

    fn rust_result(&mut self, result: &Type, failure: Failure) -> Option<TokenStream> {
        match failure {
            Failure::Never => self.returning(result),
            Failure::Throws => self.returning(&Type::data(DataId::OUTCOME, [result.clone()])),
        }
    }

    fn export_parameter(&mut self, parameter: &ExportParameter) -> TokenStream {
        let ty = &parameter.rust.ty;
        let Some((.., result)) = ty
            .signature()
            .filter(|_| parameter.passing != Passing::Plain)
        else {
            return self.rust_parameter(ty, parameter.mode);
        };
        let types: Vec<_> = self
            .rust_closure_parameters(ty)
            .into_iter()
            .map(|(_, mode, ty)| self.rust_parameter(&ty, mode))
            .collect();
        let result = self.rust_result(result, parameter.rust.failure);
        let lasting = (parameter.passing == Passing::KeptClosure)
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
        before: &mut TokenStream,
        after: &mut TokenStream,
    ) -> Rust {
        let var = self.runtime("Var");
        if !ty.is_foreign() {
            return Rust::tight(quote!(#var::lend(#name))).prefixed(quote!(&));
        }
        // No name of the source ends this way in Rust.
        let held = quote::format_ident!("{name}_held_");
        let (taken, back) = (
            self.adopt(Rust::tight(quote!(::core::mem::take(#name))), ty),
            self.hand_out(Rust::tight(&held), ty),
        );
        before.extend(quote! { let mut #held = #taken; });
        after.extend(quote! { *#name = #back; });
        Rust::tight(quote!(#var::lend(&mut #held))).prefixed(quote!(&))
    }

    fn closure_argument(
        &mut self,
        name: &Ident,
        parameter: &ExportParameter,
        storage: Storage,
    ) -> Rust {
        let ty = &parameter.rust.ty;
        let (mut patterns, mut arguments, mut is_adapted) = (
            Vec::new(),
            Vec::new(),
            parameter.rust.failure == Failure::Throws,
        );
        for (value, mode, seen) in self.rust_closure_parameters(ty) {
            let (value, written) = (
                quote::format_ident!("{value}_"),
                self.stored_as(&seen.native(), Storage::of(mode)),
            );
            patterns.push(quote!(#value: #written));
            arguments.push(if mode == Mode::Mutable {
                quote!(&mut *#value.borrow_mut())
            } else {
                quote!(#value)
            });
            is_adapted |= mode == Mode::Mutable || seen.is_unsized();
        }
        let throw = (parameter.rust.failure == Failure::Throws)
            .then(|| self.runtime_function("throw"))
            .into_iter();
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
        let (shared, ty) = (self.runtime("Shared"), self.ty(&ty.native()));
        Rust::loose(quote!(#shared::new(#closure) as #ty))
    }
}

fn module_of(name: &Ident, docs: TokenStream, items: Vec<Item>) -> Item {
    let glob = Item::Plain(quote! { #[allow(unused_imports)] use super::*; });
    Item::Module(
        quote!(#docs pub mod #name),
        [glob].into_iter().chain(items).collect(),
    )
}
