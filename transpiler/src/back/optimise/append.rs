//! Lets `text := text ++ more` append in place when `text` is in a cell.
//!
//! Reading a cell leaves the string shared with it, so the append would copy, and a loop would take
//! quadratic time. The cell is emptied just before, when nothing else can run and see it.

use rustc_hash::FxHashSet;

use crate::back::ir::{Expr, FunctionForm, Literal, LocalId, Op, Program, Storage, Type};

pub fn release_before_append(program: &mut Program, body: &mut Expr) {
    if !body.any(&mut |expr| is_append(program, expr)) {
        return;
    }
    let shared = shared_vars(program, body);
    body.walk_mut(&mut |expr| {
        let is_cell =
            |local: LocalId| program.locals[local].storage.is_cell() || shared.contains(&local);
        if is_append(program, expr) && expr.mention().is_none_or(is_cell) {
            release(program, expr);
        }
    });
}

fn is_append(program: &Program, expr: &Expr) -> bool {
    let is_constant = |cell: &Expr| {
        cell.callee()
            .is_some_and(|id| matches!(program.functions[id].form, FunctionForm::Constant))
    };
    let is_store = match &expr.op {
        Op::Assign(_) => true,
        Op::Primitive(id, _) if &*program.primitives[*id].name == "std/core/types/set" => {
            program.is_fixed_place(&expr.operands[0]) || is_constant(&expr.operands[0])
        }
        _ => false,
    };
    is_store
        && expr.operands.last().is_some_and(|value| {
            matches!(value.op, Op::Concat) && !matches!(value.operands[0].op, Op::Literal(_))
        })
}

/// The locals that a closure or a callee can reach.
fn shared_vars(program: &Program, body: &Expr) -> FxHashSet<LocalId> {
    let mut shared = FxHashSet::default();
    body.walk(&mut |expr| {
        if expr.is_lambda() {
            shared.extend(expr.free_locals());
        }
        let lent = (0..expr.operands.len())
            .filter(|&index| program.demand(expr, index) == Storage::LentCell);
        shared.extend(lent.filter_map(|index| expr.operands[index].local()));
    });
    shared
}

fn release(program: &mut Program, store: &mut Expr) {
    let mut concat = store.operands.pop().expect("a store has a value");
    let mut bindings = Vec::new();
    program.name_operands(&mut concat, &mut bindings, |_, _| false);
    let empty = Expr::literal(Literal::String("".into()), store.span);
    bindings.push((
        None,
        Expr::new(
            store.op.clone(),
            [&store.operands[..], &[empty]].concat(),
            Type::UNIT,
            store.span,
        ),
    ));
    store.operands.push(concat);
    store.replace(|store| Expr::bind_all(bindings, store));
}
