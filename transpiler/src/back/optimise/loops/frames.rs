//! A loop for calls under a constructor where no hole can be left in the result: the type has no
//! placeholder, or a later field has work to do.
//!
//! Each round pushes a *frame* with what is left to build, and a second loop builds it.

use super::sites::{Recursion, Site, name_work};
use crate::back::ir::{
    Bindings, Declared, Duplication, Expr, Foreign, Head, Label, LocalId, Op, Program, Type,
};
use crate::back::optimise::synthetic::{Case, declare_enum};
use crate::base::parameter::Mode;

/// What is left of one site after its call.
struct Frame {
    /// The values that it saves from its round.
    saved: Vec<Expr>,
    /// The locals that stand for them in `rest`.
    fields: Vec<LocalId>,
    rest: Expr,
}

/// What one result of the function becomes.
enum Plan {
    Stay,
    Jump,
    /// Does the work before the call, pushes the frame of this number, and jumps.
    Push {
        before: Bindings,
        frame: usize,
        call: Expr,
    },
}

/// What the sites of one function have in common.
struct Planner {
    /// The result so far, in the second loop.
    result: LocalId,
    /// The parameters that no round changes, and so no frame needs to save.
    unchanged: Vec<LocalId>,
    /// The labels to which a `return` jumps.
    exits: Vec<Label>,
    frames: Vec<Frame>,
}

pub fn loop_with_frames(program: &mut Program, recursion: &Recursion, body: &mut Expr) {
    let span = body.span;
    let result = program.declare_local("result", Declared::Var, body.ty.clone(), span);
    let unchanged = unchanged_parameters(program, recursion, body);
    let mut planner = Planner {
        result,
        unchanged,
        exits: body.tail_labels(),
        frames: Vec::new(),
    };
    let mut plans = Vec::new();
    body.for_each_result(&mut |expr| plans.push(planner.plan(program, recursion, expr)));
    if plans.iter().all(|plan| matches!(plan, Plan::Stay)) {
        return;
    }
    let mut frames = planner.frames;
    let stack = (!frames.is_empty()).then(|| Stack::new(program, recursion, &frames));
    let mut plans = plans.into_iter();
    body.for_each_result(&mut |expr| match (plans.next(), &stack) {
        (Some(Plan::Jump), _) => expr.replace(|call| recursion.again(call)),
        (
            Some(Plan::Push {
                mut before,
                frame,
                call,
            }),
            Some(stack),
        ) => {
            let saved = std::mem::take(&mut frames[frame].saved);
            let frame = Expr::constructor(frame, saved, stack.frame.clone(), span);
            before.push((None, stack.push(program, frame)));
            *expr = Expr::bind_all(before, recursion.again(call));
        }
        _ => {}
    });
    let ty = body.ty.clone();
    body.replace(|body| {
        body.wrap(ty, |body| Op::Repeat {
            placeholder: None,
            body,
        })
    });
    if let Some(stack) = stack {
        let steps = vec![
            (Some(stack.var), stack.empty(program)),
            (Some(result), body.take()),
            (None, stack.unwind(program, frames, result)),
        ];
        *body = Expr::bind_all(steps, program.read(result, span));
    }
}

fn unchanged_parameters(program: &Program, recursion: &Recursion, body: &mut Expr) -> Vec<LocalId> {
    let mut unchanged = recursion.parameters.clone();
    body.for_each_result(&mut |expr| {
        let Some(site) = recursion.site(program, expr) else {
            return;
        };
        for (parameter, argument) in recursion.parameters.iter().zip(site.call(expr).operands()) {
            if argument.local() != Some(*parameter) {
                unchanged.retain(|other| other != parameter);
            }
        }
    });
    unchanged
}

impl Planner {
    fn plan(&mut self, program: &mut Program, recursion: &Recursion, result: &Expr) -> Plan {
        match recursion.site(program, result) {
            None => Plan::Stay,
            Some(site) if site.path.is_empty() => Plan::Jump,
            Some(site) => self.divide(program, result.clone(), &site),
        }
    }

