//! Writes out a call where a chain runs through it: the function only goes through a list that is
//! made for it, or makes one that its caller only goes through.

use rustc_hash::FxHashSet;

use super::super::simplify::simplify;
use super::code::name_fields;
use super::patterns::tests_of;
use super::shape::{Position, Shapes};
use crate::back::ir::{
    Adapter, Bindings, CallGraph, Declared, Expr, Function, FunctionForm, FunctionId, Link,
    LocalId, Op, Program,
};
use crate::base::module::Origin;

const LARGEST_FUNCTION: usize = 300;
/// A lambda that the function uses more than once is repeated.
const LARGEST_LAMBDA: usize = 40;

pub fn inline_parts(program: &mut Program, graph: &CallGraph) {
    let mut inliner = Inliner::default();
    for component in &graph.components {
        for &id in &component.members {
            if !graph.callees[id]
                .iter()
                .any(|&callee| inliner.may_join_chain(program, callee))
            {
                continue;
            }
            inliner.is_changed = false;
            program.rewrite(id, |program, body| {
                inliner.visit(program, body, Position::Other)
            });
            if inliner.is_changed {
                simplify(program, id);
            }
        }
        if !component.is_recursive {
            inliner.summarise(program, component.members[0]);
        }
    }
}

#[derive(Default)]
struct Inliner {
    /// The parameters that their function only goes through or matches.
    consumed: FxHashSet<LocalId>,
    producers: FxHashSet<FunctionId>,
    /// The `val`s that name a sequence which need not exist.
    produced: FxHashSet<LocalId>,
    is_changed: bool,
}

impl Inliner {
    fn may_join_chain(&self, program: &Program, id: FunctionId) -> bool {
        let mut parameters = program.functions[id].parameters.iter();
        self.producers.contains(&id)
            || parameters.any(|parameter| self.consumed.contains(parameter))
    }

    fn summarise(&mut self, program: &Program, id: FunctionId) {
        let function = &program.functions[id];
        let is_sequence = |&parameter: &LocalId| program.locals[parameter].ty.is_sequence();
        let has_sequence =
            function.result.is_sequence() || function.parameters.iter().any(is_sequence);
        if !has_sequence || !can_inline(program, function) {
            return;
        }
        let shapes = Shapes::across_calls(program, &self.consumed);
        let mut consumed = function.parameters.clone();
        consumed.retain(|parameter| {
            is_sequence(parameter) && is_only_read(shapes, *parameter, &function.body)
        });
        if shapes.is_producer(&function.body) && !shapes.starts_in_rust(&function.body) {
            self.producers.insert(id);
        }
        self.consumed.extend(consumed);
    }

    fn visit(&mut self, program: &mut Program, expr: &mut Expr, position: Position) {
        if let Op::Let {
            local: Some(local),
            value,
            body,
        } = &mut expr.op
            && value.ty.is_sequence()
        {
            let is_only_input = || {
                Shapes::across_calls(program, &self.consumed)
                    .uses(*local, body, position)
                    .others
                    == 0
            };
            let is_val = program.locals[*local].declared.is_plain_value();
            let is_call = value
                .callee()
                .is_some_and(|callee| self.producers.contains(&callee));
            let own = if is_val && is_call && is_only_input() {
                Position::Input
            } else {
                Position::Other
            };
            self.visit(program, value, own);
            let shapes = Shapes::across_calls(program, &self.consumed);
            if is_val
                && shapes.is_producer(value)
                && shapes.uses(*local, body, position).others == 0
            {
                self.produced.insert(*local);
            }
            return self.visit(program, body, position);
        }
        let shapes = Shapes::across_calls(program, &self.consumed);
        if shapes.link(expr).is_some()
            && let Some(Op::Lambda(step)) = expr.operands().last().map(|last| &last.op)
            && expr
                .operands()
                .take(1)
                .any(|items| has_produced_items(shapes, items))
        {
            self.produced.extend(step.parameters.last());
        }
        let operands = expr.operands().enumerate();
        let inputs: Vec<_> = operands
            .filter(|&(index, _)| shapes.position(expr, position, index) == Position::Input)
            .map(|(index, _)| index)
            .collect();
        for (index, operand) in expr.operands_mut().enumerate() {
            let position = if inputs.contains(&index) {
                Position::Input
            } else {
                Position::Other
            };
            self.visit(program, operand, position);
        }
        if self.is_worth_inlining(program, expr, position) {
            expr.replace(|call| inlined(program, call));
            self.is_changed = true;
        }
    }

