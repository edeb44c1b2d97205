//! Gives each type parameter the weakest bound that its uses need, and refuses a copy that Rust
//! cannot make.

use super::moves::{Copied, Copies};
use crate::back::ir::{
    Bound, Component, Export, Expr, Extern, Foreign, FunctionForm, FunctionId, Head, Op, Program,
    Purpose, Storage, Type,
};
use crate::back::uniform;
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::backend::BackendError;

/// Some code needs a type to have a bound.
struct Need {
    ty: Type,
    bound: Bound,
    span: Span,
}

pub fn infer_bounds(
    program: &mut Program,
    components: &[Component],
    copies: &Copies,
    errors: &mut Vec<BackendError>,
) {
    for component in components {
        loop {
            let mut is_raised = false;
            for &id in &component.members {
                is_raised |= raise_bounds(program, id, &copies[id], errors);
            }
            if !is_raised || !component.is_recursive {
                break;
            }
        }
    }
    for need in Vec::from_iter(
        program
            .exports
            .iter()
            .flat_map(|export| needs_of_export(program, export)),
    ) {
        errors.extend(meet(program, &need, &mut Vec::new()).err());
    }
    for export in &mut program.exports {
        let needed = &program.functions[export.function].generics;
        for (promised, needed) in export.generics.iter_mut().zip(needed) {
            if promised.bound == Bound::Stored && needed.bound == Bound::Value {
                errors.push(BackendError::BorrowCopied {
                    function: export.name.clone(),
                    variable: program.type_names[promised.variable].clone(),
                    span: export.span,
                });
            }
            promised.bound = promised.bound.max(needed.bound);
        }
    }
}

/// Whether any bound of the function rose.
fn raise_bounds(
    program: &mut Program,
    id: FunctionId,
    copies: &[Copied],
    errors: &mut Vec<BackendError>,
) -> bool {
    let mut is_raised = false;
    for need in needs_of(program, id, copies) {
        let mut variables = Vec::new();
        if let Err(error) = meet(program, &need, &mut variables) {
            errors.push(error);
        }
        for generic in &mut program.functions[id].generics {
            if generic.bound < need.bound && variables.contains(&generic.variable) {
                generic.bound = need.bound;
                is_raised = true;
            }
        }
    }
    is_raised
}

/// Adds the variables that must have the bound for the type to have it.
fn meet(
    program: &mut Program,
    need: &Need,
    variables: &mut Vec<VariableId>,
) -> Result<(), BackendError> {
    let span = need.span;
    match need.bound {
        Bound::Stored => Ok(()),
        Bound::Value => {
            program
                .require_clone(&need.ty, variables)
                .map_err(|data| BackendError::NotClone {
                    name: program.data[data].name.clone(),
                    span,
                })
        }
        Bound::Uniform => uniform::require_convertible(program, &need.ty, variables)
            .map_err(|why| BackendError::Inconvertible(span, why)),
    }
}

fn needs_of(program: &Program, id: FunctionId, copies: &[Copied]) -> Vec<Need> {
    let function = &program.functions[id];
    let clone_of = |ty: &Type, span| Need {
        ty: ty.clone(),
        bound: Bound::Value,
        span,
    };
    let mut needs: Vec<_> = copies
        .iter()
        .map(|copy| clone_of(&copy.ty, copy.span))
        .collect();
    match function.form {
        FunctionForm::Code => {}
        FunctionForm::Constant => needs.push(clone_of(&function.result, function.span)),
        FunctionForm::Extern(ref rust) => {
            let mut variables = function.own_type_arguments().to_vec();
            // Only a conversion copies, and the bounds of imported Rust are known.
            let types = || {
                rust.parameters
                    .iter()
                    .map(|each| &each.ty)
                    .chain([&rust.result])
            };
            let is_converted = |ty: &Type| {
                ty.is_foreign()
                    && !ty.is_function()
                    && *ty != function.result
                    && *ty != ty.native().as_view()
            };
            variables.retain(|own| {
                !rust.is_imported
                    || types().any(|ty| is_converted(ty) && ty.any(&mut |part| part == own))
            });
            needs.extend(variables.iter().map(|ty| clone_of(ty, function.span)));
        }
    }
    function
        .body
        .walk(&mut |expr| add_needs(program, expr, &mut needs));
    needs
}