    /// Divides a result into the work before its call, the call, and the rest.
    fn divide(&mut self, program: &mut Program, mut rest: Expr, site: &Site) -> Plan {
        let mut before = Vec::new();
        let mut outer = &mut rest;
        for step in &site.path {
            let fields = outer.fields_mut();
            name_work(program, &mut fields[..step.field], &mut before);
            outer = &mut fields[step.field];
        }
        let call = std::mem::replace(outer, program.read(self.result, outer.span));
        if rest.can_leave() {
            rest = self.catch_returns(program, rest);
        }
        if rest.can_leave() {
            return Plan::Stay;
        }
        let frame = self.frame(program, &rest);
        self.frames.push(frame);
        Plan::Push {
            before,
            frame: self.frames.len() - 1,
            call,
        }
    }

    /// A `return` after the call gives the result of its own frame only.
    fn catch_returns(&self, program: &mut Program, mut rest: Expr) -> Expr {
        let own = program.labels.push(());
        rest.walk_mut(&mut |part| {
            if let Op::Break { label, .. } = &mut part.op
                && self.exits.contains(label)
            {
                *label = own;
            }
        });
        let ty = rest.ty.clone();
        rest.labelled(own, ty)
    }

    fn frame(&self, program: &mut Program, rest: &Expr) -> Frame {
        let mut copy = Duplication::new(&[], &[]);
        let mut saved = Vec::new();
        let mut fields = Vec::new();
        let mut vars = Vec::new();
        for old in rest.free_locals() {
            if old == self.result || self.unchanged.contains(&old) {
                continue;
            }
            let new = copy.binder(program, old);
            if program.locals[old].declared.can_change() {
                saved.push(program.share(old, rest.span));
                fields.push(program.carry(new, &mut vars));
            } else {
                program.locals[new].declared = Declared::Val;
                saved.push(program.read(old, rest.span));
                fields.push(new);
            }
        }
        Frame {
            saved,
            fields,
            rest: Expr::bind_all(vars, copy.expr(program, rest)),
        }
    }
}

/// A `Vec` of frames. Unlike a list, it gives them back without needing `Clone`.
struct Stack {
    var: LocalId,
    frame: Type,
}

impl Stack {
    fn new(program: &mut Program, recursion: &Recursion, frames: &[Frame]) -> Stack {
        let case = |(number, frame): (usize, &Frame)| Case {
            name: format!("site{number}").into(),
            fields: frame.fields.clone(),
        };
        let cases: Vec<_> = (1..).zip(frames).map(case).collect();
        let frame = declare_enum(program, recursion.function, "frame", &cases);
        let ty = Type::new(Head::Foreign(Foreign::Vec), [frame.clone()]);
        let span = program.functions[recursion.function].span;
        Stack {
            var: program.declare_local("pending", Declared::Var, ty, span),
            frame,
        }
    }

    fn empty(&self, program: &mut Program) -> Expr {
        let ty = program.locals[self.var].ty.clone();
        self.operation(program, "Vec::new()", Vec::new(), ty)
    }

    fn push(&self, program: &mut Program, frame: Expr) -> Expr {
        let arguments = vec![self.lent(program, Mode::Mutable), (frame, Mode::Value)];
        self.operation(program, "Vec::push(#1, #2)", arguments, Type::UNIT)
    }

    /// The loop that builds each frame around the result so far.
    fn unwind(&self, program: &mut Program, frames: Vec<Frame>, result: LocalId) -> Expr {
        let mut arms = Vec::new();
        for (index, frame) in frames.into_iter().enumerate() {
            arms.push(program.arm(&self.frame, index, frame.fields, frame.rest));
        }
        let stack = vec![self.lent(program, Mode::Mutable)];
        let top = self.operation(program, "Vec::pop(#1).unwrap()", stack, self.frame.clone());
        let built = Expr::switch(top, arms, program.locals[result].ty.clone());
        let body = Box::new(Expr::assign(result, built));
        let stack = vec![self.lent(program, Mode::Shared)];
        let has_frames = self.operation(program, "!Vec::is_empty(#1)", stack, Type::bool());
        has_frames.wrap(Type::UNIT, |condition| Op::While { condition, body })
    }

    fn lent(&self, program: &Program, mode: Mode) -> (Expr, Mode) {
        (program.read(self.var, program.locals[self.var].span), mode)
    }

    fn operation(
        &self,
        program: &mut Program,
        template: &str,
        arguments: Vec<(Expr, Mode)>,
        result: Type,
    ) -> Expr {
        program.template(template, arguments, result, program.locals[self.var].span)
    }
}
