//! Lets a function or a closure borrow each parameter that it gains nothing from owning.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::closure_modes::Families;
use crate::back::ir::{
    Arm, Component, DataId, Expr, FunctionId, Head, Layout, LocalId, Op, Program, Storage, Test,
    Type, Wholes,
};
use crate::base::ids::Table;
use crate::base::parameter::Mode;

/// Starts with all parameters borrowed, and takes that back until nothing changes.
pub fn infer_borrowed_parameters(program: &mut Program, components: &[Component]) {
    let mut families = Families::of(program);
    let mut borrowed: Table<FunctionId, _> = program
        .functions
        .ids()
        .map(|id| borrow_all(program, id))
        .collect();
    let mut callers: Table<FunctionId, Vec<_>> =
        program.functions.ids().map(|_| Vec::new()).collect();
    for id in program.functions.ids() {
        program.functions[id].body.walk(&mut |expr| {
            if let Op::Call { function, .. } | Op::Again { function, .. } = expr.op {
                callers[function].push(id);
            }
        });
    }
    // Callees come first, so that most functions are visited once.
    let mut pending: VecDeque<_> = components
        .iter()
        .flat_map(|component| &component.members)
        .copied()
        .collect();
    let mut is_pending: FxHashSet<_> = pending.iter().copied().collect();
    while let Some(id) = pending.pop_front() {
        is_pending.remove(&id);
        let mut affected = reclaim_arguments(program, id, &mut families);
        if !borrowed[id].is_empty() {
            let wanted = wanted_locals(program, &families, &program.functions[id].body);
            for parameter in borrowed[id].extract_if(.., |parameter| wanted.contains(parameter)) {
                program.set_storage(parameter, Storage::Owned);
                affected.extend(&callers[id]);
            }
        }
        pending.extend(affected.into_iter().filter(|&id| is_pending.insert(id)));
    }
    families.apply(program);
}

/// Lets the lambdas of a function own what they want to. Gives the functions that this bears on.
fn reclaim_arguments(
    program: &Program,
    id: FunctionId,
    families: &mut Families,
) -> Vec<FunctionId> {
    let mut affected = Vec::new();
    program.functions[id].body.walk(&mut |expr| {
        if let Op::Lambda(lambda) = &expr.op
            && families.can_reclaim(expr)
        {
            let wanted = wanted_locals(program, families, &lambda.body);
            for (position, parameter) in lambda.parameters.iter().enumerate() {
                if wanted.contains(parameter) && families.lends(expr, position) {
                    affected.extend(families.reclaim(expr, position));
                }
            }
        }
    });
    affected
}

/// Gives the parameters that it made borrowed.
fn borrow_all(program: &mut Program, id: FunctionId) -> Vec<LocalId> {
    let function = &program.functions[id];
    let can_borrow = |&parameter: &LocalId| {
        let local = &program.locals[parameter];
        !function.is_extern()
            && local.declared.mode() == Mode::Value
            && program.storage(parameter) == Storage::Owned
            && !local.ty.is_function()
            && !program.is_copy(&local.ty)
    };
    let parameters: Vec<_> = function
        .parameters
        .iter()
        .copied()
        .filter(can_borrow)
        .collect();
    for &parameter in &parameters {
        program.set_storage(parameter, Storage::reading(&program.locals[parameter].ty));
    }
    parameters
}

/// The locals that the body of a function or a lambda gains from owning.
fn wanted_locals(program: &Program, families: &Families, body: &Expr) -> FxHashSet<LocalId> {
    let mut built = FxHashSet::default();
    body.walk(&mut |expr| {
        if expr.is_construct() && expr.has_operands() {
            built.insert(&expr.ty.head);
        }
    });
    let mut wants = Wants {
        program,
        families,
        wholes: Wholes::of(body),
        built,
        leaves: Vec::new(),
        wanted: FxHashSet::default(),
    };
    wants.visit(body, Storage::Owned, Frequency::Once);
    wants.wanted
}

/// On which paths through an expression something must happen.
#[derive(Clone, Copy)]
enum Paths {
    Any,
    All,
}