/// A vector may be shared, so its items are copied into a `Vec`, as are those of a slice that is
/// kept.
fn needs_of_export(program: &Program, export: &Export) -> Vec<Need> {
    let own = &program.functions[export.function].parameters;
    let copied = export
        .parameters
        .iter()
        .zip(own)
        .filter(|(parameter, local)| {
            let is_moved = parameter.mode == Mode::Value
                && parameter.rust.ty.head == Head::Foreign(Foreign::Vec);
            !is_moved && program.passing(**local) != Storage::View
        });
    let mut needs = Vec::new();
    for ty in copied
        .map(|(parameter, _)| &parameter.rust.ty)
        .chain([&export.result])
    {
        ty.any_held(&mut |part| {
            if matches!(part.head, Head::Foreign(Foreign::Vec | Foreign::Slice))
                && !program.borrows(part.item())
            {
                needs.push(Need {
                    ty: part.item().native(),
                    bound: Bound::Value,
                    span: export.span,
                });
            }
            false
        });
    }
    needs
}

fn add_needs(program: &Program, expr: &Expr, needs: &mut Vec<Need>) {
    let mut need = |ty: &Type, bound| {
        if bound > Bound::Stored {
            needs.push(Need {
                ty: ty.clone(),
                bound,
                span: expr.span,
            });
        }
    };
    match &expr.op {
        Op::Call {
            function, types, ..
        } => {
            let callee = &program.functions[*function];
            for (ty, generic) in types.iter().zip(&callee.generics) {
                need(ty, generic.bound);
            }
            if let FunctionForm::Extern(rust) = &callee.form {
                for ty in copied_at_boundary(rust, &callee.result) {
                    need(&ty, Bound::Value);
                }
            }
        }
        Op::Primitive { primitive, .. }
            if program.primitives[*primitive].purpose == Some(Purpose::Copy) =>
        {
            need(&expr.ty, Bound::Value)
        }
        Op::Primitive {
            primitive, types, ..
        } => {
            for (ty, &(_, bound)) in types.iter().zip(&program.primitives[*primitive].generics) {
                need(ty, bound);
            }
        }
        // A shared container is copied before it changes.
        Op::Slot { index, .. } => {
            need(&index.ty, Bound::Value);
            need(&expr.ty, Bound::Value);
        }
        Op::Convert { value } if !expr.is_rewrapping() => {
            need(&expr.ty, Bound::Uniform);
            need(&value.ty, Bound::Uniform);
        }
        Op::Adapt { .. } if expr.is_borrow() => {}
        Op::Adapt { value } if value.ty.is_object() => need(&expr.ty, Bound::Value),
        // A vector may be shared, so a `Vec` is made of copies of its items.
        Op::Adapt { .. } => expr.ty.walk(&mut |part| {
            if part.head == Head::Foreign(Foreign::Vec) {
                need(&part.item().native(), Bound::Value);
            }
        }),
        _ => {}
    }
}

/// What is copied out of the references that Rust returns, and into the vectors that it takes.
fn copied_at_boundary(rust: &Extern, result: &Type) -> Vec<Type> {
    let mut copied = copied_out(&rust.result, result);
    for parameter in &rust.parameters {
        parameter.ty.walk(&mut |part| {
            if part.head == Head::Foreign(Foreign::Vec) {
                copied.push(part.item().native());
            }
        });
    }
    // Type variables are bound already, and belong to the callee.
    copied.retain(|ty| !ty.is_generic());
    copied
}

/// What lies behind the references of Rust's form, unless the program's own keeps it as a loan.
fn copied_out(rust: &Type, own: &Type) -> Vec<Type> {
    let mut copied = Vec::new();
    if !own.has_loan() {
        rust.any_held(&mut |part| {
            if matches!(
                part.head,
                Head::Foreign(Foreign::Reference | Foreign::Slice)
            ) {
                copied.push(part.item().native());
            }
            false
        });
    }
    copied
}
