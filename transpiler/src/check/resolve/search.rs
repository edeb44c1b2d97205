//! Rule 2: the search for solutions, with backtracking across all the implicits of a use.
//!
//! Candidates are tried nearest first, so no solution can beat an earlier one. The first finished
//! solution is therefore the only one that can win, and the rest of the search looks for a rival
//! that it does not beat.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::derivation::Gap;
use super::fit::Choice;
use super::goal::Assumption;
use super::{
    Candidate, Derivation, Goal, Interrupt, Link, Precision, Premises, ResolutionError, Resolver,
    Step, Target, Wanted,
};
use crate::base::limits;
use crate::base::name::Name;
use crate::base::sort::SortOn;
use crate::check::types::TypeId;

/// Once a chain has been cut there can be no winner, and only the choice of words is left to find
/// out.
const STEPS_AFTER_CUT: usize = 20_000;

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

/// Enough of a search to tell whether another history would cut it.
#[derive(Default)]
struct Extent {
    targets: Vec<Target>,
    largest: u32,
    height: usize,
    has_cut: bool,
    has_own_first: bool,
    is_unsettled: bool,
}

struct Node {
    goal: Goal,
    state: State,
    /// When its candidate was chosen.
    turn: usize,
}

enum State {
    Open,
    Solved(Rc<Derivation>),
    /// The derivation so far, and the nodes of its implicits.
    Chosen(Derivation, std::ops::Range<usize>),
}

#[derive(Default)]
struct Search {
    nodes: Vec<Node>,
    roots: usize,
    /// The first root is a ground goal that this search is to answer.
    is_for_table: bool,
    turns: usize,
    best: Option<Premises>,
    tie: Option<ResolutionError>,
    cut: Option<Vec<Step>>,
    dead_end: Option<Vec<Step>>,
}

