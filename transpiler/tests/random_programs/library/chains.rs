//! The steps that the compiler may fuse. Each runs whole here, before the next.

use super::{Class, Primitive, action, action_with, needing, row};
use crate::evaluate::{Evaluator, Outcome, Value};
use crate::generate::Feature;
use crate::language::Type::{Int, Str, Unit};
use crate::language::data::{FIRST, PAIR, SECOND};
use crate::language::{Effect, Type};

fn list(item: Type) -> Type {
    Type::data("list", [item])
}

fn maybe(item: Type) -> Type {
    Type::data("maybe", [item])
}

fn test() -> Type {
    action([FIRST], Type::bool())
}

pub fn sources() -> Vec<Primitive> {
    let rows = [
        row("list(1, (#1 % 5))", [Int], list(Int), |_, given| {
            Ok(Value::list(
                (1..=given[0].int().rem_euclid(5))
                    .map(Value::Number)
                    .collect(),
            ))
        }),
        row("(0..(#1 % 5)).list", [Int], list(Int), |_, given| {
            Ok(Value::list(
                (0..given[0].int().rem_euclid(5))
                    .map(Value::Number)
                    .collect(),
            ))
        }),
        row(
            "(#1 ++ \" y z\").split(\" \")",
            [Str],
            list(Str),
            |run, given| {
                let text = format!("{} y z", given[0].text());
                let pieces = text.split(' ').map(|piece| run.text(piece.into()));
                Ok(Value::list(pieces.collect::<Outcome<_>>()?))
            },
        ),
        row("#1.split(\"t\")", [Str], list(Str), |run, given| {
            let pieces = given[0]
                .text()
                .split('t')
                .map(|piece| run.text(piece.into()));
            Ok(Value::list(pieces.collect::<Outcome<_>>()?))
        }),
        row("#1.trim", [Str], Str, |run, given| {
            run.text(given[0].text().trim().into())
        }),
    ];
    needing(Feature::Chains, rows.map(|row| row.weight(2)))
}

pub fn adapters() -> Vec<Primitive> {
    let items = || list(FIRST);
    let vector = || Type::data("vector", [FIRST]);
    let order = action_with(Effect::TOTAL, [FIRST], Int);
    let rows = [
        row("#1.take(#2)", [items(), Int], items(), take),
        row("#1.take(#2)", [vector(), Int], vector(), take),
        row("#1.drop(#2)", [items(), Int], items(), drop),
        row("#1.drop(#2)", [vector(), Int], vector(), drop),
        row(
            "#1.take-while(#2)",
            [items(), test()],
            items(),
            |run, given| {
                let (items, passing) = leading(run, given, true)?;
                Ok(Value::list(items[..passing].to_vec()))
            },
        ),
        row(
            "#1.drop-while(#2)",
            [items(), test()],
            items(),
            |run, given| {
                let (items, passing) = leading(run, given, true)?;
                Ok(Value::list(items[passing..].to_vec()))
            },
        ),
        row(
            "#1.map-indexed(#2)",
            [items(), action([Int, FIRST], SECOND)],
            list(SECOND),
            |run, given| {
                let items = (0..).map(Value::Number).zip(run.items(&given[0])?);
                let mapped = items.map(|(index, item)| run.apply(&given[1], vec![index, item]));
                Ok(Value::list(mapped.collect::<Outcome<_>>()?))
            },
        ),
        row(
            "#1.flatmap(#2)",
            [items(), action([FIRST], list(SECOND))],
            list(SECOND),
            expand,
        ),
        row(
            "#1.filter-map(#2)",
            [items(), action([FIRST], maybe(SECOND))],
            list(SECOND),
            expand,
        ),
        row(
            "#1.zip(#2)",
            [items(), list(SECOND)],
            list(Type::data(PAIR, [FIRST, SECOND])),
            |run, given| {
                let pairs = run.items(&given[0])?.into_iter().zip(run.items(&given[1])?);
                Ok(Value::list(
                    pairs.map(|pair| Value::data(PAIR, pair.into())).collect(),
                ))
            },
        ),
        row(
            "#1.zip(#2.take-while(#3))",
            [list(SECOND), items(), test()],
            list(Type::data(PAIR, [SECOND, FIRST])),
            |run, given| {
                let (right, passing) = leading(run, &given[1..], true)?;
                let pairs = run.items(&given[0])?.into_iter().zip(right).take(passing);
                Ok(Value::list(
                    pairs.map(|pair| Value::data(PAIR, pair.into())).collect(),
                ))
            },
        ),
        row(
            "#1.zipwith(#2, #3)",
            [items(), items(), action([FIRST, FIRST], SECOND)],
            list(SECOND),
            |run, given| {
                let pairs = run.items(&given[0])?.into_iter().zip(run.items(&given[1])?);
                let mapped = pairs.map(|(left, right)| run.apply(&given[2], vec![left, right]));
                Ok(Value::list(mapped.collect::<Outcome<_>>()?))
            },
        ),
        row("#1.sort-by(#2)", [items(), order], items(), |run, given| {
            let mut keyed = Vec::new();
            for item in run.items(&given[0])? {
                keyed.push((run.apply(&given[1], vec![item.clone()])?.int(), item));
            }
            keyed.sort_by_key(|(key, _)| *key);
            Ok(Value::list(
                keyed.into_iter().map(|(_, item)| item).collect(),
            ))
        }),
        row(
            "#1.sort(?cmp = fn(a, b) string/cmp(show(a), show(b)))",
            [items()],
            items(),
            |run, given| {
                let mut keyed = Vec::new();
                for item in run.items(&given[0])? {
                    keyed.push((run.show(&item)?, item));
                }
                keyed.sort_by(|a, b| a.0.cmp(&b.0));
                Ok(Value::list(
                    keyed.into_iter().map(|(_, item)| item).collect(),
                ))
            },
        )
        .class(Class::Concrete),
    ];
    needing(Feature::Chains, rows.map(|row| row.weight(1)))
}

