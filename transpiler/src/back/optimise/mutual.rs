//! Merges functions that call each other last into one function that calls itself last, which then
//! becomes a loop.

use rustc_hash::FxHashMap;

use super::synthetic::declare_enum;
use crate::back::ir::{
    Declared, Duplication, Expr, Function, FunctionId, Head, LocalId, Op, Program, Storage, Type,
    Types,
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
    /// The positions of the parameters that go round the cycle unchanged.
    shared: Vec<usize>,
}

pub fn merge_mutual_tail_calls(program: &mut Program) {
    let calls: Table<FunctionId, Vec<TailCall>> = program
        .functions
        .ids()
        .map(|id| tail_calls(program, id))
        .collect();
    let successors = calls
        .values()
        .map(|calls| calls.iter().map(|call| call.callee).collect())
        .collect();
    for cycle in graph::components::<FunctionId>(&successors)
        .into_iter()
        .filter(|cycle| cycle.len() > 1)
    {
        let inner: Vec<_> = cycle
            .iter()
            .flat_map(|&id| &calls[id])
            .filter(|call| cycle.contains(&call.callee))
            .collect();
        if let Some(members) = members(program, &cycle, &inner) {
            merge(program, &members);
        }
    }
}

fn tail_calls(program: &mut Program, caller: FunctionId) -> Vec<TailCall> {
    let Function {
        body, parameters, ..
    } = &mut program.functions[caller];
    let mut found = Vec::new();
    body.for_each_result(&mut |result| {
        if let Op::Call(callee, types) = &result.op {
            let position = |argument: &Expr| {
                parameters
                    .iter()
                    .position(|&parameter| argument.local() == Some(parameter))
            };
            found.push(TailCall {
                caller,
                callee: *callee,
                types: types.clone(),
                forwarded: result.operands.iter().map(position).collect(),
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
    let types = spread(
        (first, program.functions[first].own_type_arguments()),
        calls,
        |call, outer| {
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
        },
    )?;
    let parameters = program.functions[first].parameters.iter().enumerate();
    let lent =
        parameters.filter(|&(_, &parameter)| program.locals[parameter].storage != Storage::Owned);
    let follow = |call: &TailCall, from: &usize| {
        call.forwarded
            .iter()
            .position(|&source| source == Some(*from))
    };
    let shared: Vec<_> = lent
        .filter_map(|(position, _)| spread((first, position), calls, follow))
        .collect();
    let member = |&id: &FunctionId| {
        let shared: Vec<_> = shared.iter().map(|positions| positions[&id]).collect();
        let mut parameters = program.functions[id].parameters.iter().enumerate();
        // A `&mut` cannot be held in the enum of calls.
        parameters
            .all(|(position, &parameter)| {
                shared.contains(&position)
                    || program.locals[parameter].declared.mode() != Mode::Mutable
            })
            .then(|| Member {
                id,
                types: types[&id].clone(),
                shared,
            })
    };
    [&first]
        .into_iter()
        .chain(cycle.iter().filter(|&&id| id != first))
        .map(member)
        .collect()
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
    let shared: Vec<_> = members[0]
        .divide(first.parameters.clone())
        .1
        .into_iter()
        .map(|old| program.copy_local(old))
        .collect();
    let (cases, bodies): (Vec<_>, Vec<_>) = members
        .iter()
        .map(|member| copy_member(program, member, &shared))
        .unzip();
    let state = declare_enum(program, &first, "call", &cases);
    let next = program.new_local("call", state.clone(), first.span);
    let (variables, own_types) = (first.variables(), first.own_type_arguments());
    let parameters = [next].into_iter().chain(shared).collect();
    let merged = program.functions.push(Function {
        name: format!("{}-loop", first.name).into(),
        documentation: None,
        parameters,
        ..first
    });
    let call = |index: usize, arguments: Vec<Expr>, types: Types, like: &Expr| {
        let (own, shared) = members[index].divide(arguments);
        let case = Expr::new(
            Op::Construct(index),
            own,
            state.substitute(&variables, &types),
            like.span,
        );
        Expr::new(
            Op::Call(merged, types),
            [case].into_iter().chain(shared).collect::<Vec<_>>(),
            like.ty.clone(),
            like.span,
        )
    };
    let mut arms = Vec::new();
    for (index, ((_, fields), mut body)) in cases.into_iter().zip(bodies).enumerate() {
        body.for_each_result(&mut |result| {
            if let Some(callee) = members
                .iter()
                .position(|member| Some(member.id) == result.callee())
            {
                *result = call(
                    callee,
                    std::mem::take(&mut result.operands),
                    own_types.clone(),
                    result,
                );
            }
        });
        arms.push(program.arm(&state, index, fields, body));
        let entry = &program.functions[members[index].id];
        let own = |merged: &Type| {
            members[index]
                .types
                .iter()
                .position(|ty| ty == merged)
                .map(|at| Type::parameter(entry.generics[at].variable))
        };
        let types = own_types
            .iter()
            .map(|ty| own(ty).unwrap_or(Type::UNIT))
            .collect();
        program.functions[members[index].id].body = call(
            index,
            program.read_all(&entry.parameters, entry.span),
            types,
            &entry.body,
        );
    }
    let function = &program.functions[merged];
    program.functions[merged].body = Expr::switch(
        program.read(next, function.span),
        arms,
        function.result.clone(),
    );
}

fn copy_member(
    program: &mut Program,
    member: &Member,
    shared: &[LocalId],
) -> ((crate::base::name::Name, Vec<LocalId>), Expr) {
    let function = program.functions[member.id].clone();
    let variables = function.variables();
    let mut copy = Duplication::new(&variables, &member.types);
    let (own, lent) = member.divide(function.parameters);
    lent.into_iter()
        .zip(shared)
        .for_each(|(old, &new)| copy.redirect(old, new));
    let fields: Vec<_> = own
        .into_iter()
        .map(|old| copy.binder(program, old))
        .collect();
    for &field in &fields {
        (
            program.locals[field].declared,
            program.locals[field].storage,
        ) = (Declared::Val, Storage::Owned);
    }
    ((function.name, fields), copy.expr(program, &function.body))
}
