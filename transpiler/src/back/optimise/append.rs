//! Lets `text := text ++ more` append in place when `text` is in a cell.
//!
//! Reading a cell leaves the string shared with it, so the append would copy, and a loop would take
//! quadratic time. The cell is emptied just before, when nothing else can run and see it.

use super::early::evaluate_operands_early;
use crate::back::ir::{Declared, Expr, Local, LocalId, Op, Program, Purpose, Type};
use crate::base::literal::Literal;

pub fn release_before_appends(program: &mut Program) {
    let is_text_var = |local: &Local| local.declared.can_change() && local.ty == Type::STR;
    let mut purposes = program
        .primitives
        .values()
        .map(|primitive| primitive.purpose);
    if !program.locals.values().any(is_text_var)
        && !purposes.any(|purpose| purpose == Some(Purpose::Store))
    {
        return;
    }
    program.rewrite_all(|program, body| {
        if !body.any(&mut |expr| is_append(program, expr)) {
            return;
        }
        let shared = program.shared_locals(body);
        body.walk_mut(&mut |expr| {
            let is_cell = |var: LocalId| {
                program.locals[var].declared != Declared::Var || shared.contains(&var)
            };
            if is_append(program, expr) && expr.mention().is_none_or(is_cell) {
                release(program, expr);
            }
        });
    });
}

/// Whether it stores the result of `++` in a `var`, or in a ref that can be named twice.
fn is_append(program: &Program, expr: &Expr) -> bool {
    let stored = match &expr.op {
        Op::Assign { value, .. } => value,
        Op::Primitive {
            primitive,
            arguments,
            ..
        } => match (program.primitives[*primitive].purpose, &arguments[..]) {
            (Some(Purpose::Store), [cell, value]) if can_repeat(program, cell) => value,
            _ => return false,
        },
        _ => return false,
    };
    matches!(&stored.op, Op::Concat { parts } if !parts.first().is_some_and(Expr::is_literal))
}

fn can_repeat(program: &Program, cell: &Expr) -> bool {
    program.is_fixed_place(cell)
        || cell
            .callee()
            .is_some_and(|id| program.functions[id].is_constant())
}

fn release(program: &mut Program, store: &mut Expr) {
    let empty = Expr::literal(Literal::String("".into()), store.span);
    let mut concat = std::mem::replace(stored_value(store), empty);
    let mut bindings = Vec::new();
    evaluate_operands_early(program, &mut concat, &mut bindings);
    bindings.push((None, store.clone()));
    *stored_value(store) = concat;
    store.replace(|store| Expr::bind_all(bindings, store));
}

fn stored_value(store: &mut Expr) -> &mut Expr {
    store
        .operands_mut()
        .last()
        .expect("a store ends with its value")
}
