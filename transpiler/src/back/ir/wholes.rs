//! The locals that patterns take from other locals.

use rustc_hash::FxHashMap;

use super::{Expr, LocalId, Op};

/// For each local that a pattern or a loop binds, the local that it is a part of.
pub struct Wholes(FxHashMap<LocalId, LocalId>);

impl Wholes {
    pub fn of(body: &Expr) -> Wholes {
        let mut wholes = FxHashMap::default();
        body.walk(&mut |expr| {
            let source = match &expr.op {
                Op::Each { items, .. } => Some(&**items),
                _ => expr.subject(),
            };
            if let Some(whole) = source.and_then(|source| source.viewed().root()) {
                wholes.extend(expr.binders().into_iter().map(|part| (part, whole)));
            }
        });
        Wholes(wholes)
    }

    pub fn get(&self, part: LocalId) -> Option<LocalId> {
        self.0.get(&part).copied()
    }

    /// Whether `expr` is `whole` or a part of it, so that a reference to it lives as long as one to
    /// `whole`.
    pub fn is_within(&self, expr: &Expr, whole: LocalId) -> bool {
        let mut outward = std::iter::successors(expr.viewed().root(), |&part| self.get(part));
        outward.any(|local| local == whole)
    }
}
