//! Finding an entry runs the map's own functions. Where those may read the `var` that holds the
//! map, the change goes to a copy of the map, which is stored afterwards.

use super::aliasing::{Aliasing, Reach};
use super::escape::Escapes;
use crate::back::ir::{Component, Data, Declared, Expr, LocalId, Op, Program, Storage};

pub fn protect_entries(program: &mut Program, components: &[Component], escapes: &Escapes) {
    if !program.data.values().any(Data::is_collection) {
        return;
    }
    let aliasing = Aliasing::of(program, components, escapes);
    program.rewrite_all(|program, body| protect(program, &aliasing, body));
}

fn protect(program: &mut Program, aliasing: &Aliasing, expr: &mut Expr) {
    if expr.is_changing_part() {
        return;
    }
    for operand in expr.operands_mut() {
        protect(program, aliasing, operand);
    }
    let is_read = |var: LocalId| aliasing.reach(var) >= Reach::ReadByClosure;
    let is_exposed = |place: &mut Expr| {
        place.changed_whole().local().is_some_and(is_read) && searched(program, place).is_some()
    };
    let Some(at) = expr.operands_mut().position(is_exposed) else {
        return;
    };
    let mut bindings = Vec::new();
    for operand in expr.operands_mut() {
        if !operand.is_changing_part() && !program.is_inert(operand) {
            let value = program.name_value("value", operand, &mut bindings);
            program.set_storage(value, Storage::Owned);
        }
    }
    let place = expr.operands_mut().nth(at);
    let map = place
        .and_then(|place| searched(program, place))
        .expect("it was found there");
    let copy = program.declare_local("part", Declared::Var, map.ty.clone(), map.span);
    program.set_storage(copy, Storage::Mutable);
    let changed = program.read(copy, map.span);
    let held = std::mem::replace(map, changed.clone());
    bindings.push((Some(copy), program.copy_of_part(held.clone())));
    let result = program.name_value("result", expr, &mut bindings);
    program.set_storage(result, Storage::Owned);
    bindings.push((None, Expr::store(held, changed)));
    expr.replace(|result| Expr::bind_all(bindings, result));
}

/// The first map that is a part of the `var`, and is searched on the way to this place.
fn searched<'e>(program: &Program, place: &'e mut Expr) -> Option<&'e mut Expr> {
    let is_search = |part: &Expr| match &part.op {
        Op::Slot { container, .. } => {
            container.is_changing_part()
                && program
                    .data_of(&container.ty)
                    .is_some_and(Data::is_collection)
        }
        _ => false,
    };
    if !place.is_changing_part() {
        return None;
    }
    let is_here = is_search(place);
    let whole = place.operands_mut().next()?;
    if is_here && !whole.any(&mut |part| is_search(part)) {
        return Some(whole);
    }
    searched(program, whole)
}
