//! Holds the descriptions in `transpiler/std` against the real `std`: rustc gets a call of each
//! function through its described signature, and a use of each type, variant and `impl`.

mod support;

use std::fs;
use std::process::Command;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use support::{Answer, folder, repository};
use syn::{Item, parse_quote};

#[test]
fn the_real_std_has_what_is_described() {
    let checks = module(&items_of("lib"), &quote!(::std)).to_string();
    assert!(checks.matches("fn check").count() > 300);
    let folder = folder(&[("lib.rs", &checks.replace("; ", ";\n"))]);
    let mut rustc = Command::new("rustc");
    rustc.args([
        "--edition=2024",
        "--crate-type=lib",
        "--emit=metadata",
        "-Awarnings",
        "lib.rs",
    ]);
    Answer::of(rustc.current_dir(folder.path())).assert_success();
}

/// With bodies, so that `syn` reads them.
fn items_of(file: &str) -> Vec<Item> {
    let text = fs::read_to_string(repository().join(format!("transpiler/std/{file}.rs"))).unwrap();
    let complete = |line: &str| match line.trim_start() {
        function if function.starts_with("pub fn") => line.replace(';', " {}\n"),
        block if block.starts_with("impl") && block.contains(" fn ") => {
            line.replace("; }", " {} }\n")
        }
        constant if constant.starts_with("pub const") => line.replace(';', " = ();\n"),
        _ => format!("{line}\n"),
    };
    syn::parse_file(&text.lines().map(complete).collect::<String>())
        .unwrap()
        .items
}

