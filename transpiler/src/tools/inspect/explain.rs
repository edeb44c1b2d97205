//! Resolutions as trees.

use rustc_hash::FxHashSet;

use super::names::Names;
use crate::base::module::Origin;
use crate::check::infer::{Analysis, Resolution, ResolutionId, Use};
use crate::check::resolve::{Loss, ResolutionError, Rival, Step, Target};
use crate::check::typed::TypePrinter;
use crate::check::types::TypeId;

const WIDTH: usize = 88;

/// The resolutions on a line of the root, or at one column of it. Both count from 1. None if there
/// is no name.
pub fn explain(analysis: &Analysis, line: u32, column: Option<u32>) -> Option<String> {
    let names = Names::new(analysis);
    let mut uses: Vec<_> = names
        .uses()
        .filter(|each| names.position(each.span).line + 1 == line)
        .collect();
    if let Some(column) = column {
        let start = |each: &Use| names.position(each.span).column + 1;
        let covers = |each: &&Use| {
            (start(each)..start(each) + names.text(each.span).chars().count() as u32)
                .contains(&column)
        };
        // A diagnostic points at a name, but a cursor is often just past one.
        let chosen = uses
            .iter()
            .copied()
            .filter(covers)
            .min_by_key(|each| each.span.end - each.span.start);
        uses = Vec::from_iter(
            chosen.or_else(|| uses.iter().copied().rfind(|each| start(each) <= column)),
        );
    } else if !uses.iter().all(|each| is_plain_local(&names, each)) {
        uses.retain(|each| !is_plain_local(&names, each));
    }
    let explained = uses.iter().map(|each| {
        let column = names.position(each.span).column + 1;
        format!(
            "{}:{column}\n{}",
            names.line_of(each.span),
            tree(&names, each)
        )
    });
    explained.reduce(|earlier, next| earlier + "\n" + &next)
}

fn is_plain_local(names: &Names, found: &Use) -> bool {
    let resolution = names.resolution(found.resolution);
    let had_no_choice = resolution.rivals.is_empty()
        && resolution.premises.is_empty()
        && resolution.error.is_none();
    had_no_choice
        && matches!(resolution.winner, Some(Target::Local(local)) if !names.is_implicit(local))
}

pub(super) fn tree(names: &Names, found: &Use) -> String {
    let mut explainer = Explainer {
        names,
        printer: names.printer(),
        shown: FxHashSet::default(),
    };
    let mut text = String::new();
    let resolution = names.resolution(found.resolution);
    let name = if resolution.is_of_expression() {
        "this expression"
    } else {
        &resolution.parameter
    };
    explainer
        .resolution(found.resolution, "", name)
        .write(&mut text, "", "");
    text
}

struct Node {
    text: String,
    children: Vec<Node>,
}

impl Node {
    fn leaf(text: String) -> Self {
        Self {
            text,
            children: Vec::new(),
        }
    }

    fn write(&self, output: &mut String, first: &str, later: &str) {
        for (index, line) in self.text.lines().enumerate() {
            output.extend([if index == 0 { first } else { later }, line, "\n"]);
        }
        for (index, child) in self.children.iter().enumerate() {
            let (branch, rail) = if index + 1 == self.children.len() {
                ("└─ ", "   ")
            } else {
                ("├─ ", "│  ")
            };
            child.write(
                output,
                &format!("{later}{branch}"),
                &format!("{later}{rail}"),
            );
        }
    }
}

/// Tells when a subtree has been shown already. The resolver shares derivations that have
/// premises. It does not share leaves, so those are compared by their goal and winner.
#[derive(PartialEq, Eq, Hash)]
enum Subtree {
    Shared(ResolutionId),
    Leaf(TypeId, Option<Target>),
}

struct Explainer<'a> {
    names: &'a Names<'a>,
    printer: TypePrinter<'a>,
    shown: FxHashSet<Subtree>,
}

