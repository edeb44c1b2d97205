//! The reference evaluator.
//!
//! It goes strictly from left to right. An argument or a matched subject is the value that it had
//! when it was evaluated, also under `&`. A `&mut` argument is the variable itself. A `val` is
//! evaluated once, where it stands.

mod builtins;
mod loops;
mod stores;
mod value;

use crate::language::Jump;
use std::collections::BTreeSet;
use std::rc::Rc;

pub use value::Value;
use value::{Bindings, Cell};

use crate::language::{
    Binder, Branch, Call, Callee, Expr, Form, Lambda, Mode, Pattern, Program, Statement, Type,
    rules,
};

const STEPS: usize = 10_000;
const STACK: usize = 256 << 20;

pub type Outcome<T = Value> = Result<T, Stop>;

pub enum Stop {
    Return(Value),
    Jump(Jump),
    Throw,
    /// The program runs too long, or builds too much.
    Abandon,
}

#[derive(Default)]
pub struct Run {
    pub output: String,
    pub events: BTreeSet<Event>,
}

/// What is hard to compile, and cannot be seen in the text of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    AssignedWhilePassed,
    AssignedWhileShared,
    AssignedWhileMatched,
    AssignedByGeneralVal,
    Returned,
    Jumped,
    Stored,
}

pub struct Evaluator<'a> {
    program: &'a Program,
    run: Run,
    steps: usize,
    /// The target of each assignment so far.
    assigned: Vec<Cell>,
}

/// Gives nothing for a program that is abandoned.
pub fn run(program: &Program) -> Option<Run> {
    let mut evaluator = Evaluator {
        program,
        run: Run::default(),
        steps: STEPS,
        assigned: Vec::new(),
    };
    let main = &program.functions[0].lambda;
    stacker::grow(STACK, move || {
        let outcome = evaluator.enter(main, &Bindings::default(), Vec::new());
        assert!(!matches!(outcome, Err(Stop::Throw)), "`main` has no `exn`");
        // A closure in the cell of a `var` that it uses would never be freed.
        for cell in &evaluator.assigned {
            cell.replace(Value::Unit);
        }
        outcome.ok().map(|_| evaluator.run)
    })
}

