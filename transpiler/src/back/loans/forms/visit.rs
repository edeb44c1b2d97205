//! Finds the form of each expression, from the inside out.

use super::calls::widen;
use super::fit::{dereference, is_transparent, join};
use super::{Forms, kept};
use crate::back::ir::{Declared, Expr, Head, Layout, LocalId, OBJECT, Op, Program, Test, Type};
use crate::base::parameter::Mode;
use crate::base::source::Span;

impl Forms<'_, '_> {
    pub fn program(&mut self) -> &mut Program {
        self.instances.program
    }

    pub fn visit(&mut self, expr: &mut Expr) {
        match &mut expr.op {
            Op::Local { local, .. } => expr.ty = self.program().locals[*local].ty.clone(),
            Op::Field { record, position } => {
                self.read(record);
                if *position < OBJECT && record.ty.has_loan() {
                    expr.ty = self.program().fields(&record.ty, 0).swap_remove(*position);
                }
            }
            Op::Member { record: whole, .. }
            | Op::Slot {
                container: whole, ..
            } => {
                let ty = whole.ty.clone();
                self.changed(whole, &ty);
                if let Op::Slot { index, .. } = &mut expr.op {
                    self.as_it_was(index);
                }
            }
            Op::Construct { constructor, slots } if is_transparent(&expr.ty) => {
                let program = self.program();
                let variables = program
                    .data_of(&expr.ty)
                    .map(|data| data.parameters.clone());
                let own = variables.as_ref().map(|all| {
                    Type::new(
                        expr.ty.head.clone(),
                        all.iter().copied().map(Type::parameter),
                    )
                });
                let declared = own.map(|own| program.fields(&own, *constructor));
                slots.iter_mut().for_each(|slot| self.value(slot));
                let mut types = expr.ty.arguments().to_vec();
                match variables.zip(declared) {
                    Some((variables, declared)) => slots
                        .iter()
                        .zip(&declared)
                        .for_each(|(slot, ty)| widen(ty, &slot.ty, &variables, &mut types)),
                    None => {
                        types = types
                            .iter()
                            .zip(&*slots)
                            .map(|(ty, slot)| join(ty, &slot.ty))
                            .collect()
                    }
                }
                expr.ty = Type::new(expr.ty.head.clone(), types);
            }
            Op::List { items } => {
                items.iter_mut().for_each(|item| self.value(item));
                let item = items
                    .iter()
                    .fold(expr.ty.item().clone(), |ty, item| join(&ty, &item.ty));
                items.iter_mut().for_each(|each| self.fit(each, &item));
                expr.ty = Type::new(expr.ty.head.clone(), [item]);
            }
            Op::Call { .. } => self.call(expr),
            Op::Primitive { .. } => self.primitive(expr),
            Op::Apply {
                function,
                arguments,
            } => {
                self.visit(function);
                let Some(signature) = function.ty.signature() else {
                    return;
                };
                for (argument, (mode, ty)) in arguments.iter_mut().zip(signature.moded_parameters())
                {
                    if mode == Mode::Mutable {
                        self.changed(argument, ty);
                    } else {
                        self.visit(argument);
                        self.fit(argument, ty);
                    }
                }
                expr.ty = signature.result.clone();
            }
            Op::Lambda(lambda) => {
                self.value(&mut lambda.body);
                let signature = expr.ty.function_signature();
                let result = join(signature.result, &lambda.body.ty);
                expr.ty = self.instances.program.lambda_type(
                    &lambda.parameters,
                    signature.fallibility,
                    result,
                );
            }
            Op::Let { local, value, body } => {
                match local {
                    Some(local) => self.bind(*local, value),
                    None => self.value(value),
                }
                self.visit(body);
                expr.ty = join(&expr.ty, &body.ty);
            }
            Op::Assign { var, value } => {
                self.value(value);
                let local = self.program().locals[*var].clone();
                if local.declared == Declared::Var {
                    self.widen_at(local.span, &local.ty, &value.ty);
                }
                self.fit(value, &local.ty);
            }
            Op::Switch { .. } => self.switch(expr),
            Op::Unpack {
                node, fields, body, ..
            } => {
                self.visit(node);
                for (&field, ty) in fields.iter().zip(node.ty.arguments()) {
                    self.program().locals[field].ty = ty.clone();
                }
                self.visit(body);
                expr.ty = join(&expr.ty, &body.ty);
            }
            Op::If { condition, yes, no } => {
                self.as_it_was(condition);
                self.visit(yes);
                self.visit(no);
                self.loosen(expr);
            }
            Op::Labelled { body, .. } => {
                self.visit(body);
                self.loosen(expr);
            }
            Op::Break { value, .. } => self.visit(value),
            Op::Each { .. } => self.each(expr),
            Op::Attempt { body } => {
                self.value(body);
                expr.ty = Type::new(expr.ty.head.clone(), [join(expr.ty.item(), &body.ty)]);
            }
            Op::Adapt { value } => {
                self.as_it_was(value);
                if value.ty.has_reference() && !value.ty.is_reference() && !expr.ty.is_foreign() {
                    expr.ty = kept(self.program(), &value.ty);
                }
            }
            _ => expr
                .operands_mut()
                .for_each(|operand| self.as_it_was(operand)),
        }
    }