pub fn consumers() -> Vec<Primitive> {
    let items = || list(FIRST);
    let rows = [
        row(
            "#1.any(#2)",
            [items(), test()],
            Type::bool(),
            |run, given| {
                let (items, failing) = leading(run, given, false)?;
                Ok((failing < items.len()).into())
            },
        ),
        row(
            "#1.all(#2)",
            [items(), test()],
            Type::bool(),
            |run, given| {
                let (items, passing) = leading(run, given, true)?;
                Ok((passing == items.len()).into())
            },
        ),
        row(
            "#1.find(#2)",
            [items(), test()],
            maybe(FIRST),
            |run, given| {
                let (items, failing) = leading(run, given, false)?;
                Ok(optional(items.get(failing)))
            },
        ),
        row("#1.index-of(#2)", [items(), test()], Int, |run, given| {
            let (items, failing) = leading(run, given, false)?;
            Value::number(if failing < items.len() {
                failing as i64
            } else {
                -1
            })
        }),
        row("(#1.head : #T)", [items()], maybe(FIRST), |run, given| {
            Ok(optional(run.items(&given[0])?.first()))
        }),
        row("#1.sum", [list(Int)], Int, |run, given| {
            Value::number(run.items(&given[0])?.iter().map(Value::int).sum())
        }),
        row("#1.join(#2)", [list(Str), Str], Str, |run, given| {
            let parts = run.items(&given[0])?;
            run.text(Vec::from_iter(parts.iter().map(Value::text)).join(given[1].text()))
        }),
        row(
            "#1.foreach-indexed(#2)",
            [items(), action([Int, FIRST], Unit)],
            Unit,
            |run, given| {
                for (index, item) in (0..).zip(run.items(&given[0])?) {
                    run.apply(&given[1], vec![Value::Number(index), item])?;
                }
                Ok(Value::Unit)
            },
        ),
    ];
    needing(Feature::Chains, rows.map(|row| row.weight(1)))
}

fn optional(item: Option<&Value>) -> Value {
    item.map_or(Value::data("Nothing", []), |item| {
        Value::data("Just", [item.clone()])
    })
}

fn take(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let items = run.items(&given[0])?.into_iter();
    Ok(given[0].with_items(items.take(given[1].int().max(0) as usize).collect()))
}

fn drop(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let items = run.items(&given[0])?.into_iter();
    Ok(given[0].with_items(items.skip(given[1].int().max(0) as usize).collect()))
}

fn expand(run: &mut Evaluator, given: &[Value]) -> Outcome {
    let mut all = Vec::new();
    for item in run.items(&given[0])? {
        let more = run.apply(&given[1], vec![item])?;
        all.extend(run.items(&more)?);
    }
    Ok(Value::list(all))
}

/// The items, and for how many at their start the test gives this answer.
fn leading(run: &mut Evaluator, given: &[Value], answer: bool) -> Outcome<(Vec<Value>, usize)> {
    let items = run.items(&given[0])?;
    let mut count = 0;
    while count < items.len()
        && run.apply(&given[1], vec![items[count].clone()])?.is_true() == answer
    {
        count += 1;
    }
    Ok((items, count))
}
