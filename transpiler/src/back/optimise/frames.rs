//! A loop for calls under a constructor where no hole can be left in the result: the type has no
//! placeholder, or a later field has work to do. Each round notes what is left to build, and a
//! second loop builds it.

use super::synthetic::declare_enum;
use super::tail::{Recursion, Site, fields_of};
use crate::back::ir::{Bindings, DataId, Duplication, Expr, LocalId, Op, Program, Type};

/// What is left of one site after its call.
struct Frame {
    saved: Vec<LocalId>,
    rest: Expr,
}

pub fn loop_with_frames(program: &mut Program, recursion: &Recursion, body: &mut Expr) {
    let (ty, span) = (body.ty.clone(), body.span);
    let unchanged = unchanged_parameters(program, recursion, body);
    let result = program.new_var("result", ty.clone(), span);
    let stack = program.new_var("pending", Type::UNIT, span);
    let (mut frames, mut jumps) = (Vec::new(), 0);
    body.for_each_result(&mut |expr| {
        let Some(site) = recursion.site(program, expr) else {
            return;
        };
        if site.path.is_empty() {
            expr.replace(|call| recursion.again(call));
        } else if let Some((mut bindings, call, frame)) =
            divide(program, expr.clone(), &site, result, &unchanged)
        {
            // The frame's type is known only after every site has been seen, so the push is
            // completed below.
            let saved = Expr::new(
                Op::Construct(frames.len()),
                program.read_all(&frame.saved, span),
                Type::UNIT,
                span,
            );
            bindings.push((None, Expr::assign(stack, saved)));
            frames.push(frame);
            *expr = Expr::bind_all(bindings, recursion.again(call));
        } else {
            return;
        }
        jumps += 1;
    });
    if jumps > 0 {
        body.replace(|body| body.wrap(Op::Repeat, ty.clone()));
    }
    if frames.is_empty() {
        return;
    }
    let cases: Vec<_> = (1..)
        .zip(&frames)
        .map(|(number, frame)| (format!("site{number}").into(), frame.saved.clone()))
        .collect();
    let owner = program.functions[recursion.function].clone();
    let frame_type = declare_enum(program, &owner, "frame", &cases);
    let stack_type = Type::data(DataId::LIST, [frame_type.clone()]);
    program.locals[stack].ty = stack_type.clone();
    body.walk_mut(&mut |expr| {
        if matches!(expr.op, Op::Assign(local) if local == stack) {
            let frame = Expr {
                ty: frame_type.clone(),
                ..expr.operands[0].take()
            };
            expr.operands[0] = program.construct(
                stack_type.clone(),
                1,
                vec![frame, program.read(stack, span)],
                span,
            );
        }
    });
    let unwinding = unwind(program, frames, stack, result);
    let empty = Expr::new(Op::Construct(0), [], stack_type, span);
    *body = Expr::bind_all(
        vec![
            (Some(stack), empty),
            (Some(result), body.take()),
            (None, unwinding),
        ],
        program.read(result, span),
    );
}

fn unchanged_parameters(program: &Program, recursion: &Recursion, body: &mut Expr) -> Vec<LocalId> {
    let mut unchanged = recursion.parameters.clone();
    body.for_each_result(&mut |expr| {
        if let Some(site) = recursion.site(program, expr) {
            let passed = recursion.parameters.iter().zip(&site.call(expr).operands);
            let kept: Vec<_> = passed
                .filter(|&(&parameter, argument)| argument.local() == Some(parameter))
                .map(|(&same, _)| same)
                .collect();
            unchanged.retain(|parameter| kept.contains(parameter));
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
    let mut bindings = Vec::new();
    let mut outer = &mut rest;
    for step in &site.path {
        let fields = fields_of(outer);
        for earlier in &mut fields[..step.field] {
            if !program.is_inert(earlier) {
                earlier.replace(|earlier| program.name_value("field", earlier, &mut bindings));
            }
        }
        outer = &mut fields[step.field];
    }
    let call = std::mem::replace(outer, program.read(result, outer.span));
    let mut saved = rest.free_locals();
    saved.retain(|local| *local != result && !unchanged.contains(local));
    let can_move = !rest.can_leave()
        && saved
            .iter()
            .all(|&local| !program.locals[local].declared.can_change());
    can_move.then_some((bindings, call, Frame { saved, rest }))
}

fn unwind(program: &mut Program, frames: Vec<Frame>, stack: LocalId, result: LocalId) -> Expr {
    let span = program.locals[stack].span;
    let frame_type = program.locals[stack].ty.arguments()[0].clone();
    let frame = program.new_local("frame", frame_type.clone(), span);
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
        program.read(frame, span),
        arms,
        program.locals[result].ty.clone(),
    );
    Expr::new(
        Op::Each(frame),
        [program.read(stack, span), Expr::assign(result, built)],
        Type::UNIT,
        span,
    )
}
