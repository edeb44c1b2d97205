//! Enums that a rewrite makes for its own use.

use crate::back::ir::{Constructor, Data, DataForm, FunctionId, LocalId, Program, Type};
use crate::base::name::Name;

/// A constructor that holds the values of some locals.
pub struct Case {
    pub name: Name,
    pub fields: Vec<LocalId>,
}

/// Declares an enum that is named after `owner`, and generic as far as `owner` is.
pub fn declare_enum(
    program: &mut Program,
    owner: FunctionId,
    suffix: &str,
    cases: &[Case],
) -> Type {
    let owner = &program.functions[owner];
    let mut data = Data::new(
        format!("{}-{suffix}", owner.name).into(),
        owner.span,
        DataForm::Enum,
    );
    for case in cases {
        let fields = case
            .fields
            .iter()
            .map(|&local| (None, program.locals[local].ty.clone()));
        data.constructors
            .push(Constructor::new(case.name.clone(), fields));
    }
    let mut parameters = owner.variables();
    parameters.retain(|&variable| data.field_types().any(|ty| ty.mentions(variable)));
    let mut is_foreign = |part: &Type| {
        part.is_foreign()
            || program
                .data_of(part)
                .is_some_and(|inner| inner.holds_foreign)
    };
    let holds_foreign = data.field_types().any(|ty| ty.any(&mut is_foreign));
    let holds_function = data.field_types().any(|ty| program.can_hold_function(ty));
    let arguments: Vec<_> = parameters.iter().copied().map(Type::parameter).collect();
    let id = program.data.push(Data {
        parameters,
        holds_foreign,
        holds_function,
        ..data
    });
    Type::data(id, arguments)
}
