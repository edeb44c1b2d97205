//! Finds the type that a `derive` names, and declares the functions that it stands for.

use std::rc::Rc;

use super::{Declarer, Source, TypeItem};
use crate::base::module::{Origin, Visibility};
use crate::check::typed::{Constructor, DataForm, DataType};
use crate::check::types::{DataId, Kind};
use crate::diagnostics::wording::derive as wording;
use crate::front::derive;
use crate::front::syntax::tree::{self, DeclarationKind, Identifier};

impl Declarer<'_> {
    pub(super) fn declare_derived(&mut self, declaration: &tree::Declaration) -> Option<()> {
        let DeclarationKind::Derive(request) = &declaration.kind else {
            return None;
        };
        let data = self.derivable(&request.ty)?;
        let module = self.module;
        let follows_type = self.declarations.data[data].module == module
            && self.declarations.data[data].visibility != Visibility::Private;
        let is_public = follows_type || declaration.visibility == tree::Visibility::Public;
        let visibility = if is_public {
            Visibility::Public
        } else {
            Visibility::Private
        };
        let subject = self.subject(data);
        for function in &request.functions {
            let mut diagnostics = Vec::new();
            let expanded = derive::expand(&subject, function, &mut diagnostics);
            self.reporter.extend(diagnostics);
            for derived in expanded {
                let (DeclarationKind::Function(name, _)
                | DeclarationKind::Extern(tree::ExternFunction { name, .. })) = &derived.kind
                else {
                    continue;
                };
                let definition = self.declarations.add_definition(
                    self.prefix,
                    module,
                    &name.clone(),
                    visibility,
                    Source::Syntax(Rc::new(derived)),
                );
                self.declare_value(definition);
                self.declarations.info[definition].is_derived = true;
            }
        }
        Some(())
    }

    fn derivable(&mut self, name: &Identifier) -> Option<DataId> {
        let error = match self.lookup_type(name, &Kind::Value).ok()? {
            TypeItem::Data(id) => match &self.declarations.data[id] {
                data if self.input.units[data.module].origin == Origin::Library
                    && !has_named_constructors(data) =>
                {
                    wording::library_subject(name)
                }
                data if data.visibility == Visibility::Public || data.module == self.module => {
                    return Some(id);
                }
                data if matches!(data.form, DataForm::Extern(_)) => return Some(id),
                _ => wording::abstract_subject(name),
            },
            TypeItem::Alias(_) | TypeItem::Effect(_) | TypeItem::GlobalHeap => {
                wording::alias_subject(name)
            }
        };
        self.report(error);
        None
    }

    fn subject(&self, id: DataId) -> derive::Subject {
        let data = &self.declarations.data[id];
        let fields = data
            .constructors
            .iter()
            .flat_map(|constructor| &constructor.fields);
        let mentioned: Vec<_> = fields
            .flat_map(|field| self.prefix.types.free_variables(field.ty))
            .collect();
        let parameter = |id| {
            let variable = &self.prefix.types.variables[id];
            let arity = match &variable.kind {
                Kind::Value => Some(0),
                Kind::Constructor(items) if items.iter().all(|item| *item == Kind::Value) => {
                    Some(items.len())
                }
                _ => None,
            };
            let is_held = arity.is_some() && mentioned.contains(&id);
            derive::Parameter {
                name: variable.name.clone(),
                is_held,
                arity: arity.unwrap_or_default(),
            }
        };
        let constructor = |each: &Constructor| derive::Constructor {
            name: each.name.clone(),
            fields: each.fields.len(),
        };
        let constructors = data.constructors.iter().map(constructor).collect();
        let form = match (&data.form, self.declarations.imported_data(self.input, id)) {
            (DataForm::Extern(_), _) => derive::Form::Opaque,
            (_, Some(imported)) if imported.constructors.iter().any(|each| each.is_partial) => {
                derive::Form::Opaque
            }
            (_, Some(_)) => derive::Form::Imported(constructors),
            (_, None) => derive::Form::Own(constructors),
        };
        let parameters = data.parameters.iter().copied().map(parameter).collect();
        derive::Subject {
            module: self.input.units[data.module].name.clone(),
            name: data.name.clone(),
            parameters,
            form,
        }
    }
}

/// Not so a number, a tuple or a type of the runtime.
fn has_named_constructors(data: &DataType) -> bool {
    let is_named = |constructor: &Constructor| constructor.name.starts_with(char::is_uppercase);
    data.visibility == Visibility::Public && data.constructors.first().is_some_and(is_named)
}
