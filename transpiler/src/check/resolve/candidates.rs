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
    DefaultAddition,
    /// A name that the library gained after a release (rule 10).
    Addition,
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

impl Candidate {
    pub fn is_addition(self) -> bool {
        matches!(self.rank, Rank::Addition | Rank::DefaultAddition)
    }

    /// The least reach that has it.
    pub fn reach(self) -> Reach {
        if self.is_addition() {
            Reach::All
        } else {
            Reach::Established
        }
    }
}

/// Whether the library's additions count (rule 10).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Established,
    All,
}

/// The top-level candidates for one name in one module.
#[derive(Default)]
pub struct Overloads {
    established: Index,
    additions: Index,
}

#[derive(Default)]
struct Index {
    all: Vec<Candidate>,
    by_head: FxHashMap<DataId, Vec<Candidate>>,
    headless: Vec<Candidate>,
}

impl Overloads {
    /// `head` is the named type that the candidate's first argument must have.
    pub fn add(&mut self, candidate: Candidate, head: Option<DataId>) {
        self.add_for(candidate, head);
        if head.is_none() {
            self.index_of(candidate).headless.push(candidate);
        }
    }

    /// For one that takes these named types, and any type that has no name.
    pub fn add_for(&mut self, candidate: Candidate, heads: impl IntoIterator<Item = DataId>) {
        let index = self.index_of(candidate);
        index.all.push(candidate);
        for head in heads {
            index.by_head.entry(head).or_default().push(candidate);
        }
    }

    fn index_of(&mut self, candidate: Candidate) -> &mut Index {
        if candidate.is_addition() {
            &mut self.additions
        } else {
            &mut self.established
        }
    }
}

impl Index {
    fn taking(&self, head: Option<DataId>) -> [&[Candidate]; 2] {
        match head {
            None => [&self.all, &[]],
            Some(head) => [
                self.by_head.get(&head).map_or(&[], |list| list),
                &self.headless,
            ],
        }
    }
}

#[derive(Clone)]
pub struct Candidates {
    pub locals: Vec<Candidate>,
    /// None where a local hides them.
    pub overloads: Option<Rc<Overloads>>,
    reach: Reach,
}

impl Candidates {
    pub fn new(locals: Vec<Candidate>, overloads: Option<Rc<Overloads>>) -> Self {
        Self {
            locals,
            overloads,
            reach: Reach::All,
        }
    }

    pub fn has_additions(&self) -> bool {
        self.additions().is_some_and(|index| !index.all.is_empty())
    }

    pub fn has_established(&self) -> bool {
        self.all().any(|each| !each.is_addition())
    }

    /// Without the additions.
    pub fn established(self) -> Self {
        Self {
            reach: Reach::Established,
            ..self
        }
    }

    /// Without the additions, unless there is nothing else.
    pub fn preferred(self) -> Self {
        if self.has_established() {
            self.established()
        } else {
            self
        }
    }

    fn additions(&self) -> Option<&Index> {
        let overloads = self.overloads.as_ref()?;
        (self.reach == Reach::All).then_some(&overloads.additions)
    }

    /// Those that can take a first argument of this named type, or all.
    pub fn taking(&self, head: Option<DataId>) -> impl Iterator<Item = Candidate> {
        let established = self.overloads.as_ref().map(|all| &all.established);
        let indices = established.into_iter().chain(self.additions());
        let top_level = indices.flat_map(move |index| index.taking(head)).flatten();
        self.locals.iter().chain(top_level).copied()
    }

    pub fn additions_taking(&self, head: Option<DataId>) -> impl Iterator<Item = Candidate> {
        let lists = self
            .additions()
            .into_iter()
            .flat_map(move |index| index.taking(head));
        lists.flatten().copied()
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
