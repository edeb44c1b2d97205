//! Lets a function borrow each parameter that it gains nothing from owning.

use rustc_hash::FxHashSet;

use crate::back::ir::{
    Expr, FunctionId, Group, Head, Layout, LocalId, Op, Program, Storage, Test, Type, Wholes,
};
use crate::base::parameter::Mode;

/// Starts with all parameters borrowed, and takes that back until nothing changes.
pub fn infer_borrowed_parameters(program: &mut Program, group: &Group) {
    let mut borrowed = Vec::new();
    for &id in &group.members {
        let function = &program.functions[id];
        let can_borrow = |&&parameter: &&LocalId| {
            let local = &program.locals[parameter];
            (local.declared.mode(), local.storage) == (Mode::Value, Storage::Owned)
                && !local.ty.is_function()
                && !program.is_copy(&local.ty)
        };
        let parameters: Vec<_> = function
            .parameters
            .iter()
            .filter(|_| !function.is_extern())
            .filter(can_borrow)
            .copied()
            .collect();
        parameters.iter().for_each(|&parameter| {
            program.locals[parameter].storage = Storage::reading(&program.locals[parameter].ty)
        });
        borrowed.push((id, parameters));
    }
    loop {
        let mut is_changed = false;
        for (id, parameters) in borrowed
            .iter_mut()
            .filter(|(_, parameters)| !parameters.is_empty())
        {
            let wanted = wanted_locals(program, *id);
            for parameter in parameters.extract_if(.., |parameter| wanted.contains(parameter)) {
                program.locals[parameter].storage = Storage::Owned;
                is_changed = true;
            }
        }
        if !is_changed || !group.is_recursive && !has_loop(program, group.members[0]) {
            return;
        }
    }
}

fn has_loop(program: &Program, id: FunctionId) -> bool {
    program.functions[id]
        .body
        .any(&mut |expr| matches!(expr.op, Op::Repeat))
}

fn wanted_locals(program: &Program, id: FunctionId) -> FxHashSet<LocalId> {
    let body = &program.functions[id].body;
    let mut built = FxHashSet::default();
    body.walk(&mut |expr| {
        built.extend(
            matches!(expr.op, Op::Construct(_))
                .then_some(&expr.ty.head)
                .filter(|_| !expr.operands.is_empty()),
        )
    });
    let mut wants = Wants {
        program,
        wholes: Wholes::of(body),
        built,
        leaves: Vec::new(),
        wanted: FxHashSet::default(),
    };
    wants.visit(body, Storage::Owned, Frequency::Once);
    wants.wanted
}

/// Whether an arm is likely to build in the memory of its node. A node is claimed before the calls
/// that need its fields, and a shared one is copied then, so after such a call every path must make
/// use of it.
fn can_reuse(arm: &Expr, node: &Type) -> bool {
    fn builds(expr: &Expr, node: &Type, paths: Paths) -> bool {
        let (first, tails) = (
            &expr.operands[..expr.tails().start],
            &expr.operands[expr.tails()],
        );
        let mut is_alike = |part: &Expr| matches!(part.op, Op::Node) && part.ty == *node;
        let takes_link = |part: &Expr| {
            part.callee().is_some()
                && node.arguments().contains(&part.ty)
                && part.operands.iter().any(|argument| argument.ty == part.ty)
        };
        match paths {
            _ if tails.is_empty() => expr.any(&mut is_alike),
            _ if first.iter().any(|value| value.any(&mut is_alike)) => true,
            Paths::Any if !first.iter().any(takes_link) => {
                tails.iter().any(|tail| builds(tail, node, paths))
            }
            _ => tails.iter().all(|tail| builds(tail, node, Paths::All)),
        }
    }
    builds(arm, node, Paths::Any)
}

#[derive(Clone, Copy)]
enum Paths {
    Any,
    All,
}

#[derive(Clone, Copy, PartialEq)]
enum Frequency {
    Once,
    /// In a loop or a lambda, where an owned value would be cloned all the same.
    Repeatedly,
}

struct Wants<'a> {
    program: &'a Program,
    wholes: Wholes,
    /// The types that the function builds, and so may build from the parts of another.
    built: FxHashSet<&'a Head>,
    /// Locals that hold no node here, so that cloning one is as good as owning it.
    leaves: Vec<LocalId>,
    wanted: FxHashSet<LocalId>,
}

impl Wants<'_> {
    fn visit(&mut self, expr: &Expr, demand: Storage, frequency: Frequency) {
        let expr = expr.lent(demand);
        if let Some(root) = expr.root() {
            // Anything but a view of a view takes time in its length to make.
            let is_view = self.program.locals[root].storage == Storage::View;
            if (is_view && demand != Storage::View)
                || (demand == Storage::Owned && frequency == Frequency::Once)
            {
                self.want(root, &expr.ty);
            }
            return;
        }
        match &expr.op {
            Op::Lambda(_) if demand == Storage::Owned => {
                expr.free_locals()
                    .into_iter()
                    .for_each(|local| self.want(local, &self.program.locals[local].ty));
            }
            Op::Unpack(..) => {
                let node = &expr.operands[0];
                if can_reuse(&expr.operands[1], &node.ty) {
                    node.local()
                        .into_iter()
                        .for_each(|local| self.want(local, &node.ty));
                }
            }
            Op::Again(function) => {
                let passed = self.program.functions[*function]
                    .parameters
                    .iter()
                    .zip(&expr.operands);
                self.wanted.extend(
                    passed
                        .filter(|&(&parameter, argument)| {
                            !self.wholes.is_within(argument, parameter)
                        })
                        .map(|(&own, _)| own),
                );
            }
            _ => {}
        }
        for (index, operand) in expr.operands.iter().enumerate() {
            let frequency = if expr.repeats() && index >= expr.strict_operands() {
                Frequency::Repeatedly
            } else {
                frequency
            };
            let leaf = self.leaf_subject(expr, index);
            self.leaves.extend(leaf);
            self.visit(operand, self.program.demand(expr, index), frequency);
            self.leaves
                .truncate(self.leaves.len() - usize::from(leaf.is_some()));
        }
    }

    /// The subject of a switch on linked data, if this operand is an arm in which it holds no node.
    fn leaf_subject(&self, switch: &Expr, operand: usize) -> Option<LocalId> {
        let (Op::Switch(arms), 1..) = (&switch.op, operand) else {
            return None;
        };
        let subject = &switch.operands[0];
        let constructors = self
            .program
            .data_of(&subject.ty)?
            .constructors
            .iter()
            .enumerate();
        let mut shared = constructors
            .filter(|(_, each)| each.layout == Layout::Shared)
            .peekable();
        shared.peek()?;
        let is_elsewhere = |(index, _)| {
            arms.iter()
                .position(|arm| arm.test == Test::Constructor(index))
                .is_some_and(|arm| arm != operand - 1)
        };
        subject.local().filter(|_| shared.all(is_elsewhere))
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
        let is_linked = part.any(&mut |inner| {
            inner.head == Head::Node
                || program.data_of(inner).is_some_and(|data| {
                    data.constructors
                        .iter()
                        .any(|each| each.layout == Layout::Shared)
                })
        });
        let may_be_unique = part.any(&mut |inner| {
            matches!(inner.head, Head::Parameter(_))
                || program
                    .data_of(inner)
                    .is_some_and(|data| data.holds_foreign)
        });
        match whole.head {
            Head::Vector => false,
            Head::Node | Head::Data(crate::back::ir::DataId::LIST) => is_linked,
            _ => is_linked || may_be_unique || self.built.contains(&whole.head),
        }
    }
}
