//! Decision trees: the order in which a match tests the parts of its subject.

use super::ranges;
use crate::base::literal::Literal;
use crate::check::typed::{ConstructorId, LocalId, Pattern, Program};

/// A part of the subject, which is itself part 0.
pub type Part = usize;

pub enum Tree {
    Fail,
    /// With the tree to go on with, if the branch's guards can all fail.
    Leaf {
        branch: usize,
        bindings: Vec<(LocalId, Part)>,
        otherwise: Option<Box<Tree>>,
    },
    Test {
        part: Part,
        cases: Vec<Case>,
        otherwise: Option<Box<Tree>>,
    },
}

pub struct Case {
    pub key: Key,
    pub fields: Vec<Part>,
    pub tree: Tree,
}

#[derive(Clone, PartialEq)]
pub enum Key {
    Constructor(ConstructorId),
    Literal(Literal),
    /// With both ends, which differ.
    Range(Literal, Literal),
}

/// A branch, as far as planning cares.
pub struct Choice<'a> {
    pub pattern: &'a Pattern,
    pub can_decline: bool,
    /// The size of its code.
    pub size: usize,
}

/// How much code a tree may repeat before the match is cut into several, which run one after the
/// other.
const MOST_REPEATED: usize = 120;

/// Trees to try in turn. A single tree is the rule; several keep the code linear where one would
/// explode.
pub fn plan(program: &Program, choices: &[Choice]) -> Vec<Tree> {
    let mut trees = Vec::new();
    let mut pending = vec![(0, choices.len())];
    while let Some((start, end)) = pending.pop() {
        let tests: usize = choices[start..end]
            .iter()
            .map(|choice| pattern_size(choice.pattern))
            .sum();
        let code: usize = choices[start..end].iter().map(|choice| choice.size).sum();
        let mut planner = Planner {
            program,
            choices,
            parts: 1,
            steps: 4 * tests + 16,
            code: code + MOST_REPEATED,
        };
        // A single branch cannot be cut, so it has no budget.
        if end - start <= 1 {
            planner.steps = usize::MAX;
            planner.code = usize::MAX;
        }
        let rows = (start..end)
            .map(|branch| Row::new(branch, choices[branch].pattern))
            .collect();
        match planner.tree(rows) {
            Some(tree) => trees.push(tree),
            None => {
                let has_catch_all = matches!(
                    choices[end - 1].pattern,
                    Pattern::Wildcard | Pattern::Bind(..)
                );
                let middle = if has_catch_all {
                    end - 1
                } else {
                    start.midpoint(end)
                };
                pending.extend([(middle, end), (start, middle)]);
            }
        }
    }
    trees
}

fn pattern_size(pattern: &Pattern) -> usize {
    match pattern {
        Pattern::Wildcard | Pattern::Literal(_) | Pattern::Range(..) => 1,
        Pattern::Bind(_, inner) => pattern_size(inner),
        Pattern::Construct(_, fields) => 1 + fields.iter().map(pattern_size).sum::<usize>(),
    }
}

#[derive(Clone)]
struct Row<'a> {
    branch: usize,
    tests: Vec<(Part, Key, &'a [Pattern])>,
    bindings: Vec<(LocalId, Part)>,
}

impl<'a> Row<'a> {
    fn new(branch: usize, pattern: &'a Pattern) -> Self {
        let mut row = Row {
            branch,
            tests: Vec::new(),
            bindings: Vec::new(),
        };
        row.add(0, 0, pattern);
        row
    }

    fn add(&mut self, position: usize, part: Part, pattern: &'a Pattern) {
        match pattern {
            Pattern::Wildcard => {}
            Pattern::Bind(local, inner) => {
                self.bindings.push((*local, part));
                self.add(position, part, inner);
            }
            Pattern::Literal(literal) => self
                .tests
                .insert(position, (part, Key::Literal(literal.clone()), &[])),
            Pattern::Range(low, high) => self.tests.insert(
                position,
                (part, Key::between(low.clone(), high.clone()), &[]),
            ),
            Pattern::Construct(id, fields) => self
                .tests
                .insert(position, (part, Key::Constructor(*id), fields)),
        }
    }

    fn position(&self, part: Part) -> Option<usize> {
        self.tests.iter().position(|&(tested, ..)| tested == part)
    }

    /// What is left of it once `part` is known to be `key`.
    fn given(&self, part: Part, key: &Key, fields: &[Part]) -> Option<Row<'a>> {
        let Some(position) = self.position(part) else {
            return Some(self.clone());
        };
        self.tests[position].1.covers(key).then(|| {
            let mut row = self.clone();
            let (.., patterns) = row.tests.remove(position);
            for (&field, pattern) in fields.iter().zip(patterns).rev() {
                row.add(position, field, pattern);
            }
            row
        })
    }
}

struct Planner<'a> {
    program: &'a Program,
    choices: &'a [Choice<'a>],
    parts: usize,
    /// How many more tests and leaves the tree may have.
    steps: usize,
    /// How much more code its leaves may hold.
    code: usize,
}

impl Planner<'_> {
    /// `None` when the tree outgrows its budget.
    fn tree(&mut self, mut rows: Vec<Row>) -> Option<Tree> {
        self.steps = self.steps.checked_sub(1)?;
        let Some(first) = rows.first() else {
            return Some(Tree::Fail);
        };
        let Some(&(part, ..)) = first.tests.first() else {
            let Row {
                branch, bindings, ..
            } = rows.remove(0);
            self.code = self.code.checked_sub(self.choices[branch].size)?;
            let otherwise = if self.choices[branch].can_decline {
                Some(Box::new(self.tree(rows)?))
            } else {
                None
            };
            return Some(Tree::Leaf {
                branch,
                bindings,
                otherwise,
            });
        };
        let mut cases: Vec<Case> = Vec::new();
        let tests = || {
            rows.iter()
                .filter_map(|row| Some(&row.tests[row.position(part)?]))
        };
        for (_, written, patterns) in tests() {
            for key in written.pieces(tests().map(|(_, key, _)| key)) {
                if cases.iter().all(|case| case.key != key) {
                    let fields: Vec<_> = (self.parts..).take(patterns.len()).collect();
                    self.parts += fields.len();
                    let tree = self.tree(
                        rows.iter()
                            .filter_map(|row| row.given(part, &key, &fields))
                            .collect(),
                    )?;
                    cases.push(Case { key, fields, tree });
                }
            }
        }
        let is_complete = match cases[0].key {
            Key::Constructor(id) => self.program.data[id.data].constructors.len() == cases.len(),
            Key::Literal(_) | Key::Range(..) => {
                ranges::are_complete(cases.iter().map(|case| &case.key))
            }
        };
        rows.retain(|row| row.position(part).is_none());
        let otherwise = if is_complete {
            None
        } else {
            Some(Box::new(self.tree(rows)?))
        };
        Some(Tree::Test {
            part,
            cases,
            otherwise,
        })
    }
}
