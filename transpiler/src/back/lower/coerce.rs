//! Brings a value into the form of its type that its user wants.

use super::Lowering;
use super::conversions::{changing, coerce_object};
use crate::back::ir::{Expr, Fallibility, Foreign, Head, Op, Type};
use crate::base::parameter::Mode;
use crate::diagnostics::wording::backend::{BackendError, Inconvertible};

impl Lowering<'_> {
    pub fn coerce(&mut self, value: Expr, wanted: &Type) -> Expr {
        if value.ty == *wanted {
            return value;
        }
        if value.diverges() && !value.has_tails() {
            return Expr {
                ty: wanted.clone(),
                ..value
            };
        }

        if value.ty.is_object() || (wanted.is_object() && !value.ty.is_foreign()) {
            return coerce_object(value, wanted);
        }
        if value.ty.is_foreign() {
            return self.coerce(adopt(value), wanted);
        }
        if wanted.is_foreign() {
            if wanted.has_reference() && !value.is_literal() {
                self.errors.push(BackendError::StaticReference(value.span));
            }
            let native = self.coerce(value, &wanted.native());
            return native.wrap(wanted.clone(), |value| Op::Adapt { value });
        }
        let unwinds = |ty: &Type| ty.fallibility() == Some(Fallibility::Unwinds);
        if unwinds(&value.ty) {
            let throwing = value.ty.with_fallibility(Fallibility::Throws);
            return self.coerce(value.wrap(throwing, |value| Op::Convert { value }), wanted);
        }
        if unwinds(wanted) {
            let throwing = self.coerce(value, &wanted.with_fallibility(Fallibility::Throws));
            return match throwing.op {
                Op::Convert { value } if value.ty == *wanted => *value,
                _ => throwing.wrap(wanted.clone(), |value| Op::Convert { value }),
            };
        }
        let converted = if self.strategy.has_results {
            wanted.with_results_of(&value.ty)
        } else {
            wanted.clone()
        };
        let keeps_results = converted == *wanted;
        match value.op {
            Op::Convert { value } if keeps_results && !unwinds(&value.ty) => {
                self.coerce(*value, wanted)
            }
            _ if value.ty.is_function() && wanted.is_function() => {
                self.coerce_function(value, wanted)
            }
            _ if keeps_results => value.wrap(wanted.clone(), |value| Op::Convert { value }),
            _ => {
                let converted = self.coerce(value, &converted);
                self.refit(converted, wanted)
            }
        }
    }

    /// A wrapper that is written out keeps a closure on the stack, where a conversion would have to
    /// store it.
    fn coerce_function(&mut self, mut function: Expr, wanted: &Type) -> Expr {
        let fallibility = wanted.function_signature().fallibility;
        self.wanted.exceptions.has_narrowing |= Some(fallibility) < function.ty.fallibility();
        if function.is_lambda() && function.ty.with_fallibility(fallibility) == *wanted {
            return Expr {
                ty: wanted.clone(),
                ..function
            };
        }
        let span = function.span;
        let mut bindings = Vec::new();
        if !self.program.is_inert(&function) {
            self.program
                .name_value("function", &mut function, &mut bindings);
        }
        let wrapper = self.eta_expand(wanted, span, |this, arguments| {
            this.apply(function, arguments, span)
        });
        Expr::bind_all(bindings, wrapper)
    }

    pub fn coerce_argument(&mut self, argument: Expr, mode: Mode, wanted: &Type) -> Expr {
        if mode == Mode::Mutable && wanted.is_object() && argument.ty != *wanted {
            return changing(self.coerce(argument, wanted));
        }
        if mode == Mode::Mutable
            && argument.ty != *wanted
            && argument.changed_whole().local().is_some()
        {
            if wanted.with_results_of(&argument.ty) != *wanted {
                return self.cannot_refit(argument, wanted);
            }
            self.errors.push(BackendError::Inconvertible(
                argument.span,
                Inconvertible::PassingMode,
            ));
            return argument;
        }
        self.coerce(argument, wanted)
    }
}

/// What is inside any `Box`es and references.
pub fn unboxed(value: Expr) -> Expr {
    let is_pointer = value.ty.head == Head::Foreign(Foreign::Box)
        || (value.ty.is_reference() && !value.ty.item().is_unsized());
    if !is_pointer {
        return value;
    }
    let content = value.ty.item().clone();
    unboxed(value.field(0, content))
}

/// From the form that the user's Rust has.
fn adopt(value: Expr) -> Expr {
    let value = unboxed(value);
    let native = value.ty.native();
    if native == value.ty || value.ty.is_object() {
        return value;
    }
    value.wrap(native, |value| Op::Adapt { value })
}
