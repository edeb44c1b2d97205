//! A record of what each name was taken to mean, for the tools that show it.

use crate::base::ids::{Table, define_id};
use crate::base::name::Name;
use crate::base::source::Span;
use crate::check::resolve::{Goal, ResolutionError, Rival, Target};
use crate::check::typed::{ConstructorId, LocalId};
use crate::check::types::TypeId;

define_id!(ResolutionId);

/// The name under which the value of an expression is resolved. No program can write it.
pub(super) const STAND_IN: &str = "this function";

/// Empty unless `Settings` asks for it. The types of binders are in `Program::locals`.
#[derive(Debug, Default)]
pub struct Insight {
    /// In source order, failed ones too.
    pub uses: Vec<Use>,
    /// A derivation that one use needs several times is there once.
    pub resolutions: Table<ResolutionId, Resolution>,
    /// Each constructor in an expression or a pattern, with its type there.
    pub constructors: Vec<(Span, ConstructorId)>,
    /// What the name at `Settings::cursor` could be: after a dot, all that takes the receiver
    /// first.
    pub completions: Vec<Target>,
}

#[derive(Debug)]
pub struct Use {
    /// The name, or the expression whose implicits were supplied.
    pub span: Span,
    /// The whole call, or the name again.
    pub whole: Span,
    pub resolution: ResolutionId,
}

#[derive(Debug)]
pub struct Resolution {
    /// The name as written, or the implicit parameter with its qualifier.
    pub parameter: Name,
    pub goal: TypeId,
    /// Never an assumption, for which it is the local in `assumed`. None if the name could not be
    /// resolved.
    pub winner: Option<Target>,
    /// The winner's type here.
    pub instance: TypeId,
    pub form: Form,
    /// Where the goal has implicits of its own, the parameters of the function that is wrapped
    /// around the winner.
    pub assumed: Vec<LocalId>,
    /// Each implicit that the compiler passed, in the order of the winner's parameters. One that is
    /// shared has the `parameter` of its first use, and so each is named here.
    pub premises: Vec<(Name, ResolutionId)>,
    /// With `Detail::Rivals`.
    pub rivals: Vec<Rival>,
    /// Only on the resolution of a use: of the name, or of the implicits of the winner.
    pub error: Option<ResolutionError>,
}

/// How the winner is used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// As it is.
    Direct,
    /// In a call that is written.
    Call,
    /// It has only implicits, and is called where its result is wanted.
    Called,
    /// It is the result of a function that has only implicits.
    Constant,
    /// Inside a function of the goal's type. For each of its parameters, which explicit one of the
    /// goal goes there.
    Expanded(Vec<Option<usize>>),
}

impl Resolution {
    /// Whether it supplies the implicits of an expression that is no name. Its winner is then a
    /// local made for it.
    pub fn is_of_expression(&self) -> bool {
        self.parameter.starts_with(STAND_IN)
    }

    pub(super) fn new(parameter: Name, goal: TypeId, winner: Option<Target>, form: Form) -> Self {
        Self {
            parameter,
            goal,
            winner,
            instance: goal,
            form,
            assumed: Vec::new(),
            premises: Vec::new(),
            rivals: Vec::new(),
            error: None,
        }
    }
}

pub(super) fn named_premises(
    goals: &[Goal],
    premises: Vec<Option<ResolutionId>>,
) -> Vec<(Name, ResolutionId)> {
    goals
        .iter()
        .zip(premises)
        .filter_map(|(goal, premise)| Some((goal.parameter.clone(), premise?)))
        .collect()
}
