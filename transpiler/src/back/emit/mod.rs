//! From the IR to Rust. It decides nothing about ownership: it spells out what the IR says.
//!
//! The output is one private module, and `pub use` lines for what it exports. The module keeps the
//! host's names out, and its own in, wherever the output is placed.

mod boundary;
pub mod call_macro;
mod calls;
mod closures;
mod code;
mod control;
mod data;
mod exports;
mod externs;
mod function;
mod impls;
mod lifetimes;
mod lints;
mod loops;
mod matching;
pub mod names;
mod nodes;
mod operands;
mod output;
mod places;
mod results;
mod rounds;
mod scope;
mod template;
mod types;
mod uniform;
mod values;
mod wrapper;

use self::lints::Lints;
use crate::back::ir::CallGraph;
use crate::base::name::Name;
use crate::base::source::Locations;
pub use places::Lines;
use std::collections::BTreeSet;
use std::rc::Rc;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{Data, DataId, FunctionId, Program};
use crate::base::ids::VariableId;
use crate::base::module::Visibility;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use names::{Namespace, ident};
use output::{Finish, Item};

/// The version of what generated code expects of the runtime.
const FORMAT: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linkage {
    /// Uses the crate `implik_std`.
    Module,
    /// Uses a module `implik_std` beside its own.
    Standalone,
}

pub struct Settings<'a> {
    pub target: Linkage,
    /// Seeds the name of the private module, which must be unique where the output is placed.
    pub module_name: &'a str,
    pub callers: call_macro::Callers,
    /// Which lines a failure names.
    pub lines: Lines,
    pub locations: &'a Locations,
    /// Gives what stands for an extern's Rust, so that the macro can make rustc's errors point at
    /// its source.
    pub mark_extern: &'a dyn Fn(TokenStream, Span) -> TokenStream,
}

pub fn tokens(program: &Program, settings: &Settings) -> TokenStream {
    output::tokens(items(program, settings, &mut Item::Plain))
}

pub fn text(program: &Program, settings: &Settings) -> String {
    output::text(program.functions.len(), |finish| {
        items(program, settings, finish)
    })
}

fn items(program: &Program, settings: &Settings, finish: Finish) -> Vec<Item> {
    let graph = CallGraph::of(program);
    let functions = graph.reachable(program);
    let mut emitter = Emitter::new(program, settings, &graph, &functions);
    let mut lints = Lints::of_data(program);
    let exports = program.exports.iter().map(|export| &*export.name);
    let module = ident(&names::module_name(settings.module_name, exports));
    let mut items: Vec<_> = functions
        .iter()
        .map(|&id| {
            let item = finish(emitter.function(id));
            lints.add_function(program, id);
            let item = match emitter.source_comment(id) {
                Some(comment) => Item::Commented(comment, Box::new(item)),
                None => item,
            };
            (program.functions[id].span, item)
        })
        .collect();
    let (exported, mut output) = emitter.exports(&module);
    while let Some(id) = emitter.pending_data.pop() {
        items.extend(
            emitter
                .data(id)
                .into_iter()
                .map(|item| (program.data[id].span, finish(item))),
        );
    }
    items.sort_by_key(|&(span, _)| (Some(span.file) != program.home, span));
    let support = emitter.support();
    let items = emitter
        .imports()
        .into_iter()
        .chain(items.into_iter().map(|(_, item)| item));
    let allowed = lints.allowed(&graph, &functions);
    output.push(Item::Module(
        quote!(#allowed mod #module),
        items.chain(support).chain(exported).collect(),
    ));
    output
}

struct Emitter<'a> {
    program: &'a Program,
    settings: &'a Settings<'a>,
    function_names: FxHashMap<FunctionId, Rc<str>>,
    type_names: FxHashMap<DataId, Ident>,
    variants: FxHashMap<DataId, Vec<Ident>>,
    types: Namespace,
    /// The generics of the item in hand.
    generics: Vec<(VariableId, Ident)>,
    /// That of each part of the type in hand that has one. It is left out if there is none.
    lifetime: Option<syn::Lifetime>,
    /// What the output takes from the runtime.
    imports: BTreeSet<String>,
    /// The modules that the Rust of externs names, which no import may hide.
    extern_modules: FxHashSet<&'a str>,
    uses_ordering: bool,
    public_data: FxHashSet<DataId>,
    seen_data: FxHashSet<DataId>,
    pending_data: Vec<DataId>,
    /// For each extern type, how it is imported and how its alias is defined.
    aliases: Vec<(TokenStream, TokenStream)>,
    /// The traits for stored functions that the runtime has no alias for.
    signatures: Vec<(Rc<[Mode]>, Ident)>,
    templates: FxHashMap<Name, Rc<template::Template>>,
    conversions: Vec<boundary::Conversion>,
    /// The functions that may convert a value to another form of its type.
    converting: FxHashSet<FunctionId>,
    /// The functions that take the place of their call.
    placed: FxHashSet<FunctionId>,
    /// Whether the function in hand is one of those.
    has_place_parameter: bool,
    /// Of the conversion to or from Rust that is being written.
    conversion_span: Option<Span>,
}

