//! Decides whether a type can have a `Uniform` implementation.

use rustc_hash::FxHashSet;

use crate::back::ir::{DataId, Head, Program, Type};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::Inconvertible;

/// The runtime implements `Uniform` up to these sizes.
const MOST_PARAMETERS: usize = 8;
const MOST_TUPLE_FIELDS: usize = 12;

/// Marks the data types that need an implementation, and adds the type variables that need one to
/// `variables`.
pub fn require_convertible(
    program: &mut Program,
    ty: &Type,
    variables: &mut Vec<VariableId>,
) -> Result<(), Inconvertible> {
    ty.walk(&mut |part| {
        if let Head::Parameter(variable) = part.head {
            variables.push(variable);
        }
    });
    let mut converted = FxHashSet::default();
    let outcome = check(program, ty, &mut converted);
    for id in converted {
        program.data[id].is_converted = true;
    }
    outcome
}

pub fn is_convertible(program: &Program, ty: &Type) -> bool {
    check(program, ty, &mut FxHashSet::default()).is_ok()
}

/// Adds to `converted` the data types that need an implementation, and are not marked yet.
fn check(
    program: &Program,
    ty: &Type,
    converted: &mut FxHashSet<DataId>,
) -> Result<(), Inconvertible> {
    match &ty.head {
        Head::Foreign(_) => return Err(Inconvertible::RustType(None)),
        Head::Tuple if ty.arguments().len() > MOST_TUPLE_FIELDS => {
            return Err(Inconvertible::WideTuple(MOST_TUPLE_FIELDS));
        }
        Head::Function(modes, _) if modes.len() > MOST_PARAMETERS => {
            return Err(Inconvertible::WideFunction(MOST_PARAMETERS));
        }
        Head::Function(modes, _) if modes.iter().any(|&mode| mode != Mode::Value) => {
            return Err(Inconvertible::PassingMode);
        }
        Head::Data(id) => {
            let data = &program.data[*id];
            if data.is_foreign() {
                return Err(Inconvertible::RustType(Some(data.name.clone())));
            }
            if data.is_generated() && !data.is_converted && converted.insert(*id) {
                for field in data.field_types().filter(|field| field.is_generic()) {
                    check(program, field, converted)?;
                }
            }
        }
        _ => {}
    }
    ty.arguments()
        .iter()
        .try_for_each(|argument| check(program, argument, converted))
}
