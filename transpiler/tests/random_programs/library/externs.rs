//! Inline externs. Their holes stand out of order, twice or not at all, and yet each argument must
//! be evaluated once, from left to right.

use super::{Class, Primitive, action, needing, row};
use crate::evaluate::Value;
use crate::generate::Feature;
use crate::language::Type::{Int, Str, Unit};
use crate::language::data::FIRST;
use crate::language::{Mode, Type};

/// It claims to be total, so it shows when and how often total code runs.
const NOTE: &str = r#"extern note(text : &string) : ()
  rust inline "println!(\"{}\", #1)""#;
const GAP: &str = r##"extern gap(x : int, y : int, unused : int) : int
  rust inline "#2 - #1 - #1""##;
const AFTER: &str = r##"extern after(n : &int, f : () -> e int) : e int
  rust inline "#2() + *#1""##;
const BUMP: &str = r#"extern bump(n : &mut int, by : int) : ()
  rust inline "*#1 += #2""#;
const WRITE: &str = r##"extern write-to(text : &mut string, more : &string) : ()
  rust inline "#1.push_str(#2)""##;
const STACK: &str = r##"extern stack(items : &mut vector<a>, item : a) : ()
  rust inline "#1.push(#2)""##;

pub fn all() -> Vec<Primitive> {
    let mut write = row("write-to(#1, #2)", [Str, Str], Unit, |run, given| {
        let longer = format!("{}{}", given[0].cell().borrow().text(), given[1].text());
        let longer = run.text(longer)?;
        run.assign(given[0].cell(), longer)
    });
    write.signature.slots[1].mode = Mode::Shared;
    let items = Type::data("vector", [FIRST]);
    let rows = [
        row("note(#1)", [Str], Unit, |run, given| run.print(&given[0]))
            .first_is(Mode::Shared)
            .declared(NOTE),
        row("gap(#1, #2, #3)", [Int, Int, Int], Int, |_, given| {
            Value::number(given[1].int() - 2 * given[0].int())
        })
        .declared(GAP),
        row(
            "after(#1, #2)",
            [Int, action([], Int)],
            Int,
            |run, given| Value::number(run.apply(&given[1], Vec::new())?.int() + given[0].int()),
        )
        .first_is(Mode::Shared)
        .declared(AFTER),
        row("bump(#1, #2)", [Int, Int], Unit, |run, given| {
            let sum = Value::number(given[0].cell().borrow().int() + given[1].int())?;
            run.assign(given[0].cell(), sum)
        })
        .first_is(Mode::Mutable)
        .declared(BUMP),
        write.first_is(Mode::Mutable).declared(WRITE),
        row("stack(#1, #2)", [items, FIRST], Unit, |run, given| {
            let mut items = run.items(&given[0].cell().borrow())?;
            items.push(given[1].clone());
            run.assign(given[0].cell(), Value::Vector(items.into()))
        })
        .first_is(Mode::Mutable)
        .class(Class::Concrete)
        .declared(STACK),
    ];
    needing(Feature::Externs, rows)
}
