//! The modules of a program: finding them, what each imports, and looking names up in them.

mod imports;
mod library;
mod load;
mod namespace;
mod rust;

use std::rc::Rc;

use rustc_hash::FxHashSet;

pub use self::load::{Loaded, Search, load};
pub use self::namespace::{Entry, Namespace};
use crate::base::ids::Table;
use crate::base::module::{ModuleId, Origin, Visibility};
use crate::base::name::Name;
use crate::base::source::{FileId, Span};
use crate::front::rust_import;
use crate::front::syntax::tree;

pub type Units = Table<ModuleId, Unit>;

/// A module as it was read.
#[derive(Debug)]
pub struct Unit {
    pub name: Name,
    pub origin: Origin,
    pub file: FileId,
    /// With their operators grouped. Of a library module, only its types.
    pub declarations: Vec<Rc<tree::Declaration>>,
    /// The functions and values of a library module, which are parsed when their name is first
    /// looked up.
    pub outlines: Vec<Outline>,
    /// Every module uses it without an import.
    pub is_prelude: bool,
    /// In a library module, the offset from which its declarations are additions.
    additions_start: Option<u32>,
    /// It could not be read whole, so a name that is missing from it proves nothing.
    pub is_incomplete: bool,
    /// The imported modules, with those that they import publicly.
    pub visible: Vec<ModuleId>,
    /// Those of `visible` whose names are all additions here, such as the types that come along
    /// with a Rust signature.
    pub yielding: FxHashSet<ModuleId>,
    /// Those of `visible` that come from a `pub import`.
    pub exported: Vec<ModuleId>,
    /// Other qualifiers for imported modules, as from `import x = a/b`.
    pub aliases: Vec<(Name, ModuleId)>,
    /// Of a module from `import rust`. It sees every name, since its types may be any module's
    /// extern types.
    pub rust: Option<rust_import::Details>,
}

impl Unit {
    /// Whether its declaration at this span is an addition: a name that the library or
    /// `import rust` gained after a release, and which therefore yields to all others.
    pub fn is_addition(&self, span: Span) -> bool {
        self.additions_start
            .is_some_and(|start| span.start >= start)
            || self
                .rust
                .as_ref()
                .is_some_and(|rust| rust.additions.contains(&span))
    }
}

#[derive(Debug)]
pub struct Outline {
    pub name: tree::Identifier,
    pub visibility: Visibility,
    pub span: Span,
}

/// The library modules that must be imported, and that declare a function, value or type of this
/// name.
pub fn library_modules_declaring(name: &str) -> Vec<&'static str> {
    library::declaring(name)
}
