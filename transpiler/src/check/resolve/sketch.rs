//! What is sure of a type before it is inferred. A sketch has no unknowns and no effects, so it
//! outlives the trial that it was taken from, and fitting it solves nothing.

use crate::base::parameter::Mode;
use crate::check::types::{DataId, Kind, ParameterType, Prefix, Type, TypeId};

/// Parts that lie deeper, or come after this many others, are left open.
const DEEPEST: usize = 6;
const MOST_PARTS: usize = 256;

#[derive(Clone, Debug, PartialEq)]
pub enum Sketch {
    Any,
    Rigid(TypeId),
    /// Arguments that are left out are `Any`.
    Data(DataId, Vec<Sketch>),
    Function(Vec<Sketch>, Box<Sketch>),
}

impl Sketch {
    pub fn of(prefix: &mut Prefix, ty: TypeId) -> Self {
        let mut parts_left = MOST_PARTS;
        Self::part(prefix, ty, 0, &mut parts_left)
    }

    fn part(prefix: &mut Prefix, ty: TypeId, depth: usize, parts_left: &mut usize) -> Self {
        if depth > DEEPEST || *parts_left == 0 {
            return Self::Any;
        }
        *parts_left -= 1;
        let ty = prefix.shallow(ty);
        let mut part = |prefix: &mut Prefix, ty| Self::part(prefix, ty, depth + 1, parts_left);
        if let Some((data, arguments)) = prefix.types.as_data(ty) {
            let arguments = arguments.to_vec();
            let kinds = prefix.parameter_kinds[data].clone();
            let argument = |(argument, kind): (TypeId, &Kind)| match kind {
                Kind::Value => part(prefix, argument),
                _ => Self::Any,
            };
            return Self::Data(
                data,
                arguments.into_iter().zip(&*kinds).map(argument).collect(),
            );
        }
        match prefix.node(ty) {
            Type::Variable(_) => Self::Rigid(ty),
            Type::Function(function)
                if function.is_plain()
                    && function
                        .parameters
                        .iter()
                        .all(|each| each.mode == Mode::Value) =>
            {
                // The result matters most, so it comes before the parts run out.
                let result = part(prefix, function.result);
                let parameters = function.parameters.iter().map(|each| part(prefix, each.ty));
                Self::Function(parameters.collect(), result.into())
            }
            _ => Self::Any,
        }
    }

    /// With a fresh unknown wherever it says nothing.
    pub fn ty(&self, prefix: &mut Prefix) -> TypeId {
        match self {
            Self::Any => prefix.fresh(),
            Self::Rigid(ty) => *ty,
            Self::Data(data, known) => {
                let kinds = prefix.parameter_kinds[*data].clone();
                let argument = |(at, kind): (usize, &Kind)| match known.get(at) {
                    None | Some(Self::Any) => prefix.fresh_of(kind.clone(), None),
                    Some(known) => known.ty(prefix),
                };
                let arguments: Vec<_> = kinds.iter().enumerate().map(argument).collect();
                prefix.types.named(*data, &arguments)
            }
            Self::Function(parameters, result) => {
                let parameter = |each: &Self| ParameterType::plain(each.ty(prefix));
                let parameters = parameters.iter().map(parameter).collect();
                let effect = prefix.fresh_effect();
                let result = result.ty(prefix);
                prefix.types.function(parameters, effect, result)
            }
        }
    }

    /// What is sure of a type that is one of the two.
    pub fn common(self, other: Self) -> Self {
        let each = |own: Vec<Self>, others: Vec<Self>| {
            let pairs = own.into_iter().zip(others);
            pairs.map(|(own, other)| own.common(other)).collect()
        };
        match (self, other) {
            (Self::Rigid(own), Self::Rigid(other)) if own == other => Self::Rigid(own),
            (Self::Data(data, own), Self::Data(other, others)) if data == other => {
                Self::Data(data, each(own, others))
            }
            (Self::Function(own, result), Self::Function(others, other))
                if own.len() == others.len() =>
            {
                Self::Function(each(own, others), result.common(*other).into())
            }
            _ => Self::Any,
        }
    }

    pub fn has_gaps(&self) -> bool {
        match self {
            Self::Any => true,
            Self::Rigid(_) => false,
            Self::Data(_, arguments) => arguments.iter().any(Self::has_gaps),
            Self::Function(_, result) => result.has_gaps(),
        }
    }
}
