//! Expressions that give a value: calls, constructors and operators.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust, called, tuple};
use super::control::Flow;
use super::function::{Body, Context};
use super::names::ident;
use super::operands::literal;
use crate::back::ir::{
    DataId, Expr, Foreign, FunctionId, Head, Literal, Op, PrimitiveId, Storage, Type,
};
use crate::base::ids::VariableId;

/// A generic function or constructor at one call.
struct Signature<'s> {
    variables: Vec<VariableId>,
    arguments: &'s [Type],
    parameters: Vec<(&'s Type, Storage)>,
    result: &'s Type,
}

impl Body<'_, '_> {
    pub fn value(&mut self, expr: &Expr, context: Context) -> Rust {
        let operands = &expr.operands[..];
        match &expr.op {
            Op::Literal(text @ Literal::String(_)) => {
                let (string, text) = (self.out.runtime("Str"), literal(text, context));
                Rust::tight(quote!(#string::literal(#text)))
            }
            Op::Literal(value) => literal(value, context),
            Op::Local(..) | Op::Field(_) => self.read(expr),
            Op::Construct(_) | Op::Refill(..) if is_refilled(expr) => {
                let mut block = Block::default();
                let value = self.value_in(expr, context, &mut block);
                block.finish(value);
                block.into_expression()
            }
            Op::Construct(constructor) => self.construct(expr, *constructor, context),
            Op::Node => {
                let fields: Vec<_> = operands
                    .iter()
                    .map(|field| self.value(field, context))
                    .collect();
                self.node(&fields)
            }
            Op::List => {
                let item = |(position, item)| {
                    self.value(
                        item,
                        if position == 0 {
                            context
                        } else {
                            Context::Typed
                        },
                    )
                };
                let items: Vec<_> = operands.iter().enumerate().map(item).collect();
                let list = self.out.runtime("List");
                Rust::tight(quote!(#list::from([#(#items),*])))
            }
            Op::Concat => {
                let first = self
                    .value(&operands[0], Context::Untyped)
                    .at_least(Precedence::Sum);
                let rest: Vec<_> = operands[1..]
                    .iter()
                    .map(|part| self.appended(part))
                    .collect();
                Rust::new(Precedence::Sum, quote!(#first #(+ #rest)*))
            }
            Op::Call(function, types) => self.call(expr, *function, types, context),
            Op::Primitive(primitive, types) => self.primitive(expr, *primitive, types, context),
            Op::Apply => self.apply(expr),
            Op::Lambda(lambda) => self.stored_closure(lambda, expr),
            Op::Convert => {
                let (convert, ty) = (self.out.runtime_function("convert"), self.out.ty(&expr.ty));
                let value = self.value(&operands[0], Context::Untyped);
                Rust::tight(quote!(#convert::<_, #ty>(#value)))
            }
            Op::Adapt => self.adapt(&operands[0], &expr.ty),
            Op::Snapshot => self.value(&operands[0], context),
            Op::Unmatched(place) => {
                let (unmatched, place) = (self.out.runtime_function("unmatched"), &**place);
                let ty = (context == Context::Untyped)
                    .then(|| self.turbofish(std::slice::from_ref(&expr.ty)));
                Rust::tight(quote!(#unmatched #ty(#place)))
            }
            Op::If if expr.is_connective() => self.connective(operands),
            _ => self.block(expr, Flow::Value, context).into_expression(),
        }
    }

    /// Like `value`, but the writes to a reused node become statements of `block`.
    pub fn value_in(&mut self, expr: &Expr, context: Context, block: &mut Block) -> Rust {
        match &expr.op {
            Op::Refill(contents, positions) => {
                self.refill(*contents, positions, &expr.operands, block)
            }
            Op::Construct(constructor) if is_refilled(expr) => {
                let node = self.value_in(&expr.operands[0], context, block);
                self.out
                    .shape(&expr.ty, *constructor, TokenStream::new())
                    .build(&[node])
            }
            _ => self.value(expr, context),
        }
    }

    /// An operator coerces nothing, and `Str` adds only a `&str` or a `&Str`.
    fn appended(&mut self, part: &Expr) -> Rust {
        match part.lent(Storage::View).ty.head {
            Head::Str => self.operand(part, Storage::View, Context::Untyped),
            _ => self.exact_view(part),
        }
    }

    fn node(&mut self, fields: &[Rust]) -> Rust {
        let (node, fields) = (self.out.runtime("Node"), tuple(fields));
        Rust::tight(quote!(#node::new(#fields)))
    }

    fn construct(&mut self, expr: &Expr, constructor: usize, context: Context) -> Rust {
        let Head::Data(id) = expr.ty.head else {
            let fields: Vec<_> = expr
                .operands
                .iter()
                .map(|field| self.value(field, context))
                .collect();
            return Rust::tight(tuple(&fields));
        };
        let data = &self.program.data[id];
        let node = expr
            .operands
            .first()
            .filter(|operand| matches!(operand.op, Op::Node));
        let declared = &data.constructors[constructor];
        let types = if node.is_some() {
            declared
                .fields
                .iter()
                .map(|field| field.ty.clone())
                .collect()
        } else {
            declared.slots()
        };
        let signature = Signature {
            variables: data.parameters.clone(),
            arguments: expr.ty.arguments(),
            parameters: types.iter().map(|ty| (ty, Storage::Owned)).collect(),
            result: &Type::data(id, data.parameters.iter().copied().map(Type::parameter)),
        };
        let (mut turbofish, fields) =
            self.arguments(&signature, &node.unwrap_or(expr).operands, context);
        if id == DataId::OUTCOME && context == Context::Untyped {
            turbofish = self.turbofish(&[
                expr.ty.arguments()[0].clone(),
                Type::simple(Head::Exception),
            ]);
        }
        if id == DataId::LIST && node.is_some() {
            let list = self.out.runtime("List");
            return called(quote!(#list::cons), fields);
        }
        let fields = if node.is_some() {
            vec![self.node(&fields)]
        } else {
            fields
        };
        self.out
            .shape(&expr.ty, constructor, turbofish)
            .build(&fields)
    }

    fn call(&mut self, expr: &Expr, id: FunctionId, arguments: &[Type], context: Context) -> Rust {
        let function = &self.program.functions[id];
        let locals = function
            .parameters
            .iter()
            .map(|&parameter| &self.program.locals[parameter]);
        let parameters = locals.map(|local| (&local.ty, local.storage)).collect();
        let signature = Signature {
            variables: function.variables(),
            arguments,
            parameters,
            result: &function.result,
        };
        let (turbofish, arguments) = self.arguments(&signature, &expr.operands, context);
        let name = ident(&self.out.function_names[&id]);
        called(quote!(#name #turbofish), arguments)
    }

    fn primitive(
        &mut self,
        expr: &Expr,
        id: PrimitiveId,
        arguments: &[Type],
        context: Context,
    ) -> Rust {
        let (primitive, template) = (&self.program.primitives[id], self.out.template(id));
        if !template.is_runtime_call() {
            // Rust's own operators and methods are generic, so they neither coerce nor tell a type.
            let argument =
                |(position, (operand, &(_, demand))): (usize, (&Expr, &(Type, Storage)))| {
                    match demand {
                        Storage::View => self.exact_view(operand),
                        _ => self.operand(
                            operand,
                            demand,
                            if position == 0 {
                                Context::Untyped
                            } else {
                                Context::Typed
                            },
                        ),
                    }
                };
            let arguments = expr
                .operands
                .iter()
                .zip(&primitive.parameters)
                .enumerate()
                .map(argument)
                .collect();
            return template.fill(TokenStream::new(), arguments);
        }
        let signature = Signature {
            variables: primitive
                .generics
                .iter()
                .map(|&(variable, _)| variable)
                .collect(),
            arguments,
            parameters: primitive
                .parameters
                .iter()
                .map(|(ty, storage)| (ty, *storage))
                .collect(),
            result: &primitive.result,
        };
        let (turbofish, arguments) = self.arguments(&signature, &expr.operands, context);
        template.fill(turbofish, arguments)
    }

    fn apply(&mut self, expr: &Expr) -> Rust {
        let function = &expr.operands[0];
        let callee = match function.op {
            Op::Lambda(_) => self.closure(function, Context::Untyped, Context::Untyped),
            Op::Field(_) => Rust::loose(self.receiver(function).tokens),
            _ => self.receiver(function),
        };
        let argument = |position: usize| {
            self.operand(
                &expr.operands[position],
                self.program.demand(expr, position),
                Context::Typed,
            )
        };
        let arguments: Vec<_> = (1..expr.operands.len()).map(argument).collect();
        called(callee.at_least(Precedence::Postfix), arguments)
    }

    /// The arguments of a call, and its type arguments if rustc could not infer them.
    fn arguments(
        &mut self,
        signature: &Signature,
        operands: &[Expr],
        context: Context,
    ) -> (TokenStream, Vec<Rust>) {
        let from_result = |&variable: &VariableId| {
            context == Context::Typed && signature.result.mentions(variable)
        };
        let is_inferred = |variable: &VariableId| {
            from_result(variable)
                || signature
                    .parameters
                    .iter()
                    .any(|(ty, _)| ty.mentions(*variable))
        };
        let mut unknown = signature.variables.clone();
        let mut turbofish = TokenStream::new();
        if !unknown.iter().all(is_inferred) {
            turbofish = self.turbofish(signature.arguments);
            unknown.clear();
        } else if !operands.iter().any(Expr::is_lambda) {
            // The surroundings may tell a type too late for the body of a closure.
            unknown.retain(|variable| !from_result(variable));
        }
        let mut arguments = Vec::new();
        for (operand, &(ty, demand)) in operands.iter().zip(&signature.parameters) {
            let context_of = |types: &[Type]| {
                if unknown
                    .iter()
                    .any(|&variable| types.iter().any(|ty| ty.mentions(variable)))
                {
                    Context::Untyped
                } else {
                    Context::Typed
                }
            };
            arguments.push(match ty.signature() {
                Some((_, parameters, result))
                    if demand == Storage::Closure && operand.is_lambda() =>
                {
                    self.closure(
                        operand,
                        context_of(parameters),
                        context_of(std::slice::from_ref(result)),
                    )
                }
                _ => self.operand(operand, demand, context_of(std::slice::from_ref(ty))),
            });
            unknown.retain(|&variable| !ty.mentions(variable));
        }
        (turbofish, arguments)
    }

    fn turbofish(&mut self, types: &[Type]) -> TokenStream {
        let types = self.out.types_of(types);
        quote!(::<#(#types),*>)
    }

    fn adapt(&mut self, value: &Expr, wanted: &Type) -> Rust {
        match (&value.op, &value.ty.head) {
            (Op::Literal(text), _) if wanted.head == Head::Foreign(Foreign::Reference) => {
                literal(text, Context::Typed)
            }
            (_, Head::Foreign(Foreign::String)) => {
                let text = self.exact_view(value);
                self.out.adopt(text, &value.ty)
            }
            _ => {
                let rust = self.value(value, Context::Untyped);
                if wanted.is_foreign() {
                    self.out.hand_out(rust, wanted)
                } else {
                    self.out.adopt(rust, &value.ty)
                }
            }
        }
    }

    fn connective(&mut self, operands: &[Expr]) -> Rust {
        let (precedence, operator, right) = match operands[1].truth() {
            Some(_) => (Precedence::Or, quote!(||), &operands[2]),
            None => (Precedence::And, quote!(&&), &operands[1]),
        };
        let left = self
            .value(&operands[0], Context::Typed)
            .at_least(precedence);
        let right = self.value(right, Context::Typed).at_least(precedence);
        Rust::new(precedence, quote!(#left #operator #right))
    }
}

fn is_refilled(expr: &Expr) -> bool {
    matches!(expr.op, Op::Refill(..))
        || matches!(
            expr.operands[..],
            [Expr {
                op: Op::Refill(..),
                ..
            }]
        )
}
