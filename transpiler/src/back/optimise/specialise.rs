//! Copies generic externs, and the generic functions that reach them, for each type they are used
//! at.
//!
//! The user's Rust may need any trait of a type argument, such as `Ord` for a map's keys. Only a
//! copy for a known type lets rustc see that it holds.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{Expr, FunctionId, Op, Program, Type, Types};
use crate::base::ids::Id;

pub fn specialise_externs(program: &mut Program) {
    let wanted = reaching_generic_externs(program);
    if wanted.is_empty() {
        return;
    }
    let mut instances: FxHashMap<(FunctionId, Types), FunctionId> = FxHashMap::default();
    // Instances are added at the end, and are visited in their turn.
    let mut next = 0;
    while next < program.functions.len() {
        let id = FunctionId::from_index(next);
        // A generic function may yet be copied, so it keeps its body while its calls change.
        let mut body = program.functions[id].body.clone();
        body.walk_mut(&mut |expr| {
            if let Op::Call {
                function, types, ..
            } = &mut expr.op
                && wanted.contains(function)
                && !types.iter().any(Type::is_generic)
            {
                let known = instances.entry((*function, types.clone()));
                *function = *known.or_insert_with(|| {
                    let copy =
                        program.instance(&program.functions[*function].clone(), types, expr.span);
                    program.functions.push(copy)
                });
                *types = Types::default();
            }
        });
        program.functions[id].body = body;
        next += 1;
    }
}

fn reaching_generic_externs(program: &Program) -> FxHashSet<FunctionId> {
    let is_generic = |id: &FunctionId| !program.functions[*id].generics.is_empty();
    let externs = program
        .functions
        .ids()
        .filter(|&id| program.functions[id].is_extern());
    let mut wanted: FxHashSet<_> = externs.filter(is_generic).collect();
    if program.data.values().any(|data| !data.held.is_empty()) {
        let is_open = |id: &FunctionId| {
            let function = &program.functions[*id];
            let mut parameters = function.parameters.iter();
            parameters.any(|local| program.has_open_holder(&program.locals[*local].ty))
                || function
                    .body
                    .any(&mut |expr| program.has_open_holder(&expr.ty))
        };
        wanted.extend(program.functions.ids().filter(is_generic).filter(is_open));
    }
    if wanted.is_empty() {
        return wanted;
    }
    for component in program.components() {
        let mut passes_variable_on = |expr: &Expr| match &expr.op {
            Op::Call {
                function, types, ..
            } => wanted.contains(function) && types.iter().any(Type::is_generic),
            _ => false,
        };
        let mut bodies = component
            .members
            .iter()
            .map(|&id| &program.functions[id].body);
        if bodies.any(|body| body.any(&mut passes_variable_on)) {
            wanted.extend(component.members.into_iter().filter(is_generic));
        }
    }
    wanted
}