/// A module in which each described name means the real item.
fn module(items: &[Item], real: &TokenStream) -> TokenStream {
    let checks_of = |item: &Item| match item {
        // Rust has no names for its types.
        Item::Mod(inner) if inner.ident == "language" => quote!(),
        Item::Mod(inner) => {
            let name = &inner.ident;
            let items = inner
                .content
                .as_ref()
                .map_or_else(|| items_of(&name.to_string()), |(_, items)| items.clone());
            let checks = module(&items, &quote!(#real::#name));
            quote!(pub mod #name { #checks })
        }
        Item::Use(line) if matches!(line.vis, syn::Visibility::Inherited) => quote!(#line),
        Item::Use(line) => {
            let syn::UseTree::Path(path) = &line.tree else {
                panic!("a re-export has a path")
            };
            let name = format_ident!("{}", quote!(#path).to_string().rsplit(' ').next().unwrap());
            quote!(#line use #real::#name as _;)
        }
        Item::Struct(data) => {
            let (name, generics) = (&data.ident, &data.generics);
            let own = data_type(name, generics, &data.attrs, real);
            let syn::Fields::Named(syn::FieldsNamed { named, .. }) = &data.fields else {
                return own;
            };
            let (names, types): (Vec<_>, Vec<_>) =
                named.iter().map(|field| (&field.ident, &field.ty)).unzip();
            let build = check(
                quote!(#generics(#(#names: #types),*) -> #name #generics),
                quote!(#name { #(#names),* }),
            );
            quote!(#own #build)
        }
        Item::Enum(data) => {
            let (name, variants) = (
                &data.ident,
                data.variants.iter().map(|variant| &variant.ident),
            );
            let own = data_type(name, &data.generics, &data.attrs, real);
            quote!(#own use #real::#name::{#(#variants as _),*};)
        }
        Item::Type(alias) => {
            let (name, generics, ty) = (&alias.ident, &alias.generics, &alias.ty);
            let same = check(
                quote!(#generics(real: #real::#name #generics) -> #ty),
                quote!(real),
            );
            quote!(#alias #same)
        }
        Item::Const(constant) => {
            let (name, ty) = (&constant.ident, &constant.ty);
            quote!(const _: #ty = #real::#name;)
        }
        Item::Fn(function) => call(&function.sig, real, &syn::Generics::default(), None),
        Item::Impl(block) => implementation(block),
        Item::Trait(described) => trait_of(described, real),
        other => panic!("no check for {}", quote!(#other)),
    };
    items.iter().map(checks_of).collect()
}

fn data_type(
    name: &syn::Ident,
    generics: &syn::Generics,
    attributes: &[syn::Attribute],
    real: &TokenStream,
) -> TokenStream {
    let variables = generics.type_params();
    let derive = attributes
        .iter()
        .find(|each| each.path().is_ident("derive"));
    let traits = derive.map_or(String::new(), |derive| {
        derive.meta.require_list().unwrap().tokens.to_string()
    });
    let traits = traits
        .replace("Debug", "std::fmt::Debug")
        .replace("Hash", "std::hash::Hash")
        .replace(',', "+");
    let traits: TokenStream = format!("Sized + {traits}").parse().unwrap();
    let signature =
        quote!(#generics(value: #name #generics) -> impl #traits where #(#variables: #traits),*);
    let derived = derive.map(|_| check(signature, quote!(value)));
    quote!(pub use #real::#name; #derived)
}

fn trait_of(described: &syn::ItemTrait, real: &TokenStream) -> TokenStream {
    let (name, above) = (&described.ident, &described.supertraits);
    let (generics, own) = (parse_quote!(<Own: #name>), parse_quote!(Own));
    let members = described.items.iter().map(|member| match member {
        syn::TraitItem::Fn(method) => {
            call(&method.sig, &quote!(<Own as #name>), &generics, Some(&own))
        }
        syn::TraitItem::Type(syn::TraitItemType { ident, .. }) => {
            check(quote!(#generics(_: Own::#ident)), quote!())
        }
        other => panic!("no check for {}", quote!(#other)),
    });
    let above = check(
        quote!(#generics(value: Own) -> impl Sized + #above),
        quote!(value),
    );
    quote!(pub use #real::#name; #above #(#members)*)
}

/// A function that rustc checks, and nothing calls.
fn check(signature: TokenStream, body: TokenStream) -> TokenStream {
    quote!(const _: () = { fn check #signature { #body } };)
}

fn implementation(block: &syn::ItemImpl) -> TokenStream {
    let (own, generics) = (&block.self_ty, &block.generics);
    let mut associated = Vec::new();
    let mut checks = TokenStream::new();
    for member in &block.items {
        match member {
            syn::ImplItem::Fn(method) => {
                let of_trait = block.trait_.iter().map(|(path, _)| path);
                checks.extend(call(
                    &method.sig,
                    &quote!(<#own #(as #of_trait)*>),
                    generics,
                    Some(own),
                ))
            }
            syn::ImplItem::Const(syn::ImplItemConst { ident, ty, .. }) => {
                checks.extend(quote!(const _: #ty = <#own>::#ident;))
            }
            syn::ImplItem::Type(syn::ImplItemType { ident, ty, .. }) => {
                associated.push(quote!(#ident = #ty))
            }
            other => panic!("no check for {}", quote!(#other)),
        }
    }
    if let Some((of_trait, _)) = &block.trait_ {
        let last = of_trait.segments.last().unwrap();
        // A type may have a destructor through its fields alone.
        if last.ident == "Drop" {
            let (arguments, parameters) =
                (generics.type_params().map(|_| quote!(u8)), &generics.params);
            let has_destructor = quote! {
                const fn has<#parameters>(_: Option<&#own>) -> bool {
                    std::mem::needs_drop::<#own>()
                }
            };
            return quote!(const _: () = { #has_destructor assert!(has::<#(#arguments),*>(None)) };);
        }
        let mut of_trait = of_trait.clone();
        if let syn::PathArguments::AngleBracketed(given) =
            std::mem::take(&mut of_trait.segments.last_mut().unwrap().arguments)
        {
            associated.splice(..0, given.args.iter().map(|argument| quote!(#argument)));
        }
        let signature = quote!(#generics(value: #own) -> impl #of_trait<#(#associated),*>);
        checks.extend(check(signature, quote!(value)));
    }
    checks
}

fn call(
    signature: &syn::Signature,
    holder: &TokenStream,
    generics: &syn::Generics,
    own: Option<&syn::Type>,
) -> TokenStream {
    let names: Vec<_> = (0..signature.inputs.len())
        .map(|at| format_ident!("argument{at}"))
        .collect();
    let types = signature.inputs.iter().map(|input| match input {
        syn::FnArg::Typed(parameter) => (*parameter.ty).clone(),
        syn::FnArg::Receiver(receiver) => match &receiver.kind {
            syn::ReceiverKind::Reference(_, _, mutability) => parse_quote!(&'own #mutability #own),
            _ => parse_quote!(#own),
        },
    });
    let (name, output, parameters) = (&signature.ident, &signature.output, &generics.params);
    let mut output = quote!(#output)
        .to_string()
        .replace("Self", &quote!(#own).to_string());
    if signature.receiver().is_some() {
        output = output
            .replace("'_", "'own")
            .replace('&', "&'own ")
            .replace("'own  'a", "'a");
    }
    let output: TokenStream = output.parse().unwrap();
    check(
        quote!(<'own, #parameters>(#(#names: #types),*) #output),
        quote!(#holder::#name(#(#names),*)),
    )
}
