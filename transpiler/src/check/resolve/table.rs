//! Remembers the answers for ground goals, so that one use solves each of them once.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::choices::{Assuming, Choice};
use super::goal::Assumption;
use super::{
    Derivation, Goal, Interrupt, Link, Premises, ResolutionError, Resolver, Step, Target, Wanted,
};
use crate::base::limits;
use crate::base::name::Name;
use crate::check::types::TypeId;

/// The answers for the ground goals of one use.
#[derive(Default)]
pub(super) struct Table {
    answers: FxHashMap<(Name, TypeId, *const Assumption), Answer>,
    /// Keeps each address in the keys from being used again.
    scopes: Vec<Rc<[Assumption]>>,
    /// What the ground goals that are being solved have met so far.
    extents: Vec<Extent>,
    /// A ground goal was too much work alone. In the order of rule 2, another goal may still end
    /// the search early.
    is_given_up: bool,
}

/// The winner, or the chain to a goal that nothing fits.
type Settled = Result<Rc<Derivation>, Vec<Step>>;

#[derive(Clone)]
enum Answer {
    Settled(Settled, Rc<Extent>),
    /// It has no winner of its own or depends on its surroundings, so it is searched along with
    /// them.
    Entangled,
}

/// What a search has met: enough to tell whether its answer holds for another history.
#[derive(Default)]
struct Extent {
    targets: Vec<Target>,
    largest: u32,
    height: usize,
    has_cut: bool,
    has_own_first: bool,
    is_unsettled: bool,
}

impl Resolver<'_> {
    /// A ground goal, one without unknowns, cannot affect the others. So it is solved alone, and
    /// once. None if the goal has to be searched along with the others.
    pub(super) fn tabled(
        &mut self,
        goal: &Goal,
        best: Option<&Premises>,
    ) -> Result<Option<Settled>, Interrupt> {
        let Wanted::Value(ty) = goal.wanted else {
            return Ok(None);
        };
        let ty = self.prefix().resolve(ty);
        if self.prefix().types.facts(ty).is_open
            || goal.history.is_none()
            || self.table.is_given_up
            || (self.assuming == Assuming::Exactly && goal.offered.is_some())
        {
            return Ok(None);
        }
        let key = (goal.name.text.clone(), ty, goal.assumptions.as_ptr());
        let answer = match self.table.answers.get(&key) {
            Some(Answer::Settled(_, extent)) if !extent.suits(goal) => self.solve_alone(goal)?,
            Some(known) => known.clone(),
            None => self.solve_alone(goal)?,
        };
        self.table.scopes.push(goal.assumptions.clone());
        self.table.answers.insert(key, answer.clone());
        let Answer::Settled(answer, extent) = answer else {
            return Ok(None);
        };
        // The table keeps only the winner. That is enough to compare with the best solution so
        // far, since whatever beats the winner also beats the losers. But "own module first" holds
        // only between candidates of one type, so where that rule took part, all are searched.
        if extent.has_own_first && best.is_some() {
            return Ok(None);
        }
        let depth = goal.history.as_ref().map_or(0, |link| link.depth) + extent.height;
        if depth > limits::IMPLICIT_DEPTH {
            return Err(Interrupt::TooDeep);
        }
        if let Some(outer) = self.table.extents.last_mut() {
            outer.absorb(&extent.targets, extent.largest, depth);
            outer.has_own_first |= extent.has_own_first;
        }
        Ok(Some(answer))
    }

    fn solve_alone(&mut self, goal: &Goal) -> Result<Answer, Interrupt> {
        let kept = if self.table.extents.is_empty() {
            self.steps_left / 2
        } else {
            0
        };
        self.steps_left -= kept;
        self.table.extents.push(Extent::default());
        let verdict = self.solve_for_table(goal);
        let mut extent = self.table.extents.pop().unwrap_or_default();
        extent.height = extent
            .height
            .saturating_sub(goal.history.as_ref().map_or(0, |link| link.depth));
        self.table.is_given_up |= self.steps_left == 0;
        self.steps_left += kept;
        if self.table.is_given_up && kept > 0 {
            return Ok(Answer::Entangled);
        }
        Ok(match verdict? {
            _ if extent.has_cut || extent.is_unsettled => Answer::Entangled,
            Ok(mut roots) => roots.swap_remove(0).1.map_or(Answer::Entangled, |root| {
                Answer::Settled(Ok(root), extent.into())
            }),
            Err(ResolutionError::Missing(chain)) => Answer::Settled(Err(chain), extent.into()),
            Err(_) => Answer::Entangled,
        })
    }

    /// Adds a choice to the extent of the ground goal that is being solved.
    pub(super) fn note(&mut self, link: &Link, choice: &Choice) {
        if let Some(extent) = self.table.extents.last_mut() {
            extent.absorb(&[link.target], link.size, link.depth);
            extent.has_cut |= link.is_cut();
            extent.has_own_first |= choice.solved_goal.is_some();
            extent.is_unsettled |= self.environment.is_unsettled(link.target);
        }
    }
}

impl Extent {
    fn absorb(&mut self, targets: &[Target], largest: u32, height: usize) {
        let new: Vec<_> = targets
            .iter()
            .filter(|target| !self.targets.contains(target))
            .copied()
            .collect();
        self.targets.extend(new);
        self.largest = self.largest.max(largest);
        self.height = self.height.max(height);
    }

    /// Whether the answer holds for a goal with another history. It does if that history cuts no
    /// chain of this search: each of its choices is for a larger goal, or of a target not met here.
    fn suits(&self, goal: &Goal) -> bool {
        let mut history = goal.history.iter().flat_map(|link| link.chain());
        history.all(|link| link.size > self.largest || !self.targets.contains(&link.target))
    }
}
