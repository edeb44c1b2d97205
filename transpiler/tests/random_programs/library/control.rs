//! Loops, exceptions, code that never returns, and refs.

use super::{Class, Primitive, action, action_with, needing, row};
use crate::evaluate::{Stop, Value};
use crate::generate::Feature;
use crate::language::Type::{Int, Str, Unit};
use crate::language::data::FIRST;
use crate::language::{Effect, Type};

const GIVE_UP: &str = "type void
fun give-up(reason : string) : exn void { throw(reason) }";

pub fn loops() -> Vec<Primitive> {
    let test = action([], Type::bool());
    let rows = [
        row(
            "for(1, #1, #2)",
            [Int, action([Int], Unit)],
            Unit,
            |run, given| {
                for round in 1..=given[0].int() {
                    run.apply(&given[1], vec![Value::Number(round)])?;
                }
                Ok(Value::Unit)
            },
        ),
        row("repeat(2, #1)", [action([], Unit)], Unit, |run, given| {
            run.apply(&given[0], Vec::new())?;
            run.apply(&given[0], Vec::new())
        }),
        row(
            "while(#1, #2)",
            [test, action([], Unit)],
            Unit,
            |run, given| {
                while run.apply(&given[0], Vec::new())?.is_true() {
                    run.apply(&given[1], Vec::new())?;
                }
                Ok(Value::Unit)
            },
        )
        .effect(Effect::DIV),
    ];
    needing(Feature::Loops, rows)
}

pub fn failures() -> Vec<Primitive> {
    let attempt = action_with(Effect::EXN.with(Effect::VARIABLE), [], FIRST);
    let handler = action([Type::data("exception", [])], FIRST);
    let exceptions = [
        row(
            "try(#1, #2)",
            [attempt.clone(), handler],
            FIRST,
            |run, given| match run.apply(&given[0], Vec::new()) {
                Err(Stop::Throw) => run.apply(&given[1], vec![Value::Unit]),
                outcome => outcome,
            },
        )
        .weight(10),
        row(
            "try(#1).maybe",
            [attempt],
            Type::data("maybe", [FIRST]),
            |run, given| match run.apply(&given[0], Vec::new()) {
                Err(Stop::Throw) => Ok(Value::data("Nothing", [])),
                outcome => Ok(Value::data("Just", [outcome?])),
            },
        )
        .weight(20),
        row(
            "on-exit(#1, #2)",
            [action([], Unit), action([], FIRST)],
            FIRST,
            |run, given| {
                let outcome = run.apply(&given[1], Vec::new());
                if matches!(outcome, Ok(_) | Err(Stop::Throw)) {
                    run.apply(&given[0], Vec::new())?;
                }
                outcome
            },
        )
        .weight(3),
        row("(throw(#1) : #T)", [Str], FIRST, |_, _| Err(Stop::Throw))
            .effect(Effect::EXN)
            .weight(6),
    ];
    let divergence = [
        row("ignore(give-up(#1))", [Str], Unit, |_, _| Err(Stop::Throw))
            .effect(Effect::EXN)
            .declared(GIVE_UP),
        row("(spin() : #T)", [], FIRST, |_, _| Err(Stop::Abandon))
            .effect(Effect::DIV)
            .declared("fun spin() : div a { spin() }")
            .weight(1),
    ];
    let mut rows = needing(Feature::Exceptions, exceptions);
    rows.extend(needing(Feature::Divergence, divergence));
    rows
}

pub fn refs() -> Vec<Primitive> {
    let reference = || Type::data("ref", [FIRST]);
    let rows = [
        row(
            "(ref(#1) : ref<global,_>)",
            [FIRST],
            reference(),
            |_, given| Ok(Value::Cell(given[0].clone().into_cell())),
        ),
        row("(!(#1))", [reference()], FIRST, |_, given| {
            Ok(given[0].cell().borrow().clone())
        })
        .weight(8),
        row("set(#1, #2)", [reference(), FIRST], Unit, |run, given| {
            run.assign(given[0].cell(), given[1].clone())
        })
        .weight(16),
    ];
    let rows = rows.map(|row| row.effect(Effect::STATE).class(Class::Concrete));
    needing(Feature::Refs, rows)
}
