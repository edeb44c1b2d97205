//! The macro beside an exported function, from which `implicit!(f(x))` learns the parameters of
//! `f`.
//!
//! It has the function's name, so that one `use` brings both. It only hands its input back to
//! `implicit!` with the list of parameters, so a crate that never calls it needs no dependency on
//! `implik-macros`.

use std::hash::BuildHasher;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use rustc_hash::FxBuildHasher;

use super::Settings;
use crate::back::ir::{
    Bound, DataForm, DataId, Export, ExportParameter, Head, Passing, Program, Type,
};
use crate::base::parameter::{Mode, Role};

/// Who can call with `implicit!`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Callers {
    Nobody,
    ThisCrate,
    /// The name of the output's module must then be unique in its crate.
    AnyCrate,
}

/// A macro of one of these names would make every use of Rust's own ambiguous.
const STANDARD_MACROS: &str = "\
    assert assert_eq assert_ne assert_matches cfg cfg_attr cfg_select column compile_error \
    concat dbg debug_assert debug_assert_eq debug_assert_ne env eprint eprintln file format \
    format_args include include_bytes include_str line matches module_path option_env panic \
    print println stringify thread_local todo r#try unimplemented unreachable vec write writeln \
    implicit include_kk";

/// A macro may have one of these names, but an import cannot tell it from Rust's attribute.
const STANDARD_ATTRIBUTES: &str = "\
    allow bench cold coverage crate_name crate_type deny deprecated derive doc expect \
    export_name feature forbid fundamental ignore inline lang link link_name linkage marker \
    must_use naked optimize path pointee recursion_limit repr sanitize stable target_feature \
    test test_case track_caller unstable used warn";

pub struct Parameter {
    pub name: Ident,
    pub supply: Supply,
}

/// What a call passes for a parameter that it leaves out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Supply {
    Required,
    /// An optional parameter's `None`.
    Absent,
    Moved,
    Cloned,
    Lent,
    /// The object of a trait, which the variable may hold behind a pointer.
    Object,
    LentMutably,
    Line,
    File,
    Module,
    FileLine,
}

/// The name of the macro that a function with this name always has. Any other function has one of
/// its own name, and only if a call could leave something out.
pub fn certain_macro(function: &Ident) -> Option<Ident> {
    let is_among = |names: &str, wanted: &str| names.split(' ').any(|name| name == wanted);
    let name = function.to_string();
    // The macro of `print` is `implicit_print`, so that of `implicit_print` must move on too.
    let stem = name.trim_start_matches("implicit_");
    if is_among(STANDARD_MACROS, stem) || stem == "try" {
        return Some(format_ident!(
            "implicit_{}",
            function,
            span = function.span()
        ));
    }
    is_among(STANDARD_ATTRIBUTES, &name).then(|| function.clone())
}

/// The macro's name and its definition.
pub fn define(
    function: &Ident,
    list: &[Parameter],
    export: &Export,
    settings: &Settings,
) -> Option<(Ident, TokenStream)> {
    let can_omit = list
        .iter()
        .any(|parameter| parameter.supply != Supply::Required);
    let name = certain_macro(function).or_else(|| can_omit.then(|| function.clone()))?;
    let (attributes, visibility) = match settings.callers {
        Callers::Nobody => return None,
        Callers::ThisCrate => (
            quote!(#[allow(unused_macros)]),
            quote!(#[allow(unused_imports)] pub(crate)),
        ),
        Callers::AnyCrate => (
            quote!(#[doc(hidden)] #[allow(non_local_definitions)] #[macro_export]),
            quote!(#[doc(hidden)] pub),
        ),
    };
    let mut hidden = format_ident!("__{}", function);
    if settings.callers == Callers::AnyCrate {
        // Exported macros share one namespace, and names that differ may have the same spelling in
        // Rust.
        hidden = format_ident!(
            "{hidden}_{:x}",
            FxBuildHasher.hash_one((settings.module_name, &export.name)) >> 16
        );
    }
    let definition = quote! {
        #attributes
        macro_rules! #hidden {
            ($($call:tt)*) => { ::implik_macros::implicit!($($call)* [#(#list)*]) };
        }
        #visibility use #hidden as #name;
    };
    Some((name, definition))
}

impl Supply {
    pub fn of(parameter: &ExportParameter, export: &Export, program: &Program) -> Self {
        let name = &*parameter.name;
        let ty = &parameter.rust.ty.native();
        match (parameter.role, parameter.mode) {
            (Role::Required, _) => Supply::Required,
            (Role::Optional, _) => Supply::Absent,
            _ if name == "kk-line" && *ty == Type::INT => Supply::Line,
            _ if name == "kk-file" && *ty == Type::STR => Supply::File,
            _ if name == "kk-module" && *ty == Type::STR => Supply::Module,
            _ if name == "kk-file-line" && *ty == Type::STR => Supply::FileLine,
            (_, Mode::Mutable) => Supply::LentMutably,
            (_, Mode::Shared) if program.has_no_size(&parameter.rust.ty) => Supply::Object,
            (_, Mode::Shared) => Supply::Lent,
            _ if parameter.rust.passing == Passing::Closure || parameter.rust.ty.is_unsized() => {
                Supply::Lent
            }
            _ if ty.is_function() || program.is_copy(ty) || !is_clone(ty, export, program) => {
                Supply::Moved
            }
            _ => Supply::Cloned,
        }
    }
}

fn is_clone(ty: &Type, export: &Export, program: &Program) -> bool {
    match (&ty.head, program.data_of(ty).map(|data| &data.form)) {
        (Head::Parameter(variable), _) => export
            .generics
            .iter()
            .any(|generic| generic.variable == *variable && generic.bound >= Bound::Value),
        (_, Some(DataForm::Imported(rust))) => {
            rust.is_clone()
                && ty
                    .arguments()
                    .iter()
                    .all(|argument| is_clone(argument, export, program))
        }
        (Head::Tuple | Head::Data(DataId::MAYBE), _) => ty
            .arguments()
            .iter()
            .all(|part| is_clone(part, export, program)),
        _ => program.is_plain(ty),
    }
}

const WORDS: [(&str, Supply); 11] = [
    ("object", Supply::Object),
    ("absent", Supply::Absent),
    ("required", Supply::Required),
    ("moved", Supply::Moved),
    ("cloned", Supply::Cloned),
    ("lent", Supply::Lent),
    ("lent_mutably", Supply::LentMutably),
    ("line", Supply::Line),
    ("file", Supply::File),
    ("module", Supply::Module),
    ("file_line", Supply::FileLine),
];

/// As in `base moved`.
impl ToTokens for Parameter {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.name.to_tokens(tokens);
        let words = WORDS
            .into_iter()
            .filter(|&(_, supply)| supply == self.supply);
        tokens.extend(words.map(|(word, _)| TokenTree::from(Ident::new(word, Span::call_site()))));
    }
}

impl Parameter {
    pub fn read_list(list: TokenStream) -> Option<Vec<Self>> {
        let read = |pair: &[TokenTree]| {
            let [TokenTree::Ident(name), TokenTree::Ident(word)] = pair else {
                return None;
            };
            let (_, supply) = WORDS.into_iter().find(|(known, _)| word == known)?;
            Some(Parameter {
                name: name.clone(),
                supply,
            })
        };
        Vec::from_iter(list).chunks(2).map(read).collect()
    }
}
