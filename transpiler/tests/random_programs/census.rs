//! Shows that the programs really have what the generator is meant to cover.

use std::collections::BTreeMap;

use crate::evaluate::Event;
use crate::generate::Feature;
use crate::language::{Binder, Callee, Expr, Form, Keyword, Life, Mode, Program, Step};
use crate::sample::Sample;

/// Each is in the text of a program only where the program uses it.
const TEXTS: &[&str] = &[
    "&int",
    "&string",
    "&list",
    "&vector",
    "&mut int",
    "&mut string",
    "&mut list",
    "&mut vector",
    "?setting : &",
    "?setting : &mut",
    "?setting = ",
    ".?monoid",
    "combine(",
    "val int/monoid",
    "fmap(",
    "(forall<b>",
    "(probe : b",
    "ref<global",
    "set(",
    ".vector",
    "rust inline",
    "(return ",
    "throw(",
    "try(",
    ").maybe",
    "on-exit(",
    "give-up(",
    " | ",
    " && ",
    "for(1",
    " in 0 .. ",
    "while ",
    " += ",
    ".push(",
    "format!(",
    ".foreach(",
    ".zip(",
    ".flatmap(",
    ".take(",
    ".split(",
    ".any(",
    ").int",
    "val _ = ",
    "val result",
    "|e>",
    ") : total",
    ") : <exn> ",
    ") : _ ",
];

const EVENTS: &[Event] = &[
    Event::AssignedWhilePassed,
    Event::AssignedWhileShared,
    Event::AssignedWhileMatched,
    Event::AssignedByGeneralVal,
    Event::Returned,
    Event::Jumped,
    Event::Stored,
];

type Test = fn(&Program, usize, &Expr) -> bool;

/// Each is asked about every expression, with the number of the function that it is in.
const SHAPES: &[(&str, Test)] = &[
    ("a call in a `pub` function", |program, function, expr| {
        function > 0
            && program.functions[function].keyword == Keyword::PubFun
            && expr.callee().is_some()
    }),
    ("a stored closure that assigns", |_, _, expr| {
        let assigns = |part: &&Expr| matches!(part.form, Form::Assign(..));
        matches!(&expr.form, Form::Lambda(lambda) if lambda.signature.life == Life::Stored)
            && expr.descendants().iter().any(assigns)
    }),
    ("a change to a slot", |_, _, expr| match &expr.form {
        Form::Store(store) => store.path.iter().any(|step| matches!(step, Step::Slot(_))),
        _ => false,
    }),
    ("a chain of three steps", |_, _, expr| {
        let is_step = |expr: &Expr| matches!(expr.callee(), Some(Callee::Primitive(row)) if row.feature == Some(Feature::Chains));
        let inputs = std::iter::successors(Some(expr), |step| step.parts().first().copied());
        inputs.take_while(|step| is_step(step)).count() >= 3
    }),
    ("a local function", |_, _, expr| match &expr.form {
        Form::Then(first, _) => matches!(first.binder, Binder::Fun(_)),
        _ => false,
    }),
    ("a closure with `&mut`", |_, _, expr| {
        let Form::Lambda(lambda) = &expr.form else {
            return false;
        };
        lambda
            .signature
            .slots
            .iter()
            .any(|slot| slot.mode == Mode::Mutable)
    }),
    ("a generalised `val` at two types", |_, _, expr| {
        let instances = expr
            .descendants()
            .into_iter()
            .filter_map(|part| match part.form {
                Form::Instance(local) => Some((local, &part.ty)),
                _ => None,
            });
        let all: Vec<_> = instances.collect();
        all.iter()
            .any(|one| all.iter().any(|other| one.0 == other.0 && one.1 != other.1))
    }),
    ("a self call under a constructor", |_, function, expr| {
        matches!(&expr.form, Form::Construct(_, fields)
            if fields.iter().any(|field| called(field) == Some(function)))
    }),
    ("a self call with a new closure", |_, function, expr| {
        let is_lambda = |part: &&Expr| matches!(part.form, Form::Lambda(_));
        called(expr) == Some(function) && expr.parts().iter().any(is_lambda)
    }),
    (
        "a self call that lends a fresh value",
        |_, function, expr| {
            let Form::Call(call) = &expr.form else {
                return false;
            };
            called(expr) == Some(function)
                && call.arguments.iter().any(|each| {
                    each.mode == Mode::Shared && !matches!(each.value.form, Form::Local(_))
                })
        },
    ),
    ("mutual recursion", |program, function, expr| {
        called(expr).is_some_and(|other| {
            let calls_back = |part: &&Expr| called(part) == Some(function);
            other != function
                && program.functions[other]
                    .lambda
                    .body
                    .descendants()
                    .iter()
                    .any(calls_back)
        })
    }),
];

fn called(expr: &Expr) -> Option<usize> {
    match expr.callee()? {
        Callee::Function(index) => Some(*index),
        _ => None,
    }
}

/// In how many programs each feature occurs.
#[derive(Default)]
pub struct Census(BTreeMap<String, usize>);

impl Census {
    pub fn count(&mut self, sample: &Sample) {
        let mut note = |name: String, occurs: bool| {
            *self.0.entry(name).or_default() += usize::from(occurs);
        };
        for text in TEXTS {
            note(format!("`{text}`"), sample.text.contains(text));
        }
        for event in EVENTS {
            note(format!("{event:?}"), sample.expected.events.contains(event));
        }
        let program = &sample.program;
        for (name, test) in SHAPES {
            let occurs = program.reached().into_iter().any(|function| {
                let parts = program.functions[function].lambda.body.descendants();
                parts.iter().any(|expr| test(program, function, expr))
            });
            note((*name).into(), occurs);
        }
    }

    pub fn missing(&self) -> Vec<&str> {
        let missing = self.0.iter().filter(|(_, count)| **count == 0);
        missing.map(|(name, _)| name.as_str()).collect()
    }
}
