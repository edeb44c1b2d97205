//! The errors of calls, and notes that say what the user may have meant.

use super::{BodyChecker, CallSite, Chosen, written_name};
use crate::base::source::Span;
use crate::check::infer::names::Asker;
use crate::check::infer::reporter::{Captured, Reported};
use crate::check::resolve::{ArgumentError, Label, Target, Written};
use crate::check::typed::{Body, Expression};
use crate::check::types::{FunctionType, Kind, TypeId};
use crate::diagnostics::Code;
use crate::diagnostics::wording::calls as wording;
use crate::diagnostics::wording::calls::Called;
use crate::front::syntax::tree::{self, ArgumentLabel, Call, Notation, TypeKind};

impl BodyChecker<'_> {
    /// Runs `work`, and holds back its diagnostics so that notes can be added to them.
    pub(super) fn capture<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Captured) {
        let earlier = self.reporter.begin_capture();
        let result = work(self);
        (result, self.reporter.end_capture(earlier))
    }

    /// Releases the diagnostics, with a note on a mismatch at this span.
    pub(super) fn explain_mismatch(
        &mut self,
        mut captured: Captured,
        span: Span,
        note: impl FnOnce(&mut Self) -> String,
    ) {
        captured.add_note(&[Code::Mismatch, Code::Effect], &[span], || {
            Some(note(self))
        });
        self.reporter.release(captured);
    }

    /// Where the callee is for another type, an imported receiver may have its own in Rust.
    pub(super) fn explain_receiver(
        &mut self,
        captured: &mut Captured,
        site: &CallSite,
        parameter: TypeId,
    ) {
        let receiver = site.arguments[0].span;
        captured.add_note(&[Code::Mismatch], &[receiver], || {
            let (_, data) = self.misfit.filter(|(span, _)| *span == receiver)?;
            if self.prefix.head(parameter) == Some(data) {
                return None;
            }
            let name = self.input.text(site.callee);
            let notes = self.names().view().why_no_member(data, name);
            (!notes.is_empty()).then(|| notes.join("\n"))
        });
    }

    /// Releases the diagnostics of a call, with a note if its last argument looks unintended.
    pub(super) fn explain_call(&mut self, mut captured: Captured, call: &Call) {
        if let Some(last) = call.arguments.last() {
            let note = || {
                if self.is_indented_block(&last.value) {
                    Some(wording::INDENTED_BLOCK.to_owned())
                } else if self.is_leading_minus(call) {
                    Some(wording::LEADING_MINUS.to_owned())
                } else {
                    prints_several(call).then(|| wording::PRINTS_ONE_VALUE.to_owned())
                }
            };
            let spans = [call.callee.span, last.value.span];
            captured.add_note(&[Code::Mismatch, Code::Unresolved], &spans, note);
            self.guess_at_call(&mut captured, call);
        }
        self.reporter.release(captured);
    }

    /// `f(width: w)` gives `width` a type only if `w` is one. Otherwise it was meant to name an
    /// argument.
    pub(super) fn report_colon_for_equals(&mut self, call: &Call) -> Option<Reported> {
        let mut reported = None;
        for tree::Argument { value, .. } in &call.arguments {
            if let tree::ExpressionKind::Annotated(name, ty) = &value.kind
                && written_name(name).is_some()
                && name.span.start == value.span.start
                && self.is_no_type(ty)
            {
                let colon = Span {
                    start: name.span.end,
                    end: ty.span.start,
                    ..name.span
                };
                reported =
                    Some(self.report(wording::colon_for_equals(colon, self.input.text(ty.span))));
            }
        }
        reported
    }

    /// Whether it is one word that names no type here.
    fn is_no_type(&mut self, ty: &tree::Type) -> bool {
        match &ty.kind {
            TypeKind::Variable(name, arguments) if arguments.is_empty() => self
                .context
                .type_variables
                .iter()
                .all(|(known, _)| *known != name.text),
            TypeKind::Named(name, arguments) if arguments.is_empty() => {
                let names = self.names();
                names.view().find_type(&name.text, &Kind::Value).is_empty()
            }
            _ => false,
        }
    }

    fn is_leading_minus(&self, call: &Call) -> bool {
        let (Notation::Infix, [left, right]) = (call.notation, &call.arguments[..]) else {
            return false;
        };
        let between = self.input.text(Span {
            start: left.value.span.end,
            end: right.value.span.start,
            ..call.callee.span
        });
        between.contains('\n') && between.ends_with('-')
    }

    /// A line that is indented too far becomes the last argument of the line before it.
    fn is_indented_block(&self, argument: &tree::Expression) -> bool {
        let tree::ExpressionKind::Lambda(function) = &argument.kind else {
            return false;
        };
        let opening = self.input.text(Span {
            end: function.body.span.start,
            ..argument.span
        });
        function.parameters.is_empty() && !opening.contains(['{', '('])
    }

    /// Whether this is `x.name`, where the type of `x` has an error. The type that was meant may
    /// well have such a field, so an unknown name gets no error of its own.
    pub(super) fn is_field_of_unknown_type(&mut self, site: &CallSite) -> bool {
        let receiver = match site.arguments.first() {
            Some(receiver) if site.notation == Notation::Dot => written_name(receiver),
            _ => None,
        };
        let meaning = receiver.and_then(|receiver| self.names().lookup(&receiver).only());
        let Some(Target::Local(local)) = meaning.map(|meaning| meaning.target) else {
            return false;
        };
        self.prefix.has_error(self.locals[local].ty)
    }

    /// Reports the call of an unknown name. What it stands for may depend on the receiver's type.
    pub(super) fn abandon_unknown(&mut self, mut site: CallSite, name: &Written) -> Expression {
        let mut receiver = None;
        if let Some(first) = site
            .arguments
            .first()
            .filter(|_| site.notation != Notation::Plain)
        {
            let checked = site.checked[0]
                .take()
                .unwrap_or_else(|| self.check(first, self.prefix.error));
            receiver = self.prefix.head(checked.ty);
            site.checked[0] = Some(checked);
        }
        self.reject_unknown(name, site.callee, receiver);
        self.abandon(site)
    }

    pub(super) fn report_not_a_function(&mut self, callee: &Expression, chosen: Option<&Chosen>) {
        let [ty] = self.show([callee.ty]);
        let hider = chosen.and_then(|chosen| {
            let Target::Local(local) = chosen.candidate.target else {
                return None;
            };
            let names = self.names();
            let view = names.view();
            let hidden = *view.definitions(&chosen.name.text).first()?;
            Some((names.locals[local].span, view.qualified_name(hidden)))
        });
        self.report(wording::not_a_function(
            callee.span,
            self.input.text(callee.span),
            &ty,
            hider,
        ));
    }

    pub(super) fn report_argument_error(
        &mut self,
        site: &CallSite,
        ty: TypeId,
        function: &FunctionType,
        error: &ArgumentError,
        chosen: Option<&Chosen>,
    ) {
        let declared = chosen.map_or(ty, |chosen| self.names().type_of(chosen.candidate.target));
        let [shown] = self.show([declared]);
        let is_selector = match chosen.map(|chosen| chosen.candidate.target) {
            Some(Target::Definition(id)) => {
                matches!(self.top_level.definitions[id].body, Body::Selector(..))
            }
            _ => false,
        };
        let result = self.prefix.instantiate_forall(function.result);
        let is_function_field = is_selector && self.prefix.as_function(result).is_some();
        let called = Called {
            name: self.input.text(site.callee),
            ty: &shown,
            span: site.callee,
            parameters: function
                .parameters
                .iter()
                .map(|parameter| wording::Parameter {
                    name: parameter.name.as_deref(),
                    role: parameter.role,
                })
                .collect(),
        };
        let label = |at: usize| match &site.labels[at] {
            Label::Positional => String::new(),
            Label::Named(name) => name.to_string(),
            Label::Implicit(name) => format!("?{name}"),
        };
        let diagnostic = match *error {
            ArgumentError::Surplus(_) if is_function_field && site.notation == Notation::Dot => {
                wording::field_call(&called, site.arguments[0].span)
            }
            ArgumentError::Surplus(at) => {
                wording::surplus_argument(&called, site.arguments[at].span)
            }
            ArgumentError::UnknownName(at) => {
                let (span, name) = (site.arguments[at].span, label(at));
                wording::unknown_parameter(&called, span, &name, self.label_before(span, &name))
            }
            ArgumentError::SharedName(at) => {
                wording::shared_parameter_name(&called, site.arguments[at].span, &label(at))
            }
            ArgumentError::Repeated(at) => {
                wording::repeated_argument(&called, site.arguments[at].span, &label(at))
            }
            ArgumentError::Missing(position) => wording::missing_argument(&called, position),
        };
        self.report(diagnostic);
    }

    /// Where `name` stands in `name = argument`.
    fn label_before(&self, argument: Span, name: &str) -> Option<Span> {
        let before = self
            .input
            .text(argument.at(0).to(argument.at(argument.start)));
        let start = before
            .trim_end()
            .strip_suffix('=')?
            .trim_end()
            .strip_suffix(name)?
            .len();
        Some(
            argument
                .at(start as u32)
                .to(argument.at((start + name.len()) as u32)),
        )
    }
}

pub(super) fn prints_several(call: &Call) -> bool {
    let tree::ExpressionKind::Name(name) = &call.callee.kind else {
        return false;
    };
    let positional = call
        .arguments
        .iter()
        .filter(|each| each.label == ArgumentLabel::Positional);
    matches!(&*name.text, "print" | "println") && positional.count() > 1
}
