//! Types with constructors, and structs.

use super::{Builder, Parts, start};
use crate::diagnostics::wording::syntax as wording;
use crate::front::syntax::grammar::{Pair, Rule};
use crate::front::syntax::tree::{
    Constructor, DataDeclaration, DataForm, Field, Identifier, TypeParameter,
};

impl Builder<'_, '_> {
    pub(super) fn data(
        &mut self,
        name: Identifier,
        form: DataForm,
        mut parts: Parts,
    ) -> Option<DataDeclaration> {
        let parameters = self.type_head(&name, &mut parts)?;
        let constructors = match form {
            DataForm::Struct => {
                vec![Constructor {
                    name: struct_constructor(&name),
                    documentation: None,
                    fields: self.fields(parts),
                }]
            }
            DataForm::Enum => parts
                .map(|constructor| self.constructor(constructor))
                .collect::<Option<_>>()?,
        };
        Some(DataDeclaration {
            name,
            parameters,
            form,
            constructors,
        })
    }

    pub(super) fn type_head(
        &mut self,
        name: &Identifier,
        parts: &mut Parts,
    ) -> Option<Vec<TypeParameter>> {
        self.require_plain(name)?;
        let parameters = self.type_parameters(parts);
        parts.optional(Rule::kind);
        Some(parameters)
    }

    fn constructor(&mut self, pair: Pair) -> Option<Constructor> {
        let documentation = self.passage.documentation(start(&pair));
        let mut parts = Parts::of(pair);
        let name = self.identifier(&parts.required());
        Some(Constructor {
            name,
            documentation,
            fields: self.fields(parts),
        })
    }

    fn fields(&mut self, parts: Parts) -> Vec<Field> {
        let mut fields = Vec::with_capacity(parts.size_hint().0);
        fields.extend(parts.map(|field| self.field(field)));
        fields
    }

    fn field(&mut self, pair: Pair) -> Field {
        let documentation = self.passage.documentation(start(&pair));
        let mut parts = Parts::of(pair);
        let name = parts
            .optional(Rule::name)
            .map(|name| self.identifier(&name));
        let ty = self.ty(parts.required());
        Field {
            name,
            documentation,
            ty,
            default: parts.next().map(|default| self.expression(default)),
        }
    }

    fn require_plain(&mut self, name: &Identifier) -> Option<()> {
        if name.text.contains(['/', '(']) {
            self.diagnostics.push(wording::not_a_plain_name(name));
            return None;
        }
        Some(())
    }
}

pub fn struct_constructor(name: &Identifier) -> Identifier {
    let mut text = name.text.to_string();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    Identifier {
        text: text.into(),
        span: name.span,
    }
}
