//! Finds the tail calls that go round a cycle and have not become jumps.

use rustc_hash::FxHashSet;

use super::cycles::last_call;
use crate::back::ir::{Expr, Function, FunctionId, Op, Program};
use crate::base::graph;
use crate::base::ids::Table;
use crate::base::module::Origin;
use crate::base::source::Span;

/// Each with its callee.
type Calls = Vec<(FunctionId, Span)>;

/// Those in the user's code.
pub fn unlooped_calls(program: &mut Program, acyclic: &FxHashSet<FunctionId>) -> Vec<Span> {
    let calls: Table<FunctionId, Calls> = program
        .functions
        .ids()
        .map(|id| {
            if acyclic.contains(&id) {
                Vec::new()
            } else {
                last_calls(&mut program.functions[id], id)
            }
        })
        .collect();
    let callees = |calls: &Calls| calls.iter().map(|&(callee, _)| callee).collect();
    let successors: Table<FunctionId, _> = calls.values().map(callees).collect();
    let mut found = Vec::new();
    for cycle in graph::components(&successors) {
        let own = cycle
            .iter()
            .filter(|&&id| program.functions[id].origin == Origin::User);
        let inner = own
            .flat_map(|&id| &calls[id])
            .filter(|(callee, _)| cycle.binary_search(callee).is_ok());
        found.extend(inner.map(|&(_, span)| span));
    }
    found
}

fn last_calls(function: &mut Function, id: FunctionId) -> Calls {
    let mut calls = Vec::new();
    let mut note = |mut result: &mut Expr| {
        while let Op::Convert { .. } | Op::Adapt { .. } = result.op {
            result = result
                .operands_mut()
                .next()
                .expect("a conversion has a value");
        }
        let call = match result.callee() {
            Some(_) => Some(result),
            None => last_call(result, &|callee, ty| callee == id && *ty == function.result),
        };
        calls.extend(call.and_then(|call| Some((call.callee()?, call.span))));
    };
    function.body.for_each_result(&mut note);
    function.body.walk_mut(&mut |part| {
        if let Op::Repeat { body, .. } = &mut part.op {
            body.for_each_result(&mut note);
        }
    });
    calls
}
