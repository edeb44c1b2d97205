//! The fields of a struct or a variant.

use super::parts::{Translator, parse};
use super::scope::Scope;
use super::types::{Translated, TypeSite};
use super::{ImportedConstructor, Sort, Standing, names};
use crate::base::name::Name;
use crate::base::rust::RustShape;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{self, ItemId, Variant, spell};
use crate::front::syntax::tree::{Field, Text};

/// One constructor as it is being translated.
#[derive(Default)]
pub struct Draft {
    pub imported: ImportedConstructor,
    pub fields: Vec<Field>,
    pub members: Vec<Name>,
}

impl Translator<'_, '_> {
    /// Leaves out those that generated code cannot see or hold.
    pub fn fields(
        &mut self,
        id: ItemId,
        owner: &str,
        variant: &Variant,
        scope: &Scope,
        draft: &mut Draft,
    ) {
        let mut positions = 0..;
        for field in &variant.fields {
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
            let mut lack = |error| { imported.error.get_or_insert(ItemError::Field(member.clone(), Box::new(error))); };
            match self.field(field, scope) {
                Ok(translated) => {
                    if borrows(&translated.shape) {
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
