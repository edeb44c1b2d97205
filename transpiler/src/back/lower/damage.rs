//! What can be lowered of a program with type errors, so that its `borrow` errors come with them.

use crate::check::typed::Rounds;
use crate::check::typed::{Body, Definition, Expression, ExpressionKind, Program, Statement};

/// Whether the data types have no error. Without them, nothing can be lowered.
pub fn has_whole_data(program: &Program) -> bool {
    let constructors = program.data.values().flat_map(|data| &data.constructors);
    let mut fields = constructors.flat_map(|constructor| &constructor.fields);
    fields.all(|field| !program.types.facts(field.ty).has_error)
}

/// Whether code can call the definition.
pub fn has_whole_signature(program: &Program, definition: &Definition) -> bool {
    !matches!(definition.body, Body::Unchecked) && !program.types.facts(definition.ty).has_error
}

/// Whether a type error has left the expression without a meaning. It becomes unreachable.
pub fn is_damaged(program: &Program, expression: &Expression) -> bool {
    let lacks_type = |part: &Expression| program.types.facts(part.ty).has_error;
    match &expression.kind {
        // What comes before its result may still be whole.
        ExpressionKind::Block(statements, _) => {
            statements.iter().any(|statement| match statement {
                Statement::Destructure(_, subject, _) => lacks_type(subject),
                Statement::Function(local, _) => {
                    program.types.facts(program.locals[*local].ty).has_error
                }
                Statement::Bind(_, value) => {
                    matches!(value.kind, ExpressionKind::Lambda(_)) && lacks_type(value)
                }
                Statement::Evaluate(_) => false,
            })
        }
        _ if lacks_type(expression) => true,
        ExpressionKind::Call(first, _) | ExpressionKind::Match(first, ..) => {
            lacks_type(first) || is_damaged(program, first)
        }
        ExpressionKind::Loop(rounds, _) => {
            matches!(&**rounds, Rounds::Each { items, .. } if lacks_type(items))
        }
        ExpressionKind::Store(place, _) => is_damaged_place(program, place),
        ExpressionKind::Format(format) => format.operands.iter().any(lacks_type),
        ExpressionKind::Global(id, _) => !has_whole_signature(program, &program.definitions[*id]),
        kind => matches!(kind, ExpressionKind::Error),
    }
}

/// Whether any step from the `var` to the place is damaged.
pub fn is_damaged_place(program: &Program, place: &Expression) -> bool {
    is_damaged(program, place)
        || match &place.kind {
            ExpressionKind::Call(_, arguments) => arguments
                .iter()
                .flatten()
                .take(1)
                .any(|whole| is_damaged_place(program, whole)),
            _ => false,
        }
}
