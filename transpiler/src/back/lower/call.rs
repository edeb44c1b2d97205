//! Calls, and named functions used as values.

use super::Lowering;
use super::definition::Callable;
use crate::back::ir::{DataId, Expr, Fallibility, FunctionId, Op, PrimitiveId, Type, Types};
use crate::base::module::Origin;
use crate::base::parameter::Role;
use crate::base::source::Span;
use crate::check::typed::{Body, Expression, ExpressionKind};
use crate::check::types::{ParameterType, TypeId};

/// How far to look back for the start of a line, so that a long chain takes linear time.
const LONGEST_LINE: usize = 1000;

/// One use of a name that is no local value.
struct Callee {
    target: Callable,
    /// Its source type at this use.
    ty: TypeId,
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
        if let Some(converted) = self.conversion(callee, arguments, span) {
            return converted;
        }
        if let Some(inlined) = self.library_loop(callee, arguments, span) {
            return inlined;
        }
        let span = self.starting_on_line_of(callee.span, span);
        if let Some(call) = self.call_on_part(callee, arguments, span) {
            return call;
        }
        let value = match self.callee(callee) {
            Some(named) if !matches!(named.target, Callable::Value(_)) => {
                let arguments = self.arguments(callee, arguments, span);
                self.invoke(named, arguments, span)
            }
            _ => {
                let function = self.function_value(callee);
                let arguments = self.arguments(callee, arguments, span);
                self.apply(function, arguments, span)
            }
        };
        match self.function_type(callee.ty) {
            Some(signature) => self.reveal(value, signature.result),
            None => value,
        }
    }

    /// In a chain of several lines, a failure belongs to the line of its own step.
    fn starting_on_line_of(&self, name: Span, call: Span) -> Span {
        let text = &self.sources[call.file].text;
        let before = text.get(call.start as usize..name.start as usize);
        let is_inside = name.file == call.file && name.end <= call.end;
        if is_inside
            && before.is_some_and(|before| {
                before
                    .bytes()
                    .rev()
                    .take(LONGEST_LINE)
                    .any(|byte| byte == b'\n')
            })
        {
            name.to(call)
        } else {
            call
        }
    }

    fn arguments(
        &mut self,
        callee: &Expression,
        arguments: &[Option<Expression>],
        span: Span,
    ) -> Vec<Expr> {
        let signature = self
            .function_type(callee.ty)
            .expect("a callee has a function type");
        let mut lowered = Vec::with_capacity(arguments.len());
        for (argument, parameter) in arguments.iter().zip(&signature.parameters) {
            lowered.push(self.argument_for(argument.as_ref(), parameter, span));
        }
        lowered
    }

    /// An optional argument becomes a `maybe`.
    pub fn argument_for(
        &mut self,
        argument: Option<&Expression>,
        parameter: &ParameterType,
        span: Span,
    ) -> Expr {
        match (argument, parameter.role) {
            (Some(argument), Role::Required | Role::Implicit) => {
                self.argument(argument, parameter.ty)
            }
            (given, _) => {
                let inner = self.ty(parameter.ty);
                let value = given.map(|given| self.expression_as(given, &inner));
                let ty = Type::data(DataId::MAYBE, [inner]);
                Expr::constructor(value.is_some().into(), Vec::from_iter(value), ty, span)
            }
        }
    }

    /// The callee may take it in a `Boxed`, so its functions must first throw as the parameter
    /// says.
    pub fn argument(&mut self, argument: &Expression, parameter: TypeId) -> Expr {
        if self.source.types.facts(argument.ty).has_error {
            let wanted = self.ty(parameter);
            return self.expression_as(argument, &wanted);
        }
        let value = self.expression(argument);
        if !self.strategy.has_results || value.ty.is_foreign() {
            return value;
        }
        let wanted = self.ty(parameter);
        if wanted.with_results_of(&value.ty) == wanted {
            value
        } else {
            self.coerce(value, &wanted)
        }
    }

    pub fn call_with(&mut self, callee: &Expression, arguments: Vec<Expr>, span: Span) -> Expr {
        match self.callee(callee) {
            Some(named) if !matches!(named.target, Callable::Value(_)) => {
                self.invoke(named, arguments, span)
            }
            _ => {
                let function = self.function_value(callee);
                self.apply(function, arguments, span)
            }
        }
    }

    fn function_value(&mut self, callee: &Expression) -> Expr {
        let function = self.expression(callee);
        if function
            .ty
            .fallibility()
            .is_some_and(|own| own != Fallibility::Unwinds)
        {
            return function;
        }
        let ty = self.ty(callee.ty);
        self.coerce(function, &ty)
    }

    pub fn named_value(&mut self, name: &Expression) -> Expr {
        let callee = self.callee(name).expect("the name is no local value");
        if matches!(callee.target, Callable::Value(_)) {
            let value = self.invoke(callee, Vec::new(), name.span);
            return self.reveal(value, name.ty);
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
        let signature = ty.function_signature();
        let body = self.coerce(body, signature.result);
        self.program
            .lambda(parameters, signature.fallibility, body, span)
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
                let definition = &source.definitions[*id];
                let instance = self.instance(&definition.generics, given);
                let is_rust = matches!(definition.body, Body::Extern(_))
                    && source.modules[definition.module].origin == Origin::User;
                self.wanted.exceptions.may_unwind |= is_rust && !instance.is_empty();
                (self.target(*id, instance), &definition.generics, given)
            }
            ExpressionKind::Local(id, given) => {
                let lifted = self.lifted.get(id)?.clone();
                captured.extend(
                    lifted
                        .captured
                        .iter()
                        .map(|&local| self.place_of(local, name.span)),
                );
                let generics = &source.locals[*id].generics;
                (
                    lifted.target(&self.instance(generics, given)),
                    generics,
                    given,
                )
            }
            _ => return None,
        };
        let wanted = match target {
            Callable::Function(function) | Callable::Value(function) => {
                self.program.functions[function].variables()
            }
            Callable::Primitive(primitive) => self.program.primitives[primitive].variables(),
            Callable::Concat
            | Callable::Control(_)
            | Callable::Selector(..)
            | Callable::Test(_) => Vec::new(),
        };
        let mut types = self.type_arguments(&wanted, variables, given);
        if let Callable::Function(function) = target
            && self.program.has_loans
        {
            types = self.with_objects_lent(function, &types);
        }
        Some(Callee {
            target,
            ty: name.ty,
            types,
            captured,
        })
    }

    fn invoke(&mut self, callee: Callee, mut arguments: Vec<Expr>, span: Span) -> Expr {
        arguments.extend(callee.captured);
        match callee.target {
            Callable::Selector(data, name) => self.select(arguments.remove(0), data, &name, span),
            Callable::Test(constructor) => self.test(arguments.remove(0), constructor, span),
            Callable::Function(id) | Callable::Value(id) => {
                self.call_function(id, callee.types, arguments, span)
            }
            Callable::Primitive(id) => {
                self.call_extern(id, callee.ty, callee.types, arguments, span)
            }
            Callable::Control(control) => {
                let signature = self.function_type(callee.ty).expect("it is a function");
                for (argument, parameter) in arguments.iter_mut().zip(&signature.parameters) {
                    if argument.ty == Type::BOXED {
                        let (_, ty) = self.parameter_type(parameter);
                        argument.replace(|boxed| self.coerce(boxed, &ty));
                    }
                }
                let result = self.ty(signature.result);
                self.control(control, arguments, result, span)
            }
            Callable::Concat => {
                let parts = arguments
                    .into_iter()
                    .map(|part| self.coerce(part, &Type::STR))
                    .collect();
                Expr::new(Op::Concat { parts }, Type::STR, span)
            }
        }
    }

    pub fn call_function(
        &mut self,
        id: FunctionId,
        types: Types,
        given: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let function = &self.program.functions[id];
        let variables = function.variables();
        let result = function.result.substitute(&variables, &types);
        let mut arguments = Vec::with_capacity(given.len());
        for (argument, parameter) in given.into_iter().zip(function.parameters.clone()) {
            let local = &self.program.locals[parameter];
            let wanted = local.ty.substitute(&variables, &types);
            arguments.push(self.coerce_argument(argument, local.declared.mode(), &wanted));
        }
        Expr::call(id, types, arguments, result, span)
    }

    pub fn call_primitive(
        &mut self,
        primitive: PrimitiveId,
        types: Types,
        given: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let variables = self.program.primitives[primitive].variables();
        let mut bindings = Vec::new();
        let mut arguments = Vec::with_capacity(given.len());
        for (index, argument) in given.into_iter().enumerate() {
            let callee = &self.program.primitives[primitive];
            let has_hole = callee.template.contains(&format!("#{}", index + 1));
            let wanted = callee.parameters[index].ty.substitute(&variables, &types);
            let argument = self.coerce_argument(argument, callee.parameters[index].mode, &wanted);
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
