//! Rule 4 (APP-VAR), first half: which function a called name means.

use std::rc::Rc;

use super::{BodyChecker, CallSite, written_name};
use crate::check::infer::declarations::AnnotationSite;
use crate::check::infer::names::Asker;
use crate::check::resolve::{
    Argument, CallShape, Candidate, Goal, Reach, ResolutionError, Target, Wanted, Written,
};
use crate::check::typed::Expression;
use crate::check::types::{FunctionType, Type, TypeId};
use crate::front::syntax::tree::{self, Binder, ExpressionKind as Syntax, Notation};

pub(super) struct Chosen {
    pub name: Written,
    pub candidate: Candidate,
}

impl BodyChecker<'_> {
    pub(super) fn call_name(&mut self, mut site: CallSite, name: Written) -> Expression {
        let candidates = self.names().lookup(&name).preferred();
        if candidates.is_empty() && self.is_field_of_unknown_type(&site) {
            return self.abandon(site);
        }
        if self.input.is_at_cursor(site.callee) {
            let receiver =
                (site.notation == Notation::Dot).then(|| self.infer_argument(&mut site, 0, None));
            self.complete(receiver);
        }
        if candidates.is_empty() {
            return self.abandon_unknown(site, &name);
        }
        if !self.has_meaning(&name, &candidates, site.callee) {
            return self.abandon(site);
        }
        if self.is_uncallable_local(&candidates)
            && let Some((name, candidate)) = self.field(&mut site, &name)
        {
            let callee = self.use_target(candidate.target, site.callee);
            return self.call_value(site, callee, Some(Chosen { name, candidate }));
        }
        let reach = self.reach_of_call(&site, &name);
        let only = match reach {
            Reach::Established => candidates.only(),
            Reach::All => self.names().lookup(&name).only(),
        };
        let Some(candidate) = only.or_else(|| self.choose(&mut site, &name, reach)) else {
            return self.abandon(site);
        };
        let callee = self.use_target(candidate.target, site.callee);
        self.call_value(site, callee, Some(Chosen { name, candidate }))
    }

    /// Infers arguments until one candidate is left. None after an error.
    fn choose(
        &mut self,
        site: &mut CallSite,
        name: &Written,
        mut reach: Reach,
    ) -> Option<Candidate> {
        let mut arguments: Vec<_> = (0..site.arguments.len())
            .map(|at| self.first_look(site, at))
            .collect();
        // A literal or a local has the same type whatever is expected, so it can be inferred at
        // once. Its type then rules out most candidates cheaply.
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
            if let Some((at, ty)) = self.convert_argument(site, name, &shape) {
                Rc::make_mut(&mut shape).arguments[at] = Argument::Typed(ty);
            }
            let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(shape.clone()));
            let position =
                |is_wanted: fn(&Argument) -> bool| shape.arguments.iter().position(is_wanted);
            if let [only] = self.names().resolver().reaching(reach).plausible(&goal, 2)[..]
                && !self.may_yet_convert(&shape)
                && !(reach == Reach::All && self.may_convert_result(name, &shape))
            {
                if reach == Reach::All || self.reach_of_call(site, name) == Reach::Established {
                    return Some(only);
                }
                reach = Reach::All;
                continue;
            }
            // A constructor that several types have comes last, so the others can tell its type.
            let mut unseen = (0..shape.arguments.len())
                .filter(|at| matches!(shape.arguments[*at], Argument::Unseen));
            let first = unseen.clone().next();
            let clear = unseen.find(|at| self.rivals_in(site.arguments[*at]).is_empty());
            let (at, expected) = if let Some(at) = clear.or(first) {
                (at, self.type_of_argument(site, name, &shape, at))
            } else {
                let fitting = self.ask(site.callee, |resolver| {
                    resolver.reaching(reach).fitting(&goal)
                })?;
                let nearest = match fitting[..] {
                    [] if reach == Reach::Established && self.fits_with_additions(&goal) => {
                        reach = Reach::All;
                        continue;
                    }
                    [] => {
                        return self
                            .near_miss(name, &shape)
                            .or_else(|| self.choose_or_report(site, &goal));
                    }
                    [only] => Some(only),
                    _ => self.ask(site.callee, |resolver| {
                        resolver.reaching(reach).nearest_viable(&goal)
                    })?,
                };
                if nearest.is_some() {
                    return nearest;
                }
                let lambda = position(|each| matches!(each, Argument::Lambda(_)));
                let Some(waiting) = lambda.or(position(|each| matches!(each, Argument::Name(_))))
                else {
                    return self.choose_or_report(site, &goal);
                };
                (waiting, self.agreed_type(&goal, reach, &fitting, waiting))
            };
            // The goal shares the shape, which would otherwise be copied below.
            drop(goal);
            let ty = self.infer_argument(site, at, expected);
            if self.prefix.has_error(ty) {
                return None;
            }
            Rc::make_mut(&mut shape).arguments[at] = Argument::Typed(ty);
        }
    }

    /// The one candidate that would fit, were it not for its result or a waiting argument. Choosing
    /// it leads to a type mismatch, which says more than that no candidate fits.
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
            let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(shape.into()));
            let mut left = self
                .names()
                .resolver()
                .reaching(Reach::All)
                .plausible(&goal, usize::MAX);
            let nearest = left.iter().map(|candidate| candidate.rank).max();
            left.retain(|candidate| Some(candidate.rank) == nearest);
            if let [only] = left[..] {
                Some(only)
            } else {
                None
            }
        })
    }

    /// A full search may still find a winner. If it finds a tie, a field wins that.
    fn choose_or_report(&mut self, site: &mut CallSite, goal: &Goal) -> Option<Candidate> {
        match self.ask(site.callee, |resolver| {
            resolver.resolve(std::slice::from_ref(goal))
        })? {
            Ok(premises) => return premises.first()?.1.as_ref().map(|root| root.candidate),
            Err(error) => {
                if let ResolutionError::Ambiguous(_, tied) = &error
                    && let Some((_, field)) = self.field(site, &goal.name)
                    && tied.contains(&field.target)
                {
                    return Some(field);
                }
                if let ResolutionError::Ambiguous(chain, tied) = &error
                    && chain.len() == 1
                    && let Some(integral) = self.integral_default(&goal.name, tied)
                {
                    return Some(integral);
                }
                self.reject_use(&site.use_site(), goal, None, error);
            }
        }
        None
    }

    /// Where the library's function for `int` ties with only that for `float64`, it wins, unless
    /// the module imports floats.
    fn integral_default(&mut self, name: &Written, tied: &[Target]) -> Option<Candidate> {
        let units = self.input.units;
        let mut imported = units[self.context.module].aliases.iter();
        if imported.any(|(_, module)| &*units[*module].name == "std/num/float64") {
            return None;
        }
        let mut first_parameter = |target: Target| {
            let Target::Definition(id) = target else {
                return None;
            };
            let ty = self.names().type_of(target);
            let first = self.prefix.as_function(ty)?.parameters.first()?.ty;
            self.input
                .is_library(self.top_level.definitions[id].module)
                .then_some(first)
        };
        let types: Vec<_> = tied
            .iter()
            .map(|target| first_parameter(*target))
            .collect::<Option<_>>()?;
        let common = &self.top_level.common;
        let position = types
            .iter()
            .position(|ty| *ty == common.int)
            .filter(|_| types.len() == 2 && types.contains(&common.float))?;
        self.names()
            .lookup(name)
            .all()
            .find(|each| each.target == tied[position])
    }

    pub(super) fn infer_argument(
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

    pub(super) fn is_atom(&self, syntax: &tree::Expression) -> bool {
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
                                .map(|ty| self.annotation(AnnotationSite::Lambda, ty))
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
    pub(super) fn waits(&mut self, argument: &tree::Expression) -> bool {
        matches!(argument.kind, Syntax::Lambda(_))
            || written_name(argument)
                .is_some_and(|name| self.is_unclear(&name, |function| !function.is_plain()))
    }

    /// Whether a name is overloaded, or means a function that passes the test.
    fn is_unclear(&mut self, name: &Written, test: fn(&FunctionType) -> bool) -> bool {
        let candidates = self.names().lookup(name).preferred();
        let Some(only) = candidates.only() else {
            return !candidates.is_empty();
        };
        let ty = self.names().type_of(only.target);
        match self.prefix.node(ty) {
            Type::Function(function) => test(&function),
            other => matches!(other, Type::Forall(..)),
        }
    }

    /// A function type with the parameter types that all the candidates give to a waiting argument.
    fn agreed_type(
        &mut self,
        goal: &Goal,
        reach: Reach,
        candidates: &[Candidate],
        at: usize,
    ) -> Option<TypeId> {
        let mark = self.prefix.mark();
        let mut agreed: Option<Vec<Option<TypeId>>> = None;
        for candidate in candidates {
            let given = self
                .names()
                .resolver()
                .reaching(reach)
                .given_by(goal, *candidate)?;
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
            for (known, own) in known.iter_mut().zip(own) {
                *known = known.filter(|known| Some(*known) == own);
            }
        }
        Some(Argument::Lambda(agreed?).ty(self.prefix))
    }
}