impl<'a> Emitter<'a> {
    fn new(
        program: &'a Program,
        settings: &'a Settings,
        graph: &CallGraph,
        functions: &[FunctionId],
    ) -> Self {
        let mut types = Namespace::of_types();
        Self {
            program,
            settings,
            function_names: name_functions(program, functions),
            type_names: name_types(program, &mut types),
            variants: FxHashMap::default(),
            types,
            generics: Vec::new(),
            lifetime: None,
            imports: BTreeSet::new(),
            extern_modules: externs::named_modules(program),
            uses_ordering: false,
            public_data: FxHashSet::default(),
            seen_data: FxHashSet::default(),
            pending_data: Vec::new(),
            aliases: Vec::new(),
            signatures: Vec::new(),
            templates: FxHashMap::default(),
            conversions: Vec::new(),
            converting: uniform::converting_functions(program, graph, functions),
            placed: places::placed_functions(program, graph, settings.lines),
            has_place_parameter: false,
            conversion_span: None,
        }
    }

    /// A type or module of the runtime: by its own name, unless the program has taken that.
    fn runtime(&mut self, name: &str) -> TokenStream {
        if self.types.contains(name) || self.extern_modules.contains(name) {
            return self.runtime_function(name);
        }
        if !self.imports.contains(name) {
            self.imports.insert(name.to_owned());
        }
        let name = ident(name);
        quote!(#name)
    }

    /// Always by its path, since a local could have its name.
    fn runtime_function(&mut self, name: &str) -> TokenStream {
        self.imports.insert("self".to_owned());
        let name = ident(name);
        quote!(implik_std::#name)
    }

    fn imports(&self) -> Vec<Item> {
        let (own, names): (Vec<_>, Vec<_>) = self
            .imports
            .iter()
            .map(|name| ident(name))
            .partition(|name| name == "self");
        let root = match self.settings.target {
            Linkage::Module => quote!(::implik_std),
            Linkage::Standalone => quote!(super::implik_std),
        };
        let ordering = self
            .uses_ordering
            .then(|| quote! { use ::core::cmp::Ordering; });
        let runtime =
            (!self.imports.is_empty()).then(|| quote! { use #root::{#(#own,)* #(#names),*}; });
        let format = proc_macro2::Literal::u32_unsuffixed(FORMAT);
        let message = format!(
            "this code needs the version of implik-std that goes with Implik {}",
            env!("CARGO_PKG_VERSION")
        );
        let check = quote! { const _: () = ::core::assert!(#root::supports(#format), #message); };
        let uses = (ordering.is_some() || runtime.is_some()).then(|| quote!(#ordering #runtime));
        uses.into_iter()
            .chain((self.settings.target == Linkage::Module).then_some(check))
            .map(Item::Plain)
            .collect()
    }
}

/// The functions of the root module choose first.
fn name_functions(program: &Program, functions: &[FunctionId]) -> FxHashMap<FunctionId, Rc<str>> {
    let mut namespace = Namespace::of_functions();
    let mut functions = functions.to_vec();
    functions.sort_by_key(|&id| Some(program.functions[id].span.file) != program.home);
    let name = |id| {
        (
            id,
            namespace
                .claim(names::value_name(&program.functions[id].name))
                .into(),
        )
    };
    functions.into_iter().map(name).collect()
}

/// Public types choose first, and then those of the root module.
fn name_types(program: &Program, namespace: &mut Namespace) -> FxHashMap<DataId, Ident> {
    // Format 1 generated the tree of a map, so a later type of that name keeps its number.
    let was_generated = |data: &Data| data.is_collection() && &*data.name == "tree";
    let mut named: Vec<_> = program
        .data
        .iter()
        .filter(|(_, data)| data.is_generated() || data.is_foreign() || was_generated(data))
        .collect();
    named.sort_by_key(|(_, data)| {
        let is_private = data.visibility == Visibility::Private;
        (is_private, Some(data.span.file) != program.home, data.span)
    });
    named
        .into_iter()
        .map(|(id, data)| (id, ident(&namespace.claim(names::type_name(&data.name)))))
        .collect()
}
