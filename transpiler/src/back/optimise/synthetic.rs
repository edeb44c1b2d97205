//! Enums that a rewrite makes for its own use.

use crate::back::ir::{Constructor, Data, DataForm, Function, LocalId, Program, Type};
use crate::base::name::Name;

/// Declares an enum for `owner`, with a constructor for each list of locals.
pub fn declare_enum(
    program: &mut Program,
    owner: &Function,
    suffix: &str,
    cases: &[(Name, Vec<LocalId>)],
) -> Type {
    let field = |&local: &LocalId| (None, program.locals[local].ty.clone());
    let constructors = cases
        .iter()
        .map(|(name, fields)| Constructor::new(name.clone(), fields.iter().map(field)))
        .collect();
    let mut data = Data {
        constructors,
        ..Data::new(
            format!("{}-{suffix}", owner.name).into(),
            owner.span,
            DataForm::Enum,
        )
    };
    data.parameters = owner
        .variables()
        .into_iter()
        .filter(|&variable| data.field_types().any(|ty| ty.mentions(variable)))
        .collect();
    let mut is_foreign = |part: &Type| {
        program
            .data_of(part)
            .is_some_and(|inner| inner.holds_foreign)
            || part.is_foreign()
    };
    let holds_foreign = data.field_types().any(|ty| ty.any(&mut is_foreign));
    let holds_function = data.field_types().any(|ty| program.can_hold_function(ty));
    let arguments: Vec<_> = data
        .parameters
        .iter()
        .copied()
        .map(Type::parameter)
        .collect();
    Type::data(
        program.data.push(Data {
            holds_foreign,
            holds_function,
            ..data
        }),
        arguments,
    )
}
