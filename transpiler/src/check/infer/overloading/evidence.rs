//! Spells a derivation out as an expression, and solves the unknowns as it did.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::limits;
use crate::base::parameter::Role;
use crate::base::sort::SortOn;
use crate::base::source::Span;
use crate::check::infer::checker::Checker;
use crate::check::infer::expressions::after;
use crate::check::infer::insight::named_premises;
use crate::check::infer::{Form, Resolution, ResolutionId};
use crate::check::resolve::{Adaptation, Derivation, Goal, Premises, Target, Wanted};
use crate::check::typed::{
    Binding, Expression, ExpressionKind, Function, LocalId, Parameter, Statement,
};
use crate::check::types::{Blame, Cause, FunctionType, TypeId};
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
    pub fn new(span: Span, premises: &Premises) -> Self {
        let (mut seen, mut repeated, mut waiting) =
            (FxHashSet::default(), FxHashSet::default(), vec![premises]);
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

    pub fn into_shared(self) -> Vec<Statement> {
        self.shared
    }
}

impl Checker<'_> {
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
        spelled.sort_on(|(position, _)| *position);
        spelled.into_iter().map(|(_, each)| each).collect()
    }

    /// A total derivation that is needed again is bound to a local.
    fn spell_once(
        &mut self,
        speller: &mut Speller,
        goal: &Goal,
        derivation: &Rc<Derivation>,
    ) -> Spelled {
        let (key, span, ty) = (
            Rc::as_ptr(derivation),
            speller.span,
            wanted_type(goal, self.prefix.error),
        );
        if let Some(&(local, resolution)) = speller.bound.get(&key) {
            let value = self.read(local, span);
            return (self.coerce(value, ty), resolution);
        }
        if speller.steps_left == 1 {
            self.report(wording::too_many_steps(span, self.text(span)));
        }
        speller.steps_left = speller.steps_left.saturating_sub(1);
        if speller.steps_left == 0 {
            return (self.failed(ty, span), None);
        }
        let start = self.start();
        let (value, resolution) = self.spell(speller, goal, derivation);
        if !speller.repeated.contains(&key)
            || !(self.is_inert(&value) || self.is_total_since(start, 0))
        {
            return (value, resolution);
        }
        let local = self.new_local(goal.name.text.clone(), span, value.ty, Binding::Val);
        speller.shared.push(match value.kind {
            ExpressionKind::Lambda(function) => Statement::Function(local, *function),
            _ => Statement::Bind(local, value),
        });
        speller.bound.insert(key, (local, resolution));
        (self.read(local, span), resolution)
    }

    fn spell(&mut self, speller: &mut Speller, goal: &Goal, derivation: &Derivation) -> Spelled {
        let (span, whole) = (speller.span, wanted_type(goal, self.prefix.error));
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
        resolution.rivals = self.review_choice(goal, derivation.candidate, span);
        let same = goal
            .rule
            .as_ref()
            .and_then(|_| self.passed_on(derivation, whole, speller.assumed.len(), span));
        let value = match (same, &goal.rule) {
            (Some(same), _) => same,
            (None, None) => self.spell_winner(speller, goal, derivation, None, &mut resolution),
            (None, Some(rule)) => {
                let (outer, assumed) = (std::mem::take(&mut speller.shared), speller.assumed.len());
                self.prefix.level += 1;
                let value = match self
                    .prefix
                    .as_function(rule.ty)
                    .filter(|_| !rule.assumed.is_empty())
                {
                    Some(wanted) => {
                        let function = self.wrap(&wanted, span, |checker, locals| {
                            let with_role = |implicit: bool| {
                                locals
                                    .iter()
                                    .zip(&wanted.parameters)
                                    .filter(move |(_, each)| {
                                        (each.role == Role::Implicit) == implicit
                                    })
                                    .map(|(local, _)| *local)
                            };
                            resolution.assumed = with_role(true).collect();
                            speller.assumed.extend(&resolution.assumed);
                            let body = checker.spell_winner(
                                speller,
                                goal,
                                derivation,
                                Some(&with_role(false).collect::<Vec<_>>()),
                                &mut resolution,
                            );
                            after(std::mem::take(&mut speller.shared), body)
                        });
                        Expression {
                            kind: ExpressionKind::Lambda(Box::new(function)),
                            ty: rule.ty,
                            span,
                        }
                    }
                    None => self.spell_winner(speller, goal, derivation, None, &mut resolution),
                };
                self.prefix.level -= 1;
                let value = after(std::mem::replace(&mut speller.shared, outer), value);
                speller.assumed.truncate(assumed);
                if rule.rigid.is_empty() {
                    value
                } else {
                    Expression {
                        kind: ExpressionKind::Generalise(rule.rigid.clone(), Box::new(value)),
                        ty: whole,
                        span,
                    }
                }
            }
        };
        (value, self.record(|_| resolution))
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

    /// With `given`, the function for the goal has been begun, and the result is its body.
    fn spell_winner(
        &mut self,
        speller: &mut Speller,
        goal: &Goal,
        derivation: &Derivation,
        given: Option<&[LocalId]>,
        resolution: &mut Resolution,
    ) -> Expression {
        let (span, mark) = (speller.span, self.prefix.mark());
        let (Wanted::Value(ty) | Wanted::Delayed(ty)) = goal.wanted else {
            return self.failed(self.prefix.error, span);
        };
        let target = match derivation.candidate.target {
            Target::Assumption(index) => Target::Local(speller.assumed[index]),
            other => other,
        };
        let winner = self.use_target(target, span);
        (resolution.winner, resolution.instance, self.prefix.blame) =
            (Some(target), winner.ty, Blame::new(Cause::Value, span));
        let Some(adaptation) = goal.adapt(&mut self.prefix, winner.ty, mark) else {
            self.report_mismatch(winner.ty, ty, span);
            return self.failed(ty, span);
        };
        resolution.form = match &adaptation {
            Adaptation::Direct => Form::Direct,
            Adaptation::Constant => Form::Constant,
            Adaptation::Called(_) => Form::Called,
            Adaptation::Expanded { sources, .. } => Form::Expanded(sources.clone()),
        };
        let mut body = |checker: &mut Self, given: Option<&[LocalId]>| {
            let goals: Vec<_> = adaptation
                .premises()
                .iter()
                .map(|each| goal.premise(&mut checker.prefix, each, &derivation.link))
                .collect();
            let (implicits, premises): (Vec<_>, Vec<_>) = checker
                .spell_all(speller, &goals, &derivation.premises)
                .into_iter()
                .unzip();
            resolution.premises = named_premises(&goals, premises);
            checker.apply_adapted(winner.clone(), &adaptation, implicits, given)
        };
        match self
            .prefix
            .as_function(ty)
            .filter(|_| given.is_none() && matches!(adaptation, Adaptation::Expanded { .. }))
        {
            Some(wanted) => {
                let function =
                    self.wrap(&wanted, span, |checker, given| body(checker, Some(given)));
                Expression {
                    kind: ExpressionKind::Lambda(Box::new(function)),
                    ty,
                    span,
                }
            }
            None => body(self, given),
        }
    }

    fn apply_adapted(
        &mut self,
        winner: Expression,
        adaptation: &Adaptation,
        implicits: Vec<Expression>,
        given: Option<&[LocalId]>,
    ) -> Expression {
        let span = winner.span;
        let value = match adaptation {
            Adaptation::Constant => return winner,
            Adaptation::Direct => winner,
            Adaptation::Called(_) => {
                self.call_with(winner, implicits.into_iter().map(Some).collect())
            }
            Adaptation::Expanded { function, sources } => {
                let mut implicits = implicits.into_iter();
                let argument =
                    |(parameter, source): (&crate::check::types::ParameterType, &Option<usize>)| {
                        match parameter.role {
                            Role::Implicit => implicits.next(),
                            _ => Some(self.read(given?[(*source)?], span)),
                        }
                    };
                let arguments = function
                    .parameters
                    .iter()
                    .zip(sources)
                    .map(argument)
                    .collect();
                return self.call_with(winner, arguments);
            }
        };
        let Some(given) = given else { return value };
        let arguments = given
            .iter()
            .map(|local| Some(self.read(*local, span)))
            .collect();
        self.call_with(value, arguments)
    }

    fn call_with(&mut self, callee: Expression, arguments: Vec<Option<Expression>>) -> Expression {
        let span = callee.span;
        let Some(function) = self.prefix.as_function(callee.ty) else {
            return self.failed(callee.ty, span);
        };
        self.perform(function.effect, Blame::new(Cause::Call, span));
        Expression {
            kind: ExpressionKind::Call(Box::new(callee), arguments),
            ty: function.result,
            span,
        }
    }

    /// A function of this type, whose body is built from its parameters.
    pub(in crate::check::infer) fn wrap(
        &mut self,
        ty: &FunctionType,
        span: Span,
        body: impl FnOnce(&mut Self, &[LocalId]) -> Expression,
    ) -> Function {
        let local = |(position, parameter): (usize, &crate::check::types::ParameterType)| {
            let name = parameter.name.clone().unwrap_or_else(|| {
                ["x", "y", "z"]
                    .get(position)
                    .map_or_else(|| format!("x{position}").into(), |name| (*name).into())
            });
            self.new_local(name, span, parameter.ty, Binding::Parameter(parameter.mode))
        };
        let locals: Vec<_> = ty.parameters.iter().enumerate().map(local).collect();
        self.enter_function(None);
        let body = body(self, &locals);
        self.leave_function(ty.effect, None);
        Function {
            parameters: locals
                .into_iter()
                .map(|local| Parameter {
                    local,
                    default: None,
                })
                .collect(),
            body,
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
