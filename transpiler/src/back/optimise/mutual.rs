//! Merges functions that call each other last into one function that calls itself last, which then
//! becomes a loop.
//!
//! The merged function takes an enum with a constructor for each member, which holds its arguments.

use rustc_hash::FxHashMap;

use super::synthetic::{Case, declare_enum};
use crate::back::ir::{
    Declared, Duplication, Expr, Function, FunctionId, Head, LocalId, Op, Program, Type, Types,
};
use crate::base::graph;
use crate::base::ids::Table;
use crate::base::parameter::Mode;

struct TailCall {
    caller: FunctionId,
    callee: FunctionId,
    types: Types,
    /// For each argument, which parameter of the caller it is.
    forwarded: Vec<Option<usize>>,
}

/// A member of a cycle, as the merged function holds it.
struct Member {
    id: FunctionId,
    /// Its generics, in terms of the first member's.
    types: Types,
    /// The positions of the lent parameters that go round the cycle unchanged.
    shared: Vec<usize>,
}

pub fn merge_mutual_tail_calls(program: &mut Program) {
    let calls: Table<FunctionId, Vec<TailCall>> = program
        .functions
        .ids()
        .map(|id| tail_calls(program, id))
        .collect();
    let callees = |calls: &Vec<TailCall>| calls.iter().map(|call| call.callee).collect();
    let successors: Table<FunctionId, _> = calls.values().map(callees).collect();
    for cycle in graph::components(&successors) {
        if cycle.len() == 1 {
            continue;
        }
        let all = cycle.iter().flat_map(|&id| &calls[id]);
        let inner: Vec<_> = all.filter(|call| cycle.contains(&call.callee)).collect();
        if let Some(members) = members(program, &cycle, &inner) {
            merge(program, &members);
        }
    }
}

fn tail_calls(program: &mut Program, caller: FunctionId) -> Vec<TailCall> {
    let Function {
        body, parameters, ..
    } = &mut program.functions[caller];
    let position = |argument: &Expr| {
        parameters
            .iter()
            .position(|&parameter| argument.local() == Some(parameter))
    };
    let mut found = Vec::new();
    body.for_each_result(&mut |result| {
        if let Op::Call {
            function,
            types,
            arguments,
        } = &result.op
        {
            found.push(TailCall {
                caller,
                callee: *function,
                types: types.clone(),
                forwarded: arguments.iter().map(position).collect(),
            });
        }
    });
    found
}

/// Gives each member a value by following the calls from the first. `None` if a call has none, or
/// two disagree.
fn spread<T: Clone + PartialEq>(
    first: (FunctionId, T),
    calls: &[&TailCall],
    follow: impl Fn(&TailCall, &T) -> Option<T>,
) -> Option<FxHashMap<FunctionId, T>> {
    let mut values = FxHashMap::from_iter([first.clone()]);
    let mut pending = vec![first];
    while let Some((caller, value)) = pending.pop() {
        for call in calls.iter().filter(|call| call.caller == caller) {
            let passed = follow(call, &value)?;
            match values.insert(call.callee, passed.clone()) {
                None => pending.push((call.callee, passed)),
                Some(known) if known != passed => return None,
                Some(_) => {}
            }
        }
    }
    Some(values)
}

fn members(program: &Program, cycle: &[FunctionId], calls: &[&TailCall]) -> Option<Vec<Member>> {
    let first = *cycle
        .iter()
        .rev()
        .max_by_key(|&&id| program.functions[id].generics.len())?;
    let own_types = program.functions[first].own_type_arguments();
    let types = spread((first, own_types), calls, |call, outer| {
        let variables = program.functions[call.caller].variables();
        let inner: Types = call
            .types
            .iter()
            .map(|ty| ty.substitute(&variables, outer))
            .collect();
        let is_own_variable = |(index, ty): (usize, &Type)| {
            matches!(ty.head, Head::Parameter(_)) && !inner[..index].contains(ty)
        };
        inner
            .iter()
            .enumerate()
            .all(is_own_variable)
            .then(|| inner.clone())
    })?;
    let follow = |call: &TailCall, from: &usize| {
        call.forwarded
            .iter()
            .position(|&source| source == Some(*from))
    };
    let mut routes = Vec::new();
    for (position, &parameter) in program.functions[first].parameters.iter().enumerate() {
        let local = &program.locals[parameter];
        if local.declared.mode() != Mode::Value || local.is_function() {
            routes.extend(spread((first, position), calls, follow));
        }
    }
    let member = |&id: &FunctionId| {
        let shared: Vec<_> = routes.iter().map(|positions| positions[&id]).collect();
        let member = Member {
            id,
            types: types[&id].clone(),
            shared,
        };
        let (own, _) = member.divide(program.functions[id].parameters.clone());
        // A `&mut` cannot be held in the enum.
        let is_mutable = |parameter| program.locals[parameter].declared.mode() == Mode::Mutable;
        (!own.into_iter().any(is_mutable)).then_some(member)
    };
    let others = cycle.iter().filter(|&&id| id != first);
    [&first].into_iter().chain(others).map(member).collect()
}

