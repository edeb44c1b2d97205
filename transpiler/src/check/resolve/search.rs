//! Rule 2: the search for solutions, with backtracking across all the implicits of a use.
//!
//! Candidates are tried nearest first, so no solution can beat an earlier one. The first finished
//! solution is therefore the only one that can win, and the rest of the search looks for a rival
//! that it does not beat.

use std::rc::Rc;

use super::choices::{Assuming, Choice};
use super::derivation::Gap;
use super::table::Table;
use super::{
    Candidate, Derivation, Goal, Interrupt, Link, Precision, Premises, Reach, ResolutionError,
    Resolver, Step,
};
use crate::base::limits;

/// Once a chain has been cut there can be no winner. The search goes on for this many steps, only
/// to find out which error to report.
const STEPS_AFTER_CUT: usize = 20_000;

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
    /// The last word on a use. Rule 10: the additions count only if there is no solution without.
    pub fn resolve(
        &mut self,
        goals: &[Goal],
    ) -> Result<Result<Premises, ResolutionError>, Interrupt> {
        let verdict = self.resolve_within_reach(goals)?;
        if !self.has_hidden_additions || !matches!(verdict, Err(ResolutionError::Missing(_))) {
            return Ok(verdict);
        }
        self.reach = Reach::All;
        self.table = Table::default();
        self.resolve_within_reach(goals)
    }

    /// Where no solution wins, those that take exactly what their rules assume get a search of
    /// their own. That only turns errors into programs.
    fn resolve_within_reach(
        &mut self,
        goals: &[Goal],
    ) -> Result<Result<Premises, ResolutionError>, Interrupt> {
        let verdict = self.solve(goals.to_vec())?;
        let is_tie = matches!(
            verdict,
            Err(ResolutionError::Ambiguous(..) | ResolutionError::Endless(_))
        );
        if !is_tie || self.assuming == Assuming::Unseen {
            return Ok(verdict);
        }
        self.assuming = Assuming::Exactly;
        self.table = Table::default();
        match self.solve(goals.to_vec()) {
            Ok(Ok(winner)) => Ok(Ok(winner)),
            Err(Interrupt::Needs(definitions)) => Err(Interrupt::Needs(definitions)),
            Ok(Err(_)) | Err(Interrupt::TooDeep | Interrupt::TooManySteps) => Ok(verdict),
        }
    }

    /// The solution of all these goals together that beats every other.
    pub(super) fn solve(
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

    /// Solves one ground goal, without asking the table for that goal itself.
    pub(super) fn solve_for_table(
        &mut self,
        goal: &Goal,
    ) -> Result<Result<Premises, ResolutionError>, Interrupt> {
        self.run(Search {
            nodes: vec![Node::open(goal.clone())],
            roots: 1,
            is_for_table: true,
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
            match self.tabled(&search.nodes[at].goal, search.best.as_ref())? {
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
            solved_goal,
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
                solved_goal,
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
        search.nodes[at].state = state;
        search.nodes[at].turn = search.turns;
        search.nodes.extend(goals.into_iter().map(Node::open));
        self.explore(search)?;
        search.nodes.truncate(length);
        search.nodes[at].state = State::Open;
        Ok(())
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
        premises.sort_by_key(|(position, _)| self.nodes[nodes.start + position].turn);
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
