//! Rule 4 (APP-VAR): which function a called name means, and then its implicits.

use std::rc::Rc;

use super::evidence::Speller;
use super::remedies::UseSite;
use crate::base::parameter::Role;
use crate::check::infer::checker::Checker;
use crate::check::infer::declarations::Place;
use crate::check::infer::expressions::{CallSite, written_name};
use crate::check::infer::insight::named_premises;
use crate::check::infer::{Form, Resolution};
use crate::check::resolve::{
    Argument, CallShape, Candidate, Goal, Interrupt, Link, Wanted, Written,
};
use crate::check::typed::{Expression, Statement};
use crate::check::types::{FunctionType, Type, TypeId};
use crate::front::syntax::tree::{self, Binder, ExpressionKind as Syntax, Notation};

pub(in crate::check::infer) struct Chosen {
    pub name: Written,
    pub candidate: Candidate,
}

#[derive(Default)]
pub(in crate::check::infer) struct Supplied {
    /// The derivations that are needed more than once.
    pub shared: Vec<Statement>,
    /// Each with its position among the parameters.
    pub implicits: Vec<(usize, Expression)>,
}

impl Checker<'_> {
    pub(in crate::check::infer) fn call_name(
        &mut self,
        mut site: CallSite,
        name: Written,
    ) -> Expression {
        if self.is_at_cursor(site.callee) {
            let receiver =
                (site.notation == Notation::Dot).then(|| self.infer_argument(&mut site, 0, None));
            self.complete(receiver);
        }
        let candidates = self.meanings(&name, site.callee);
        let Some(candidate) =
            candidates.and_then(|all| all.only().or_else(|| self.choose(&mut site, &name)))
        else {
            return self.abandon(site);
        };
        let callee = self.use_target(candidate.target, site.callee);
        self.call_value(site, callee, Some(Chosen { name, candidate }))
    }

    /// Infers arguments until one candidate is left. None after an error.
    fn choose(&mut self, site: &mut CallSite, name: &Written) -> Option<Candidate> {
        let mut arguments: Vec<_> = (0..site.arguments.len())
            .map(|at| self.first_look(site, at))
            .collect();
        // No expected type changes what a literal or a local is, and with it the index finds few
        // candidates.
        if matches!(arguments.first(), Some(Argument::Unseen)) && self.is_atom(site.arguments[0]) {
            let ty = self.infer_argument(site, 0, None);
            arguments[0] = Argument::Typed(Some(ty).filter(|ty| !self.prefix.has_error(*ty))?);
        }
        let mut shape = Rc::new(CallShape {
            labels: site.labels.clone(),
            arguments,
            result: site.expected,
        });
        loop {
            let goal = Goal::new(&self.prefix, name.clone(), Wanted::Call(shape.clone()));
            let position =
                |is_wanted: fn(&Argument) -> bool| shape.arguments.iter().position(is_wanted);
            let (at, expected) = match (
                &self.resolver().plausible(&goal, 2)[..],
                position(|each| matches!(each, Argument::Unseen)),
            ) {
                ([only], _) => return Some(*only),
                (_, Some(unseen)) => (unseen, None),
                (_, None) => {
                    let fitting = self.ask(site.callee, |resolver| resolver.fitting(&goal))?;
                    let nearest = match fitting[..] {
                        [] => {
                            return self
                                .near_miss(name, &shape)
                                .or_else(|| self.report_no_choice(site, &goal));
                        }
                        [only] => return Some(only),
                        _ => self.ask(site.callee, |resolver| resolver.nearest_viable(&goal))?,
                    };
                    let lambda = position(|each| matches!(each, Argument::Lambda(_)));
                    match lambda
                        .or(position(|each| matches!(each, Argument::Name(_))))
                        .filter(|_| nearest.is_none())
                    {
                        Some(waiting) => (waiting, self.agreed_type(&goal, &fitting, waiting)),
                        None => return nearest.or_else(|| self.report_no_choice(site, &goal)),
                    }
                }
            };
            drop(goal);
            let ty = self.infer_argument(site, at, expected);
            if self.prefix.has_error(ty) {
                return None;
            }
            Rc::make_mut(&mut shape).arguments[at] = Argument::Typed(ty);
        }
    }

    /// The one candidate that would fit but for its result or a waiting argument, where a mismatch
    /// says more.
    fn near_miss(&mut self, name: &Written, shape: &CallShape) -> Option<Candidate> {
        let any_result = CallShape {
            result: self.prefix.fresh(),
            ..shape.clone()
        };
        let typed = |argument: &Argument| {
            if let Argument::Typed(ty) = argument {
                Argument::Typed(*ty)
            } else {
                Argument::Unseen
            }
        };
        let only_typed = CallShape {
            arguments: shape.arguments.iter().map(typed).collect(),
            ..any_result.clone()
        };
        [any_result, only_typed].into_iter().find_map(|shape| {
            let goal = Goal::new(&self.prefix, name.clone(), Wanted::Call(shape.into()));
            let mut left = self.resolver().plausible(&goal, usize::MAX);
            let nearest = left.iter().map(|candidate| candidate.rank).max();
            left.retain(|candidate| Some(candidate.rank) == nearest);
            if let [only] = left[..] {
                Some(only)
            } else {
                None
            }
        })
    }

    fn report_no_choice(&mut self, site: &CallSite, goal: &Goal) -> Option<Candidate> {
        match self.ask(site.callee, |resolver| resolver.solve(vec![goal.clone()]))? {
            Ok(premises) => return premises.first()?.1.as_ref().map(|root| root.candidate),
            Err(failure) => self.fail_use(&UseSite::call(site), goal, None, failure),
        }
        None
    }

    fn infer_argument(
        &mut self,
        site: &mut CallSite,
        at: usize,
        expected: Option<TypeId>,
    ) -> TypeId {
        if let Some(known) = &site.checked[at] {
            return known.ty;
        }
        let expected = expected.unwrap_or_else(|| self.prefix.fresh());
        let checked = self.check(site.arguments[at], expected);
        site.checked[at].insert(checked).ty
    }

    fn is_atom(&self, syntax: &tree::Expression) -> bool {
        matches!(syntax.kind, Syntax::Literal(_))
            || written_name(syntax).is_some_and(|name| self.context.scope.lookup(&name).1)
    }

    /// What can be told of an argument without inferring it.
    fn first_look(&mut self, site: &CallSite, at: usize) -> Argument {
        let syntax = site.arguments[at];
        match (&site.checked[at], &syntax.kind, written_name(syntax)) {
            (Some(checked), ..) => Argument::Typed(checked.ty),
            (_, Syntax::Lambda(function), _)
                if function
                    .parameters
                    .iter()
                    .all(|each| each.default.is_none()) =>
            {
                let explicit = function
                    .parameters
                    .iter()
                    .filter(|each| matches!(each.binder, Binder::Name(_) | Binder::Pattern(_)));
                Argument::Lambda(
                    explicit
                        .map(|each| {
                            each.annotation
                                .as_ref()
                                .map(|ty| self.annotation(Place::Lambda, ty))
                        })
                        .collect(),
                )
            }
            // A function keeps its polymorphism until its parameter is known.
            (.., Some(name)) if self.is_unclear(&name, |_| true) => Argument::Name(name),
            _ => Argument::Unseen,
        }
    }

    /// Lambdas wait, and so do names that are overloaded or have optional or implicit parameters.
    pub(in crate::check::infer) fn waits(&mut self, argument: &tree::Expression) -> bool {
        matches!(argument.kind, Syntax::Lambda(_))
            || written_name(argument)
                .is_some_and(|name| self.is_unclear(&name, |function| !function.is_plain()))
    }

    /// Whether a name is overloaded, or means a function that passes the test.
    fn is_unclear(&mut self, name: &Written, test: fn(&FunctionType) -> bool) -> bool {
        let candidates = self.lookup(name);
        let Some(only) = candidates.only() else {
            return !candidates.is_empty();
        };
        let ty = self.type_of(only.target);
        match self.prefix.node(ty) {
            Type::Function(function) => test(&function),
            other => matches!(other, Type::Forall(..)),
        }
    }

    /// A function type with the parameter types that all the candidates give to a waiting argument.
    fn agreed_type(&mut self, goal: &Goal, candidates: &[Candidate], at: usize) -> Option<TypeId> {
        let mark = self.prefix.mark();
        let mut agreed: Option<Vec<Option<TypeId>>> = None;
        for candidate in candidates {
            let given = self.resolver().given_by(goal, *candidate)?;
            let types = &self.prefix.types;
            let Type::Function(call) = &types[given] else {
                return None;
            };
            let Type::Function(wanted) = &types[call.parameters[at].ty] else {
                return None;
            };
            let is_lasting = |ty: &TypeId| {
                let mut is_lasting = true;
                types.for_each_part(*ty, &mut |part| {
                    is_lasting &=
                        !matches!(types[part], Type::Unknown(unknown) if mark.precedes(unknown))
                });
                is_lasting
            };
            let own: Vec<_> = wanted
                .explicits()
                .map(|parameter| Some(parameter.ty).filter(is_lasting))
                .collect();
            let known = agreed.get_or_insert_with(|| own.clone());
            if known.len() != own.len() {
                return None;
            }
            known
                .iter_mut()
                .zip(own)
                .for_each(|(known, own)| *known = known.filter(|known| Some(*known) == own));
        }
        Some(Argument::Lambda(agreed?).ty(&mut self.prefix))
    }

    /// The goal of a call, and those of the implicits that it does not pass, each with its
    /// position.
    fn goals_of(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        function: &FunctionType,
        positions: &[usize],
    ) -> (Goal, Vec<usize>, Vec<Goal>) {
        let arguments = positions
            .iter()
            .map(|position| Argument::Typed(function.parameters[*position].ty))
            .collect();
        let shape = CallShape {
            labels: site.labels.clone(),
            arguments,
            result: function.result,
        };
        let goal = Goal::new(
            &self.prefix,
            chosen.name.clone(),
            Wanted::Call(shape.into()),
        );
        let is_open = |position: &usize| {
            function.parameters[*position].role == Role::Implicit && !positions.contains(position)
        };
        let open: Vec<_> = (0..function.parameters.len()).filter(is_open).collect();
        let ty = goal.ty(&mut self.prefix);
        let link = Link::new(&self.prefix, &goal, ty, chosen.candidate.target);
        let premises = open
            .iter()
            .map(|position| goal.premise(&mut self.prefix, &function.parameters[*position], &link))
            .collect();
        (goal, open, premises)
    }

    /// An implicit with only one candidate may tell what a waiting argument takes.
    pub(in crate::check::infer) fn learn_from_implicits(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        function: &FunctionType,
        positions: &[usize],
    ) {
        let premises = self.goals_of(site, chosen, function, positions).2;
        self.ask(site.callee, |resolver| {
            resolver.take_forced_steps(premises.clone())
        });
    }

    /// Of the meanings of a waiting name, only one may leave the call's implicits a solution.
    pub(in crate::check::infer) fn learn_of_name(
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
        let (goal, premises) = (
            Goal::value(&mut self.prefix, name, ty),
            self.goals_of(site, chosen, function, positions).2,
        );
        self.ask(site.callee, |resolver| {
            match resolver.settle_with(&goal, &premises) {
                Err(Interrupt::TooDeep | Interrupt::TooManySteps) => Ok(()),
                other => other,
            }
        });
    }

    pub(in crate::check::infer) fn supply_implicits(
        &mut self,
        site: &CallSite,
        chosen: &Chosen,
        ty: TypeId,
        positions: &[usize],
    ) -> Supplied {
        let Some(function) = self.prefix.as_function(ty) else {
            return Supplied::default();
        };
        if !function.has_implicits() && !self.reviews(chosen.candidate) && !self.records_uses() {
            return Supplied::default();
        }
        let (goal, open, goals) = self.goals_of(site, chosen, &function, positions);
        let has_error = self.prefix.has_error(ty);
        let rivals = if has_error {
            Vec::new()
        } else {
            self.review_choice(&goal, chosen.candidate, site.callee)
        };
        let verdict = if has_error {
            None
        } else {
            self.ask(site.callee, |resolver| resolver.solve(goals.clone()))
        };
        let premises = match verdict {
            Some(Ok(premises)) => premises,
            failed => {
                if let Some(Err(failure)) = failed {
                    self.fail_use(&UseSite::call(site), &goal, Some(chosen.candidate), failure);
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
        let resolution = self.record(|checker| Resolution {
            instance: ty,
            premises: named_premises(&goals, premises),
            rivals,
            ..Resolution::new(
                goal.parameter.clone(),
                goal.ty(&mut checker.prefix),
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
}
