//! Whether one candidate's type fits a goal, its implicits aside.

use std::cmp::Reverse;
use std::rc::Rc;

use super::search::Table;
use super::{
    Argument, CallShape, Candidate, Candidates, Environment, Goal, Home, Interrupt, Label, Rank,
    Target, Wanted, Written, adapt, assign,
};
use crate::base::name::ends_with_name;
use crate::base::parameter::Role;
use crate::base::sort::SortOn;
use crate::check::typed::DefinitionId;
use crate::check::types::{DataId, FunctionType, ParameterType, Prefix, Type, TypeId};

/// How much of an unannotated definition's type counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    /// Only what is written, so that nothing needs to be inferred first.
    Written,
    Inferred,
}

/// Answers the questions of one use.
pub struct Resolver<'a> {
    pub(super) environment: &'a mut dyn Environment,
    pub(super) steps_left: usize,
    pub(super) table: Table,
    /// Definitions that fitted by the written part of their types, where all of it should count.
    needed: Vec<DefinitionId>,
}

pub(super) struct Fit {
    pub premises: Vec<ParameterType>,
    /// For a call, what is called and the parameter of each argument.
    call: Option<(Rc<FunctionType>, Vec<usize>)>,
    result: TypeId,
}

impl Fit {
    /// The goal, as the candidate sees it.
    fn ty(&self, prefix: &mut Prefix) -> TypeId {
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

/// A candidate that fits.
pub(super) struct Choice {
    pub candidate: Candidate,
    pub gives: Option<TypeId>,
    pub premises: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(environment: &'a mut dyn Environment, steps: usize) -> Self {
        Self {
            environment,
            steps_left: steps,
            table: Table::default(),
            needed: Vec::new(),
        }
    }

    pub(super) fn prefix(&mut self) -> &mut Prefix {
        self.environment.prefix()
    }

    pub(super) fn candidates(&mut self, goal: &Goal) -> Candidates {
        let mut candidates = self.environment.candidates(&goal.name);
        for (index, assumption) in goal.assumptions.iter().enumerate() {
            if goal.history.is_some() && ends_with_name(&assumption.name, &goal.name.text) {
                let rank = Rank::Assumption(assumption.depth);
                candidates.locals.push(Candidate {
                    target: Target::Assumption(index),
                    rank,
                    home: Home::Own,
                });
            }
        }
        candidates
    }

    /// At most `enough` of the candidates that fit, going by the written part of their types.
    pub fn plausible(&mut self, goal: &Goal, enough: usize) -> Vec<Candidate> {
        self.first_fitting(goal, enough, Precision::Written)
    }

    fn first_fitting(
        &mut self,
        goal: &Goal,
        enough: usize,
        precision: Precision,
    ) -> Vec<Candidate> {
        let (candidates, head) = (self.candidates(goal), self.first_head(goal));
        let fits = |candidate: &Candidate| {
            let by_shape = self.fits_by_shape(goal, candidate.target, precision);
            by_shape.unwrap_or_else(|| self.trial(goal, *candidate, precision, |_, _| ()).is_some())
        };
        candidates.taking(head).filter(fits).take(enough).collect()
    }

    /// The candidates that fit, nearest first.
    pub fn fitting(&mut self, goal: &Goal) -> Result<Vec<Candidate>, Interrupt> {
        Ok(self
            .choices(goal)?
            .into_iter()
            .map(|choice| choice.candidate)
            .collect())
    }

    /// No choice can beat an earlier one. Among equals the simplest comes first, so that a tie
    /// shows early.
    pub(super) fn choices(&mut self, goal: &Goal) -> Result<Vec<Choice>, Interrupt> {
        let (candidates, head) = (self.candidates(goal), self.first_head(goal));
        let choice = |candidate| {
            self.trial(goal, candidate, Precision::Inferred, |_, fit| Choice {
                candidate,
                gives: None,
                premises: fit.premises.len(),
            })
        };
        let mut choices: Vec<_> = candidates.taking(head).filter_map(choice).collect();
        if !self.needed.is_empty() {
            return Err(Interrupt::Needs(std::mem::take(&mut self.needed)));
        }
        let has = |home: Home| {
            choices.iter().any(|choice| {
                choice.candidate.rank <= Rank::TopLevel && choice.candidate.home == home
            })
        };
        if has(Home::Own) && has(Home::Imported) {
            let mut simplest = rustc_hash::FxHashMap::default();
            for choice in &mut choices {
                choice.gives = self.trial(
                    goal,
                    choice.candidate,
                    Precision::Inferred,
                    |prefix, fit| {
                        let ty = fit.ty(prefix);
                        prefix.canonical(ty)
                    },
                );
                let least = simplest.entry(choice.gives).or_insert(choice.premises);
                *least = choice.premises.min(*least);
            }
            choices.sort_on(|choice| {
                (
                    Reverse(choice.candidate.rank),
                    simplest[&choice.gives],
                    choice.candidate.home,
                )
            });
        } else {
            choices.sort_on(|choice| (Reverse(choice.candidate.rank), choice.premises));
        }
        Ok(choices)
    }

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
                goal.adapt(self.prefix(), have, mark).map(|adaptation| Fit {
                    premises: adaptation.premises(),
                    call: None,
                    result: *ty,
                })
            }
            Wanted::Call(call) => self.fit_call(have, call, precision),
        });
        self.prefix().level = outer;
        if let (Target::Definition(definition), Precision::Inferred, Some(_)) =
            (target, precision, &fit)
        {
            self.needed.extend(
                Some(definition).filter(|definition| self.environment.is_waiting(*definition)),
            );
        }
        fit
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
        let wanted = super::goal::open_rule(prefix, wanted)
            .map_or(Wanted::Value(wanted), |rule| rule.wanted);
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

    /// Before any argument is known, most candidates need no instance to tell. None for one that
    /// does.
    fn fits_by_shape(&mut self, goal: &Goal, target: Target, precision: Precision) -> Option<bool> {
        let Wanted::Call(call) = &goal.wanted else {
            return None;
        };
        call.arguments
            .iter()
            .all(|argument| matches!(argument, Argument::Unseen))
            .then_some(())?;
        let declared = self.environment.declared_type(target, precision);
        let prefix = self.prefix();
        let (function, result) = (prefix.as_function(declared)?, prefix.shallow(call.result));
        let is_any = matches!(prefix.types[result], Type::Unknown(unknown) if prefix.name_of(unknown).is_none());
        let is_settled =
            precision == Precision::Written && !prefix.types.facts(declared).has_unknown;
        (is_settled && (is_any || result == function.result))
            .then(|| assign(&function.parameters, &call.labels).is_ok())
    }

    /// The named type of the goal's first argument, by which candidates are indexed.
    fn first_head(&mut self, goal: &Goal) -> Option<DataId> {
        let first = match &goal.wanted {
            Wanted::Value(ty) => self.prefix().as_function(*ty)?.parameters.first()?.ty,
            Wanted::Call(call) => match (call.labels.first()?, &call.arguments[0]) {
                (Label::Positional, Argument::Typed(ty)) => *ty,
                _ => return None,
            },
            Wanted::Delayed(_) => return None,
        };
        self.prefix().head(first)
    }

    /// Rules most candidates out by their outermost constructors, before anything is instantiated.
    fn may_fit(&mut self, goal: &Goal, target: Target, precision: Precision) -> bool {
        if matches!(target, Target::Assumption(_)) {
            return true;
        }
        let declared = self.environment.declared_type(target, precision);
        let prefix = self.environment.prefix();
        let function: Option<Rc<FunctionType>> = prefix.as_function(declared);
        let mut clash = |own: TypeId, wanted: TypeId| {
            prefix
                .head(own)
                .zip(prefix.head(wanted))
                .is_some_and(|(own, wanted)| own != wanted)
        };
        match (&goal.wanted, function) {
            (Wanted::Call(call), Some(function)) => {
                let pairs = function
                    .parameters
                    .iter()
                    .zip(&call.labels)
                    .zip(&call.arguments);
                let mut leading = pairs.take_while(|((parameter, label), _)| {
                    parameter.role == Role::Required && **label == Label::Positional
                });
                !clash(function.result, call.result)
                    && !leading.any(|((parameter, _), argument)| matches!(argument, Argument::Typed(ty) if clash(parameter.ty, *ty)))
            }
            (Wanted::Value(ty), None) => !clash(declared, *ty),
            _ => true,
        }
    }
}
