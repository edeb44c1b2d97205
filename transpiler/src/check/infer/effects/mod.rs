//! What each function does.
//!
//! A body's calls are collected in a frame. When the function ends, their effects must be included
//! in its own, without the heaps that only it can reach. An inclusion whose tail is unknown waits
//! until its binding is generalised.

mod divergence;
mod escape;
mod generalise;
mod heap;
mod polarity;
mod quantify;
mod report;

use rustc_hash::FxHashMap;

pub use self::heap::Read;
pub use self::quantify::quantify;
use crate::base::name::Identifier;
use crate::base::source::Span;
use crate::check::infer::declarations::Declarations;
use crate::check::infer::input::Input;
use crate::check::infer::locals::Locals;
use crate::check::infer::reporter::Reporter;
use crate::check::types::{
    Blame, Cause, EffectLabel, Inclusion, Prefix, SignatureSite, Type, TypeId,
};
use crate::diagnostics::wording::effects as wording;

pub struct EffectChecker<'a> {
    pub input: &'a Input<'a>,
    pub prefix: &'a mut Prefix,
    pub reporter: &'a mut Reporter,
    pub declarations: &'a Declarations,
    pub locals: &'a Locals,
    pub log: &'a mut EffectLog,
}

/// What one top-level definition has done so far.
#[derive(Default)]
pub struct EffectLog {
    /// The enclosing functions, outermost first.
    frames: Vec<Frame>,
    reads: Vec<Read>,
    /// Every effect so far, innermost first, to find the call behind an effect error.
    performed: Vec<(TypeId, Blame)>,
    /// Counts returns and uses of `var`s, which no effect shows.
    jumps: usize,
    /// For each `match` that can fail, a value that it misses.
    witnesses: FxHashMap<Span, String>,
}

/// One function body that is being checked.
struct Frame {
    /// None where there is no function to return from.
    result: Option<TypeId>,
    performed: Vec<(TypeId, Blame)>,
    start: Start,
    /// The loops around this point, innermost last.
    loops: Vec<OpenLoop>,
}

#[derive(Default)]
pub struct OpenLoop {
    pub has_break: bool,
}

/// Where the constraints of a function or of a binding begin.
#[derive(Clone, Copy, Default)]
pub struct Start {
    inclusions: usize,
    reads: usize,
    performed: usize,
    jumps: usize,
}

impl EffectLog {
    /// The type that a `return` must give here, if there can be one.
    pub fn return_type(&self) -> Option<TypeId> {
        self.frames.last()?.result
    }

    /// Notes a `return`, or a use of a `var`.
    pub fn add_jump(&mut self) {
        self.jumps += 1;
    }

    pub fn enter_loop(&mut self) {
        if let Some(frame) = self.frames.last_mut() {
            frame.loops.push(OpenLoop::default());
        }
    }

    pub fn leave_loop(&mut self) -> OpenLoop {
        self.frames
            .last_mut()
            .and_then(|frame| frame.loops.pop())
            .unwrap_or_default()
    }

    /// The loop that a `break` leaves here.
    pub fn innermost_loop(&mut self) -> Option<&mut OpenLoop> {
        self.frames.last_mut()?.loops.last_mut()
    }

    /// Also one around the function.
    pub fn is_in_any_loop(&self) -> bool {
        self.frames.iter().any(|frame| !frame.loops.is_empty())
    }

    /// Takes back the effect of the last call, if it has this span. It turned out not to run.
    pub fn forget_call(&mut self, call: Span) {
        let is_it = |(_, blame): &mut (TypeId, Blame)| blame.whole == call;
        self.performed.pop_if(is_it);
        if let Some(frame) = self.frames.last_mut() {
            frame.performed.pop_if(is_it);
        }
    }

    pub fn has_jumped_since(&self, start: Start) -> bool {
        self.jumps != start.jumps
    }

    pub fn add_read(&mut self, read: Read) {
        self.reads.push(read);
    }

    /// The members of a recursive group are solved together.
    pub fn absorb(&mut self, member: &mut EffectLog) {
        self.reads.append(&mut member.reads);
        self.performed.append(&mut member.performed);
        self.witnesses.extend(member.witnesses.drain());
    }

