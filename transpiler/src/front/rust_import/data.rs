//! Structs and enums.

use super::files::is_for_tests;
use super::items::{Translator, documentation};
use super::paths::{self, Meaning};
use super::types::{Binding, Scope, TypeSite};
use super::{ImportedConstructor, ImportedData, RustModuleId, Sort, Unavailable, names};
use crate::base::name::Name;
use crate::base::rust::{RustData, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::syntax::tree::{
    Constructor, DataDeclaration, DataForm, DeclarationKind, Field, Identifier,
};

/// What structs and enums have in common.
pub struct Header<'a> {
    pub name: &'a syn::Ident,
    pub visibility: &'a syn::Visibility,
    pub generics: &'a syn::Generics,
}

struct Variant<'a> {
    name: &'a syn::Ident,
    attributes: &'a [syn::Attribute],
    fields: &'a syn::Fields,
}

impl<'a> Header<'a> {
    pub fn of(item: &'a syn::Item) -> Option<Self> {
        match item {
            syn::Item::Struct(item) => Some(Self {
                name: &item.ident,
                visibility: &item.vis,
                generics: &item.generics,
            }),
            syn::Item::Enum(item) => Some(Self {
                name: &item.ident,
                visibility: &item.vis,
                generics: &item.generics,
            }),
            _ => None,
        }
    }

    /// What `Self` stands for.
    fn own_type(&self) -> syn::Type {
        let name = self.name;
        let (_, arguments, _) = self.generics.split_for_impl();
        syn::parse_quote!(#name #arguments)
    }
}

impl Translator<'_, '_> {
    /// The path of a struct or enum that has a counterpart.
    pub fn data_path(&mut self, home: RustModuleId, header: &Header) -> Result<String, ItemError> {
        if header.generics.lifetimes().next().is_some() {
            return Err(ItemError::Lifetime);
        }
        if header.generics.const_params().next().is_some() {
            return Err(ItemError::ConstGeneric);
        }
        self.path_of(home, header.visibility, header.name)
    }

    pub fn data(
        &mut self,
        name: &Identifier,
        position: usize,
        item: &syn::Item,
    ) -> Result<DeclarationKind, ItemError> {
        let header = Header::of(item).ok_or(ItemError::Trait)?;
        let path = self.data_path(self.module, &header)?.into();
        let form = if matches!(item, syn::Item::Enum(_)) {
            DataForm::Enum
        } else {
            DataForm::Struct
        };
        let own_type = header.own_type();
        let outer = Scope::of(self.module).with_variables(header.generics);
        let scope = outer.with("Self", Binding::Type(&own_type, &outer));
        let is_clone = derives_clone(paths::attributes(item))
            || self.implements(self.module, position, "Clone");
        let has_drop = self.implements(self.module, position, "Drop");
        let rust = RustData {
            path,
            is_enum: form == DataForm::Enum,
            constructors: Vec::new(),
            is_clone,
            has_drop,
        };
        let mut imported = ImportedData {
            rust,
            constructors: Vec::new(),
        };
        let constructors = variants(item)
            .iter()
            .map(|variant| self.constructor(name, variant, &scope, &mut imported))
            .collect();
        self.output.details.data.insert(name.text.clone(), imported);
        let parameters = self.binders(header.generics);
        Ok(DeclarationKind::Data(DataDeclaration {
            name: name.clone(),
            parameters,
            form,
            constructors,
        }))
    }

    /// Leaves out the fields that generated code cannot see or hold.
    fn constructor(
        &mut self,
        owner: &Identifier,
        variant: &Variant,
        scope: &Scope,
        data: &mut ImportedData,
    ) -> Constructor {
        let mut imported = ImportedConstructor {
            shapes: Vec::new(),
            error: None,
            is_partial: false,
        };
        let mut fields = Vec::new();
        let mut members = Vec::<Name>::new();
        for (position, field) in variant
            .fields
            .iter()
            .filter(|field| !is_for_tests(&field.attrs))
            .enumerate()
        {
            self.steps = 0;
            let member = field
                .ident
                .as_ref()
                .map_or_else(|| position.to_string(), ToString::to_string);
            let name = field
                .ident
                .as_ref()
                .map(|name| self.identifier(names::lowercase(name)));
            let is_visible = data.rust.is_enum || self.reader.is_public(self.module, &field.vis);
            let translated = if is_visible {
                self.ty(&field.ty, scope, TypeSite::Inside)
            } else {
                Err(ItemError::Private)
            };
            match translated {
                Ok(translated) => {
                    if borrows(&translated.shape) {
                        imported.error.get_or_insert(ItemError::Field(
                            member.clone(),
                            Box::new(ItemError::Reference),
                        ));
                    }
                    members.push(member.into());
                    imported.shapes.push(translated.shape);
                    fields.push(Field {
                        name,
                        documentation: documentation(&field.attrs),
                        ty: translated.ty,
                        default: None,
                    });
                }
                Err(error) => {
                    imported.is_partial = true;
                    imported
                        .error
                        .get_or_insert(ItemError::Field(member, Box::new(error.clone())));
                    if let Some(name) = name {
                        let name = self.identifier(format!("{}/{}", owner.text, name.text));
                        self.output.details.unavailable.push(Unavailable {
                            name,
                            sort: Sort::Value,
                            error,
                        });
                    }
                }
            }
        }
        data.rust
            .constructors
            .push((variant.name.to_string().into(), members));
        data.constructors.push(imported);
        let name = self.identifier(names::constructor(variant.name));
        Constructor {
            name,
            documentation: documentation(variant.attributes),
            fields,
        }
    }