impl Evaluator<'_> {
    pub fn apply(&mut self, function: &Value, arguments: Vec<Value>) -> Outcome {
        let Value::Closure(lambda, bindings) = function else {
            panic!("not a function");
        };
        self.enter(lambda, bindings, arguments)
    }

    fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.steps = self.steps.checked_sub(steps).ok_or(Stop::Abandon)?;
        Ok(())
    }

    fn enter(&mut self, lambda: &Lambda, outer: &Bindings, arguments: Vec<Value>) -> Outcome {
        let mut bindings = outer.clone();
        let parameters = lambda.parameters.iter().zip(&lambda.signature.slots);
        for ((parameter, slot), argument) in parameters.zip(arguments) {
            bindings = bind(&parameter.unpacked, &argument, bindings).unwrap();
            let cell = match slot.mode {
                Mode::Mutable => argument.cell().clone(),
                Mode::Value | Mode::Shared => argument.into_cell(),
            };
            bindings = bindings.with(parameter.local, cell);
        }
        match self.expr(&lambda.body, &bindings) {
            Err(Stop::Return(value)) => Ok(value),
            outcome => outcome,
        }
    }

    fn expr(&mut self, expr: &Expr, bindings: &Bindings) -> Outcome {
        self.spend(1)?;
        match &expr.form {
            Form::Unit => Ok(Value::Unit),
            Form::Number(number) => Ok(Value::Number(*number)),
            Form::Text(text) => Ok(Value::Text((*text).into())),
            Form::Local(local) | Form::Instance(local) => {
                Ok(bindings.cell(*local).borrow().clone())
            }
            Form::Resolved(value) => self.expr(value, bindings),
            Form::Construct(name, fields) => {
                let fields = fields.iter().map(|field| self.expr(field, bindings));
                Ok(Value::Data(name, fields.collect::<Outcome<_>>()?))
            }
            Form::Select(whole, field) => {
                Ok(self.expr(whole, bindings)?.constructed().1[*field].clone())
            }
            Form::Update {
                original,
                field,
                value,
            } => {
                let original = self.expr(original, bindings)?;
                let (name, fields) = original.constructed();
                let mut fields = fields.to_vec();
                fields[*field] = self.expr(value, bindings)?;
                Ok(Value::Data(name, fields.into()))
            }
            Form::Call(call) => self.call(call, bindings),
            Form::Lambda(lambda) => Ok(Value::Closure(lambda.clone(), bindings.clone())),
            Form::Then(statement, rest) => {
                let inner = self.statement(statement, bindings)?;
                self.expr(rest, &inner)
            }
            Form::Assign(var, value) => {
                let value = self.expr(value, bindings)?;
                self.assign(bindings.cell(*var), value)
            }
            Form::If {
                condition,
                then,
                otherwise,
            } => {
                let holds = self.expr(condition, bindings)?.is_true();
                self.expr(if holds { then } else { otherwise }, bindings)
            }
            Form::Match(subject, branches) => {
                let start = self.assigned.len();
                let outcome = self.matching(subject, branches, bindings);
                self.note_if_assigned(subject, bindings, start, Event::AssignedWhileMatched);
                outcome
            }
            Form::For { item, items, body } => self.each(*item, items, body, bindings),
            Form::While { condition, body } => self.repeat(condition, body, bindings),
            Form::Jump(jump) => {
                self.run.events.insert(Event::Jumped);
                Err(Stop::Jump(*jump))
            }
            Form::Store(store) => self.store(store, bindings),
            Form::Return(value) => {
                self.run.events.insert(Event::Returned);
                Err(Stop::Return(self.expr(value, bindings)?))
            }
        }
    }

    fn statement(&mut self, statement: &Statement, outer: &Bindings) -> Outcome<Bindings> {
        let cell = Value::Unit.into_cell();
        let inner = match statement.binder.local() {
            Some(local) => outer.with(local, cell.clone()),
            None => outer.clone(),
        };
        let is_recursive = matches!(statement.binder, Binder::Fun(_));
        let start = self.assigned.len();
        cell.replace(self.expr(&statement.value, if is_recursive { &inner } else { outer })?);
        if self.assigned.len() > start && statement.value.ty.mentions(&Type::OPEN) {
            self.run.events.insert(Event::AssignedByGeneralVal);
        }
        Ok(inner)
    }

    fn call(&mut self, call: &Call, bindings: &Bindings) -> Outcome {
        let start = self.assigned.len();
        let outcome = match &call.callee {
            Callee::Function(index) => {
                let arguments = self.arguments(call, bindings)?;
                let lambda = &self.program.functions[*index].lambda;
                self.enter(lambda, &Bindings::default(), arguments)
            }
            Callee::Primitive(primitive) => {
                let arguments = self.arguments(call, bindings)?;
                (primitive.meaning)(self, &arguments)
            }
            Callee::Closure(closure) => {
                let closure = self.expr(closure, bindings)?;
                let arguments = self.arguments(call, bindings)?;
                self.apply(&closure, arguments)
            }
        };
        for argument in &call.arguments {
            let event = match argument.mode {
                Mode::Value => Event::AssignedWhilePassed,
                Mode::Shared => Event::AssignedWhileShared,
                Mode::Mutable => continue,
            };
            self.note_if_assigned(&argument.value, bindings, start, event);
        }
        outcome
    }

    fn arguments(&mut self, call: &Call, bindings: &Bindings) -> Outcome<Vec<Value>> {
        let mut values = Vec::new();
        for argument in &call.arguments {
            values.push(match (argument.mode, rules::lent_local(argument)) {
                (Mode::Mutable, Some(var)) => Value::Cell(bindings.cell(var).clone()),
                _ => self.expr(&argument.value, bindings)?,
            });
        }
        Ok(values)
    }

    fn matching(&mut self, subject: &Expr, branches: &[Branch], outer: &Bindings) -> Outcome {
        let subject = self.expr(subject, outer)?;
        for branch in branches {
            let Some(inner) = bind(&branch.pattern, &subject, outer.clone()) else {
                continue;
            };
            match &branch.guard {
                Some(guard) if !self.expr(guard, &inner)?.is_true() => {}
                _ => return self.expr(&branch.body, &inner),
            }
        }
        Err(Stop::Throw)
    }

    fn note_if_assigned(&mut self, read: &Expr, bindings: &Bindings, since: usize, event: Event) {
        let Some(cell) = rules::root(read).map(|local| bindings.cell(local)) else {
            return;
        };
        if self.assigned[since..]
            .iter()
            .any(|each| Rc::ptr_eq(each, cell))
        {
            self.run.events.insert(event);
        }
    }
}

fn bind(pattern: &Pattern, value: &Value, bindings: Bindings) -> Option<Bindings> {
    match pattern {
        Pattern::Any => Some(bindings),
        Pattern::Number(number) => (value.int() == *number).then_some(bindings),
        Pattern::Text(text) => (value.text() == *text).then_some(bindings),
        Pattern::Bind(local, inner) => bind(
            inner,
            value,
            bindings.with(*local, value.clone().into_cell()),
        ),
        Pattern::Construct(wanted, patterns) => {
            let (name, fields) = value.constructed();
            if name != *wanted {
                return None;
            }
            let mut pairs = patterns.iter().zip(fields);
            pairs.try_fold(bindings, |bindings, (pattern, field)| {
                bind(pattern, field, bindings)
            })
        }
    }
}
