//! Copies of code, with locals and labels of their own and other type arguments.

use rustc_hash::FxHashMap;

use super::{Expr, Label, LocalId, Op, Program, Type};
use crate::base::ids::VariableId;

/// It runs before tail calls become loops, so it meets none of the operations that they bring.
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
        program.locals[new].ty = self.ty(&program.locals[old].ty);
        self.redirect(old, new);
        new
    }

    pub fn expr(&mut self, program: &mut Program, expr: &Expr) -> Expr {
        let mut op = expr.op.clone();
        let mut rebind = |local: &mut LocalId| *local = self.binder(program, *local);
        match &mut op {
            Op::Let(Some(local)) | Op::Range(local, _) | Op::Each(local) => rebind(local),
            Op::Lambda(lambda) => lambda.parameters.iter_mut().for_each(rebind),
            Op::Switch(arms) => arms
                .iter_mut()
                .flat_map(|arm| &mut arm.fields)
                .for_each(rebind),
            Op::Unpack(fields, _) => fields.iter_mut().for_each(rebind),
            Op::Local(local, _) | Op::Assign(local) => {
                *local = self.locals.get(local).copied().unwrap_or(*local)
            }
            Op::Call(_, types) | Op::Primitive(_, types) => {
                *types = types.iter().map(|ty| self.ty(ty)).collect()
            }
            Op::Labelled(label) => {
                *label = *self.labels.entry(*label).or_insert(program.labels.push(()))
            }
            Op::Break(label) => *label = self.labels.get(label).copied().unwrap_or(*label),
            _ => {}
        }
        let operands = expr
            .operands
            .iter()
            .map(|operand| self.expr(program, operand))
            .collect();
        Expr {
            op,
            operands,
            ty: self.ty(&expr.ty),
            span: expr.span,
        }
    }
}
