//! Copies generic externs, and the generic functions that reach them, for each type they are used
//! at.
//!
//! The user's Rust may need any trait of a type argument, such as `Ord` for a map's keys. Only a
//! copy for a known type lets rustc see that it holds.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{Duplication, Function, FunctionForm, FunctionId, Op, Program, Type, Types};
use crate::base::ids::Id;

pub fn specialise_externs(program: &mut Program) {
    let wanted = reaching_generic_externs(program);
    let mut instances: FxHashMap<(FunctionId, Types), FunctionId> = FxHashMap::default();
    let mut next = 0;
    while !wanted.is_empty() && next < program.functions.len() {
        let id = FunctionId::from_index(next);
        // A generic function may yet be copied, so it keeps its body while its calls change.
        let mut body = program.functions[id].body.clone();
        body.walk_mut(&mut |expr| {
            if let Op::Call(callee, types) = &expr.op
                && wanted.contains(callee)
                && !types.iter().any(Type::is_generic)
            {
                let made = instances
                    .entry((*callee, types.clone()))
                    .or_insert_with(|| instance(program, *callee, types));
                expr.op = Op::Call(*made, Types::default());
            }
        });
        program.functions[id].body = body;
        next += 1;
    }
}

fn reaching_generic_externs(program: &Program) -> FxHashSet<FunctionId> {
    let externs = program
        .functions
        .iter()
        .filter(|(_, function)| function.is_extern() && !function.generics.is_empty());
    let mut wanted: FxHashSet<_> = externs.map(|(id, _)| id).collect();
    if wanted.is_empty() {
        return wanted;
    }
    for group in program.groups() {
        let passes_on = |&id: &FunctionId| {
            program.functions[id].body.any(&mut |expr| {
                matches!(&expr.op, Op::Call(callee, types) if wanted.contains(callee) && types.iter().any(Type::is_generic))
            })
        };
        if group.members.iter().any(passes_on) {
            wanted.extend(
                group
                    .members
                    .iter()
                    .filter(|&&id| !program.functions[id].generics.is_empty()),
            );
        }
    }
    wanted
}

fn instance(program: &mut Program, id: FunctionId, arguments: &[Type]) -> FunctionId {
    let mut generic = program.functions[id].clone();
    let variables = generic.variables();
    let mut copy = Duplication::new(&variables, arguments);
    if let FunctionForm::Extern(rust) = &mut generic.form {
        rust.result = copy.ty(&rust.result);
        rust.parameters
            .iter_mut()
            .for_each(|parameter| parameter.ty = copy.ty(&parameter.ty));
    }
    let parameters = generic
        .parameters
        .iter()
        .map(|&parameter| copy.binder(program, parameter))
        .collect();
    let body = copy.expr(program, &generic.body);
    program.functions.push(Function {
        generics: Vec::new(),
        parameters,
        result: copy.ty(&generic.result),
        body,
        ..generic
    })
}
