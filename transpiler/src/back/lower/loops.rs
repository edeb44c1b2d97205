//! Loops. A call of one of the library's with a literal body becomes Rust's loop too, so that a
//! `var` there needs no cell.

use super::Lowering;
use super::intrinsic::{self, Loop, Treatment};
use crate::back::ir::{Expr, LocalId, Op, RangeEnd, Type};
use crate::back::ir::{Head, Label};
use crate::base::literal::Literal;
use crate::base::loops::Jump;
use crate::base::module::Origin;
use crate::base::source::Span;
use crate::check::typed::Rounds;
use crate::check::typed::{self, Expression, ExpressionKind};

/// Where the jumps of one loop go, if it has any.
#[derive(Default)]
pub struct Labels {
    after_loop: Option<Label>,
    after_round: Option<Label>,
}

impl Lowering<'_> {
    pub fn written_loop(&mut self, rounds: &Rounds, body: &Expression, whole: &Expression) -> Expr {
        let (op, after_loop) = match rounds {
            Rounds::While(condition) => {
                let condition = self.expression_as(condition, &Type::bool()).into();
                let (body, after_loop) = self.round(body);
                (Op::While { condition, body }, after_loop)
            }
            Rounds::Count {
                counter,
                first,
                last,
                end,
            } => {
                let [first, last] =
                    [first, last].map(|bound| self.expression_as(bound, &Type::INT).into());
                let counter = self.bind(*counter, Type::INT);
                let (body, after_loop) = self.round(body);
                (
                    Op::Range {
                        counter,
                        first,
                        last,
                        end: *end,
                        body,
                    },
                    after_loop,
                )
            }
            Rounds::Each { item, items } => {
                let ty = self.ty(items.ty);
                let items = self.expression_as(items, &ty).into();
                let item = self.bind(
                    *item,
                    if ty == Type::STR {
                        Type::simple(Head::Char)
                    } else {
                        ty.item().clone()
                    },
                );
                let (body, after_loop) = self.round(body);
                (Op::Each { item, items, body }, after_loop)
            }
        };
        match after_loop {
            Some(label) => Expr::new(op, Type::UNIT, whole.span).labelled(label, Type::UNIT),
            None => Expr::new(op, self.ty(whole.ty), whole.span),
        }
    }

    /// The body, and the label for a `break` in it.
    fn round(&mut self, body: &Expression) -> (Box<Expr>, Option<Label>) {
        self.scope.loops.push(Labels::default());
        let mut body = self.expression_as(body, &Type::UNIT);
        let labels = self.scope.loops.pop().expect("it was just pushed");
        if let Some(label) = labels.after_round {
            body = body.labelled(label, Type::UNIT);
        }
        (body.into(), labels.after_loop)
    }

    pub fn jump(&mut self, jump: Jump, whole: &Expression) -> Expr {
        let labels = self
            .scope
            .loops
            .last_mut()
            .expect("a jump stands in a loop");
        let label = match jump {
            Jump::Break => &mut labels.after_loop,
            Jump::Continue => &mut labels.after_round,
        };
        let label = *label.get_or_insert_with(|| self.program.labels.push(()));
        let value = Expr::unit(whole.span).into();
        Expr::new(Op::Break { label, value }, self.ty(whole.ty), whole.span)
    }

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
