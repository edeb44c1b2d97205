//! Visits the expressions directly inside a declaration or another expression.

use super::tree::{
    Declaration, DeclarationKind, Expression, ExpressionKind, Function, Parameter, Statement,
};

pub fn declaration(declaration: &mut Declaration, visit: &mut dyn FnMut(&mut Expression)) {
    match &mut declaration.kind {
        DeclarationKind::Function(_, definition) => function(definition, visit),
        DeclarationKind::Value(definition) => visit(&mut definition.value),
        DeclarationKind::Data(data) => {
            for constructor in &mut data.constructors {
                for field in &mut constructor.fields {
                    if let Some(default) = &mut field.default {
                        visit(default);
                    }
                }
            }
        }
        DeclarationKind::Extern(definition) => defaults(&mut definition.parameters, visit),
        DeclarationKind::Import(_)
        | DeclarationKind::RustImport(_)
        | DeclarationKind::Fixity(..)
        | DeclarationKind::Alias(_)
        | DeclarationKind::ExternType(_)
        | DeclarationKind::Derive(_)
        | DeclarationKind::Broken(_) => {}
    }
}

pub fn children(expression: &mut Expression, visit: &mut dyn FnMut(&mut Expression)) {
    match &mut expression.kind {
        ExpressionKind::Literal(_)
        | ExpressionKind::Name(_)
        | ExpressionKind::Implicit(_)
        | ExpressionKind::Error => {}
        ExpressionKind::Tuple(items) | ExpressionKind::List(items) => {
            for item in items {
                visit(item);
            }
        }
        ExpressionKind::Call(call) => {
            visit(&mut call.callee);
            for argument in &mut call.arguments {
                visit(&mut argument.value);
            }
        }
        ExpressionKind::Lambda(lambda) => function(lambda, visit),
        ExpressionKind::Block(statements) => {
            for statement in statements {
                match statement {
                    Statement::Val(.., value)
                    | Statement::Var(.., value)
                    | Statement::Expression(value) => visit(value),
                    Statement::Function(_, definition) => function(definition, visit),
                }
            }
        }
        ExpressionKind::If(condition, then, otherwise) => {
            visit(condition);
            visit(then);
            if let Some(otherwise) = otherwise {
                visit(otherwise);
            }
        }
        ExpressionKind::Match(subject, branches) => {
            visit(subject);
            for outcome in branches.iter_mut().flat_map(|branch| &mut branch.outcomes) {
                if let Some(guard) = &mut outcome.guard {
                    visit(guard);
                }
                visit(&mut outcome.body);
            }
        }
        ExpressionKind::Assign(first, second) | ExpressionKind::While(first, second) => {
            visit(first);
            visit(second);
        }
        ExpressionKind::For(each) => {
            visit(&mut each.items);
            visit(&mut each.body);
        }
        ExpressionKind::Format(format) => {
            for operand in &mut format.operands {
                visit(operand);
            }
        }
        ExpressionKind::Return(inner) | ExpressionKind::Annotated(inner, _) => visit(inner),
        ExpressionKind::Chain(first, rest) => {
            visit(first);
            for (_, operand) in rest {
                visit(operand);
            }
        }
    }
}

pub fn function(function: &mut Function, visit: &mut dyn FnMut(&mut Expression)) {
    defaults(&mut function.parameters, visit);
    visit(&mut function.body);
}

fn defaults(parameters: &mut [Parameter], visit: &mut dyn FnMut(&mut Expression)) {
    for parameter in parameters {
        if let Some(default) = &mut parameter.default {
            visit(default);
        }
    }
}
