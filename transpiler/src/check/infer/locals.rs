//! Every local of the program, and how each has been used so far.

use std::mem;
use std::ops::{Index, IndexMut};

use crate::base::ids::Table;
use crate::base::name::Name;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::check::typed::{Binding, Expression, ExpressionKind, Local, LocalId};
use crate::check::types::TypeId;

#[derive(Default)]
pub struct Locals {
    table: Table<LocalId, Local>,
    usage: Table<LocalId, Usage>,
    /// Those of the body that is being checked. Their types still have unknowns.
    pending: Vec<LocalId>,
}

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub is_used: bool,
    /// Calling it may read or assign a `var`.
    pub uses_var: bool,
}

impl Locals {
    pub fn add(&mut self, name: Name, span: Span, ty: TypeId, binding: Binding) -> LocalId {
        self.usage.push(Usage::default());
        let local = self.table.push(Local {
            name,
            span,
            generics: Vec::new(),
            ty,
            binding,
        });
        self.pending.push(local);
        local
    }

    pub fn usage(&mut self, local: LocalId) -> &mut Usage {
        &mut self.usage[local]
    }

    pub fn is_var(&self, local: LocalId) -> bool {
        matches!(
            self[local].binding,
            Binding::Var | Binding::Parameter(Mode::Mutable)
        )
    }

    /// Whether it gives the same whenever it runs, and does nothing else.
    pub fn is_inert(&self, expression: &Expression) -> bool {
        match &expression.kind {
            ExpressionKind::Literal(_) | ExpressionKind::Global(..) | ExpressionKind::Lambda(_) => {
                true
            }
            ExpressionKind::Local(local, _) => !self.is_var(*local),
            ExpressionKind::Generalise(_, inner) | ExpressionKind::Instantiate(inner) => {
                self.is_inert(inner)
            }
            ExpressionKind::Construct(_, parts) | ExpressionKind::List(parts) => {
                parts.iter().all(|part| self.is_inert(part))
            }
            _ => false,
        }
    }

    /// Turns to another body, and returns the locals of the one that it leaves.
    pub fn replace_pending(&mut self, pending: Vec<LocalId>) -> Vec<LocalId> {
        mem::replace(&mut self.pending, pending)
    }

    pub fn ids(&self) -> Vec<LocalId> {
        self.table.ids().collect()
    }

    pub fn finish(self) -> Table<LocalId, Local> {
        self.table
    }
}

impl Index<LocalId> for Locals {
    type Output = Local;

    fn index(&self, local: LocalId) -> &Local {
        &self.table[local]
    }
}

impl IndexMut<LocalId> for Locals {
    fn index_mut(&mut self, local: LocalId) -> &mut Local {
        &mut self.table[local]
    }
}
