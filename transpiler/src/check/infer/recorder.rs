//! Fills the `Insight`. Inference writes to it, and never reads it.

use std::mem;

use super::{Insight, Resolution, ResolutionId, Use};
use crate::base::source::Span;
use crate::check::resolve::Target;
use crate::check::typed::ConstructorId;
use crate::check::types::TypeId;

#[derive(Default)]
pub struct Recorder {
    insight: Insight,
    /// Those of the body that is being checked. Their types still have unknowns.
    pending: Vec<ResolutionId>,
}

impl Recorder {
    pub fn add_resolution(&mut self, resolution: Resolution) -> ResolutionId {
        let id = self.insight.resolutions.push(resolution);
        self.pending.push(id);
        id
    }

    pub fn add_use(&mut self, span: Span, whole: Span, resolution: ResolutionId) {
        self.insight.uses.push(Use {
            span,
            whole,
            resolution,
        });
    }

    pub fn add_constructor(&mut self, span: Span, constructor: ConstructorId) {
        self.insight.constructors.push((span, constructor));
    }

    pub fn set_completions(&mut self, completions: Vec<Target>) {
        self.insight.completions = completions;
    }

    /// Returns the uses so far. Putting them back later forgets those that came in between.
    pub fn replace_uses(&mut self, uses: Vec<Use>) -> Vec<Use> {
        mem::replace(&mut self.insight.uses, uses)
    }

    /// Turns to another body, and returns the resolutions of the one that it leaves.
    pub fn replace_pending(&mut self, pending: Vec<ResolutionId>) -> Vec<ResolutionId> {
        mem::replace(&mut self.pending, pending)
    }

    pub fn ids(&self) -> Vec<ResolutionId> {
        self.insight.resolutions.ids().collect()
    }

    pub fn map_types(&mut self, id: ResolutionId, mut change: impl FnMut(TypeId) -> TypeId) {
        let resolution = &mut self.insight.resolutions[id];
        resolution.goal = change(resolution.goal);
        resolution.instance = change(resolution.instance);
    }

    pub fn finish(mut self) -> Insight {
        self.insight.uses.sort_by_key(|each| each.span);
        self.insight.uses.dedup_by_key(|each| each.span);
        self.insight
    }
}
