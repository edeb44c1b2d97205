//! Visits the parts of an expression.

use super::{Expression, ExpressionKind, Function, Statement};

impl Function {
    /// The defaults, then the body.
    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        self.parameters.iter().filter_map(|parameter| parameter.default.as_ref()).chain([&self.body])
    }
}

impl Statement {
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expression)) {
        match self {
            Statement::Bind(_, value) | Statement::Destructure(_, value, _) | Statement::Evaluate(value) => {
                value.walk(visit)
            }
            Statement::Function(_, function) => function.expressions().for_each(|part| part.walk(visit)),
        }
    }
}

impl Expression {
    /// Visits this expression, then everything inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expression)) {
        visit(self);
        match &self.kind {
            ExpressionKind::Construct(_, parts) | ExpressionKind::List(parts) => {
                parts.iter().for_each(|part| part.walk(visit))
            }
            ExpressionKind::Call(callee, arguments) => {
                callee.walk(visit);
                arguments.iter().flatten().for_each(|argument| argument.walk(visit));
            }
            ExpressionKind::Lambda(function) => function.expressions().for_each(|part| part.walk(visit)),
            ExpressionKind::Block(statements, result) => {
                statements.iter().for_each(|statement| statement.walk(visit));
                result.walk(visit);
            }
            ExpressionKind::If(condition, yes, no) => {
                [condition, yes, no].into_iter().for_each(|part| part.walk(visit))
            }
            ExpressionKind::Match(subject, branches, _) => {
                subject.walk(visit);
                for outcome in branches.iter().flat_map(|branch| &branch.outcomes) {
                    outcome.guard.iter().chain([&outcome.body]).for_each(|part| part.walk(visit));
                }
            }
            ExpressionKind::Assign(_, inner)
            | ExpressionKind::Return(inner)
            | ExpressionKind::Generalise(_, inner)
            | ExpressionKind::Instantiate(inner) => inner.walk(visit),
            ExpressionKind::Literal(_)
            | ExpressionKind::Local(..)
            | ExpressionKind::Global(..)
            | ExpressionKind::Evidence
            | ExpressionKind::Error => {}
        }
    }
}
