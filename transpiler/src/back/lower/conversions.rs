//! What a pointer of Rust's points to, the objects of traits, and the items of iterators.

use super::Lowering;
use super::types::shaped;
use crate::back::ir::{Expr, FunctionId, OBJECT, Op, Source, TARGET, Type, Types};
use crate::base::parameter::Mode;
use crate::base::rust::{Conversion, Markers, RustKind};
use crate::base::source::Span;
use crate::check::typed::{Body, Expression, ExpressionKind, Extern};
use crate::diagnostics::wording::backend::BackendError;

impl Lowering<'_> {
    pub fn conversion(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Option<Expr> {
        let kind = self.conversion_by(callee)?;
        let argument = arguments.first()?.as_ref()?;
        let value = self.expression(argument);
        let ty = self.ty(argument.ty);
        let ty = self.as_passed(Mode::Shared, ty);
        Some(match kind {
            Conversion::Target => {
                let form = self.converted_form(callee, &ty);
                self.coerce(value, &ty).field(TARGET, form)
            }
            Conversion::Object => {
                let form = self.converted_form(callee, &ty);
                self.coerce(value, &ty.as_owned()).field(OBJECT, form)
            }
            Conversion::Items => {
                let iterator = self.coerce(value, &ty);
                let list = self.ty(self.function_type(callee.ty)?.result);
                Expr {
                    span,
                    ..self.program.items_of(iterator, list, Source::Rust)
                }
            }
        })
    }

    pub fn conversion_by(&self, callee: &Expression) -> Option<Conversion> {
        match callee.kind {
            ExpressionKind::Global(id, _) => self.source.definitions[id].conversion(),
            _ => None,
        }
    }

    /// The form in which Rust has what a conversion gives for a value of the type `from`.
    pub fn converted_form(&mut self, callee: &Expression, from: &Type) -> Type {
        let ExpressionKind::Global(id, given) = &callee.kind else {
            unreachable!("it is a conversion");
        };
        let definition = &self.source.definitions[*id];
        let Body::Extern(Extern::Imported(rust)) = &definition.body else {
            unreachable!("it is a conversion");
        };
        let signature = self.function_type(definition.ty).expect("it is a function");
        let variables = self.generics(&definition.generics);
        let types = self.type_arguments(&variables, &definition.generics, given);
        let own: Vec<_> = variables.iter().copied().map(Type::parameter).collect();
        let [taken, result] = [signature.parameters[0].ty, signature.result]
            .map(|ty| self.at_instance(&variables, &own, |this| this.ty(ty)));
        if self.program.has_open_holder(from) && result.is_generic() {
            self.errors.push(BackendError::Misheld(callee.span));
        }
        let forms = self
            .program
            .forms_demanded([&taken].into_iter(), &variables, &types);
        self.program
            .substitute_held(shaped(&result, &rust.result).item(), &variables, &forms)
    }

    /// What is lent of a trait's type is the object itself, and not a box around it.
    pub fn as_passed(&self, mode: Mode, ty: Type) -> Type {
        match self.program.kind_of(&ty) {
            Some(RustKind::Object(_)) if mode != Mode::Value => ty.object(Markers::default()),
            _ => ty,
        }
    }

    /// The same for the type arguments of a function that only borrows values of those types.
    pub fn with_objects_lent(&self, id: FunctionId, types: &[Type]) -> Types {
        let function = &self.program.functions[id];
        let argument = |(variable, ty): (_, &Type)| {
            let locals = function
                .parameters
                .iter()
                .map(|&local| &self.program.locals[local]);
            let mut uses = locals.filter(|local| local.ty.mentions(variable));
            let is_lent = uses
                .all(|local| local.declared.is_borrow() && local.ty == Type::parameter(variable));
            let mode = if is_lent && !function.result.mentions(variable) {
                Mode::Shared
            } else {
                Mode::Value
            };
            self.as_passed(mode, ty.clone())
        };
        function
            .variables()
            .into_iter()
            .zip(types)
            .map(argument)
            .collect()
    }
}

/// Between an object and the box that owns one, or between objects with other markers.
pub fn coerce_object(value: Expr, wanted: &Type) -> Expr {
    match value.op {
        _ if wanted.is_object() && value.ty.is_object() => value.field(OBJECT, wanted.clone()),
        _ if wanted.is_object() => value.field(TARGET, wanted.clone()),
        Op::Field {
            record,
            position: TARGET,
        } if record.ty == *wanted => *record,
        Op::Field {
            record,
            position: OBJECT,
        } if !record.ty.is_object() => record.wrap(wanted.clone(), |value| Op::Adapt { value }),
        _ => value.wrap(wanted.clone(), |value| Op::Adapt { value }),
    }
}

/// The same place, for a change.
pub fn changing(mut place: Expr) -> Expr {
    place.op = match place.op {
        Op::Field { record, position } => Op::Member {
            record: changing(*record).into(),
            position,
        },
        other => other,
    };
    place
}
