//! Rule 6: the chain of choices that leads to a goal, and where it is cut.

use std::rc::Rc;

use super::{Goal, Step, Target};
use crate::base::name::Name;
use crate::check::types::{Prefix, TypeId};

/// A definition may recur this often before its goals must shrink.
const FREE_TURNS: usize = 4;

/// One choice: this target was taken for this goal.
#[derive(Debug)]
pub struct Link {
    pub parameter: Name,
    /// As it was known at the time.
    pub goal: TypeId,
    pub target: Target,
    pub(super) size: u32,
    pub(super) depth: usize,
    pub(super) earlier: Option<Rc<Link>>,
}

impl Link {
    pub fn new(prefix: &Prefix, goal: &Goal, ty: TypeId, target: Target) -> Rc<Self> {
        let earlier = goal.history.clone();
        let size = prefix.types.facts(ty).size;
        let depth = earlier.as_ref().map_or(0, |link| link.depth) + 1;
        Rc::new(Self {
            parameter: goal.parameter.clone(),
            goal: ty,
            target,
            size,
            depth,
            earlier,
        })
    }

    /// This choice and those before it, latest first.
    pub(super) fn chain(&self) -> impl Iterator<Item = &Link> {
        std::iter::successors(Some(self), |link| link.earlier.as_deref())
    }

    /// VAR-CUT: the target has had its free turns, and the goal is no smaller than any of the last
    /// of them.
    pub(super) fn is_cut(&self) -> bool {
        let turns = self
            .chain()
            .skip(1)
            .filter(|link| link.target == self.target)
            .take(FREE_TURNS);
        turns.filter(|link| link.size <= self.size).count() == FREE_TURNS
    }

    /// The chain from the use to this choice.
    pub(super) fn steps(&self) -> Vec<Step> {
        let step = |link: &Link| Step {
            parameter: link.parameter.clone(),
            goal: link.goal,
            target: Some(link.target),
        };
        let mut steps: Vec<_> = self.chain().map(step).collect();
        steps.reverse();
        steps
    }
}
