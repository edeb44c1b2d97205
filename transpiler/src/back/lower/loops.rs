//! Calls of the library's loops with a literal body become Rust's loops, so that a `var` there
//! needs no cell.

use super::Lowering;
use crate::back::ir::{Expr, Literal, LocalId, Op, RangeEnd, Type};
use crate::base::module::Origin;
use crate::base::source::Span;
use crate::check::typed::{self, Body, Expression, ExpressionKind};

impl Lowering<'_> {
    pub fn library_loop(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Option<Expr> {
        let ExpressionKind::Global(id, _) = callee.kind else {
            return None;
        };
        let definition = &self.source.definitions[id];
        let (last, others) = arguments.split_last()?;
        let action = literal_lambda(last.as_ref()?)?;
        if self.source.modules[definition.module].origin != Origin::Library
            || matches!(definition.body, Body::Selector(..))
        {
            return None;
        }
        let zero = || Expr::literal(Literal::Int(0), span);
        let (op, operands) = match (self.full_name(definition).as_str(), others) {
            ("std/core/while", [Some(condition)]) => {
                let condition = self.function_body(literal_lambda(condition)?, &[], &Type::bool());
                (
                    Op::While,
                    vec![condition, self.function_body(action, &[], &Type::UNIT)],
                )
            }
            ("std/core/range/for", [Some(first), Some(last)]) => {
                let (first, last) = (
                    self.expression_as(first, &Type::INT),
                    self.expression_as(last, &Type::INT),
                );
                let (index, body) = self.loop_body(action, Type::INT, span);
                (
                    Op::Range(index, RangeEnd::Included),
                    vec![first, last, body],
                )
            }
            ("std/core/for" | "std/core/repeat", [Some(count)]) => {
                let count = self.expression_as(count, &Type::INT);
                let (index, body) = self.loop_body(action, Type::INT, span);
                (
                    Op::Range(index, RangeEnd::Excluded),
                    vec![zero(), count, body],
                )
            }
            ("std/core/list/foreach" | "std/core/vector/foreach", [Some(items)]) => {
                let ty = self.ty(items.ty);
                let items = self.expression_as(items, &ty);
                let (item, body) = self.loop_body(action, ty.arguments()[0].clone(), span);
                (Op::Each(item), vec![items, body])
            }
            _ => return None,
        };
        Some(Expr::new(op, operands, Type::UNIT, span))
    }

    fn loop_body(&mut self, action: &typed::Function, item: Type, span: Span) -> (LocalId, Expr) {
        let local = match action.parameters.first() {
            Some(parameter) => self.bind(parameter.local, item),
            None => self.program.new_local("round", item, span),
        };
        (local, self.function_body(action, &[local], &Type::UNIT))
    }
}

fn literal_lambda(expression: &Expression) -> Option<&typed::Function> {
    match &expression.kind {
        ExpressionKind::Lambda(function) => Some(function),
        _ => None,
    }
}
