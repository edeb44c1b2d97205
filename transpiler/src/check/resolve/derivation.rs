//! Solutions, and rule 3: when one beats another.

use std::rc::Rc;

use super::{Candidate, Home, Link, Target};
use crate::base::name::Name;
use crate::check::types::TypeId;

/// A candidate with a solution for each of its implicits. Equal ground goals of one use share a
/// derivation.
#[derive(Debug)]
pub struct Derivation {
    pub link: Rc<Link>,
    pub candidate: Candidate,
    /// The goal's type once the candidate fits, where an own and an imported definition compete.
    pub(super) solved_goal: Option<TypeId>,
    /// The candidates that fitted, this one included.
    pub(super) fitting: Rc<[Candidate]>,
    /// It has no implicits, and is nearer than anything else of its name, whatever the goal turns
    /// out to be.
    pub(super) is_unrivalled: bool,
    pub(super) is_cut: bool,
    pub premises: Premises,
}

/// In the order in which they were chosen, each with its position among the open implicits.
/// One that is absent has not been chosen yet.
pub type Premises = Vec<(usize, Option<Rc<Derivation>>)>;

/// One goal on the way from a use to an error.
#[derive(Clone, Debug)]
pub struct Step {
    pub parameter: Name,
    pub goal: TypeId,
    /// None for the goal that failed.
    pub target: Option<Target>,
}

/// Why a use has no solution that beats all others. Each has the chain from the use to the goal
/// that has no winner.
#[derive(Clone, Debug)]
pub enum ResolutionError {
    /// No candidate fits the last goal.
    Missing(Vec<Step>),
    /// These tie for the last goal.
    Ambiguous(Vec<Step>, Vec<Target>),
    Endless(Vec<Step>),
}

/// Where a solution fails to beat another.
pub(super) enum Gap<'a> {
    /// The other is not complete there.
    Undecided,
    Between(&'a Derivation, &'a Derivation),
}

impl Derivation {
    pub(super) fn first_cut(premises: &Premises) -> Option<&Derivation> {
        let mut chosen = premises
            .iter()
            .filter_map(|(_, premise)| premise.as_deref());
        // A tabled derivation has no cut, and is not worth a walk.
        chosen.find_map(|each| {
            if !each.is_cut {
                None
            } else if each.premises.is_empty() {
                Some(each)
            } else {
                Self::first_cut(&each.premises)
            }
        })
    }

    /// Whether this is just the assumption of this number.
    pub fn is_assumption(&self, index: usize) -> bool {
        self.candidate.target == Target::Assumption(index) && self.premises.is_empty()
    }

    fn is_nearer_than(&self, other: &Derivation) -> bool {
        let own = self.candidate;
        let others = other.candidate;
        let is_own_first = (own.home, others.home) == (Home::Own, Home::Imported)
            && self.solved_goal.is_some()
            && self.solved_goal == other.solved_goal;
        own.rank > others.rank || (own.rank == others.rank && is_own_first)
    }

    /// VAR-SCOPE: None if the first wins at every implicit where the two differ.
    pub(super) fn gap<'a>(first: &'a Premises, second: &'a Premises) -> Option<Gap<'a>> {
        let mut is_undecided = false;
        for (position, own) in first {
            let other = second
                .iter()
                .find(|(each, _)| each == position)
                .and_then(|(_, other)| other.as_ref());
            let gap = match (own, other) {
                (Some(own), Some(other)) if Rc::ptr_eq(own, other) || own.is_nearer_than(other) => {
                    None
                }
                (Some(own), Some(other)) if own.candidate.target != other.candidate.target => {
                    Some(Gap::Between(own, other))
                }
                (Some(own), Some(other)) if own.premises.len() != other.premises.len() => {
                    Some(Gap::Between(own, other))
                }
                (Some(own), Some(other)) => Self::gap(&own.premises, &other.premises),
                (Some(own), None) if own.is_unrivalled => None,
                _ => Some(Gap::Undecided),
            };
            match gap {
                Some(Gap::Between(..)) => return gap,
                Some(Gap::Undecided) => is_undecided = true,
                None => {}
            }
        }
        is_undecided.then_some(Gap::Undecided)
    }

    /// The error that two tied choices for one goal amount to.
    pub(super) fn tie(&self, other: &Derivation) -> ResolutionError {
        let mut steps = self.link.steps();
        if let Some(last) = steps.last_mut() {
            last.target = None;
        }
        let mut rivals = vec![self.candidate.target, other.candidate.target];
        let level = self
            .fitting
            .iter()
            .filter(|each| each.rank == self.candidate.rank)
            .map(|each| each.target);
        rivals
            .extend(level.filter(|target| {
                ![self.candidate.target, other.candidate.target].contains(target)
            }));
        ResolutionError::Ambiguous(steps, rivals)
    }
}
