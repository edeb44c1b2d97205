//! `import rust`: restates items of the model in `crates` as declarations.
//!
//! Each Rust item becomes a `Part` of its own, so that an import shows items one by one and none
//! can clash with another. Only the items that the program may name are translated.

mod associated;
mod bounds;
mod constants;
mod data;
mod demand;
mod errors;
mod externs;
mod fields;
mod function;
mod implicits;
mod imports;
mod instances;
mod items;
mod iterators;
mod listing;
mod methods;
mod named;
mod names;
mod natures;
mod objects;
mod parts;
mod pointers;
mod refusals;
mod regions;
mod requirements;
mod scope;
mod sizes;
mod spelling;
mod standard;
mod standard_traits;
mod trait_impls;
mod traits;
mod twins;
mod types;
mod unseen;
mod views;

pub use demand::Demand;
pub use externs::KnownType;
pub use imports::{Request, translate};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::{Table, define_id};
use crate::base::rust::{RustData, RustFunction, RustShape};
use crate::base::source::Span;
use crate::base::traits::RustTrait;
use crate::diagnostics::wording::rust_import::{ImportError, ItemError};
use crate::diagnostics::wording::unseen::Unseen;
use crate::front::syntax::tree::{Declaration, Identifier, Text, Type};

define_id!(PartId);

pub struct Translation {
    pub parts: Table<PartId, Part>,
    /// In the order of the request.
    pub imports: Vec<Result<Vec<Member>, ImportError>>,
}

/// A Rust item in the terms of the language. That of a type has its methods too.
#[derive(Debug, Default)]
pub struct Part {
    /// That of the Rust module, such as `crate/model`.
    pub name: Text,
    pub declarations: Vec<Declaration>,
    pub details: Details,
    /// The types in its declarations, which come along with it.
    pub mentions: Vec<PartId>,
    /// More of the same item, such as the methods that stand in other modules.
    pub companions: Vec<PartId>,
    pub int32: Option<Standing>,
}

/// A part that an import shows.
pub struct Member {
    pub part: PartId,
    /// The name of the module through which it is seen.
    pub qualifier: Text,
    pub standing: Standing,
}

/// What the first release could not import yields to all else, so that no program changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    #[default]
    Established,
    Yielding,
}

/// What declarations cannot say about the Rust behind them, by their names.
#[derive(Debug, Default)]
pub struct Details {
    pub functions: FxHashMap<Text, RustFunction>,
    pub data: FxHashMap<Text, ImportedData>,
    /// Reported only to a program that names them.
    pub unavailable: Vec<Unavailable>,
    /// The names of the declarations that yield.
    pub additions: FxHashSet<Span>,
    /// Those among them that yield even to the other additions.
    pub defaults: FxHashSet<Text>,
    /// For each method that is generic in its receiver, the trait that this must have.
    pub receivers: FxHashMap<Text, Rc<RustTrait>>,
    /// The name by which the declarations of other parts mean its type.
    pub key: Text,
    /// Other names for its type, from `pub use … as`.
    pub renamings: Vec<Text>,
    /// Names that may stand for its type's before a slash: those, and the aliases.
    pub qualifiers: Vec<Text>,
    /// Names that the program does not mention. One of them may be what a slip was meant to be.
    pub untranslated: Vec<Text>,
}

#[derive(Debug)]
pub struct ImportedData {
    pub rust: RustData,
    pub constructors: Vec<ImportedConstructor>,
    pub held: Vec<HeldArgument>,
    pub unseen: Unseen,
}

/// A type argument that a sealed type holds in Rust's form.
#[derive(Clone, Debug)]
pub struct HeldArgument {
    pub position: usize,
    pub ty: Type,
    pub shape: RustShape,
}

#[derive(Debug, Default)]
pub struct ImportedConstructor {
    /// One for each declared field.
    pub fields: Vec<(RustShape, Standing)>,
    /// Why it can only be matched, and not called.
    pub error: Option<ItemError>,
    /// Whether Rust's has fields that are left out or that yield.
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
