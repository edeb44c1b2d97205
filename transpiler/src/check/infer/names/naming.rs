//! The names by which messages call things, and the report of a name that means nothing.

use super::NameScope;
use crate::base::module::{ModuleId, Origin};
use crate::base::name::{Name, base_name};
use crate::base::source::Span;
use crate::check::resolve::{Lookup, Target, Written};
use crate::check::typed::{Binding, Constructor, DataType};
use crate::check::types::DataId;
use crate::diagnostics::wording::names as wording;
use crate::diagnostics::wording::resolution::{ASSUMPTION, Meaning};
use crate::diagnostics::wording::rust_import;
use crate::diagnostics::wording::unknown::unknown_name;
use crate::diagnostics::{Diagnostic, Fix};
use crate::front::rust_import::Sort;
use crate::front::syntax::tree::Identifier;

impl NameScope<'_> {
    pub fn target_name(&self, target: Target) -> String {
        match target {
            Target::Definition(definition) => {
                let name = &self.top_level.definitions[definition].name;
                if self.view().definitions(name).len() <= 1 {
                    name.to_string()
                } else {
                    self.view().qualified_name(definition)
                }
            }
            Target::Local(local)
                if self.context.scope.is_implicit(local)
                    && self.locals[local].binding != Binding::Val =>
            {
                format!("?{}", self.locals[local].name)
            }
            Target::Local(local) => self.locals[local].name.to_string(),
            Target::Phantom(phantom) => phantom.name().to_owned(),
            Target::Assumption(_) => ASSUMPTION.to_owned(),
        }
    }

    /// None for anything but a top-level definition.
    pub fn module_of(&self, target: Target) -> Option<ModuleId> {
        match target {
            Target::Definition(definition) => Some(self.top_level.definitions[definition].module),
            _ => None,
        }
    }

    pub fn describe(&mut self, target: Target) -> Meaning {
        let ty = self.type_of(target);
        let [ty] = self.top_level.show(self.prefix, [ty]);
        let span = match target {
            Target::Definition(id) => Some(self.top_level.definitions[id].span).filter(|_| {
                self.input.units[self.top_level.definitions[id].module].origin == Origin::User
            }),
            Target::Local(local) => Some(self.locals[local].span),
            Target::Phantom(_) | Target::Assumption(_) => None,
        };
        Meaning {
            name: self.target_name(target),
            ty,
            span,
        }
    }

    /// Reports a name that means nothing, unless an earlier error could be the cause.
    /// `receiver` is the type of the first argument, if it is called.
    pub fn report_unknown(&mut self, name: &Written, span: Span, receiver: Option<DataId>) {
        if !self.reporter.is_swamped() && !self.view().may_be_missing(&name.text) {
            self.report(self.unknown_name(name, span, receiver));
        }
    }

    fn unknown_name(&self, name: &Written, span: Span, receiver: Option<DataId>) -> Diagnostic {
        let view = self.view();
        if let Some(item) = receiver.and_then(|data| view.left_out_of(data, &name.text)) {
            return rust_import::unavailable(span, &item.name, &item.error);
        }
        if let Some(error) = view.unavailable(&name.text, Sort::Value, span) {
            // That item may belong to another type.
            let notes = receiver.map(|data| view.why_no_member(data, &name.text));
            return notes.into_iter().flatten().fold(error, Diagnostic::note);
        }
        let identifier = Identifier {
            text: name.text.clone(),
            span,
        };
        if name.lookup == Lookup::Implicit {
            let implicits = self.context.scope.names().map(|name| &**name);
            return wording::unknown_implicit(&identifier, implicits);
        }
        let values = &self.top_level.names.values;
        let hidden = view.hidden(values, &name.text);
        if hidden.is_none()
            && let Some((data, constructor)) = self.holder_of_field(&name.text)
        {
            return wording::partial_field(&identifier, &data.name, &constructor.name);
        }
        let mut usage = view.usage("name", &identifier, values);
        usage.receiver = receiver.map(|data| &*self.top_level.data[data].name);
        // Of two names that are equally like it, the nearer is the likelier.
        let mut locals: Vec<_> = self
            .context
            .scope
            .names()
            .map(|name| base_name(name))
            .collect();
        locals.reverse();
        usage.own.splice(..0, locals);
        match hidden {
            None => view.explain_unseen(unknown_name(&usage, None), &name.text, receiver),
            hidden => unknown_name(&usage, hidden),
        }
    }

    /// What a known name may stand for where it does not fit: the library's function that has this
    /// name in Rust, or one in a module that is not imported.
    pub fn other_meanings(&self, name: &Identifier) -> Vec<Fix> {
        let view = self.view();
        let usage = view.usage("name", name, &self.top_level.names.values);
        let mut fixes = usage.imports();
        fixes.extend(usage.counterparts());
        fixes
    }

    /// The first constructor of the user's that has a field of this name.
    fn holder_of_field(&self, name: &Name) -> Option<(&DataType, &Constructor)> {
        let has_field = |constructor: &&Constructor| {
            constructor
                .fields
                .iter()
                .any(|field| field.name.as_ref() == Some(name))
        };
        self.top_level
            .data
            .values()
            .filter(|data| !self.input.is_library(data.module))
            .find_map(|data| Some((data, data.constructors.iter().find(has_field)?)))
    }
}
