//! Spells a derivation out as an expression, and solves the unknowns as it did.

use std::mem;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{BodyChecker, after};
use crate::base::limits;
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::infer::insight::named_premises;
use crate::check::infer::{Form, Resolution, ResolutionId, review};
use crate::check::resolve::{Adaptation, Derivation, Goal, Premises, Rule, Target, Wanted};
use crate::check::typed::{Binding, Expression, ExpressionKind, LocalId, Statement};
use crate::check::types::{Blame, Cause, TypeId};
use crate::diagnostics::wording::resolution as wording;

type Spelled = (Expression, Option<ResolutionId>);

/// The state for one use.
pub(super) struct Speller {
    span: Span,
    /// The derivations with premises that occur more than once.
    repeated: FxHashSet<*const Derivation>,
    bound: FxHashMap<*const Derivation, (LocalId, Option<ResolutionId>)>,
    /// The bindings for the innermost rule, or for the use.
    shared: Vec<Statement>,
    assumed: Vec<LocalId>,
    steps_left: usize,
}

impl Speller {
    pub(super) fn new(span: Span, premises: &Premises) -> Self {
        let mut seen = FxHashSet::default();
        let mut repeated = FxHashSet::default();
        let mut waiting = vec![premises];
        while let Some(premises) = waiting.pop() {
            for each in premises
                .iter()
                .filter_map(|(_, each)| each.as_ref())
                .filter(|each| !each.premises.is_empty())
            {
                if seen.insert(Rc::as_ptr(each)) {
                    waiting.push(&each.premises);
                } else {
                    repeated.insert(Rc::as_ptr(each));
                }
            }
        }
        Self {
            span,
            repeated,
            bound: FxHashMap::default(),
            shared: Vec::new(),
            assumed: Vec::new(),
            steps_left: limits::SEARCH_STEPS / 10,
        }
    }

    pub(super) fn into_shared(self) -> Vec<Statement> {
        self.shared
    }
}

