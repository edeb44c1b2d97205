//! Expressions and functions as source text, laid out by indentation.
//!
//! Each function returns lines whose indentation is relative to the line that the text starts on.

use super::notation::{self, annotation, pattern, separated};
use crate::base::format;
use crate::front::syntax::tree::{
    Argument, ArgumentLabel, Binder, Branch, Call, Expression, ExpressionKind, Function,
    Identifier, Literal, Notation, Parameter, Statement,
};

/// A list of items that is longer than this has a line for each.
const WIDTH: usize = 90;

/// What follows the name of a function.
pub fn definition(function: &Function) -> String {
    let parameters = separated(&function.parameters, ", ", parameter);
    let parameters = if parameters.is_empty() {
        parameters
    } else {
        format!(" {parameters} ")
    };
    signature(function, &parameters) + &block(&function.body)
}

fn lambda(function: &Function) -> String {
    let signature = signature(function, &separated(&function.parameters, ", ", parameter));
    // On one line, the body could be read as part of the result's type.
    let body = if function.result.is_some() {
        block(&function.body)
    } else {
        body(&function.body)
    };
    format!("fn{signature}{body}")
}

fn signature(function: &Function, parameters: &str) -> String {
    let result = function.result.as_ref().map_or_else(String::new, |result| {
        format!(" : {}", notation::result(result))
    });
    format!(
        "{}({parameters}){result}",
        notation::type_parameters(&function.type_parameters)
    )
}

fn parameter(parameter: &Parameter) -> String {
    let mut text = binder(&parameter.binder);
    if let Some(annotation) = &parameter.annotation {
        text = format!("{text} : {}", notation::passed(parameter.mode, annotation));
    }
    if let Some(default) = &parameter.default {
        text = format!("{text} = {}", expression(default));
    }
    text
}

fn binder(binder: &Binder) -> String {
    match binder {
        Binder::Name(name) => name.text.to_string(),
        Binder::Pattern(written) => pattern(written),
        Binder::Implicit(name) => format!("?{}", name.text),
        Binder::Group(name) => format!(".?{}", name.text),
    }
}

/// After `=`, `->` or the like: on the same line if it is simple, and otherwise as a block.
pub fn body(body: &Expression) -> String {
    let body = unwrapped(body);
    if matches!(body.kind, ExpressionKind::Block(_)) {
        return block(body);
    }
    let text = expression(body);
    if is_compound(body) && text.contains('\n') {
        indented(&text)
    } else {
        format!(" {text}")
    }
}

fn block(body: &Expression) -> String {
    indented(&statements(body))
}

fn statements(body: &Expression) -> String {
    match &unwrapped(body).kind {
        ExpressionKind::Block(statements) if !statements.is_empty() => {
            let lines = statements
                .iter()
                .enumerate()
                .map(|(index, next)| match next {
                    Statement::Expression(last) if index + 1 == statements.len() => {
                        self::statements(last)
                    }
                    _ => statement(next),
                });
            lines.collect::<Vec<_>>().join("\n")
        }
        _ => expression(body),
    }
}

fn statement(statement: &Statement) -> String {
    match statement {
        Statement::Val(name, ty, value) => format!(
            "val {}{} ={}",
            binder(name),
            annotation(ty.as_ref()),
            body(value)
        ),
        Statement::Var(name, ty, value) => format!(
            "var {}{} :={}",
            name.text,
            annotation(ty.as_ref()),
            body(value)
        ),
        Statement::Function(name, function) => format!("fun {}{}", name.text, definition(function)),
        Statement::Expression(value) => expression(value),
    }
}

