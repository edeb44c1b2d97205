//! Calls of functions and constructors, with the type arguments that rustc cannot infer.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Precedence, Rust, called, tuple};
use super::function::{Body, Context};
use super::names::ident;
use crate::back::ir::{
    DataId, Expr, Failure, FunctionId, Head, Op, Primitive, PrimitiveId, Purpose, Storage, Type,
};
use crate::base::ids::VariableId;
use crate::base::source::Span;

/// A generic function or constructor at one call.
struct Instance<'s> {
    variables: Vec<VariableId>,
    types: &'s [Type],
    parameters: Vec<(&'s Type, Storage)>,
    result: &'s Type,
}

impl Body<'_, '_> {
    pub fn node(&mut self, fields: &[Rust]) -> Rust {
        let node = self.out.runtime("Node");
        let fields = tuple(fields);
        Rust::tight(quote!(#node::new(#fields)))
    }

    pub fn construct(
        &mut self,
        ty: &Type,
        constructor: usize,
        slots: &[Expr],
        context: Context,
    ) -> Rust {
        let Head::Data(id) = ty.head else {
            return Rust::tight(tuple(&self.values(slots, context)));
        };
        if self.program.is_borrowing_sequence(ty) {
            let turbofish = self.turbofish(ty.arguments());
            return Rust::tight(quote!(Vec #turbofish::new()));
        }
        let data = &self.program.data[id];
        let declared = &data.constructors[constructor];
        let new_node = match slots {
            [
                Expr {
                    op: Op::Node { fields },
                    ..
                },
            ] => Some(&fields[..]),
            _ => None,
        };
        let types = match new_node {
            Some(_) => declared
                .fields
                .iter()
                .map(|field| field.ty.clone())
                .collect(),
            None => declared.slots(),
        };
        let instance = Instance {
            variables: data.parameters.clone(),
            types: ty.arguments(),
            parameters: types.iter().map(|ty| (ty, Storage::Owned)).collect(),
            result: &Type::data(id, data.parameters.iter().copied().map(Type::parameter)),
        };
        let (mut turbofish, mut values) =
            self.arguments(&instance, new_node.unwrap_or(slots), context);
        // `Result` has a second parameter, which `Ok` does not tell.
        if id == DataId::OUTCOME && context == Context::Untyped {
            turbofish = self.turbofish(&[ty.item().clone(), Type::simple(Head::Exception)]);
        }
        if new_node.is_some() {
            if id == DataId::LIST {
                let list = self.out.runtime("List");
                return called(quote!(#list::cons), values);
            }
            values = vec![self.node(&values)];
        }
        self.out.shape(ty, constructor, turbofish).build(&values)
    }

    pub fn call(
        &mut self,
        id: FunctionId,
        types: &[Type],
        arguments: &[Expr],
        context: Context,
        span: Span,
    ) -> Rust {
        let program = self.program;
        let function = &program.functions[id];
        let parameter = |&local| (&program.locals[local].ty, program.passing(local));
        let instance = Instance {
            variables: function.variables(),
            types,
            parameters: function.parameters.iter().map(parameter).collect(),
            result: &function.result,
        };
        let (turbofish, mut arguments) = self.arguments(&instance, arguments, context);
        arguments.extend(self.out.place_argument(id, span));
        let name = ident(&self.out.function_names[&id]);
        called(quote!(#name #turbofish), arguments)
    }

    pub fn primitive(
        &mut self,
        id: PrimitiveId,
        types: &[Type],
        arguments: &[Expr],
        context: Context,
        span: Span,
    ) -> Rust {
        let primitive = &self.program.primitives[id];
        let located = match primitive.failure {
            Failure::Stops { located } => self.out.place(span).zip(Some(located)),
            _ => None,
        };
        let template = self.out.template(
            located
                .as_ref()
                .map_or(&primitive.template, |(_, located)| located),
        );
        if primitive.purpose == Some(Purpose::Keep) {
            let turbofish = match context {
                Context::Typed => TokenStream::new(),
                Context::Untyped => self.turbofish(types),
            };
            let arguments = arguments.iter().map(|each| self.kept(each)).collect();
            return template.fill(turbofish, arguments);
        }
        if template.is_runtime_call() {
            let instance = Instance {
                variables: primitive.variables(),
                types,
                parameters: primitive
                    .parameters
                    .iter()
                    .map(|each| (&each.ty, each.storage()))
                    .collect(),
                result: &primitive.result,
            };
            let (turbofish, mut arguments) = self.arguments(&instance, arguments, context);
            arguments.extend(located.map(|(place, _)| place));
            return template.fill(turbofish, arguments);
        }
        // Rust's own operators and methods are generic, so they coerce nothing, and the first
        // argument must tell its type. That chooses a method, which then knows its other arguments.
        // An operator may take many types on its right, and settles only that of a literal.
        if let Some(sides) = self.compared_strings(primitive, arguments) {
            return template.fill(TokenStream::new(), sides);
        }
        let is_method = |lent| primitive.template.starts_with(lent);
        let mut values = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&primitive.parameters) {
            let context = if values.is_empty()
                || primitive.purpose == Some(Purpose::Format)
                || (template.is_operator() && !argument.is_literal())
            {
                Context::Untyped
            } else {
                Context::Typed
            };
            values.push(match parameter.storage() {
                Storage::Mutable if values.is_empty() && is_method("&mut #1.") => {
                    self.changed_receiver(argument)
                }
                Storage::View | Storage::Borrowed
                    if values.is_empty() && is_method("&#1.") && !argument.is_literal() =>
                {
                    self.receiver(argument.viewed())
                }
                Storage::View => self.exact_view(argument),
                demand => self.operand(argument, demand, context),
            });
        }
        template.fill(TokenStream::new(), values)
    }

    /// The sides of a comparison of strings. A `Str` is compared sooner than it gives a `&str`.
    fn compared_strings(&mut self, primitive: &Primitive, arguments: &[Expr]) -> Option<Vec<Rust>> {
        let is_held = |this: &Self, side: &Expr| {
            let is_view = side
                .local()
                .is_some_and(|local| this.storage(local) == Storage::View);
            side.ty == Type::STR
                && !is_view
                && (side.root().is_some() || side.behind_reference().is_some())
        };
        let is_fit = match &*primitive.template {
            "#1 == #2" | "#1 != #2" => arguments.iter().any(|side| is_held(self, side)),
            "#1 < #2" | "#1 <= #2" | "#1 > #2" | "#1 >= #2" => {
                arguments.iter().all(|side| is_held(self, side))
            }
            _ => false,
        };
        let side = |side| {
            if is_held(self, side) {
                self.inspected(side)
            } else {
                self.exact_view(side)
            }
        };
        is_fit.then(|| arguments.iter().map(side).collect())
    }

    pub fn apply(&mut self, function: &Expr, arguments: &[Expr]) -> Rust {
        let callee = match &function.op {
            Op::Lambda(lambda) => {
                self.closure(lambda, &function.ty, Context::Untyped, Context::Untyped)
            }
            // Without parentheses, Rust would look for a method.
            Op::Field { .. } => Rust::loose(self.receiver(function).tokens),
            _ => self.receiver(function),
        };
        let passed = arguments.iter().zip(function.ty.function_signature().modes);
        let arguments = passed
            .map(|(argument, &mode)| {
                self.operand(
                    argument,
                    Storage::of_argument(mode, &argument.ty),
                    Context::Typed,
                )
            })
            .collect();
        called(callee.at_least(Precedence::Postfix), arguments)
    }

    /// The type arguments of a call if rustc could not infer them, and its arguments.
    fn arguments(
        &mut self,
        instance: &Instance,
        operands: &[Expr],
        context: Context,
    ) -> (TokenStream, Vec<Rust>) {
        let from_result = |&variable: &VariableId| {
            context == Context::Typed && instance.result.mentions(variable)
        };
        let is_inferred = |variable: &VariableId| {
            from_result(variable)
                || instance
                    .parameters
                    .iter()
                    .any(|(ty, _)| ty.mentions(*variable))
        };
        let mut unknown = instance.variables.clone();
        let mut turbofish = TokenStream::new();
        if !unknown.iter().all(is_inferred) {
            turbofish = self.turbofish(instance.types);
            unknown.clear();
        } else if !operands.iter().any(Expr::is_lambda) {
            // The surroundings may tell a type too late for the body of a closure.
            unknown.retain(|variable| !from_result(variable));
        }
        let mut arguments = Vec::new();
        for (operand, &(ty, demand)) in operands.iter().zip(&instance.parameters) {
            arguments.push(match (&operand.op, ty.signature()) {
                (Op::Lambda(lambda), Some(signature)) if demand == Storage::Closure => {
                    let parameters = context_of(signature.parameters, &unknown);
                    self.closure(
                        lambda,
                        &operand.ty,
                        parameters,
                        context_of([signature.result], &unknown),
                    )
                }
                _ => self.operand(operand, demand, context_of([ty], &unknown)),
            });
            unknown.retain(|&variable| !ty.mentions(variable));
        }
        (turbofish, arguments)
    }

    pub fn turbofish(&mut self, types: &[Type]) -> TokenStream {
        let types = self.out.types_of(types);
        quote!(::<#(#types),*>)
    }
}

/// Whether rustc knows all of these types, while it has yet to infer `unknown`.
fn context_of<'t>(types: impl IntoIterator<Item = &'t Type>, unknown: &[VariableId]) -> Context {
    let is_open = |ty: &Type| unknown.iter().any(|&variable| ty.mentions(variable));
    if types.into_iter().any(is_open) {
        Context::Untyped
    } else {
        Context::Typed
    }
}
