//! Puts each use of a name to the resolver, and spells its answer out.

mod choose;
mod environment;
mod evidence;
mod failure;
mod naming;
mod remedies;

pub(super) use self::choose::{Chosen, Supplied};
use self::evidence::Speller;
use self::remedies::UseSite;
use super::checker::Checker;
use super::expressions::{Naming, after};
use super::{Form, Resolution};
use crate::base::name::{Name, base_name};
use crate::base::source::Span;
use crate::check::resolve::{Candidates, Failure, Goal, Interrupt, Resolver, Target, Written};
use crate::check::typed::{Binding, Expression, Statement};
use crate::check::types::{Type, TypeId};
use crate::diagnostics::wording::resolution as wording;

/// Even after many searches that ran out, each gets this many steps.
const FEWEST_STEPS: usize = 5_000;

/// The name under which the value of an expression is resolved. No program can write it.
pub(super) const STAND_IN: &str = "this function";

impl<'a> Checker<'a> {
    pub(super) fn resolver(&mut self) -> Resolver<'_> {
        let steps = self.search_steps;
        Resolver::new(self, steps)
    }

    /// Infers the definitions that the resolver needs until it answers. None if it passed a limit.
    pub(super) fn ask<T>(
        &mut self,
        span: Span,
        question: impl Fn(&mut Resolver) -> Result<T, Interrupt>,
    ) -> Option<T> {
        loop {
            let diagnostic = match question(&mut self.resolver()) {
                Ok(answer) => return Some(answer),
                Err(Interrupt::Needs(definitions)) => {
                    definitions
                        .into_iter()
                        .for_each(|definition| self.check_definition(definition));
                    continue;
                }
                Err(Interrupt::TooDeep) => wording::too_deep(span, self.text(span)),
                Err(Interrupt::TooManySteps) => {
                    self.search_steps = (self.search_steps / 2).max(FEWEST_STEPS);
                    wording::too_many_steps(span, self.text(span))
                }
            };
            self.report(diagnostic);
            return None;
        }
    }

    /// None after an error.
    fn meanings(&mut self, name: &Written, span: Span) -> Option<Candidates> {
        let candidates = self.lookup(name);
        let is_hidden = candidates.overloads.is_none() && !candidates.is_empty();
        if !is_hidden && self.broken_names.contains(base_name(&name.text)) {
            return None;
        }
        if candidates.is_empty() {
            self.report_unknown(name, span);
            return None;
        }
        Some(candidates)
    }

    /// VAR.
    pub(super) fn check_name(
        &mut self,
        name: &Written,
        span: Span,
        expected: TypeId,
    ) -> Expression {
        if self.is_at_cursor(span) {
            self.complete(None);
        }
        let Some(candidates) = self.meanings(name, span) else {
            return self.failed(expected, span);
        };
        if let Some(only) = candidates
            .only()
            .filter(|only| self.serves_unchanged(only.target, expected))
        {
            let value = self.use_target(only.target, span);
            self.record_direct(name.text.clone(), only.target, value.ty, span);
            return self.coerce(value, expected);
        }
        let (goal, site) = (
            Goal::value(&mut self.prefix, name.clone(), expected),
            UseSite::bare(span),
        );
        let verdict = if self.prefix.has_error(expected) {
            None
        } else {
            self.ask(span, |resolver| resolver.solve(vec![goal.clone()]))
        };
        match (verdict, candidates.only()) {
            (Some(Ok(premises)), _) => {
                let mut speller = Speller::new(span, &premises);
                let Some((value, resolution)) =
                    self.spell_all(&mut speller, &[goal], &premises).pop()
                else {
                    return self.failed(expected, span);
                };
                self.record_use(span, span, resolution);
                return after(speller.into_shared(), value);
            }
            (Some(Err(Failure::Missing(chain))), Some(only)) if chain.len() == 1 => {
                let value = self.use_target(only.target, span);
                self.record_direct(name.text.clone(), only.target, value.ty, span);
                let ty = self.without_implicits(value.ty);
                self.report_mismatch(ty, expected, span);
            }
            (Some(Err(failure)), _) => self.fail_use(&site, &goal, None, failure),
            (None, _) => {}
        }
        self.failed(expected, span)
    }

    /// Whether rule 5 has nothing to do.
    fn serves_unchanged(&mut self, target: Target, expected: TypeId) -> bool {
        let declared = self.type_of(target);
        match (self.prefix.node(declared), self.prefix.node(expected)) {
            (_, Type::Forall(..)) | (Type::Forall(..), _) => false,
            (Type::Function(own), Type::Function(wanted)) => {
                !own.has_implicits() && own.is_called_like(&wanted)
            }
            (Type::Function(own), _) => own.is_plain(),
            (_, Type::Function(wanted)) => !wanted.has_implicits(),
            _ => true,
        }
    }

    pub(super) fn without_implicits(&mut self, ty: TypeId) -> TypeId {
        match self.prefix.as_function(ty) {
            Some(function) if function.has_only_implicits() => function.result,
            Some(function) => self.prefix.types.function(
                function.explicits().cloned().collect(),
                function.effect,
                function.result,
            ),
            None => ty,
        }
    }

    /// A name with one meaning and no implicits, with the optional parameters that it has.
    pub(super) fn use_as_declared(&mut self, name: &Written, span: Span) -> Option<Expression> {
        let target = self.lookup(name).only()?.target;
        let declared = self.type_of(target);
        self.prefix
            .as_function(declared)
            .filter(|function| !function.has_implicits() && !function.is_plain())?;
        let value = self.use_target(target, span);
        self.record_direct(name.text.clone(), target, value.ty, span);
        Some(value)
    }

    /// Rule 5, for a function that is no name.
    pub(super) fn adapt_value(&mut self, value: Expression, expected: TypeId) -> Expression {
        let span = value.span;
        self.with_stand_in(value, |checker, name| {
            checker.check_name(&name, span, expected)
        })
    }

    /// Binds a value to a local, and uses it through a name.
    pub(super) fn with_stand_in(
        &mut self,
        value: Expression,
        using: impl FnOnce(&mut Self, Written) -> Expression,
    ) -> Expression {
        let (local, scope) = (
            self.new_local("function".into(), value.span, value.ty, Binding::Val),
            self.context.scope.len(),
        );
        let name = Name::from(format!(
            "{STAND_IN}{}",
            "'".repeat(
                self.context
                    .scope
                    .names()
                    .filter(|name| name.starts_with(STAND_IN))
                    .count()
            )
        ));
        self.context
            .scope
            .add(name.clone(), local, Naming::Ordinary, scope);
        let used = using(self, Written::new(name));
        self.context.scope.truncate(scope);
        after(vec![Statement::Bind(local, value)], used)
    }

    pub(super) fn record_direct(&mut self, name: Name, target: Target, ty: TypeId, span: Span) {
        let resolution = self.record(|_| Resolution::new(name, ty, Some(target), Form::Direct));
        self.record_use(span, span, resolution);
    }
}
