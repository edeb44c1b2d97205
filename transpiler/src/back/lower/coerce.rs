//! Brings a value into the form of its type that its place wants.

use super::Lowering;
use crate::back::ir::{Expr, Foreign, Head, Op, Type};
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::{Inconvertible, Problem};

impl Lowering<'_> {
    pub fn coerce(&mut self, value: Expr, wanted: &Type) -> Expr {
        if value.ty == *wanted {
            return value;
        }
        if value.diverges() && value.tails().is_empty() {
            return Expr {
                ty: wanted.clone(),
                ..value
            };
        }
        if value.ty.is_foreign() {
            let native = adopt(value);
            return self.coerce(native, wanted);
        }
        if wanted.is_foreign() {
            if wanted.has_reference() && !matches!(value.op, Op::Literal(_)) {
                self.problems.push(Problem::StaticReference(value.span));
            }
            return self
                .coerce(value, &wanted.native())
                .wrap(Op::Adapt, wanted.clone());
        }
        match value.op {
            Op::Convert => self.coerce({ value }.operands.remove(0), wanted),
            _ if value.ty.is_function() && wanted.is_function() => {
                self.coerce_function(value, wanted)
            }
            _ => value.wrap(Op::Convert, wanted.clone()),
        }
    }

    /// A wrapper that is written out keeps a closure on the stack, where a conversion would have to
    /// store it.
    fn coerce_function(&mut self, function: Expr, wanted: &Type) -> Expr {
        let span = function.span;
        let mut bindings = Vec::new();
        let function = match self.program.is_inert(&function) {
            true => function,
            false => self.program.name_value("function", function, &mut bindings),
        };
        let wrapper = self.expand(wanted, span, |this, arguments| {
            this.apply(function, arguments, span)
        });
        Expr::bind_all(bindings, wrapper)
    }

    pub fn coerce_argument(&mut self, argument: Expr, mode: Mode, wanted: &Type) -> Expr {
        if mode == Mode::Mutable && argument.ty != *wanted && argument.local().is_some() {
            self.problems.push(Problem::Inconvertible(
                argument.span,
                Inconvertible::PassingMode,
            ));
            return argument;
        }
        self.coerce(argument, wanted)
    }
}

/// The content of any `Box`es around a value.
pub fn unboxed(value: Expr) -> Expr {
    if value.ty.head != Head::Foreign(Foreign::Box) {
        return value;
    }
    let content = value.ty.arguments()[0].clone();
    unboxed(value.wrap(Op::Field(0), content))
}

fn adopt(value: Expr) -> Expr {
    let value = unboxed(value);
    let native = value.ty.native();
    if native == value.ty {
        value
    } else {
        value.wrap(Op::Adapt, native)
    }
}
