//! Calls, and named functions used as values.

use super::Lowering;
use super::coerce::unboxed;
use super::definition::Target;
use crate::back::ir::{Arm, DataId, Expr, Head, Op, Test, Type, Types};
use crate::base::parameter::{Mode, Role};
use crate::base::source::Span;
use crate::check::typed::{ConstructorId, Expression, ExpressionKind};
use crate::check::types;

/// One use of a name that is no local value.
struct Callee {
    target: Target,
    type_arguments: Types,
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
        let named = self
            .callee(callee)
            .filter(|named| !matches!(named.target, Target::Value(_)));
        let function = named.is_none().then(|| self.function_value(callee));
        let signature = self
            .function_type(callee.ty)
            .expect("a callee has a function type");
        let mut lowered = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&signature.parameters) {
            lowered.push(match (argument, parameter.role) {
                (Some(argument), Role::Required | Role::Implicit) => self.expression(argument),
                (given, _) => {
                    let inner = self.ty(parameter.ty);
                    let fields: Vec<_> = given
                        .iter()
                        .map(|argument| self.expression_as(argument, &inner))
                        .collect();
                    Expr::new(
                        Op::Construct(fields.len()),
                        fields,
                        Type::data(DataId::MAYBE, [inner]),
                        span,
                    )
                }
            });
        }
        match (named, function) {
            (Some(named), _) => self.invoke(named, lowered, span),
            (None, function) => self.apply(
                function.expect("what is not named is a value"),
                lowered,
                span,
            ),
        }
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
        self.expand(&ty, name.span, |this, arguments| {
            this.invoke(callee, arguments, name.span)
        })
    }

    /// A lambda of type `ty` that hands its parameters to `call`.
    pub fn expand(
        &mut self,
        ty: &Type,
        span: Span,
        call: impl FnOnce(&mut Self, Vec<Expr>) -> Expr,
    ) -> Expr {
        let (modes, types, result) = ty.signature().expect("only a function is expanded");
        let names = ["x", "y", "z"].into_iter().cycle();
        let parameter = |((&mode, ty), name): ((&Mode, &Type), &str)| {
            self.new_parameter(name.into(), mode, ty.clone(), span)
        };
        let parameters: Vec<_> = modes.iter().zip(types).zip(names).map(parameter).collect();
        let body = call(self, self.program.read_all(&parameters, span));
        let body = self.coerce(body, result);
        self.program.lambda(parameters, body, span)
    }

    pub fn apply(&mut self, function: Expr, arguments: Vec<Expr>, span: Span) -> Expr {
        let ty = function.ty.clone();
        let (modes, parameters, result) = ty.signature().expect("only a function is applied");
        let mut operands = vec![function];
        for (argument, (&mode, wanted)) in arguments.into_iter().zip(modes.iter().zip(parameters)) {
            operands.push(self.coerce_argument(argument, mode, wanted));
        }
        Expr::new(Op::Apply, operands, result.clone(), span)
    }

    fn callee(&mut self, name: &Expression) -> Option<Callee> {
        let source = self.source;
        let (target, captured, variables, given) = match &name.kind {
            ExpressionKind::Global(id, given) => (
                self.target(*id),
                Vec::new(),
                &source.definitions[*id].generics,
                given,
            ),
            ExpressionKind::Local(id, given) => {
                let lifted = self.lifted.get(id)?;
                let captured = lifted
                    .captured
                    .iter()
                    .map(|&local| self.place_of(local, name.span))
                    .collect();
                (
                    lifted.target.clone(),
                    captured,
                    &source.locals[*id].generics,
                    given,
                )
            }
            _ => return None,
        };
        let wanted = match target {
            Target::Function(function) | Target::Value(function) => {
                self.program.functions[function].variables()
            }
            Target::Primitive(primitive) => self.primitive_variables(primitive),
            Target::Selector(..) | Target::Test(_) => Vec::new(),
        };
        Some(Callee {
            target,
            type_arguments: self.type_arguments(&wanted, variables, given),
            captured,
        })
    }

    fn invoke(&mut self, callee: Callee, mut arguments: Vec<Expr>, span: Span) -> Expr {
        let Callee {
            target,
            type_arguments,
            captured,
        } = callee;
        let (op, variables, parameters, result): (_, _, Vec<_>, _) = match target {
            Target::Selector(data, name) => {
                return self.select(arguments.remove(0), data, &name, span);
            }
            Target::Test(constructor) => return self.test(arguments.remove(0), constructor, span),
            Target::Function(id) | Target::Value(id) => {
                let function = &self.program.functions[id];
                let locals = function
                    .parameters
                    .iter()
                    .map(|&parameter| &self.program.locals[parameter]);
                let parameters = locals
                    .map(|local| (local.declared.mode(), local.ty.clone()))
                    .collect();
                (
                    Op::Call(id, type_arguments.clone()),
                    function.variables(),
                    parameters,
                    function.result.clone(),
                )
            }
            Target::Primitive(id) => {
                let primitive = &self.program.primitives[id];
                let parameters = primitive
                    .parameters
                    .iter()
                    .map(|(ty, _)| (Mode::Value, ty.clone()))
                    .collect();
                let is_concat = &*primitive.name == "std/core/types/(++)";
                let op = if is_concat {
                    Op::Concat
                } else {
                    Op::Primitive(id, type_arguments.clone())
                };
                (
                    op,
                    self.primitive_variables(id),
                    parameters,
                    primitive.result.clone(),
                )
            }
        };
        let mut operands = Vec::new();
        for (argument, (mode, ty)) in arguments.into_iter().chain(captured).zip(parameters) {
            operands.push(self.coerce_argument(
                argument,
                mode,
                &ty.substitute(&variables, &type_arguments),
            ));
        }
        if let Op::Primitive(id, _) = op {
            // Evidence has no hole in a template, and must not count as a use.
            let template = &self.program.primitives[id].template;
            let unused = operands
                .iter_mut()
                .zip(1..)
                .filter(|(_, hole)| !template.contains(&format!("#{hole}")));
            unused
                .filter(|(operand, _)| operand.local().is_some())
                .for_each(|(operand, _)| *operand = Expr::unit(span));
        }
        Expr::new(
            op,
            operands,
            result.substitute(&variables, &type_arguments),
            span,
        )
    }

    /// The value in a form that has the constructors of `data`.
    pub fn opened(&mut self, value: Expr, data: types::DataId) -> Expr {
        let value = unboxed(value);
        if !matches!(
            value.ty.head,
            Head::Data(_) | Head::Tuple | Head::Foreign(crate::back::ir::Foreign::Result)
        ) {
            let counterpart = &self.data[data];
            let open = Type::new(
                counterpart.head.clone(),
                counterpart.kept.iter().map(|_| Type::BOXED),
            );
            let open = if value.ty.is_foreign() {
                value.ty.native()
            } else {
                open
            };
            return self.coerce(value, &open);
        }
        value
    }

    fn select(&mut self, record: Expr, data: types::DataId, name: &str, span: Span) -> Expr {
        let record = self.opened(record, data);
        let (mut arms, mut result) = (Vec::new(), Type::UNIT);
        for (index, constructor) in self.source.data[data].constructors.iter().enumerate() {
            let position = constructor
                .fields
                .iter()
                .position(|field| field.name.as_deref() == Some(name));
            let position = position.expect("every constructor has a selector's field");
            let types = self.program.fields(&record.ty, index);
            if self.program.is_record(&record.ty) {
                return Expr::new(Op::Field(position), [record], types[position].clone(), span);
            }
            result = if index == 0 {
                types[position].native()
            } else {
                result
            };
            let fields: Vec<_> = types
                .into_iter()
                .map(|ty| self.program.new_local(name, ty, span))
                .collect();
            let field = self.coerce(self.program.read(fields[position], span), &result);
            arms.push(self.program.arm(&record.ty, index, fields, field));
        }
        Expr::switch(record, arms, result)
    }

    fn test(&mut self, value: Expr, constructor: ConstructorId, span: Span) -> Expr {
        let value = self.opened(value, constructor.data);
        let types = self.program.fields(&value.ty, constructor.index);
        let fields = types
            .into_iter()
            .map(|ty| self.program.new_local("field", ty, span))
            .collect();
        let mut arms = vec![self.program.arm(
            &value.ty,
            constructor.index,
            fields,
            Expr::boolean(true, span),
        )];
        if self.program.constructor_count(&value.ty) > 1 {
            arms.push((
                Arm {
                    test: Test::Otherwise,
                    fields: Vec::new(),
                },
                Expr::boolean(false, span),
            ));
        }
        Expr::switch(value, arms, Type::bool())
    }
}