impl BodyChecker<'_> {
    /// One expression for each goal, in the order of the goals.
    pub(super) fn spell_all(
        &mut self,
        speller: &mut Speller,
        goals: &[Goal],
        premises: &Premises,
    ) -> Vec<Spelled> {
        let chosen = premises.iter().filter_map(|(position, each)| {
            Some((*position, goals.get(*position)?, each.as_ref()?))
        });
        let mut spelled: Vec<_> = chosen
            .map(|(position, goal, each)| (position, self.spell_once(speller, goal, each)))
            .collect();
        spelled.sort_by_key(|(position, _)| *position);
        spelled.into_iter().map(|(_, each)| each).collect()
    }

    /// A total derivation that is needed again is bound to a local.
    fn spell_once(
        &mut self,
        speller: &mut Speller,
        goal: &Goal,
        derivation: &Rc<Derivation>,
    ) -> Spelled {
        let key = Rc::as_ptr(derivation);
        let span = speller.span;
        let ty = wanted_type(goal, self.prefix.error);
        if let Some(&(local, resolution)) = speller.bound.get(&key) {
            let value = self.read(local, span);
            return (self.coerce(value, ty), resolution);
        }
        if speller.steps_left == 1 {
            self.report(wording::too_many_steps(span, self.input.text(span)));
        }
        speller.steps_left = speller.steps_left.saturating_sub(1);
        if speller.steps_left == 0 {
            return (self.failed(ty, span), None);
        }
        let start = self.effects().start();
        let (value, resolution) = self.spell(speller, goal, derivation);
        if !speller.repeated.contains(&key)
            || !(self.locals.is_inert(&value) || self.effects().is_total_since(start, 0))
        {
            return (value, resolution);
        }
        let local = self
            .locals
            .add(goal.name.text.clone(), span, value.ty, Binding::Val);
        speller.shared.push(match value.kind {
            ExpressionKind::Lambda(function) => Statement::Function(local, *function),
            _ => Statement::Bind(local, value),
        });
        speller.bound.insert(key, (local, resolution));
        (self.read(local, span), resolution)
    }

    fn spell(&mut self, speller: &mut Speller, goal: &Goal, derivation: &Derivation) -> Spelled {
        let span = speller.span;
        let whole = wanted_type(goal, self.prefix.error);
        let local = |target| {
            if let Target::Assumption(index) = target {
                speller
                    .assumed
                    .get(index)
                    .map(|local| Target::Local(*local))
            } else {
                Some(target)
            }
        };
        let mut resolution = Resolution::new(
            goal.parameter.clone(),
            whole,
            local(derivation.candidate.target),
            Form::Direct,
        );
        resolution.rivals = review::review_choice(self, goal, derivation.candidate, span);
        let same = goal
            .rule
            .as_ref()
            .and_then(|_| self.passed_on(derivation, whole, speller.assumed.len(), span));
        let value = match (same, &goal.rule) {
            (Some(same), _) => same,
            (None, None) => self.spell_winner(speller, goal, derivation, None, &mut resolution),
            (None, Some(rule)) => self.spell_rule(speller, goal, rule, derivation, &mut resolution),
        };
        (value, self.record(|_| resolution))
    }

    /// The wanted type is polymorphic or has implicits of its own, which the winner may use.
    fn spell_rule(
        &mut self,
        speller: &mut Speller,
        goal: &Goal,
        rule: &Rule,
        derivation: &Derivation,
        resolution: &mut Resolution,
    ) -> Expression {
        let span = speller.span;
        let outer_shared = mem::take(&mut speller.shared);
        let outer_assumed = speller.assumed.len();
        self.prefix.level += 1;
        let value = match self.prefix.as_function(rule.ty) {
            Some(wanted) if !rule.assumed.is_empty() => {
                let function = self.wrap(&wanted, span, |this, locals| {
                    let mut given = Vec::new();
                    for (local, parameter) in locals.iter().zip(&wanted.parameters) {
                        match parameter.role {
                            Role::Implicit => resolution.assumed.push(*local),
                            Role::Required | Role::Optional => given.push(*local),
                        }
                    }
                    speller.assumed.extend(&resolution.assumed);
                    let body =
                        this.spell_winner(speller, goal, derivation, Some(&given), resolution);
                    after(mem::take(&mut speller.shared), body)
                });
                Expression {
                    kind: ExpressionKind::Lambda(Box::new(function)),
                    ty: rule.ty,
                    span,
                }
            }
            _ => self.spell_winner(speller, goal, derivation, None, resolution),
        };
        self.prefix.level -= 1;
        let value = after(mem::replace(&mut speller.shared, outer_shared), value);
        speller.assumed.truncate(outer_assumed);
        if rule.rigid.is_empty() {
            return value;
        }
        Expression {
            kind: ExpressionKind::Generalise(rule.rigid.clone(), Box::new(value)),
            ty: rule.whole,
            span,
        }
    }

    /// A local that is already the wanted rule needs no function around it.
    fn passed_on(
        &mut self,
        derivation: &Derivation,
        wanted: TypeId,
        assumed: usize,
        span: Span,
    ) -> Option<Expression> {
        let Target::Local(local) = derivation.candidate.target else {
            return None;
        };
        let is_assumed = |(position, premise): &(usize, Option<Rc<Derivation>>)| {
            premise
                .as_ref()
                .is_some_and(|each| each.is_assumption(assumed + position))
        };
        let ty = self.locals[local].ty;
        let is_same = self.locals[local].generics.is_empty()
            && derivation.premises.iter().all(is_assumed)
            && self.prefix.attempt(|prefix| prefix.unify(ty, wanted));
        is_same.then(|| self.read(local, span))
    }

    /// If the caller is already building a lambda for the goal, `given` has its explicit
    /// parameters, and the result is its body.
    fn spell_winner(
        &mut self,
        speller: &mut Speller,
        goal: &Goal,
        derivation: &Derivation,
        given: Option<&[LocalId]>,
        resolution: &mut Resolution,
    ) -> Expression {
        let span = speller.span;
        let mark = self.prefix.mark();
        let (Wanted::Value(ty) | Wanted::Delayed(ty)) = goal.wanted else {
            return self.failed(self.prefix.error, span);
        };
        let target = match derivation.candidate.target {
            Target::Assumption(index) => Target::Local(speller.assumed[index]),
            other => other,
        };
        let winner = self.use_target(target, span);
        resolution.winner = Some(target);
        resolution.instance = winner.ty;
        let winner = self.converted(winner, ty);
        self.prefix.blame = Blame::new(Cause::Value, span);
        let Some(adaptation) = goal.adapt(self.prefix, winner.ty, mark) else {
            self.unifier().report_mismatch(winner.ty, ty, span);
            return self.failed(ty, span);
        };
        resolution.form = match &adaptation {
            Adaptation::Direct => Form::Direct,
            Adaptation::Constant => Form::Constant,
            Adaptation::Called(_) => Form::Called,
            Adaptation::Expanded { sources, .. } => Form::Expanded(sources.clone()),
        };
        let mut body = |this: &mut Self, given: Option<&[LocalId]>| {
            let goals: Vec<_> = adaptation
                .premises()
                .iter()
                .map(|each| goal.premise(this.prefix, each, &derivation.link))
                .collect();
            let (implicits, premises): (Vec<_>, Vec<_>) = this
                .spell_all(speller, &goals, &derivation.premises)
                .into_iter()
                .unzip();
            resolution.premises = named_premises(&goals, premises);
            this.apply_adapted(winner.clone(), &adaptation, implicits, given)
        };
        match self
            .prefix
            .as_function(ty)
            .filter(|_| given.is_none() && matches!(adaptation, Adaptation::Expanded { .. }))
        {
            Some(wanted) => {
                let function = self.wrap(&wanted, span, |this, given| body(this, Some(given)));
                Expression {
                    kind: ExpressionKind::Lambda(Box::new(function)),
                    ty,
                    span,
                }
            }
            None => body(self, given),
        }
    }
}

/// The whole type of a goal for a value.
fn wanted_type(goal: &Goal, otherwise: TypeId) -> TypeId {
    match (&goal.rule, &goal.wanted) {
        (Some(rule), _) => rule.whole,
        (None, Wanted::Value(ty) | Wanted::Delayed(ty)) => *ty,
        (None, Wanted::Call(_)) => otherwise,
    }
}
