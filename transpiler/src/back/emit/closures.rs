//! Lambdas, on the stack and on the heap.

use quote::quote;

use super::code::{Block, Precedence, Rust};
use super::control::Flow;
use super::function::{Body, Context};
use super::names::ident;
use crate::back::ir::{Captures, Expr, Lambda, LocalId, Op, Storage, Use};

impl Body<'_, '_> {
    /// A closure that borrows what it uses. The two contexts tell whether rustc knows the types of
    /// its parameters and of its result.
    pub fn closure(&mut self, lambda: &Lambda, parameters: Context, result: Context) -> Rust {
        if let Some(function) = self.forwarded(lambda) {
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
        let outer_blocks = std::mem::take(&mut self.blocks);
        let ends_early = matches!(body.op, Op::Labelled { .. }) || body.diverges();
        let code = if ends_early && result == Context::Untyped {
            let ty = self.out.ty(&body.ty);
            let block = self.block(body, Flow::Result, Context::Typed).braced();
            quote!(-> #ty #block)
        } else {
            self.block(body, Flow::Result, result)
                .into_expression()
                .tokens
        };
        self.blocks = outer_blocks;
        self.scope.restore(depth);
        Rust::loose(quote!(|#(#patterns),*| #code))
    }

    /// The function that a lambda only hands its parameters to, where it can stand for the lambda.
    fn forwarded(&mut self, lambda: &Lambda) -> Option<Rust> {
        let given = self
            .program
            .with_demands(&lambda.body)
            .map(|(argument, demand)| (argument.local(), demand));
        let taken = lambda
            .parameters
            .iter()
            .map(|&parameter| (Some(parameter), self.storage(parameter)));
        if !given.eq(taken) {
            return None;
        }
        match &lambda.body.op {
            Op::Call {
                function, types, ..
            } if types.is_empty() => Some(Rust::tight(ident(&self.out.function_names[function]))),
            Op::Primitive {
                primitive, types, ..
            } if types.is_empty() => {
                let template = self.out.template(*primitive);
                template
                    .as_function(lambda.parameters.len())
                    .map(Rust::tight)
            }
            _ => None,
        }
    }

    /// A closure on the heap, which owns what it uses.
    pub fn stored_closure(&mut self, lambda: &Lambda, expr: &Expr) -> Rust {
        let Captures::Owned(captures) = &lambda.captures else {
            unreachable!("a lambda that is wanted as a value is stored");
        };
        let mut block = Block::default();
        let outer = self.captured.len();
        for &(local, usage) in captures {
            if usage == Use::Keep {
                self.copy_capture(local, expr, &mut block);
            }
        }
        let closure = self.closure(lambda, Context::Untyped, Context::Untyped);
        self.captured.truncate(outer);
        let shared = self.out.runtime("Shared");
        let ty = self.out.ty(&expr.ty);
        let ownership = (!captures.is_empty()).then(|| quote!(move));
        block.finish(Rust::new(
            Precedence::Cast,
            quote!(#shared::new(#ownership #closure) as #ty),
        ));
        block.into_expression()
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
