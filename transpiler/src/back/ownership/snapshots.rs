//! Keeps left-to-right evaluation true for `var`s, where a plain borrow would see a later change or
//! block it.

use crate::back::ir::{Expr, LocalId, Op, Program, Storage};

pub fn protect_vars(program: &mut Program, expr: &mut Expr) {
    let mut is_opened = false;
    for index in 0..expr.operands.len() {
        let demand = program.demand(expr, index);
        let Some(var) = expr.operands[index].lent(demand).root() else {
            continue;
        };
        if !program.locals[var].declared.can_change() || matches!(expr.op, Op::Field(_)) {
            continue;
        }
        let is_cell = program.locals[var].storage.is_cell();
        match demand {
            Storage::Mutable => is_opened = true,
            Storage::Cell | Storage::LentCell | Storage::SharedCell => {}
            Storage::Owned if is_cell && expr.operands[index].local().is_none() => {
                close_guard(program, &mut expr.operands[index])
            }
            Storage::Owned => {}
            _ if needs_snapshot(program, expr, index, var) => {
                expr.operands[index].replace(|place| {
                    let ty = place.ty.clone();
                    place.wrap(Op::Snapshot, ty)
                });
            }
            _ => is_opened |= is_cell,
        }
    }
    // What `close_guard` made reads its field directly.
    let is_closed = |operand: &Expr| {
        matches!(operand.op, Op::Let(_))
            && operand.operands[0].root().is_some()
            && operand.operands[1].local().is_some()
    };
    expr.operands
        .iter_mut()
        .filter(|operand| !is_closed(operand))
        .for_each(|operand| protect_vars(program, operand));
    if is_opened {
        // The other arguments run first, as they may need the variable too.
        let mut bindings = Vec::new();
        program.name_operands(expr, &mut bindings, |operand, demand| {
            demand != Storage::Owned && operand.lent(demand).root().is_some()
        });
        let opens_cell = |operand: &Expr| {
            operand
                .lent(Storage::View)
                .root()
                .is_some_and(|root| program.locals[root].storage.is_cell())
        };
        if expr.operands.iter().any(opens_cell) {
            close_guard(program, expr);
        }
        expr.replace(|call| Expr::bind_all(bindings, call));
    }
}

fn needs_snapshot(program: &Program, expr: &Expr, index: usize, var: LocalId) -> bool {
    let is_changed = |part: &Expr| {
        matches!(part.op, Op::Assign(local) if local == var)
            || (0..part.operands.len()).any(|at| {
                part.operands[at].local() == Some(var) && program.demand(part, at).is_writable()
            })
    };
    let runs_code_meanwhile = matches!(expr.op, Op::Switch(_) | Op::Each(_));
    let is_cheap = program.is_plain(&expr.operands[index].ty)
        && expr.operands[index].lent(Storage::View).ty.head
            != crate::back::ir::Head::Foreign(crate::back::ir::Foreign::Vec);
    (program.locals[var].storage.is_cell() && (runs_code_meanwhile || is_cheap))
        || is_changed(expr)
        || expr.operands[index + 1..]
            .iter()
            .any(|later| later.any(&mut { is_changed }))
}

/// A guard on a cell lives to the end of its statement, so the expression gets a statement of its
/// own.
fn close_guard(program: &mut Program, expr: &mut Expr) {
    expr.replace(|value| {
        if value.ty.is_unit() {
            let unit = Expr::unit(value.span);
            return Expr::bind(None, value, unit);
        }
        let mut bindings = Vec::new();
        let read = program.name_value("value", value, &mut bindings);
        Expr::bind_all(bindings, read)
    });
}
