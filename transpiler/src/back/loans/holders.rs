//! Refuses each value that borrows where Rust wants `'static`: in the runtime's containers, in the
//! program's own types, and in stored closures.

use crate::back::ir::{
    DataForm, DataId, Expr, FunctionForm, FunctionId, Head, Op, Program, Purpose, Storage, Type,
};
use crate::base::module::Origin;
use crate::base::parameter::Mode;
use crate::base::source::Span;
use crate::diagnostics::wording::loans::{Holder, LoanError};

pub fn misplaced(program: &Program, functions: &[FunctionId]) -> Vec<LoanError> {
    let mut check = Check {
        program,
        errors: Vec::new(),
    };
    for data in program.data.values().filter(|data| data.is_generated()) {
        for field in data.field_types() {
            check.refuse_if(program.borrows(field), field, Holder::Data, data.span);
            check.ty(field, data.span);
        }
    }
    for export in &program.exports {
        for parameter in export
            .parameters
            .iter()
            .filter(|each| each.mode == Mode::Value)
        {
            check.size(&parameter.rust.ty, Storage::Owned, export.span);
        }
    }
    for function in functions
        .iter()
        .map(|&id| &program.functions[id])
        .filter(|function| !function.is_extern())
    {
        let known = check.errors.len();
        check.refuse_if(
            function.is_constant() && program.borrows(&function.result),
            &function.result,
            Holder::TopLevel,
            function.span,
        );
        check.expr(&function.body, Storage::Owned);
        for &id in &function.parameters {
            let local = &program.locals[id];
            let span = if function.origin == Origin::Library {
                function.body.span
            } else {
                local.span
            };
            check.value(&local.ty, program.passing(id), span);
        }
        // The others are likely to be about the same value.
        check.errors.truncate(known + 1);
    }
    check.errors
}

struct Check<'a> {
    program: &'a Program,
    errors: Vec<LoanError>,
}

