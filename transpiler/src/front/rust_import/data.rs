//! Structs and enums.

use super::fields::Draft;
use super::parts::Translator;
use super::scope::{Binding, Scope};
use super::{ImportedConstructor, ImportedData, Sort, Standing, names};
use crate::base::rust::{Cloning, RustData, RustKind};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::diagnostics::wording::unseen::Unseen;
use crate::front::crates::{Attributes, ItemId, ItemKind, Variant, spell};
use crate::front::syntax::tree::{
    AliasDeclaration, Constructor, DataDeclaration, DataForm, DeclarationKind, Identifier, Text,
    TypeParameter,
};

/// Stands for the variants that a `#[non_exhaustive]` enum may gain. No program can write it.
const OTHER_VARIANTS: &str = "_";

impl Translator<'_, '_> {
    /// The path and the generics of a struct or enum that has a counterpart.
    pub fn data_header(&mut self, id: ItemId) -> Result<(String, syn::Generics), ItemError> {
        self.presence(id)?;
        let generics = self.generics_of(id)?;

        match self.crates.items[id].kind {
            ItemKind::Union => Err(ItemError::Union),
            _ if self.kind_in_language(id).is_some() => Ok((String::new(), generics)),
            _ if generics.const_params().next().is_some() => Err(ItemError::ConstGeneric),
            _ => Ok((self.path_of(id)?, generics)),
        }
    }

