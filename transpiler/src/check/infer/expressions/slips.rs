//! Calls whose error is best explained by what the user must have meant.

use super::written_name;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::resolve::{Target, Written};
use crate::diagnostics::Code;
use crate::diagnostics::wording::calls as wording;
use crate::front::syntax::tree::{ArgumentLabel, Call, Expression, ExpressionKind, Notation};

impl Checker<'_> {
    /// Looks at the diagnostics from `reported` on for one about the call's last argument.
    pub(super) fn explain_slips(&mut self, reported: usize, call: &Call) {
        let Some(last) = call.arguments.last() else {
            return;
        };
        let advice = if self.is_indented_block(&last.value) {
            wording::INDENTED_BLOCK
        } else if prints_several(call) {
            wording::PRINTS_ONE_VALUE
        } else {
            return;
        };
        let places = [call.callee.span, last.value.span];
        let about_call = self.diagnostics[reported..].iter().position(|each| {
            matches!(each.code, Code::Mismatch | Code::Unresolved)
                && places.contains(&each.label.span)
        });
        if let Some(at) = about_call {
            self.diagnostics[reported + at]
                .notes
                .push(advice.to_owned());
        }
    }

    /// A line that is indented too far becomes the last argument of the line before it.
    fn is_indented_block(&self, argument: &Expression) -> bool {
        let ExpressionKind::Lambda(function) = &argument.kind else {
            return false;
        };
        let opening = self.text(Span {
            end: function.body.span.start,
            ..argument.span
        });
        function.parameters.is_empty() && !opening.contains(['{', '('])
    }

    /// The type that could not be found may well have this field.
    pub(super) fn is_field_of_unknown_type(&mut self, call: &Call, name: &Written) -> bool {
        let receiver = call
            .arguments
            .first()
            .filter(|_| !self.diagnostics.is_empty() && call.notation == Notation::Dot);
        let meaning =
            receiver.and_then(|receiver| self.lookup(&written_name(&receiver.value)?).only());
        let Some(Target::Local(local)) = meaning.map(|meaning| meaning.target) else {
            return false;
        };
        self.prefix.has_error(self.locals[local].ty) && self.lookup(name).is_empty()
    }
}

fn prints_several(call: &Call) -> bool {
    let is_printer = matches!(&call.callee.kind, ExpressionKind::Name(name) if matches!(&*name.text, "print" | "println"));
    is_printer
        && call
            .arguments
            .iter()
            .filter(|each| each.label == ArgumentLabel::Positional)
            .count()
            > 1
}
