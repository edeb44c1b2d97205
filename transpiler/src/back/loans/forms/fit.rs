//! From a value to a loan of it, and back.

use super::Forms;
use crate::back::ir::{DataId, Declared, Expr, Foreign, Head, Op, TARGET, Type};
use crate::diagnostics::wording::backend::BackendError;

/// A form that can hold values of both.
pub fn join(one: &Type, other: &Type) -> Type {
    match (&one.head, &other.head) {
        (Head::Loan, _) => one.clone(),
        (_, Head::Loan) => other.clone(),
        (own, theirs) if own == theirs && other.has_loan() => {
            let parts = one.arguments().iter().zip(other.arguments());
            Type::new(own.clone(), parts.map(|(one, other)| join(one, other)))
        }
        _ => one.clone(),
    }
}

pub fn loan_of(target: &Type) -> Type {
    match target.head {
        Head::Foreign(Foreign::Vec) if !target.item().is_foreign() => {
            target.native().as_view().loan()
        }
        _ => target.clone().loan(),
    }
}

/// What a loan points to. Any other value stays as it is.
pub fn dereference(expr: &mut Expr) {
    if !expr.ty.is_loan() {
        return;
    }

    while expr.ty.is_loan() || expr.ty.head == Head::Foreign(Foreign::Box) {
        let target = expr.ty.item().clone();
        let position = if expr.ty.is_loan() { TARGET } else { 0 };
        expr.replace(|pointer| pointer.field(position, target));
    }
    if expr.ty.is_foreign() && !expr.ty.is_object() {
        let native = expr.ty.native();
        expr.replace(|place| place.wrap(native, |value| Op::Adapt { value }));
    }
}

fn borrow(expr: &mut Expr) {
    if let Op::Adapt { value } = &mut expr.op
        && value.ty.is_foreign()
        && value.ty.native() == expr.ty
    {
        *expr = value.take();
    }
    if expr.ty.is_reference() {
        let target = expr.ty.item().clone();
        expr.replace(|reference| reference.field(TARGET, target));
    }
    let ty = loan_of(&expr.ty);
    match &mut expr.op {
        Op::Field {
            record,
            position: TARGET,
        } if record.ty == ty => *expr = record.take(),
        _ => expr.replace(|place| place.wrap(ty, |value| Op::Adapt { value })),
    }
}

impl Forms<'_, '_> {
    /// Whether nothing can be moved out of it.
    pub fn is_lent(&self, expr: &Expr) -> bool {
        let program = &self.instances.program;
        match &expr.op {
            Op::Local { local, .. } => {
                let declared = program.locals[*local].declared;
                self.lent.contains(local)
                    || declared.is_borrow()
                    || declared == Declared::CapturedVar
            }
            Op::Field { record, .. } => !program.can_move_field(expr) || self.is_lent(record),
            Op::Adapt { value } if value.ty.is_foreign() && !expr.is_borrow() => {
                value.ty.is_reference() || self.is_lent(value)
            }
            _ => false,
        }
    }

    /// Whether using it as a value would need a copy that cannot be made.
    pub fn needs_loan(&self, expr: &Expr) -> bool {
        let ty = match &expr.op {
            Op::Adapt { value } if value.ty.is_reference() => value.ty.item(),
            Op::Adapt { value } if value.ty.is_foreign() => &value.ty,
            _ => &expr.ty,
        };
        self.is_lent(expr) && self.instances.program.lacks_clone(ty)
    }

    /// Visits an expression whose value is wanted in any form.
    pub fn value(&mut self, expr: &mut Expr) {
        self.visit(expr);
        self.loosen(expr);
    }

    /// Makes a loan of each result that needs one, and gives all results one form.
    pub fn loosen(&mut self, expr: &mut Expr) {
        let mut form = expr.ty.clone();
        expr.for_each_result(&mut |result| {
            if self.needs_loan(result) {
                borrow(result);
            }
            if !result.diverges() {
                form = join(&form, &result.ty);
            }
        });
        if form.has_loan() {
            self.fit_results(expr, &form);
        }
    }

    fn fit_results(&mut self, expr: &mut Expr, wanted: &Type) {
        expr.for_each_result(&mut |result| self.fit(result, wanted));
        expr.retype(wanted);
    }

    pub fn fit(&mut self, expr: &mut Expr, wanted: &Type) {
        if expr.ty == *wanted || !(expr.ty.has_loan() || wanted.has_loan()) {
            return;
        }
        if expr.has_tails() {
            return self.fit_results(expr, wanted);
        }
        if expr.diverges() {
            return expr.retype(wanted);
        }
        match (expr.ty.is_loan(), wanted.is_loan()) {
            (true, false) => dereference(expr),
            (false, true) => borrow(expr),
            _ => {}
        }
        if expr.ty.is_object() && *expr.ty.item() == *wanted {
            expr.replace(|object| object.wrap(wanted.clone(), |value| Op::Adapt { value }));
        }
        if expr.ty != *wanted && !self.fit_parts(expr, wanted) {
            self.refuse_copy(expr, wanted);
        }
    }

    fn fit_parts(&mut self, expr: &mut Expr, wanted: &Type) -> bool {
        let program = &mut *self.instances.program;
        let can_be_wrapped = wanted.is_function() && program.is_inert(expr);
        match &mut expr.op {
            Op::Construct { constructor, slots } if is_transparent(wanted) || slots.is_empty() => {
                for (slot, ty) in slots.iter_mut().zip(program.fields(wanted, *constructor)) {
                    self.fit(slot, &ty);
                }
            }
            Op::List { items } => items
                .iter_mut()
                .for_each(|item| self.fit(item, wanted.item())),
            Op::Lambda(lambda)
                if expr.ty.function_signature().parameters
                    == wanted.function_signature().parameters =>
            {
                self.fit(&mut lambda.body, wanted.function_signature().result);
            }
            _ if can_be_wrapped => {
                let (span, own) = (expr.span, expr.ty.clone());
                let parameters = program.parameters_for(wanted, span);
                let mut arguments = program.read_all(&parameters, span);
                let (own, signature) = (own.function_signature(), wanted.function_signature());
                for (argument, ty) in arguments.iter_mut().zip(own.parameters) {
                    self.fit(argument, ty);
                }
                let mut body = expr.take().wrap(own.result.clone(), |function| Op::Apply {
                    function,
                    arguments,
                });
                self.fit(&mut body, signature.result);
                *expr =
                    self.instances
                        .program
                        .lambda(parameters, signature.fallibility, body, span);
            }
            _ => return false,
        }
        expr.ty = wanted.clone();
        true
    }

    /// Leaves an expression of the wanted type that never gives a value.
    pub fn refuse_copy(&mut self, expr: &mut Expr, wanted: &Type) {
        let mut lent = None;
        for ty in [&expr.ty, wanted] {
            ty.walk(&mut |part| lent = lent.take().or(part.is_loan().then(|| part.clone())));
        }
        let name = self.instances.program.name_of(&lent.unwrap_or(Type::UNIT));
        self.errors.push(BackendError::NotClone {
            name,
            span: self.library_call.unwrap_or(expr.span),
        });
        *expr = Expr::new(Op::Unreachable, wanted.clone(), expr.span);
    }
}

/// Whether it can be built around loans.
pub fn is_transparent(ty: &Type) -> bool {
    matches!(
        ty.head,
        Head::Tuple | Head::Data(DataId::MAYBE | DataId::EITHER | DataId::OUTCOME)
    )
}
