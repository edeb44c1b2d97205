//! The resolver, and the candidates that fit a goal, in the order in which to try them.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::table::Table;
use super::{
    Candidate, Candidates, Environment, Goal, Home, Interrupt, Precision, Rank, Reach, Target,
};
use crate::base::name::ends_with_name;
use crate::check::typed::DefinitionId;
use crate::check::types::{Prefix, TypeId};

/// Answers the questions of one use.
pub struct Resolver<'a> {
    pub(super) environment: &'a mut dyn Environment,
    pub(super) steps_left: usize,
    pub(super) table: Table,
    /// Definitions that fitted by the written part of their types, where all of it should count.
    pub(super) needed: Vec<DefinitionId>,
    pub(super) assuming: Assuming,
    pub(super) reach: Reach,
    /// Whether the reach has kept an addition from some goal.
    pub(super) has_hidden_additions: bool,
}

/// How the search treats the implicits that a wanted rule assumes (rule 5).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Assuming {
    /// No rule has assumed anything so far.
    Unseen,
    /// They are the nearest locals, and the rest of the scope may serve too.
    AmongOthers,
    /// The rule's candidate must take them as its own implicits.
    Exactly,
}

/// A candidate that fits.
pub(super) struct Choice {
    pub candidate: Candidate,
    /// As in `Derivation`.
    pub solved_goal: Option<TypeId>,
    /// How many implicits it needs.
    pub premises: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(environment: &'a mut dyn Environment, steps: usize) -> Self {
        Self {
            environment,
            steps_left: steps,
            table: Table::default(),
            needed: Vec::new(),
            assuming: Assuming::Unseen,
            reach: Reach::Established,
            has_hidden_additions: false,
        }
    }

    pub fn reaching(&mut self, reach: Reach) -> &mut Self {
        self.reach = reach;
        self
    }

    pub(super) fn prefix(&mut self) -> &mut Prefix {
        self.environment.prefix()
    }

    pub(super) fn candidates(&mut self, goal: &Goal) -> Candidates {
        let mut candidates = self.environment.candidates(&goal.name);
        // An implicit may be missing in a program that is accepted, but a written name may not.
        if self.reach == Reach::Established
            && candidates.has_additions()
            && (goal.history.is_some() || candidates.has_established())
        {
            self.has_hidden_additions = true;
            candidates = candidates.established();
        }
        if self.assuming == Assuming::Unseen && !goal.assumptions.is_empty() {
            self.assuming = Assuming::AmongOthers;
        }
        let mut assumed = Vec::new();
        for (index, assumption) in goal.assumptions.iter().enumerate() {
            if goal.history.is_some() && ends_with_name(&assumption.name, &goal.name.text) {
                assumed.push(Candidate {
                    target: Target::Assumption(index),
                    rank: Rank::Assumption(assumption.depth),
                    home: Home::Own,
                });
            }
        }
        if let (Assuming::Exactly, Some(depth)) = (self.assuming, goal.offered) {
            let is_offered = |each: &Candidate| each.rank == Rank::Assumption(depth);
            if assumed.iter().any(is_offered) {
                assumed.retain(is_offered);
                candidates = Candidates::new(Vec::new(), None);
            }
        }
        candidates.locals.extend(assumed);
        candidates
    }

    /// At most `enough` of the candidates that fit, going by the written part of their types.
    pub fn plausible(&mut self, goal: &Goal, enough: usize) -> Vec<Candidate> {
        self.first_fitting(goal, enough, Precision::Written)
    }

    pub(super) fn first_fitting(
        &mut self,
        goal: &Goal,
        enough: usize,
        precision: Precision,
    ) -> Vec<Candidate> {
        let candidates = self.candidates(goal);
        let head = self.first_head(goal);
        let fits = |candidate: &Candidate| self.fits(goal, *candidate, precision);
        candidates.taking(head).filter(fits).take(enough).collect()
    }

    pub(super) fn fits(&mut self, goal: &Goal, candidate: Candidate, precision: Precision) -> bool {
        let by_shape = self.fits_by_shape(goal, candidate.target, precision);
        by_shape.unwrap_or_else(|| self.trial(goal, candidate, precision, |_, _| ()).is_some())
    }

    /// The candidates that fit, nearest first.
    pub fn fitting(&mut self, goal: &Goal) -> Result<Vec<Candidate>, Interrupt> {
        Ok(self
            .choices(goal)?
            .into_iter()
            .map(|choice| choice.candidate)
            .collect())
    }

    /// Nearest first, so that no choice can beat an earlier one. Among equals the simplest comes
    /// first, so that a tie shows early.
    pub(super) fn choices(&mut self, goal: &Goal) -> Result<Vec<Choice>, Interrupt> {
        let candidates = self.candidates(goal);
        let head = self.first_head(goal);
        let choice = |candidate| {
            self.trial(goal, candidate, Precision::Inferred, |_, fit| Choice {
                candidate,
                solved_goal: None,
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
            let mut simplest = FxHashMap::default();
            for choice in &mut choices {
                choice.solved_goal = self.trial(
                    goal,
                    choice.candidate,
                    Precision::Inferred,
                    |prefix, fit| {
                        let ty = fit.ty(prefix);
                        prefix.canonical(ty)
                    },
                );
                let least = simplest
                    .entry(choice.solved_goal)
                    .or_insert(choice.premises);
                *least = choice.premises.min(*least);
            }
            choices.sort_by_key(|choice| {
                (
                    Reverse(choice.candidate.rank),
                    simplest[&choice.solved_goal],
                    choice.candidate.home,
                )
            });
        } else {
            choices.sort_by_key(|choice| (Reverse(choice.candidate.rank), choice.premises));
        }
        Ok(choices)
    }
}