pub fn expression(written: &Expression) -> String {
    match &unwrapped(written).kind {
        ExpressionKind::Literal(value) => notation::literal(value),
        ExpressionKind::Name(name) => name.text.to_string(),
        ExpressionKind::Implicit(name) => format!("?{}", name.text),
        ExpressionKind::Tuple(items) => bracketed('(', items.iter().map(expression).collect(), ')'),
        ExpressionKind::List(items) => bracketed('[', items.iter().map(expression).collect(), ']'),
        ExpressionKind::Call(written) => call(written),
        ExpressionKind::Lambda(function) => lambda(function),
        ExpressionKind::Block(statements) => scoped(statements),
        ExpressionKind::If(condition, then, otherwise) => {
            conditional(condition, then, otherwise.as_deref())
        }
        ExpressionKind::Match(subject, branches) => {
            format!(
                "match {}{}",
                operand(subject),
                indented(&separated(branches, "\n", branch))
            )
        }
        ExpressionKind::Assign(target, value) => format!("{} :={}", operand(target), body(value)),
        ExpressionKind::Return(value) => format!("return{}", body(value)),
        ExpressionKind::While(condition, body) => {
            format!("while {}{}", loop_condition(condition), block(body))
        }
        ExpressionKind::For(each) => format!(
            "for {} in {}{}",
            pattern(&each.pattern),
            operand(&each.items),
            block(&each.body)
        ),
        ExpressionKind::Format(written) => {
            let string =
                notation::literal(&Literal::String(format::spelled(&written.pieces).into()));
            let arguments = [string]
                .into_iter()
                .chain(written.operands.iter().map(expression));
            format!(
                "{}!{}",
                written.sink.name(),
                bracketed('(', arguments.collect(), ')')
            )
        }
        ExpressionKind::Annotated(inner, ty) => {
            format!("({} : {})", operand(inner), notation::ty(ty))
        }
        // An accepted program has neither.
        ExpressionKind::Chain(..) | ExpressionKind::Error => "()".to_owned(),
    }
}

/// After a parenthesis, `while` could be the library's function.
fn loop_condition(condition: &Expression) -> String {
    let text = operand(condition);
    if text.starts_with(|first: char| first.is_alphanumeric() || first == '?') {
        text
    } else {
        format!(
            "types/id{}",
            bracketed('(', vec![expression(condition)], ')')
        )
    }
}

/// Where braces would make a function, a block comes from `val x = e in e`.
fn scoped(statements: &[Statement]) -> String {
    match statements {
        [binding, rest @ ..] if !rest.is_empty() => {
            let rest = match rest {
                [Statement::Expression(last)] => body(last),
                _ => indented(&separated(rest, "\n", statement)),
            };
            let binding = statement(binding);
            bracketed(
                '(',
                vec![format!(
                    "{binding}{}in{rest}",
                    if binding.contains('\n') { '\n' } else { ' ' }
                )],
                ')',
            )
        }
        _ => "()".to_owned(),
    }
}

fn operand(written: &Expression) -> String {
    let written = unwrapped(written);
    let is_enclosed = match &written.kind {
        ExpressionKind::Literal(Literal::Int(number)) => *number >= 0,
        ExpressionKind::Literal(Literal::Float(number)) => number.is_sign_positive(),
        ExpressionKind::Lambda(_) | ExpressionKind::Assign(..) | ExpressionKind::Return(_) => false,
        ExpressionKind::Call(call) => call.notation != Notation::Infix,
        _ => !is_compound(written),
    };
    if is_enclosed {
        expression(written)
    } else {
        bracketed('(', vec![expression(written)], ')')
    }
}

fn call(call: &Call) -> String {
    let is_named = matches!(
        call.callee.kind,
        ExpressionKind::Name(_) | ExpressionKind::Implicit(_)
    );
    match (call.notation, &call.arguments[..]) {
        (Notation::Dot, [receiver, rest @ ..]) if is_named => {
            let selection = format!("{}.{}", operand(&receiver.value), expression(&call.callee));
            if rest.is_empty() {
                selection
            } else {
                selection + &arguments(rest)
            }
        }
        (Notation::Dot, [receiver]) => format!(
            "{}.({})",
            operand(&receiver.value),
            expression(&call.callee)
        ),
        // Only an operator such as `+=` is left as one.
        (Notation::Infix, [target, value]) => format!(
            "{} {} {}",
            operand(&target.value),
            expression(&call.callee).trim_matches(['(', ')']),
            operand(&value.value)
        ),
        // Without the brackets, `x.f(y)` would pass `y` to `f` and not to its result.
        _ if is_bare_selection(&call.callee) => format!(
            "({}){}",
            expression(&call.callee),
            arguments(&call.arguments)
        ),
        _ => operand(&call.callee) + &arguments(&call.arguments),
    }
}

