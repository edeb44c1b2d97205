//! Reads one item of a `Vec<String>` or a `Vec<u32>` without converting the others.

use crate::back::ir::{Expr, Op, Primitive, Program, Storage, Types};

pub fn convert_after_indexing(program: &mut Program) {
    if program.data.values().any(|data| data.is_foreign()) {
        program.rewrite_all(|program, body| body.walk_mut(&mut |expr| index(program, expr)));
    }
}

fn index(program: &mut Program, expr: &mut Expr) {
    let Op::Primitive {
        primitive,
        types,
        arguments,
    } = &mut expr.op
    else {
        return;
    };
    let Some(twin) = program.primitives[*primitive].twins.borrowing else {
        return;
    };
    let Some(items) = arguments[0]
        .converted_vec()
        .filter(|items| is_steady(program, items))
    else {
        return;
    };
    if program.primitives[twin].result.item().is_unsized() {
        return;
    }
    let result = items.ty.item().reference(Storage::Borrowed);
    let mut lending = Primitive {
        generics: Vec::new(),
        result: result.clone(),
        ..program.primitives[twin].clone()
    };
    lending.parameters[0].ty = items.ty.clone();
    arguments[0] = items.clone();
    *primitive = program.primitives.push(lending);
    *types = Types::default();
    let native = std::mem::replace(&mut expr.ty, result);
    expr.replace(|call| call.referent().wrap(native, |value| Op::Adapt { value }));
}

/// Whether it is a part of something that nothing changes, so that a reference to it stays good.
fn is_steady(program: &Program, expr: &Expr) -> bool {
    match &expr.op {
        Op::Field { record, .. } => is_steady(program, record),
        Op::Primitive {
            primitive,
            arguments,
            ..
        } => {
            program.primitives[*primitive].twins.borrowing.is_some()
                && is_steady(program, arguments[0].viewed())
        }
        _ => program.is_fixed_place(expr),
    }
}
