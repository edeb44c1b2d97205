//! A constructor whose name several types have is chosen by type, as an overload is.

use std::rc::Rc;

use super::{BodyChecker, CallSite};
use crate::check::infer::names::Asker;
use crate::check::resolve::{Argument, CallShape, Goal, Reach, Wanted, Written, assign};
use crate::check::typed::ConstructorId;
use crate::check::types::{DataId, TypeId};
use crate::front::syntax::tree::{self, ExpressionKind, Identifier, PatternKind};

impl BodyChecker<'_> {
    /// None unless the name alone leaves a choice.
    fn rivals(&mut self, name: &Identifier) -> Vec<ConstructorId> {
        let nearest = self
            .names()
            .view()
            .nearest_constructors(&name.text)
            .iter()
            .map(|entry| entry.item)
            .collect::<Vec<_>>();
        if nearest.len() > 1 {
            nearest
        } else {
            Vec::new()
        }
    }

    /// Those of a constructor that an expression is or calls.
    pub(super) fn rivals_in(&mut self, syntax: &tree::Expression) -> Vec<ConstructorId> {
        let head = match &syntax.kind {
            ExpressionKind::Call(call) => &call.callee.kind,
            other => other,
        };
        match head {
            ExpressionKind::Name(name) if name.is_constructor() => self.rivals(name),
            _ => Vec::new(),
        }
    }

    fn fresh_instance(&mut self, data: DataId) -> TypeId {
        let unknown = self.prefix.fresh();
        self.data_like(data, unknown).0
    }

    /// The type by which to choose a called constructor: the expected one, or else the only one
    /// whose constructor takes these arguments.
    pub(super) fn type_of_construction(
        &mut self,
        name: &Identifier,
        site: &mut CallSite,
    ) -> TypeId {
        let mut rivals = self.rivals(name);
        if rivals.is_empty() || self.prefix.head(site.expected).is_some() {
            return site.expected;
        }
        rivals.retain(|each| self.takes(*each, site));
        for at in 0..site.arguments.len() {
            if rivals.len() > 1 && !self.waits(site.arguments[at]) {
                self.infer_argument(site, at, None);
                rivals.retain(|each| self.takes(*each, site));
            }
        }
        match rivals[..] {
            [only] => self.fresh_instance(only.data),
            _ => site.expected,
        }
    }

    /// As far as the arguments have been inferred.
    fn takes(&mut self, constructor: ConstructorId, site: &CallSite) -> bool {
        let ty = self.top_level.constructor_type(self.prefix, constructor);
        let Some(function) = self.prefix.as_function(ty) else {
            return false;
        };
        let Ok(positions) = assign(&function.parameters, &site.labels) else {
            return false;
        };
        let mark = self.prefix.mark();
        let fits = site
            .checked
            .iter()
            .zip(positions)
            .all(|(checked, position)| {
                let wanted = function.parameters[position].ty;
                checked
                    .as_ref()
                    .is_none_or(|given| self.prefix.attempt(|prefix| prefix.fits(given.ty, wanted)))
            });
        self.prefix.undo(mark);
        fits
    }

    /// For such a constructor as an argument: its only type at which the call has a meaning.
    pub(super) fn type_of_argument(
        &mut self,
        site: &CallSite,
        name: &Written,
        shape: &CallShape,
        at: usize,
    ) -> Option<TypeId> {
        let mut viable = Vec::new();
        for rival in self.rivals_in(site.arguments[at]) {
            let ty = self.fresh_instance(rival.data);
            let mut shape = shape.clone();
            shape.arguments[at] = Argument::Typed(ty);
            let goal = Goal::new(self.prefix, name.clone(), Wanted::Call(Rc::new(shape)));
            if self
                .ask(site.callee, |resolver| {
                    resolver.reaching(Reach::All).nearest_viable(&goal)
                })?
                .is_some()
            {
                viable.push(ty);
            }
        }
        viable.pop().filter(|_| viable.is_empty())
    }

    /// Where the first pattern leaves the subject's type open, the others may tell it.
    pub(super) fn learn_from_branches(&mut self, subject: TypeId, branches: &[tree::Branch]) {
        let mut names = branches
            .iter()
            .filter_map(|branch| match &branch.pattern.kind {
                PatternKind::Constructor(name, _) => Some(name),
                _ => None,
            });
        let mut rivals = names.next().map_or(Vec::new(), |first| self.rivals(first));
        if rivals.is_empty() || self.prefix.head(subject).is_some() {
            return;
        }
        for name in names {
            let others = self.names().view().constructors(&name.text);
            rivals.retain(|rival| others.iter().any(|other| other.data == rival.data));
        }
        if let [only] = rivals[..] {
            self.data_like(only.data, subject);
        }
    }
}
