//! The fields of a struct or a variant.

use super::function::is_view;
use super::parts::{Translator, parse};
use super::scope::Scope;
use super::types::{Translated, TypeSite};
use super::{ImportedConstructor, Sort, Standing, names};
use crate::base::name::Name;
use crate::base::rust::{Markers, RustShape};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{self, ItemId, ItemKind, Variant, spell};
use crate::front::syntax::tree::{Field, Text};

/// One constructor as it is being translated.
#[derive(Default)]
pub struct Draft {
    pub imported: ImportedConstructor,
    pub fields: Vec<Field>,
    pub members: Vec<Name>,
}

/// Fields lead to further types, so they are left out where nothing could look at them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    AllFields,
    NamedFields,
}

impl Translator<'_, '_> {
    pub fn extent(&mut self, id: ItemId, name: &str, generics: &syn::Generics) -> Extent {
        let renamings = self.parts[self.part].details.renamings.iter();
        let is_named = renamings
            .map(|name| &**name)
            .chain([name])
            .any(|name| self.demand.has(name));
        let is_enum = self.crates.items[id].kind == ItemKind::Enum;
        let is_built_or_matched = self.crates.variants(id).iter().any(|variant| {
            let mut fields = variant
                .fields
                .iter()
                .filter_map(|field| field.name.as_deref());
            self.demand.has(&variant.name) || fields.any(|name| self.demand.has_label(name))
        });
        let needs_all = is_built_or_matched || (is_named && (!is_enum || self.demand.has("derive")))
// One with arguments may have to be rebuilt.
|| !generics.params.is_empty() || self.brings_int32(id);
        if needs_all {
            Extent::AllFields
        } else {
            Extent::NamedFields
        }
    }

    /// Leaves out those that generated code cannot see or hold.
    pub fn fields(
        &mut self,
        id: ItemId,
        variant: &Variant,
        extent: Extent,
        scope: &Scope,
        draft: &mut Draft,
    ) {
        let owner = self.subjects[&self.part].name.clone();
        let mut positions = 0..;
        for field in &variant.fields {
            if extent == Extent::NamedFields
                && !field
                    .name
                    .as_deref()
                    .is_some_and(|name| self.demand.has(name))
            {
                draft.imported.is_partial = true;
                self.pass_over(id, field.name.as_deref());
                continue;
            }
            let spelled = field.name.as_deref().map(names::hyphenate);
            let selector = self.begin(
                field.place,
                format!("{owner}/{}", spelled.as_deref().unwrap_or_default()),
            );
            if let Some(condition) = &field.disabled {
                self.refuse(
                    selector,
                    Sort::Value,
                    ItemError::Disabled(condition.to_string()),
                );
                continue;
            }
            let position = positions.next().unwrap_or(0_usize);
            let member = field
                .name
                .as_deref()
                .map_or_else(|| position.to_string(), spell);
            let imported = &mut draft.imported;
            let mut lack = |error| {
                imported
                    .error
                    .get_or_insert(ItemError::Field(member.clone(), Box::new(error)));
            };
            match self.field(field, scope) {
                Ok(translated) => {
                    if !can_be_filled(&translated.shape, scope) {
                        lack(ItemError::Reference);
                    }
                    let standing = if self.is_in_host(id) {
                        self.findings.standing
                    } else {
                        Standing::Established
                    };
                    imported.is_partial |= standing == Standing::Yielding;
                    imported.fields.push((translated.shape, standing));
                    draft.members.push(member.into());
                    draft.fields.push(Field {
                        name: spelled.map(|name| self.identifier(name)),
                        documentation: field.attributes.documentation().map(Text::from),
                        ty: translated.ty,
                        default: None,
                    });
                }
                Err(error) => {
                    lack(error.clone());
                    imported.is_partial = true;
                    self.refuse(selector, Sort::Value, error);
                }
            }
        }
    }

    fn field(&mut self, field: &crates::Field, scope: &Scope) -> Result<Translated, ItemError> {
        if !self.crates.is_visible(field.visibility) {
            return Err(ItemError::Private);
        }
        let is_public =
            field.is_marked_public && self.crates.is_visible_everywhere(field.visibility);
        let standing = if is_public {
            Standing::Established
        } else {
            Standing::Yielding
        };
        let ty = parse(&field.ty)?;
        self.attempt(standing, |this| {
            this.owned(|this| this.ty(&ty, scope, TypeSite::Inside))
        })
    }
}

/// A type with a lifetime can hold a reference to a value as the program has it.
fn can_be_filled(shape: &RustShape, scope: &Scope) -> bool {
    let mut generics = scope.generics.iter();
    match shape {
        RustShape::Reference(target)
            if generics.any(|(each, _)| each.lifetimes().next().is_some()) =>
        {
            is_view(target)
                || [RustShape::Same, RustShape::Object(Markers::default())].contains(target)
        }
        _ => !borrows(shape),
    }
}

/// Whether Rust has something there that the program cannot make from a value of its own.
pub fn borrows(shape: &RustShape) -> bool {
    match shape {
        RustShape::Reference(_) | RustShape::Iterator(_) => true,
        RustShape::Boxed(inner) if matches!(**inner, RustShape::Object(_)) => true,
        RustShape::Vec(inner) | RustShape::Slice(inner) | RustShape::Boxed(inner) => borrows(inner),
        RustShape::Result(value, error) => borrows(value) || borrows(error),
        RustShape::Arguments(arguments) => arguments.iter().any(borrows),
        RustShape::FallibleClosure(_)
        | RustShape::Same
        | RustShape::String
        | RustShape::Str
        | RustShape::Cow
        | RustShape::Object(_)
        | RustShape::Number(_) => false,
    }
}
