//! `unused-implicit` and `overrides-default`.

use crate::base::module::Origin;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::resolve::{Candidate, Goal, Home, Rank, Target};
use crate::check::typed::{Expression, ExpressionKind, Function, LocalId};
use crate::check::types::Type;
use crate::diagnostics::wording::review as wording;
use crate::front::syntax::tree::{self, Binder};

/// How a body uses a parameter, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Usage {
    Never,
    HandedOn,
    Used,
}

impl Checker<'_> {
    pub(in crate::check::infer) fn warn_of_unused_implicits(
        &mut self,
        own: Target,
        syntax: &tree::Function,
        function: &Function,
    ) {
        if self.context.has_errors || !self.is_user_code() {
            return;
        }
        for (position, (written, parameter)) in syntax
            .parameters
            .iter()
            .zip(&function.parameters)
            .enumerate()
        {
            let (Binder::Implicit(name) | Binder::Group(name)) = &written.binder else {
                continue;
            };
            // A derived function has parameters that nobody wrote.
            if name.text.starts_with('_') || !self.text(written.span).contains('?') {
                continue;
            }
            let mut most = Usage::Never;
            function.for_each_child(&mut |part| {
                most = most.max(usage(part, parameter.local, (own, position)))
            });
            let removal = match (position.checked_sub(1), syntax.parameters.get(position + 1)) {
                (Some(previous), _) => Span {
                    start: syntax.parameters[previous].span.end,
                    ..written.span
                },
                (None, Some(next)) => Span {
                    end: next.span.start,
                    ..written.span
                },
                (None, None) => written.span,
            };
            if most != Usage::Used {
                self.report(wording::unused_implicit(
                    name,
                    written.span,
                    removal,
                    most == Usage::HandedOn,
                ));
            }
        }
    }

    /// Whether it comes from an imported module outside the library.
    pub(super) fn is_foreign(&self, candidate: Candidate) -> bool {
        let is_users = matches!(candidate.target, Target::Definition(id) if self.units[self.definitions[id].module].origin == Origin::User);
        is_users && (candidate.rank, candidate.home) == (Rank::TopLevel, Home::Imported)
    }

    pub(super) fn warn_of_overridden_default(
        &mut self,
        goal: &Goal,
        winner: Candidate,
        fitting: &[Candidate],
        span: Span,
    ) {
        let module_of = |checker: &Self, target| {
            if let Target::Definition(id) = target {
                Some(checker.definitions[id].module)
            } else {
                None
            }
        };
        let module = module_of(self, winner.target);
        let defaults: Vec<_> = fitting
            .iter()
            .filter(|each| each.rank == Rank::Default && module_of(self, each.target) != module)
            .collect();
        let Some(ty) = self
            .resolver()
            .given_by(goal, winner)
            .filter(|_| !defaults.is_empty())
        else {
            return;
        };
        let mut owns_a_type = false;
        self.prefix.types.for_each_part(ty, &mut |part| {
            owns_a_type |=
                matches!(self.prefix.types[part], Type::Named(data) if Some(self.data[data].module) == module);
        });
        let mut has_solution = |default: &&Candidate| {
            self.ask(span, |resolver| resolver.failure_of(goal, default.target))
                .is_some_and(|failure| failure.is_none())
        };
        if let Some((default, module)) = defaults
            .into_iter()
            .filter(|_| !owns_a_type)
            .find(&mut has_solution)
            .zip(module)
        {
            let (winner, default) = (
                self.describe(winner.target),
                self.target_name(default.target),
            );
            self.report(wording::overrides_default(
                span,
                &winner,
                &self.units[module].name,
                &default,
            ));
        }
    }
}

/// `own` is the function and the parameter's position in it. In another position, it may well be
/// used.
fn usage(expression: &Expression, parameter: LocalId, own: (Target, usize)) -> Usage {
    let is_it = |each: &Expression| matches!(each.kind, ExpressionKind::Local(local, _) if local == parameter);
    match &expression.kind {
        _ if is_it(expression) => Usage::Used,
        ExpressionKind::Assign(local, _) if *local == parameter => Usage::Used,
        ExpressionKind::Call(callee, arguments) if Target::of(callee) == Some(own.0) => {
            let of_argument = |(position, each): (usize, &Option<Expression>)| {
                let each = each.as_ref()?;
                Some(if position == own.1 && is_it(each) {
                    Usage::HandedOn
                } else {
                    usage(each, parameter, own)
                })
            };
            arguments
                .iter()
                .enumerate()
                .filter_map(of_argument)
                .max()
                .unwrap_or(Usage::Never)
        }
        _ => {
            let mut most = Usage::Never;
            expression.for_each_child(&mut |child| most = most.max(usage(child, parameter, own)));
            most
        }
    }
}
