//! Chooses the copy of a function that fits the forms of a call's arguments.

use super::fit::join;
use super::{Forms, Key};
use crate::back::ir::{Expr, Head, Local, Op, Type, variables_of};
use crate::base::ids::VariableId;
use crate::base::parameter::Mode;
use crate::base::source::Span;

/// Widens the argument of each variable in `pattern` to the form that stands there in `given`.
pub fn widen(pattern: &Type, given: &Type, variables: &[VariableId], types: &mut [Type]) {
    if let Some(at) = variables
        .iter()
        .position(|each| pattern.head == Head::Parameter(*each))
    {
        types[at] = join(&types[at], given);
    } else if pattern.head == given.head {
        for (pattern, given) in pattern.arguments().iter().zip(given.arguments()) {
            widen(pattern, given, variables, types);
        }
    }
}

impl Forms<'_, '_> {
    pub fn call(&mut self, expr: &mut Expr) {
        let Op::Call {
            function,
            types,
            arguments,
        } = &mut expr.op
        else {
            unreachable!("the caller has checked");
        };
        let callee = &self.instances.originals[*function];
        let (variables, is_extern) = (callee.variables(), callee.is_extern());
        let declared: Vec<_> = callee
            .parameters
            .iter()
            .map(|&local| self.instances.program.locals[local].clone())
            .collect();
        let mut forms: Vec<_> = types
            .iter()
            .map(|ty| {
                if is_extern {
                    ty.clone()
                } else {
                    self.widened_at(expr.span, ty)
                }
            })
            .collect();
        for (argument, parameter) in arguments
            .iter_mut()
            .zip(&declared)
            .filter(|(each, _)| is_extern || !each.is_lambda())
        {
            let ty = parameter.ty.substitute(&variables, types);
            // A callee that can give it back needs the loan. Any other is lent what that points to.
            let may_return = !is_extern && expr.ty.any(&mut |part| *part == ty);
            self.argument(argument, parameter, &ty, may_return);
            if !is_extern || self.is_iterator(&ty) {
                widen(&parameter.ty, &argument.ty, &variables, &mut forms);
            }
        }
        for (argument, parameter) in arguments
            .iter_mut()
            .zip(&declared)
            .filter(|(each, _)| !is_extern && each.is_lambda())
        {
            self.step(argument, &parameter.ty, &variables, &mut forms, expr.span);
        }
        let form_of = |(parameter, argument): (&Local, &Expr)| {
            let ty = parameter.ty.substitute(&variables, &forms);
            if is_extern {
                ty
            } else {
                join(&ty, &argument.ty)
            }
        };
        let parameters: Vec<_> = declared.iter().zip(&*arguments).map(form_of).collect();
        let program = &*self.instances.program;
        let has_sequence = || {
            declared
                .iter()
                .any(|each| each.ty.any(&mut Type::is_sequence))
        };
        let is_special = |ty: &Type| {
            program.borrows(ty)
                || program.has_no_size(ty)
                || (program.lacks_clone(ty) && (is_extern || has_sequence()))
        };
        let mut key = self.instances.own_key(*function);
        if forms.iter().any(is_special) || parameters.iter().any(Type::has_loan) {
            *types = variables_of(&forms)
                .into_iter()
                .map(Type::parameter)
                .collect();
            key = Key {
                parameters,
                types: forms.into(),
                ..key
            };
        }
        *function = self
            .instances
            .function(key, self.library_call.unwrap_or(expr.span));
        let callee = &self.instances.program.functions[*function];
        let (variables, parameters) = (callee.variables(), callee.parameters.clone());
        expr.ty = callee.result.substitute(&variables, types);
        for (argument, parameter) in arguments.iter_mut().zip(parameters) {
            let ty = self.program().locals[parameter]
                .ty
                .substitute(&variables, types);
            self.fit(argument, &ty);
        }
    }

    fn argument(&mut self, argument: &mut Expr, parameter: &Local, ty: &Type, may_return: bool) {
        match parameter.declared.mode() {
            Mode::Mutable => self.changed(argument, ty),
            Mode::Value if may_return => self.value(argument),
            _ => {
                self.visit(argument);
                if argument.ty.is_loan() {
                    self.fit(argument, ty);
                }
            }
        }
    }

    /// A lambda takes its arguments in the forms at hand, and may give a wider one.
    pub fn step(
        &mut self,
        lambda: &mut Expr,
        declared: &Type,
        variables: &[VariableId],
        forms: &mut [Type],
        call: Span,
    ) {
        let Some(signature) = declared.signature() else {
            return self.visit(lambda);
        };
        for (local, ty) in lambda.binders().into_iter().zip(signature.parameters) {
            let local = &mut self.program().locals[local];
            local.ty = join(&local.ty, &ty.substitute(variables, forms));
        }
        self.visit(lambda);
        let before = forms.to_vec();
        widen(
            signature.result,
            lambda.ty.function_signature().result,
            variables,
            forms,
        );
        for ((old, new), &variable) in before.iter().zip(&*forms).zip(variables) {
            if signature.parameters.iter().any(|ty| ty.mentions(variable)) {
                self.widen_at(call, old, new);
            }
        }
    }
}
