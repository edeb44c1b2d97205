//! What a call that has an error may have been meant to be.

use super::hints::prints_several;
use super::{BodyChecker, written_name};
use crate::base::source::Span;
use crate::check::infer::names::Asker;
use crate::check::infer::reporter::Captured;
use crate::diagnostics::wording::calls as wording;
use crate::diagnostics::wording::types::other_quotes;
use crate::diagnostics::{Basis, Code, Diagnostic, Edit, Fix};
use crate::front::syntax::tree::{
    ArgumentLabel, Call, Expression, ExpressionKind, Function, Notation,
};

/// Calls with more arguments have too many pairs to try.
const MOST_SWAPPED: usize = 4;

impl BodyChecker<'_> {
    pub(super) fn guess_at_call(&mut self, captured: &mut Captured, call: &Call) {
        if self.reporter.is_swamped() {
            return;
        }
        let is_at_argument = |error: &Diagnostic, position: usize| {
            error.code == Code::Mismatch && call.arguments[position].value.span == error.label.span
        };
        captured.amend_all(|error| {
            self.explain_return(error, call);
            let is_at_callee = error.label.span == call.callee.span;
            let is_at_any = (0..call.arguments.len()).any(|at| is_at_argument(error, at));
            let is_misfit = matches!(error.code, Code::Mismatch | Code::Unresolved);
            if !is_misfit || !(is_at_callee || is_at_any) || self.is_unknown(call) {
                return;
            }
            if prints_several(call) {
                error.add_guesses(
                    Basis::Meaning,
                    [wording::print_with_format(call.callee.span)],
                );
            }
            if let ExpressionKind::Name(name) = &call.callee.kind
                && (is_at_callee || is_at_argument(error, 0))
            {
                error.add_guesses(Basis::Meaning, self.names().other_meanings(name));
            }
            error.add_guesses(Basis::Meaning, self.swaps(call));
            let arguments = call.arguments.iter().take(MOST_SWAPPED);
            error.add_guesses(
                Basis::Meaning,
                arguments.filter_map(|each| self.reshaped(&each.value)),
            );
        });
    }

    fn is_unknown(&mut self, call: &Call) -> bool {
        written_name(&call.callee).is_some_and(|name| self.names().lookup(&name).is_empty())
    }

    /// The same argument at another type.
    fn reshaped(&self, argument: &Expression) -> Option<Fix> {
        match &argument.kind {
            ExpressionKind::Literal(_) => {
                other_quotes(argument.span, self.input.text(argument.span))
            }
            ExpressionKind::Lambda(lambda) => match &lambda.parameters[..] {
                [first, .., last] => Some(wording::take_tuple_apart(first.span.to(last.span))),
                _ => None,
            },
            _ => None,
        }
    }

    fn swaps(&self, call: &Call) -> Vec<Fix> {
        let is_written_as_call = matches!(call.notation, Notation::Plain | Notation::Dot);
        if !is_written_as_call || call.arguments.len() > MOST_SWAPPED {
            return Vec::new();
        }
        let positional = call
            .arguments
            .iter()
            .filter(|each| each.label == ArgumentLabel::Positional);
        let values: Vec<_> = positional.map(|argument| &argument.value).collect();
        let written = |span| (span, self.input.text(span));
        let mut swaps = Vec::new();
        for (position, first) in values.iter().enumerate() {
            let is_receiver = position == 0 && call.notation == Notation::Dot;
            for second in &values[position + 1..] {
                // Before the dot, `a + b` would give only `b` to the call.
                let stays_whole = match &second.kind {
                    ExpressionKind::Call(inner) => {
                        !matches!(inner.notation, Notation::Infix | Notation::Prefix)
                    }
                    other => !matches!(other, ExpressionKind::Lambda(_) | ExpressionKind::If(..)),
                };
                if stays_whole || !is_receiver {
                    swaps.push(wording::swap_arguments(
                        written(first.span),
                        written(second.span),
                    ));
                }
            }
        }
        swaps
    }

    /// A `return` in the call's last lambda has the wrong type, since it was meant to leave more.
    fn explain_return(&self, error: &mut Diagnostic, call: &Call) {
        let Some(last) = call.arguments.last().map(|last| &last.value) else {
            return;
        };
        let ExpressionKind::Lambda(lambda) = &last.kind else {
            return;
        };
        let at = error.label.span;
        let before = self.input.text(last.span.to(at.at(at.start)));
        let is_returned = at.end <= last.span.end && before.trim_end().ends_with("return");
        let is_explained = error
            .notes
            .iter()
            .any(|note| note == wording::RETURN_IN_LAMBDA);
        if error.code != Code::Mismatch || !is_returned || is_explained {
            return;
        }
        error.notes.push(wording::RETURN_IN_LAMBDA.to_owned());
        let name = self.input.text(call.callee.span);
        if name.starts_with("for") || matches!(name, "while" | "repeat") {
            let edits = self.as_loop(call, lambda, last.span).unwrap_or_default();
            error.fixes = vec![wording::loop_instead(edits)];
        }
    }

    /// The edits from `xs.foreach fn(x)` to `for x in xs`.
    fn as_loop(&self, call: &Call, lambda: &Function, span: Span) -> Option<Vec<Edit>> {
        let ([items, _], [parameter]) = (&call.arguments[..], &lambda.parameters[..]) else {
            return None;
        };
        if call.notation != Notation::Dot || self.input.text(call.callee.span) != "foreach" {
            return None;
        }
        let text = &self.input.sources[span.file].text;
        let after_closer = |from: u32| {
            let rest = text.get(from as usize..)?.trim_start().strip_prefix(')')?;
            Some(span.at((text.len() - rest.len()) as u32))
        };
        let items = items.value.span;
        let head = items.at(items.end).to(after_closer(parameter.span.end)?);
        let opening = format!("for {} in ", self.input.text(parameter.span));
        let mut edits = vec![
            Edit::new(items.at(items.start), opening),
            Edit::new(head, ""),
        ];
        if text.get(call.callee.span.end as usize..)?.starts_with('(') {
            edits.push(Edit::new(span.at(span.end).to(after_closer(span.end)?), ""));
        }
        Some(edits)
    }
}
