//! The types that the compiler knows, and the library definitions that syntax stands for.

use std::rc::Rc;

use super::{Declarer, TypeItem};
use crate::base::module::{ModuleId, Origin, Visibility};
use crate::base::name::Name;
use crate::base::rust::RustShape;
use crate::check::typed::{
    Builtin, Constructor, ConstructorId, DataForm, DataType, DefinitionId, Field,
};
use crate::check::types::{DataId, Kind, TypeId};
use crate::front::modules::Entry;

/// The types and definitions that the type rules name.
pub struct Common {
    pub int: TypeId,
    pub float: TypeId,
    pub char: TypeId,
    pub string: TypeId,
    pub bool: TypeId,
    pub unit: TypeId,
    pub and: Option<DefinitionId>,
    pub or: Option<DefinitionId>,
    pub set: Option<DefinitionId>,
    pub append: Option<DefinitionId>,
    pub vector_index: Option<DefinitionId>,
    /// The `index` of each kind of map that some module imports.
    pub map_indices: [Option<DefinitionId>; 2],
    /// `a..b` and `a..=b`.
    pub until: Option<DefinitionId>,
    pub through: Option<DefinitionId>,
    /// These two are there if some module imports `std/core/undiv`.
    pub pretend_decreasing: Option<DefinitionId>,
    pub pretend_no_div: Option<DefinitionId>,
}

impl Common {
    pub fn undeclared(error: TypeId) -> Self {
        let [int, float, char, string, bool, unit] = [error; 6];
        Self {
            int,
            float,
            char,
            string,
            bool,
            unit,
            and: None,
            or: None,
            set: None,
            append: None,
            vector_index: None,
            map_indices: [None; 2],
            until: None,
            through: None,
            pretend_decreasing: None,
            pretend_no_div: None,
        }
    }
}

const TYPES: &str = "std/core/types";
const UNDIV: &str = "std/core/undiv";
const EXCEPTIONS: &str = "std/core/exn";

/// Tuples up to this size have a name and selectors. Larger ones are made when they are met.
const NAMED_TUPLES: usize = 5;

