//! Parses the runtime into its list of items. This runs in `build.rs`, so it leaks its strings, and
//! a panic here fails the compiler's own build.

mod configure;
mod macros;
mod mentions;
mod text;

use proc_macro2::TokenStream;
use quote::quote;

use super::item::{Item, ItemId, ItemKind, ROOT};
use super::use_tree;

/// These hold text for the compiler, and nothing for a program.
const SKIPPED_MODULES: [&str; 2] = ["prelude", "sources"];

/// `files` has the text of each file by its path, and the root is `lib.rs`.
pub fn of_crate(files: &[(&str, &str)]) -> Vec<Item> {
    let mut outline = Outline {
        files,
        items: Vec::new(),
        macros: macros::Definitions::default(),
    };
    let root = Module {
        id: ROOT,
        depth: 0,
        folder: String::new(),
    };
    outline.push(
        &root,
        Vec::new(),
        ItemKind::Module,
        "mod ".into(),
        Vec::new(),
    );
    for item in outline.parse(&["lib.rs".to_owned()]).items {
        outline.add(item, &root);
    }
    outline.items
}

/// An expression of type `&[Item]`.
#[cfg_attr(test, allow(dead_code, reason = "only `build.rs` calls it"))]
pub fn as_rust(items: &[Item]) -> String {
    let items = items.iter().map(|item| {
        let Item {
            parent,
            names,
            text,
            mentions,
            ..
        } = item;
        let kind = kind_as_rust(item.kind);
        quote!(Item {
            parent: #parent,
            names: &[#(#names),*],
            kind: ItemKind::#kind,
            text: #text,
            mentions: &[#(#mentions),*],
        })
    });
    quote!(&[#(#items),*]).to_string()
}

fn kind_as_rust(kind: ItemKind) -> TokenStream {
    match kind {
        ItemKind::Module => quote!(Module),
        ItemKind::Import(path) => quote!(Import(#path)),
        ItemKind::Definition => quote!(Definition),
        ItemKind::Trait => quote!(Trait),
        ItemKind::Macro => quote!(Macro),
        ItemKind::Impl { header, arguments } => {
            quote!(Impl { header: &[#(#header),*], arguments: &[#(#arguments),*] })
        }
        ItemKind::Opaque => quote!(Opaque),
    }
}

struct Outline<'a> {
    files: &'a [(&'a str, &'a str)],
    items: Vec<Item>,
    macros: macros::Definitions,
}

struct Module {
    id: ItemId,
    /// How many modules lie between it and the root.
    depth: usize,
    /// Where the files of its own modules are. It is empty or ends in `/`.
    folder: String,
}

impl Outline<'_> {
    /// Parses the first of these files that exists.
    fn parse(&self, paths: &[String]) -> syn::File {
        let is_wanted = |(path, _): &&(&str, &str)| paths.iter().any(|wanted| wanted == path);
        let Some((path, text)) = self.files.iter().find(is_wanted) else {
            panic!("add `{}` to `FILES` in the runtime's sources.rs", paths[0]);
        };
        let file = syn::parse_str(text).and_then(|tokens| syn::parse2(configure::tokens(tokens)));
        file.unwrap_or_else(|error| panic!("cannot parse the runtime's `{path}`: {error}"))
    }

    fn add(&mut self, item: syn::Item, module: &Module) {
        match configure::enabled_part(item) {
            None => {}
            Some(syn::Item::Mod(inner)) => self.add_module(inner, module),
            Some(syn::Item::Use(declaration)) => self.add_imports(declaration, module),
            Some(item) => {
                let (names, kind) = self.classify(&item);
                let text = text::of_item(&item, module.depth);
                self.push(module, names, kind, text, mentions::of_item(&item));
            }
        }
    }

    fn add_module(&mut self, mut declaration: syn::ItemMod, parent: &Module) {
        let name = declaration.ident.to_string();
        if parent.id == ROOT && SKIPPED_MODULES.contains(&name.as_str()) {
            return;
        }
        let module = Module {
            id: self.items.len(),
            depth: parent.depth + 1,
            folder: format!("{}{name}/", parent.folder),
        };
        let paths = match configure::take_path(&mut declaration.attrs) {
            Some(path) => vec![format!("{}{path}", parent.folder)],
            None => vec![
                format!("{}{name}.rs", parent.folder),
                format!("{}mod.rs", module.folder),
            ],
        };
        let mut attributes = declaration.attrs;
        let members = match declaration.content {
            Some((_, members)) => members,
            None => {
                let file = self.parse(&paths);
                attributes.extend(file.attrs);
                file.items
            }
        };
        if configure::is_disabled(&attributes) {
            return;
        }
        let text = text::module_start(&attributes, parent.depth);
        self.push(parent, vec![name], ItemKind::Module, text, Vec::new());
        for member in members {
            self.add(member, &module);
        }
    }

    fn add_imports(&mut self, declaration: syn::ItemUse, module: &Module) {
        let text = text::import_start(&declaration, module.depth);
        for import in use_tree::flatten(&declaration.tree) {
            let path = text::relative_path(&import.path, module.depth);
            let name = import.name.unwrap_or_else(|| "*".to_owned());
            let kind = ItemKind::Import(path.clone().leak());
            self.push(module, vec![name], kind, text.clone(), vec![path]);
        }
    }

    fn classify(&mut self, item: &syn::Item) -> (Vec<String>, ItemKind) {
        let (name, kind) = match item {
            syn::Item::Const(item) if item.ident != "_" => (&item.ident, ItemKind::Definition),
            syn::Item::Enum(item) => (&item.ident, ItemKind::Definition),
            syn::Item::Fn(item) => (&item.sig.ident, ItemKind::Definition),
            syn::Item::Static(item) => (&item.ident, ItemKind::Definition),
            syn::Item::Struct(item) => (&item.ident, ItemKind::Definition),
            syn::Item::Trait(item) if item.items.is_empty() => (&item.ident, ItemKind::Definition),
            syn::Item::Trait(item) => (&item.ident, ItemKind::Trait),
            syn::Item::Type(item) => (&item.ident, ItemKind::Definition),
            syn::Item::Union(item) => (&item.ident, ItemKind::Definition),
            syn::Item::Macro(item) => return self.macros.classify(item),
            syn::Item::Impl(item) => {
                let header = leak(mentions::of_impl_header(item));
                let arguments = &[];
                return (Vec::new(), ItemKind::Impl { header, arguments });
            }
            _ => return (Vec::new(), ItemKind::Opaque),
        };
        (vec![name.to_string()], kind)
    }

    fn push(
        &mut self,
        parent: &Module,
        names: Vec<String>,
        kind: ItemKind,
        text: String,
        mentions: Vec<String>,
    ) {
        self.items.push(Item {
            parent: parent.id,
            names: leak(names),
            kind,
            text: text.leak(),
            mentions: leak(mentions),
        });
    }
}

fn leak(texts: Vec<String>) -> &'static [&'static str] {
    Vec::from_iter(texts.into_iter().map(|text| &*text.leak())).leak()
}
