//! Numbers, comparisons and text.

use super::{Class, Primitive, needing, row};
use crate::evaluate::Value;
use crate::generate::Feature;
use crate::language::Type::{Float, Int, Str, Unit};
use crate::language::data::FIRST;
use crate::language::{Effect, Type};

const FLOATS: &str = "import std/num/float64";

pub fn numbers() -> Vec<Primitive> {
    let floats = [
        row("(#1 * #2)", [Float, Float], Float, |_, given| {
            Value::number(given[0].int() * given[1].int())
        }),
        row("#1.float64", [Int], Float, |_, given| Ok(given[0].clone())),
        row("#1.int", [Float], Int, |_, given| Ok(given[0].clone())),
    ];
    let mut rows = vec![
        row("(#1 + #2)", [Int, Int], Int, |_, given| {
            Value::number(given[0].int() + given[1].int())
        })
        .weight(12),
        row("(#1 - #2)", [Int, Int], Int, |_, given| {
            Value::number(given[0].int() - given[1].int())
        }),
        row("(#1 % #2)", [Int, Int], Int, |_, given| {
            let dividend = given[0].int();
            Value::number(
                dividend
                    .checked_rem_euclid(given[1].int())
                    .unwrap_or(dividend),
            )
        })
        .weight(1),
        row("(#1 < #2)", [Int, Int], Type::bool(), |_, given| {
            Ok((given[0].int() < given[1].int()).into())
        })
        .weight(10),
        row(
            "cmp(#1, #2)",
            [Int, Int],
            Type::data("order", []),
            |_, given| {
                let position = (given[0].int() - given[1].int()).signum() + 1;
                Ok(Value::data(["Lt", "Eq", "Gt"][position as usize], []))
            },
        ),
        row("(#1 == #2)", [FIRST, FIRST], Type::bool(), |run, given| {
            Ok((run.show(&given[0])? == run.show(&given[1])?).into())
        })
        .class(Class::Concrete)
        .weight(6),
    ];
    rows.extend(needing(
        Feature::Floats,
        floats.map(|row| row.declared(FLOATS)),
    ));
    rows
}

pub fn texts() -> Vec<Primitive> {
    vec![
        row("(#1 ++ #2)", [Str, Str], Str, |run, given| {
            run.text(format!("{}{}", given[0].text(), given[1].text()))
        })
        .weight(10),
        row("#1.count", [Str], Int, |_, given| {
            Value::number(given[0].text().chars().count() as i64)
        })
        .weight(2),
        row("show(#1)", [FIRST], Str, |run, given| {
            Ok(Value::Text(run.show(&given[0])?.into()))
        })
        .class(Class::Shown)
        .weight(10),
        row(
            "format!(\"{}|{:>4}\", #1, #2)",
            [Str, Int],
            Str,
            |run, given| run.text(format!("{}|{:>4}", given[0].text(), given[1].int())),
        ),
        row(
            "format!(\"{1:?}{0:x}{1:?}\", #1, #2)",
            [Int, FIRST],
            Str,
            |run, given| {
                let shown = run.show(&given[1])?;
                run.text(format!("{shown}{:x}{shown}", given[0].int()))
            },
        )
        .class(Class::Shown),
        row("println(#1)", [Str], Unit, |run, given| {
            run.print(&given[0])
        })
        .effect(Effect::CONSOLE),
    ]
}
