//! Rule 4 (APP-VAR), second half: the implicits of a call whose function has been chosen.

use super::{BodyChecker, CallSite, Chosen, Speller, written_name};
use crate::base::parameter::Role;
use crate::check::infer::insight::named_premises;
use crate::check::infer::names::Asker;
use crate::check::infer::review;
use crate::check::infer::{Form, Resolution};
use crate::check::resolve::{Argument, CallShape, Goal, Interrupt, Link, Wanted};
use crate::check::typed::{Expression, Statement};
use crate::check::types::{FunctionType, TypeId};

#[derive(Default)]
pub(super) struct Supplied {
    /// The derivations that are needed more than once.
    pub shared: Vec<Statement>,
    /// Each with its position among the parameters.
    pub implicits: Vec<(usize, Expression)>,
}

struct CallGoals {
    call: Goal,
    /// The positions of the implicits that the call does not pass itself.
    open: Vec<usize>,
    /// The goal for each of those.
    implicits: Vec<Goal>,
}

impl BodyChecker<'_> {
    pub(super) fn supply_implicits(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        ty: TypeId,
        positions: &[usize],
    ) -> Supplied {
        let Some(function) = self.prefix.as_function(ty) else {
            return Supplied::default();
        };
        if !function.has_implicits()
            && !review::reviews(&self.names(), chosen.candidate)
            && !self.records_uses()
        {
            return Supplied::default();
        }
        let CallGoals {
            call: goal,
            open,
            implicits: goals,
        } = self.goals_of(site, chosen, &function, positions);
        if self.prefix.has_error(ty) {
            self.failed(ty, site.callee);
            return Supplied::default();
        }
        let rivals = review::review_choice(self, &goal, chosen.candidate, site.callee);
        let premises = match self.ask(site.callee, |resolver| resolver.resolve(&goals)) {
            Some(Ok(premises)) => premises,
            unsolved => {
                if let Some(Err(error)) = unsolved {
                    self.reject_use(&site.use_site(), &goal, Some(chosen.candidate), error);
                }
                self.failed(ty, site.callee);
                return Supplied::default();
            }
        };
        let mut speller = Speller::new(site.callee, &premises);
        let (values, premises): (Vec<_>, Vec<_>) = self
            .spell_all(&mut speller, &goals, &premises)
            .into_iter()
            .unzip();
        let resolution = self.record(|this| Resolution {
            instance: ty,
            premises: named_premises(&goals, premises),
            rivals,
            ..Resolution::new(
                goal.parameter.clone(),
                goal.ty(this.prefix),
                Some(chosen.candidate.target),
                Form::Call,
            )
        });
        self.record_use(site.callee, site.whole, resolution);
        Supplied {
            shared: speller.into_shared(),
            implicits: open.into_iter().zip(values).collect(),
        }
    }

    /// An implicit with only one candidate may tell what a waiting argument takes.
    pub(super) fn learn_from_implicits(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        function: &FunctionType,
        positions: &[usize],
    ) {
        let premises = self.goals_of(site, chosen, function, positions).implicits;
        self.ask(site.callee, |resolver| {
            resolver.take_forced_steps(premises.clone())
        });
    }

    /// Of the meanings of a waiting name, only one may leave the call's implicits a solution.
    pub(super) fn learn_of_name(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        function: &FunctionType,
        positions: &[usize],
        at: usize,
    ) {
        let ty = function.parameters[positions[at]].ty;
        let Some(name) = written_name(site.arguments[at]).filter(|_| self.prefix.is_open(ty))
        else {
            return;
        };
        let goal = Goal::value(self.prefix, name, ty);
        let premises = self.goals_of(site, chosen, function, positions).implicits;
        self.ask(site.callee, |resolver| {
            match resolver.settle_with(&goal, &premises) {
                Err(Interrupt::TooDeep | Interrupt::TooManySteps) => Ok(()),
                other => other,
            }
        });
    }

    /// `positions` has the parameter of each argument.
    fn goals_of(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        function: &FunctionType,
        positions: &[usize],
    ) -> CallGoals {
        let arguments = positions
            .iter()
            .map(|position| Argument::Typed(function.parameters[*position].ty))
            .collect();
        let shape = CallShape {
            labels: site.labels.clone(),
            arguments,
            result: function.result,
        };
        let goal = Goal::new(self.prefix, chosen.name.clone(), Wanted::Call(shape.into()));
        let is_open = |position: &usize| {
            function.parameters[*position].role == Role::Implicit && !positions.contains(position)
        };
        let open: Vec<_> = (0..function.parameters.len()).filter(is_open).collect();
        let ty = goal.ty(self.prefix);
        let link = Link::new(self.prefix, &goal, ty, chosen.candidate.target);
        let premises = open
            .iter()
            .map(|position| goal.premise(self.prefix, &function.parameters[*position], &link))
            .collect();
        CallGoals {
            call: goal,
            open,
            implicits: premises,
        }
    }
}
