//! What Rust sees of the program: its `pub` types, and its `pub` functions in a module for each
//! qualifier.

use super::{Lines, Linkage};
use crate::back::ir::Fallibility;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Emitter;
use super::call_macro::{self, Callers};
use super::code::documentation;
use super::names::{self, Namespace, ident};
use super::output::Item;
use crate::back::ir::{DataId, Export, Type};
use crate::base::module::Visibility;

/// The exports that share a qualifier.
#[derive(Default)]
struct Module<'a> {
    functions: Vec<(&'a str, &'a Export)>,
    modules: Vec<(&'a str, Module<'a>)>,
}

/// What one module of exports defines.
#[derive(Default)]
struct Names {
    /// Its functions and modules.
    items: Vec<Ident>,
    macros: Vec<Ident>,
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
        for export in &self.program.exports {
            root.insert(&names::segments(&export.name), export);
        }
        let mut items = Vec::new();
        let mut names = Names::default();
        let mut values = Namespace::of_values();
        if let Some(main) = self.program.main {
            let name = ident(&values.claim("main".to_owned()));
            let inner = ident(&self.function_names[&main]);
            let is_fallible = self.program.functions[main].fallibility == Fallibility::Throws;
            let run = self.runtime_function(if is_fallible { "try_run" } else { "run" });
            let is_script = (self.settings.target, self.settings.lines)
                == (Linkage::Standalone, Lines::OfSource);
            let located = is_script
                .then(|| self.runtime_function("located"))
                .into_iter();
            let docs = documentation(Some("Runs the program."));
            let program = self.entry_point(main, quote!(super::#inner));
            items.push(Item::Plain(
                quote! { #docs pub fn #name() { #(#located::hide_generated_lines();)* #run(#program); } },
            ));
            names.items.push(name);
        }
        self.export_module(&root, &quote!(super::), values, &mut items, &mut names);
        let (own, others) = self.public_types();
        let Names {
            items: names,
            mut macros,
        } = names;
        macros.retain(|name| !names.contains(name));
        let functions = (!names.is_empty()).then(|| quote!(exported::{#(#names),*},));
        let mut inside = Vec::from_iter(
            (!items.is_empty()).then(|| module_of(&ident("exported"), TokenStream::new(), items)),
        );
        let mut beside = Vec::from_iter(
            (functions.is_some() || !own.is_empty())
                .then(|| quote!(pub use #module::{#functions #(#own),*})),
        );
        if !macros.is_empty() {
            // A `pub use` must find something public, and here no function has the name.
            let scope = (self.settings.callers == Callers::ThisCrate).then(|| quote!((crate)));
            beside.push(quote!(pub #scope use #module::exported::{#(#macros),*}));
        }
        if !others.is_empty() {
            // Through a glob, since another program in the same module may export the same types.
            inside.push(Item::Plain(
                quote! { pub mod mentioned { pub use super::{#(#others),*}; } },
            ));
            beside.push(quote!(pub use #module::mentioned::*));
        }
        (
            inside,
            beside
                .into_iter()
                .map(|import| Item::Plain(quote! { #[allow(unused_imports)] #import; }))
                .collect(),
        )
    }

    fn export_module(
        &mut self,
        module: &Module<'a>,
        home: &TokenStream,
        mut values: Namespace,
        items: &mut Vec<Item>,
        names: &mut Names,
    ) {
        for &(name, export) in &module.functions {
            let name = ident(&values.claim(names::value_name(name)));
            let (function, parameters) = self.wrapper(export, &name, home);
            items.push(Item::Plain(function));
            if let Some((macro_name, definition)) =
                call_macro::define(&name, &parameters, export, self.settings)
            {
                items.push(Item::Plain(definition));
                names.macros.push(macro_name);
            }
            names.items.push(name);
        }
        let mut modules = Namespace::of_modules();
        for (qualifier, inner) in &module.modules {
            let name = ident(&modules.claim(names::value_name(qualifier)));
            let mut inner_items = Vec::new();
            self.export_module(
                inner,
                &quote!(super::#home),
                Namespace::of_values(),
                &mut inner_items,
                &mut Names::default(),
            );
            items.push(module_of(
                &name,
                documentation(Some(&format!(
                    "The definitions qualified with `{qualifier}/`."
                ))),
                inner_items,
            ));
            if !names.items.contains(&name) {
                names.items.push(name);
            }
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
        public.sort_by_key(|&id| (!is_own(id), program.data[id].span));
        let mut own = Vec::new();
        let mut others = Vec::new();
        let mut namespace = Namespace::of_constructors();
        for id in public {
            let inner = self.data_path(id);
            let name = ident(&namespace.claim(names::type_name(&program.data[id].name)));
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
}

fn module_of(name: &Ident, docs: TokenStream, items: Vec<Item>) -> Item {
    let glob = Item::Plain(quote! { #[allow(unused_imports)] use super::*; });
    Item::Module(
        quote!(#docs pub mod #name),
        [glob].into_iter().chain(items).collect(),
    )
}
