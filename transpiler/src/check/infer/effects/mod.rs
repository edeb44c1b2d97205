//! What each function does.
//!
//! A body's calls are collected in a frame. When the function ends, their effects must be included
//! in its own, without the heaps that only it can reach. An inclusion whose tail is unknown waits
//! until `generalise`.

mod divergence;
mod escape;
mod generalise;
mod heap;
mod report;

pub(super) use self::heap::Read;
use super::checker::Checker;
use crate::check::types::{Blame, EffectLabel, Inclusion, SignatureSite, Type, TypeId};

/// One function body that is being checked.
pub(super) struct Frame {
    /// None where there is no function to return from.
    pub result: Option<TypeId>,
    performed: Vec<(TypeId, Blame)>,
    start: Start,
}

/// Where the constraints of a function or of a binding begin.
#[derive(Clone, Copy, Default)]
pub(super) struct Start {
    inclusions: usize,
    reads: usize,
    performed: usize,
    jumps: usize,
}

impl Checker<'_> {
    pub(super) fn start(&self) -> Start {
        let performed = self
            .context
            .frames
            .last()
            .map_or(0, |frame| frame.performed.len());
        Start {
            inclusions: self.prefix.inclusions.len(),
            reads: self.context.reads.len(),
            performed,
            jumps: self.context.jumps,
        }
    }

    pub(super) fn perform(&mut self, effect: TypeId, blame: Blame) {
        if let Some(frame) = self
            .context
            .frames
            .last_mut()
            .filter(|_| effect != self.prefix.total)
        {
            frame.performed.push((effect, blame));
            self.context.performed.push((effect, blame));
        }
    }

    pub(super) fn enter_function(&mut self, result: Option<TypeId>) {
        self.prefix.level += 1;
        self.context.frames.push(Frame {
            result,
            performed: Vec::new(),
            start: self.start(),
        });
    }

    pub(super) fn leave_function(&mut self, allowed: TypeId, signature: Option<SignatureSite>) {
        let mut broken = Vec::new();
        for (effect, blame) in self.leave_frame() {
            self.prefix.blame = Blame { signature, ..blame };
            if !self.prefix.include(effect, allowed) {
                broken.push(Inclusion {
                    effect,
                    allowed,
                    blame: self.prefix.blame,
                });
            }
        }
        self.report_effects(&broken);
    }

    /// What the body did, as far as its caller can tell.
    pub(super) fn leave_frame(&mut self) -> Vec<(TypeId, Blame)> {
        let Some(frame) = self.context.frames.pop() else {
            return Vec::new();
        };
        self.propagate(frame.start);
        self.settle_local_reads(frame.start);
        let performed = frame
            .performed
            .into_iter()
            .map(|(effect, blame)| (self.hide_local_heaps(effect), blame))
            .collect();
        self.prefix.level -= 1;
        performed
    }

    fn propagate(&mut self, start: Start) {
        let broken = self.prefix.propagate(start.inclusions);
        self.report_effects(&broken);
    }

    /// Whether nothing that ran since `start` has an effect, or can still turn out to have one.
    /// Its own unknowns are those deeper than `level`.
    pub(super) fn is_total_since(&mut self, start: Start, level: u32) -> bool {
        self.propagate(start);
        let performed = self
            .context
            .frames
            .last()
            .map_or(&[][..], |frame| &frame.performed[start.performed..]);
        let performed: Vec<_> = performed.iter().map(|(effect, _)| *effect).collect();
        let sources = self.prefix.inclusions[start.inclusions..]
            .iter()
            .map(|inclusion| inclusion.effect);
        let sources: Vec<_> = sources.filter(|_| !performed.is_empty()).collect();
        let mut is_silent = |effect: &TypeId| {
            let row = self.prefix.row(*effect);
            let is_own = |tail| matches!(self.prefix.types[tail], Type::Unknown(unknown) if self.prefix.level_of(unknown) > level);
            row.labels.is_empty() && row.tail.is_none_or(is_own)
        };
        performed.iter().chain(&sources).all(&mut is_silent)
            && (performed.is_empty() || self.context.reads.len() == start.reads)
    }

    pub(super) fn has_allocated_since(&mut self, start: Start) -> bool {
        self.propagate(start);
        let performed = self
            .context
            .frames
            .last()
            .map_or(&[][..], |frame| &frame.performed[start.performed..]);
        let allocates = |label: &EffectLabel| matches!(label, EffectLabel::Alloc(_));
        performed
            .iter()
            .any(|(effect, _)| self.prefix.row(*effect).labels.iter().any(allocates))
    }

    pub(super) fn has_jumped_since(&self, start: Start) -> bool {
        self.context.jumps != start.jumps
    }
}
