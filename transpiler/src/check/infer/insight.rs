//! A record of what each name was taken to mean, for the tools that show it.

use super::Detail;
use super::checker::Checker;
use crate::base::ids::{Table, define_id};
use crate::base::name::{Name, base_name};
use crate::base::source::Span;
use crate::check::resolve::{
    Argument, CallShape, Failure, Goal, Label, Lookup, Rival, Target, Wanted, Written,
};
use crate::check::typed::{ConstructorId, LocalId};
use crate::check::types::TypeId;

define_id!(ResolutionId);

/// Empty unless `Settings` asks for it. The types of binders are in `Program::locals`.
#[derive(Debug, Default)]
pub struct Insight {
    /// In source order, failed ones too.
    pub uses: Vec<Use>,
    /// A derivation that one use needs several times is there once.
    pub resolutions: Table<ResolutionId, Resolution>,
    /// Each constructor in an expression or a pattern, with its type there.
    pub constructors: Vec<(Span, ConstructorId)>,
    /// What the name at `Settings::cursor` could be: after a dot, all that takes the receiver first.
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
    pub failure: Option<Failure>,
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
        self.parameter.starts_with(super::overloading::STAND_IN)
    }

    pub(super) fn new(parameter: Name, goal: TypeId, winner: Option<Target>, form: Form) -> Self {
        let (assumed, premises, rivals) = Default::default();
        Self {
            parameter,
            goal,
            winner,
            instance: goal,
            form,
            assumed,
            premises,
            rivals,
            failure: None,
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

impl Checker<'_> {
    pub(super) fn records_uses(&self) -> bool {
        self.settings.detail != Detail::Nothing && self.is_user_code()
    }

    pub(super) fn record(
        &mut self,
        resolution: impl FnOnce(&mut Self) -> Resolution,
    ) -> Option<ResolutionId> {
        let resolution = self.records_uses().then(|| resolution(self))?;
        let id = self.insight.resolutions.push(resolution);
        self.context.resolutions.push(id);
        Some(id)
    }

    pub(super) fn record_use(&mut self, span: Span, whole: Span, resolution: Option<ResolutionId>) {
        self.insight.uses.extend(resolution.map(|resolution| Use {
            span,
            whole,
            resolution,
        }));
    }

    pub(super) fn is_at_cursor(&self, span: Span) -> bool {
        let is_inside = |cursor| (span.start..=span.end).contains(&cursor);
        self.settings.cursor.is_some_and(is_inside) && span.file == self.units[Self::root()].file
    }

    pub(super) fn complete(&mut self, receiver: Option<TypeId>) {
        let module = self.context.module;
        let visible = self
            .value_names
            .entries()
            .filter(|entry| entry.is_visible(&self.units, module));
        let mut names: Vec<Name> = visible
            .map(|entry| &entry.name)
            .chain(self.context.scope.names())
            .map(|name| base_name(name).into())
            .collect();
        names.sort_unstable();
        names.dedup();
        self.insight.completions.clear();
        for text in names {
            let name = Written {
                text,
                lookup: Lookup::Anything,
            };
            let mut targets: Vec<_> = self
                .lookup(&name)
                .all()
                .map(|candidate| candidate.target)
                .collect();
            if let Some(receiver) = receiver {
                targets.retain(|target| self.takes_first(&name, *target, receiver));
            }
            self.insight.completions.extend(targets);
        }
    }

    fn takes_first(&mut self, name: &Written, target: Target, receiver: TypeId) -> bool {
        let ty = self.type_of(target);
        let Some(function) = self.prefix.as_function(ty) else {
            return false;
        };
        let count = function
            .parameters
            .iter()
            .filter(|each| each.role == crate::base::parameter::Role::Required)
            .count()
            .max(1);
        let mut arguments = vec![Argument::Unseen; count];
        arguments[0] = Argument::Typed(receiver);
        let call = CallShape {
            labels: vec![Label::Positional; count],
            arguments,
            result: self.prefix.fresh(),
        };
        let goal = Goal::new(&self.prefix, name.clone(), Wanted::Call(call.into()));
        function.explicits().next().is_some()
            && self
                .resolver()
                .plausible(&goal, usize::MAX)
                .iter()
                .any(|each| each.target == target)
    }
}
