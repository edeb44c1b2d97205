//! A program has only the operations of its stage, and all that its stage has decided.

use super::{Verdict, require};
use crate::back::ir::{
    Captures, Expr, FunctionId, LocalId, Op, Program, Stage, Storage, Unpacking, Use,
};

pub fn check(program: &Program, id: FunctionId) -> Verdict {
    let function = &program.functions[id];
    let has_rust = matches!(function.body.op, Op::Extern);
    require(
        has_rust == function.is_extern(),
        "only an extern has Rust for a body",
        &function.body,
    )?;
    check_binders(program, &function.parameters, &function.body)?;
    check_expr(program, &function.body)
}

fn check_binders(program: &Program, locals: &[LocalId], at: &Expr) -> Verdict {
    let is_due = program.stage >= Stage::Storage;
    let is_timely = |&local: &LocalId| program.locals[local].storage.is_some() == is_due;
    require(
        locals.iter().all(is_timely),
        "storage is chosen too early or not at all",
        at,
    )
}

fn check_expr(program: &Program, expr: &Expr) -> Verdict {
    require(
        !matches!(expr.op, Op::Vacant),
        "an expression is vacant",
        expr,
    )?;
    require(
        first_stage(&expr.op) <= program.stage,
        "an operation comes too early",
        expr,
    )?;
    let is_undecided = match &expr.op {
        Op::Local { usage, .. } => *usage == Use::Undecided,
        Op::Lambda(lambda) => lambda.captures == Captures::Undecided,
        _ => false,
    };
    require(
        !is_undecided || program.stage < Stage::Moves,
        "a use is undecided",
        expr,
    )?;
    if let Op::Assign { var, .. } = expr.op {
        require(
            program.locals[var].declared.can_change(),
            "what is assigned is no `var`",
            expr,
        )?;
    }
    check_binders(program, &expr.binders(), expr)?;
    if program.stage >= Stage::Storage {
        for (operand, demand) in program.with_demands(expr) {
            require(
                can_meet(program, operand, demand),
                "an operand cannot meet its demand",
                operand,
            )?;
        }
    }
    expr.operands()
        .try_for_each(|operand| check_expr(program, operand))
}

fn first_stage(op: &Op) -> Stage {
    match op {
        Op::Repeat { .. } | Op::Again { .. } | Op::Extend { .. } => Stage::Loops,
        Op::Snapshot { .. } => Stage::Storage,
        Op::Refill { .. } => Stage::Moves,
        Op::Unpack { how, .. } if *how != Unpacking::Peek => Stage::Moves,
        Op::Local { usage, .. } if *usage != Use::Undecided => Stage::Moves,
        Op::Lambda(lambda) if lambda.captures != Captures::Undecided => Stage::Moves,
        _ => Stage::Calls,
    }
}

fn can_meet(program: &Program, operand: &Expr, demand: Storage) -> bool {
    let storage = operand.local().map(|local| program.storage(local));
    match demand {
        Storage::Mutable | Storage::Exclusive => {
            operand.is_changing_part() || storage.is_some_and(Storage::is_writable)
        }
        _ if operand.is_changing_part() => false,
        Storage::Cell | Storage::LentCell => storage.is_some_and(Storage::is_cell),
        Storage::SharedCell => storage == Some(Storage::SharedCell),
        Storage::Closure | Storage::DynClosure | Storage::LoopClosure => operand.ty.is_function(),
        Storage::Owned | Storage::Borrowed | Storage::View => {
            !storage.is_some_and(|held| held.is_closure() || held == Storage::LoopClosure)
        }
    }
}
