//! What has gone wrong on some path to a point, and the errors that this leads to.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Life, LoanId};
use super::{Flow, Held, Node};
use crate::back::ir::{Expr, LocalId, Place};
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::loans::{Act, Conflict, LoanError, Usage};

#[derive(Clone, Default)]
pub struct State {
    issued: FxHashSet<LoanId>,
    spoilt: FxHashMap<LocalId, (LoanId, Conflict)>,
}

pub struct Pending {
    held: Vec<Node>,
    spoilt: Option<(LoanId, Conflict)>,
}

impl Flow<'_> {
    pub(super) fn join(&mut self, other: Option<State>) {
        match (&mut self.state, other) {
            (Some(state), Some(other)) => {
                state.issued.extend(other.issued);
                state.spoilt.extend(other.spoilt);
            }
            (state @ None, other) => *state = other,
            (_, None) => {}
        }
    }

    pub(super) fn note_issued(&mut self, loan: LoanId) {
        if let Some(state) = self.state.as_mut().filter(|_| !self.holders.is_empty()) {
            state.issued.insert(loan);
        }
    }

    /// The local has a new value.
    pub(super) fn renew(&mut self, local: LocalId) {
        if let Some(state) = &mut self.state {
            state.spoilt.remove(&local);
        }
    }

    pub(super) fn use_local(&mut self, local: LocalId, usage: Usage) {
        let is_its_release =
            matches!(usage, Usage::At(span) if span == self.program.locals[local].span);
        let usage = if is_its_release {
            Usage::Drop(self.program.locals[local].span)
        } else {
            usage
        };
        let spoilt = self
            .state
            .as_mut()
            .and_then(|state| state.spoilt.remove(&local));
        self.report(spoilt, usage);
    }

    /// Holds a value until the matching `resume`.
    pub(super) fn wait(&mut self, held: Vec<Node>) {
        self.pending.push(Pending { held, spoilt: None });
    }

    pub(super) fn resume(&mut self, usage: Usage) {
        let spoilt = self.pending.pop().and_then(|pending| pending.spoilt);
        self.report(spoilt.filter(|_| self.state.is_some()), usage);
    }

    fn report(&mut self, spoilt: Option<(LoanId, Conflict)>, usage: Usage) {
        if let Some((loan, conflict)) = spoilt {
            let loan = self.graph.loans[loan].described.clone();
            self.errors.push(LoanError::Broken {
                loan,
                conflict,
                usage,
            });
        }
    }

    pub(super) fn touch(&mut self, place: Place, act: Act, span: Span) {
        self.break_loans(Conflict { act, span }, |this, id| {
            let loan = &this.graph.loans[id];
            loan.place.is_some_and(|lent| lent.overlaps(place))
                && (act != Act::Read || loan.described.mode == Mode::Mutable)
        });
    }

    /// Ends the locals from this depth on, while `result` goes on.
    pub(super) fn end_scope(&mut self, depth: usize, result: &Held, span: Span) {
        let ended = self.scope[depth..].to_vec();
        self.wait(result.all());
        self.break_loans(
            Conflict {
                act: Act::Ended,
                span,
            },
            |this, id| match this.graph.loans[id].life {
                Life::Owner => this.graph.loans[id]
                    .place
                    .is_some_and(|place| ended.contains(&place.root)),
                Life::Argument(parameter) => ended.contains(&parameter),
                Life::Statement | Life::Beyond => false,
            },
        );
        self.resume(Usage::At(span));
    }

    pub(super) fn ending_temporaries(
        &mut self,
        expr: &Expr,
        visit: impl FnOnce(&mut Self) -> Held,
    ) -> Held {
        let outer = self.temporaries.len();
        let held = visit(self);
        let ended = self.temporaries.split_off(outer);
        self.wait(held.all());
        self.break_loans(
            Conflict {
                act: Act::Ended,
                span: expr.span,
            },
            |_, id| ended.contains(&id),
        );
        self.resume(Usage::At(expr.span));
        held
    }

    fn break_loans(&mut self, conflict: Conflict, is_broken: impl Fn(&Self, LoanId) -> bool) {
        let issued = self.state.iter().flat_map(|state| &state.issued).copied();
        let mut broken: Vec<_> = issued.filter(|&id| is_broken(self, id)).collect();
        broken.sort_unstable();
        for id in broken {
            if let Some(usage) = self.outlet(id).filter(|_| conflict.act != Act::Ended) {
                self.report(Some((id, conflict)), usage);
            }
            let holders = &self.holders[id];
            for pending in &mut self.pending {
                if pending.held.iter().any(|node| holders.contains_key(node)) {
                    pending.spoilt.get_or_insert((id, conflict));
                }
            }
            let Some(state) = &mut self.state else { return };
            state.issued.remove(&id);
            for node in holders.keys() {
                if let Node::Pointer(local) | Node::Contents(local) = node {
                    state.spoilt.entry(*local).or_insert((id, conflict));
                }
            }
        }
    }

    /// Where a loan comes to be held by something that outlives the function.
    fn outlet(&self, loan: LoanId) -> Option<Usage> {
        let holders = &self.holders[loan];
        let parameters = self
            .function
            .parameters
            .iter()
            .flat_map(|&local| [Node::Contents(local), Node::Pointer(local)]);
        let leaves = [Node::Result]
            .into_iter()
            .chain(parameters)
            .find_map(|node| holders.get(&node));
        leaves
            .copied()
            .map(Usage::Leaves)
            .or(holders.get(&Node::Static).copied().map(Usage::Lasts))
    }

    /// All the errors, after the loans that end too early whichever path is taken.
    pub(super) fn escapes(&mut self) -> Vec<LoanError> {
        let mut errors = Vec::new();
        for (id, loan) in self
            .graph
            .loans
            .iter()
            .enumerate()
            .filter(|(_, loan)| loan.life != Life::Beyond)
        {
            let source = loan
                .place
                .and_then(|place| self.order.get(&place.root))
                .filter(|_| loan.life == Life::Owner);
            // Rust drops the later local first, also when an exception leaves the block.
            let dropped_later = self.holders[id].keys().filter_map(|node| match node {
                Node::Contents(holder) if self.order.get(holder) < source => {
                    Some(&self.program.locals[*holder])
                }
                _ => None,
            });
            let dropped_later = dropped_later
                .filter(|holder| self.program.has_destructor(&holder.ty))
                .map(|holder| holder.span)
                .min();
            if let Some(usage) = self.outlet(id).or(dropped_later.map(Usage::Drop)) {
                errors.push(LoanError::Escapes {
                    loan: loan.described.clone(),
                    usage,
                });
            }
        }
        if errors.is_empty() {
            std::mem::take(&mut self.errors)
        } else {
            errors
        }
    }
}
