//! Lambdas, on the stack and on the heap.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust};
use super::function::{Body, Context};
use super::names::ident;
use super::places::{Lines, needs_place};
use super::results::outcome_type;
use crate::back::ir::{
    Captures, DataId, Expr, Fallibility, Head, Lambda, LocalId, Op, Program, Storage, Type, Use,
};
use crate::back::uniform::wrapped_function;

impl Body<'_, '_> {
    /// A closure that borrows what it uses. The two contexts tell whether rustc knows the types of
    /// its parameters and of its result.
    pub fn closure(
        &mut self,
        lambda: &Lambda,
        ty: &Type,
        parameters: Context,
        result: Context,
    ) -> Rust {
        let signature = ty.function_signature();
        if let Some(function) = self.forwarded(lambda, signature.fallibility) {
            return function;
        }
        let body = &lambda.body;
        let depth = self.scope.depth();
        let mut patterns = self.bind(&lambda.parameters, body);
        if parameters == Context::Untyped {
            let named = lambda.parameters.iter().zip(patterns);
            patterns = named
                .map(|(&parameter, name)| self.annotated(parameter, name))
                .collect();
        }
        let ends_early = matches!(body.op, Op::Labelled { .. }) || body.diverges();
        // A `?` must know the error that it converts to.
        let is_one_call = self.program.is_fallible_call(body)
            && !body
                .operands()
                .any(|operand| self.program.may_throw(operand));
        let hides_error = signature.fallibility == Fallibility::Throws && !is_one_call;
        let is_annotated = (ends_early || hides_error) && result == Context::Untyped;
        let context = if is_annotated { Context::Typed } else { result };
        let mut block = Block::default();
        self.whole_body(
            body,
            signature.result,
            signature.fallibility,
            context,
            &mut block,
        );
        let code = if is_annotated {
            let ty = self
                .out
                .ty(&outcome_type(signature.result, signature.fallibility));
            let block = block.braced();
            quote!(-> #ty #block)
        } else {
            block.into_expression().tokens
        };
        self.scope.restore(depth);
        Rust::loose(quote!(|#(#patterns),*| #code))
    }

    /// The function that a lambda only hands its parameters to, where it can stand for the lambda.
    fn forwarded(&mut self, lambda: &Lambda, fallibility: Fallibility) -> Option<Rust> {
        let is_alike =
            self.program.is_fallible_call(&lambda.body) == (fallibility == Fallibility::Throws);
        let is_placed = self.out.settings.lines == Lines::OfSource
            && needs_place(self.program, &lambda.body, &self.out.placed);
        if !is_alike || is_placed {
            return None;
        }
        let skipped = usize::from(matches!(lambda.body.op, Op::Apply { .. }));
        let given = self
            .program
            .with_demands(&lambda.body)
            .skip(skipped)
            .map(|(argument, demand)| (argument.local(), demand));
        let taken = lambda
            .parameters
            .iter()
            .map(|&parameter| (Some(parameter), self.storage(parameter)));
        if !given.eq(taken) {
            return None;
        }
        match &lambda.body.op {
            Op::Apply { function, .. } if lambda.captures == Captures::Borrowed => {
                let function = function
                    .local()
                    .filter(|&local| self.storage(local) == Storage::Closure)?;
                Some(Rust::tight(self.scope.name(function)))
            }
            Op::Call {
                function, types, ..
            } if types.is_empty() => Some(Rust::tight(ident(&self.out.function_names[function]))),
            Op::Primitive {
                primitive, types, ..
            } if types.is_empty() => {
                let template = self
                    .out
                    .template(&self.program.primitives[*primitive].template);
                template
                    .as_function(lambda.parameters.len())
                    .map(Rust::tight)
            }
            _ => None,
        }
    }

    /// A closure on the heap, which owns what it uses.
    pub fn stored_closure(&mut self, lambda: &Lambda, expr: &Expr) -> Rust {
        if let Some(rewrapped) = self.rewrapped(lambda, &expr.ty) {
            return rewrapped;
        }
        let mut block = Block::default();
        let closure = self.owning_closure(lambda, expr, &mut block);
        block.finish(self.shared(closure, &expr.ty));
        block.into_expression()
    }

    /// An argument of a new collection. A closure keeps its own type, so that rustc can inline it
    /// in the collection's searches.
    pub fn kept(&mut self, argument: &Expr) -> Rust {
        let mut block = Block::default();
        let closure = match &argument.op {
            Op::Lambda(lambda) => self.owning_closure(lambda, argument, &mut block),
            _ if argument.ty.is_function() => {
                let function = self.value(argument, Context::Untyped);
                block.declare(quote! { let link = #function; });
                self.calling_link(&argument.ty)
            }
            _ => return self.value(argument, Context::Typed),
        };
        block.finish(Rust::loose(closure));
        block.into_expression()
    }

    fn owning_closure(&mut self, lambda: &Lambda, expr: &Expr, block: &mut Block) -> TokenStream {
        let Captures::Owned(captures) = &lambda.captures else {
            unreachable!("a lambda that is wanted as a value is stored");
        };
        let outer = self.captured.len();
        for &(local, usage) in captures {
            if usage == Use::Keep {
                self.copy_capture(local, expr, block);
            }
        }
        let closure = self.closure(lambda, &expr.ty, Context::Untyped, Context::Untyped);
        self.captured.truncate(outer);
        let ownership =
            (!captures.is_empty() || self.out.has_place_parameter).then(|| quote!(move));
        let mut closure = quote!(#ownership #closure);
        if captures.iter().any(|&(local, _)| self.can_chain(local)) {
            closure = self.linked(closure, captures, &expr.ty, block);
        }
        closure
    }

    pub fn shared(&mut self, closure: TokenStream, ty: &Type) -> Rust {
        let shared = self.out.runtime("Shared");
        let ty = self.out.ty(ty);
        Rust::new(Precedence::Cast, quote!(#shared::new(#closure) as #ty))
    }

    /// Whether dropping the local may drop another closure, with no node between them.
    fn can_chain(&self, local: LocalId) -> bool {
        !self.storage(local).is_cell()
            && can_hold_closure(self.program, &self.program.locals[local].ty)
    }

    /// Wraps the closure so that a chain is dropped in constant stack, and gives one that calls it.
    fn linked(
        &mut self,
        closure: TokenStream,
        captures: &[(LocalId, Use)],
        ty: &Type,
        block: &mut Block,
    ) -> TokenStream {
        // A `Link` saves the allocation of a `Node`, but must be able to copy the closure.
        let can_copy = captures.iter().all(|&(local, _)| {
            self.storage(local).is_cell() || self.program.is_plain(&self.program.locals[local].ty)
        });
        let link = self
            .out
            .runtime_function(if can_copy { "Link" } else { "Node" });
        block.declare(quote! { let link = #link::new(#closure); });
        self.calling_link(ty)
    }

    fn calling_link(&mut self, ty: &Type) -> TokenStream {
        let (names, types) = self.out.closure_parameters(ty);
        quote!(move |#(#names: #types),*| link(#(#names),*))
    }

    /// A lambda that only gives a function another form goes through the runtime, which unwraps a
    /// function that comes back.
    fn rewrapped(&mut self, lambda: &Lambda, ty: &Type) -> Option<Rust> {
        let function = wrapped_function(self.program, lambda).filter(|each| each.ty != *ty)?;
        // A function that only ever gains a `Result` cannot come back.
        let plain = |ty: &Type| ty.map_fallibility(|_| Fallibility::Infallible);
        if plain(&function.ty) == plain(ty) && !self.program.exceptions.has_narrowing {
            return None;
        }
        let root = function.root()?;
        let source = self.read(function);
        // Inside the wrapper, the name of the root stands for the function alone.
        let mut wrapper = lambda.clone();
        wrapper.body.walk_mut(&mut |part| {
            if part.root() == Some(root) {
                let usage = Use::Keep;
                part.op = Op::Local { local: root, usage };
            }
        });
        let closure = self.closure(&wrapper, ty, Context::Untyped, Context::Untyped);
        let wrapper = self.shared(quote!(move #closure), ty);
        let name = self.scope.name(root);
        let rewrap = self.out.runtime_function("rewrap");
        Some(Rust::tight(quote!(#rewrap(#source, |#name| #wrapper))))
    }

    /// Hides a local behind a copy of itself, which the closure can take.
    pub fn copy_capture(&mut self, local: LocalId, lambda: &Expr, block: &mut Block) {
        let storage = self.storage(local);
        let read = self.program.read(local, lambda.span);
        let copy = match storage {
            Storage::Owned if self.program.is_copy(&read.ty) => return,
            Storage::SharedCell => self.operand(&read, storage, Context::Untyped),
            _ => self.read(&read),
        };
        let name = self.scope.name(local);
        block.declare(quote! { let #name = #copy; });
        if storage.is_reference() {
            self.captured.push(local);
        }
    }
}

/// Lists, vectors, refs and boxed values are left out, since they limit the depth of a drop
/// themselves.
fn can_hold_closure(program: &Program, ty: &Type) -> bool {
    let mut arguments = ty.arguments().iter();
    match ty.head {
        Head::Function(..) | Head::Parameter(_) => true,
        Head::Data(DataId::LIST) | Head::Vector | Head::Ref | Head::Node => false,
        Head::Data(id) if program.data[id].holds_function => true,
        _ => arguments.any(|argument| can_hold_closure(program, argument)),
    }
}