fn is_bare_selection(callee: &Expression) -> bool {
    match &callee.kind {
        ExpressionKind::Call(call) => call.notation == Notation::Dot && call.arguments.len() == 1,
        _ => false,
    }
}

fn arguments(arguments: &[Argument]) -> String {
    let label = |mark, name: &Identifier| format!("{mark}{} = ", name.text);
    let texts = arguments.iter().map(|argument| match &argument.label {
        ArgumentLabel::Positional => expression(&argument.value),
        ArgumentLabel::Named(name) => label("", name) + &expression(&argument.value),
        ArgumentLabel::Implicit(name) => label("?", name) + &expression(&argument.value),
    });
    let texts: Vec<_> = texts.collect();
    if let (Some((last, others)), Some(Argument { value, .. })) =
        (texts.split_last(), arguments.last())
        && matches!(value.kind, ExpressionKind::Lambda(_))
        && let Some((head, _)) = last.split_once('\n')
        && !head.ends_with(['(', '['])
        && fits(&[others, &[head.to_owned()]].concat())
    {
        return format!("({}\n)", texts.join(", "));
    }
    bracketed('(', texts, ')')
}

fn conditional(
    condition: &Expression,
    then: &Expression,
    otherwise: Option<&Expression>,
) -> String {
    let condition = operand(condition);
    let mut lines = vec![statements(then)];
    if let Some(otherwise) = otherwise {
        lines.push(statements(otherwise));
    }
    let is_simple =
        |part| !is_compound(part) && !matches!(unwrapped(part).kind, ExpressionKind::Block(_));
    let may_take_else = lines[0].contains("if ");
    if [then].into_iter().chain(otherwise).all(is_simple)
        && !may_take_else
        && fits(&[&lines[..], std::slice::from_ref(&condition)].concat())
    {
        return format!("if {condition} then {}", lines.join(" else "));
    }
    let alternative = match otherwise.map(|otherwise| (&unwrapped(otherwise).kind, &lines[1])) {
        None => String::new(),
        Some((ExpressionKind::If(..), chained)) => format!("\nel{chained}"),
        Some((_, last)) => format!("\nelse{}", indented(last)),
    };
    format!("if {condition} then{}{alternative}", indented(&lines[0]))
}

fn branch(branch: &Branch) -> String {
    let outcomes = separated(&branch.outcomes, "\n", |outcome| match &outcome.guard {
        Some(guard) => format!("| {} ->{}", operand(guard), body(&outcome.body)),
        None if branch.outcomes.len() == 1 => format!("->{}", body(&outcome.body)),
        None => format!("| _ ->{}", body(&outcome.body)),
    });
    pattern(&branch.pattern)
        + &if branch.outcomes.len() == 1 {
            format!(" {outcomes}")
        } else {
            indented(&outcomes)
        }
}

fn is_compound(written: &Expression) -> bool {
    matches!(
        unwrapped(written).kind,
        ExpressionKind::If(..)
            | ExpressionKind::Match(..)
            | ExpressionKind::While(..)
            | ExpressionKind::For(_)
    )
}

/// A block of one expression is that expression.
fn unwrapped(written: &Expression) -> &Expression {
    match &written.kind {
        ExpressionKind::Block(statements) => match &statements[..] {
            [Statement::Expression(only)] => unwrapped(only),
            _ => written,
        },
        _ => written,
    }
}

fn fits(items: &[String]) -> bool {
    items.iter().all(|item| !item.contains('\n'))
        && items.iter().map(|item| item.len() + 2).sum::<usize>() <= WIDTH
}

fn bracketed(open: char, items: Vec<String>, close: char) -> String {
    if fits(&items) {
        format!("{open}{}{close}", items.join(", "))
    } else {
        format!("{open}{}\n{close}", indented(&items.join(",\n")))
    }
}

fn indented(lines: &str) -> String {
    format!("\n{lines}").replace('\n', "\n  ")
}
