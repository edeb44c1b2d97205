//! The forms that are more than a call to the checker.
//!
//! A loop and an operator such as `+=` stay as they are written, and so find the same `next`,
//! `set-index` or `+` again.

use super::explicit::Rewriter;
use crate::base::format::{Hole, Piece, Style, holes};
use crate::base::name::base_name;
use crate::check::infer::Form;
use crate::front::syntax::tree::{Call, Expression, ExpressionKind, Format, Identifier, Notation};
use std::mem;

impl Rewriter<'_> {
    /// Tells whether nothing is left to do.
    pub fn rewrite_form(&mut self, expression: &mut Expression) -> bool {
        match &mut expression.kind {
            ExpressionKind::Format(format) => self.format(format),
            ExpressionKind::Call(call) if self.is_compound(call) => {
                for argument in &mut call.arguments {
                    self.expression(&mut argument.value);
                }
            }
            ExpressionKind::Call(call) => {
                if self.is_turned(call) {
                    mem::swap(&mut call.callee, &mut call.arguments[0].value);
                    call.notation = Notation::Plain;
                } else if let Some(written) = self.as_loop(call) {
                    expression.kind = written;
                }
                return false;
            }
            _ => return false,
        }
        true
    }

    fn is_compound(&self, call: &Call) -> bool {
        let (Notation::Infix, ExpressionKind::Name(operator)) = (call.notation, &call.callee.kind)
        else {
            return false;
        };
        let meant = self
            .use_of(&call.callee)
            .map(|id| &self.names.resolution(id).parameter);
        operator.text.ends_with("=)")
            && meant.is_none_or(|meant| base_name(meant) != operator.split().1)
    }

    /// Whether it is an `f.(x)` that calls `f`.
    fn is_turned(&self, call: &Call) -> bool {
        let (Notation::Dot, [receiver]) = (call.notation, &call.arguments[..]) else {
            return false;
        };
        let is_called = |name| {
            self.use_of(name)
                .map(|id| self.names.resolution(id).form == Form::Call)
        };
        is_called(&receiver.value) == Some(true) || is_called(&call.callee) == Some(false)
    }

    /// A `while (c) { … }` that was no call.
    fn as_loop(&self, call: &Call) -> Option<ExpressionKind> {
        let (ExpressionKind::Name(name), [condition, action]) =
            (&call.callee.kind, &call.arguments[..])
        else {
            return None;
        };
        let ExpressionKind::Lambda(action) = &action.value.kind else {
            return None;
        };
        (&*name.text == "while" && self.use_of(&call.callee).is_none()).then(|| {
            ExpressionKind::While(condition.value.clone().into(), action.body.clone().into())
        })
    }

    /// Spells out the `show` of each hole that has its operand to itself, and pads it as text.
    fn format(&mut self, format: &mut Format) {
        let mut uses = vec![0; format.operands.len()];
        for operand in holes(&format.pieces).flat_map(Hole::operands) {
            uses[operand] += 1;
        }
        for operand in &mut format.operands {
            self.expression(operand);
        }
        for piece in &mut format.pieces {
            if let Piece::Hole(hole) = piece
                && uses[hole.value] == 1
                && hole.treats_numbers_as_text()
                && let Some(id) = self.use_at(hole.span)
            {
                let show = Expression::name(Identifier {
                    text: "show".into(),
                    span: hole.span,
                });
                let (callee, implicits) = self.called(id, &show);
                let operand = &mut format.operands[hole.value];
                *operand = Expression::call(callee, [operand.clone()], Notation::Plain, hole.span);
                if let ExpressionKind::Call(call) = &mut operand.kind {
                    call.arguments.extend(implicits);
                }
                hole.style = Style::Plain;
            }
        }
    }
}
