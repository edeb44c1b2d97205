//! The reference evaluator: strict, left to right, and with no notion of ownership.

use std::cell::RefCell;
use std::rc::Rc;

use crate::language::{Expr, Name, Operation, Pattern, Program};

const STEPS: usize = 20_000;

#[derive(Clone)]
enum Value<'a> {
    Unit,
    Int(i64),
    Bool(bool),
    Str(String),
    Data(Name, Rc<Vec<Value<'a>>>),
    Closure(&'a Expr, Scope<'a>),
}

type Scope<'a> = Vec<(Name, Rc<RefCell<Value<'a>>>)>;

enum Stop<'a> {
    Return(Value<'a>),
    Throw,
    TooLong,
}

type Outcome<'a> = Result<Value<'a>, Stop<'a>>;

/// What the program prints, or `None` if it takes too many steps.
pub fn run(program: &Program) -> Option<String> {
    let mut machine = Machine {
        program,
        output: String::new(),
        steps: STEPS,
    };
    let finished = machine.evaluate(&program.main, &Scope::new()).is_ok();
    finished.then_some(machine.output)
}

struct Machine<'a> {
    program: &'a Program,
    output: String,
    steps: usize,
}

fn with<'a>(scope: &Scope<'a>, bindings: impl IntoIterator<Item = (Name, Value<'a>)>) -> Scope<'a> {
    scope
        .iter()
        .cloned()
        .chain(
            bindings
                .into_iter()
                .map(|(name, value)| (name, Rc::new(RefCell::new(value)))),
        )
        .collect()
}

fn cell<'s, 'a>(scope: &'s Scope<'a>, name: &str) -> &'s RefCell<Value<'a>> {
    &scope.iter().rfind(|(known, _)| *known == name).unwrap().1
}

impl<'a> Machine<'a> {
    fn spend(&mut self, steps: usize) -> Result<(), Stop<'a>> {
        self.steps = self.steps.checked_sub(steps).ok_or(Stop::TooLong)?;
        Ok(())
    }

    fn evaluate(&mut self, expr: &'a Expr, scope: &Scope<'a>) -> Outcome<'a> {
        self.spend(1)?;
        Ok(match expr {
            Expr::Unit => Value::Unit,
            Expr::Int(number) => Value::Int(*number),
            Expr::Bool(truth) => Value::Bool(*truth),
            Expr::Str(text) => Value::Str((*text).into()),
            Expr::Local(name) => cell(scope, name).borrow().clone(),
            Expr::Construct(name, fields, _) => Value::Data(name, self.all(fields, scope)?.into()),
            Expr::Operation(operation, operands) => self.operation(*operation, operands, scope)?,
            Expr::Call(index, fuel, arguments) => {
                let (signature, body) = &self.program.functions[*index];
                let fuel = fuel.unwrap_or_else(|| cell(scope, "fuel").borrow().int() - 1);
                let given = signature
                    .parameters
                    .iter()
                    .map(|(name, _)| *name)
                    .zip(self.all(arguments, scope)?);
                let implicit = ("step", cell(scope, "step").borrow().clone());
                self.body(
                    body,
                    &with(
                        &Scope::new(),
                        given.chain([("fuel", Value::Int(fuel)), implicit]),
                    ),
                )?
            }
            Expr::Lambda(..) => Value::Closure(expr, scope.clone()),
            Expr::Bind(_, name, _, parts) => {
                let value = self.evaluate(&parts[0], scope)?;
                self.evaluate(&parts[1], &with(scope, [(*name, value)]))?
            }
            Expr::Then(parts) => self.all(&parts[..], scope)?.remove(1),
            Expr::Assign(name, value) => {
                cell(scope, name).replace(self.evaluate(value, scope)?);
                Value::Unit
            }
            Expr::If(parts) => {
                let branch = if self.holds(&parts[0], scope)? { 1 } else { 2 };
                self.evaluate(&parts[branch], scope)?
            }
            Expr::Match(subject, branches) => {
                let subject = self.evaluate(subject, scope)?;
                for branch in branches {
                    let Some(inner) = subject
                        .bindings(&branch.pattern)
                        .map(|bindings| with(scope, bindings))
                    else {
                        continue;
                    };
                    if branch
                        .guard
                        .as_ref()
                        .map_or(Ok(true), |guard| self.holds(guard, &inner))?
                    {
                        return self.evaluate(&branch.body, &inner);
                    }
                }
                return Err(Stop::Throw);
            }
            Expr::ReturnIf(parts) if self.holds(&parts[0], scope)? => {
                return Err(Stop::Return(self.evaluate(&parts[1], scope)?));
            }
            Expr::ReturnIf(_) => Value::Unit,
            Expr::Throw(_) => return Err(Stop::Throw),
        })
    }

    fn all(&mut self, exprs: &'a [Expr], scope: &Scope<'a>) -> Result<Vec<Value<'a>>, Stop<'a>> {
        exprs
            .iter()
            .map(|expr| self.evaluate(expr, scope))
            .collect()
    }

    fn holds(&mut self, condition: &'a Expr, scope: &Scope<'a>) -> Result<bool, Stop<'a>> {
        Ok(matches!(
            self.evaluate(condition, scope)?,
            Value::Bool(true)
        ))
    }

    fn body(&mut self, body: &'a Expr, scope: &Scope<'a>) -> Outcome<'a> {
        self.evaluate(body, scope).or_else(|stop| {
            if let Stop::Return(value) = stop {
                Ok(value)
            } else {
                Err(stop)
            }
        })
    }

    fn apply(&mut self, function: &Value<'a>, arguments: Vec<Value<'a>>) -> Outcome<'a> {
        let Value::Closure(Expr::Lambda(parameters, _, body), scope) = function else {
            panic!("no function")
        };
        self.body(
            body,
            &with(
                scope,
                parameters.iter().map(|(name, _)| *name).zip(arguments),
            ),
        )
    }

    fn operation(
        &mut self,
        operation: Operation,
        operands: &'a [Expr],
        scope: &Scope<'a>,
    ) -> Outcome<'a> {
        let first = self.evaluate(&operands[0], scope)?;
        let rest = match (operation, &first) {
            (Operation::And, Value::Bool(false)) | (Operation::Or, Value::Bool(true)) => {
                return Ok(first);
            }
            (Operation::Catch, _) => match self.apply(&first, Vec::new()) {
                Err(Stop::Throw) => return self.evaluate(&operands[1], scope),
                outcome => return outcome,
            },
            _ => self.all(&operands[1..], scope)?,
        };
        self.spend(first.items().len())?;
        Ok(match (operation, &first) {
            (Operation::Add, _) => Value::Int((first.int() + rest[0].int()).rem_euclid(7)),
            (Operation::Less, _) => Value::Bool(first.int() < rest[0].int()),
            (Operation::And | Operation::Or | Operation::Catch, _) => rest[0].clone(),
            (Operation::Append, Value::Str(_)) => {
                Value::Str(self.text(&first)? + &self.text(&rest[0])?)
            }
            (Operation::Append, _) => first.items().into_iter().rfold(rest[0].clone(), cons),
            (Operation::Text, _) => Value::Str(self.text(&first)?),
            (Operation::Length, _) => Value::Int(first.items().len() as i64),
            (Operation::Print, _) => {
                let line = self.text(&first)? + "\n";
                self.output += &line;
                Value::Unit
            }
            (Operation::Map, _) => {
                let items: Result<Vec<_>, _> = first
                    .items()
                    .into_iter()
                    .map(|item| self.apply(&rest[0], vec![item]))
                    .collect();
                items?
                    .into_iter()
                    .rfold(Value::Data("Nil", Rc::default()), cons)
            }
            (Operation::Fold, _) => first
                .items()
                .into_iter()
                .try_fold(rest[0].clone(), |sum, item| {
                    self.apply(&rest[1], vec![sum, item])
                })?,
            (Operation::Each, _) => first
                .items()
                .into_iter()
                .try_fold(Value::Unit, |_, item| self.apply(&rest[0], vec![item]))?,
            (Operation::For, _) => (1..=2).try_fold(Value::Unit, |_, round| {
                self.apply(&first, vec![Value::Int(round)])
            })?,
            (Operation::Apply, _) => self.apply(&first, rest)?,
            (Operation::Field(field), Value::Data(_, fields)) => fields[field].clone(),
            (Operation::Copy(field), Value::Data(name, fields)) => {
                let mut fields = fields.to_vec();
                fields[field] = rest[0].clone();
                Value::Data(name, fields.into())
            }
            (Operation::Field(_) | Operation::Copy(_), _) => panic!("no record"),
        })
    }

    fn text(&mut self, value: &Value) -> Result<String, Stop<'a>> {
        let text = match value {
            Value::Int(number) => number.to_string(),
            Value::Bool(truth) => if *truth { "True" } else { "False" }.into(),
            Value::Str(text) => text.clone(),
            Value::Data(name, fields) => {
                format!(
                    "{name}({})",
                    fields
                        .iter()
                        .map(|field| self.text(field))
                        .collect::<Result<String, _>>()?
                )
            }
            Value::Unit | Value::Closure(..) => panic!("no text"),
        };
        self.spend(1 + text.len() / 64)?;
        Ok(text)
    }
}

