//! `import rust`: reads modules of the host crate, and restates their items as declarations.

mod data;
mod errors;
mod externs;
mod files;
mod function;
mod items;
mod names;
mod package;
mod paths;
mod standard;
mod types;

use std::path::PathBuf;
use std::rc::Rc;

pub use externs::KnownType;
pub use paths::attribute_texts;
use rustc_hash::FxHashMap;

use crate::base::ids::{Table, define_id};
use crate::base::rust::{RustData, RustFunction, RustShape};
use crate::base::source::{FileId, Loader, Sources};
use crate::diagnostics::wording::rust_import::ItemError;
use crate::front::syntax::tree::{Declaration, Identifier, Text};

define_id!(RustModuleId);

/// The modules of the host crate that have been read so far. The first is its root.
#[derive(Default)]
pub struct Crate {
    modules: Table<RustModuleId, Module>,
}

/// A crate, with the means to read more of it.
pub struct Reader<'a> {
    pub host: &'a mut Crate,
    pub loader: &'a mut dyn Loader,
    pub sources: &'a mut Sources,
}

struct Module {
    parent: Option<RustModuleId>,
    /// Such as `crate::model`.
    path: String,
    file: FileId,
    /// Where the files of its submodules are.
    folder: PathBuf,
    /// Generated code can name it.
    is_reachable: bool,
    items: Rc<[syn::Item]>,
    /// The position among `items` of each type and submodule.
    declared: FxHashMap<String, usize>,
    uses: Rc<[paths::Use]>,
    /// None for one that could not be read.
    children: FxHashMap<String, Option<RustModuleId>>,
}

/// One Rust module, in the terms of the language.
#[derive(Debug, Default)]
pub struct Translation {
    pub declarations: Vec<Declaration>,
    pub details: Details,
    /// The modules whose types the declarations mention.
    pub mentioned: Vec<RustModuleId>,
    pub mentions_int32: bool,
}

/// What declarations cannot say about the Rust behind them, by their names.
#[derive(Debug, Default)]
pub struct Details {
    pub functions: FxHashMap<Text, RustFunction>,
    pub data: FxHashMap<Text, ImportedData>,
    /// Reported only to a program that names them.
    pub unavailable: Vec<Unavailable>,
}

#[derive(Debug)]
pub struct ImportedData {
    pub rust: RustData,
    pub constructors: Vec<ImportedConstructor>,
}

#[derive(Debug)]
pub struct ImportedConstructor {
    /// One for each declared field.
    pub shapes: Vec<RustShape>,
    /// Why it can only be matched, and not called.
    pub error: Option<ItemError>,
    /// Whether Rust's has fields that the declaration leaves out.
    pub is_partial: bool,
}

#[derive(Debug)]
pub struct Unavailable {
    pub name: Identifier,
    pub sort: Sort,
    pub error: ItemError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Type,
    Value,
}

impl Crate {
    /// Such as `crate/model`.
    pub fn name(&self, module: RustModuleId) -> String {
        self.modules[module]
            .path
            .split("::")
            .map(names::hyphenate)
            .collect::<Vec<_>>()
            .join("/")
    }

    pub fn file(&self, module: RustModuleId) -> FileId {
        self.modules[module].file
    }
}
