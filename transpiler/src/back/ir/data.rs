//! Data types, and what their layout allows.

use super::{Foreign, Head, Program, Requirement, Type};
use crate::base::ids::{VariableId, define_id};
use crate::base::module::Visibility;
use crate::base::name::Name;
use crate::base::rust::{Nature, RustCode, RustData};
use crate::base::source::Span;

define_id!(DataId);

impl DataId {
    pub const BOOL: DataId = DataId(0);
    pub const ORDER: DataId = DataId(1);
    pub const LIST: DataId = DataId(2);
    pub const MAYBE: DataId = DataId(3);
    pub const EITHER: DataId = DataId(4);
    /// `error<a>`, as `Result<A, Error>`.
    pub const OUTCOME: DataId = DataId(5);
}

#[derive(Clone, Debug)]
pub struct Data {
    pub name: Name,
    pub span: Span,
    pub documentation: Option<Name>,
    /// `Public` and `Abstract` only for what the root module exports.
    pub visibility: Visibility,
    /// Only those that some field mentions.
    pub parameters: Vec<VariableId>,
    pub constructors: Vec<Constructor>,
    pub form: DataForm,
    /// The arguments that it keeps in these forms of Rust's, by position. See `held.rs`.
    pub held: Vec<(usize, Type)>,
    /// It is `Copy` when its arguments are.
    pub is_copy: bool,
    /// A field, at any depth, has a type of the user's Rust.
    pub holds_foreign: bool,
    /// A field, at any depth, can hold a function.
    pub holds_function: bool,
    /// The program converts it to or from `Boxed`.
    pub is_converted: bool,
    pub nature: Nature,
    /// What it asks of its parameters.
    pub requirements: Vec<Requirement>,
}

#[derive(Clone, Debug)]
pub enum DataForm {
    Struct,
    Enum,
    Builtin,
    /// A type of the runtime, by its path.
    Runtime(Name),
    Extern(RustCode),
    Imported(RustData),
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Name,
    pub documentation: Option<Name>,
    pub fields: Vec<Field>,
    pub layout: Layout,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Inline,
    /// The fields live in one `Node`.
    Shared,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub name: Option<Name>,
    pub documentation: Option<Name>,
    pub ty: Type,
}

impl Data {
    pub fn new(name: Name, span: Span, form: DataForm) -> Data {
        Data {
            name,
            span,
            documentation: None,
            visibility: Visibility::Private,
            parameters: Vec::new(),
            constructors: Vec::new(),
            form,
            held: Vec::new(),
            is_copy: false,
            holds_foreign: false,
            holds_function: false,
            is_converted: false,
            nature: Nature::default(),
            requirements: Vec::new(),
        }
    }

    /// Whether the output defines it.
    pub fn is_generated(&self) -> bool {
        matches!(self.form, DataForm::Struct | DataForm::Enum)
    }

    /// A generic type of the runtime, such as the heap. It shares its items, and keeps the
    /// functions that it was made with.
    pub fn is_collection(&self) -> bool {
        matches!(self.form, DataForm::Runtime(_)) && !self.parameters.is_empty()
    }

    /// The runtime's module for a type of the runtime.
    pub fn runtime_module(&self) -> Option<&str> {
        match &self.form {
            DataForm::Runtime(path) => path.split("::").next(),
            _ => None,
        }
    }

    pub fn rust(&self) -> Option<&RustData> {
        match &self.form {
            DataForm::Imported(rust) => Some(rust),
            _ => None,
        }
    }

    pub fn is_foreign(&self) -> bool {
        matches!(self.form, DataForm::Extern(_) | DataForm::Imported(_))
    }

    /// Whether its values are just its constructors, with fields in the forms of generated code.
    pub fn has_constructors_in_sight(&self) -> bool {
        self.is_generated() || matches!(self.form, DataForm::Builtin)
    }

    pub fn field_types(&self) -> impl Iterator<Item = &Type> {
        self.constructors
            .iter()
            .flat_map(|constructor| &constructor.fields)
            .map(|field| &field.ty)
    }
}

impl Constructor {
    pub fn new(name: Name, fields: impl IntoIterator<Item = (Option<Name>, Type)>) -> Constructor {
        let fields = fields
            .into_iter()
            .map(|(name, ty)| Field {
                name,
                documentation: None,
                ty,
            })
            .collect();
        Constructor {
            name,
            documentation: None,
            fields,
            layout: Layout::Inline,
        }
    }