fn cons<'a>(tail: Value<'a>, head: Value<'a>) -> Value<'a> {
    Value::Data("Cons", vec![head, tail].into())
}

impl<'a> Value<'a> {
    fn int(&self) -> i64 {
        if let Value::Int(number) = self {
            *number
        } else {
            panic!("no int")
        }
    }

    fn items(&self) -> Vec<Value<'a>> {
        let (mut items, mut list) = (Vec::new(), self);
        while let Value::Data("Cons", fields) = list {
            items.push(fields[0].clone());
            list = &fields[1];
        }
        items
    }

    fn bindings(&self, pattern: &Pattern) -> Option<Vec<(Name, Value<'a>)>> {
        match (pattern, self) {
            (Pattern::Any, _) => Some(Vec::new()),
            (Pattern::Int(wanted), Value::Int(number)) => (wanted == number).then(Vec::new),
            (Pattern::Str(wanted), Value::Str(text)) => (wanted == text).then(Vec::new),
            (Pattern::Bind(name, inner), _) => {
                Some([self.bindings(inner)?, vec![(*name, self.clone())]].concat())
            }
            (Pattern::Construct(wanted, patterns), Value::Data(name, fields)) if wanted == name => {
                let parts: Option<Vec<_>> = fields
                    .iter()
                    .zip(patterns)
                    .map(|(field, pattern)| field.bindings(pattern))
                    .collect();
                Some(parts?.concat())
            }
            _ => None,
        }
    }
}
