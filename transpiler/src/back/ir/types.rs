//! Types as Rust will see them: no effect but `exn`, no higher kinds and no `forall`.

use std::rc::Rc;

use super::{DataId, Fallibility, Storage};
use crate::base::ids::VariableId;
use crate::base::literal::Literal;
use crate::base::parameter::Mode;
use crate::base::rust::Markers;

pub type Types = Rc<[Type]>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub head: Head,
    arguments: Option<Types>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    I64,
    I32,
    F64,
    Char,
    Str,
    Exception,
    /// A value of any type, where rustc could not be told which.
    Boxed,
    Parameter(VariableId),
    Tuple,
    Data(DataId),
    Vector,
    Ref,
    /// The shared allocation that holds the fields of a recursive constructor.
    Node,
    /// The arguments are the parameters, then the result.
    Function(Rc<[Mode]>, Fallibility),
    /// A `&T` that stands for a value which cannot be copied. Its argument may be in Rust's form.
    Loan,
    Foreign(Foreign),
    Scaffold(Scaffold),
}

/// A type that only the loop for a chain uses. Its values are never copied or stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scaffold {
    /// Rust that does not name it. Its argument is what `next` gives, which may be a reference.
    Iterator,
    /// A list that grows at its end.
    Items,
    /// Strings that are being joined.
    Joined,
    Sum,
}

/// A form that only the user's own Rust has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Foreign {
    String,
    Str,
    Number(&'static str),
    Vec,
    Slice,
    Box,
    Reference,
    /// `Cow<str>`.
    Cow,
    /// `dyn Trait`. Its argument is the type that owns one.
    Object(Markers),
    /// One that has no name, and that becomes a value of this type.
    Iterator(DataId),
    /// The arguments are the error, then the value, as those of `either` are.
    Result,
}

/// The parts of a function type.
#[derive(Clone, Copy)]
pub struct Signature<'a> {
    pub modes: &'a [Mode],
    pub parameters: &'a [Type],
    pub fallibility: Fallibility,
    pub result: &'a Type,
}

impl<'a> Signature<'a> {
    pub fn moded_parameters(self) -> impl Iterator<Item = (Mode, &'a Type)> {
        self.modes.iter().copied().zip(self.parameters)
    }
}

impl Type {
    pub const UNIT: Type = Type::simple(Head::Tuple);
    pub const INT: Type = Type::simple(Head::I64);
    pub const STR: Type = Type::simple(Head::Str);
    pub const EXCEPTION: Type = Type::simple(Head::Exception);
    pub const BOXED: Type = Type::simple(Head::Boxed);

    pub const fn simple(head: Head) -> Type {
        Type {
            head,
            arguments: None,
        }
    }

    pub fn new(head: Head, arguments: impl IntoIterator<Item = Type>) -> Type {
        let mut arguments = arguments.into_iter().peekable();
        Type {
            head,
            arguments: arguments.peek().is_some().then(|| arguments.collect()),
        }
    }

    pub fn data(id: DataId, arguments: impl IntoIterator<Item = Type>) -> Type {
        Type::new(Head::Data(id), arguments)
    }

    pub fn bool() -> Type {
        Type::simple(Head::Data(DataId::BOOL))
    }

    pub fn of_literal(literal: &Literal) -> Type {
        Type::simple(match literal {
            Literal::Int(_) => Head::I64,
            Literal::Float(_) => Head::F64,
            Literal::Char(_) => Head::Char,
            Literal::String(_) => Head::Str,
        })
    }

    pub fn parameter(variable: VariableId) -> Type {
        Type::simple(Head::Parameter(variable))
    }

    pub fn function(
        parameters: impl IntoIterator<Item = (Mode, Type)>,
        fallibility: Fallibility,
        result: Type,
    ) -> Type {
        let (modes, mut types): (Vec<_>, Vec<_>) = parameters.into_iter().unzip();
        types.push(result);
        Type::new(Head::Function(modes.into(), fallibility), types)
    }

    pub fn arguments(&self) -> &[Type] {
        self.arguments.as_deref().unwrap_or_default()
    }