    /// What the Rust constructor holds: the fields, or the node that holds them.
    pub fn slots(&self) -> Vec<Type> {
        let fields = self.fields.iter().map(|field| field.ty.clone());
        match self.layout {
            Layout::Inline => fields.collect(),
            Layout::Shared => vec![Type::new(Head::Node, fields)],
        }
    }
}

impl Program {
    pub fn data_of(&self, ty: &Type) -> Option<&Data> {
        match ty.head {
            Head::Data(id) => Some(&self.data[id]),
            _ => None,
        }
    }

    pub fn constructor_count(&self, ty: &Type) -> usize {
        match ty.head {
            Head::Data(id) => self.data[id].constructors.len(),
            Head::Foreign(Foreign::Result) => 2,
            _ => 1,
        }
    }

    pub fn layout(&self, ty: &Type, constructor: usize) -> Layout {
        self.data_of(ty)
            .map_or(Layout::Inline, |data| data.constructors[constructor].layout)
    }

    /// The types of a constructor's fields. A tuple, a `Box` and a `Node` have their arguments as
    /// fields.
    pub fn fields(&self, ty: &Type, constructor: usize) -> Vec<Type> {
        match ty.head {
            Head::Data(id) => {
                let data = &self.data[id];
                let fields = data.constructors[constructor].fields.iter();
                if !data.held.is_empty() {
                    let forms = self.held_arguments(ty);
                    return fields
                        .map(|field| self.substitute_held(&field.ty, &data.parameters, &forms))
                        .collect();
                }
                fields
                    .map(|field| field.ty.substitute(&data.parameters, ty.arguments()))
                    .collect()
            }
            Head::Foreign(Foreign::Result) => vec![ty.arguments()[constructor].clone()],
            _ => ty.arguments().to_vec(),
        }
    }

    /// The type of the node in which a shared constructor keeps its fields.
    pub fn node_type(&self, ty: &Type, constructor: usize) -> Type {
        Type::new(Head::Node, self.fields(ty, constructor))
    }

    /// Whether `value.field` reads it: a tuple, or a struct that holds its fields itself.
    pub fn is_record(&self, ty: &Type) -> bool {
        let Some(data) = self.data_of(ty) else {
            return ty.head == Head::Tuple;
        };
        match &data.form {
            DataForm::Struct => data.constructors[0].layout == Layout::Inline,
            DataForm::Imported(rust) => !rust.is_enum,
            _ => false,
        }
    }

    /// Rust lets no field move out of a reference, or of a type with a `Drop` of its own.
    pub fn can_move_out_of(&self, ty: &Type) -> bool {
        let has_drop =
            |data: &Data| matches!(&data.form, DataForm::Imported(rust) if rust.has_drop);
        !ty.is_reference() && !self.data_of(ty).is_some_and(has_drop)
    }

    pub fn is_copy(&self, ty: &Type) -> bool {
        let arguments = || ty.arguments().iter().all(|argument| self.is_copy(argument));
        match ty.head {
            Head::I64 | Head::I32 | Head::F64 | Head::Char => true,
            Head::Foreign(Foreign::Number(_) | Foreign::Reference) | Head::Loan => true,
            Head::Tuple => arguments(),
            Head::Data(id) => self.data[id].is_copy && arguments(),
            _ => false,
        }
    }

    /// Whether a copy is surely possible and cheap, which it need not be for a type of the user's
    /// Rust.
    pub fn is_plain(&self, ty: &Type) -> bool {
        let arguments = || {
            ty.arguments()
                .iter()
                .all(|argument| self.is_plain(argument))
        };
        match ty.head {
            Head::Parameter(_) | Head::Foreign(_) | Head::Loan => false,
            Head::Data(DataId::LIST) | Head::Vector => !self.borrows(ty),
            Head::Data(id) => !self.data[id].holds_foreign && arguments(),
            Head::Tuple => arguments(),
            _ => true,
        }
    }

    /// Whether only rustc could tell if it is `Clone`, as for an `extern type`. No copy of such a
    /// value may be added to what the source asks for.
    pub fn may_lack_clone(&self, ty: &Type) -> bool {
        let mut parts = ty.named_parts().into_iter().map(|id| &self.data[id]);
        !self.is_plain(ty)
            && parts.any(|data| data.holds_foreign && !matches!(data.form, DataForm::Imported(_)))
    }

    pub fn can_hold_function(&self, ty: &Type) -> bool {
        ty.any(&mut |part| match part.head {
            Head::Function(..) | Head::Boxed => true,
            Head::Data(id) => self.data[id].holds_function,
            _ => false,
        })
    }
}
