//! The part of the surrounding crate that a program reaches through `crate::` paths.
//!
//! The crate itself cannot be linked: it may be a binary, keep the module private, or include this
//! very program.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Item;

use crate::front::rust_import::attribute_texts;

type Names = BTreeSet<String>;

#[derive(Hash)]
pub struct Host {
    /// Items for the root of the program's crate.
    items: String,
    /// Of the module files that they refer to, so that an edit there is noticed.
    texts: Vec<String>,
}

impl Host {
    /// None if the program uses nothing of the crate in `folder`.
    pub fn gather(rust: &str, folder: &Path) -> Option<Self> {
        if !rust.contains("crate::") {
            return None;
        }
        let mut wanted = Names::new();
        add_root_names(rust.parse().ok()?, &["crate"], &mut wanted);
        wanted.remove("main");
        let sources = std::path::absolute(folder.join("src")).ok()?;
        ["lib.rs", "main.rs"].iter().find_map(|root| {
            let root = syn::parse_file(&fs::read_to_string(sources.join(root)).ok()?).ok()?;
            Self::select(root.items, wanted.clone(), &sources)
        })
    }

    /// A whole crate, of these items and the program.
    pub fn around(&self, rust: &str) -> String {
        format!(
            "mod implik_program {{\n{rust}}}\n\nfn main() {{\n    implik_program::main()\n}}\n\n\
             {}\n",
            self.items
        )
    }

    fn select(items: Vec<Item>, mut wanted: Names, sources: &Path) -> Option<Self> {
        let mut kept = vec![false; items.len()];
        let mut texts = Vec::new();
        while let Some(index) =
            (0..items.len()).find(|&index| !kept[index] && is_wanted(&items[index], &wanted))
        {
            kept[index] = true;
            add_all_names(items[index].to_token_stream(), &mut wanted);
            for text in module_files(&items[index], sources)
                .iter()
                .filter_map(|file| fs::read_to_string(file).ok())
            {
                add_root_names(
                    text.parse().unwrap_or_default(),
                    &["crate", "super"],
                    &mut wanted,
                );
                texts.push(text);
            }
            wanted.remove("main");
        }
        if !kept.contains(&true) {
            return None;
        }
        let items = items
            .into_iter()
            .zip(kept)
            .filter(|(item, kept)| *kept || is_ambient(item));
        Some(Self {
            items: items
                .map(|(item, _)| at_root(item, sources).to_string() + "\n")
                .collect(),
            texts,
        })
    }
}

fn is_wanted(item: &Item, wanted: &Names) -> bool {
    let mentions_wanted = |tokens: TokenStream| {
        let mut names = Names::new();
        add_all_names(tokens, &mut names);
        !names.is_disjoint(wanted)
    };
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Mod(item) => &item.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Union(item) => &item.ident,
        Item::Impl(item) => return mentions_wanted(item.self_ty.to_token_stream()),
        Item::Use(item) => return imports_wanted(&item.tree, wanted),
        _ => return false,
    };
    wanted.contains(&name.to_string())
}

fn imports_wanted(tree: &syn::UseTree, wanted: &Names) -> bool {
    match tree {
        syn::UseTree::Path(path) => imports_wanted(&path.tree, wanted),
        syn::UseTree::Name(name) => wanted.contains(&name.ident.to_string()),
        syn::UseTree::Rename(rename) => wanted.contains(&rename.rename.to_string()),
        syn::UseTree::Group(group) => group.items.iter().any(|tree| imports_wanted(tree, wanted)),
        syn::UseTree::Glob(_) => true,
    }
}

/// Macros, and the methods of traits from `std`, are used without a path.
fn is_ambient(item: &Item) -> bool {
    let is_macro_use = |attributes: &[syn::Attribute]| {
        attributes
            .iter()
            .any(|one| one.path().is_ident("macro_use"))
    };
    match item {
        Item::Macro(item) => item.ident.is_some(),
        Item::Mod(item) => is_macro_use(&item.attrs),
        Item::ExternCrate(item) => is_macro_use(&item.attrs),
        Item::Use(item) => {
            let syn::UseTree::Path(path) = &item.tree else {
                return false;
            };
            path.ident == "std" || path.ident == "core"
        }
        _ => false,
    }
}

/// A module is declared inside one whose path is `sources`, so that rustc finds its files as it
/// does for the crate.
fn at_root(item: Item, sources: &Path) -> TokenStream {
    let Item::Mod(module) = item else {
        return item.into_token_stream();
    };
    let name = module.ident.clone();
    let folder = sources.to_string_lossy();
    let holder = quote::format_ident!("implik_holds_{name}");
    let module = syn::ItemMod {
        vis: syn::parse_quote!(pub),
        ..module
    };
    quote! {
        #[macro_use]
        #[path = #folder]
        mod #holder { use super::*; #module }
        pub use #holder::#name;
    }
}

fn module_files(item: &Item, sources: &Path) -> Vec<PathBuf> {
    let Item::Mod(module) = item else {
        return Vec::new();
    };
    let name = module.ident.to_string();
    let mut pending = vec![sources.join(format!("{name}.rs")), sources.join(name)];
    for path in attribute_texts(&module.attrs, "path") {
        pending.push(sources.join(path));
    }
    let mut files = Vec::new();
    while let Some(path) = pending.pop() {
        match fs::read_dir(&path) {
            Ok(entries) if !path.is_symlink() => {
                pending.extend(entries.flatten().map(|entry| entry.path()))
            }
            _ => files.push(path),
        }
    }
    files.sort();
    files
}

fn add_all_names(tokens: TokenStream, names: &mut Names) {
    for tree in tokens {
        match tree {
            TokenTree::Ident(name) => {
                names.insert(name.to_string());
            }
            TokenTree::Group(group) => add_all_names(group.stream(), names),
            TokenTree::Punct(_) | TokenTree::Literal(_) => {}
        }
    }
}

/// Adds what follows each `start::`. After `start::*`, any name may be the root's.
fn add_root_names(tokens: TokenStream, starts: &[&str], names: &mut Names) {
    let trees = Vec::from_iter(tokens.clone());
    for (index, tree) in trees.iter().enumerate() {
        match (tree, &trees[index + 1..]) {
            (TokenTree::Group(group), _) => add_root_names(group.stream(), starts, names),
            (TokenTree::Ident(start), [TokenTree::Punct(_), TokenTree::Punct(_), next, ..])
                if starts.iter().any(|known| start == known) =>
            {
                let is_glob = matches!(next, TokenTree::Punct(_));
                add_all_names(
                    if is_glob {
                        tokens.clone()
                    } else {
                        next.clone().into()
                    },
                    names,
                );
            }
            _ => {}
        }
    }
}
