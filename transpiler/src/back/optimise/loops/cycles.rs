//! Finds the functions that reach themselves through tail calls.

use rustc_hash::FxHashSet;

use super::sites::Recursion;
use crate::back::ir::{Expr, FunctionId, Op, Program, Type};
use crate::base::graph;
use crate::base::ids::Table;

/// Functions whose tail calls stay calls.
pub type Exempt = FxHashSet<FunctionId>;

/// The cycles of tail calls. A call of itself under constructors counts as one.
pub fn tail_cycles(program: &mut Program, exempt: &Exempt) -> Vec<Vec<FunctionId>> {
    let mut successors: Table<FunctionId, Vec<FunctionId>> = Table::default();
    for id in program.functions.ids() {
        let mut callees = Vec::new();
        if !exempt.contains(&id) {
            let function = &mut program.functions[id];
            function.body.for_each_result(&mut |result| {
                let call = match result.callee() {
                    Some(_) => Some(result),
                    None => last_call(result, &|callee, ty| callee == id && *ty == function.result),
                };
                callees.extend(call.and_then(|call| call.callee()));
            });
        }
        successors.push(callees);
    }
    let mut cycles = graph::components(&successors);
    cycles.retain(|members| graph::is_cyclic(members, &successors));
    cycles
}

/// The cycles that are not yet one function whose last calls can all jump.
pub fn awkward_cycles(program: &mut Program, exempt: &Exempt) -> Vec<Vec<FunctionId>> {
    let mut cycles = tail_cycles(program, exempt);
    cycles.retain(|cycle| !matches!(cycle[..], [only] if jumps_everywhere(program, only)));
    cycles
}

fn jumps_everywhere(program: &mut Program, id: FunctionId) -> bool {
    let recursion = Recursion::of(program, id);
    let result = program.functions[id].result.clone();
    let is_wanted = |callee, ty: &Type| callee == id && *ty == result;
    let mut jumps = true;
    program.rewrite(id, |program, body| {
        for_each_last_call(body, &is_wanted, &mut |call| {
            jumps &= recursion.can_jump(program, call)
        })
    });
    jumps
}

/// Visits each wanted call that comes last in `body`, or last under its constructors.
pub fn for_each_last_call(
    body: &mut Expr,
    is_wanted: &dyn Fn(FunctionId, &Type) -> bool,
    visit: &mut dyn FnMut(&mut Expr),
) {
    body.for_each_result(&mut |expr| {
        if let Some(call) = last_call(expr, is_wanted) {
            visit(call);
        }
    });
}

/// The call in the last field that has one. `is_wanted` gets its callee and its type: only a call
/// with the type of the whole result can fill a hole in it.
pub fn last_call<'e>(
    expr: &'e mut Expr,
    is_wanted: &dyn Fn(FunctionId, &Type) -> bool,
) -> Option<&'e mut Expr> {
    match expr.op {
        Op::Call { function, .. } => is_wanted(function, &expr.ty).then_some(expr),
        Op::Let { ref mut body, .. } => last_call(body, is_wanted),
        _ => expr
            .fields_mut()
            .iter_mut()
            .rev()
            .find_map(|field| last_call(field, is_wanted)),
    }
}
