//! The rules of `docs/resolution.md` as a list of successes, with no index, no table and no
//! pruning.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::model::{Definition, Implicit, Location, Type, World};
use super::{Elaboration, Verdict};

/// A goal with a larger search is left out, since nothing here keeps a search small.
const MOST_STEPS: usize = 150;
const MOST_CHOICES: usize = 30;

/// The parameters that lead to a goal from the call.
type Path = Rc<[String]>;

pub struct Answer {
    pub verdict: Verdict,
    /// The goal's implicits, with the types that the winner gives them.
    pub solved: Vec<Implicit>,
    pub has_cut: bool,
}

#[derive(Clone)]
struct Goal {
    path: Path,
    name: &'static str,
    ty: Type,
    /// The definitions that lead here, each with the size of its goal.
    history: Vec<(usize, usize)>,
}

#[derive(Clone)]
struct Choice<'a> {
    definition: &'a Definition,
    solved_goal: Type,
}

#[derive(Clone, Default)]
struct Solution<'a> {
    unknowns: Vec<Option<Type>>,
    choices: BTreeMap<Path, Choice<'a>>,
    is_cut: bool,
}

pub fn answer(world: &World, call: &[Implicit]) -> Option<Answer> {
    let start = Solution {
        unknowns: vec![None; 2],
        ..Solution::default()
    };
    let goal = |each: &Implicit| Goal {
        path: [each.parameter()].into(),
        name: each.name,
        ty: each.ty.clone(),
        history: Vec::new(),
    };
    let all = explore(world, start, call.iter().map(goal).collect(), &mut {
        MOST_STEPS
    })?;
    let finished: Vec<_> = all.iter().filter(|each| !each.is_cut).collect();
    let winner = finished
        .iter()
        .find(|own| all.iter().all(|other| own.beats(other)));
    let verdict = match winner {
        Some(winner) => Verdict::Unique(winner.elaboration()),
        None if all.is_empty() => Verdict::Missing,
        None if finished.is_empty()
            || finished
                .iter()
                .any(|own| finished.iter().all(|other| own.beats(other))) =>
        {
            Verdict::Endless
        }
        None => Verdict::Ambiguous,
    };
    let solved = winner.iter().flat_map(|winner| {
        call.iter().map(|each| Implicit {
            ty: winner.apply(&each.ty),
            ..each.clone()
        })
    });
    Some(Answer {
        verdict,
        solved: solved.collect(),
        has_cut: finished.len() < all.len(),
    })
}

fn explore<'a>(
    world: &'a World,
    so_far: Solution<'a>,
    mut open: Vec<Goal>,
    steps: &mut usize,
) -> Option<Vec<Solution<'a>>> {
    *steps = steps
        .checked_sub(1)
        .filter(|_| so_far.choices.len() <= MOST_CHOICES)?;
    let fitting = |goal: &Goal| -> Vec<_> {
        let ty = so_far.apply(&goal.ty);
        world
            .definitions
            .iter()
            .filter(|each| each.name == goal.name && so_far.fit(&ty, each).is_some())
            .collect()
    };
    let order = |at: &usize| {
        (
            fitting(&open[*at]).len(),
            open[*at].path.len(),
            open[*at].path.last(),
        )
    };
    let Some(next) = (0..open.len()).min_by_key(order) else {
        return Some(vec![so_far]);
    };
    let goal = open.remove(next);
    let mut solutions = Vec::new();
    for (solution, premises) in fitting(&goal)
        .into_iter()
        .filter_map(|definition| so_far.take(&goal, definition))
    {
        solutions.extend(explore(
            world,
            solution,
            [open.clone(), premises].concat(),
            steps,
        )?);
    }
    Some(solutions)
}

impl<'a> Solution<'a> {
    /// The definition's variables become the next two unknowns.
    fn fit(&self, ty: &Type, definition: &Definition) -> Option<Self> {
        let mut next = Self {
            unknowns: [&self.unknowns[..], &[None, None]].concat(),
            ..Self::default()
        };
        next.unify(&self.fresh(&definition.ty), ty).then_some(next)
    }

    fn fresh(&self, ty: &Type) -> Type {
        ty.map_variables(&mut |variable| Type::Variable(self.unknowns.len() + variable))
    }

