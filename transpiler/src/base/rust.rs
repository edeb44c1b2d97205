//! What the program takes from Rust.

use std::rc::Rc;

use crate::base::name::Name;
use crate::base::regions::Regions;
use crate::base::source::Span;
use crate::base::traits::{Has, Implemented, Requirement, RustTrait};

/// The value of a string literal that holds Rust, and the span of that literal.
#[derive(Clone, Debug, PartialEq)]
pub struct RustCode {
    pub text: Name,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct RustFunction {
    pub code: Name,
    pub call: RustCall,
    /// Each without its outer reference, which is the parameter's passing mode.
    pub parameters: Vec<RustShape>,
    /// Without its outer `Result`, which is the effect `exn`.
    pub result: RustShape,
    /// Of that `Result`.
    pub error: Option<RustError>,
    pub regions: Regions,
    pub requirements: Vec<Requirement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustCall {
    /// The code is a path, such as `crate::model::Point::area`.
    Path,
    /// The code is an expression, with `#1` for the first argument. That of a constant has none.
    Template,
    /// It stands for a conversion, and has no code.
    Conversion(Conversion),
}

/// How a value comes to serve at another type. No program can name these functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// To what it points to, by `Deref`.
    Target,
    /// To the object of a trait that it has.
    Object,
    /// From an iterator to a list that is never built.
    Items,
}

impl Conversion {
    /// The function from an imported type to its target, its iterator, or its items.
    pub const ONWARD: &str = "'onward";
    /// The function to the object of a trait.
    pub const OBJECT: &str = "'object";
}

/// When a type has `Clone`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cloning {
    Never,
    /// If its type arguments do.
    WithArguments,
    /// As `Arc` has.
    Always,
}

/// The `E` of a `Result` that stands for the effect `exn`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RustError {
    pub form: ErrorForm,
    /// It may have a lifetime, so an exception cannot hold it.
    pub may_borrow: bool,
}

/// How an exception becomes that error, on its way out of a closure.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ErrorForm {
    /// It is one: `implik_std::Error`, or a type parameter.
    Exception,
    /// By `From`, as for `Box<dyn Error>`.
    Converted,
    Text,
    Io,
    Unit,
    /// Only if it was made from an error of this type.
    Other(Name),
}

impl RustError {
    pub const EXCEPTION: RustError = RustError {
        form: ErrorForm::Exception,
        may_borrow: false,
    };
}

#[derive(Clone, Debug)]
pub struct RustData {
    /// Such as `crate::model::Point`.
    pub path: Name,
    pub is_enum: bool,
    /// For each constructor, its name in Rust and those of its fields: `x`, `r#type` or `0`.
    pub constructors: Vec<(Name, Vec<Name>)>,
    pub cloning: Cloning,
    /// It has a `Drop` of its own, so its fields cannot be moved out.
    pub has_drop: bool,
    pub kind: RustKind,
    pub nature: Nature,
    pub traits: Implemented,
    /// What it asks of its own parameters.
    pub requirements: Vec<Requirement>,
}

#[derive(Clone, Debug)]
pub enum RustKind {
    /// A struct or an enum, with its name.
    Nominal(Name),
    /// `Box<dyn Trait>`, and just `dyn Trait` behind a pointer.
    Object(Rc<RustTrait>),
    /// `<T as Trait>::Name`, with the name.
    Associated(Name),
    /// `&mut T`, in a result or a field.
    Mutable,
    /// `Box<dyn Iterator<Item = T>>`.
    Iterator,
}

/// What loans need to know of a type.
#[derive(Clone, Copy, Debug, Default)]
pub struct Nature {
    pub lifetimes: usize,
    /// Dropping a value may use what it borrows.
    pub has_destructor: bool,
    /// What it borrows can be replaced through a `&`, as in a `Cell`.
    pub has_cell: bool,
    /// A longer lifetime inside it cannot stand for a shorter one.
    pub is_invariant: bool,
    pub is_unsized: bool,
    pub pointer: Pointer,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pointer {
    #[default]
    None,
    /// It has `Deref`.
    Shared,
    /// It has `DerefMut` too.
    Mutable,
}

impl Nature {
    /// A guard or a `&mut`. What it points to can change, though the pointer is no `var`.
    pub fn is_writable_loan(self) -> bool {
        self.pointer == Pointer::Mutable && self.lifetimes > 0
    }
}

/// What follows the trait in `dyn Trait + Send`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Markers {
    pub is_send: bool,
    pub is_sync: bool,
}

impl RustData {
    pub fn has_trait(&self, wanted: &RustTrait) -> Has {
        match &self.kind {
            RustKind::Nominal(name) => wanted.is_had_by(name, &self.traits),
            RustKind::Object(_) => wanted.is_had_by("dyn", &self.traits),
            _ if self.traits.has(&wanted.name) => Has::Surely,
            _ => Has::Perhaps,
        }
    }

    /// The trait of which it is the object.
    pub fn object_of(&self) -> Option<&Rc<RustTrait>> {
        match &self.kind {
            RustKind::Object(of_trait) => Some(of_trait),
            _ => None,
        }
    }

    pub fn is_clone(&self) -> bool {
        self.cloning != Cloning::Never
    }
}

/// Where Rust holds a value in another form than generated code does.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum RustShape {
    #[default]
    Same,
    /// `String` for a `string`.
    String,
    /// `str` for a `string`, behind a reference.
    Str,
    /// `Cow<str>` for a `string`.
    Cow,
    /// `dyn Trait`, behind a pointer.
    Object(Markers),
    /// An iterator with no name, in a result, with the shape of its items.
    Iterator(Box<RustShape>),
    /// Such as `usize` or `u8` for an `int`, or `f32` for a `float64`.
    Number(&'static str),
    /// `Vec<T>` for a `vector`.
    Vec(Box<RustShape>),
    /// `[T]` for a `vector`, behind a reference.
    Slice(Box<RustShape>),
    Boxed(Box<RustShape>),
    /// `&T` in a result or a field.
    Reference(Box<RustShape>),
    /// `Result<T, E>` for an `either<e,t>`.
    Result(Box<RustShape>, Box<RustShape>),
    /// A `maybe`, a tuple or an imported generic type, with the shape of each type argument.
    Arguments(Vec<RustShape>),
    /// A closure that returns a `Result`, for a function with the effect `exn`.
    FallibleClosure(RustError),
}
