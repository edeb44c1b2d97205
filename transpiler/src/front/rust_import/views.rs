//! Types of `std` that only stand behind a reference. The program sees the type that owns one.

use super::parts::Translator;
use super::types::Translated;
use crate::base::rust::RustShape;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{CrateId, ItemId, Meaning, Namespace, Outside};
use crate::front::syntax::tree::TypeKind;

/// The module, the view, and its owner.
const VIEWS: [[&str; 3]; 2] = [["path", "Path", "PathBuf"], ["ffi", "OsStr", "OsString"]];
const COPY: &str = "::std::borrow::ToOwned::to_owned";

impl Translator<'_, '_> {
    pub fn std_type(&mut self, module: &str, name: &str) -> Option<ItemId> {
        let outside = Outside {
            from: CrateId::host(),
            path: ["std", module, name].map(str::to_owned).into(),
        };
        match self.crates.step_into(&outside, Namespace::Type) {
            Ok(Meaning::Item(item)) => Some(item),
            _ => None,
        }
    }

    pub fn owner_of(&mut self, view: ItemId) -> Option<ItemId> {
        let [module, _, owner] = VIEWS
            .into_iter()
            .find(|row| self.is_std_type(view, row[1]))?;
        self.std_type(module, owner)
    }

    pub fn view_of(&mut self, owner: ItemId) -> Option<ItemId> {
        let [module, view, _] = VIEWS
            .into_iter()
            .find(|row| self.is_std_type(owner, row[2]))?;
        self.std_type(module, view)
    }

    fn is_std_type(&self, item: ItemId, name: &str) -> bool {
        self.crates.is_std(item) && self.crates.items[item].name == name
    }

    /// For a type in which no view can stand.
    pub fn owned(
        &mut self,
        translate: impl FnOnce(&mut Self) -> Result<Translated, ItemError>,
    ) -> Result<Translated, ItemError> {
        let views = self.findings.views;
        let translated = translate(self)?;
        (self.findings.views == views)
            .then_some(translated)
            .ok_or(ItemError::InnerView)
    }

    /// For a result. Also gives the method calls that turn its view into the owner.
    pub fn with_views_copied(
        &mut self,
        translate: impl FnOnce(&mut Self) -> Result<Translated, ItemError>,
    ) -> Result<(Translated, String), ItemError> {
        let views = self.findings.views;
        let mut translated = translate(self)?;
        if self.findings.views == views {
            return Ok((translated, String::new()));
        }
        let lent = RustShape::Reference(Box::default());
        let is_maybe =
            matches!(&translated.ty.kind, TypeKind::Named(name, _) if name.split().1 == "maybe");
        let copy = match (std::mem::take(&mut translated.shape), &translated.error) {
            (shape, None) if shape == lent => ".to_owned()".to_owned(),
            (shape, Some(_)) if shape == lent => format!(".map({COPY})"),
            (RustShape::Arguments(shapes), None) if is_maybe && shapes == [lent] => {
                format!(".map({COPY})")
            }
            _ => return Err(ItemError::InnerView),
        };
        Ok((translated, copy))
    }
}
