//! Merges a cycle of tail calls into one function that calls itself last.
//!
//! Its first parameter is an enum with a case for each [`Instance`], which holds the arguments that
//! are values. Borrows and closures cannot live in an enum, so they are its other parameters.

use rustc_hash::FxHashSet;

use super::carry::is_lent;
use super::cycles::{Exempt, awkward_cycles, for_each_last_call};
use super::instances::{Graph, Instance};
use crate::back::ir::{
    Declared, Duplication, Expr, Function, FunctionForm, FunctionId, Head, LocalId, Op, Program,
    Type, Types,
};
use crate::back::optimise::early::evaluate_operands_early;
use crate::back::optimise::synthetic::{Case, declare_enum};
use crate::base::source::Span;

pub fn merge_cycles(program: &mut Program, exempt: &Exempt) {
    // A member that the loop holds only at some types keeps its body, which may be on a cycle of
    // its own.
    let mut is_unfinished = true;
    while is_unfinished {
        is_unfinished = false;
        for cycle in awkward_cycles(program, exempt) {
            // The most general member lets the loop stand for the most others.
            let by_generality = |&&id: &&FunctionId| program.functions[id].generics.len();
            let entry = *cycle
                .iter()
                .rev()
                .max_by_key(by_generality)
                .expect("a cycle has a member");
            let members: FxHashSet<_> = cycle.into_iter().collect();
            if let Some(graph) = Graph::explore(program, entry, &members)
                && graph.instances.len() > 1
            {
                is_unfinished |= merge(program, &graph, &members) < members.len();
            }
        }
    }
}

/// Where the merged function has a parameter of an instance.
#[derive(Clone, Copy, PartialEq)]
enum Home {
    Field,
    /// Among the parameters after the enum.
    Outside(usize),
}

struct Merged {
    id: FunctionId,
    state: Type,
    outside: Vec<LocalId>,
    /// For each instance, for each of its parameters.
    homes: Vec<Vec<Home>>,
}

/// Gives the number of members that now only call the merged function.
fn merge(program: &mut Program, graph: &Graph, members: &FxHashSet<FunctionId>) -> usize {
    let entry_id = graph.instances[0].function;
    let entry = program.functions[entry_id].clone();
    let (outside, homes) = assign_homes(program, graph);
    let copy = |(instance, homes): (&Instance, &Vec<Home>)| {
        copy_instance(program, instance, homes, &outside)
    };
    let (cases, bodies): (Vec<_>, Vec<_>) = graph.instances.iter().zip(&homes).map(copy).unzip();
    let state = declare_enum(program, entry_id, "call", &cases);
    let subject = program.new_local("call", state.clone(), entry.span);
    let result = entry.result.clone();
    let span = entry.span;
    let fallibilities = members
        .iter()
        .map(|&member| program.functions[member].fallibility);
    let fallibility = fallibilities.fold(entry.fallibility, Ord::max);
    let id = program.functions.push(Function {
        name: format!("{}-loop", entry.name).into(),
        documentation: None,
        parameters: [&[subject], &outside[..]].concat(),
        body: Expr::new(Op::Vacant, result.clone(), span),
        fallibility,
        form: FunctionForm::Code,
        ..entry
    });
    let merged = Merged {
        id,
        state,
        outside,
        homes,
    };
    let mut arms = Vec::new();
    for (index, (case, mut body)) in cases.into_iter().zip(bodies).enumerate() {
        let mut edges = graph.edges[index].iter();
        let is_wanted = |callee, ty: &Type| members.contains(&callee) && *ty == result;
        for_each_last_call(&mut body, &is_wanted, &mut |call| {
            let edge = edges.next().expect("each last call has an edge");
            merged.redirect(program, call, edge.target);
        });
        arms.push(program.arm(&merged.state, index, case.fields, body));
    }
    program.functions[id].body = Expr::switch(program.read(subject, span), arms, result);
    let mut replaced = FxHashSet::default();
    for (index, instance) in graph.instances.iter().enumerate() {
        if !replaced.contains(&instance.function)
            && let Some(call) = merged.enter(program, instance, index)
        {
            program.functions[instance.function].body = call;
            replaced.insert(instance.function);
        }
    }
    replaced.len()
}

/// The entry's borrows stand outside the enum, and so do its closures that go round unchanged.
/// Each other closure parameter gets one of its own there.
fn assign_homes(program: &mut Program, graph: &Graph) -> (Vec<LocalId>, Vec<Vec<Home>>) {
    let mut outside = Vec::new();
    let fields = |instance: &Instance| vec![Home::Field; instance.loans.len()];
    let mut homes: Vec<_> = graph.instances.iter().map(fields).collect();
    let parameters = program.functions[graph.instances[0].function]
        .parameters
        .clone();
    for (start, parameter) in parameters.into_iter().enumerate() {
        let home = Home::Outside(outside.len());
        if is_lent(&program.locals[parameter]) {
            for (instance, homes) in graph.instances.iter().zip(&mut homes) {
                for (_, found) in instance
                    .loans
                    .iter()
                    .zip(homes)
                    .filter(|(loan, _)| **loan == Some(start))
                {
                    *found = home;
                }
            }
        } else if let Some(route) = graph
            .route(start)
            .filter(|_| program.locals[parameter].is_function())
        {
            for (position, homes) in route.into_iter().zip(&mut homes) {
                homes[position] = home;
            }
        } else {
            continue;
        }
        outside.push(program.copy_local(parameter));
    }
    for (instance, homes) in graph.instances.iter().zip(&mut homes) {
        let variables = program.functions[instance.function].variables();
        let parameters = program.functions[instance.function].parameters.clone();
        for (parameter, home) in parameters.into_iter().zip(homes) {
            if *home == Home::Field && program.locals[parameter].is_function() {
                *home = Home::Outside(outside.len());
                let own = Duplication::new(&variables, &instance.types).binder(program, parameter);
                program.locals[own].declared = Declared::Val;
                outside.push(own);
            }
        }
    }
    (outside, homes)
}