type Constructors<'a> = &'a [(&'a str, &'a [(&'a str, TypeId)])];

impl Declarer<'_> {
    pub(super) fn declare_builtins(&mut self) {
        let mut plain = |builtin, name| self.builtin(builtin, name, &[]).0;
        let int = plain(Builtin::Int, "int");
        let float = plain(Builtin::Float64, "float64");
        let char = plain(Builtin::Char, "char");
        let string = plain(Builtin::String, "string");
        let bool = plain(Builtin::Bool, "bool");
        let exception = plain(Builtin::Exception, "exception");
        for (builtin, name) in [
            (Builtin::Int32, "int32"),
            (Builtin::Int64, "int64"),
            (Builtin::Order, "order"),
        ] {
            plain(builtin, name);
        }
        // The test of each constructor gives a `bool`.
        self.declarations.common.bool = bool;
        self.builtin_constructors(Builtin::Bool, &[("False", &[]), ("True", &[])]);
        self.builtin_constructors(Builtin::Order, &[("Lt", &[]), ("Eq", &[]), ("Gt", &[])]);
        let (list, items) = self.builtin(Builtin::List, "list", &["a"]);
        self.builtin_constructors(
            Builtin::List,
            &[
                ("Nil", &[]),
                ("Cons", &[("head", items[0]), ("tail", list)]),
            ],
        );
        let items = self.builtin(Builtin::Maybe, "maybe", &["a"]).1;
        self.builtin_constructors(
            Builtin::Maybe,
            &[("Nothing", &[]), ("Just", &[("value", items[0])])],
        );
        let items = self.builtin(Builtin::Either, "either", &["a", "b"]).1;
        self.builtin_constructors(
            Builtin::Either,
            &[
                ("Left", &[("left", items[0])]),
                ("Right", &[("right", items[1])]),
            ],
        );
        let items = self.builtin(Builtin::Error, "error", &["a"]).1;
        self.builtin_constructors(
            Builtin::Error,
            &[
                ("Error", &[("exception", exception)]),
                ("Ok", &[("result", items[0])]),
            ],
        );
        self.builtin(Builtin::Vector, "vector", &["a"]);
        self.builtin(Builtin::Ref, "ref", &["h", "a"]);
        self.builtin(Builtin::Hdiv, "hdiv", &["h", "a", "e"]);
        for size in 2..=NAMED_TUPLES {
            self.tuple(size);
        }
        let unit = self.tuple(0).data;
        let unit = self.prefix.types.named(unit, &[]);
        self.declarations.common = Common {
            int,
            float,
            char,
            string,
            bool,
            unit,
            ..self.declarations.common
        };
    }

    pub(super) fn find_common_definitions(&mut self) {
        let find = |module, name| {
            let module = self.library_module(module);
            let entry = self.declarations.names.values.declared(module, name)?;
            self.input.is_library(module).then_some(entry.item)
        };
        self.declarations.common = Common {
            and: find(TYPES, "(&&)"),
            or: find(TYPES, "(||)"),
            set: find(TYPES, "set"),
            append: find("std/core/format", "append-text"),
            vector_index: find("std/core/vector", "default/vector/index"),
            map_indices: ["std/data/map", "std/data/hash-map"].map(|module| find(module, "index")),
            until: find("std/core/range", "(..)"),
            through: find("std/core/range", "(..=)"),
            pretend_decreasing: find(UNDIV, "pretend-decreasing"),
            pretend_no_div: find(UNDIV, "pretend-no-div"),
            ..self.declarations.common
        };
    }

    pub fn tuple(&mut self, size: usize) -> ConstructorId {
        let builtin = Builtin::Tuple(size);
        if !self.declarations.builtins.contains_key(&builtin) {
            let (name, constructor) = if size == 0 {
                ("unit".into(), "Unit".into())
            } else {
                (format!("tuple{size}"), format!("Tuple{size}"))
            };
            let parameters: Vec<_> = (1..=size).map(|number| format!("a{number}")).collect();
            let letters = ["a", "b", "c", "d"]
                .into_iter()
                .chain(parameters.iter().skip(4).map(String::as_str));
            let types = self
                .builtin(builtin, &name, &letters.take(size).collect::<Vec<_>>())
                .1;
            let numbered: Vec<_> = (4..=size).map(|number| format!("field{number}")).collect();
            let names = ["fst", "snd", "thd"]
                .into_iter()
                .chain(numbered.iter().map(String::as_str));
            self.builtin_constructors(
                builtin,
                &[(&constructor, &names.zip(types).collect::<Vec<_>>())],
            );
        }
        ConstructorId {
            data: self.declarations.builtins[&builtin],
            index: 0,
        }
    }

    fn library_module(&self, name: &str) -> ModuleId {
        let mut units = self.input.units.iter();
        units
            .find(|(_, unit)| unit.origin == Origin::Library && *unit.name == *name)
            .map_or(self.input.root(), |(module, _)| module)
    }

    /// The type applied to its own parameters, and those. `h` is a heap, and `e` an effect.
    fn builtin(
        &mut self,
        builtin: Builtin,
        name: &str,
        parameters: &[&str],
    ) -> (TypeId, Vec<TypeId>) {
        let module =
            self.library_module(if matches!(builtin, Builtin::Error | Builtin::Exception) {
                EXCEPTIONS
            } else {
                TYPES
            });
        let kind = |name: &&str| match *name {
            "h" => Kind::Heap,
            "e" => Kind::Effect,
            _ => Kind::Value,
        };
        let kinds: Rc<[Kind]> = parameters.iter().map(kind).collect();
        let parameters: Vec<_> = parameters
            .iter()
            .map(|name| self.prefix.new_variable((*name).into(), kind(name), 0))
            .collect();
        let arguments: Vec<_> = parameters
            .iter()
            .map(|variable| self.prefix.types.variable(*variable))
            .collect();
        let name = Name::from(name);
        let span = self.input.start_of(module);
        self.prefix.parameter_kinds.push(kinds);
        let data: DataId = self.declarations.data.push(DataType {
            held: Vec::new(),
            module,
            name: name.clone(),
            span,
            visibility: Visibility::Public,
            documentation: None,
            parameters,
            constructors: Vec::new(),
            form: DataForm::Builtin(builtin),
        });
        self.declarations.builtins.insert(builtin, data);
        self.declarations.names.types.insert(Entry {
            module,
            name,
            is_public: true,
            is_addition: false,
            item: TypeItem::Data(data),
        });
        if !matches!(builtin, Builtin::Ref | Builtin::Hdiv) {
            self.prefix.covariant.push(data);
        }
        (self.prefix.types.named(data, &arguments), arguments)
    }

    fn builtin_constructors(&mut self, builtin: Builtin, constructors: Constructors) {
        let data = self.declarations.builtins[&builtin];
        let span = self.declarations.data[data].span;
        let field = |(name, ty): &(&str, TypeId)| Field {
            name: Some((*name).into()),
            documentation: None,
            ty: *ty,
            shape: RustShape::Same,
        };
        let constructor = |(name, fields): &(&str, &[(&str, TypeId)])| Constructor {
            name: (*name).into(),
            span,
            documentation: None,
            fields: fields.iter().map(field).collect(),
        };
        self.declarations.data[data].constructors = constructors.iter().map(constructor).collect();
        match builtin {
            Builtin::Tuple(size) if size > NAMED_TUPLES => {}
            Builtin::Tuple(_) => {
                self.declare_constructors(data);
                self.declare_selectors(data);
            }
            Builtin::Bool => self.declare_constructors(data),
            _ => {
                self.declare_constructors(data);
                self.declare_tests(data);
            }
        }
    }
}
