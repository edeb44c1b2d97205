//! Named types.

use crate::base::ids::VariableId;
use crate::base::module::{ModuleId, Visibility};
use crate::base::name::Name;
use crate::base::rust::{RustCode, RustData, RustShape};
use crate::base::source::Span;
use crate::base::traits::{Has, Implemented, RustTrait};
use crate::check::types::{DataId, TypeId};

#[derive(Debug)]
pub struct DataType {
    pub module: ModuleId,
    pub name: Name,
    pub span: Span,
    pub visibility: Visibility,
    pub documentation: Option<Name>,
    pub parameters: Vec<VariableId>,
    pub constructors: Vec<Constructor>,
    pub form: DataForm,
    /// Of an imported type that is never rebuilt.
    pub held: Vec<Held>,
}

/// Wherever the type has `ty` as its argument at this position, Rust holds that in this shape.
#[derive(Debug)]
pub struct Held {
    pub position: usize,
    pub ty: TypeId,
    pub shape: RustShape,
}

#[derive(Debug)]
pub enum DataForm {
    Struct,
    Enum,
    Builtin(Builtin),
    /// `extern type`, with `#1` for its first parameter.
    Extern(RustCode),
    /// From `import rust`.
    Imported(RustData),
}

/// The types that the compiler knows, with their constructors in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    Int,
    Int32,
    Int64,
    Float64,
    Char,
    String,
    /// `False`, `True`.
    Bool,
    /// `Lt`, `Eq`, `Gt`.
    Order,
    /// One constructor with this many fields. `()` has none.
    Tuple(usize),
    /// `Nil`, `Cons(head, tail)`.
    List,
    /// `Nothing`, `Just(value)`.
    Maybe,
    /// `Left(left)`, `Right(right)`.
    Either,
    /// `Error(exception)`, `Ok(result)`.
    Error,
    Exception,
    Vector,
    /// `ref<h,a>`.
    Ref,
    /// `hdiv<h,a,e>`.
    Hdiv,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ConstructorId {
    pub data: DataId,
    pub index: usize,
}

#[derive(Debug)]
pub struct Constructor {
    pub name: Name,
    pub span: Span,
    pub documentation: Option<Name>,
    pub fields: Vec<Field>,
}

#[derive(Debug)]
pub struct Field {
    pub name: Option<Name>,
    pub documentation: Option<Name>,
    /// In terms of the type's parameters.
    pub ty: TypeId,
    /// How an imported type holds it.
    pub shape: RustShape,
}

impl DataType {
    pub fn rust(&self) -> Option<&RustData> {
        match &self.form {
            DataForm::Imported(rust) => Some(rust),
            _ => None,
        }
    }

    pub fn has_trait(&self, wanted: &RustTrait) -> Has {
        let name = match &self.form {
            DataForm::Imported(rust) => return rust.has_trait(wanted),
            DataForm::Extern(_) => return Has::Perhaps,
            DataForm::Struct | DataForm::Enum => &self.name,
            DataForm::Builtin(Builtin::Int | Builtin::Int64) => "i64",
            DataForm::Builtin(Builtin::Int32) => "i32",
            DataForm::Builtin(Builtin::Float64) => "f64",
            DataForm::Builtin(Builtin::String) => "String",
            DataForm::Builtin(Builtin::Order) => "Ordering",
            DataForm::Builtin(Builtin::Maybe) => "Option",
            DataForm::Builtin(Builtin::Vector) => "Vec",
            DataForm::Builtin(Builtin::Tuple(_)) => "()",
            DataForm::Builtin(_) => &self.name,
        };
        wanted.is_had_by(name, &Implemented::default())
    }
}
