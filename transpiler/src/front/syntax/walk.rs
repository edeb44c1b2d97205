//! Visits the expressions directly inside a declaration or another expression.

use super::tree::{Declaration, DeclarationKind, Expression, ExpressionKind, Function, Statement};

pub fn declaration(declaration: &mut Declaration, visit: &mut dyn FnMut(&mut Expression)) {
    match &mut declaration.kind {
        DeclarationKind::Function(_, definition) => function(definition, visit),
        DeclarationKind::Value(definition) => visit(&mut definition.value),
        DeclarationKind::Data(data) => {
            let fields = data
                .constructors
                .iter_mut()
                .flat_map(|constructor| &mut constructor.fields);
            fields
                .filter_map(|field| field.default.as_mut())
                .for_each(visit);
        }
        DeclarationKind::Extern(definition) => {
            definition
                .parameters
                .iter_mut()
                .filter_map(|parameter| parameter.default.as_mut())
                .for_each(visit);
        }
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
            items.iter_mut().for_each(visit)
        }
        ExpressionKind::Call(call) => {
            visit(&mut call.callee);
            call.arguments
                .iter_mut()
                .for_each(|argument| visit(&mut argument.value));
        }
        ExpressionKind::Lambda(lambda) => function(lambda, visit),
        ExpressionKind::Block(statements) => {
            statements.iter_mut().for_each(|statement| match statement {
                Statement::Val(.., value)
                | Statement::Var(.., value)
                | Statement::Expression(value) => visit(value),
                Statement::Function(_, definition) => function(definition, visit),
            })
        }
        ExpressionKind::If(condition, then, otherwise) => {
            [condition, then]
                .into_iter()
                .chain(otherwise)
                .for_each(|part| visit(part));
        }
        ExpressionKind::Match(subject, branches) => {
            visit(subject);
            for outcome in branches.iter_mut().flat_map(|branch| &mut branch.outcomes) {
                outcome
                    .guard
                    .iter_mut()
                    .chain([&mut outcome.body])
                    .for_each(&mut *visit);
            }
        }
        ExpressionKind::Assign(target, value) => {
            visit(target);
            visit(value);
        }
        ExpressionKind::Return(inner) | ExpressionKind::Annotated(inner, _) => visit(inner),
        ExpressionKind::Chain(first, rest) => {
            visit(first);
            rest.iter_mut().for_each(|(_, operand)| visit(operand));
        }
    }
}

pub fn function(function: &mut Function, visit: &mut dyn FnMut(&mut Expression)) {
    function
        .parameters
        .iter_mut()
        .filter_map(|parameter| parameter.default.as_mut())
        .for_each(&mut *visit);
    visit(&mut function.body);
}
