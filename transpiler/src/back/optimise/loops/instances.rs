//! Follows a cycle of tail calls from one of its members, the *entry*.
//!
//! A member may be reached at several type arguments, or with the entry's borrows in several
//! orders. Each such way is an *instance*, and becomes one case of the loop.

use rustc_hash::{FxHashMap, FxHashSet};

use super::carry::{Lender, is_lent};
use super::cycles::for_each_last_call;
use crate::back::ir::{Expr, FunctionId, Op, Program, Type, Types};

/// For each member of a cycle. There could be one for each order of its parameters.
const MOST_INSTANCES: usize = 32;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Instance {
    pub function: FunctionId,
    /// In terms of the entry's generics.
    pub types: Types,
    /// For each `&` or `&mut` parameter, the position of the entry's parameter that it is.
    pub loans: Vec<Option<usize>>,
}

/// A last call in one instance.
pub struct Edge {
    /// The index of the instance that it calls.
    pub target: usize,
    /// For each argument, which parameter of the caller it is.
    forwarded: Vec<Option<usize>>,
}

pub struct Graph {
    /// The entry's own comes first.
    pub instances: Vec<Instance>,
    /// For each instance, in the order of `for_each_last_call`.
    pub edges: Vec<Vec<Edge>>,
}

impl Graph {
    /// `None` if the instances are too many, or a call lends what its caller owns.
    pub fn explore(
        program: &mut Program,
        entry: FunctionId,
        members: &FxHashSet<FunctionId>,
    ) -> Option<Graph> {
        let function = &program.functions[entry];
        let own_loan =
            |(position, &parameter)| is_lent(&program.locals[parameter]).then_some(position);
        let first = Instance {
            function: entry,
            types: function.own_type_arguments(),
            loans: function
                .parameters
                .iter()
                .enumerate()
                .map(own_loan)
                .collect(),
        };
        let mut indices = FxHashMap::from_iter([(first.clone(), 0)]);
        let mut graph = Graph {
            instances: vec![first],
            edges: Vec::new(),
        };
        while let Some(caller) = graph.instances.get(graph.edges.len()).cloned() {
            let mut edges = Vec::new();
            for (callee, forwarded) in calls_of(program, &caller, members)? {
                let target = *indices.entry(callee).or_insert_with_key(|callee| {
                    graph.instances.push(callee.clone());
                    graph.instances.len() - 1
                });
                edges.push(Edge { target, forwarded });
            }
            graph.edges.push(edges);
            if graph.instances.len() > MOST_INSTANCES * members.len() {
                return None;
            }
        }
        Some(graph)
    }

    /// The position that a parameter of the entry has in each instance, if every call passes it on
    /// unchanged.
    pub fn route(&self, start: usize) -> Option<Vec<usize>> {
        let mut positions = vec![None; self.instances.len()];
        positions[0] = Some(start);
        // An instance comes after the first one that calls it.
        for (caller, edges) in self.edges.iter().enumerate() {
            for edge in edges {
                let passed = edge
                    .forwarded
                    .iter()
                    .position(|&source| source == positions[caller])?;
                if *positions[edge.target].get_or_insert(passed) != passed {
                    return None;
                }
            }
        }
        positions.into_iter().collect()
    }
}

/// An instance that is called, and the arguments that are the caller's parameters.
type Call = (Instance, Vec<Option<usize>>);

fn calls_of(
    program: &mut Program,
    caller: &Instance,
    members: &FxHashSet<FunctionId>,
) -> Option<Vec<Call>> {
    let function = &program.functions[caller.function];
    let lender = Lender::new(function);
    let variables = function.variables();
    let in_instance = |ty: &Type| ty.substitute(&variables, &caller.types);
    let result = in_instance(&function.result);
    let mut calls = Vec::new();
    program.rewrite(caller.function, |program, body| {
        let is_wanted = |callee, ty: &Type| members.contains(&callee) && in_instance(ty) == result;
        for_each_last_call(body, &is_wanted, &mut |call| {
            calls.push(follow(program, caller, &lender, call))
        });
    });
    calls.into_iter().collect()
}

fn follow(program: &Program, caller: &Instance, lender: &Lender, call: &Expr) -> Option<Call> {
    let Op::Call {
        function,
        types,
        arguments,
    } = &call.op
    else {
        unreachable!("only calls are visited");
    };
    let own = &program.functions[caller.function];
    let variables = own.variables();
    let types = types
        .iter()
        .map(|ty| ty.substitute(&variables, &caller.types))
        .collect();
    let mut loans = Vec::new();
    for (&parameter, source) in program.functions[*function]
        .parameters
        .iter()
        .zip(lender.sources(program, call))
    {
        loans.push(if is_lent(&program.locals[parameter]) {
            caller.loans[source?]
        } else {
            None
        });
    }
    let position = |argument: &Expr| {
        own.parameters
            .iter()
            .position(|&parameter| argument.local() == Some(parameter))
    };
    let instance = Instance {
        function: *function,
        types,
        loans,
    };
    Some((instance, arguments.iter().map(position).collect()))
}