impl Resolver<'_> {
    /// The solution of all these goals together that beats every other.
    pub fn solve(
        &mut self,
        goals: Vec<Goal>,
    ) -> Result<Result<Premises, ResolutionError>, Interrupt> {
        let nodes: Vec<_> = goals.into_iter().map(Node::open).collect();
        self.run(Search {
            roots: nodes.len(),
            nodes,
            ..Search::default()
        })
    }

    fn run(&mut self, mut search: Search) -> Result<Result<Premises, ResolutionError>, Interrupt> {
        let mark = self.prefix().mark();
        let explored = self.explore(&mut search);
        self.prefix().undo(mark);
        match explored {
            Err(Interrupt::TooManySteps) if search.cut.is_some() => {}
            other => other?,
        }
        Ok(match search {
            Search { tie: Some(tie), .. } => Err(tie),
            Search {
                cut: Some(chain), ..
            } => Err(ResolutionError::Endless(chain)),
            Search {
                best: Some(best), ..
            } => Ok(best),
            Search { dead_end, .. } => Err(ResolutionError::Missing(dead_end.unwrap_or_default())),
        })
    }

    fn explore(&mut self, search: &mut Search) -> Result<(), Interrupt> {
        if self.steps_left == 0 {
            return Err(Interrupt::TooManySteps);
        }
        if search.is_beaten() {
            return Ok(());
        }
        let open: Vec<_> = (0..search.nodes.len())
            .filter(|at| matches!(search.nodes[*at].state, State::Open))
            .collect();
        self.steps_left = self.steps_left.saturating_sub(search.nodes.len() / 64);
        for &at in open.iter().filter(|at| **at > 0 || !search.is_for_table) {
            match self.tabled(&search.nodes[at].goal, search)? {
                Some(Ok(derivation)) => {
                    return self.decide(search, at, State::Solved(derivation), Vec::new());
                }
                Some(Err(chain)) => {
                    search.dead_end.get_or_insert(chain);
                    return Ok(());
                }
                None => {}
            }
        }
        match self.most_constrained(search, &open)? {
            Some((at, choices)) => self.branch(search, at, &choices),
            None => {
                if search.finish() && !search.is_for_table {
                    self.steps_left = self.steps_left.min(STEPS_AFTER_CUT);
                }
                Ok(())
            }
        }
    }

    /// The open goal with the fewest fitting candidates. Among equals, the one nearest to the use,
    /// and then by name.
    fn most_constrained(
        &mut self,
        search: &Search,
        open: &[usize],
    ) -> Result<Option<(usize, Vec<Choice>)>, Interrupt> {
        let key = |(at, choices): &(usize, Vec<Choice>)| {
            let goal = &search.nodes[*at].goal;
            (
                choices.len(),
                goal.history.as_ref().map(|link| link.depth),
                goal.parameter.clone(),
            )
        };
        let counted = open
            .iter()
            .map(|at| Ok((*at, self.choices(&search.nodes[*at].goal)?)));
        Ok(counted
            .collect::<Result<Vec<_>, _>>()?
            .into_iter()
            .min_by_key(key))
    }

    /// VAR-QUALIFY: tries each candidate in turn.
    fn branch(
        &mut self,
        search: &mut Search,
        at: usize,
        choices: &[Choice],
    ) -> Result<(), Interrupt> {
        let goal = search.nodes[at].goal.clone();
        let ty = goal.ty(self.prefix());
        if choices.is_empty() {
            let mut chain = goal
                .history
                .as_ref()
                .map_or_else(Vec::new, |link| link.steps());
            chain.push(Step {
                parameter: goal.parameter.clone(),
                goal: ty,
                target: None,
            });
            search.dead_end.get_or_insert(chain);
        }
        let locals = if choices.len() > 1 {
            self.candidates(&goal).locals
        } else {
            Vec::new()
        };
        let nearest = locals.iter().find(|own| {
            locals
                .iter()
                .all(|other| own.target == other.target || own.rank > other.rank)
        });
        let fitting: Rc<[Candidate]> = choices.iter().map(|choice| choice.candidate).collect();
        for choice @ &Choice {
            candidate,
            gives,
            premises,
        } in choices
        {
            let link = Link::new(self.prefix(), &goal, ty, candidate.target);
            if link.depth > limits::IMPLICIT_DEPTH {
                return Err(Interrupt::TooDeep);
            }
            let is_cut = link.is_cut();
            self.note(&link, choice);
            let mark = self.prefix().mark();
            // A leaf that solves no unknown has nothing to tell the other goals.
            let is_idle = premises == 0 && search.nodes.len() == 1;
            let fit = if is_idle {
                None
            } else {
                self.fit(&goal, candidate.target, Precision::Inferred)
            };
            let implicits = fit
                .filter(|_| !is_cut)
                .map_or_else(Vec::new, |fit| fit.premises);
            let goals: Vec<_> = implicits
                .iter()
                .map(|each| goal.premise(self.prefix(), each, &link))
                .collect();
            let is_unrivalled =
                premises == 0 && nearest.is_some_and(|nearest| nearest.target == candidate.target);
            let derivation = Derivation {
                link,
                candidate,
                gives,
                is_unrivalled,
                fitting: fitting.clone(),
                is_cut,
                premises: Vec::new(),
            };
            let children = search.nodes.len()..search.nodes.len() + goals.len();
            self.decide(search, at, State::Chosen(derivation, children), goals)?;
            self.prefix().undo(mark);
            if search.tie.is_some() || (search.is_for_table && search.cut.is_some()) {
                break;
            }
        }
        Ok(())
    }

    /// Explores all that follows from one decision, and takes it back.
    fn decide(
        &mut self,
        search: &mut Search,
        at: usize,
        state: State,
        goals: Vec<Goal>,
    ) -> Result<(), Interrupt> {
        let length = search.nodes.len();
        search.turns += 1;
        (search.nodes[at].state, search.nodes[at].turn) = (state, search.turns);
        search.nodes.extend(goals.into_iter().map(Node::open));
        self.explore(search)?;
        search.nodes.truncate(length);
        search.nodes[at].state = State::Open;
        Ok(())
    }

    /// A goal without unknowns can neither help nor hinder the others, so it is solved alone, and
    /// once.
    fn tabled(&mut self, goal: &Goal, search: &Search) -> Result<Option<Settled>, Interrupt> {
        let Wanted::Value(ty) = goal.wanted else {
            return Ok(None);
        };
        let ty = self.prefix().resolve(ty);
        if self.prefix().types.facts(ty).is_open || goal.history.is_none() || self.table.is_given_up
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
        // What beats the winner beats those that it beat, unless it won by being the module's own
        // at this type.
        if extent.has_own_first && search.best.is_some() {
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
        let search = Search {
            nodes: vec![Node::open(goal.clone())],
            roots: 1,
            is_for_table: true,
            ..Search::default()
        };
        let verdict = self.run(search);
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

    fn note(&mut self, link: &Link, choice: &Choice) {
        if let Some(extent) = self.table.extents.last_mut() {
            extent.absorb(&[link.target], link.size, link.depth);
            extent.has_cut |= link.is_cut();
            extent.has_own_first |= choice.gives.is_some();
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
        (self.largest, self.height) = (self.largest.max(largest), self.height.max(height));
    }

    /// A history cuts nothing here if each of its choices is for a larger goal, or of a target not
    /// met here.
    fn suits(&self, goal: &Goal) -> bool {
        let mut history = goal.history.iter().flat_map(|link| link.chain());
        history.all(|link| link.size > self.largest || !self.targets.contains(&link.target))
    }
}

impl Node {
    fn open(goal: Goal) -> Self {
        Self {
            goal,
            state: State::Open,
            turn: 0,
        }
    }
}

impl Search {
    /// The choices so far for these nodes.
    fn snapshot(&self, nodes: std::ops::Range<usize>) -> Premises {
        let derive = |node: &Node| match &node.state {
            State::Open => None,
            State::Solved(derivation) => Some(derivation.clone()),
            State::Chosen(own, children) => {
                let premises = self.snapshot(children.clone());
                let is_cut = own.is_cut
                    || premises
                        .iter()
                        .flat_map(|(_, each)| each)
                        .any(|each| each.is_cut);
                Some(Rc::new(Derivation {
                    link: own.link.clone(),
                    fitting: own.fitting.clone(),
                    premises,
                    is_cut,
                    ..*own
                }))
            }
        };
        let mut premises: Premises = self.nodes[nodes.clone()]
            .iter()
            .map(derive)
            .enumerate()
            .collect();
        premises.sort_on(|(position, _)| self.nodes[nodes.start + position].turn);
        premises
    }

    /// Whether the best solution beats whatever these choices lead to.
    fn is_beaten(&self) -> bool {
        self.best
            .as_ref()
            .is_some_and(|best| Derivation::gap(best, &self.snapshot(0..self.roots)).is_none())
    }

    /// Takes in a solution that nothing has beaten. Tells whether it was cut.
    fn finish(&mut self) -> bool {
        let solution = self.snapshot(0..self.roots);
        if let Some(cut) = Derivation::first_cut(&solution) {
            self.cut.get_or_insert_with(|| cut.link.steps());
            return true;
        }
        match self
            .best
            .as_ref()
            .map(|best| Derivation::gap(best, &solution))
        {
            None => self.best = Some(solution),
            Some(Some(Gap::Between(own, other))) => self.tie = Some(own.tie(other)),
            Some(_) => {}
        }
        false
    }
}
