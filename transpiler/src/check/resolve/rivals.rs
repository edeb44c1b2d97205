//! Why each candidate for a goal lost.

use super::{Candidate, Goal, Interrupt, Link, Precision, ResolutionError, Resolver, Step, Target};
use crate::base::ids::VariableId;
use crate::check::types::{Prefix, Type, TypeId};

type Instance = Vec<(VariableId, TypeId)>;

#[derive(Clone, Debug)]
pub struct Rival {
    pub target: Target,
    pub loss: Loss,
}

/// Why a candidate was not chosen. That is no error.
#[derive(Clone, Debug)]
pub enum Loss {
    /// Its type does not fit.
    Type,
    /// The winner is nearer.
    Scope,
    /// The winner is the module's own, and gives the goal the same type.
    OwnModule,
    /// It fits, but an implicit at the end of this chain has no candidate.
    Missing(Vec<Step>),
    /// It fits, but this chain of its implicits was cut.
    Cut(Vec<Step>),
    /// It has a solution, and no candidate beats all others.
    Tie,
}

impl Resolver<'_> {
    /// Every candidate but the winner, if there is one.
    pub fn rivals(
        &mut self,
        goal: &Goal,
        winner: Option<Candidate>,
    ) -> Result<Vec<Rival>, Interrupt> {
        let candidates = self.candidates(goal);
        let fitting = self.fitting(goal)?;
        let mut rivals = Vec::new();
        for Candidate { target, rank, .. } in candidates.all() {
            let loss = match winner {
                Some(winner) if winner.target == target => continue,
                _ if !fitting.iter().any(|each| each.target == target) => Loss::Type,
                _ => match (self.error_of(goal, target)?, winner) {
                    (Some(ResolutionError::Missing(chain)), _) => Loss::Missing(chain),
                    (_, Some(winner)) if winner.rank > rank => Loss::Scope,
                    (_, Some(_)) => Loss::OwnModule,
                    (Some(ResolutionError::Endless(chain)), None) => Loss::Cut(chain),
                    (_, None) => Loss::Tie,
                },
            };
            rivals.push(Rival { target, loss });
        }
        Ok(rivals)
    }

    /// What keeps the implicits of a candidate that fits from having a winner.
    pub fn error_of(
        &mut self,
        goal: &Goal,
        target: Target,
    ) -> Result<Option<ResolutionError>, Interrupt> {
        let mark = self.prefix().mark();
        let ty = goal.ty(self.prefix());
        let link = Link::new(self.prefix(), goal, ty, target);
        let premises = self
            .fit(goal, target, Precision::Inferred)
            .map_or_else(Vec::new, |fit| fit.premises);
        let goals = premises
            .iter()
            .map(|premise| goal.premise(self.prefix(), premise, &link))
            .collect();
        let verdict = self.solve(goals);
        self.prefix().undo(mark);
        Ok(verdict?.err())
    }

    /// Rule 4: the candidate that scope singles out, even though its implicits may not be settled
    /// yet.
    pub fn nearest_viable(&mut self, goal: &Goal) -> Result<Option<Candidate>, Interrupt> {
        let mut first: Option<(Candidate, Option<TypeId>)> = None;
        for choice in self.choices(goal)? {
            let is_beaten = first.is_some_and(|(best, solved_goal)| {
                let is_own_first = best.home < choice.candidate.home
                    && solved_goal.is_some()
                    && solved_goal == choice.solved_goal;
                best.rank > choice.candidate.rank || is_own_first
            });
            if is_beaten
                || (choice.premises > 0
                    && matches!(
                        self.error_of(goal, choice.candidate.target)?,
                        Some(ResolutionError::Missing(_))
                    ))
            {
                continue;
            }
            if first
                .replace((choice.candidate, choice.solved_goal))
                .is_some()
            {
                return Ok(None);
            }
        }
        Ok(first.map(|(candidate, _)| candidate))
    }

    /// The candidates that fit if these rigid variables are unknown, each with what it makes of
    /// them.
    pub fn fitting_at_instances(
        &mut self,
        goal: &Goal,
        variables: &[VariableId],
    ) -> Result<Vec<(Candidate, Instance)>, Interrupt> {
        let prefix = self.prefix();
        let mark = prefix.mark();
        let unknowns = prefix.fresh_for(variables);
        prefix.loosened = variables.iter().copied().zip(unknowns).collect();
        let instance = |prefix: &mut Prefix, _| {
            let loosened = prefix.loosened.clone();
            let solved = |(variable, unknown): &(VariableId, TypeId)| {
                let ty = prefix.resolve(*unknown);
                let named = prefix.replace_unknowns(ty, &mut |prefix, each| {
                    let ty = prefix.types.intern(Type::Unknown(each));
                    loosened
                        .iter()
                        .find(|(_, other)| *other == ty)
                        .map_or(ty, |(variable, _)| prefix.types.variable(*variable))
                });
                (ty != *unknown).then_some((*variable, named))
            };
            loosened.iter().filter_map(solved).collect()
        };
        let found = self.fitting(goal).map(|fitting| {
            fitting
                .into_iter()
                .filter_map(|each| {
                    Some((each, self.trial(goal, each, Precision::Inferred, instance)?))
                })
                .collect()
        });
        self.prefix().loosened.clear();
        self.prefix().undo(mark);
        found
    }

    /// If a goal is ambiguous alone, but has a winner together with the others, fits that winner
    /// and keeps the unknowns that this solves.
    pub fn settle_with(&mut self, goal: &Goal, others: &[Goal]) -> Result<(), Interrupt> {
        if let Err(ResolutionError::Ambiguous(..)) = self.solve(vec![goal.clone()])?
            && let Ok(premises) = self.solve([std::slice::from_ref(goal), others].concat())?
            && let Some((_, Some(winner))) = premises.iter().find(|(position, _)| *position == 0)
        {
            self.fit(goal, winner.candidate.target, Precision::Inferred);
        }
        Ok(())
    }

    /// Takes every step that leaves no choice, and keeps what it solves. No solution is lost that
    /// way.
    pub fn take_forced_steps(&mut self, mut goals: Vec<Goal>) -> Result<(), Interrupt> {
        let mut stuck = 0;
        while stuck < goals.len() {
            let goal = goals.remove(0);
            let ty = goal.ty(self.prefix());
            let choices = if self.prefix().types.facts(ty).is_open {
                self.choices(&goal)?
            } else {
                Vec::new()
            };
            let link = choices
                .first()
                .map(|choice| Link::new(self.prefix(), &goal, ty, choice.candidate.target));
            match link.filter(|link| choices.len() == 1 && !link.is_cut() && self.steps_left > 0) {
                Some(link) => {
                    let premises = self
                        .fit(&goal, link.target, Precision::Inferred)
                        .map_or_else(Vec::new, |fit| fit.premises);
                    goals.extend(
                        premises
                            .iter()
                            .map(|premise| goal.premise(self.prefix(), premise, &link)),
                    );
                    stuck = 0;
                }
                None => {
                    goals.push(goal);
                    stuck += 1;
                }
            }
        }
        Ok(())
    }
}
