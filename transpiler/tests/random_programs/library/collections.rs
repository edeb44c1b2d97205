//! Lists, vectors, and the higher-kinded `f<a>` that stands for a list, a `maybe` or a vector.

use super::{Class, Primitive, action, action_with, needing, row};
use crate::evaluate::{Evaluator, Outcome, Stop, Value};
use crate::generate::Feature;
use crate::language::Type::{Int, Unit};
use crate::language::data::{APPLIED, FIRST, SECOND};
use crate::language::{Effect, Type};

fn list(item: Type) -> Type {
    Type::data("list", [item])
}

pub fn lists() -> Vec<Primitive> {
    let items = || list(FIRST);
    let test = action([FIRST], Type::bool());
    let step = action([SECOND, FIRST], SECOND);
    vec![
        row("[#1, #2]", [FIRST, FIRST], items(), |_, given| {
            Ok(Value::list(given.to_vec()))
        }),
        row("(#1 ++ #2)", [items(), items()], items(), |run, given| {
            Ok(Value::list(
                [run.items(&given[0])?, run.items(&given[1])?].concat(),
            ))
        }),
        row("#1.reverse", [items()], items(), |run, given| {
            Ok(Value::list(
                run.items(&given[0])?.into_iter().rev().collect(),
            ))
        })
        .weight(2),
        row("#1.length", [items()], Int, length),
        row(
            "#1.map(#2)",
            [items(), action([FIRST], SECOND)],
            list(SECOND),
            map,
        ),
        row("#1.filter(#2)", [items(), test], items(), filter).weight(2),
        row("#1.foldl(#2, #3)", [items(), SECOND, step], SECOND, fold).weight(1),
        row(
            "#1.foreach(#2)",
            [items(), action([FIRST], Unit)],
            Unit,
            each,
        )
        .weight(8),
    ]
}

pub fn vectors() -> Vec<Primitive> {
    let items = || Type::data("vector", [FIRST]);
    let mapped = Type::data("vector", [SECOND]);
    let rows = [
        row("#1.vector", [list(FIRST)], items(), |run, given| {
            Ok(Value::Vector(run.items(&given[0])?.into()))
        }),
        row("#1.list", [items()], list(FIRST), to_list),
        row("#1.length", [items()], Int, length),
        row(
            "#1.map(#2)",
            [items(), action([FIRST], SECOND)],
            mapped,
            map,
        ),
        row(
            "#1.foreach(#2)",
            [items(), action([FIRST], Unit)],
            Unit,
            each,
        )
        .weight(8),
        row("#1[#2]", [items(), Int], FIRST, |run, given| {
            let items = run.items(&given[0])?;
            let index = usize::try_from(given[1].int()).map_err(|_| Stop::Throw)?;
            items.get(index).cloned().ok_or(Stop::Throw)
        })
        .effect(Effect::EXN)
        .weight(2),
    ];
    needing(Feature::Vectors, rows)
}

/// The fields of `.?container`, which `print` declares.
pub fn containers() -> Vec<Primitive> {
    let items = || Type::data(APPLIED, [FIRST]);
    let mapped = || Type::data(APPLIED, [SECOND]);
    let change = action_with(Effect::TOTAL, [FIRST], SECOND);
    let rows = [
        row("fmap(#1, #2)", [items(), change], mapped(), map).weight(20),
        row("fill(#1, #2)", [items(), SECOND], mapped(), |run, given| {
            let count = run.items(&given[0])?.len();
            Ok(given[0].with_items(vec![given[1].clone(); count]))
        }),
        row("contents(#1)", [items()], list(FIRST), to_list).weight(20),
    ];
    needing(
        Feature::HigherKinds,
        rows.map(|row| row.class(Class::FirstOrder)),
    )
}

fn length(run: &mut Evaluator, given: &[Value]) -> Outcome {
    Value::number(run.items(&given[0])?.len() as i64)
}

fn to_list(run: &mut Evaluator, given: &[Value]) -> Outcome {
    Ok(Value::list(run.items(&given[0])?))
}

fn map(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let mut mapped = Vec::new();
    for item in run.items(&given[0])? {
        mapped.push(run.apply(&given[1], vec![item])?);
    }
    Ok(given[0].with_items(mapped))
}

fn filter(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let mut kept = Vec::new();
    for item in run.items(&given[0])? {
        if run.apply(&given[1], vec![item.clone()])?.is_true() {
            kept.push(item);
        }
    }
    Ok(Value::list(kept))
}

fn fold(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let mut total = given[1].clone();
    for item in run.items(&given[0])? {
        total = run.apply(&given[2], vec![total, item])?;
    }
    Ok(total)
}

fn each(run: &mut Evaluator, given: &[Value]) -> Outcome {
    map(run, given).map(|_| Value::Unit)
}
