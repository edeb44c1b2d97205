//! Declares the data types of the IR.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::effects::Throwing;
use super::types::shaped;
use super::{Lowering, Scope, layout};
use crate::back::ir::{Constructor, Data, DataForm, DataId, Field, Head, Layout, Type};
use crate::base::ids::{Id, VariableId};
use crate::base::module::{Origin, Visibility};
use crate::base::name::base_name;
use crate::base::rust::{Nature, Pointer};
use crate::base::source::{FileId, Span};
use crate::check::typed::{self, Builtin};
use crate::check::types::{self, TypeId};

/// What a named type of the source becomes.
#[derive(Clone)]
pub struct Counterpart {
    pub head: Head,
    /// The positions of the type arguments that Rust sees.
    pub kept: Rc<[usize]>,
}

impl Lowering<'_> {
    pub fn declare_data(&mut self) {
        self.declare_builtins();
        let used = self.used_parameters();
        let source = self.source;
        for data in source.data.values() {
            let kept = (0..data.parameters.len())
                .filter(|&index| used.contains(&data.parameters[index]))
                .collect();
            let head = self.declare(data, &used);
            let has_fields = matches!(data.form, typed::DataForm::Struct | typed::DataForm::Enum);
            if has_fields && !self.effect_variables(&data.parameters).is_empty() {
                self.effectful_data.insert(head.clone());
            }
            self.data.push(Counterpart { head, kept });
        }
        let visible = self.visible_data();
        for (id, data) in source.data.iter() {
            if let Head::Data(target) = self.data[id].head
                && !matches!(data.form, typed::DataForm::Builtin(_))
            {
                let hides_results = self.strategy.has_results && visible.contains(&id);
                self.seen_by_rust = hides_results.then_some(data.span);
                self.program.data[target].constructors =
                    self.constructors(data, target, Throwing::new());
                for held in &data.held {
                    let form = shaped(&self.ty(held.ty), &held.shape);
                    self.program.data[target].held.push((held.position, form));
                    self.has_held_arguments = true;
                }
            }
        }
        self.seen_by_rust = None;
        let visible = visible.iter().map(|&id| self.data[id].head.clone());
        layout::decide(&mut self.program, &visible.collect());
    }

    fn constructors(
        &mut self,
        data: &typed::DataType,
        target: DataId,
        throwing: Throwing,
    ) -> Vec<Constructor> {
        let scope = Scope {
            generics: self.program.data[target].parameters.clone(),
            throwing,
            ..Scope::default()
        };
        self.within(scope, |this| {
            data.constructors
                .iter()
                .map(|each| this.constructor(each))
                .collect()
        })
    }

    /// The copy of a type in which these of its effect parameters throw.
    pub fn data_instance(&mut self, id: types::DataId, instance: Throwing) -> Head {
        let data = &self.source.data[id];
        let plain = self.data[id].head.clone();
        let (Head::Data(original), false) = (&plain, instance.is_empty()) else {
            return plain;
        };
        if let Some(declaration) = self.seen_by_rust {
            // Rust knows the type by one name, whatever its effect.
            self.give_up_results(declaration);
            return plain;
        }
        let key = (id, instance);
        if let Some(known) = self.data_instances.get(&key) {
            return known.clone();
        }
        if !self.admit_instance(data.span) {
            return plain;
        }
        let copy = self.program.data.push(Data {
            name: format!("try-{}", data.name).into(),
            visibility: Visibility::Private,
            ..self.program.data[*original].clone()
        });
        self.data_instances.insert(key.clone(), Head::Data(copy));
        self.effectful_data.insert(Head::Data(copy));
        let mut constructors = self.constructors(data, copy, key.1);
        for (own, model) in constructors
            .iter_mut()
            .zip(&self.program.data[*original].constructors)
        {
            own.layout = model.layout;
        }
        self.program.data[copy].constructors = constructors;
        Head::Data(copy)
    }

    fn declare(&mut self, data: &typed::DataType, used: &FxHashSet<VariableId>) -> Head {
        let form = match &data.form {
            typed::DataForm::Builtin(builtin) => return builtin_head(*builtin),
            typed::DataForm::Struct if data.constructors.len() == 1 => DataForm::Struct,
            typed::DataForm::Struct | typed::DataForm::Enum => DataForm::Enum,
            typed::DataForm::Extern(code)
                if self.source.modules[data.module].origin == Origin::Library =>
            {
                DataForm::Runtime(code.text.clone())
            }
            typed::DataForm::Extern(code) => DataForm::Extern(code.clone()),
            typed::DataForm::Imported(rust) => DataForm::Imported(rust.clone()),
        };
        let is_own = data.module == self.source.root && !matches!(form, DataForm::Imported(_));
        let declared = Data {
            documentation: data.documentation.clone(),
            visibility: if is_own {
                data.visibility
            } else {
                Visibility::Private
            },
            parameters: data
                .parameters
                .iter()
                .copied()
                .filter(|parameter| used.contains(parameter))
                .collect(),
            nature: nature_of(&form),
            requirements: data.rust().map_or(Vec::new(), |rust| {
                self.requirements(&rust.requirements, &data.parameters)
            }),
            ..Data::new(data.name.clone(), data.span, form)
        };
        let lacks_clone = declared.rust().is_some_and(|rust| !rust.is_clone());
        self.program.has_loans |= lacks_clone
            || declared.nature.lifetimes > 0
            || declared.nature.is_unsized
            || declared.nature.pointer != Pointer::None;
        Head::Data(self.program.data.push(declared))
    }

    fn constructor(&mut self, constructor: &typed::Constructor) -> Constructor {
        let field = |field: &typed::Field| Field {
            name: field.name.clone(),
            documentation: field.documentation.clone(),
            ty: shaped(&self.ty(field.ty), &field.shape),
        };
        Constructor {
            name: base_name(&constructor.name).into(),
            documentation: constructor.documentation.clone(),
            fields: constructor.fields.iter().map(field).collect(),
            layout: Layout::Inline,
        }
    }

    /// In the order of the constants of `DataId`, and with Rust's names.
    fn declare_builtins(&mut self) {
        let a = self.program.type_names.push("a".into());
        let b = self.program.type_names.push("b".into());
        let first = Type::parameter(a);
        let second = Type::parameter(b);
        let cell = vec![first.clone(), Type::data(DataId::LIST, [first.clone()])];
        let builtins = [
            ("bool", vec![], vec![("false", vec![]), ("true", vec![])]),
            (
                "Ordering",
                vec![],
                vec![("Less", vec![]), ("Equal", vec![]), ("Greater", vec![])],
            ),
            ("List", vec![a], vec![("Nil", vec![]), ("Cons", cell)]),
            (
                "Option",
                vec![a],
                vec![("None", vec![]), ("Some", vec![first.clone()])],
            ),
            (
                "Either",
                vec![a, b],
                vec![("Left", vec![first.clone()]), ("Right", vec![second])],
            ),
            (
                "Result",
                vec![a],
                vec![
                    ("Err", vec![Type::simple(Head::Exception)]),
                    ("Ok", vec![first]),
                ],
            ),
        ];
        let nowhere = Span {
            file: FileId::from_index(0),
            start: 0,
            end: 0,
        };
        for (name, parameters, constructors) in builtins {
            let constructor = |(name, fields): (&str, Vec<Type>)| {
                Constructor::new(name.into(), fields.into_iter().map(|ty| (None, ty)))
            };
            let constructors = constructors.into_iter().map(constructor).collect();
            self.program.data.push(Data {
                parameters,
                constructors,
                ..Data::new(name.into(), nowhere, DataForm::Builtin)
            });
        }
    }

    /// Rust refuses a parameter that no field needs, so phantom parameters are left out.
    fn used_parameters(&self) -> FxHashSet<VariableId> {
        let mut used = FxHashSet::default();
        for data in self.source.data.values() {
            let is_opaque = match data.form {
                typed::DataForm::Struct
                | typed::DataForm::Enum
                | typed::DataForm::Builtin(Builtin::Hdiv) => false,
                typed::DataForm::Builtin(_)
                | typed::DataForm::Extern(_)
                | typed::DataForm::Imported(_) => true,
            };
            if is_opaque {
                let kinds = &self.source.types.variables;
                used.extend(
                    data.parameters
                        .iter()
                        .filter(|&&variable| kinds[variable].kind == types::Kind::Value),
                );
            }
        }
        loop {
            let known = used.len();
            for data in self
                .source
                .data
                .values()
                .filter(|data| !data.parameters.is_empty())
            {
                for field in data
                    .constructors
                    .iter()
                    .flat_map(|constructor| &constructor.fields)
                {
                    self.mark_used(field.ty, &mut used);
                }
            }
            if used.len() == known {
                return used;
            }
        }
    }

    fn mark_used(&self, ty: TypeId, used: &mut FxHashSet<VariableId>) {
        let types = &self.source.types;
        match &types[ty] {
            types::Type::Variable(variable) if self.is_generic(*variable) => {
                used.insert(*variable);
            }
            types::Type::Apply(head, arguments) => {
                let types::Type::Named(data) = types[*head] else {
                    return;
                };
                for (parameter, &argument) in self.source.data[data]
                    .parameters
                    .iter()
                    .zip(arguments.iter())
                {
                    if used.contains(parameter) {
                        self.mark_used(argument, used);
                    }
                }
            }
            types::Type::Function(function) => {
                for parameter in &function.parameters {
                    self.mark_used(parameter.ty, used);
                }
                self.mark_used(function.result, used);
            }
            types::Type::Forall(_, body) => self.mark_used(*body, used),
            _ => {}
        }
    }
}