impl Member {
    /// Its own arguments, and the shared ones in the order of the merged function.
    fn divide<T>(&self, arguments: Vec<T>) -> (Vec<T>, Vec<T>) {
        let mut arguments: Vec<_> = arguments.into_iter().map(Some).collect();
        let shared = self
            .shared
            .iter()
            .filter_map(|&position| arguments[position].take())
            .collect();
        (arguments.into_iter().flatten().collect(), shared)
    }
}

fn merge(program: &mut Program, members: &[Member]) {
    let first = program.functions[members[0].id].clone();
    let (_, shared) = members[0].divide(first.parameters.clone());
    let shared: Vec<_> = shared
        .into_iter()
        .map(|old| program.copy_local(old))
        .collect();
    let (cases, bodies): (Vec<_>, Vec<_>) = members
        .iter()
        .map(|member| copy_member(program, member, &shared))
        .unzip();
    let state = declare_enum(program, members[0].id, "call", &cases);
    let next = program.new_local("call", state.clone(), first.span);
    let variables = first.variables();
    let own_types = first.own_type_arguments();
    let merged = program.functions.push(Function {
        name: format!("{}-loop", first.name).into(),
        documentation: None,
        parameters: [next].into_iter().chain(shared).collect(),
        body: Expr::new(Op::Vacant, first.result.clone(), first.span),
        ..first
    });
    let call = |index: usize, arguments: Vec<Expr>, types: Types, like: &Expr| {
        let (own, shared) = members[index].divide(arguments);
        let case = Expr::constructor(index, own, state.substitute(&variables, &types), like.span);
        let arguments = [case].into_iter().chain(shared).collect();
        Expr::call(merged, types, arguments, like.ty.clone(), like.span)
    };
    let mut arms = Vec::new();
    for (index, (case, mut body)) in cases.into_iter().zip(bodies).enumerate() {
        body.for_each_result(&mut |result| {
            if let Op::Call {
                function,
                arguments,
                ..
            } = &mut result.op
                && let Some(callee) = members.iter().position(|member| member.id == *function)
            {
                *result = call(callee, std::mem::take(arguments), own_types.clone(), result);
            }
        });
        arms.push(program.arm(&state, index, case.fields, body));
        let member = &members[index];
        let entry = &program.functions[member.id];
        let in_entry = |merged: &Type| match member.types.iter().position(|ty| ty == merged) {
            Some(position) => Type::parameter(entry.generics[position].variable),
            None => Type::UNIT,
        };
        let types = own_types.iter().map(in_entry).collect();
        let arguments = program.read_all(&entry.parameters, entry.span);
        program.functions[member.id].body = call(index, arguments, types, &entry.body);
    }
    let function = &program.functions[merged];
    let subject = program.read(next, function.span);
    program.functions[merged].body = Expr::switch(subject, arms, function.result.clone());
}

fn copy_member(program: &mut Program, member: &Member, shared: &[LocalId]) -> (Case, Expr) {
    let function = program.functions[member.id].clone();
    let variables = function.variables();
    let mut copy = Duplication::new(&variables, &member.types);
    let (own, lent) = member.divide(function.parameters);
    for (old, &new) in lent.into_iter().zip(shared) {
        copy.redirect(old, new);
    }
    let fields: Vec<_> = own
        .into_iter()
        .map(|old| copy.binder(program, old))
        .collect();
    for &field in &fields {
        program.locals[field].declared = Declared::Val;
    }
    let case = Case {
        name: function.name,
        fields,
    };
    (case, copy.expr(program, &function.body))
}
