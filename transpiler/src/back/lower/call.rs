//! Calls, and named functions used as values.

use super::Lowering;
use super::definition::Target;
use crate::back::ir::{DataId, Expr, FunctionId, Op, PrimitiveId, Type, Types};
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::typed::{Expression, ExpressionKind};

/// One use of a name that is no local value.
struct Callee {
    target: Target,
    types: Types,
    /// What a lifted function takes after its own arguments.
    captured: Vec<Expr>,
}

impl Lowering<'_> {
    pub fn call(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Expr {
        if let Some(inlined) = self.library_loop(callee, arguments, span) {
            return inlined;
        }
        match self.callee(callee) {
            Some(named) if !matches!(named.target, Target::Value(_)) => {
                let arguments = self.arguments(callee, arguments, span);
                self.invoke(named, arguments, span)
            }
            _ => {
                let function = self.function_value(callee);
                let arguments = self.arguments(callee, arguments, span);
                self.apply(function, arguments, span)
            }
        }
    }

    /// An optional argument becomes a `maybe`.
    fn arguments(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Vec<Expr> {
        let signature = self
            .function_type(callee.ty)
            .expect("a callee has a function type");
        let mut lowered = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&signature.parameters) {
            lowered.push(match (argument, parameter.role) {
                (Some(argument), Role::Required | Role::Implicit) => self.expression(argument),
                (given, _) => {
                    let inner = self.ty(parameter.ty);
                    let value = given
                        .as_ref()
                        .map(|given| self.expression_as(given, &inner));
                    let ty = Type::data(DataId::MAYBE, [inner]);
                    Expr::constructor(value.is_some().into(), Vec::from_iter(value), ty, span)
                }
            });
        }
        lowered
    }

    fn function_value(&mut self, callee: &Expression) -> Expr {
        let function = self.expression(callee);
        if function.ty.is_function() {
            return function;
        }
        let ty = self.ty(callee.ty);
        self.coerce(function, &ty)
    }

    pub fn named_value(&mut self, name: &Expression) -> Expr {
        let callee = self.callee(name).expect("the name is no local value");
        if matches!(callee.target, Target::Value(_)) {
            return self.invoke(callee, Vec::new(), name.span);
        }
        let ty = self.ty(name.ty);
        self.eta_expand(&ty, name.span, |this, arguments| {
            this.invoke(callee, arguments, name.span)
        })
    }

    /// A lambda of type `ty` that hands its parameters to `call`.
    pub fn eta_expand(
        &mut self,
        ty: &Type,
        span: Span,
        call: impl FnOnce(&mut Self, Vec<Expr>) -> Expr,
    ) -> Expr {
        let parameters = self.program.parameters_for(ty, span);
        let body = call(self, self.program.read_all(&parameters, span));
        let body = self.coerce(body, ty.function_signature().result);
        self.program.lambda(parameters, body, span)
    }

    pub fn apply(&mut self, function: Expr, arguments: Vec<Expr>, span: Span) -> Expr {
        let ty = function.ty.clone();
        let signature = ty.function_signature();
        let passed = arguments.into_iter().zip(signature.moded_parameters());
        let arguments = passed
            .map(|(argument, (mode, ty))| self.coerce_argument(argument, mode, ty))
            .collect();
        Expr::new(
            Op::Apply {
                function: function.into(),
                arguments,
            },
            signature.result.clone(),
            span,
        )
    }

    fn callee(&mut self, name: &Expression) -> Option<Callee> {
        let source = self.source;
        let mut captured = Vec::new();
        let (target, variables, given) = match &name.kind {
            ExpressionKind::Global(id, given) => {
                (self.target(*id), &source.definitions[*id].generics, given)
            }
            ExpressionKind::Local(id, given) => {
                let lifted = self.lifted.get(id)?;
                captured.extend(
                    lifted
                        .captured
                        .iter()
                        .map(|&local| self.place_of(local, name.span)),
                );
                (lifted.target.clone(), &source.locals[*id].generics, given)
            }
            _ => return None,
        };
        let wanted = match target {
            Target::Function(function) | Target::Value(function) => {
                self.program.functions[function].variables()
            }
            Target::Primitive(primitive) => self.program.primitives[primitive].variables(),
            Target::Concat | Target::Selector(..) | Target::Test(_) => Vec::new(),
        };
        let types = self.type_arguments(&wanted, variables, given);
        Some(Callee {
            target,
            types,
            captured,
        })
    }

    fn invoke(&mut self, callee: Callee, mut arguments: Vec<Expr>, span: Span) -> Expr {
        arguments.extend(callee.captured);
        match callee.target {
            Target::Selector(data, name) => self.select(arguments.remove(0), data, &name, span),
            Target::Test(constructor) => self.test(arguments.remove(0), constructor, span),
            Target::Function(id) | Target::Value(id) => {
                self.call_function(id, callee.types, arguments, span)
            }
            Target::Primitive(id) => self.call_primitive(id, callee.types, arguments, span),
            Target::Concat => {
                let parts = arguments
                    .into_iter()
                    .map(|part| self.coerce(part, &Type::STR))
                    .collect();
                Expr::new(Op::Concat { parts }, Type::STR, span)
            }
        }
    }

    fn call_function(
        &mut self,
        id: FunctionId,
        types: Types,
        given: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let function = &self.program.functions[id];
        let variables = function.variables();
        let result = function.result.substitute(&variables, &types);
        let mut arguments = Vec::new();
        for (argument, parameter) in given.into_iter().zip(function.parameters.clone()) {
            let local = &self.program.locals[parameter];
            let wanted = local.ty.substitute(&variables, &types);
            arguments.push(self.coerce_argument(argument, local.declared.mode(), &wanted));
        }
        Expr::call(id, types, arguments, result, span)
    }

    fn call_primitive(
        &mut self,
        primitive: PrimitiveId,
        types: Types,
        given: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let variables = self.program.primitives[primitive].variables();
        let mut bindings = Vec::new();
        let mut arguments = Vec::new();
        for (index, argument) in given.into_iter().enumerate() {
            let callee = &self.program.primitives[primitive];
            let has_hole = callee.template.contains(&format!("#{}", index + 1));
            let wanted = callee.parameters[index].ty.substitute(&variables, &types);
            let argument = self.coerce(argument, &wanted);
            if has_hole {
                arguments.push(argument);
                continue;
            }
            // The template ignores evidence and some options. They must not count as uses, but any
            // effect that they have must still happen in its turn.
            if !self.program.is_inert(&argument) {
                for earlier in &mut arguments {
                    self.program.name_value("value", earlier, &mut bindings);
                }
                bindings.push((None, argument));
            }
            let placeholder = self.program.placeholder(&wanted, span);
            arguments.push(placeholder.unwrap_or_else(|| Expr::unit(span)));
        }
        let result = self.program.primitives[primitive]
            .result
            .substitute(&variables, &types);
        let call = Op::Primitive {
            primitive,
            types,
            arguments,
        };
        Expr::bind_all(bindings, Expr::new(call, result, span))
    }
}