/// Of an `extern type`, only as much is known as its text shows.
fn nature_of(form: &DataForm) -> Nature {
    match form {
        DataForm::Imported(rust) => rust.nature,
        DataForm::Extern(code) => Nature {
            lifetimes: usize::from(code.text.contains("'_")),
            is_unsized: code.text.trim_start().starts_with("dyn "),
            ..Nature::default()
        },
        _ => Nature::default(),
    }
}

fn builtin_head(builtin: Builtin) -> Head {
    match builtin {
        Builtin::Int | Builtin::Int64 => Head::I64,
        Builtin::Int32 => Head::I32,
        Builtin::Float64 => Head::F64,
        Builtin::Char => Head::Char,
        Builtin::String => Head::Str,
        Builtin::Bool => Head::Data(DataId::BOOL),
        Builtin::Order => Head::Data(DataId::ORDER),
        Builtin::Tuple(_) | Builtin::Hdiv => Head::Tuple,
        Builtin::List => Head::Data(DataId::LIST),
        Builtin::Maybe => Head::Data(DataId::MAYBE),
        Builtin::Either => Head::Data(DataId::EITHER),
        Builtin::Error => Head::Data(DataId::OUTCOME),
        Builtin::Exception => Head::Exception,
        Builtin::Vector => Head::Vector,
        Builtin::Ref => Head::Ref,
    }
}