impl Explainer<'_> {
    fn goal(&mut self, mark: &str, name: &str, ty: TypeId) -> String {
        format!("{mark}{name} : {}", self.printer.brief(ty))
    }

    fn resolution(&mut self, id: ResolutionId, mark: &str, name: &str) -> Node {
        let resolution = self.names.resolution(id);
        let goal = self.goal(mark, name, resolution.goal);
        let is_leaf = resolution.premises.is_empty();
        let subtree = if is_leaf {
            Subtree::Leaf(resolution.goal, resolution.winner)
        } else {
            Subtree::Shared(id)
        };
        if let (false, Some(winner)) = (self.shown.insert(subtree), resolution.winner) {
            return Node::leaf(format!("{goal} is {}, as above", self.names.name(winner)));
        }
        let mut children: Vec<_> = resolution
            .premises
            .iter()
            .map(|(name, id)| self.resolution(*id, "?", name))
            .collect();
        if let Some(error) = &resolution.error
            && let Some(node) = self.error(resolution, error)
        {
            children.push(node);
        }
        if let Some(winner) = resolution.winner.filter(|_| !resolution.is_of_expression()) {
            children = vec![Node {
                text: format!("chose {}", self.names.located(winner)),
                children,
            }];
        }
        let rivals = resolution
            .rivals
            .iter()
            .filter(|rival| !is_in_error(resolution, rival));
        let (unfitting, rivals): (Vec<_>, _) =
            rivals.partition(|rival| self.is_unfitting_library_definition(rival));
        children.extend(
            rivals
                .into_iter()
                .map(|rival| self.rival(rival, resolution)),
        );
        if !unfitting.is_empty() {
            let names = unfitting.iter().map(|rival| self.names.name(rival.target));
            children.push(Node::leaf(wrapped("the types of these do not fit:", names)));
        }
        Node {
            text: goal,
            children,
        }
    }

    /// There are dozens of them for `show`, so they share a line.
    fn is_unfitting_library_definition(&self, rival: &Rival) -> bool {
        let program = &self.names.analysis.program;
        let is_library =
            |id| program.modules[program.definitions[id].module].origin == Origin::Library;
        match rival.target {
            Target::Definition(id) => matches!(rival.loss, Loss::Type) && is_library(id),
            _ => false,
        }
    }

    fn rival(&mut self, rival: &Rival, resolution: &Resolution) -> Node {
        // A chain starts at the use, but is shown from this goal on.
        let is_here = |step: &Step| {
            step.target == Some(rival.target) && step.parameter == resolution.parameter
        };
        let from_here = |steps: &[Step]| {
            let exact = steps
                .iter()
                .position(|step| is_here(step) && step.goal == resolution.goal);
            exact
                .or_else(|| steps.iter().position(is_here))
                .unwrap_or(0)
        };
        let winner = resolution
            .winner
            .map(|winner| self.names.name(winner))
            .unwrap_or_default();
        let (reason, chain) = match &rival.loss {
            Loss::Type => match self.names.declared_type(rival.target) {
                Some(ty) => (
                    format!("its type, {}, does not fit", self.printer.brief(ty)),
                    None,
                ),
                None => ("its type does not fit".to_owned(), None),
            },
            Loss::Scope => (format!("{winner} is nearer in scope"), None),
            Loss::OwnModule => (format!("{winner} is this module's own"), None),
            Loss::Missing(steps) => (
                "an implicit is missing".to_owned(),
                self.chain(&steps[from_here(steps)..], Node::leaf(MISSING.into())),
            ),
            Loss::Cut(steps) => (
                "its chain was cut".to_owned(),
                self.chain(&steps[from_here(steps)..], Node::leaf(CUT.into())),
            ),
            Loss::Tie => ("it fits, but is not the only solution".to_owned(), None),
        };
        Node {
            text: format!("not {}: {reason}", self.names.located(rival.target)),
            children: Vec::from_iter(chain),
        }
    }

    fn error(&mut self, resolution: &Resolution, error: &ResolutionError) -> Option<Node> {
        let (steps, end) = match error {
            ResolutionError::Missing(steps) => (steps, Node::leaf(MISSING.to_owned())),
            ResolutionError::Endless(steps) => (steps, Node::leaf(CUT.to_owned())),
            ResolutionError::Ambiguous(steps, tied) => {
                let children = tied
                    .iter()
                    .map(|target| Node::leaf(self.names.located(*target)))
                    .collect();
                (
                    steps,
                    Node {
                        text: "ambiguous: none of these beats the others".to_owned(),
                        children,
                    },
                )
            }
        };
        match (steps.first(), resolution.winner) {
            _ if steps.len() <= 1 => Some(end),
            (
                Some(Step {
                    target: Some(tried),
                    ..
                }),
                None,
            ) => {
                let children = Vec::from_iter(self.chain(steps, end));
                Some(Node {
                    text: format!("tried {}", self.names.located(*tried)),
                    children,
                })
            }
            _ => self.chain(steps, end),
        }
    }

    /// The first step is the goal that the chain hangs from.
    fn chain(&mut self, steps: &[Step], end: Node) -> Option<Node> {
        let goals: Vec<_> = steps
            .iter()
            .map(|step| self.goal("?", &step.parameter, step.goal))
            .collect();
        let below = steps
            .iter()
            .zip(goals)
            .skip(1)
            .rev()
            .fold(end, |mut below, (step, goal)| {
                if let Some(tried) = step.target {
                    below = Node {
                        text: format!("tried {}", self.names.located(tried)),
                        children: vec![below],
                    };
                }
                Node {
                    text: goal,
                    children: vec![below],
                }
            });
        (steps.len() > 1).then_some(below)
    }
}

/// Whether the error says all that there is to say about this rival.
fn is_in_error(resolution: &Resolution, rival: &Rival) -> bool {
    match &resolution.error {
        Some(ResolutionError::Ambiguous(steps, tied)) if steps.len() <= 1 => {
            tied.contains(&rival.target)
        }
        Some(
            ResolutionError::Missing(steps)
            | ResolutionError::Endless(steps)
            | ResolutionError::Ambiguous(steps, _),
        ) => steps.len() > 1 && steps[0].target == Some(rival.target),
        None => false,
    }
}

const MISSING: &str = "unresolved: no candidate fits";
const CUT: &str = "endless: cut here, since it recurs and its goal does not get smaller";

fn wrapped(start: &str, words: impl Iterator<Item = String>) -> String {
    let mut lines = vec![start.to_owned()];
    for word in words {
        match lines
            .last_mut()
            .filter(|line| line.len() + word.len() < WIDTH)
        {
            Some(line) => line.extend([" ", &word, ","]),
            None => lines.push(format!("  {word},")),
        }
    }
    lines.join("\n").trim_end_matches(',').to_owned()
}
