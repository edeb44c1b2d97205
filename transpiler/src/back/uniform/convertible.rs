//! Decides whether a type can have a `Uniform` implementation.

use crate::back::ir::{DataForm, Head, Program, Type};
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
    match &ty.head {
        Head::Parameter(variable) => variables.push(*variable),
        Head::Foreign(_) => return Err(Inconvertible::RustType(None)),
        Head::Tuple if ty.arguments().len() > MOST_TUPLE_FIELDS => {
            return Err(Inconvertible::WideTuple(MOST_TUPLE_FIELDS));
        }
        Head::Function(modes) if modes.len() > MOST_PARAMETERS => {
            return Err(Inconvertible::WideFunction(MOST_PARAMETERS));
        }
        Head::Function(modes) if modes.iter().any(|&mode| mode != Mode::Value) => {
            return Err(Inconvertible::PassingMode);
        }
        Head::Data(id) => {
            let data = &mut program.data[*id];
            match data.form {
                DataForm::Extern(_) | DataForm::Imported(_) => {
                    return Err(Inconvertible::RustType(Some(data.name.clone())));
                }
                DataForm::Struct | DataForm::Enum if !data.is_converted => {
                    data.is_converted = true;
                    let changing: Vec<_> = data
                        .field_types()
                        .filter(|field| field.is_generic())
                        .cloned()
                        .collect();
                    changing.iter().try_for_each(|field| {
                        require_convertible(program, field, &mut Vec::new())
                    })?;
                }
                _ => {}
            }
        }
        _ => {}
    }
    ty.arguments()
        .iter()
        .try_for_each(|argument| require_convertible(program, argument, variables))
}
