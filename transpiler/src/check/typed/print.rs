//! Types in the notation of the source.

use super::{Builtin, DataForm, DataType};
use crate::base::ids::Table;
use crate::base::parameter::{Mode, Role};
use crate::check::types::{
    DataId, EffectLabel, FunctionType, ParameterType, Type, TypeId, Types, UnknownId,
};

/// Prints resolved types. An unknown has the same name in all that one printer prints.
pub struct TypePrinter<'a> {
    types: &'a Types,
    data: &'a Table<DataId, DataType>,
    unknowns: Vec<UnknownId>,
}

/// A type is cut short past this many bytes.
const LONGEST: usize = 300;

impl<'a> TypePrinter<'a> {
    pub fn new(types: &'a Types, data: &'a Table<DataId, DataType>) -> Self {
        Self {
            types,
            data,
            unknowns: Vec::new(),
        }
    }

    /// For a message, where a huge type would drown the rest.
    pub fn brief(&mut self, ty: TypeId) -> String {
        let text = self.print(ty);
        if text.len() <= LONGEST {
            text
        } else {
            format!("{}...", &text[..text.floor_char_boundary(LONGEST)])
        }
    }

    pub fn print(&mut self, ty: TypeId) -> String {
        let types = self.types;
        match &types[ty] {
            Type::Named(data) if self.is_tuple(ty, 0) && self.data[*data].parameters.is_empty() => {
                "()".to_owned()
            }
            Type::Named(data) => self.data[*data].name.to_string(),
            Type::Apply(head, arguments) if self.is_tuple(*head, arguments.len()) => {
                format!("({})", self.list(arguments))
            }
            Type::Apply(head, arguments) => {
                format!("{}<{}>", self.print(*head), self.list(arguments))
            }
            Type::Variable(variable) => types.variables[*variable].name.to_string(),
            Type::Unknown(unknown) => format!("_{}", self.name_of(*unknown)),
            Type::Function(function) => self.function(function),
            Type::Forall(variables, body) => {
                let names: Vec<&str> = variables
                    .iter()
                    .map(|variable| &*types.variables[*variable].name)
                    .collect();
                format!("forall<{}> {}", names.join(","), self.print(*body))
            }
            Type::Row(labels, tail) => self.row(labels, *tail),
            Type::GlobalHeap => "global".to_owned(),
            Type::Error => "_".to_owned(),
        }
    }

    pub fn parameter(&mut self, parameter: &ParameterType) -> String {
        let mode = match parameter.mode {
            Mode::Value => "",
            Mode::Shared => "&",
            Mode::Mutable => "&mut ",
        };
        let ty = self.print(parameter.ty);
        match (parameter.role, &parameter.name) {
            (Role::Implicit, Some(name)) => format!("?{name} : {mode}{ty}"),
            (Role::Optional, Some(name)) => format!("{name} : ? {mode}{ty}"),
            (_, Some(name)) => format!("{name} : {mode}{ty}"),
            (_, None) => format!("{mode}{ty}"),
        }
    }

    /// What follows the arrow of a function type: the effect, unless it is total, and the result.
    pub fn outcome(&mut self, function: &FunctionType) -> String {
        let effect = self.print(function.effect);
        let mut result = self.print(function.result);
        if matches!(
            self.types[function.result],
            Type::Function(_) | Type::Forall(..)
        ) {
            result = format!("({result})");
        }
        if effect == "total" || effect == "_" {
            result
        } else {
            format!("{effect} {result}")
        }
    }

    fn function(&mut self, function: &FunctionType) -> String {
        let parameters: Vec<_> = function
            .parameters
            .iter()
            .map(|parameter| self.parameter(parameter))
            .collect();
        format!("({}) -> {}", parameters.join(", "), self.outcome(function))
    }

    /// An unknown tail only says that there is room for more, so it is left out.
    fn row(&mut self, labels: &[EffectLabel], tail: Option<TypeId>) -> String {
        let mut labels = labels.to_vec();
        let mut words = Vec::new();
        let heaps: Vec<_> = labels.iter().filter_map(|label| label.heap()).collect();
        let mut abbreviate = |group: &[EffectLabel]| {
            let is_whole = group.iter().all(|label| labels.contains(label));
            labels.retain(|label| !is_whole || !group.contains(label));
            is_whole
        };
        if heaps.iter().any(|heap| {
            self.types[*heap] == Type::GlobalHeap && abbreviate(&EffectLabel::io(*heap))
        }) {
            words.push("io".to_owned());
        }
        if abbreviate(&[EffectLabel::Div, EffectLabel::Exn]) {
            words.push("pure".to_owned());
        }
        for heap in heaps
            .into_iter()
            .filter(|heap| abbreviate(&EffectLabel::state(*heap)))
        {
            words.push(format!("st<{}>", self.print(heap)));
        }
        words.extend(labels.into_iter().map(|label| self.label(label)));
        words.sort();
        match tail
            .filter(|tail| matches!(self.types[*tail], Type::Variable(_)))
            .map(|tail| self.print(tail))
        {
            Some(tail) if words.is_empty() => tail,
            Some(tail) => format!("<{}|{tail}>", words.join(",")),
            None if words.is_empty() => "total".to_owned(),
            None if words.len() == 1 => words.remove(0),
            None => format!("<{}>", words.join(",")),
        }
    }

    fn label(&mut self, label: EffectLabel) -> String {
        match label {
            EffectLabel::Div => "div".to_owned(),
            EffectLabel::Exn => "exn".to_owned(),
            EffectLabel::Console => "console".to_owned(),
            EffectLabel::Ndet => "ndet".to_owned(),
            EffectLabel::Fsys => "fsys".to_owned(),
            EffectLabel::Alloc(heap) => format!("alloc<{}>", self.print(heap)),
            EffectLabel::Read(heap) => format!("read<{}>", self.print(heap)),
            EffectLabel::Write(heap) => format!("write<{}>", self.print(heap)),
        }
    }

    fn list(&mut self, types: &[TypeId]) -> String {
        types
            .iter()
            .map(|ty| self.print(*ty))
            .collect::<Vec<_>>()
            .join(", ")
    }

    fn is_tuple(&self, head: TypeId, length: usize) -> bool {
        let data = self
            .types
            .as_data(head)
            .map(|(data, _)| &self.data[data].form);
        matches!(data, Some(DataForm::Builtin(Builtin::Tuple(fields))) if *fields == length)
    }

    fn name_of(&mut self, unknown: UnknownId) -> String {
        if !self.unknowns.contains(&unknown) {
            self.unknowns.push(unknown);
        }
        let number = self
            .unknowns
            .iter()
            .position(|each| *each == unknown)
            .unwrap_or_default();
        let letter = char::from(b'a' + (number % 26) as u8);
        if number < 26 {
            letter.to_string()
        } else {
            format!("{letter}{}", number / 26)
        }
    }
}
