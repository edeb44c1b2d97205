//! What a name may mean, and how near each meaning is (rules 1 and 3).

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Phantom;
use crate::check::typed::{DefinitionId, Expression, ExpressionKind, LocalId};
use crate::check::types::DataId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Target {
    Definition(DefinitionId),
    Local(LocalId),
    /// An implicit parameter of a wanted type, numbered from the outermost.
    Assumption(usize),
    Phantom(Phantom),
}

/// From farthest to nearest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Phantom,
    Default,
    TopLevel,
    Local(usize),
    Assumption(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Home {
    Own,
    Imported,
}

#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub target: Target,
    pub rank: Rank,
    pub home: Home,
}

/// The top-level candidates for one name in one module.
#[derive(Default)]
pub struct Overloads {
    all: Vec<Candidate>,
    by_head: FxHashMap<DataId, Vec<Candidate>>,
    headless: Vec<Candidate>,
}

impl Overloads {
    /// `head` is the named type that the candidate's first argument must have.
    pub fn add(&mut self, candidate: Candidate, head: Option<DataId>) {
        self.all.push(candidate);
        head.map_or(&mut self.headless, |head| {
            self.by_head.entry(head).or_default()
        })
        .push(candidate);
    }
}

#[derive(Clone, Default)]
pub struct Candidates {
    pub locals: Vec<Candidate>,
    /// None where a local hides them.
    pub overloads: Option<Rc<Overloads>>,
}

impl Candidates {
    /// Those that can take a first argument of this named type, or all.
    pub fn taking(&self, head: Option<DataId>) -> impl Iterator<Item = Candidate> {
        let lists: [&[Candidate]; 2] = match (&self.overloads, head) {
            (None, _) => [&[], &[]],
            (Some(overloads), None) => [&overloads.all, &[]],
            (Some(overloads), Some(head)) => [
                overloads.by_head.get(&head).map_or(&[], |list| list),
                &overloads.headless,
            ],
        };
        self.locals.iter().chain(lists[0]).chain(lists[1]).copied()
    }

    pub fn all(&self) -> impl Iterator<Item = Candidate> {
        self.taking(None)
    }

    pub fn is_empty(&self) -> bool {
        self.all().next().is_none()
    }

    pub fn only(&self) -> Option<Candidate> {
        let mut all = self.all();
        all.next().filter(|_| all.next().is_none())
    }
}

impl Target {
    /// What an expression names, if it is a name.
    pub fn of(expression: &Expression) -> Option<Self> {
        match expression.kind {
            ExpressionKind::Local(local, _) => Some(Target::Local(local)),
            ExpressionKind::Global(definition, _) => Some(Target::Definition(definition)),
            _ => None,
        }
    }
}
