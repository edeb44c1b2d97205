//! What Rust code can rely on in a generated file, as one line for each promise.
//!
//! An addition that breaks no user is a line of its own: an item, or an impl. One that does changes
//! a line: a parameter, a bound, a field, or a variant. Bodies, private names and documentation are
//! in none.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Attribute, Fields, Generics, Item, Token, TypeParamBound};

use crate::names::{Binding, Meaning, Names, Path, inner_module, is_exported};

pub fn of(rust: &str) -> BTreeSet<String> {
    let file = syn::parse_file(rust).expect("generated Rust parses");
    let mut surface = Surface {
        names: Names::of(&file),
        exports: Vec::new(),
    };
    surface.add_exports(&Path::new(), "");
    let items = surface
        .exports
        .iter()
        .flat_map(|export| surface.promises(export));
    items
        .chain(
            surface
                .names
                .items()
                .filter_map(|(module, item)| surface.implementation(module, item)),
        )
        .collect()
}

struct Surface<'a> {
    names: Names<'a>,
    /// Each is named by the whole path that a user writes.
    exports: Vec<Binding<'a>>,
}

impl Surface<'_> {
    fn add_exports(&mut self, module: &Path, prefix: &str) {
        for binding in self.names.exports(module) {
            let name = format!("{prefix}{}", binding.name);
            if let Some(inner) = inner_module(&binding.meaning) {
                self.add_exports(&inner, &format!("{name}::"));
            }
            self.exports.push(Binding { name, ..binding });
        }
    }

    fn promises(&self, export: &Binding) -> Vec<String> {
        let head = format!("{} {}", export.visibility.to_token_stream(), export.name);
        let (module, item) = match &export.meaning {
            Meaning::Outside(path) => return vec![format!("{head} = {}", path.join("::"))],
            Meaning::Item(module, item) => (module, item),
        };
        let mut lines = vec![format!("{head}: {}", self.definition(module, item))];
        if let Item::Struct(syn::ItemStruct {
            attrs, generics, ..
        })
        | Item::Enum(syn::ItemEnum {
            attrs, generics, ..
        }) = item
        {
            for derived in derives(attrs) {
                let conditions = generics.type_params().map(|parameter| &parameter.ident);
                let conditions = conditions
                    .map(|parameter| quote!(#parameter: #derived))
                    .collect();
                let own = format!(
                    "{} {}",
                    export.name,
                    self.spell(module, generics.split_for_impl().1)
                );
                lines.push(self.impl_line(module, &derived, own.trim_end(), conditions));
            }
        }
        lines
    }

    /// Without the item's name, which may be a private one.
    fn definition(&self, module: &Path, item: &Item) -> String {
        let tokens = match item {
            Item::Fn(function) => {
                let mut signature = function.sig.clone();
                signature.ident = quote::format_ident!("_");
                quote!(#signature)
            }
            Item::Struct(data) => with_generics(
                quote!(struct),
                &data.generics,
                field_list(&data.attrs, &data.fields, false),
            ),
            Item::Enum(data) => {
                let names = data.variants.iter().map(|variant| &variant.ident);
                let fields = data
                    .variants
                    .iter()
                    .map(|variant| field_list(&variant.attrs, &variant.fields, true));
                let openness = openness(&data.attrs);
                with_generics(
                    quote!(enum),
                    &data.generics,
                    quote!(#openness { #(#names #fields),* }),
                )
            }
            Item::Type(alias) => {
                with_generics(quote!(type), &alias.generics, alias.ty.to_token_stream())
            }
            Item::Trait(bound) => with_generics(
                quote!(trait),
                &bound.generics,
                bound.supertraits.to_token_stream(),
            ),
            Item::Mod(_) => quote!(mod),
            Item::Macro(_) => quote!(macro),
            other => other.to_token_stream(),
        };
        self.spell(module, tokens)
    }

    fn implementation(&self, module: &Path, item: &Item) -> Option<String> {
        let Item::Impl(block) = item else { return None };
        let syn::Type::Path(own) = &*block.self_ty else {
            return None;
        };
        let path: Path = own
            .path
            .segments
            .iter()
            .map(|segment| segment.ident.to_string())
            .collect();
        self.names
            .resolve(module, &path)
            .iter()
            .find_map(|meaning| self.public_name(meaning))?;
        let mut conditions = Vec::new();
        for parameter in block.generics.type_params() {
            let name = &parameter.ident;
            // The type itself asks for `'static`.
            let bounds = parameter
                .bounds
                .iter()
                .filter(|bound| !matches!(bound, TypeParamBound::Lifetime(_)));
            conditions.extend(bounds.map(|bound| quote!(#name: #bound)));
        }
        let predicates = block
            .generics
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates);
        conditions.extend(predicates.map(ToTokens::to_token_stream));
        Some(self.impl_line(
            module,
            &block.trait_.as_ref()?.0,
            &self.spell(module, own),
            conditions,
        ))
    }

    /// The same for a derive as for an impl that asks the same of the type's parameters.
    fn impl_line(
        &self,
        module: &Path,
        implemented: &syn::Path,
        own: &str,
        conditions: Vec<TokenStream>,
    ) -> String {
        let conditions: BTreeSet<_> = conditions
            .iter()
            .map(|condition| self.spell(module, condition))
            .collect();
        let line = format!(
            "impl {} for {own} where {conditions:?}",
            self.spell(module, implemented)
        );
        line.replace("::core::fmt::Debug", "Debug")
    }

    fn public_name(&self, meaning: &Meaning) -> Option<&str> {
        let Meaning::Item(_, item) = meaning else {
            return None;
        };
        let is_it = |export: &&Binding| matches!(export.meaning, Meaning::Item(_, known) if std::ptr::eq(known, *item));
        self.exports.iter().find(is_it).map(|export| &*export.name)
    }

    /// The tokens as text, with each type under a name that does not depend on the file's imports.
    fn spell(&self, module: &Path, tokens: impl ToTokens) -> String {
        let trees = Vec::from_iter(tokens.into_token_stream());
        let mut words = Vec::new();
        let mut rest = &trees[..];
        while let [first, after_first @ ..] = rest {
            let (path, after_path) = leading_path(rest);
            rest = if path.is_empty() {
                after_first
            } else {
                after_path
            };
            match first {
                _ if !path.is_empty() => words.push(self.type_name(module, &path)),
                TokenTree::Group(group) => {
                    let inside = self.spell(module, group.stream());
                    words.push(match group.delimiter() {
                        Delimiter::Brace => format!("{{{inside}}}"),
                        Delimiter::Bracket => format!("[{inside}]"),
                        Delimiter::Parenthesis | Delimiter::None => format!("({inside})"),
                    });
                }
                other => words.push(other.to_string()),
            }
        }
        // A list that is broken over lines ends in a comma. A tuple of one is still told by its
        // parentheses.
        words
            .join(" ")
            .replace(" , >", " >")
            .replace("- >", "->")
            .trim_end_matches(" ,")
            .to_owned()
    }

    fn type_name(&self, module: &Path, path: &Path) -> String {
        let names_a_type = path
            .last()
            .is_some_and(|name| name.starts_with(char::is_uppercase));
        let Some(meaning) = self
            .names
            .resolve(module, path)
            .pop()
            .filter(|_| names_a_type)
        else {
            return path.join("::");
        };
        match (self.public_name(&meaning), &meaning) {
            (Some(name), _) => name.to_owned(),
            (None, Meaning::Outside(path)) => path.join("::"),
            // A user cannot name an alias or a trait of the private module, and sees only what it
            // stands for.
            (None, Meaning::Item(home, item @ (Item::Type(_) | Item::Trait(_)))) => {
                format!("({})", self.definition(home, item))
            }
            (None, Meaning::Item(..)) => format!("private {}", path.join("::")),
        }
    }
}

/// The path that the tokens start with, which may be empty, and what follows it.
fn leading_path(mut trees: &[TokenTree]) -> (Path, &[TokenTree]) {
    let mut path = Path::new();
    if let [TokenTree::Ident(name), rest @ ..] = trees
        && !["dyn", "impl", "mut"].iter().any(|keyword| name == keyword)
    {
        path.push(name.to_string());
        trees = rest;
    }
    while let [
        TokenTree::Punct(first),
        TokenTree::Punct(second),
        TokenTree::Ident(name),
        rest @ ..,
    ] = trees
        && [first.as_char(), second.as_char()] == [':', ':']
    {
        if path.is_empty() {
            path.push(String::new());
        }
        path.push(name.to_string());
        trees = rest;
    }
    (path, trees)
}

fn with_generics(keyword: TokenStream, generics: &Generics, rest: TokenStream) -> TokenStream {
    let conditions = &generics.where_clause;
    quote!(#keyword #generics #conditions = #rest)
}

/// Private fields show only as `..`, which keeps users from building the value.
fn field_list(attributes: &[Attribute], fields: &Fields, is_variant: bool) -> TokenStream {
    let mut shown = Vec::new();
    for (member, field) in fields.members().zip(fields) {
        let syn::Field { vis, ty, .. } = field;
        if is_variant || is_exported(vis) {
            shown.push(quote!(#vis #member: #ty));
        }
    }
    let openness = openness(attributes);
    let hidden = (shown.len() < fields.len()).then(|| quote!(..));
    match fields {
        Fields::Named(_) => quote!(#openness { #(#shown,)* #hidden }),
        Fields::Unnamed(_) => quote!(#openness (#(#shown,)* #hidden)),
        Fields::Unit => quote!(#openness),
    }
}

/// Unlike other attributes, adding this one breaks users' matches.
fn openness(attributes: &[Attribute]) -> Option<&Attribute> {
    attributes
        .iter()
        .find(|attribute| attribute.path().is_ident("non_exhaustive"))
}

fn derives(attributes: &[Attribute]) -> impl Iterator<Item = syn::Path> {
    let lists = attributes
        .iter()
        .filter(|attribute| attribute.path().is_ident("derive"));
    lists.flat_map(|list| {
        list.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated)
            .unwrap()
    })
}
