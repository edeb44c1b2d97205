//! Tells the `Recorder` what each name meant, where the settings ask for that.

use super::BodyChecker;
use crate::base::name::Name;
use crate::base::source::Span;
use crate::check::infer::names::{Asker, UseSite};
use crate::check::infer::{Detail, Form, Resolution, ResolutionId};
use crate::check::resolve::{Candidate, Goal, Reach, ResolutionError, Step, Target, Written};
use crate::check::types::{DataId, TypeId};

impl BodyChecker<'_> {
    pub(super) fn records_uses(&self) -> bool {
        self.input.settings.detail != Detail::Nothing
            && self.context.is_user_code(self.input, self.top_level)
    }

    /// Calls `resolution` only if it is to be recorded.
    pub(super) fn record(
        &mut self,
        resolution: impl FnOnce(&mut Self) -> Resolution,
    ) -> Option<ResolutionId> {
        if !self.records_uses() {
            return None;
        }
        let resolution = resolution(self);
        Some(self.recorder.add_resolution(resolution))
    }

    pub(super) fn record_use(&mut self, span: Span, whole: Span, resolution: Option<ResolutionId>) {
        if let Some(resolution) = resolution {
            self.recorder.add_use(span, whole, resolution);
        }
    }

    /// Records a name that is used as it is.
    pub(super) fn record_direct(&mut self, name: Name, target: Target, ty: TypeId, span: Span) {
        let resolution = self.record(|_| Resolution::new(name, ty, Some(target), Form::Direct));
        self.record_use(span, span, resolution);
    }

    /// Records and reports a name that means nothing.
    pub(super) fn reject_unknown(&mut self, name: &Written, span: Span, receiver: Option<DataId>) {
        let resolution = self.record(|this| {
            let goal = this.prefix.error;
            let step = Step {
                parameter: name.text.clone(),
                goal,
                target: None,
            };
            Resolution {
                error: Some(ResolutionError::Missing(vec![step])),
                ..Resolution::new(name.text.clone(), goal, None, Form::Direct)
            }
        });
        self.record_use(span, span, resolution);
        self.names().report_unknown(name, span, receiver);
    }

    /// Reports and records a use that has no solution. `chosen` is the name's meaning, where only
    /// its implicits have none.
    pub(super) fn reject_use(
        &mut self,
        site: &UseSite,
        goal: &Goal,
        chosen: Option<Candidate>,
        error: ResolutionError,
    ) {
        self.names().report_unresolved(site, goal, &error);
        let resolution = self.record(|this| {
            let rivals = match this.input.settings.detail {
                Detail::Rivals => this
                    .names()
                    .resolver()
                    .reaching(Reach::All)
                    .rivals(goal, chosen)
                    .ok(),
                Detail::Nothing | Detail::Winners => None,
            };
            let form = if site.notation.is_some() {
                Form::Call
            } else {
                Form::Direct
            };
            let winner = chosen.map(|each| each.target);
            Resolution {
                rivals: rivals.unwrap_or_default(),
                error: Some(error),
                ..Resolution::new(goal.parameter.clone(), goal.ty(this.prefix), winner, form)
            }
        });
        self.record_use(site.name, site.whole, resolution);
    }

    /// Records what could be written at the cursor.
    pub(super) fn complete(&mut self, receiver: Option<TypeId>) {
        let completions = self.names().completions(receiver);
        self.recorder.set_completions(completions);
    }
}