    fn as_it_was(&mut self, expr: &mut Expr) {
        let ty = expr.ty.clone();
        self.visit(expr);
        self.fit(expr, &ty);
    }

    /// Visits what is only looked into.
    pub fn read(&mut self, expr: &mut Expr) {
        let is_object = expr.ty.is_object();
        let ty = expr.ty.clone();
        self.visit(expr);
        dereference(expr);
        if expr.ty.is_object() && !is_object {
            expr.replace(|object| object.wrap(ty, |value| Op::Adapt { value }));
        }
    }

    /// Nothing changes through a loan.
    pub fn changed(&mut self, place: &mut Expr, ty: &Type) {
        self.visit(place);
        if place.ty.is_loan() && !ty.is_loan() {
            self.refuse_copy(place, ty);
        }
    }

    /// The form that an earlier try has found for this place.
    pub fn widened_at(&self, span: Span, ty: &Type) -> Type {
        let here = self
            .widened
            .iter()
            .filter(|(at, form)| *at == span && form.without_loans() == ty.without_loans());
        here.fold(ty.clone(), |ty, (_, form)| join(&ty, form))
    }

    pub fn widen_at(&mut self, span: Span, ty: &Type, other: &Type) {
        let wider = join(ty, other);
        if wider != *ty && !self.widened.contains(&(span, wider.clone())) {
            self.widened.push((span, wider));
        }
    }

    fn bind(&mut self, id: LocalId, value: &mut Expr) {
        self.visit(value);
        let local = self.program().locals[id].clone();
        let place = if value.ty.head == Head::Vector {
            value.viewed()
        } else {
            &*value
        };
        // Such a `val` becomes another name for the place.
        let is_alias = local.declared.is_plain_value()
            && self.instances.program.is_fixed_place(place)
            && !self.instances.program.borrows(&place.base().ty);
        if !is_alias {
            self.loosen(value);
        } else if self.is_lent(value) {
            self.lent.insert(id);
        }
        if local.declared.is_plain_value() && self.is_fresh(value) && value.local().is_none() {
            self.fresh.insert(id);
        }
        let ty = join(&self.widened_at(local.span, &local.ty), &value.ty);
        self.fit(value, &ty);
        self.program().locals[id].ty = ty;
    }

    fn switch(&mut self, expr: &mut Expr) {
        let Op::Switch { subject, arms } = &mut expr.op else {
            unreachable!("the caller has checked");
        };
        self.read(subject);
        let is_lent = self.is_lent(subject) || !self.program().can_move_out_of(&subject.ty);
        for arm in arms {
            if let (Test::Constructor(constructor), true) = (&arm.test, subject.ty.has_loan()) {
                let program = self.program();
                let types = match program.layout(&subject.ty, *constructor) {
                    Layout::Inline => program.fields(&subject.ty, *constructor),
                    Layout::Shared => vec![program.node_type(&subject.ty, *constructor)],
                };
                for (&slot, ty) in arm.slots.iter().zip(types) {
                    program.locals[slot].ty = ty;
                }
            }
            self.lent.extend(arm.slots.iter().filter(|_| is_lent));
            self.visit(&mut arm.body);
        }
        self.loosen(expr);
    }

    fn each(&mut self, expr: &mut Expr) {
        let Op::Each { item, items, body } = &mut expr.op else {
            unreachable!("the caller has checked");
        };
        self.read(items);
        if items.ty.is_sequence() {
            self.program().locals[*item].ty = items.ty.item().clone();
            if !self.drain(items, *item, body) && !self.is_made(items) {
                self.lent.insert(*item);
            }
        }
        self.as_it_was(body);
    }
}
