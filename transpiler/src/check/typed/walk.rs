//! Visits the expressions directly inside another, in the order in which they run.

use super::Rounds;
use super::{Expression, ExpressionKind, Function, LocalId, Pattern, Statement};

/// Defines one visitor, over shared references or, with `mut`, over mutable ones.
macro_rules! visitors {
    ($name:ident, $iterate:ident $(, $mutable:tt)?) => {
        impl Function {
            pub fn $name<'a>(
                &'a $($mutable)? self,
                visit: &mut dyn FnMut(&'a $($mutable)? Expression),
            ) {
                for parameter in self.parameters.$iterate() {
                    if let Some(default) = &$($mutable)? parameter.default {
                        visit(default);
                    }
                }
                visit(&$($mutable)? self.body);
            }
        }

        impl Expression {
            pub fn $name<'a>(
                &'a $($mutable)? self,
                visit: &mut dyn FnMut(&'a $($mutable)? Expression),
            ) {
                match &$($mutable)? self.kind {
                    ExpressionKind::Literal(_)
                    | ExpressionKind::Local(..)
                    | ExpressionKind::Global(..)
                    | ExpressionKind::Jump(_)
                    | ExpressionKind::Evidence
                    | ExpressionKind::Error => {}
                    ExpressionKind::Construct(_, items) | ExpressionKind::List(items) => {
                        for item in items {
                            visit(item);
                        }
                    }
                    ExpressionKind::Call(callee, arguments) => {
                        visit(callee);
                        for argument in arguments.$iterate().flatten() {
                            visit(argument);
                        }
                    }
                    ExpressionKind::Lambda(function) => function.$name(visit),
                    ExpressionKind::Block(statements, last) => {
                        for statement in statements {
                            match statement {
                                Statement::Bind(_, value)
                                | Statement::Destructure(_, value, _)
                                | Statement::Evaluate(value) => visit(value),
                                Statement::Function(_, function) => function.$name(visit),
                            }
                        }
                        visit(last);
                    }
                    ExpressionKind::If(condition, then, otherwise) => {
                        visit(condition);
                        visit(then);
                        visit(otherwise);
                    }
                    ExpressionKind::Match(subject, branches, _) => {
                        visit(subject);
                        let outcomes = branches.$iterate().map(|each| &$($mutable)? each.outcomes);
                        for outcome in outcomes.flatten() {
                            if let Some(guard) = &$($mutable)? outcome.guard {
                                visit(guard);
                            }
                            visit(&$($mutable)? outcome.body);
                        }
                    }
                    ExpressionKind::Store(place, value) => {
                        visit(place);
                        visit(value);
                    }
                    ExpressionKind::Loop(rounds, body) => {
                        match &$($mutable)? **rounds {
                            Rounds::While(only) | Rounds::Each { items: only, .. } => visit(only),
                            Rounds::Count { first, last, .. } => {
                                visit(first);
                                visit(last);
                            }
                        }
                        visit(body);
                    }
                    ExpressionKind::Format(format) => {
                        for operand in format.operands.$iterate() {
                            visit(operand);
                        }
                    }
                    ExpressionKind::Assign(_, inner)
                    | ExpressionKind::Return(inner)
                    | ExpressionKind::Generalise(_, inner)
                    | ExpressionKind::Instantiate(inner) => visit(inner),
                }
            }
        }
    };
}

visitors!(for_each_child, iter);
visitors!(for_each_child_mut, iter_mut, mut);

impl Function {
    /// The defaults, then the body.
    pub fn expressions(&self) -> impl Iterator<Item = &Expression> {
        self.parameters
            .iter()
            .filter_map(|parameter| parameter.default.as_ref())
            .chain([&self.body])
    }
}

impl Expression {
    /// The local that a place is a part of.
    pub fn root(&self) -> Option<LocalId> {
        match &self.kind {
            ExpressionKind::Local(local, _) => Some(*local),
            ExpressionKind::Call(_, arguments) => arguments.first()?.as_ref()?.root(),
            ExpressionKind::Block(_, last) => last.root(),
            _ => None,
        }
    }

    /// Visits this expression, then everything inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expression)) {
        visit(self);
        self.for_each_child(&mut |child| child.walk(visit));
    }
}

impl Pattern {
    pub fn for_each_local(&self, visit: &mut dyn FnMut(LocalId)) {
        match self {
            Pattern::Wildcard | Pattern::Literal(_) | Pattern::Range(..) => {}
            Pattern::Bind(local, inner) => {
                visit(*local);
                inner.for_each_local(visit);
            }
            Pattern::Construct(_, fields) => {
                for field in fields {
                    field.for_each_local(visit);
                }
            }
        }
    }
}
