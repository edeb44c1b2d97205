//! Lets `map` lend each item to its lambda, where a copy of the item could be dear or impossible.

use crate::back::ir::{Declared, Expr, LocalId, Op, Program, Purpose};
use crate::base::parameter::Mode;

pub fn lend_mapped_items(program: &mut Program) {
    program.rewrite_all(|program, body| body.walk_mut(&mut |expr| lend_items(program, expr)));
}

fn lend_items(program: &mut Program, expr: &mut Expr) {
    if let Op::Primitive {
        primitive,
        arguments,
        ..
    } = &mut expr.op
        && let Some(Purpose::Map { lending }) = program.primitives[*primitive].purpose
        && let [_, function] = &mut arguments[..]
        && let Op::Lambda(lambda) = &function.op
        && let [item] = lambda.parameters[..]
        && gains_from_lending(program, item, &lambda.body)
    {
        *primitive = lending;
        program.locals[item].declared = Declared::Lent;
        let signature = function.ty.function_signature();
        function.ty = program.lambda_type(&[item], signature.fallibility, signature.result.clone());
    }
}

/// The item holds a type of the user's Rust, or it is generic and goes to a `&` parameter.
fn gains_from_lending(program: &Program, item: LocalId, body: &Expr) -> bool {
    let ty = &program.locals[item].ty;
    let is_foreign = ty
        .named_parts()
        .into_iter()
        .any(|id| program.data[id].holds_foreign);
    let mut lends_item = |call: &Expr| {
        matches!(call.op, Op::Call { .. } | Op::Apply { .. })
            && program
                .with_modes(call)
                .any(|(argument, mode)| mode == Mode::Shared && argument.local() == Some(item))
    };
    !program.is_plain(ty) && (is_foreign || body.any(&mut lends_item))
}
