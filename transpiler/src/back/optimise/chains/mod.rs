//! Turns a chain of the library's steps, such as `list(1, n).map(f).filter(g).sum`, into one loop.
//!
//! | File | Job |
//! |---|---|
//! | `shape.rs` | Tells which expressions make a sequence, and which only go through one |
//! | `inline.rs` | Joins the parts of a chain that stand in different functions |
//! | `named.rs`, `patterns.rs` | Join the parts that a `val` or a `match` separates |
//! | `conduct.rs`, `summaries.rs` | Find what each step does besides giving a value |
//! | `sequence.rs`, `plan.rs` | Read a chain into a plan |
//! | `buffer.rs` | Holds the items between steps that must not interleave |
//! | `iterators.rs` | Uses Rust's iterators where a loop alone cannot go through the items |
//! | `foreign.rs` | Starts a chain at an iterator of the user's Rust |
//! | `drive.rs` | Writes the loop of a sequence |
//! | `consume.rs`, `search.rs` | Write what the last step does in it |
//! | `hoist.rs` | Takes the finished loop out of the expression around it |
//! | `code.rs` | Small pieces of IR that the others need |

mod buffer;
mod code;
mod conduct;
mod consume;
mod drive;
mod foreign;
mod hoist;
mod inline;
mod iterators;
mod named;
mod patterns;
mod plan;
mod search;
mod sequence;
mod shape;
mod summaries;

pub use inline::inline_parts;

use self::shape::Shapes;
use self::summaries::Summaries;
use super::simplify::simplify;
use crate::back::ir::{CallGraph, Expr, Program};
use crate::base::source::Span;

/// A loop for a chain nests deeper than its steps did, and may copy where they did not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Chains {
    Fused,
    /// But for those that have no other form: over Rust's iterators, and over values that borrow.
    AsWritten,
}

pub fn fuse(program: &mut Program, graph: &CallGraph, chains: Chains) {
    if chains == Chains::AsWritten && !program.has_loans {
        return;
    }
    let functions = graph.checked(program);
    let summaries = Summaries::of(program, graph, &functions);
    for id in functions {
        let is_changed = program.rewrite(id, |program, body| {
            let mut fusion = Fusion {
                program,
                summaries: &summaries,
                chains,
                span: body.span,
                is_changed: false,
            };
            fusion.visit(body);
            fusion.is_changed
        });
        if is_changed {
            simplify(program, id);
            program.rewrite(id, hoist::hoist_loops);
        }
    }
}

struct Fusion<'a> {
    program: &'a mut Program,
    summaries: &'a Summaries,
    chains: Chains,
    /// Of the chain in hand.
    span: Span,
    is_changed: bool,
}

impl Fusion<'_> {
    /// Goes from the outside in, so that it meets each chain at its last step.
    fn visit(&mut self, expr: &mut Expr) {
        self.span = expr.span;
        let may_choose = self.chains == Chains::Fused;
        if may_choose {
            self.name_matched(expr);
            while self.join_named(expr) {}
        }
        self.span = expr.span;
        if self.must_fuse(expr) || (may_choose && self.is_worth_fusing(expr)) {
            expr.replace(|chain| self.consume(chain));
            self.is_changed = true;
        }
        for operand in expr.operands_mut() {
            self.visit(operand);
        }
    }

    fn shapes(&self) -> Shapes<'_> {
        Shapes::of(self.program)
    }
}