    fn is_worth_inlining(&self, program: &Program, call: &Expr, position: Position) -> bool {
        let Some(id) = call.callee() else {
            return false;
        };
        let function = &program.functions[id];
        let passed = || function.parameters.iter().zip(call.operands());
        let is_produced = |argument: &Expr| {
            (Shapes::of(program).is_producer(argument)
                && !Shapes::of(program).starts_in_rust(argument))
                || argument
                    .local()
                    .is_some_and(|local| self.produced.contains(&local))
        };
        let joins_chain = (position == Position::Input && self.producers.contains(&id))
            || passed().any(|(parameter, argument)| {
                self.consumed.contains(parameter) && is_produced(argument)
            });
        joins_chain
            && passed()
                .all(|(&parameter, argument)| can_bind(program, function, parameter, argument))
    }
}

/// Whether the code only goes through the sequence, or matches its first items.
fn is_only_read(shapes: Shapes, local: LocalId, code: &Expr) -> bool {
    let uses = shapes.uses(local, code, Position::Other);
    uses.inputs + uses.others > 0 && (uses.others == 0 || uses.others == tests_of(local, code))
}

/// Whether each item is a sequence that a `map` has just made, as in `lines.map(words)`.
fn has_produced_items(shapes: Shapes, items: &Expr) -> bool {
    let mut operands = items.operands();
    match (shapes.link(items), operands.next(), operands.next()) {
        (Some(Link::Adapter(Adapter::Map)), _, Some(function)) => {
            matches!(&function.op, Op::Lambda(lambda) if shapes.is_producer(&lambda.body))
        }
        (Some(Link::Adapter(Adapter::Filter | Adapter::Drop | Adapter::Take)), Some(input), _) => {
            has_produced_items(shapes, input)
        }
        _ => false,
    }
}

fn can_inline(program: &Program, function: &Function) -> bool {
    let is_fit = |&parameter: &LocalId| {
        let declared = program.locals[parameter].declared;
        declared.is_plain_value() || declared == Declared::CapturedVar
    };
    matches!(function.form, FunctionForm::Code)
        && function.parameters.iter().all(is_fit)
        && function.body.size() <= LARGEST_FUNCTION
}

/// A `val` would copy a `var` that the call may only lend, and would put a lambda on the heap.
fn can_bind(program: &Program, function: &Function, parameter: LocalId, argument: &Expr) -> bool {
    if argument.is_lambda() {
        return argument.size() <= LARGEST_LAMBDA || function.body.count_uses(parameter) <= 1;
    }
    let is_var = argument.viewed().root().is_some() && !program.is_fixed_place(argument.viewed());
    !is_var
        || program.locals[parameter].declared == Declared::CapturedVar
        || (argument.local().is_some() && program.is_plain(&argument.ty))
}

fn inlined(program: &mut Program, call: Expr) -> Expr {
    let (mut body, passed) = program.written_out(call);
    let mut bindings = Vec::new();
    for (local, mut argument) in passed {
        match built_by_library(program, &mut argument, &mut bindings) {
            Some(built) => body.substitute(local, &built),
            None => program.pass((local, argument), &mut body, &mut bindings),
        }
    }
    Expr::bind_all(bindings, body)
}

/// For a call such as `a..b`, which only builds a small record: that record, so that the code sees
/// its fields.
fn built_by_library(
    program: &mut Program,
    call: &mut Expr,
    bindings: &mut Bindings,
) -> Option<Expr> {
    let function = &program.functions[call.callee()?];
    let only_builds = function.origin == Origin::Library
        && function.body.is_construct()
        && program.is_copy(&call.ty)
        && program.is_record(&call.ty)
        && can_inline(program, function);
    if !only_builds {
        return None;
    }
    let mut built = inlined(program, call.take());
    built.take_bindings(bindings);
    name_fields(program, &mut built, bindings);
    Some(built)
}
