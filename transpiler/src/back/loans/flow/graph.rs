//! Which loans each local may hold, on any path.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::back::ir::{Expr, LocalId, Place};
use crate::base::source::Span;
use crate::diagnostics::wording::loans::Lent;

pub type LoanId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Node {
    Loan(LoanId),
    /// What a local points into, where Rust has a reference for it.
    Pointer(LocalId),
    /// What the value of a local borrows.
    Contents(LocalId),
    /// What the caller has lent as the parameter at this position.
    Outer(usize),
    /// What the argument at this position borrows.
    Inner(usize),
    Result,
    Static,
}

pub struct Loan {
    /// None for a temporary.
    pub place: Option<Place>,
    pub life: Life,
    pub described: Lent,
}

/// When a loan ends at the latest.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Life {
    Statement,
    Owner,
    /// With the call of the lambda that has this parameter.
    Argument(LocalId),

    /// It goes through a `&mut`, so it may outlive the local that holds that.
    Beyond,
}

#[derive(Default)]
pub struct Graph {
    pub loans: Vec<Loan>,
    /// By the address of the operand that is lent, or of the lambda and the parameter.
    sites: FxHashMap<(*const Expr, usize), LoanId>,
    /// With the place where each was first added.
    edges: FxHashMap<Node, Vec<(Node, Span)>>,
}

impl Graph {
    pub fn loan(&mut self, site: (&Expr, usize), make: impl FnOnce() -> Loan) -> LoanId {
        *self.sites.entry((site.0, site.1)).or_insert_with(|| {
            self.loans.push(make());
            self.loans.len() - 1
        })
    }

    pub fn add(&mut self, holder: Node, held: &[Node], span: Span) {
        for &node in held.iter().filter(|node| **node != holder) {
            let known = self.edges.entry(holder).or_default();
            if known.iter().all(|(other, _)| *other != node) {
                known.push((node, span));
            }
        }
    }

    /// All that it holds, and itself, in a fixed order.
    pub fn reach(&self, from: Node) -> Vec<Node> {
        let mut found = vec![from];
        let mut seen = FxHashSet::from_iter([from]);
        let mut next = 0;
        while let Some(node) = found.get(next) {
            let held = self
                .edges
                .get(node)
                .into_iter()
                .flatten()
                .map(|(held, _)| *held);
            found.extend(held.filter(|held| seen.insert(*held)).collect::<Vec<_>>());
            next += 1;
        }
        found.sort();
        found
    }

    /// For each loan, the nodes that hold it, each with the place where it got it.
    pub fn holders(&self) -> Vec<FxHashMap<Node, Span>> {
        let mut reverse: FxHashMap<Node, Vec<(Node, Span)>> = FxHashMap::default();
        for (&holder, edges) in &self.edges {
            for &(held, span) in edges {
                reverse.entry(held).or_default().push((holder, span));
            }
        }
        let of = |(id, loan): (LoanId, &Loan)| {
            let mut found = FxHashMap::from_iter([(Node::Loan(id), loan.described.span)]);
            let mut pending = vec![Node::Loan(id)];
            while let Some(node) = pending.pop() {
                for &(holder, span) in reverse.get(&node).into_iter().flatten() {
                    found.entry(holder).or_insert_with(|| {
                        pending.push(holder);
                        span
                    });
                }
            }
            found
        };
        self.loans.iter().enumerate().map(of).collect()
    }

    /// The places that must stay where they are while each local is in use.
    pub fn lenders(&self) -> FxHashMap<LocalId, Vec<Place>> {
        let mut lenders: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (loan, holders) in self.loans.iter().zip(self.holders()) {
            for node in holders.into_keys() {
                if let (Node::Pointer(local) | Node::Contents(local), Some(place)) =
                    (node, loan.place)
                    && place.root != local
                {
                    lenders.entry(local).or_default().push(place);
                }
            }
        }
        lenders
    }
}