    /// A `Page<String>` becomes a `page<string>` by being taken apart and built again, so every
    /// field must be in reach.
    pub fn can_rebuild(&mut self, position: usize, instance: &Scope, shape: &RustShape) -> bool {
        let home = instance.module;
        let key = (instance.module, position, shape.clone());
        if self.rebuilding.contains(&key) {
            return true;
        }
        let item = &self.reader.host.modules[home].items.clone()[position];
        let Some(own_type) = Header::of(item).map(|header| header.own_type()) else {
            return false;
        };
        let scope = instance.with("Self", Binding::Type(&own_type, instance));
        self.rebuilding.push(key);
        let in_reach = variants(item)
            .iter()
            .flat_map(|variant| variant.fields)
            .all(|field| {
                (matches!(item, syn::Item::Enum(_)) || self.reader.is_public(home, &field.vis))
                    && self.ty(&field.ty, &scope, TypeSite::Inside).is_ok()
            });
        self.rebuilding.pop();
        in_reach && !self.implements(home, position, "Drop")
    }

    fn implements(&mut self, home: RustModuleId, position: usize, name: &str) -> bool {
        let own = Some(Meaning::Type(home, position));
        self.reader.host.modules[home]
            .items
            .clone()
            .iter()
            .any(|item| {
                let syn::Item::Impl(syn::ItemImpl {
                    trait_: Some((implemented, _)),
                    self_ty,
                    ..
                }) = item
                else {
                    return false;
                };
                let syn::Type::Path(owner) = &**self_ty else {
                    return false;
                };
                implemented
                    .segments
                    .last()
                    .is_some_and(|last| last.ident == name)
                    && self.reader.resolve(home, &paths::segments(&owner.path)) == own
            })
    }
}

pub fn constructor_names(item: &syn::Item) -> Vec<String> {
    variants(item)
        .iter()
        .map(|variant| names::constructor(variant.name))
        .collect()
}

fn variants(item: &syn::Item) -> Vec<Variant<'_>> {
    match item {
        syn::Item::Struct(item) => vec![Variant {
            name: &item.ident,
            attributes: &[],
            fields: &item.fields,
        }],
        syn::Item::Enum(item) => {
            let built = item
                .variants
                .iter()
                .filter(|variant| !is_for_tests(&variant.attrs));
            built
                .map(|each| Variant {
                    name: &each.ident,
                    attributes: &each.attrs,
                    fields: &each.fields,
                })
                .collect()
        }
        _ => Vec::new(),
    }
}

fn derives_clone(attributes: &[syn::Attribute]) -> bool {
    let lists = attributes
        .iter()
        .filter_map(|attribute| attribute.meta.require_list().ok());
    let mut derived = lists
        .filter(|list| list.path.is_ident("derive"))
        .flat_map(|list| list.tokens.clone());
    derived.any(|token| token.to_string() == "Clone")
}

pub fn borrows(shape: &RustShape) -> bool {
    match shape {
        RustShape::Reference(_) => true,
        RustShape::Vec(inner) | RustShape::Slice(inner) | RustShape::Boxed(inner) => borrows(inner),
        RustShape::Result(value, error) => borrows(value) || borrows(error),
        RustShape::Arguments(arguments) => arguments.iter().any(borrows),
        RustShape::FallibleClosure(_)
        | RustShape::Same
        | RustShape::String
        | RustShape::Str
        | RustShape::Number(_) => false,
    }
}
