//! Goes through the items of one module.

use rustc_hash::FxHashSet;
use syn::ext::IdentExt;

use super::files::is_for_tests;
use super::paths::{self, Meaning};
use super::types::{Binding, Scope, TypeSite};
use super::{KnownType, Reader, RustModuleId, Sort, Translation, Unavailable, names};
use crate::base::rust::RustShape;
use crate::base::source::Span;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::syntax::tree::{
    AliasDeclaration, Constructor, Declaration, DeclarationKind, Identifier, Text, Visibility,
};

pub(super) struct Translator<'a, 'b> {
    pub reader: &'a mut Reader<'b>,
    pub module: RustModuleId,
    pub known: &'a [KnownType],
    /// The name of the item at hand.
    pub span: Span,
    /// Types visited for the item at hand, since aliases can loop or double at each step.
    pub steps: usize,
    /// The generic types whose fields are being tried, with the shapes of their arguments.
    pub rebuilding: Vec<(RustModuleId, usize, RustShape)>,
    pub output: Translation,
}

impl Reader<'_> {
    /// `known` are the program's extern types, which give a counterpart to types of other crates.
    pub fn translate(&mut self, module: RustModuleId, known: &[KnownType]) -> Translation {
        let items = self.host.modules[module].items.clone();
        let span = Span {
            file: self.host.file(module),
            start: 0,
            end: 0,
        };
        let mut translator = Translator {
            reader: self,
            module,
            known,
            span,
            steps: 0,
            rebuilding: Vec::new(),
            output: Translation::default(),
        };
        for (position, item) in items.iter().enumerate() {
            translator.item(position, item);
        }
        translator.rename_methods_that_hide_fields();
        translator.output
    }
}

impl Translator<'_, '_> {
    fn item(&mut self, position: usize, item: &syn::Item) {
        let declared = &self.reader.host.modules[self.module].declared;
        // Of the variants that `cfg` chooses between, the first is taken.
        if paths::type_name(item)
            .is_some_and(|name| declared[&name.unraw().to_string()] != position)
        {
            return;
        }
        let (keyword, rust_name) = match item {
            syn::Item::Struct(item) => ("struct", &item.ident),
            syn::Item::Enum(item) => ("enum", &item.ident),
            syn::Item::Type(item) => ("type", &item.ident),
            syn::Item::Fn(item) => ("fn", &item.sig.ident),
            syn::Item::Const(item) => ("const", &item.ident),
            syn::Item::Static(item) => ("static", &item.ident),
            syn::Item::Trait(item) => ("trait", &item.ident),
            syn::Item::Impl(block) if block.trait_.is_none() => return self.methods(block),
            _ => return,
        };
        let name = self.begin(keyword, rust_name, names::lowercase(rust_name));
        let scope = Scope::of(self.module);
        let translated = match item {
            syn::Item::Struct(_) | syn::Item::Enum(_) => self.data(&name, position, item),
            syn::Item::Type(alias) => self.alias(&name, alias),
            syn::Item::Fn(function) => self
                .path_of(self.module, &function.vis, rust_name)
                .and_then(|path| self.function(&name, path, &function.sig, None, &scope)),
            syn::Item::Trait(_) => Err(ItemError::Trait),
            _ => Err(ItemError::Constant),
        };
        if let (Err(error), syn::Item::Struct(_) | syn::Item::Enum(_)) = (&translated, item) {
            for constructor in super::data::constructor_names(item) {
                let name = Identifier {
                    text: constructor.into(),
                    span: name.span,
                };
                self.output.details.unavailable.push(Unavailable {
                    name,
                    sort: Sort::Value,
                    error: error.clone(),
                });
            }
        }
        let sort = if matches!(keyword, "fn" | "const" | "static") {
            Sort::Value
        } else {
            Sort::Type
        };
        self.finish(
            Unavailable::of(name, sort),
            paths::attributes(item),
            translated,
        );
    }

    fn methods(&mut self, block: &syn::ItemImpl) {
        let syn::Type::Path(owner) = &*block.self_ty else {
            return;
        };
        let Some(Meaning::Type(home, position)) = self
            .reader
            .resolve(self.module, &paths::segments(&owner.path))
        else {
            return;
        };
        let items = self.reader.host.modules[home].items.clone();
        let Some(owner) = super::data::Header::of(&items[position]) else {
            return;
        };
        let outer = Scope::of(self.module).with_variables(&block.generics);
        let scope = outer.with("Self", Binding::Type(&block.self_ty, &outer));
        for member in &block.items {
            let syn::ImplItem::Fn(method) = member else {
                continue;
            };
            if is_for_tests(&method.attrs) {
                continue;
            }
            let rust_name = &method.sig.ident;
            let name = self.begin(
                "fn",
                rust_name,
                format!(
                    "{}/{}",
                    names::lowercase(owner.name),
                    names::lowercase(rust_name)
                ),
            );
            let translated = self
                .path_of(home, owner.visibility, owner.name)
                .and_then(|path| {
                    if !self.reader.is_public(self.module, &method.vis) {
                        return Err(ItemError::Private);
                    }
                    self.function(
                        &name,
                        format!("{path}::{rust_name}"),
                        &method.sig,
                        Some(block),
                        &scope,
                    )
                });
            self.finish(
                Unavailable::of(name, Sort::Value),
                &method.attrs,
                translated,
            );
        }
    }

