//! Gives a type of another crate the counterpart that the program's own `extern type` declares for
//! it.

use super::parts::Translator;
use super::scope::{Binding, Scope};
use super::types::{Translated, TypeSite, no_counterpart, path_of, rust_text, type_arguments};
use crate::base::rust::RustShape;
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::crates::{CrateId, ItemOrigin, Meaning, Namespace, RustModuleId, RustPath};
use crate::front::syntax::tree::{ExternType, Type};

const HOLE: &str = "__hole";

pub struct KnownType {
    /// With its module.
    name: String,
    pattern: syn::Type,
    parameters: usize,
}

impl KnownType {
    pub fn new(module: &str, declaration: &ExternType) -> Option<Self> {
        let pattern =
            syn::parse_str(&declaration.rust.text.replace("r#", "").replace('#', HOLE)).ok()?;
        Some(Self {
            name: format!("{module}/{}", declaration.name.text),
            pattern,
            parameters: declaration.parameters.len(),
        })
    }

    pub fn is_named(&self, name: &str) -> bool {
        let syn::Type::Path(ty) = &self.pattern else {
            return false;
        };
        ty.path
            .segments
            .last()
            .is_some_and(|last| last.ident == name)
    }
}

impl Translator<'_, '_> {
    pub fn known_type(&mut self, ty: &syn::Type, scope: &Scope) -> Result<Translated, ItemError> {
        let translated = self.known.iter().find_map(|known| {
            let mut arguments = vec![None; known.parameters];
            self.fit(&known.pattern, ty, scope, &mut arguments)?;
            Some(Translated::new(
                self.named(&known.name, arguments.into_iter().collect::<Option<_>>()?),
                RustShape::Same,
            ))
        });
        let translated = translated.ok_or_else(|| no_counterpart(ty))?;
        // It may hide a lifetime.
        if let syn::Type::Path(written) = ty {
            self.note_written_lifetimes(&written.path, 0);
        }
        Ok(translated)
    }

    /// Fills the pattern's holes, if `ty` is an instance of it.
    fn fit(
        &mut self,
        pattern: &syn::Type,
        ty: &syn::Type,
        scope: &Scope,
        holes: &mut [Option<Type>],
    ) -> Option<()> {
        if let Some(hole) = rust_text(pattern).strip_prefix(HOLE) {
            // Nothing can convert what is inside a foreign type.
            let argument = self
                .ty(ty, scope, TypeSite::Inside)
                .ok()
                .filter(|it| it.shape == RustShape::Same)?;
            *holes.get_mut(hole.parse::<usize>().ok()?.checked_sub(1)?)? = Some(argument.ty);
            return Some(());
        }
        let (syn::Type::Path(wanted), syn::Type::Path(given)) = (pattern, ty) else {
            return (rust_text(pattern) == rust_text(ty)).then_some(());
        };
        let written = path_of(&given.path);
        match scope.binding(&written.segments[0]) {
            Some(Binding::Type(ty, written_in)) => return self.fit(pattern, ty, written_in, holes),
            Some(_) => return None,
            None => {}
        }
        let is_same = self.name_one_item(scope.module, &written, &path_of(&wanted.path))?;
        let [wanted, given] = [wanted, given].map(|ty| {
            ty.path
                .segments
                .last()
                .map(type_arguments)
                .unwrap_or_default()
        });
        if !is_same || wanted.len() != given.len() {
            return None;
        }
        for (pattern, ty) in wanted.into_iter().zip(given) {
            self.fit(pattern, ty, scope, holes)?;
        }
        Some(())
    }

    /// `written` stands in `module`, and `wanted` in the program.
    fn name_one_item(
        &mut self,
        module: RustModuleId,
        written: &RustPath,
        wanted: &RustPath,
    ) -> Option<bool> {
        let given = self.crates.resolve(module, written, Namespace::Type)?;
        let item = match &given {
            Meaning::Outside(given) => return Some(name_one_type(&given.path, &wanted.segments)),
            Meaning::Item(item) => *item,
            _ => return None,
        };
        let is_in_host = self.crates.modules[module].krate == CrateId::host();
        let from = if is_in_host {
            module
        } else {
            self.crates.crates[CrateId::host()].root
        };
        let meant = self.crates.resolve(from, wanted, Namespace::Type)?;
        let is_made =
            self.is_in_host(item) && self.crates.items[item].origin == ItemOrigin::Expanded;
        let has_name = wanted.segments.last() == Some(&self.crates.items[item].name);
        Some(
            meant == given
                || (has_name
                    && (is_made || self.crates.settle(meant, Namespace::Type).ok()? == given)),
        )
    }
}

/// So that no other crate need be read, a path is taken to equal one that leaves some of its
/// modules out.
fn name_one_type(first: &[String], second: &[String]) -> bool {
    let (short, long) = if first.len() <= second.len() {
        (first, second)
    } else {
        (second, first)
    };
    let mut remaining = long.iter().map(|segment| in_std(segment));
    short.last() == long.last()
        && short
            .iter()
            .all(|segment| remaining.any(|other| other == in_std(segment)))
}

fn in_std(segment: &str) -> &str {
    if matches!(segment, "core" | "alloc") {
        "std"
    } else {
        segment
    }
}
