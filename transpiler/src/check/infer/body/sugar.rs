//! Calls that stand for another form, and the calls that other forms stand for.

use super::foresee::Foresight;
use super::{BodyChecker, CallSite, written_name};
use crate::base::module::ModuleId;
use crate::base::source::Span;
use crate::check::infer::names::Asker;
use crate::check::resolve::{
    Argument, CallShape, Candidate, Goal, Label, Lookup, Reach, Sketch, Target, Wanted, Written,
};
use crate::check::typed::{Builtin, DefinitionId, Expression, ExpressionKind};
use crate::check::types::{DataId, TypeId};
use crate::diagnostics::Edit;
use crate::diagnostics::wording::calls as wording;
use crate::front::syntax::tree::{self, ExpressionKind as Syntax, Notation};

/// A call that the source does not spell out.
pub(super) struct Unwritten<'t> {
    pub arguments: Vec<Expression>,
    /// One more argument, which is yet to be checked.
    pub last: Option<&'t tree::Expression>,
    pub expected: TypeId,
    /// The text that stands for the callee.
    pub callee: Span,
    pub whole: Span,
}

impl BodyChecker<'_> {
    /// Each of these would be an error as a call.
    pub(super) fn check_other_form(
        &mut self,
        call: &tree::Call,
        expected: TypeId,
        span: Span,
    ) -> Option<Expression> {
        let name = written_name(&call.callee).map(|name| name.text);
        match (call.notation, name.as_deref(), &call.arguments[..]) {
            (
                Notation::Infix,
                Some(operator @ ("(+=)" | "(-=)" | "(*=)" | "(/=)" | "(%=)" | "(++=)")),
                [target, value],
            ) if self.is_undefined(operator) => {
                let operation = tree::Identifier {
                    text: operator.replace('=', "").into(),
                    span: call.callee.span,
                };
                Some(self.check_compound(&target.value, &operation, &value.value, expected, span))
            }
            (Notation::Infix, Some(operator), [_, right])
                if operator.len() > "(-)".len()
                    && operator.ends_with("-)")
                    && call.callee.span.end == right.value.span.start
                    && self.is_undefined(operator) =>
            {
                self.report(wording::operator_before_minus(
                    call.callee.span,
                    self.input.text(call.callee.span),
                ));
                Some(self.failed(expected, span))
            }
            (Notation::Plain, Some("while"), [condition, action]) => {
                let body = self.loop_body(&condition.value, &action.value)?;
                Some(self.check_while(&condition.value, body, expected, span))
            }
            (Notation::Dot, _, [receiver]) if self.is_enclosed_value(&call.callee) => {
                let turned = tree::Call {
                    callee: receiver.value.clone(),
                    arguments: vec![tree::Argument::positional(call.callee.clone())],
                    notation: Notation::Plain,
                };
                Some(self.check_call(&turned, expected, span))
            }
            _ => None,
        }
    }

    fn is_undefined(&mut self, name: &str) -> bool {
        self.names().lookup(&Written::new(name.into())).is_empty()
            && !self.top_level.names.broken.contains(name)
    }

    /// The block of `while (i < n) { … }`.
    fn loop_body<'t>(
        &mut self,
        condition: &tree::Expression,
        action: &'t tree::Expression,
    ) -> Option<&'t tree::Expression> {
        let Syntax::Lambda(function) = &action.kind else {
            return None;
        };
        let only = self.names().lookup(&Written::new("while".into())).only()?;
        let is_loop = function.body.span == action.span
            && self
                .module_of(only)
                .is_some_and(|module| self.input.is_library(module))
            && self.foreseen_type(condition) == Some(self.top_level.builtins[&Builtin::Bool]);
        is_loop.then_some(&function.body)
    }

    /// The `(x)` of `f.(x)`, where that is sure to be no function.
    fn is_enclosed_value(&mut self, callee: &tree::Expression) -> bool {
        self.input.text(callee.span).starts_with('(') && self.foreseen_type(callee).is_some()
    }

    fn foreseen_type(&mut self, syntax: &tree::Expression) -> Option<DataId> {
        match self.foresee_argument(syntax, &Sketch::Any, &mut Foresight::default()) {
            Argument::Typed(ty) => self.prefix.head(ty),
            _ => None,
        }
    }

    pub(super) fn module_of(&self, candidate: Candidate) -> Option<ModuleId> {
        match candidate.target {
            Target::Definition(id) => Some(self.top_level.definitions[id].module),
            _ => None,
        }
    }

    /// A plain local hides the other meanings of such a name only if it is a function.
    pub(super) fn unwritten_name(&mut self, text: &str) -> Written {
        let name = Written::new(text.into());
        let is_hidden = self
            .names()
            .lookup(&name)
            .locals
            .iter()
            .any(|each| match each.target {
                Target::Local(local) => {
                    *self.locals[local].name == *text
                        && !self.context.scope.is_implicit(local)
                        && self.prefix.as_function(self.locals[local].ty).is_none()
                }
                _ => false,
            });
        if is_hidden {
            Written {
                lookup: Lookup::Overloaded,
                ..name
            }
        } else {
            name
        }
    }

    /// The meanings of a name that can take these arguments, whatever implicits they need.
    pub(super) fn taking(
        &mut self,
        name: &Written,
        arguments: Vec<Argument>,
        result: TypeId,
    ) -> Vec<Candidate> {
        let shape = CallShape {
            labels: vec![Label::Positional; arguments.len()],
            arguments,
            result,
        };
        let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(shape.into()));
        self.names()
            .resolver()
            .reaching(Reach::All)
            .plausible(&goal, usize::MAX)
    }

    pub(super) fn call_unwritten(&mut self, name: Written, call: Unwritten) -> Expression {
        let callee = call.callee;
        let (checked, mut captured) =
            self.capture(|this| this.with_site(call, |this, site| this.call_name(site, name)));
        // The text there is not the name, so no edit may take it for that.
        let is_on_callee = |edit: &Edit| {
            edit.span.file == callee.file
                && edit.span.start <= callee.end
                && callee.start <= edit.span.end
        };
        captured.amend_all(|diagnostic| {
            if diagnostic.label.span == callee {
                diagnostic
                    .fixes
                    .retain(|fix| !fix.edits.iter().any(is_on_callee));
            }
        });
        self.reporter.release(captured);
        checked
    }

    /// For a definition without implicits.
    pub(super) fn call_definition(
        &mut self,
        definition: DefinitionId,
        call: Unwritten,
    ) -> Expression {
        let callee = self.use_target(Target::Definition(definition), call.callee);
        self.with_site(call, |this, site| this.call_value(site, callee, None))
    }

    fn with_site(
        &mut self,
        call: Unwritten,
        check: impl FnOnce(&mut Self, CallSite) -> Expression,
    ) -> Expression {
        let stand_in = |argument: &Expression| tree::Expression {
            kind: Syntax::Error,
            span: argument.span,
        };
        let stand_ins: Vec<_> = call.arguments.iter().map(stand_in).collect();
        let mut site = CallSite::positional(
            stand_ins.iter().chain(call.last).collect(),
            call.expected,
            call.whole,
        );
        site.callee = call.callee;
        for (checked, argument) in site.checked.iter_mut().zip(call.arguments) {
            *checked = Some(argument);
        }
        check(self, site)
    }

    /// The library's definition that a call goes to.
    pub(super) fn library_callee(&self, call: &Expression) -> Option<DefinitionId> {
        match &call.kind {
            ExpressionKind::Call(callee, _) => match callee.kind {
                ExpressionKind::Global(id, _) => self
                    .input
                    .is_library(self.top_level.definitions[id].module)
                    .then_some(id),
                _ => None,
            },
            _ => None,
        }
    }
}
