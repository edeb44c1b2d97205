//! Rule 10: a name that the library gained after a release is used only where there would
//! otherwise be an error. These questions tell that before a call's arguments are inferred.

use super::{Candidate, Goal, Precision, Reach, ResolutionError, Resolver, Sketch, Target};

impl Resolver<'_> {
    pub fn may_mean_addition(&mut self, goal: &Goal) -> bool {
        let candidates = self.reaching(Reach::All).candidates(goal);
        let head = self.first_head(goal);
        candidates
            .additions_taking(head)
            .any(|addition| self.fits(goal, addition, Precision::Written))
    }

    /// False only if it surely has no solution without the additions.
    pub fn may_mean_established(&mut self, goal: &Goal) -> bool {
        // Without a type to start from, a search for implicits is long and rules nothing out.
        let is_searchable = self.first_head(goal).is_some();
        let enough = if is_searchable { usize::MAX } else { 1 };
        let fitting = self.reaching(Reach::Established).plausible(goal, enough);
        fitting.into_iter().any(|each| {
            !is_searchable
                || !matches!(
                    self.error_of(goal, each.target),
                    Ok(Some(ResolutionError::Missing(_)))
                )
        })
    }

    /// The candidates that a call may mean, each with the type that it gives the call.
    pub fn sketches(&mut self, goal: &Goal) -> Vec<(Candidate, Sketch)> {
        let mut fitting = self
            .reaching(Reach::Established)
            .plausible(goal, usize::MAX);
        if fitting.is_empty() {
            fitting = self.reaching(Reach::All).plausible(goal, usize::MAX);
        }
        let sketch = |candidate: Candidate| {
            let precision = if self.is_waiting(candidate) {
                Precision::Written
            } else {
                Precision::Inferred
            };
            self.trial(goal, candidate, precision, |prefix, fit| {
                let ty = fit.ty(prefix);
                (candidate, Sketch::of(prefix, ty))
            })
        };
        fitting.into_iter().filter_map(sketch).collect()
    }

    fn is_waiting(&self, candidate: Candidate) -> bool {
        matches!(candidate.target, Target::Definition(id) if self.environment.is_waiting(id))
    }
}
