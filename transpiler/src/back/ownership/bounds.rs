//! Gives each type parameter the weakest bound that its uses need, and refuses a copy that Rust
//! cannot make.

use rustc_hash::FxHashSet;

use super::moves::Copied;
use crate::back::ir::{
    Bound, DataForm, DataId, Expr, Extern, Foreign, FunctionForm, FunctionId, Group, Head, Layout,
    Op, Program, Type,
};
use crate::back::uniform;
use crate::base::ids::{Table, VariableId};
use crate::base::source::Span;
use crate::diagnostics::wording::backend::Problem;

pub fn infer_bounds(
    program: &mut Program,
    groups: &[Group],
    copies: &Table<FunctionId, Vec<Copied>>,
    problems: &mut Vec<Problem>,
) {
    for group in groups {
        loop {
            let raised = group
                .members
                .iter()
                .filter(|&&id| raise_bounds(program, id, &copies[id], problems))
                .count();
            if raised == 0 || !group.is_recursive {
                break;
            }
        }
    }
    for export in &mut program.exports {
        for (promised, needed) in export
            .generics
            .iter_mut()
            .zip(&program.functions[export.function].generics)
        {
            if (promised.bound, needed.bound) == (Bound::Stored, Bound::Value) {
                let variable = program.type_names[promised.variable].clone();
                problems.push(Problem::BorrowCopied {
                    function: export.name.clone(),
                    variable,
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
    problems: &mut Vec<Problem>,
) -> bool {
    let function = &program.functions[id];
    let mut needs: Vec<_> = copies
        .iter()
        .map(|copy| (copy.ty.clone(), Bound::Value, copy.span))
        .collect();
    match function.form {
        FunctionForm::Code => {}
        FunctionForm::Constant => {
            needs.push((function.result.clone(), Bound::Value, function.span))
        }
        FunctionForm::Extern(_) => needs.extend(
            function
                .own_type_arguments()
                .iter()
                .map(|ty| (ty.clone(), Bound::Value, function.span)),
        ),
    }
    function
        .body
        .walk(&mut |expr| add_needs(program, expr, &mut needs));
    let mut is_raised = false;
    for (ty, bound, span) in needs {
        let mut variables = Vec::new();
        let outcome = match bound {
            Bound::Stored => Ok(()),
            Bound::Value => require_clone(program, &ty, &mut variables, &mut FxHashSet::default())
                .map_err(|data| Problem::NotClone {
                    name: program.data[data].name.clone(),
                    span,
                }),
            Bound::Uniform => uniform::require_convertible(program, &ty, &mut variables)
                .map_err(|why| Problem::Inconvertible(span, why)),
        };
        problems.extend(outcome.err());
        for generic in program.functions[id]
            .generics
            .iter_mut()
            .filter(|generic| variables.contains(&generic.variable))
        {
            is_raised |= generic.bound < bound;
            generic.bound = generic.bound.max(bound);
        }
    }
    is_raised
}

fn add_needs(program: &Program, expr: &Expr, needs: &mut Vec<(Type, Bound, Span)>) {
    let mut need = |ty: &Type, bound| {
        needs.extend((bound > Bound::Stored).then(|| (ty.clone(), bound, expr.span)))
    };
    match &expr.op {
        Op::Call(callee, types) => {
            types
                .iter()
                .zip(&program.functions[*callee].generics)
                .for_each(|(ty, generic)| need(ty, generic.bound));
            if let FunctionForm::Extern(rust) = &program.functions[*callee].form {
                copied_at_boundary(rust)
                    .iter()
                    .for_each(|ty| need(ty, Bound::Value));
            }
        }
        Op::Primitive(primitive, types) => {
            types
                .iter()
                .zip(&program.primitives[*primitive].generics)
                .for_each(|(ty, &(_, bound))| need(ty, bound));
        }
        Op::Convert => [&expr.ty, &expr.operands[0].ty]
            .into_iter()
            .for_each(|ty| need(ty, Bound::Uniform)),
        // A vector may be shared, so a `Vec` is made of copies of its items.
        Op::Adapt => expr.ty.walk(&mut |part| {
            if part.head == Head::Foreign(Foreign::Vec) {
                need(&part.arguments()[0].native(), Bound::Value);
            }
        }),
        _ => {}
    }
}

/// What is copied out of the references that Rust returns, and into the vectors that it takes.
fn copied_at_boundary(rust: &Extern) -> Vec<Type> {
    let mut copied = Vec::new();
    let mut collect = |ty: &Type, holders: &[Foreign]| {
        ty.walk(&mut |part| {
            if matches!(&part.head, Head::Foreign(form) if holders.contains(form)) {
                copied.push(part.arguments()[0].native());
            }
        })
    };
    collect(&rust.result, &[Foreign::Reference, Foreign::Slice]);
    rust.parameters
        .iter()
        .for_each(|parameter| collect(&parameter.ty, &[Foreign::Vec]));
    // Type variables are bound already, and belong to the callee.
    copied.retain(|ty| !ty.any(&mut |part| matches!(part.head, Head::Parameter(_))));
    copied
}

/// Adds the variables that must be `Clone` for `ty` to be, or gives the type that is not.
fn require_clone(
    program: &Program,
    ty: &Type,
    variables: &mut Vec<VariableId>,
    seen: &mut FxHashSet<DataId>,
) -> Result<(), DataId> {
    match ty.head {
        Head::Parameter(variable) => variables.push(variable),
        Head::Data(DataId::LIST) | Head::Vector | Head::Ref | Head::Node | Head::Function(_) => {
            return Ok(());
        }
        Head::Data(id) => match &program.data[id].form {
            DataForm::Imported(rust) if !rust.is_clone => return Err(id),
            DataForm::Struct | DataForm::Enum
                if program.data[id].holds_foreign && seen.insert(id) =>
            {
                let inline = program.data[id]
                    .constructors
                    .iter()
                    .filter(|constructor| constructor.layout == Layout::Inline);
                inline
                    .flat_map(|constructor| &constructor.fields)
                    .try_for_each(|field| {
                        require_clone(program, &field.ty, &mut Vec::new(), seen)
                    })?;
            }
            _ => {}
        },
        _ => {}
    }
    ty.arguments()
        .iter()
        .try_for_each(|argument| require_clone(program, argument, variables, seen))
}
