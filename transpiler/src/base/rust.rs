//! What the program takes from Rust.

use crate::base::name::Name;
use crate::base::source::Span;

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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustCall {
    /// The code is a path, such as `crate::model::Point::area`.
    Path,
    /// The code is an expression, with `#1` for the first argument. That of a constant has none.
    Template,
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
}

impl RustData {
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
    /// Such as `usize` or `u8` for an `int`, or `f32` for a `float64`.
    Number(&'static str),
    /// `Vec<T>` for a `vector`.
    Vec(Box<RustShape>),
    /// `[T]` for a `vector`, behind a reference.
    Slice(Box<RustShape>),
    Boxed(Box<RustShape>),
    /// `&T` in a result, which is copied out, or `&'static str` in a field.
    Reference(Box<RustShape>),
    /// `Result<T, E>` for an `either<e,t>`.
    Result(Box<RustShape>, Box<RustShape>),
    /// A `maybe`, a tuple or an imported generic type, with the shape of each type argument.
    Arguments(Vec<RustShape>),
    /// A closure that returns a `Result`, for a function with the effect `exn`.
    FallibleClosure(RustError),
}
