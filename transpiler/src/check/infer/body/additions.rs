//! Rule 10: whether a use can only mean one of the library's additions.
//!
//! A call with one candidate checks its arguments against that one, which decides what they mean.
//! So the question is settled first, on what can be foreseen of the arguments.

use super::foresee::{Depth, Foresight};
use super::{BodyChecker, CallSite};
use crate::check::infer::names::Asker;
use crate::check::resolve::{
    Argument, CallShape, Candidates, Goal, Reach, Sketch, Wanted, Written,
};
use crate::check::types::TypeId;
use crate::front::syntax::tree::ExpressionKind as Syntax;

impl BodyChecker<'_> {
    /// `All` only if the call is sure to be an error without the additions.
    pub(super) fn reach_of_call(&mut self, site: &CallSite, name: &Written) -> Reach {
        let candidates = self.names().lookup(name);
        if !candidates.has_additions() {
            return Reach::Established;
        }
        if !candidates.has_established() {
            return Reach::All;
        }
        let mut foresight = Foresight::default();
        let mut shape = CallShape {
            labels: site.labels.clone(),
            arguments: vec![Argument::Unseen; site.arguments.len()],
            result: self.sketched(site.expected),
        };
        // This first argument costs less to look at than a round of questions without it.
        let is_at_hand = match site.checked.first() {
            Some(None) => self.is_atom(site.arguments[0]),
            checked => checked.is_some(),
        };
        if is_at_hand {
            shape.arguments[0] = self.sketch_argument(site, 0, &mut foresight);
        }
        let wholes = (usize::from(is_at_hand)..site.arguments.len()).map(|at| (at, Depth::Whole));
        let starts_with_call = site
            .arguments
            .first()
            .is_some_and(|first| matches!(first.kind, Syntax::Call(_)));
        let mut unseen = (starts_with_call && !is_at_hand)
            .then_some((0, Depth::Head))
            .into_iter()
            .chain(wholes);
        loop {
            let goal = Goal::new(
                self.prefix,
                name.clone(),
                Wanted::Call(shape.clone().into()),
            );
            if !self.names().resolver().may_mean_addition(&goal)
                && !self.may_convert_addition(name, &shape)
            {
                // If nothing fits at all, the error should list the additions too.
                let is_hopeless = candidates.established().only().is_some()
                    && self.names().resolver().plausible(&goal, 1).is_empty();
                return if is_hopeless {
                    Reach::All
                } else {
                    Reach::Established
                };
            }
            if !self.names().resolver().may_mean_established(&goal) {
                return Reach::All;
            }
            let Some((at, depth)) = unseen.next() else {
                return Reach::Established;
            };
            foresight.start(depth);
            shape.arguments[at] = self.sketch_argument(site, at, &mut foresight);
        }
    }

    /// Whether an addition may fit once its result is converted.
    fn may_convert_addition(&mut self, name: &Written, shape: &CallShape) -> bool {
        self.top_level.has_conversions() && {
            let shape = CallShape {
                result: self.prefix.fresh(),
                ..shape.clone()
            };
            self.may_be_addition(name, &shape)
        }
    }

    fn sketch_argument(
        &mut self,
        site: &CallSite,
        at: usize,
        foresight: &mut Foresight,
    ) -> Argument {
        match &site.checked[at] {
            Some(checked) => Argument::Typed(self.sketched(checked.ty)),
            None => self.foresee_argument(site.arguments[at], &Sketch::Any, foresight),
        }
    }

    pub(super) fn fits_with_additions(&mut self, goal: &Goal) -> bool {
        let mut names = self.names();
        let fitting = names.resolver().reaching(Reach::All).plausible(goal, 1);
        !fitting.is_empty()
    }

    /// The candidates for a name that is not called.
    pub(super) fn candidates_for_value(&mut self, name: &Written, expected: TypeId) -> Candidates {
        let candidates = self.names().lookup(name);
        if !candidates.has_additions() {
            return candidates;
        }
        let mark = self.prefix.mark();
        let goal = Goal::value(self.prefix, name.clone(), expected);
        let is_addition = self.names().resolver().plausible(&goal, 1).is_empty()
            && self.fits_with_additions(&goal);
        self.prefix.undo(mark);
        if is_addition {
            candidates
        } else {
            candidates.preferred()
        }
    }

    fn sketched(&mut self, ty: TypeId) -> TypeId {
        Sketch::of(self.prefix, ty).ty(self.prefix)
    }
}