fn copy_instance(
    program: &mut Program,
    instance: &Instance,
    homes: &[Home],
    outside: &[LocalId],
) -> (Case, Expr) {
    let function = program.functions[instance.function].clone();
    let variables = function.variables();
    let mut copy = Duplication::new(&variables, &instance.types);
    let mut fields = Vec::new();
    for (&parameter, &home) in function.parameters.iter().zip(homes) {
        match home {
            Home::Outside(index) => copy.redirect(parameter, outside[index]),
            Home::Field => {
                let field = copy.binder(program, parameter);
                program.locals[field].declared = Declared::Val;
                fields.push(field);
            }
        }
    }
    let case = Case {
        name: function.name,
        fields,
    };
    (case, copy.expr(program, &function.body))
}

impl Merged {
    /// Makes a call of a member, inside the merged function, one of that function.
    fn redirect(&self, program: &mut Program, call: &mut Expr, target: usize) {
        // The arguments change their order.
        let mut bindings = Vec::new();
        let has_work = |(argument, home): (&Expr, &Home)| {
            *home != Home::Field
                && argument.local().is_none()
                && !program.is_inert(argument.viewed())
        };
        if call.operands().zip(&self.homes[target]).any(has_work) {
            evaluate_operands_early(program, call, &mut bindings);
        }
        let arguments = call.operands_mut().map(Expr::take).collect();
        let unchanged = program.read_all(&self.outside, call.span);
        let types = program.functions[self.id].own_type_arguments();
        let merged = self.call(program, target, arguments, unchanged, types, call.span);
        *call = Expr::bind_all(bindings, merged);
    }

    /// The body for a member that enters the loop as this instance. `None` if the instance is less
    /// general than the member.
    fn enter(&self, program: &mut Program, instance: &Instance, index: usize) -> Option<Expr> {
        let is_own_variable = |(at, ty): (usize, &Type)| {
            matches!(ty.head, Head::Parameter(_)) && !instance.types[..at].contains(ty)
        };
        let has_each_loan_once = |(at, &parameter): (usize, &LocalId)| {
            let holders = self.homes[index]
                .iter()
                .filter(|&&home| home == Home::Outside(at));
            !is_lent(&program.locals[parameter]) || holders.count() == 1
        };
        if !instance.types.iter().enumerate().all(is_own_variable)
            || !self.outside.iter().enumerate().all(has_each_loan_once)
        {
            return None;
        }
        let member = &program.functions[instance.function];
        let span = member.span;
        let arguments = program.read_all(&member.parameters, span);
        let in_member = |merged: &Type| match instance.types.iter().position(|ty| ty == merged) {
            Some(position) => Type::parameter(member.generics[position].variable),
            None => Type::UNIT,
        };
        let variables = program.functions[self.id].variables();
        let types: Types = program.functions[self.id]
            .own_type_arguments()
            .iter()
            .map(in_member)
            .collect();
        let mut absent = Vec::new();
        for &parameter in &self.outside {
            let ty = program.locals[parameter].ty.substitute(&variables, &types);
            absent.push(never_called(program, ty, span));
        }
        Some(self.call(program, index, arguments, absent, types, span))
    }

    /// `outside` has the arguments for the parameters that the instance lacks.
    fn call(
        &self,
        program: &Program,
        target: usize,
        arguments: Vec<Expr>,
        mut outside: Vec<Expr>,
        types: Types,
        span: Span,
    ) -> Expr {
        let mut fields = Vec::new();
        for (argument, home) in arguments.into_iter().zip(&self.homes[target]) {
            match *home {
                Home::Field => fields.push(argument),
                Home::Outside(index) => outside[index] = argument,
            }
        }
        let function = &program.functions[self.id];
        let variables = function.variables();
        let case = Expr::constructor(
            target,
            fields,
            self.state.substitute(&variables, &types),
            span,
        );
        outside.insert(0, case);
        let result = function.result.substitute(&variables, &types);
        Expr::call(self.id, types, outside, result, span)
    }
}

/// What stands for the closure of another instance until the loop gets there. A borrow needs
/// nothing, since a member that enters has them all.
fn never_called(program: &mut Program, ty: Type, span: Span) -> Expr {
    let Some(signature) = ty.signature() else {
        return Expr::new(Op::Vacant, ty, span);
    };
    let parameters = program.parameters_for(&ty, span);
    let body = Expr::new(Op::Unreachable, signature.result.clone(), span);
    program.lambda(parameters, signature.fallibility, body, span)
}
