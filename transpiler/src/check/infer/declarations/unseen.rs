//! Finds the imported type for which Rust may have a name that is unknown here.

use super::ModuleView;
use crate::check::types::DataId;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::rust_import::why_unavailable;
use crate::diagnostics::wording::spelling::dashed;
use crate::diagnostics::wording::unseen::Unseen;
use crate::front::rust_import::{Sort, Unavailable};

impl<'a> ModuleView<'a> {
    /// With the name of the type.
    pub fn unseen_of(self, data: DataId) -> Option<(&'a Unseen, &'a str)> {
        let unseen = &self.declarations.imported_data(self.input, data)?.unseen;
        (!unseen.is_empty()).then(|| (unseen, &*self.declarations.data[data].name))
    }

    /// The member of this type that has this name, and cannot be imported.
    pub fn left_out_of(&self, data: DataId, name: &str) -> Option<&Unavailable> {
        self.declarations.imported_data(self.input, data)?;
        let member = format!("{}/{name}", self.declarations.data[data].name);
        self.left_out(&member, Sort::Value)
    }

    /// Notes for a call whose candidates are all for other types than that of its first argument.
    pub fn why_no_member(self, data: DataId, name: &str) -> Vec<String> {
        match (self.left_out_of(data, name), self.unseen_of(data)) {
            (Some(item), _) => vec![why_unavailable(&item.name, &item.error)],
            (None, Some((unseen, ty))) => unseen.notes(ty),
            (None, None) => Vec::new(),
        }
    }

    pub fn explain_unseen(
        self,
        error: Diagnostic,
        name: &str,
        receiver: Option<DataId>,
    ) -> Diagnostic {
        let mut parts = name.rsplit('/').map(dashed);
        let (base, qualifier) = (parts.next().unwrap_or_default(), parts.next());
        let types = || {
            self.declarations
                .data
                .ids()
                .filter_map(|data| self.unseen_of(data))
        };
        // A macro tends to name what it adds after the type, as in `ConfigBuilder`.
        let is_namesake = |(unseen, ty): &(&Unseen, &str)| {
            let rest = qualifier.as_ref().unwrap_or(&base).strip_prefix(ty);
            !unseen.macros.is_empty() && rest.is_some_and(|rest| rest.starts_with('-'))
        };
        let found = types()
            .find(|(_, ty)| qualifier.as_deref() == Some(ty))
            .or_else(|| self.unseen_of(receiver?))
            .or_else(|| types().find(is_namesake));
        match found {
            Some((unseen, ty)) => unseen.explain(error, name, ty),
            None => error,
        }
    }
}
