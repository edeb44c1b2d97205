//! Calls of the library's loops with a literal body become Rust's loops, so that a `var` there
//! needs no cell.

use super::Lowering;
use super::intrinsic::{self, Loop, Treatment};
use crate::back::ir::{Expr, LocalId, Op, RangeEnd, Type};
use crate::base::literal::Literal;
use crate::base::module::Origin;
use crate::base::source::Span;
use crate::check::typed::{self, Expression, ExpressionKind};

impl Lowering<'_> {
    pub fn library_loop(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Option<Expr> {
        let (last, others) = arguments.split_last()?;
        let action = literal_lambda(last.as_ref()?)?;
        let op = match (self.loop_of(callee)?, others) {
            (Loop::While, [Some(condition)]) => {
                let condition = self.function_body(literal_lambda(condition)?, &[], &Type::bool());
                let body = self.function_body(action, &[], &Type::UNIT);
                Op::While {
                    condition: condition.into(),
                    body: body.into(),
                }
            }
            (Loop::Between, [Some(first), Some(last)]) => {
                let first = self.expression_as(first, &Type::INT);
                self.range(first, last, RangeEnd::Included, action, span)
            }
            (Loop::Count, [Some(count)]) => {
                let zero = Expr::literal(Literal::Int(0), span);
                self.range(zero, count, RangeEnd::Excluded, action, span)
            }
            (Loop::Each, [Some(items)]) => {
                let ty = self.ty(items.ty);
                let items = self.expression_as(items, &ty).into();
                let (item, body) = self.loop_body(action, ty.item().clone(), span);
                Op::Each { item, items, body }
            }
            _ => unreachable!("an intrinsic is declared with the parameters of its kind"),
        };
        Some(Expr::new(op, Type::UNIT, span))
    }

    fn loop_of(&self, callee: &Expression) -> Option<Loop> {
        let ExpressionKind::Global(id, _) = callee.kind else {
            return None;
        };
        let definition = &self.source.definitions[id];
        match (
            self.source.modules[definition.module].origin,
            intrinsic::declared_by(definition)?.kind,
        ) {
            (Origin::Library, Treatment::Loop(kind)) => Some(kind),
            _ => None,
        }
    }

    fn range(
        &mut self,
        first: Expr,
        last: &Expression,
        end: RangeEnd,
        action: &typed::Function,
        span: Span,
    ) -> Op {
        let last = self.expression_as(last, &Type::INT).into();
        let (counter, body) = self.loop_body(action, Type::INT, span);
        Op::Range {
            counter,
            first: first.into(),
            last,
            end,
            body,
        }
    }

    fn loop_body(
        &mut self,
        action: &typed::Function,
        item: Type,
        span: Span,
    ) -> (LocalId, Box<Expr>) {
        let local = match action.parameters.first() {
            Some(parameter) => self.bind(parameter.local, item),
            None => self.program.new_local("round", item, span),
        };
        (
            local,
            self.function_body(action, &[local], &Type::UNIT).into(),
        )
    }
}

fn literal_lambda(expression: &Expression) -> Option<&typed::Function> {
    match &expression.kind {
        ExpressionKind::Lambda(function) => Some(function),
        _ => None,
    }
}