    /// What the innermost function has performed so far.
    fn in_frame(&self) -> &[(TypeId, Blame)] {
        self.frames.last().map_or(&[], |frame| &frame.performed)
    }
}

impl EffectChecker<'_> {
    pub fn start(&self) -> Start {
        let performed = self.log.in_frame().len();
        Start {
            inclusions: self.prefix.inclusions.len(),
            reads: self.log.reads.len(),
            performed,
            jumps: self.log.jumps,
        }
    }

    pub fn perform(&mut self, effect: TypeId, blame: Blame) {
        if effect != self.prefix.total
            && let Some(frame) = self.log.frames.last_mut()
        {
            frame.performed.push((effect, blame));
            self.log.performed.push((effect, blame));
        }
    }

    /// For a form of the language that has an effect of its own.
    pub fn perform_label(&mut self, label: EffectLabel, span: Span) {
        let effect = self.prefix.types.row(vec![label], None);
        self.perform(effect, Blame::new(Cause::Call, span));
    }

    /// A `match` or a pattern throws on the values that it misses, such as `witness`.
    pub fn perform_partial_match(&mut self, span: Span, witness: String) {
        let exn = self.prefix.types.row(vec![EffectLabel::Exn], None);
        self.log.witnesses.insert(span, witness);
        self.perform(exn, Blame::new(Cause::Match, span));
    }

    pub fn enter_function(&mut self, result: Option<TypeId>) {
        self.prefix.level += 1;
        let start = self.start();
        self.log.frames.push(Frame {
            result,
            performed: Vec::new(),
            start,
            loops: Vec::new(),
        });
    }

    pub fn leave_function(&mut self, allowed: TypeId, signature: Option<SignatureSite>) {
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

    /// Ends the computation of a top-level value, and returns whether it uses the heap. The value
    /// is computed when it is first used, so it may have no effect that would tell when that is.
    pub fn leave_top_level_value(&mut self, name: &Identifier) -> bool {
        let global = self.prefix.types.intern(Type::GlobalHeap);
        let mut labels = EffectLabel::state(global).to_vec();
        labels.push(EffectLabel::Div);
        let allowed = self.prefix.types.row(labels, None);
        let mut uses_heap = false;
        for (effect, blame) in self.leave_frame() {
            let row = self.prefix.row(effect);
            uses_heap |= row.labels.iter().any(|label| label.heap().is_some());
            self.prefix.blame = blame;
            if !self.prefix.include(effect, allowed) {
                let missing = self.missing_effects(effect, allowed);
                let [missing] = self.declarations.show(self.prefix, [missing]);
                self.reporter.report(
                    self.prefix,
                    wording::effectful_value(name, blame.span, &missing),
                );
            }
        }
        uses_heap
    }

    /// What the body did, as far as its caller can tell.
    fn leave_frame(&mut self) -> Vec<(TypeId, Blame)> {
        let Some(frame) = self.log.frames.pop() else {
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
    pub fn is_total_since(&mut self, start: Start, level: u32) -> bool {
        self.propagate(start);
        let performed = &self.log.in_frame()[start.performed..];
        if performed.is_empty() {
            return true;
        }
        let mut effects: Vec<_> = performed.iter().map(|(effect, _)| *effect).collect();
        let inclusions = &self.prefix.inclusions[start.inclusions..];
        effects.extend(inclusions.iter().map(|inclusion| inclusion.effect));
        let is_silent = |effect| {
            let row = self.prefix.row(effect);
            row.labels.is_empty() && row.tail.is_none_or(|tail| self.is_deeper(tail, level))
        };
        effects.into_iter().all(is_silent) && self.log.reads.len() == start.reads
    }

    pub fn has_allocated_since(&mut self, start: Start) -> bool {
        self.propagate(start);
        let performed = &self.log.in_frame()[start.performed..];
        let allocates = |label: &EffectLabel| matches!(label, EffectLabel::Alloc(_));
        performed
            .iter()
            .any(|(effect, _)| self.prefix.row(*effect).labels.iter().any(allocates))
    }
}
