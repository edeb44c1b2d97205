//! A loop for calls under a constructor where no hole can be left in the result: the type has no
//! placeholder, or a later field has work to do.
//!
//! Each round pushes a *frame* with what is left to build, and a second loop builds it.

use super::sites::{Recursion, Site};
use super::synthetic::{Case, declare_enum};
use crate::back::ir::{Bindings, DataId, Declared, Duplication, Expr, LocalId, Op, Program, Type};

/// What is left of one site after its call.
struct Frame {
    /// The locals of its round that `rest` needs.
    saved: Vec<LocalId>,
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

pub fn loop_with_frames(program: &mut Program, recursion: &Recursion, body: &mut Expr) {
    let span = body.span;
    let result = program.declare_local("result", Declared::Var, body.ty.clone(), span);
    let (plans, frames) = plan(program, recursion, body, result);
    if plans.iter().all(|plan| matches!(plan, Plan::Stay)) {
        return;
    }
    let stack = (!frames.is_empty()).then(|| {
        let ty = Type::data(DataId::LIST, [frame_type(program, recursion, &frames)]);
        program.declare_local("pending", Declared::Var, ty, span)
    });
    let mut plans = plans.into_iter();
    body.for_each_result(&mut |expr| match (plans.next(), stack) {
        (Some(Plan::Jump), _) => expr.replace(|call| recursion.again(call)),
        (
            Some(Plan::Push {
                mut before,
                frame,
                call,
            }),
            Some(stack),
        ) => {
            before.push((None, push(program, stack, frame, &frames[frame].saved)));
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
        let empty = Expr::constructor(0, Vec::new(), program.locals[stack].ty.clone(), span);
        let steps = vec![
            (Some(stack), empty),
            (Some(result), body.take()),
            (None, unwind(program, frames, stack, result)),
        ];
        *body = Expr::bind_all(steps, program.read(result, span));
    }
}

/// A plan for each result of the body, in order, and the frames that they push.
fn plan(
    program: &mut Program,
    recursion: &Recursion,
    body: &mut Expr,
    result: LocalId,
) -> (Vec<Plan>, Vec<Frame>) {
    let unchanged = unchanged_parameters(program, recursion, body);
    let mut plans = Vec::new();
    let mut frames = Vec::new();
    body.for_each_result(&mut |expr| {
        plans.push(match recursion.site(program, expr) {
            None => Plan::Stay,
            Some(site) if site.path.is_empty() => Plan::Jump,
            Some(site) => match divide(program, expr.clone(), &site, result, &unchanged) {
                None => Plan::Stay,
                Some((before, call, frame)) => {
                    frames.push(frame);
                    Plan::Push {
                        before,
                        frame: frames.len() - 1,
                        call,
                    }
                }
            },
        });
    });
    (plans, frames)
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

/// The work before the call, the call, and the work after it. `None` if that last part cannot move
/// to another loop.
fn divide(
    program: &mut Program,
    mut rest: Expr,
    site: &Site,
    result: LocalId,
    unchanged: &[LocalId],
) -> Option<(Bindings, Expr, Frame)> {
    let mut before = Vec::new();
    let mut outer = &mut rest;
    for step in &site.path {
        let fields = outer.fields_mut();
        for earlier in &mut fields[..step.field] {
            if !program.is_inert(earlier) {
                program.name_value("field", earlier, &mut before);
            }
        }
        outer = &mut fields[step.field];
    }
    let call = std::mem::replace(outer, program.read(result, outer.span));
    let mut saved = rest.free_locals();
    saved.retain(|local| *local != result && !unchanged.contains(local));
    let saves_var = saved
        .iter()
        .any(|&local| program.locals[local].declared.can_change());
    (!saves_var && !rest.can_leave()).then_some((before, call, Frame { saved, rest }))
}

fn frame_type(program: &mut Program, recursion: &Recursion, frames: &[Frame]) -> Type {
    let case = |(number, frame): (usize, &Frame)| Case {
        name: format!("site{number}").into(),
        fields: frame.saved.clone(),
    };
    let cases: Vec<_> = (1..).zip(frames).map(case).collect();
    declare_enum(program, recursion.function, "frame", &cases)
}

fn push(program: &Program, stack: LocalId, constructor: usize, saved: &[LocalId]) -> Expr {
    let span = program.locals[stack].span;
    let ty = &program.locals[stack].ty;
    let frame = Expr::constructor(
        constructor,
        program.read_all(saved, span),
        ty.item().clone(),
        span,
    );
    let pushed = program.construct(ty.clone(), 1, vec![frame, program.read(stack, span)], span);
    Expr::assign(stack, pushed)
}

/// The loop that builds each frame around the result so far.
fn unwind(program: &mut Program, frames: Vec<Frame>, stack: LocalId, result: LocalId) -> Expr {
    let span = program.locals[stack].span;
    let frame_type = program.locals[stack].ty.item().clone();
    let item = program.new_local("frame", frame_type.clone(), span);
    let mut arms = Vec::new();
    for (index, Frame { saved, rest }) in frames.into_iter().enumerate() {
        let mut copy = Duplication::new(&[], &[]);
        let mut fields = Vec::new();
        for old in saved {
            let new = program.new_local(
                program.locals[old].name.clone(),
                program.locals[old].ty.clone(),
                span,
            );
            copy.redirect(old, new);
            fields.push(new);
        }
        let rest = copy.expr(program, &rest);
        arms.push(program.arm(&frame_type, index, fields, rest));
    }
    let built = Expr::switch(
        program.read(item, span),
        arms,
        program.locals[result].ty.clone(),
    );
    let body = Box::new(Expr::assign(result, built));
    program
        .read(stack, span)
        .wrap(Type::UNIT, |items| Op::Each { item, items, body })
}
