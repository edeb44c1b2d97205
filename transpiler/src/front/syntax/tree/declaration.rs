//! Modules and their top-level declarations.

use super::{Expression, Function, Identifier, Parameter, ResultType, Text, Type, TypeParameter};
use crate::base::rust::RustCode;
use crate::base::source::Span;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Module {
    /// From the `module` line.
    pub name: Option<Identifier>,
    pub declarations: Vec<Declaration>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Declaration {
    pub kind: DeclarationKind,
    pub visibility: Visibility,
    /// The `//` lines directly above, without their slashes and first space.
    pub documentation: Option<Text>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Private,
    Abstract,
    Public,
}

#[derive(Clone, Debug, PartialEq)]
pub enum DeclarationKind {
    Import(Import),
    /// `import rust "crate::model"`.
    RustImport(RustCode),
    Fixity(Fixity, Vec<Identifier>),
    Function(Identifier, Function),
    Value(ValueDeclaration),
    Data(DataDeclaration),
    Alias(AliasDeclaration),
    Extern(ExternFunction),
    ExternType(ExternType),
    Derive(Derive),
    /// Its error has been reported. Uses of the names it seems to declare should raise no other.
    Broken(Broken),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The `x` of `import x = a/b`.
    pub alias: Option<Identifier>,
    pub path: Identifier,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ValueDeclaration {
    pub name: Identifier,
    pub annotation: Option<Type>,
    pub value: Expression,
}

#[derive(Clone, Debug, PartialEq)]
pub struct DataDeclaration {
    pub name: Identifier,
    pub parameters: Vec<TypeParameter>,
    pub form: DataForm,
    /// A struct has one, with the struct's name capitalised.
    pub constructors: Vec<Constructor>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataForm {
    Struct,
    Enum,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Constructor {
    pub name: Identifier,
    pub documentation: Option<Text>,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: Option<Identifier>,
    pub documentation: Option<Text>,
    pub ty: Type,
    pub default: Option<Expression>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AliasDeclaration {
    pub name: Identifier,
    pub parameters: Vec<TypeParameter>,
    /// A type or an effect.
    pub ty: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExternFunction {
    pub name: Identifier,
    pub type_parameters: Vec<TypeParameter>,
    /// Each has an annotation.
    pub parameters: Vec<Parameter>,
    pub result: ResultType,
    pub form: ExternForm,
    pub rust: RustCode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExternForm {
    Path,
    Inline,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExternType {
    pub name: Identifier,
    pub parameters: Vec<TypeParameter>,
    pub rust: RustCode,
}

/// `derive point : show, (==)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Derive {
    pub ty: Identifier,
    pub functions: Vec<Identifier>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Broken {
    pub types: Vec<Identifier>,
    /// Functions, values, constructors, selectors and tests.
    pub values: Vec<Identifier>,
}