    /// What `Self` stands for.
    pub fn own_type(&self, id: ItemId, generics: &syn::Generics) -> Result<syn::Type, ItemError> {
        let name: syn::Ident = syn::parse_str(&spell(&self.crates.items[id].name))
            .map_err(|error| ItemError::Unparsed(error.to_string()))?;
        let (_, arguments, _) = generics.split_for_impl();
        Ok(syn::parse_quote!(#name #arguments))
    }

    pub fn data(&mut self, id: ItemId, name: &Identifier) {
        if let Some(owner) = self.owner_of(id) {
            let alias = |this: &mut Self| this.instance(owner, &syn::Generics::default(), &[]);
            if let Ok(owner) = self.attempt(Standing::Established, alias) {
                let (name, parameters) = (name.clone(), Vec::new());
                self.declare(
                    id,
                    DeclarationKind::Alias(AliasDeclaration {
                        name,
                        parameters,
                        ty: owner.ty,
                    }),
                );
            }
            return;
        }
        if let Some(view) = self.view_of(id) {
            self.add_companion(self.key(view));
        }
        match self.data_declaration(id, name) {
            Ok(data) => {
                self.span = name.span;

                self.declare(id, DeclarationKind::Data(data));
            }
            Err(error) => {
                self.refuse(name.clone(), Sort::Type, error.clone());
                for variant in self.crates.variants(id).iter() {
                    self.refuse_variant(&name.text, variant, &error);
                }
            }
        }
    }

    fn refuse_variant(&mut self, owner: &str, variant: &Variant, error: &ItemError) {
        let name = self.begin(
            variant.place,
            format!("{owner}/{}", names::constructor(&variant.name)),
        );
        self.refuse(name, Sort::Value, error.clone());
        let fields = variant
            .fields
            .iter()
            .filter_map(|field| field.name.as_deref());
        let test = format!("is-{}", names::hyphenate(&variant.name));
        for member in fields.map(names::hyphenate).chain([test]) {
            self.refuse(
                self.identifier(format!("{owner}/{member}")),
                Sort::Value,
                error.clone(),
            );
        }
    }

    /// Whether the program mentions a constructor or a field.
    pub fn names_contents(&mut self, id: ItemId) -> bool {
        self.crates.variants(id).iter().any(|variant| {
            let mut fields = variant
                .fields
                .iter()
                .filter_map(|field| field.name.as_deref());
            self.demand.has(&variant.name) || fields.any(|name| self.demand.has(name))
        })
    }

    fn data_declaration(
        &mut self,
        id: ItemId,
        name: &Identifier,
    ) -> Result<DataDeclaration, ItemError> {
        let (path, generics) = self.data_header(id)?;
        let own_type = self.own_type(id, &generics)?;
        let outer = Scope::of(self.crates.items[id].module).with_variables(&generics);
        let scope = outer.with("Self", Binding::Type(&own_type, &outer));
        let is_enum = self.crates.items[id].kind == ItemKind::Enum;
        let extent = self.extent(id, &name.text, &generics);
        let mut rust = RustData {
            path: path.into(),
            is_enum,
            constructors: Vec::new(),
            cloning: self.cloning(id),
            has_drop: self.crates.written_impl(id, "Drop").is_some(),
            kind: self
                .kind_in_language(id)
                .unwrap_or_else(|| RustKind::Nominal(self.crates.items[id].name.as_str().into())),
            nature: self.nature(id, &generics),
            traits: self.implemented(id),
            requirements: self.requirements(&outer),
        };
        let mut constructors = Vec::new();
        let mut imported = Vec::new();
        let mut add =
            |name: Identifier, rust_name: &str, documentation: Option<String>, draft: Draft| {
                rust.constructors
                    .push((spell(rust_name).into(), draft.members));
                imported.push(draft.imported);
                constructors.push(Constructor {
                    name,
                    documentation: documentation.map(Text::from),
                    fields: draft.fields,
                });
            };
        for variant in self.crates.variants(id).iter() {
            if let Some(condition) = &variant.disabled {
                self.refuse_variant(
                    &name.text,
                    variant,
                    &ItemError::Disabled(condition.to_string()),
                );
                continue;
            }
            let mut draft = Draft::default();
            self.fields(id, variant, extent, &scope, &mut draft);
            if self.is_open_ended(id, &variant.attributes) {
                draft.imported.is_partial = true;
                draft.imported.error.get_or_insert(ItemError::NonExhaustive);
            }
            let documentation = is_enum
                .then(|| variant.attributes.documentation())
                .flatten();
            add(
                self.begin(variant.place, names::constructor(&variant.name)),
                &variant.name,
                documentation,
                draft,
            );
        }
        if is_enum && self.is_open_ended(id, &self.crates.items[id].attributes) {
            let mut draft = Draft::default();
            draft.imported.is_partial = true;
            add(self.identifier(OTHER_VARIANTS), OTHER_VARIANTS, None, draft);
        }
        let data = ImportedData {
            rust,
            constructors: imported,
            held: Vec::new(),
            unseen: self.unseen(id),
        };
        self.output().details.data.insert(name.text.clone(), data);
        Ok(DataDeclaration {
            name: name.clone(),
            parameters: self.binders(&generics),
            form: if is_enum {
                DataForm::Enum
            } else {
                DataForm::Struct
            },
            constructors,
        })
    }

    /// Declares a type without constructors.
    pub fn opaque_data(
        &mut self,
        id: ItemId,
        name: &Identifier,
        parameters: &[&str],
        rust: RustData,
    ) {
        let hidden = ImportedConstructor {
            is_partial: true,
            ..ImportedConstructor::default()
        };
        let rust = RustData {
            constructors: vec![(OTHER_VARIANTS.into(), Vec::new())],
            ..rust
        };
        let data = ImportedData {
            rust,
            constructors: vec![hidden],
            held: Vec::new(),
            unseen: Unseen::default(),
        };
        self.output().details.data.insert(name.text.clone(), data);
        let parameter = |name: &&str| TypeParameter {
            name: self.identifier(*name),
            kind: None,
        };
        let declaration = DataDeclaration {
            name: name.clone(),
            parameters: parameters.iter().map(parameter).collect(),
            form: DataForm::Struct,
            constructors: vec![Constructor {
                name: self.identifier(OTHER_VARIANTS),
                documentation: None,
                fields: Vec::new(),
            }],
        };
        self.declare(id, DeclarationKind::Data(declaration));
    }

    /// `#[non_exhaustive]` binds only other crates.
    pub fn is_open_ended(&self, id: ItemId, attributes: &Attributes) -> bool {
        !self.is_in_host(id) && attributes.has("non_exhaustive")
    }

    fn cloning(&mut self, id: ItemId) -> Cloning {
        if self.crates.items[id].attributes.lists("derive", "Clone") {
            return Cloning::WithArguments;
        }
        let Some(block) = self.crates.written_impl(id, "Clone") else {
            return Cloning::Never;
        };
        let is_bounded =
            !block.where_clause.is_empty() || block.generics.leaves().any(|token| token == ":");
        if is_bounded || block.generics.is_empty() {
            Cloning::WithArguments
        } else {
            Cloning::Always
        }
    }
}
