//! What makes a well-typed program valid. The generator and the shrinker both obey it.
//!
//! The rules on keeping what was lent are in the types: see [`super::Life`].

use super::Store;
use super::{Argument, Binder, Call, Expr, Form, Lambda, Local, Mode, Program};

pub fn is_valid(program: &Program) -> bool {
    let is_closed = |index: usize| lambda_is_valid(&program.functions[index].lambda, &[]);
    program.reached().into_iter().all(is_closed)
}

fn lambda_is_valid(lambda: &Lambda, outer: &[Local]) -> bool {
    let mut scope = outer.to_vec();
    scope.retain(|local| *local != Local::ROUND);
    for parameter in &lambda.parameters {
        scope.push(parameter.local);
        scope.extend(parameter.unpacked.locals());
    }
    expr_is_valid(&lambda.body, &scope)
}

fn expr_is_valid(expr: &Expr, scope: &[Local]) -> bool {
    match &expr.form {
        Form::Local(local)
        | Form::Instance(local)
        | Form::Assign(local, _)
        | Form::Store(Store { var: local, .. })
            if !scope.contains(local) =>
        {
            false
        }
        Form::Call(call) if !lends_rightly(call) => false,
        Form::Jump(_) => scope.contains(&Local::ROUND),
        Form::For { item, items, body } => {
            expr_is_valid(items, scope)
                && expr_is_valid(body, &[scope, &[*item, Local::ROUND]].concat())
        }
        Form::While { condition, body } => {
            expr_is_valid(condition, scope)
                && expr_is_valid(body, &[scope, &[Local::ROUND]].concat())
        }
        Form::Lambda(lambda) => lambda_is_valid(lambda, scope),
        Form::Then(statement, rest) => {
            let inner = [scope, statement.binder.local().as_slice()].concat();
            let is_recursive = matches!(statement.binder, Binder::Fun(_));
            expr_is_valid(&statement.value, if is_recursive { &inner } else { scope })
                && expr_is_valid(rest, &inner)
        }
        Form::Match(subject, branches) => {
            expr_is_valid(subject, scope)
                && branches.iter().all(|branch| {
                    let inner = [scope, &branch.pattern.locals()].concat();
                    let mut parts = branch.guard.iter().chain([&branch.body]);
                    parts.all(|part| expr_is_valid(part, &inner))
                })
        }
        _ => expr.parts().iter().all(|part| expr_is_valid(part, scope)),
    }
}

/// A `&mut` argument is a variable, which the call lends only once. A lambda that is written as an
/// argument does not use what the call lends with `&mut`, nor change what it lends with `&`.
pub fn lends_rightly(call: &Call) -> bool {
    call.arguments.iter().all(|argument| {
        let Some(lent) = lent_local(argument) else {
            return argument.mode != Mode::Mutable;
        };
        let conflicts = |other: &Argument| match (&other.value.form, argument.mode) {
            _ if std::ptr::eq(argument, other) => false,
            (Form::Lambda(lambda), Mode::Mutable) => mentions(&lambda.body, lent),
            (Form::Lambda(lambda), _) => changes(&lambda.body, lent),
            (_, mode) => mode == Mode::Mutable && lent_local(other) == Some(lent),
        };
        !call.arguments.iter().any(conflicts)
    })
}

/// The local that is lent, as a whole or by one of its fields.
pub fn lent_local(argument: &Argument) -> Option<Local> {
    root(&argument.value).filter(|_| argument.mode != Mode::Value)
}

pub fn root(expr: &Expr) -> Option<Local> {
    match &expr.form {
        Form::Local(local) => Some(*local),
        Form::Resolved(inner) | Form::Select(inner, _) => root(inner),
        _ => None,
    }
}

fn mentions(code: &Expr, var: Local) -> bool {
    code.descendants().iter().any(|expr| match expr.form {
        Form::Local(local) | Form::Assign(local, _) | Form::Store(Store { var: local, .. }) => {
            local == var
        }
        _ => false,
    })
}

fn changes(code: &Expr, var: Local) -> bool {
    let is_lent = |each: &Argument| each.mode == Mode::Mutable && lent_local(each) == Some(var);
    code.descendants().iter().any(|expr| match &expr.form {
        Form::Assign(local, _) | Form::Store(Store { var: local, .. }) => *local == var,
        Form::Call(call) => call.arguments.iter().any(is_lent),
        _ => false,
    })
}