    fn alias(
        &mut self,
        name: &Identifier,
        alias: &syn::ItemType,
    ) -> Result<DeclarationKind, ItemError> {
        if !self.reader.is_public(self.module, &alias.vis) {
            return Err(ItemError::Private);
        }
        let ty = self
            .ty(
                &alias.ty,
                &Scope::of(self.module).with_variables(&alias.generics),
                TypeSite::Inside,
            )?
            .ty;
        Ok(DeclarationKind::Alias(AliasDeclaration {
            name: name.clone(),
            parameters: self.binders(&alias.generics),
            ty,
        }))
    }

    pub fn path_of(
        &mut self,
        home: RustModuleId,
        visibility: &syn::Visibility,
        name: &syn::Ident,
    ) -> Result<String, ItemError> {
        if !self.reader.is_public(home, visibility) {
            return Err(ItemError::Private);
        }
        self.reader
            .reachable_path(home, name)
            .ok_or(ItemError::PrivateModule)
    }

    pub fn identifier(&self, text: impl Into<Text>) -> Identifier {
        Identifier {
            text: text.into(),
            span: self.span,
        }
    }

    /// syn gives no positions, but items come in order, so each name is found by searching on from
    /// the last.
    fn begin(&mut self, keyword: &str, rust_name: &syn::Ident, name: String) -> Identifier {
        let text = &self.reader.sources[self.span.file].text;
        let sought = format!("{keyword} {rust_name}");
        let from = self.span.end as usize;
        let mut ends = text[from..]
            .match_indices(&sought)
            .map(|(offset, _)| from + offset + sought.len());
        if let Some(end) = ends.find(|&end| {
            !text[end..].starts_with(|next: char| next.is_alphanumeric() || next == '_')
        }) {
            self.span = Span {
                start: (end - (sought.len() - keyword.len() - 1)) as u32,
                end: end as u32,
                ..self.span
            };
        }
        self.steps = 0;
        self.identifier(name)
    }

    fn finish(
        &mut self,
        unavailable: impl FnOnce(ItemError) -> Unavailable,
        attributes: &[syn::Attribute],
        translated: Result<DeclarationKind, ItemError>,
    ) {
        match translated {
            Ok(kind) => {
                let visibility = Visibility::Public;
                let documentation = documentation(attributes);
                self.output.declarations.push(Declaration {
                    kind,
                    visibility,
                    documentation,
                    span: self.span,
                });
            }
            Err(error) => self.output.details.unavailable.push(unavailable(error)),
        }
    }

    /// Where a field and a method share a name, the method becomes `type/method/name`.
    fn rename_methods_that_hide_fields(&mut self) {
        let Translation {
            declarations,
            details,
            ..
        } = &mut self.output;
        let mut selectors = FxHashSet::default();
        for declaration in declarations.iter() {
            let DeclarationKind::Data(data) = &declaration.kind else {
                continue;
            };
            let names_in = |constructor: &Constructor| -> FxHashSet<Text> {
                constructor
                    .fields
                    .iter()
                    .filter_map(|field| Some(field.name.as_ref()?.text.clone()))
                    .collect()
            };
            let shared = data
                .constructors
                .iter()
                .map(names_in)
                .reduce(|first, second| &first & &second);
            selectors.extend(
                shared
                    .iter()
                    .flatten()
                    .map(|field| format!("{}/{field}", data.name.text)),
            );
        }
        for declaration in declarations {
            if let DeclarationKind::Extern(method) = &mut declaration.kind
                && selectors.contains(&*method.name.text)
                && let Some(rust) = details.functions.remove(&method.name.text)
            {
                method.name.text = method.name.text.replace('/', "/method/").into();
                details.functions.insert(method.name.text.clone(), rust);
            }
        }
    }
}

impl Unavailable {
    fn of(name: Identifier, sort: Sort) -> impl FnOnce(ItemError) -> Self {
        move |error| Self { name, sort, error }
    }
}

pub fn documentation(attributes: &[syn::Attribute]) -> Option<Text> {
    let lines: Vec<_> = paths::attribute_texts(attributes, "doc")
        .map(|line| line.trim().to_owned())
        .collect();
    (!lines.is_empty()).then(|| lines.join("\n").into())
}