/// Whether `expr` is likely to build in the memory of a node of this type.
///
/// A node is claimed before the calls that need its fields, and a shared one is copied then. So
/// after such a call, every path must make use of it.
fn can_reuse(expr: &Expr, node: &Type, paths: Paths) -> bool {
    let mut is_alike = |part: &Expr| matches!(part.op, Op::Node { .. }) && part.ty == *node;
    if !expr.has_tails() {
        return expr.any(&mut is_alike);
    }
    if expr.strict_operands().any(|value| value.any(&mut is_alike)) {
        return true;
    }
    let takes_link = |part: &Expr| {
        part.callee().is_some()
            && node.arguments().contains(&part.ty)
            && part.operands().any(|argument| argument.ty == part.ty)
    };
    match paths {
        Paths::Any if !expr.strict_operands().any(takes_link) => {
            expr.tails().any(|tail| can_reuse(tail, node, paths))
        }
        _ => expr.tails().all(|tail| can_reuse(tail, node, Paths::All)),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Frequency {
    Once,
    /// In a loop or a lambda, where an owned value would be cloned all the same.
    Repeatedly,
}

struct Wants<'a> {
    program: &'a Program,
    families: &'a Families,
    wholes: Wholes,
    /// The types that the function builds, and so may build from the parts of another.
    built: FxHashSet<&'a Head>,
    /// Locals that hold no node here, so that cloning one is as good as owning it.
    leaves: Vec<LocalId>,
    wanted: FxHashSet<LocalId>,
}

impl Wants<'_> {
    fn visit(&mut self, expr: &Expr, demand: Storage, frequency: Frequency) {
        let program = self.program;
        let expr = expr.lent(demand);
        if let Some(root) = expr.root() {
            // Anything but a view of a view takes time in its length to make.
            let copies_view = program.storage(root) == Storage::View && demand != Storage::View;
            if copies_view || (demand == Storage::Owned && frequency == Frequency::Once) {
                self.want(root, &expr.ty);
            }
            return;
        }
        match &expr.op {
            Op::Lambda(_) if demand.is_on_heap() => {
                for local in expr.free_locals() {
                    self.want(local, &program.locals[local].ty);
                }
            }
            Op::Unpack { node, body, .. } => {
                if let Some(local) = node.local()
                    && can_reuse(body, &node.ty, Paths::Any)
                {
                    self.want(local, &node.ty);
                }
            }
            Op::Again {
                function,
                arguments,
            } => {
                for (&parameter, argument) in program.functions[*function]
                    .parameters
                    .iter()
                    .zip(arguments)
                {
                    if !self.wholes.is_within(argument, parameter) {
                        self.wanted.insert(parameter);
                    }
                }
            }
            _ => {}
        }
        for (index, (operand, demand)) in program
            .with_demands(expr)
            .take(expr.strict_operands().count())
            .enumerate()
        {
            let is_lent = matches!(&expr.op, Op::Apply { function, .. } if index > 0 && self.families.lends(function, index - 1));
            self.visit(
                operand,
                if is_lent { Storage::Borrowed } else { demand },
                frequency,
            );
        }
        if let Op::Switch { subject, arms } = &expr.op {
            return self.visit_arms(subject, arms, frequency);
        }
        let frequency = if expr.repeats() {
            Frequency::Repeatedly
        } else {
            frequency
        };
        for operand in expr.later_operands() {
            self.visit(operand, Storage::Owned, frequency);
        }
    }

    fn visit_arms(&mut self, subject: &Expr, arms: &[Arm], frequency: Frequency) {
        for (index, arm) in arms.iter().enumerate() {
            let outer = self.leaves.len();
            if let Some(local) = subject.local()
                && self.holds_no_node(&subject.ty, arms, index)
            {
                self.leaves.push(local);
            }
            self.visit(&arm.body, Storage::Owned, frequency);
            self.leaves.truncate(outer);
        }
    }

    /// Whether the type has shared constructors, and other arms than this one take them all.
    fn holds_no_node(&self, ty: &Type, arms: &[Arm], arm: usize) -> bool {
        let Some(data) = self.program.data_of(ty) else {
            return false;
        };
        let is_shared = |&index: &usize| data.constructors[index].layout == Layout::Shared;
        let mut shared = (0..data.constructors.len()).filter(is_shared).peekable();
        let is_elsewhere = |index| {
            let taken_by = arms
                .iter()
                .position(|other| other.test == Test::Constructor(index));
            taken_by.is_some_and(|other| other != arm)
        };
        shared.peek().is_some() && shared.all(is_elsewhere)
    }

    /// A part of `local`, of type `part`, is given away.
    fn want(&mut self, local: LocalId, part: &Type) {
        let whole = &self.program.locals[local].ty;
        if self.leaves.contains(&local) && whole == part {
            return;
        }
        if !self.program.is_copy(part) && (whole == part || self.is_worth_owning(whole, part)) {
            self.wanted.insert(local);
            if let Some(outer) = self.wholes.get(local) {
                self.want(outer, whole);
            }
        }
    }

    /// Otherwise it is cheaper to clone the part than to have the caller clone the whole.
    fn is_worth_owning(&self, whole: &Type, part: &Type) -> bool {
        let program = self.program;
        let is_linked = part.any(&mut |inner| match program.data_of(inner) {
            Some(data) => data
                .constructors
                .iter()
                .any(|each| each.layout == Layout::Shared),
            None => inner.head == Head::Node,
        });
        let may_be_unique = part.any(&mut |inner| match program.data_of(inner) {
            Some(data) => data.holds_foreign,
            None => matches!(inner.head, Head::Parameter(_)),
        });
        match whole.head {
            Head::Vector => false,
            Head::Node | Head::Data(DataId::LIST) => is_linked,
            _ => is_linked || may_be_unique || self.built.contains(&whole.head),
        }
    }
}
