//! Calls, once it is known what is called: APP-ARG, and the second half of APP-VAR.

use super::{BodyChecker, Chosen, Supplied, after, written_name};
use crate::base::source::Span;
use crate::check::infer::names::{Asker, UseSite};
use crate::check::resolve::{Label, Lookup, Written, assign};
use crate::check::typed::{ConstructorId, Expression};
use crate::check::types::{Blame, Cause, Type, TypeId};
use crate::diagnostics::wording::calls as wording;
use crate::front::syntax::tree::{self, ArgumentLabel, Notation};

pub(super) struct CallSite<'t> {
    pub arguments: Vec<&'t tree::Expression>,
    pub labels: Vec<Label>,
    /// The arguments that have been inferred so far. None is inferred twice.
    pub checked: Vec<Option<Expression>>,
    pub expected: TypeId,
    pub notation: Notation,
    pub callee: Span,
    pub whole: Span,
}

pub(super) enum Callee {
    Value(Expression),
    Constructor(ConstructorId),
    Copy(Expression, ConstructorId),
}

impl<'t> CallSite<'t> {
    pub(super) fn positional(
        arguments: Vec<&'t tree::Expression>,
        expected: TypeId,
        span: Span,
    ) -> Self {
        let labels = vec![Label::Positional; arguments.len()];
        let checked = vec![None; arguments.len()];
        Self {
            arguments,
            labels,
            checked,
            expected,
            notation: Notation::Plain,
            callee: span,
            whole: span,
        }
    }

    pub(super) fn use_site(&self) -> UseSite {
        let last_argument = self
            .arguments
            .last()
            .map(|argument| argument.span)
            .filter(|span| span.start > self.callee.start);
        UseSite {
            name: self.callee,
            whole: self.whole,
            notation: Some(self.notation),
            last_argument,
        }
    }
}

