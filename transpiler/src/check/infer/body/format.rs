//! `format!` and its kin. Each hole gets a value that Rust can write by itself.

use super::BodyChecker;
use super::expression::after;
use super::sugar::Unwritten;
use crate::base::format::{Hole, Piece, Sink, Style, holes};
use crate::base::source::Span;
use crate::check::typed::{Builtin, DataForm, Expression, ExpressionKind, Format};
use crate::check::types::{EffectLabel, Type, TypeId};
use crate::diagnostics::wording::format as wording;
use crate::front::syntax::tree;

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Integer,
    Float,
    Text,
    Other,
}

impl BodyChecker<'_> {
    pub(super) fn check_format(
        &mut self,
        syntax: &tree::Format,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let mut values: Vec<_> = syntax
            .operands
            .iter()
            .map(|operand| self.infer(operand))
            .collect();
        let mut statements = Vec::new();
        let used = holes(&syntax.pieces).flat_map(Hole::operands);
        let is_repeatable = |value: &Expression| {
            matches!(
                value.kind,
                ExpressionKind::Literal(_) | ExpressionKind::Local(..)
            )
        };
        let is_fixed = |operand: &usize| {
            is_repeatable(&values[*operand]) && self.locals.is_inert(&values[*operand])
        };
        if !values.iter().all(is_repeatable)
            && !used
                .filter(|operand| !is_fixed(operand))
                .is_sorted_by(|one, next| one < next)
        {
            values = values
                .into_iter()
                .map(|value| self.evaluated(value, None, &mut statements))
                .collect();
        }
        let mut format = Format {
            sink: syntax.sink,
            pieces: syntax.pieces.clone(),
            operands: Vec::new(),
            numerals: Vec::new(),
        };
        for piece in &mut format.pieces {
            let Piece::Hole(hole) = piece else {
                continue;
            };
            let (value, is_numeral) = self.fill(hole, values[hole.value].clone());
            hole.value = format.operands.len();
            format.operands.push(value);
            format.numerals.extend(is_numeral.then_some(hole.value));
            for count in hole.counts() {
                let value = self.coerce(values[*count].clone(), self.top_level.common.int);
                *count = format.operands.len();
                format.operands.push(value);
            }
        }
        let ty = if syntax.sink == Sink::Format {
            self.top_level.common.string
        } else {
            let name = Span {
                end: span.start + syntax.sink.name().len() as u32,
                ..span
            };
            self.effects().perform_label(EffectLabel::Console, name);
            self.top_level.common.unit
        };
        let checked = Expression {
            kind: ExpressionKind::Format(Box::new(format)),
            ty,
            span,
        };
        self.coerce(after(statements, checked), expected)
    }

    /// What Rust gets for the hole, and whether that is the text of a number.
    fn fill(&mut self, hole: &mut Hole, value: Expression) -> (Expression, bool) {
        let common = &self.top_level.common;
        let default = match hole.style {
            Style::Radix(_) => Some(common.int),
            Style::Exponent(_) => Some(common.float),
            Style::Plain | Style::Shown => hole.precision.map(|_| common.float),
        };
        if let (Type::Unknown(_), Some(default)) = (self.prefix.node(value.ty), default) {
            self.prefix
                .attempt(|prefix| prefix.unify(value.ty, default));
        }
        if self.prefix.has_error(value.ty) {
            return (self.failed(value.ty, value.span), false);
        }
        let style = hole.style;
        if style == Style::Shown {
            hole.style = Style::Plain;
        }
        let wanted = match (style, self.sort(value.ty), hole.precision) {
            (Style::Radix(_), Sort::Integer, _)
            | (Style::Exponent(_), Sort::Integer | Sort::Float, _)
            | (Style::Plain, Sort::Text, _)
            | (Style::Plain | Style::Shown, Sort::Float, Some(_)) => return (value, false),
            (Style::Plain | Style::Shown, _, None) => return self.shown(value, hole),
            (Style::Radix(_), ..) => "an integer",
            (Style::Exponent(_), ..) => "a number",
            (Style::Plain, ..) => "a `float64` or a `string`",
            (Style::Shown, ..) => "a `float64`",
        };
        let [ty] = self.show([value.ty]);
        self.report(wording::unfit(
            hole.span,
            self.input.text(hole.span),
            wanted,
            value.span,
            &ty,
        ));
        (self.failed(self.prefix.error, hole.span), false)
    }

    fn shown(&mut self, value: Expression, hole: &Hole) -> (Expression, bool) {
        let (ty, name) = (value.ty, self.unwritten_name("show"));
        let call = Unwritten {
            arguments: vec![value],
            last: None,
            expected: self.top_level.common.string,
            callee: hole.span,
            whole: hole.span,
        };
        let text = self.call_unwritten(name, call);
        let sort = self.sort(ty);
        // Rust writes an integer as the library's `show` does.
        if sort == Sort::Integer
            && self.library_callee(&text).is_some()
            && let ExpressionKind::Call(_, arguments) = &text.kind
            && let [Some(number)] = &arguments[..]
        {
            return (number.clone(), false);
        }
        (
            text,
            matches!(sort, Sort::Integer | Sort::Float) && !hole.treats_numbers_as_text(),
        )
    }

    fn sort(&mut self, ty: TypeId) -> Sort {
        match self
            .prefix
            .head(ty)
            .map(|data| &self.top_level.data[data].form)
        {
            Some(DataForm::Builtin(Builtin::Int | Builtin::Int32 | Builtin::Int64)) => {
                Sort::Integer
            }
            Some(DataForm::Builtin(Builtin::Float64)) => Sort::Float,
            Some(DataForm::Builtin(Builtin::String | Builtin::Char)) => Sort::Text,
            _ => Sort::Other,
        }
    }
}
