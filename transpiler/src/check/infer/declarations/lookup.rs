//! Finds what a written name of a type, a constructor or a definition means.

use std::rc::Rc;

use super::type_names::EFFECTS;
use super::{Declarer, TypeItem};
use crate::base::name::{Identifier, Name};
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::base::traits::{Coverage, Has, RustTrait};
use crate::check::infer::reporter::Reported;
use crate::check::resolve::{Candidate, Home, Overloads, Phantom, Rank, Target};
use crate::check::typed::{ConstructorId, DataForm, DataType, Definition, DefinitionId};
use crate::check::types::{DataId, Kind, TypeId};
use crate::diagnostics::wording::{names as wording, rust_import};
use crate::front::modules::Entry;
use crate::front::rust_import::Sort;

impl Declarer<'_> {
    pub(super) fn lookup_type(
        &mut self,
        name: &Identifier,
        wanted: &Kind,
    ) -> Result<TypeItem, Reported> {
        let view = self.view();
        let names = &self.declarations.names.types;
        let error = match view.find_type(&name.text, wanted)[..] {
            [only] => return Ok(only),
            [] if view.may_be_missing(&name.text) => return Err(self.reporter.follow_up()),
            [] => match view.unavailable(&name.text, Sort::Type, name.span) {
                Some(error) => error,
                None if *wanted == Kind::Effect => {
                    wording::unknown_effect(name, &EFFECTS.map(|(name, _)| name))
                }
                None => {
                    view.explain_unseen(view.unknown_name("type", name, names), &name.text, None)
                }
            },
            _ => wording::ambiguous_import(name, &view.full_names(names, &name.text)),
        };
        Err(self.report(error))
    }

    /// Of several constructors, that of the expected type. Failing that, the nearest.
    pub fn lookup_constructor(
        &mut self,
        name: &Identifier,
        expected: TypeId,
    ) -> Result<ConstructorId, Reported> {
        let result = self
            .prefix
            .as_function(expected)
            .map_or(expected, |function| function.result);
        let head = self.prefix.head(result);
        let names = &self.declarations.names.constructors;
        let mut found = names.lookup(self.input.units, self.module, &name.text);
        if found.len() > 1 {
            found.retain(|entry| Some(entry.item.data) == head);
            if found.is_empty() {
                found = self.view().nearest_constructors(&name.text);
            }
        }
        let view = self.view();
        let error = match found[..] {
            [only] => return Ok(only.item),
            [] if view.may_be_missing(&name.text) => return Err(self.reporter.follow_up()),
            [] => view
                .unavailable(&name.text, Sort::Value, name.span)
                .unwrap_or_else(|| {
                    view.explain_unseen(
                        view.unknown_name("constructor", name, names),
                        &name.text,
                        None,
                    )
                }),
            _ if found
                .iter()
                .all(|entry| self.input.units[entry.module].rust.is_none())
                && found
                    .windows(2)
                    .all(|pair| pair[0].module != pair[1].module) =>
            {
                wording::ambiguous_import(name, &view.full_names(names, &name.text))
            }
            _ => {
                let spell = |entry: &&Entry<ConstructorId>| {
                    format!(
                        "{}/{}",
                        self.declarations.data[entry.item.data].name,
                        name.split().1
                    )
                };
                let mut spellings: Vec<_> = found.iter().map(spell).collect();
                if (1..spellings.len()).any(|at| spellings[..at].contains(&spellings[at])) {
                    for (spelling, entry) in spellings.iter_mut().zip(&found) {
                        *spelling = format!("{}/{spelling}", self.input.units[entry.module].name);
                    }
                }
                wording::ambiguous_import(name, &spellings)
                    .label("several types have such a constructor")
            }
        };
        Err(self.report(error))
    }

    /// Reports a constructor that has fields which only Rust can fill.
    pub fn report_unconstructible(
        &mut self,
        constructor: ConstructorId,
        span: Span,
    ) -> Option<Reported> {
        let imported = self
            .declarations
            .imported_data(self.input, constructor.data)?;
        let cause = imported.constructors[constructor.index].error.as_ref()?;
        let declared = self.declarations.constructor_at(constructor);
        let name = Identifier {
            text: declared.name.clone(),
            span: declared.span,
        };
        Some(self.report(rust_import::unconstructible(span, &name, cause)))
    }

    /// The top-level candidates for a name in this module.
    pub fn overloads(&mut self, name: &Name) -> Rc<Overloads> {
        let key = (self.module, name.clone());
        if let Some(known) = self.declarations.names.overloads.get(&key) {
            return known.clone();
        }
        let mut overloads = Overloads::default();
        for definition in self.view().definitions(name) {
            let Definition { module, span, .. } = self.declarations.definitions[definition];
            let is_addition = self.input.units[module].is_addition(span)
                || self.input.units[self.module].yielding.contains(&module);
            let own = &self.declarations.definitions[definition].name;
            let rust = self.input.units[module].rust.as_ref();
            let receiver = rust.and_then(|rust| rust.receivers.get(own));
            let is_default = self.declarations.info[definition].is_default
                || rust.is_some_and(|rust| rust.defaults.contains(own));
            let rank = match (is_addition, is_default) {
                (false, false) => Rank::TopLevel,
                (false, true) => Rank::Default,
                (true, false) => Rank::Addition,
                (true, true) => Rank::DefaultAddition,
            };
            let home = if module == self.module {
                Home::Own
            } else {
                Home::Imported
            };
            let candidate = Candidate {
                target: Target::Definition(definition),
                rank,
                home,
            };
            match receiver.filter(|wanted| wanted.coverage != Coverage::Blanket) {
                Some(wanted) => overloads.add_for(candidate, self.without_own_methods(wanted)),
                None => overloads.add(candidate, self.first_head(definition)),
            }
        }
        if let Some(phantom) = Phantom::named(name) {
            let candidate = Candidate {
                target: Target::Phantom(phantom),
                rank: Rank::Phantom,
                home: Home::Imported,
            };
            overloads.add(candidate, None);
        }
        let overloads = Rc::new(overloads);
        self.declarations
            .names
            .overloads
            .insert(key, overloads.clone());
        overloads
    }

    /// The types that have a trait, but not its methods as overloads of their own.
    fn without_own_methods(&self, wanted: &RustTrait) -> Vec<DataId> {
        let lacks_them = |data: &DataType| match data.rust() {
            Some(rust) if rust.traits.written.contains(&wanted.name) => false,
            _ => data.has_trait(wanted) == Has::Surely || matches!(data.form, DataForm::Extern(_)),
        };
        let all = self.declarations.data.iter();
        all.filter(|(_, data)| lacks_them(data))
            .map(|(id, _)| id)
            .collect()
    }

    /// The named type that a definition's first argument must have. An optional parameter can take
    /// the first argument by its name, so a function with one has no such type.
    fn first_head(&mut self, definition: DefinitionId) -> Option<DataId> {
        let ty = self.header(definition).ty;
        let function = self.prefix.as_function(ty)?;
        if function
            .parameters
            .iter()
            .any(|each| each.role == Role::Optional)
        {
            return None;
        }
        self.prefix.head(function.explicits().next()?.ty)
    }
}