    fn take(&self, goal: &Goal, definition: &'a Definition) -> Option<(Self, Vec<Goal>)> {
        let mut next = Self {
            choices: self.choices.clone(),
            is_cut: self.is_cut,
            ..self.fit(&goal.ty, definition)?
        };
        let size = size(&self.apply(&goal.ty));
        next.choices.insert(
            goal.path.clone(),
            Choice {
                definition,
                solved_goal: renumber(&next.apply(&goal.ty)),
            },
        );
        let turns: Vec<_> = goal
            .history
            .iter()
            .filter(|(number, _)| *number == definition.number)
            .collect();
        if turns.len() >= 4
            && !turns[turns.len() - 4..]
                .iter()
                .any(|(_, earlier)| size < *earlier)
        {
            return Some((
                Self {
                    is_cut: true,
                    ..next
                },
                Vec::new(),
            ));
        }
        let premise = |implicit: &Implicit| Goal {
            path: [&goal.path[..], &[implicit.parameter()]].concat().into(),
            name: implicit.name,
            ty: self.fresh(&implicit.ty),
            history: [&goal.history[..], &[(definition.number, size)]].concat(),
        };
        Some((next, definition.implicits.iter().map(premise).collect()))
    }

    fn apply(&self, ty: &Type) -> Type {
        ty.map_variables(&mut |unknown| {
            self.unknowns[unknown]
                .as_ref()
                .map_or(Type::Variable(unknown), |ty| self.apply(ty))
        })
    }

    fn unify(&mut self, left: &Type, right: &Type) -> bool {
        match (self.apply(left), self.apply(right)) {
            (left, right) if left == right => true,
            (Type::Variable(unknown), ty) | (ty, Type::Variable(unknown)) => {
                let occurs = variables(&ty).contains(&unknown);
                self.unknowns[unknown] = Some(ty);
                !occurs
            }
            (Type::Named(left, lefts), Type::Named(right, rights)) => {
                left == right
                    && lefts
                        .iter()
                        .zip(rights.iter())
                        .all(|(left, right)| self.unify(left, right))
            }
        }
    }

    /// It is nearer at each goal where the two first differ.
    fn beats(&self, other: &Self) -> bool {
        let number = |solution: &Self, path: &[String]| {
            solution
                .choices
                .get(path)
                .map(|choice| choice.definition.number)
        };
        self.choices.iter().all(|(path, own)| {
            let is_reached_alike = (1..path.len())
                .all(|end| number(self, &path[..end]) == number(other, &path[..end]));
            match other.choices.get(path) {
                _ if !is_reached_alike => true,
                Some(others) => {
                    own.definition.number == others.definition.number || own.is_nearer_than(others)
                }
                None => false,
            }
        }) && !(other.is_cut
            && other
                .choices
                .iter()
                .all(|(path, each)| number(self, path) == Some(each.definition.number)))
    }

    fn elaboration(&self) -> Elaboration {
        self.choices
            .iter()
            .map(|(path, choice)| (path.to_vec(), choice.definition.full_name()))
            .collect()
    }
}

impl Choice<'_> {
    fn is_nearer_than(&self, other: &Self) -> bool {
        let rank = |choice: &Self| match choice.definition.location {
            Location::Default => 0,
            Location::Imported | Location::Own => 1,
            Location::Local => 2 + choice.definition.number,
        };
        let is_own_first = (self.definition.location, other.definition.location)
            == (Location::Own, Location::Imported)
            && self.solved_goal == other.solved_goal;
        rank(self) > rank(other) || is_own_first
    }
}

fn size(ty: &Type) -> usize {
    match ty {
        Type::Named(_, arguments) => 1 + arguments.iter().map(size).sum::<usize>(),
        Type::Variable(_) => 0,
    }
}

fn variables(ty: &Type) -> Vec<usize> {
    match ty {
        Type::Named(_, arguments) => arguments.iter().flat_map(variables).collect(),
        Type::Variable(variable) => vec![*variable],
    }
}

fn renumber(ty: &Type) -> Type {
    let all = variables(ty);
    ty.map_variables(&mut |variable| {
        Type::Variable(all.iter().position(|each| *each == variable).unwrap())
    })
}