impl Check<'_> {
    fn refuse_if(&mut self, is_wrong: bool, ty: &Type, holder: Holder, span: Span) {
        if is_wrong {
            self.errors
                .push(LoanError::Held(self.program.name_of(ty), holder, span));
        }
    }

    fn expr(&mut self, expr: &Expr, demand: Storage) {
        let program = self.program;
        for (operand, demand) in program.with_demands(expr) {
            self.expr(
                operand,
                if expr.whole().is_some() {
                    Storage::Borrowed
                } else {
                    demand
                },
            );
        }
        if !expr.diverges() {
            self.value(&expr.ty, demand, expr.span);
        }
        let first = expr.operands().next().map_or(&expr.ty, |first| &first.ty);
        match &expr.op {
            Op::Lambda(_) if demand == Storage::Owned => {
                for local in expr.free_locals() {
                    let ty = &program.locals[local].ty;
                    self.refuse_if(program.borrows(ty), ty, Holder::Closure, expr.span);
                }
            }
            Op::Attempt { body } => {
                let is_one_call = program.is_fallible_call(body)
                    && !body.operands().any(|each| program.may_throw(each));
                self.refuse_if(
                    program.borrows(first) && (!is_one_call || program.exceptions.may_unwind),
                    first,
                    Holder::Attempt,
                    expr.span,
                );
            }
            Op::Adapt { .. } if !program.borrows(&expr.ty) && !first.is_foreign() => self
                .refuse_if(
                    program.borrows(first) && !expr.ty.is_foreign(),
                    first,
                    Holder::Object,
                    expr.span,
                ),
            Op::Convert { .. } => {
                self.refuse_if(program.borrows(first), first, Holder::Data, expr.span)
            }
            Op::Switch { .. } | Op::Slot { .. } => self.refuse_if(
                program.is_borrowing_sequence(first),
                first,
                Holder::Library,
                expr.span,
            ),
            Op::Call { function, .. } => self.arguments_of_rust(*function, expr.span),
            Op::Primitive { .. } => self.primitive(expr),
            _ => {}
        }
    }

    /// A pointer to an object is only made by Rust.
    fn arguments_of_rust(&mut self, id: FunctionId, span: Span) {
        let function = &self.program.functions[id];
        let FunctionForm::Extern(rust) = &function.form else {
            return;
        };
        let by_value = rust
            .parameters
            .iter()
            .zip(&function.parameters)
            .filter(|(_, local)| self.program.locals[**local].declared.is_plain_value());
        if let Some(ty) = by_value
            .map(|(each, _)| &each.ty)
            .chain([&rust.result])
            .find(|ty| self.program.has_no_size(ty))
        {
            self.errors
                .push(LoanError::Unsized(self.program.name_of(ty), span));
        }
    }

    fn primitive(&mut self, call: &Expr) {
        let program = self.program;
        let Op::Primitive {
            primitive, types, ..
        } = &call.op
        else {
            return;
        };
        let primitive = &program.primitives[*primitive];
        let Some(ty) = types
            .iter()
            .find(|ty| program.borrows(ty))
            .filter(|_| primitive.purpose != Some(Purpose::OnVec))
        else {
            return;
        };
        let variables = primitive.variables();
        // Only the runtime's own list or vector is what a type argument cannot stand for.
        let is_runtimes = |declared: &Type| {
            declared.any(&mut |part| {
                part.is_sequence() && program.borrows(&part.substitute(&variables, types))
            })
        };
        let mut taken = primitive.parameters.iter().map(|each| {
            if each.storage() == Storage::View {
                each.ty.arguments()
            } else {
                std::slice::from_ref(&each.ty)
            }
        });
        let is_wrong =
            is_runtimes(&primitive.result) || taken.any(|types| types.iter().any(is_runtimes));
        self.refuse_if(is_wrong, ty, Holder::Library, call.span);
    }

    fn size(&mut self, ty: &Type, storage: Storage, span: Span) {
        let program = self.program;
        if program.has_no_size(ty)
            && (storage == Storage::Owned || storage.is_cell())
            && !(ty.is_object() && storage == Storage::Owned)
        {
            self.errors
                .push(LoanError::Unsized(program.name_of(ty), span));
        }
    }

    fn value(&mut self, ty: &Type, storage: Storage, span: Span) {
        let program = self.program;
        if storage == Storage::SharedCell {
            self.refuse_if(program.borrows(ty), ty, Holder::Closure, span);
        }
        self.size(ty, storage, span);
        match ty
            .signature()
            .filter(|_| storage.is_closure() || storage == Storage::LoopClosure)
        {
            Some(signature) => {
                self.refuse_if(
                    program.borrows(signature.result),
                    signature.result,
                    Holder::FunctionResult,
                    span,
                );
                ty.arguments().iter().for_each(|part| self.ty(part, span));
            }
            None => self.ty(ty, span),
        }
    }

    fn ty(&mut self, ty: &Type, span: Span) {
        let program = self.program;
        ty.walk(&mut |part| {
            let holder = match part.head {
                Head::Function(..) => Holder::Closure,
                Head::Ref => Holder::Data,
                Head::Node => Holder::Library,
                Head::Data(id)
                    if id != DataId::LIST
                        && (program.data[id].is_generated()
                            || matches!(program.data[id].form, DataForm::Runtime(_))) =>
                {
                    Holder::Data
                }
                _ => return,
            };
            if let Some(inner) = part.arguments().iter().find(|inner| program.borrows(inner)) {
                self.refuse_if(true, inner, holder, span);
            }
            let changed = part
                .signature()
                .into_iter()
                .flat_map(|signature| signature.moded_parameters());
            for (_, object) in
                changed.filter(|(mode, ty)| *mode == Mode::Mutable && program.has_no_size(ty))
            {
                self.errors
                    .push(LoanError::Unsized(program.name_of(object), span));
            }
        });
    }
}
