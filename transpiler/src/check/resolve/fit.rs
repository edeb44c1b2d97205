//! Whether one candidate's type fits a goal, its implicits aside.

use std::rc::Rc;

use super::choices::Assuming;
use super::goal::open_rule;
use super::{
    Adaptation, Argument, CallShape, Candidate, Goal, Label, Reach, Resolver, Target, Wanted,
    Written, adapt, assign,
};
use crate::base::parameter::Role;
use crate::check::types::{FunctionType, ParameterType, Prefix, Type, TypeId};

/// How much of an unannotated definition's type counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    /// Only what is written, so that nothing needs to be inferred first.
    Written,
    Inferred,
}

pub(super) struct Fit {
    pub premises: Vec<ParameterType>,
    /// For a call, what is called and the parameter of each argument.
    call: Option<(Rc<FunctionType>, Vec<usize>)>,
    result: TypeId,
}

impl Fit {
    /// The goal, as the candidate sees it.
    pub fn ty(&self, prefix: &mut Prefix) -> TypeId {
        let ty = self
            .call
            .as_ref()
            .map_or(self.result, |(function, positions)| {
                let parameters = positions
                    .iter()
                    .map(|at| ParameterType::plain(function.parameters[*at].ty))
                    .collect();
                prefix.types.function(parameters, prefix.total, self.result)
            });
        prefix.resolve(ty)
    }
}

impl Resolver<'_> {
    /// Fits a candidate, looks at the result, and undoes the fit.
    pub(super) fn trial<T>(
        &mut self,
        goal: &Goal,
        candidate: Candidate,
        precision: Precision,
        look: impl FnOnce(&mut Prefix, Fit) -> T,
    ) -> Option<T> {
        if !self.may_fit(goal, candidate.target, precision) {
            return None;
        }
        let mark = self.prefix().mark();
        let seen = self
            .fit(goal, candidate.target, precision)
            .map(|fit| look(self.prefix(), fit));
        self.prefix().undo(mark);
        seen
    }

    /// The goal's type as it would be if this candidate were taken.
    pub fn given_by(&mut self, goal: &Goal, candidate: Candidate) -> Option<TypeId> {
        self.trial(goal, candidate, Precision::Inferred, |prefix, fit| {
            fit.ty(prefix)
        })
    }

    /// A failure may leave some unknowns solved.
    pub(super) fn fit(&mut self, goal: &Goal, target: Target, precision: Precision) -> Option<Fit> {
        self.steps_left = self.steps_left.saturating_sub(1);
        let outer = std::mem::replace(&mut self.prefix().level, goal.level);
        let mark = self.prefix().mark();
        let have = match target {
            Target::Assumption(index) => Some(goal.assumptions[index].ty),
            _ => self.environment.instance(target, precision),
        };
        let have = have.map(|have| self.prefix().instantiate_forall(have));
        let fit = have.and_then(|have| match &goal.wanted {
            Wanted::Value(ty) | Wanted::Delayed(ty) => {
                let adaptation = goal.adapt(self.prefix(), have, mark);
                adaptation
                    .or_else(|| self.convert(goal, have, *ty))
                    .map(|adaptation| Fit {
                        premises: adaptation.premises(),
                        call: None,
                        result: *ty,
                    })
            }
            Wanted::Call(call) => self.fit_call(have, call, precision),
        });
        let is_exact = self.assuming == Assuming::Exactly;
        let fit = fit.filter(|fit| !is_exact || goal.is_served_exactly(&fit.premises));
        self.prefix().level = outer;
        if let Target::Definition(definition) = target
            && precision == Precision::Inferred
            && fit.is_some()
            && self.environment.is_waiting(definition)
        {
            self.needed.push(definition);
        }
        fit
    }

    /// Rule 10 holds for conversions too: an implicit gets one only if nothing fits without.
    fn convert(&mut self, goal: &Goal, have: TypeId, wanted: TypeId) -> Option<Adaptation> {
        if goal.history.is_none() || !self.environment.converts(have, wanted) {
            return None;
        }
        self.has_hidden_additions = true;
        (self.reach == Reach::All).then_some(Adaptation::Direct)
    }

    fn fit_call(&mut self, have: TypeId, call: &CallShape, precision: Precision) -> Option<Fit> {
        let callee = match self.prefix().node(have) {
            Type::Function(_) => have,
            Type::Unknown(_) | Type::Error => {
                let function = self.prefix().fresh_function(call.arguments.len());
                self.prefix().unify(have, function).then_some(function)?
            }
            _ if call.labels.contains(&Label::Positional) => return None,
            _ => self.environment.copier(have)?,
        };
        let function = self.prefix().as_function(callee)?;
        let positions = assign(&function.parameters, &call.labels).ok()?;
        let result = self.prefix().instantiate_forall(function.result);
        let pairs = || {
            call.arguments
                .iter()
                .zip(positions.iter().map(|at| function.parameters[*at].ty))
        };
        let is_typed = |argument: &Argument| matches!(argument, Argument::Typed(_));
        let mut in_order = pairs()
            .filter(|(each, _)| is_typed(each))
            .chain(pairs().filter(|(each, _)| !is_typed(each)));
        if !self.suits(result, call.result)
            || !in_order.all(|(argument, ty)| self.fit_argument(argument, ty, precision))
        {
            return None;
        }
        let is_open = |(at, parameter): &(usize, &ParameterType)| {
            parameter.role == Role::Implicit && !positions.contains(at)
        };
        let premises = function
            .parameters
            .iter()
            .enumerate()
            .filter(is_open)
            .map(|(_, each)| each.clone())
            .collect();
        Some(Fit {
            premises,
            call: Some((function, positions)),
            result,
        })
    }

    /// Whether a value can be made to serve, if its implicits can be found.
    fn suits(&mut self, have: TypeId, wanted: TypeId) -> bool {
        let prefix = self.prefix();
        let wanted = prefix.instantiate_forall(wanted);
        let wanted = open_rule(prefix, wanted).map_or(Wanted::Value(wanted), |rule| rule.wanted);
        adapt(prefix, have, &wanted, prefix.mark()).is_some()
    }

    fn fit_argument(
        &mut self,
        argument: &Argument,
        parameter: TypeId,
        precision: Precision,
    ) -> bool {
        match argument {
            Argument::Unseen => true,
            Argument::Typed(ty) => self.suits(*ty, parameter),
            Argument::Lambda(_) => {
                let skeleton = argument.ty(self.prefix());
                self.suits(skeleton, parameter)
            }
            Argument::Name(name) => self.fit_name(name, parameter, precision),
        }
    }

    /// A name that waits rules out a parameter that none of its meanings fits.
    fn fit_name(&mut self, name: &Written, parameter: TypeId, precision: Precision) -> bool {
        let goal = Goal::value(self.prefix(), name.clone(), parameter);
        match self.first_fitting(&goal, 2, precision)[..] {
            [only] => self.fit(&goal, only.target, precision).is_some(),
            ref several => !several.is_empty(),
        }
    }
}
