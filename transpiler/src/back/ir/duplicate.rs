//! Copies of code, with locals and labels of their own and other type arguments.

use rustc_hash::FxHashMap;

use super::{Expr, Head, Label, LocalId, Op, Program, Type};
use crate::base::ids::VariableId;

/// Copies code of [`Stage::Calls`](super::Stage::Calls).
pub struct Duplication<'a> {
    variables: &'a [VariableId],
    arguments: &'a [Type],
    locals: FxHashMap<LocalId, LocalId>,
    labels: FxHashMap<Label, Label>,
}

impl<'a> Duplication<'a> {
    pub fn new(variables: &'a [VariableId], arguments: &'a [Type]) -> Self {
        Self {
            variables,
            arguments,
            locals: FxHashMap::default(),
            labels: FxHashMap::default(),
        }
    }

    pub fn ty(&self, ty: &Type) -> Type {
        ty.substitute(self.variables, self.arguments)
    }

    /// Makes the copy use `new` wherever the original uses `old`.
    pub fn redirect(&mut self, old: LocalId, new: LocalId) {
        self.locals.insert(old, new);
    }

    pub fn binder(&mut self, program: &mut Program, old: LocalId) -> LocalId {
        let new = program.copy_local(old);
        let local = &mut program.locals[new];
        local.is_opaque |= matches!(local.ty.head, Head::Parameter(_));
        local.ty = self.ty(&local.ty);
        self.redirect(old, new);
        new
    }

    pub fn expr(&mut self, program: &mut Program, expr: &Expr) -> Expr {
        let mut copy = expr.clone();
        self.rename(program, &mut copy);
        copy
    }

    fn rename(&mut self, program: &mut Program, expr: &mut Expr) {
        expr.ty = self.ty(&expr.ty);
        match &mut expr.op {
            Op::Let {
                local: Some(local), ..
            }
            | Op::Range { counter: local, .. }
            | Op::Each { item: local, .. } => {
                *local = self.binder(program, *local);
            }
            Op::Lambda(lambda) => self.rebind(program, &mut lambda.parameters),
            Op::Unpack { fields, .. } => self.rebind(program, fields),
            Op::Switch { arms, .. } => {
                for arm in arms {
                    self.rebind(program, &mut arm.slots);
                }
            }
            Op::Local { local, .. } | Op::Assign { var: local, .. } => {
                *local = self.locals.get(local).copied().unwrap_or(*local);
            }
            Op::Call { types, .. } | Op::Primitive { types, .. } => {
                *types = types.iter().map(|ty| self.ty(ty)).collect();
            }
            Op::Labelled { label, .. } => {
                let new = program.labels.push(());
                self.labels.insert(*label, new);
                *label = new;
            }
            Op::Break { label, .. } => *label = self.labels.get(label).copied().unwrap_or(*label),
            _ => {}
        }
        for operand in expr.operands_mut() {
            self.rename(program, operand);
        }
    }

    fn rebind(&mut self, program: &mut Program, locals: &mut [LocalId]) {
        for local in locals {
            *local = self.binder(program, *local);
        }
    }
}
