//! Lets `map` lend each item to its lambda, where a copy of the item could be dear or impossible.

use crate::back::ir::{Bound, Expr, LocalId, Op, Primitive, Program, Storage, Type};
use crate::base::parameter::Mode;

pub fn lend_mapped_items(program: &mut Program, body: &mut Expr) {
    body.walk_mut(&mut |expr| {
        let (Op::Primitive(id, _), [_, function]) = (&mut expr.op, &mut expr.operands[..]) else {
            return;
        };
        let map = &program.primitives[*id];
        let (Op::Lambda(lambda), "std/core/list/map" | "std/core/vector/map") =
            (&function.op, &*map.name)
        else {
            return;
        };
        let item = lambda.parameters[0];
        if !gains_from_lending(program, item, &function.operands[0]) {
            return;
        }
        let lending = |ty: &Type| {
            Type::function(
                [(Mode::Shared, ty.arguments()[0].clone())],
                ty.arguments()[1].clone(),
            )
        };
        let lent = Primitive {
            name: format!("{}-lent", map.name).into(),
            template: map.template.replace("::map(", "::map_lent(").into(),
            generics: map
                .generics
                .iter()
                .map(|&(variable, _)| (variable, Bound::Stored))
                .collect(),
            parameters: vec![
                map.parameters[0].clone(),
                (lending(&map.parameters[1].0), Storage::Closure),
            ],
            result: map.result.clone(),
            is_pure: false,
        };
        *id = program.primitives.push(lent);
        function.ty = lending(&function.ty);
        program.locals[item].storage = Storage::Borrowed;
    });
}

/// The item holds a type of the user's Rust, or it is generic and the lambda only passes it to a
/// `&` parameter.
fn gains_from_lending(program: &Program, item: LocalId, body: &Expr) -> bool {
    let ty = &program.locals[item].ty;
    let is_foreign = ty
        .named_parts()
        .into_iter()
        .any(|id| program.data[id].holds_foreign);
    let mut is_lent = |call: &Expr| {
        let mut positions = 0..call.operands.len();
        matches!(call.op, Op::Call(..) | Op::Apply)
            && positions.any(|index| {
                call.operands[index].local() == Some(item)
                    && program.demand(call, index).is_reference()
            })
    };
    !program.is_plain(ty) && (is_foreign || body.any(&mut is_lent))
}