    /// `None` for a type that is no function.
    pub fn signature(&self) -> Option<Signature<'_>> {
        let Head::Function(modes, fallibility) = &self.head else {
            return None;
        };
        let (result, parameters) = self.arguments().split_last()?;
        Some(Signature {
            modes,
            parameters,
            fallibility: *fallibility,
            result,
        })
    }

    /// For a type that is known to be a function.
    pub fn function_signature(&self) -> Signature<'_> {
        self.signature().expect("the type is a function")
    }

    /// What a type with one argument holds, such as a list, a `maybe` or a `Box`.
    pub fn item(&self) -> &Type {
        self.arguments().first().expect("the type has an argument")
    }

    pub fn is_function(&self) -> bool {
        matches!(self.head, Head::Function(..))
    }

    pub fn is_unit(&self) -> bool {
        *self == Type::UNIT
    }

    /// Whether it is lent as `&str` or `&[T]`.
    pub fn has_view(&self) -> bool {
        matches!(self.head, Head::Str | Head::Vector)
    }

    /// What a `&` of its view points to: `str` for a string, a slice for a vector, and otherwise
    /// itself.
    pub fn as_view(&self) -> Type {
        self.in_form(Foreign::Str, Foreign::Slice)
    }

    /// What Rust gets to own: `String` for a string, `Vec` for a vector, and otherwise itself.
    pub fn as_owned(&self) -> Type {
        self.in_form(Foreign::String, Foreign::Vec)
    }

    fn in_form(&self, string: Foreign, vector: Foreign) -> Type {
        match self.head {
            Head::Str => Type::simple(Head::Foreign(string)),
            Head::Vector => Type::new(Head::Foreign(vector), self.arguments().to_vec()),
            _ => self.clone(),
        }
    }

    pub fn is_unsized(&self) -> bool {
        matches!(self.head, Head::Foreign(Foreign::Str | Foreign::Slice))
    }

    /// The `T` of an `Option<&T>` that can be lent from the native form with no conversion.
    pub fn optional_reference(&self) -> Option<&Type> {
        let reference = self
            .arguments()
            .first()
            .filter(|_| self.head == Head::Data(DataId::MAYBE))?;
        let inner = reference
            .arguments()
            .first()
            .filter(|_| reference.head == Head::Foreign(Foreign::Reference))?;
        (*inner == inner.native().as_view()).then_some(inner)
    }

    /// A `&` of this type, or of its view if `storage` says so.
    pub fn reference(&self, storage: Storage) -> Type {
        let target = if storage == Storage::View {
            self.as_view()
        } else {
            self.clone()
        };
        Type::new(Head::Foreign(Foreign::Reference), [target])
    }

    pub fn is_reference(&self) -> bool {
        self.head == Head::Foreign(Foreign::Reference)
    }

    pub fn is_iterator(&self) -> bool {
        self.head == Head::Scaffold(Scaffold::Iterator)
    }

    /// Whether it is a list or a vector.
    pub fn is_sequence(&self) -> bool {
        matches!(self.head, Head::Data(DataId::LIST) | Head::Vector)
    }

    /// Whether a value may point into another.
    pub fn may_borrow(&self) -> bool {
        self.is_iterator() || self.has_reference()
    }

    pub fn has_reference(&self) -> bool {
        self.any_held(&mut |part| part.head == Head::Foreign(Foreign::Reference))
    }

    /// The data types that it mentions.
    pub fn named_parts(&self) -> Vec<DataId> {
        let mut found = Vec::new();
        self.walk(&mut |part| {
            if let Head::Data(id) = part.head {
                found.push(id);
            }
        });
        found
    }

    pub fn any(&self, test: &mut dyn FnMut(&Type) -> bool) -> bool {
        test(self) || self.arguments().iter().any(|argument| argument.any(test))
    }

    /// The same, but for what lies behind a loan.
    pub fn any_held(&self, test: &mut dyn FnMut(&Type) -> bool) -> bool {
        let mut arguments = self.arguments().iter();
        test(self) || (self.head != Head::Loan && arguments.any(|argument| argument.any_held(test)))
    }

    pub fn walk(&self, visit: &mut dyn FnMut(&Type)) {
        visit(self);
        for argument in self.arguments() {
            argument.walk(visit);
        }
    }

    pub fn mentions(&self, variable: VariableId) -> bool {
        self.any(&mut |part| part.head == Head::Parameter(variable))
    }

    pub fn is_generic(&self) -> bool {
        self.any(&mut |part| matches!(part.head, Head::Parameter(_)))
    }

    pub fn is_foreign(&self) -> bool {
        self.any_held(&mut |part| matches!(part.head, Head::Foreign(_)))
    }

    pub fn map(&self, change: impl FnMut(&Type) -> Type) -> Type {
        Type::new(self.head.clone(), self.arguments().iter().map(change))
    }

    pub fn substitute(&self, variables: &[VariableId], arguments: &[Type]) -> Type {
        match self.head {
            _ if variables.is_empty() => self.clone(),
            Head::Parameter(variable) => {
                match variables.iter().position(|&known| known == variable) {
                    Some(index) => arguments[index].clone(),
                    None => self.clone(),
                }
            }
            _ => self.map(|argument| argument.substitute(variables, arguments)),
        }
    }

    /// The same type in the forms that generated code uses.
    pub fn native(&self) -> Type {
        let arguments = || self.arguments().iter().map(Type::native);
        match self.head {
            Head::Loan => self.clone(),
            Head::Foreign(Foreign::Iterator(id)) => Type::data(id, arguments()),
            Head::Foreign(Foreign::String | Foreign::Str | Foreign::Cow) => Type::STR,
            Head::Foreign(Foreign::Number("f32")) => Type::simple(Head::F64),
            Head::Foreign(Foreign::Number(_)) => Type::INT,
            Head::Foreign(Foreign::Vec | Foreign::Slice) => Type::new(Head::Vector, arguments()),
            Head::Foreign(Foreign::Box | Foreign::Reference | Foreign::Object(_)) => {
                self.item().native()
            }
            Head::Foreign(Foreign::Result) => Type::data(DataId::EITHER, arguments()),
            _ => Type::new(self.head.clone(), arguments()),
        }
    }
}
