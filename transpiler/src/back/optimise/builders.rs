//! Writes out a function that builds a node, where its caller has just taken a like node apart.
//!
//! A node is reused only within one function. Without this, a tree's `insert` would free each node
//! on its path, for `balance` to allocate the next.

use rustc_hash::FxHashMap;

use super::simplify::simplify;
use crate::back::ir::{
    Bound, CallGraph, DataForm, Declared, Expr, Fallibility, Function, FunctionForm, FunctionId,
    Op, Program, Type,
};
use crate::base::ids::VariableId;
use crate::base::module::Origin;

/// How many expressions all copies of one function may have together.
const BUDGET: usize = 2500;

pub fn inline_builders(program: &mut Program, graph: &CallGraph) {
    let mut inliner = Inliner {
        builders: FxHashMap::default(),
        calls: FxHashMap::default(),
        can_copy_all: can_copy_all(program),
        is_changed: false,
    };
    for &callee in graph.callees.values().flatten() {
        *inliner.calls.entry(callee).or_default() += 1;
    }
    for component in &graph.components {
        for &id in &component.members {
            let calls_builder = graph.callees[id]
                .iter()
                .any(|callee| inliner.builders.contains_key(callee));
            if calls_builder && program.functions[id].origin == Origin::User {
                program.rewrite(id, |program, body| {
                    inliner.visit(program, body, &mut Vec::new())
                });
            }
            if std::mem::take(&mut inliner.is_changed) {
                simplify(program, id);
            }
        }
        if !component.is_recursive {
            inliner.consider(program, component.members[0]);
        }
    }
}

struct Inliner {
    /// Each with its generics, and the type of the node that it gives.
    builders: FxHashMap<FunctionId, (Vec<VariableId>, Type)>,
    /// How often each function is called.
    calls: FxHashMap<FunctionId, usize>,
    can_copy_all: bool,
    is_changed: bool,
}

impl Inliner {
    fn consider(&mut self, program: &Program, id: FunctionId) {
        let function = &program.functions[id];
        let calls = self.calls.get(&id).copied().unwrap_or(0);
        let mut nodes = Vec::new();
        if calls > 0
            && self.always_builds(&function.body, &mut nodes)
            && nodes.windows(2).all(|pair| pair[0] == pair[1])
            && is_simple(program, function)
            && calls * function.body.size() <= BUDGET
        {
            self.builders
                .extend(nodes.pop().map(|node| (id, (function.variables(), node))));
        }
    }

    /// Adds the type of each node that can be the result. A shared node is copied for its reuse, so
    /// a path that gave an old value back would make that copy in vain.
    fn always_builds(&self, expr: &Expr, nodes: &mut Vec<Type>) -> bool {
        if expr.has_tails() {
            return expr.tails().all(|tail| self.always_builds(tail, nodes));
        }
        match &expr.op {
            Op::Construct { slots, .. } => match &slots[..] {
                [node] if matches!(node.op, Op::Node { .. }) => nodes.push(node.ty.clone()),
                slots => return slots.is_empty(),
            },
            Op::Call { .. } => match self.built_by(expr) {
                Some(node) => nodes.push(node),
                None => return false,
            },
            _ => return expr.diverges(),
        }
        true
    }

    fn built_by(&self, call: &Expr) -> Option<Type> {
        let Op::Call {
            function, types, ..
        } = &call.op
        else {
            return None;
        };
        let (variables, node) = self.builders.get(function)?;
        Some(node.substitute(variables, types))
    }

    /// `spare` has the nodes that were taken apart on the way here, and that nothing builds in yet.
    fn visit(&mut self, program: &mut Program, expr: &mut Expr, spare: &mut Vec<Type>) {
        if self
            .built_by(expr)
            .is_some_and(|node| spare.contains(&node))
        {
            inline(program, expr);
            self.is_changed = true;
        }
        match &mut expr.op {
            Op::Unpack { node, body, .. } => {
                // To be reused, a node must be one that can be copied.
                let mut fields = node.ty.arguments().iter();
                if self.can_copy_all || fields.all(|field| program.is_plain(field)) {
                    spare.push(node.ty.clone());
                }
                return self.visit(program, body, spare);
            }
            Op::Node { .. } => {
                if let Some(at) = spare.iter().position(|node| *node == expr.ty) {
                    spare.swap_remove(at);
                }
            }
            _ => {}
        }
        for operand in expr.strict_operands_mut() {
            self.visit(program, operand, spare);
        }
        let before = if expr.repeats() {
            Vec::new()
        } else {
            spare.clone()
        };
        for operand in expr.later_operands_mut() {
            self.visit(program, operand, &mut before.clone());
        }
    }
}

/// Whether it has nothing that the passes for closures, variables or exceptions would look at.
fn is_simple(program: &Program, function: &Function) -> bool {
    let mut parameters = function.parameters.iter().map(|&id| &program.locals[id]);
    let mut is_involved = |part: &Expr| {
        matches!(
            part.op,
            Op::Lambda(_) | Op::Labelled { .. } | Op::Throw { .. } | Op::Attempt { .. }
        )
    };
    function.origin == Origin::User
        && matches!(function.form, FunctionForm::Code)
        && function.fallibility == Fallibility::Infallible
        && parameters.all(|local| local.declared == Declared::Val && !local.ty.is_function())
        && !function.body.any(&mut is_involved)
}

/// Whether every type that a type variable can stand for is known to be `Clone`.
fn can_copy_all(program: &Program) -> bool {
    let mut promised = program.exports.iter().flat_map(|export| &export.generics);
    promised.all(|generic| generic.bound > Bound::Stored)
        && program.data.values().all(|data| match &data.form {
            DataForm::Extern(_) => false,
            DataForm::Imported(rust) => rust.is_clone(),
            _ => true,
        })
}

fn inline(program: &mut Program, call: &mut Expr) {
    let (body, passed) = program.written_out(call.take());
    let bindings = passed
        .into_iter()
        .map(|(local, value)| (Some(local), value));
    *call = Expr::bind_all(bindings.collect(), body);
}
