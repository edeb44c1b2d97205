//! Lets a derived `(==)`, `cmp` or `show` handle any depth in constant stack.
//!
//! Such a function counts its levels. It handles the first ones by recursion, and hands what lies
//! deeper to a *walker*, which keeps its work on the heap. This happens after resolution, so a
//! walker calls the very overloads that the function does.

mod instance;
mod runtime;
mod steps;
mod walker;

use rustc_hash::FxHashMap;

use crate::back::ir::{Expr, Function, FunctionId, LocalId, Op, Program, Type};
use crate::base::literal::Literal;
use runtime::{Derivation, Runtime};
use walker::Walker;

/// The levels that are handled by recursion.
const DEEPEST: i64 = 48;

/// Derived functions of one kind that call each other.
struct Cycle {
    kind: Derivation,
    members: Vec<FunctionId>,
}

pub fn bound_derived_recursion(program: &mut Program) {
    let cycles = cycles(program);
    if cycles.is_empty() {
        return;
    }
    let runtime = Runtime::declare(program);
    // Walkers copy derived functions, so all are made before any of those changes.
    let entries: Vec<_> = cycles
        .iter()
        .map(|cycle| entries(program, &runtime, cycle))
        .collect();
    for (cycle, entries) in cycles.iter().zip(entries) {
        if let Some(entries) = entries {
            count_levels(program, &runtime, cycle, entries);
        }
    }
}

fn cycles(program: &Program) -> Vec<Cycle> {
    let mut cycles = Vec::new();
    if program.derived.is_empty() {
        return cycles;
    }
    for component in program.components() {
        for kind in Derivation::ALL {
            let mut members = component.members.clone();
            members.retain(|&id| kind.is_derived(program, id));
            let cycle = Cycle { kind, members };
            if cycle
                .members
                .iter()
                .any(|&id| recurses(program, &cycle, id))
            {
                cycles.push(cycle);
            }
        }
    }
    cycles
}

/// Whether it calls into its cycle, other than by a tail call of itself, which will be a loop.
fn recurses(program: &Program, cycle: &Cycle, id: FunctionId) -> bool {
    let function = &program.functions[id];
    let mut calls = function.callees();
    calls.retain(|callee| cycle.members.contains(callee));
    let mut loops = 0;
    let mut body = function.body.clone();
    body.for_each_result(&mut |result| loops += usize::from(is_own_call(function, id, result)));
    calls.len() > loops
}

fn is_own_call(function: &Function, id: FunctionId, expr: &Expr) -> bool {
    matches!(&expr.op, Op::Call { function: callee, types, .. }
        if *callee == id && *types == function.own_type_arguments())
}

/// For each member, the call of a walker that can stand for its body.
fn entries(program: &mut Program, runtime: &Runtime, cycle: &Cycle) -> Option<Vec<Expr>> {
    let mut walkers: Vec<Walker> = Vec::new();
    let mut entries = Vec::new();
    for &member in &cycle.members {
        let mut entry = walkers
            .iter()
            .find_map(|walker| walker.entry(program, runtime, member));
        if entry.is_none() {
            let walker = Walker::build(program, runtime, cycle, member)?;
            entry = walker.entry(program, runtime, member);
            walkers.push(walker);
        }
        entries.push(entry?);
    }
    Some(entries)
}

/// Moves the body of each member to a function that also takes the depth.
fn count_levels(program: &mut Program, runtime: &Runtime, cycle: &Cycle, entries: Vec<Expr>) {
    let counting: FxHashMap<_, _> = cycle
        .members
        .iter()
        .map(|&member| (member, split(program, member)))
        .collect();
    for (&member, entry) in cycle.members.iter().zip(entries) {
        let (id, depth) = counting[&member];
        program.rewrite(id, |program, body| {
            let depth = program.read(depth, body.span);
            body.for_each_result(&mut |result| {
                if is_own_call(&program.functions[id], member, result) {
                    redirect(result, id, depth.clone());
                }
            });
            body.walk_mut(&mut |part| {
                if let Some(&(callee, _)) = part.callee().and_then(|callee| counting.get(&callee)) {
                    redirect(part, callee, runtime.deeper(depth.clone()));
                }
            });
            let is_deep = runtime.reaches(depth, DEEPEST);
            body.replace(|body| Expr::branch(is_deep, entry, body));
        });
    }
}

/// Gives the new function, which takes over the parameters and the body, and its depth.
fn split(program: &mut Program, id: FunctionId) -> (FunctionId, LocalId) {
    let mut counting = program.functions[id].clone();
    let span = counting.span;
    let parameters: Vec<_> = counting
        .parameters
        .iter()
        .map(|&parameter| program.copy_local(parameter))
        .collect();
    let depth = program.new_local("depth", Type::INT, span);
    counting.name = format!("counting/{}", counting.name).into();
    counting.parameters.push(depth);
    let types = counting.own_type_arguments();
    let result = counting.result.clone();
    let counting = program.functions.push(counting);
    let mut arguments = program.read_all(&parameters, span);
    arguments.push(Expr::literal(Literal::Int(0), span));
    program.functions[id].parameters = parameters;
    program.functions[id].body = Expr::call(counting, types, arguments, result, span);
    (counting, depth)
}

fn redirect(call: &mut Expr, callee: FunctionId, depth: Expr) {
    if let Op::Call {
        function,
        arguments,
        ..
    } = &mut call.op
    {
        *function = callee;
        arguments.push(depth);
    }
}
