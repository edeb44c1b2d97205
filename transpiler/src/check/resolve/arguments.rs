//! Gives each argument of a call its parameter.

use crate::base::name::{Name, ends_with_name};
use crate::base::parameter::Role;
use crate::check::types::ParameterType;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Label {
    Positional,
    Named(Name),
    Implicit(Name),
}

/// Why the arguments do not suit the parameters, whatever their types.
#[derive(Debug)]
pub enum ArgumentError {
    /// This argument has no parameter left.
    Surplus(usize),
    /// No parameter has this argument's name.
    UnknownName(usize),
    /// Several implicits end in this argument's name.
    SharedName(usize),
    /// This argument's parameter already has one.
    Repeated(usize),
    /// This parameter has no argument.
    Missing(usize),
}

/// For each argument, the position of its parameter.
pub fn assign(parameters: &[ParameterType], labels: &[Label]) -> Result<Vec<usize>, ArgumentError> {
    let mut positions = Vec::with_capacity(labels.len());
    for (argument, label) in labels.iter().enumerate() {
        let position = match label {
            Label::Positional => next_free(parameters, &positions, &labels[argument..])
                .ok_or(ArgumentError::Surplus(argument))?,
            Label::Named(_) | Label::Implicit(_) => by_name(parameters, label, argument)?,
        };
        if positions.contains(&position) {
            return Err(ArgumentError::Repeated(argument));
        }
        positions.push(position);
    }
    let is_missing = |position: &usize| {
        parameters[*position].role == Role::Required && !positions.contains(position)
    };
    (0..parameters.len())
        .find(is_missing)
        .map_or(Ok(positions), |position| {
            Err(ArgumentError::Missing(position))
        })
}

/// Implicits come last. An optional parameter is passed over when the required ones need every
/// argument to come.
fn next_free(parameters: &[ParameterType], taken: &[usize], coming: &[Label]) -> Option<usize> {
    let free = |role: Role| {
        (0..parameters.len()).filter(move |at| parameters[*at].role == role && !taken.contains(at))
    };
    let required = free(Role::Required).next();
    let optional = free(Role::Optional).next();
    match (required, optional) {
        (Some(required), Some(optional)) if optional < required => {
            let is_named = |at: &usize| {
                parameters[*at]
                    .name
                    .clone()
                    .is_some_and(|name| coming.contains(&Label::Named(name)))
            };
            let needed = free(Role::Required).filter(|at| !is_named(at)).count();
            let available = coming
                .iter()
                .filter(|label| **label == Label::Positional)
                .count();
            Some(if available > needed {
                optional
            } else {
                required
            })
        }
        _ => required
            .or(optional)
            .or_else(|| free(Role::Implicit).next()),
    }
}

fn by_name(
    parameters: &[ParameterType],
    label: &Label,
    argument: usize,
) -> Result<usize, ArgumentError> {
    let (Label::Named(written) | Label::Implicit(written)) = label else {
        return Err(ArgumentError::UnknownName(argument));
    };
    let is_exact = |parameter: &ParameterType| {
        parameter.name.as_ref() == Some(written)
            && (parameter.role == Role::Implicit) == matches!(label, Label::Implicit(_))
    };
    let is_ending = |at: &usize| {
        parameters[*at].role == Role::Implicit
            && parameters[*at]
                .name
                .as_ref()
                .is_some_and(|name| ends_with_name(name, written))
    };
    let mut endings = (0..parameters.len()).filter(is_ending);
    match (
        parameters.iter().position(is_exact),
        endings.next(),
        endings.next(),
    ) {
        (Some(position), ..) | (None, Some(position), None) => Ok(position),
        (None, Some(_), Some(_)) => Err(ArgumentError::SharedName(argument)),
        (None, None, _) => Err(ArgumentError::UnknownName(argument)),
    }
}
