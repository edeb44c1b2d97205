//! Checks on a program that has a type: the two warnings, and `--strict`.

mod strict;
mod warnings;

use super::Detail;
use super::checker::Checker;
use crate::base::source::Span;
use crate::check::resolve::{Candidate, Goal, Rival};

impl Checker<'_> {
    /// Whether `review_choice` has anything to do.
    pub(super) fn reviews(&self, winner: Candidate) -> bool {
        self.is_user_code()
            && (self.settings.strict
                || self.settings.detail == Detail::Rivals
                || self.is_foreign(winner))
    }

    /// Looks at the candidates that lost, and returns them if they are to be recorded.
    pub(super) fn review_choice(
        &mut self,
        goal: &Goal,
        winner: Candidate,
        span: Span,
    ) -> Vec<Rival> {
        if !self.reviews(winner) {
            return Vec::new();
        }
        let fitting = self
            .ask(span, |resolver| resolver.fitting(goal))
            .unwrap_or_default();
        if self.is_foreign(winner) {
            self.warn_of_overridden_default(goal, winner, &fitting, span);
        }
        if self.settings.strict {
            self.refuse_fallback(goal, winner, &fitting, span);
            self.refuse_instability(goal, winner, &fitting, span);
        }
        let wanted = self.settings.detail == Detail::Rivals;
        wanted
            .then(|| self.resolver().rivals(goal, Some(winner)).ok())
            .flatten()
            .unwrap_or_default()
    }
}
