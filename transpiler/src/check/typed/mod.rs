//! The typed core: a program with no overloading left, and every implicit passed.
//!
//! Its types are solved and free of aliases. An unknown that remains is one that nothing fixes.

mod data;
mod expression;
mod print;
mod repair;
mod walk;

pub use data::*;
pub use expression::*;
pub use print::TypePrinter;

use rustc_hash::FxHashSet;

use crate::base::ids::{Table, VariableId, define_id};
use crate::base::module::{ModuleId, Origin, Visibility};
use crate::base::name::Name;
use crate::base::rust::{Conversion, RustCall, RustCode, RustFunction};
use crate::base::source::Span;
use crate::check::types::{DataId, TypeId, Types};

define_id!(DefinitionId);

#[derive(Debug)]
pub struct Program {
    pub types: Types,
    pub modules: Table<ModuleId, Module>,
    pub data: Table<DataId, DataType>,
    pub definitions: Table<DefinitionId, Definition>,
    pub locals: Table<LocalId, Local>,
    pub root: ModuleId,
    /// The definitions that a `derive` stands for.
    pub derived: FxHashSet<DefinitionId>,
    /// The root module's `main`, if it can be called without arguments.
    pub main: Option<DefinitionId>,
    /// Calls `main` and prints its result. It exists only where `main` needs that, or has implicits
    /// to resolve.
    pub launcher: Option<DefinitionId>,
}

#[derive(Debug)]
pub struct Module {
    /// Such as `std/core/list`.
    pub name: Name,
    pub origin: Origin,
}

#[derive(Debug)]
pub struct Definition {
    pub module: ModuleId,
    /// As declared, without the module: `show`, `pair/text`, `vec/(+)`.
    pub name: Name,
    pub span: Span,
    pub visibility: Visibility,
    pub documentation: Option<Name>,
    /// The variables that `ty` and the body mention. Each use gives one type argument for each.
    pub generics: Vec<VariableId>,
    pub ty: TypeId,
    pub body: Body,
}

#[derive(Debug)]
pub enum Body {
    Function(Function),
    Value(Expression),
    /// Reads the field of this name, which every constructor of the type has.
    Selector(DataId, Name),
    /// `is-name`.
    Test(ConstructorId),
    Extern(Extern),
    /// A library definition that the program does not reach, or one with an error.
    Unchecked,
}

#[derive(Clone, Debug)]
pub enum Extern {
    /// `rust "path::to::function"`.
    Path(RustCode),
    /// `rust inline "#1.len()"`.
    Inline(RustCode),
    /// A function or method from `import rust`.
    Imported(RustFunction),
}

impl Definition {
    /// What it does, if it is a conversion that inference puts in.
    pub fn conversion(&self) -> Option<Conversion> {
        match &self.body {
            Body::Extern(Extern::Imported(RustFunction {
                call: RustCall::Conversion(kind),
                ..
            })) => Some(*kind),
            _ => None,
        }
    }
}