impl BodyChecker<'_> {
    pub(super) fn check_call(
        &mut self,
        call: &tree::Call,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        if let Some(checked) = self.check_other_form(call, expected, span) {
            return checked;
        }
        if self.gives_convertible_part(call, expected) {
            let any = self.prefix.fresh();
            let part = self.check_call(call, any, span);
            return self.coerce(part, expected);
        }
        let (checked, captured) =
            self.capture(|this| this.check_written_call(call, expected, span));
        self.explain_call(captured, call);
        self.with_entry_lent(checked)
    }

    fn check_written_call(
        &mut self,
        call: &tree::Call,
        expected: TypeId,
        span: Span,
    ) -> Expression {
        let mut site = CallSite::positional(
            call.arguments
                .iter()
                .map(|argument| &argument.value)
                .collect(),
            expected,
            span,
        );
        if self.report_colon_for_equals(call).is_some() {
            return self.failed(expected, span);
        }
        site.notation = call.notation;
        site.callee = call.callee.span;
        for (label, argument) in site.labels.iter_mut().zip(&call.arguments) {
            match &argument.label {
                ArgumentLabel::Positional => {}
                ArgumentLabel::Named(name) => *label = Label::Named(name.text.clone()),
                ArgumentLabel::Implicit(name) => *label = Label::Implicit(name.text.clone()),
            }
        }
        match (written_name(&call.callee), &call.callee.kind) {
            (Some(name), _) if call.notation == Notation::Index => self.call_name(
                site,
                Written {
                    lookup: Lookup::Overloaded,
                    ..name
                },
            ),

            (Some(name), _) => self.call_name(site, name),
            (None, tree::ExpressionKind::Name(name)) => {
                if let Some(function) = self.function_for_constructor(name) {
                    return self.call_name(site, function);
                }
                let ty = self.type_of_construction(name, &mut site);
                let Ok(constructor) = self.constructor_to_build(name, ty) else {
                    return self.abandon(site);
                };
                let ty = self.top_level.constructor_type(self.prefix, constructor);
                self.apply(site, ty, Callee::Constructor(constructor), None)
            }
            (None, _) => {
                let callee = self.infer(&call.callee);
                if self
                    .prefix
                    .as_function(callee.ty)
                    .is_some_and(|function| function.has_implicits())
                {
                    return self.with_stand_in(callee, |this, name| this.call_name(site, name));
                }
                self.call_value(site, callee, None)
            }
        }
    }

    pub(super) fn call_value(
        &mut self,
        site: CallSite,
        callee: Expression,
        chosen: Option<Chosen>,
    ) -> Expression {
        let ty = match self.prefix.node(callee.ty) {
            Type::Function(_) => callee.ty,
            Type::Error => return self.abandon(site),
            Type::Unknown(_) if site.labels.iter().any(|label| *label != Label::Positional) => {
                self.report(wording::names_for_unknown(
                    callee.span,
                    self.input.text(callee.span),
                ));
                self.prefix.poison(callee.ty);
                return self.abandon(site);
            }
            Type::Unknown(_) => {
                let ty = self.prefix.fresh_function(site.arguments.len());
                if !self.unifier().expect(callee.ty, ty, callee.span) {
                    return self.abandon(site);
                }
                ty
            }
            _ => {
                if let Some((constructor, ty)) = self
                    .top_level
                    .copier_of(self.prefix, self.context.module, callee.ty)
                    .filter(|_| !site.labels.contains(&Label::Positional))
                {
                    return self.apply(site, ty, Callee::Copy(callee, constructor), chosen);
                }
                self.report_not_a_function(&callee, chosen.as_ref());
                return self.abandon(site);
            }
        };
        self.apply(site, ty, Callee::Value(callee), chosen)
    }

    /// After an error, the arguments may still have errors of their own.
    pub(super) fn abandon(&mut self, site: CallSite) -> Expression {
        for (argument, checked) in site.arguments.iter().zip(site.checked) {
            let checked = checked.unwrap_or_else(|| self.check(argument, self.prefix.error));
            self.prefix.poison(checked.ty);
        }
        self.failed(site.expected, site.whole)
    }

    pub(super) fn apply(
        &mut self,
        mut site: CallSite,
        ty: TypeId,
        callee: Callee,
        chosen: Option<Chosen>,
    ) -> Expression {
        let Some(function) = self.prefix.as_function(ty) else {
            return self.abandon(site);
        };
        let positions = match assign(&function.parameters, &site.labels) {
            Ok(positions) => positions,
            Err(error) => {
                self.report_argument_error(&site, ty, &function, &error, chosen.as_ref());
                return self.abandon(site);
            }
        };
        // What is expected of the result may tell what the arguments must be.
        self.prefix.blame = Blame::new(Cause::Value, site.whole);
        let is_result_known = match self.prefix.node(function.result) {
            Type::Forall(..) => false,
            Type::Function(result) if !result.is_plain() => false,
            _ => self
                .prefix
                .attempt(|prefix| prefix.fits(function.result, site.expected)),
        };
        self.check_arguments(&mut site, ty, &positions, chosen.as_ref());
        let Supplied { shared, implicits } = match &chosen {
            Some(chosen) => self.supply_implicits(&site, chosen, ty, &positions),
            None => Supplied::default(),
        };
        self.effects().perform(
            function.effect,
            Blame {
                whole: site.whole,
                ..Blame::new(Cause::Call, site.callee)
            },
        );
        let expected = site.expected;
        let span = site.whole;
        let mut arguments = vec![None; function.parameters.len()];
        for (position, value) in implicits {
            arguments[position] = Some(value);
        }
        let call = self.assemble(
            callee,
            site.checked.into_iter().flatten().zip(positions).collect(),
            arguments,
            &function,
            span,
        );
        let call = after(shared, call);
        if is_result_known {
            return call;
        }
        let call = self.instantiate(call);
        self.coerce(call, expected)
    }

    /// Lambdas and names that wait come last, and first among them those whose parameter types are
    /// known.
    fn check_arguments(
        &mut self,
        site: &mut CallSite,
        ty: TypeId,
        positions: &[usize],
        chosen: Option<&Chosen>,
    ) {
        let Some(function) = self.prefix.as_function(ty) else {
            return;
        };
        let declared = chosen.map_or(ty, |chosen| self.names().type_of(chosen.candidate.target));
        let mut waiting = Vec::new();
        for (at, position) in positions.iter().enumerate() {
            let is_undecided = |this: &mut Self| {
                this.prefix
                    .head(function.parameters[*position].ty)
                    .is_none()
                    && !this.rivals_in(site.arguments[at]).is_empty()
            };
            if site.checked[at].is_none() && (self.waits(site.arguments[at]) || is_undecided(self))
            {
                waiting.push(at);
            } else {
                self.check_argument(site, at, function.parameters[*position].ty, declared);
            }
        }
        while !waiting.is_empty() {
            let mut ready = waiting
                .iter()
                .position(|at| self.is_ready(function.parameters[positions[*at]].ty));
            if let Some(chosen) = chosen.filter(|_| ready.is_none() && function.has_implicits()) {
                self.learn_from_implicits(site, chosen, &function, positions);
                ready = waiting
                    .iter()
                    .position(|at| self.is_ready(function.parameters[positions[*at]].ty));
            }
            let at = waiting.remove(ready.unwrap_or(0));
            if let Some(chosen) = chosen.filter(|_| waiting.is_empty() && function.has_implicits())
            {
                self.learn_of_name(site, chosen, &function, positions, at);
            }
            self.check_argument(site, at, function.parameters[positions[at]].ty, declared);
        }
    }

    fn is_ready(&mut self, parameter: TypeId) -> bool {
        match self.prefix.node(parameter) {
            Type::Function(function) => function
                .parameters
                .iter()
                .all(|each| !self.prefix.is_open(each.ty)),
            _ => !self.prefix.is_open(parameter),
        }
    }

    fn check_argument(
        &mut self,
        site: &mut CallSite,
        at: usize,
        parameter: TypeId,
        callee: TypeId,
    ) {
        let (checked, mut captured) = self.capture(|this| match site.checked[at].take() {
            Some(inferred) => this.coerce(inferred, parameter),
            None => this.check(site.arguments[at], parameter),
        });
        if site.callee == site.whole {
            // The callee is not written, as the `set` behind `:=` is not.
            self.reporter.release(captured);
        } else {
            if at == 0 && site.notation == Notation::Dot {
                self.explain_receiver(&mut captured, site, parameter);
            }
            self.explain_mismatch(captured, site.arguments[at].span, |this| {
                let [ty] = this.show([callee]);
                wording::callee_type(this.input.text(site.callee), &ty)
            });
        }
        site.checked[at] = Some(checked);
    }
}
