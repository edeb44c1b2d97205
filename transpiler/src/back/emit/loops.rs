//! The loops that tail calls have become.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Block, Precedence, Rust};
use super::control::{Exit, Flow};
use super::function::{Body, Context};
use crate::back::ir::{
    Captures, Declared, Expr, Function, FunctionId, LocalId, Op, Storage, Type, Use,
};

impl Body<'_, '_> {
    pub fn repeat(
        &mut self,
        placeholder: Option<&Expr>,
        body: &Expr,
        flow: Flow,
        block: &mut Block,
    ) {
        let Some(placeholder) = placeholder else {
            self.loop_gives_result = self.wants_result(flow);
            let rounds = self.rounds(body);
            if self.loop_gives_result {
                return self.deliver_as_is(Some(Rust::loose(rounds)), flow, block);
            }
            return self.deliver_compound(rounds, body, flow, block);
        };
        let result = self.scope.fresh("result");
        let hole = self.scope.fresh("hole");
        let ty = self.out.ty(&placeholder.ty);
        let placeholder = self.value(placeholder, Context::Typed);
        block.declare(quote! { let mut #result = #placeholder; let mut #hole = &mut #result; });
        self.hole = Some(hole.clone());
        let rounds = self.rounds(body);
        let last = self.scope.fresh("last");

        block.declare(quote! { let #last: #ty = #rounds; });
        let fill = self.fill(quote!(#hole), quote!(#last));
        block.push(quote! { #fill; });
        self.deliver(Some(Rust::tight(result)), flow, block);
    }

    fn rounds(&mut self, body: &Expr) -> TokenStream {
        let body = self
            .block(body, Flow::Leave(Exit::RoundEnd), Context::Typed)
            .braced();
        let label = self.is_loop_named.then(|| quote!('again:));
        quote!(#label loop #body)
    }

    pub fn again(
        &mut self,
        function: FunctionId,
        arguments: &[Expr],
        flow: Flow,
        block: &mut Block,
    ) {
        let program = self.program;
        let mut names = Vec::new();
        let mut values = Vec::new();
        for (&parameter, argument) in program.functions[function].parameters.iter().zip(arguments) {
            if argument.local() != Some(parameter) {
                let demand = program.demand_of_round(parameter, argument);
                let is_cast = program.storage(parameter) == Storage::LoopClosure;
                let context = if is_cast {
                    Context::Untyped
                } else {
                    Context::Typed
                };
                let mut value = self.operand(argument, demand, context);
                if is_cast {
                    let ty = self.loop_closure_type(&argument.ty);
                    let closure = value.at_least(Precedence::Cast);
                    value = Rust::new(Precedence::Cast, quote!(#closure as #ty));
                }
                values.push(value);
                names.push(self.scope.name(parameter).clone());
            }
        }
        match (&names[..], &values[..]) {
            ([], _) => {}
            ([name], [value]) => block.push(quote! { #name = #value; }),
            _ => block.push(quote! { (#(#names),*) = (#(#values),*); }),
        }
        if flow != Flow::Leave(Exit::RoundEnd) {
            let label = self.label_of(Exit::Round);
            block.push(quote! { continue #label; });
        }
    }

    /// The parameters that the loop cannot assign at the type that they come with: closures that it
    /// replaces, and references that may get the lifetime of another.
    pub fn rebound_parameters(&self, function: &Function) -> Vec<LocalId> {
        let is_lent = |&local: &LocalId| self.program.locals[local].declared == Declared::Shared;
        let has_several = function
            .parameters
            .iter()
            .filter(|each| is_lent(each))
            .count()
            > 1;
        let is_rebound = |local: &LocalId| match self.storage(*local) {
            Storage::Borrowed | Storage::View => {
                has_several && is_lent(local) && self.changed.contains(local)
            }
            storage => storage == Storage::LoopClosure,
        };
        function
            .parameters
            .iter()
            .copied()
            .filter(is_rebound)
            .collect()
    }

    /// Starts a function with a variable for each of those.
    pub fn rebind(&mut self, function: &Function, parameters: &[LocalId]) -> Block {
        let mut block = Block::default();
        if !parameters.is_empty() && self.makes_loop_closures(function) {
            let closures = self.scope.fresh("closures");
            let keeper = self.out.runtime("LoopClosures");
            block.declare(quote! { let mut #closures = #keeper::default(); });
            self.closures = Some(closures);
        }
        for &parameter in parameters {
            let name = self.scope.name(parameter).clone();
            if self.storage(parameter) == Storage::LoopClosure {
                let ty = self.loop_closure_type(&self.program.locals[parameter].ty);
                let shared = self.out.runtime("Shared");
                block.declare(quote! { let mut #name: #ty = #shared::new(#name); });
            } else {
                block.declare(quote! { let mut #name = #name; });
            }
        }
        block
    }

    fn makes_loop_closures(&self, function: &Function) -> bool {
        let is_new = |(operand, demand): (&Expr, Storage)| {
            operand.is_lambda() && demand == Storage::LoopClosure
        };
        function
            .body
            .any(&mut |expr| self.program.with_demands(expr).any(is_new))
    }

    fn loop_closure_type(&mut self, function: &Type) -> TokenStream {
        let shared = self.out.runtime("Shared");
        let signature = self.out.fn_trait(function);
        quote!(#shared<dyn #signature + '_>)
    }

    /// A lambda or a closure parameter, for the next round.
    pub fn loop_closure(&mut self, expr: &Expr) -> Rust {
        let Op::Lambda(lambda) = &expr.op else {
            let closure = self.receiver(expr);
            if expr
                .local()
                .is_some_and(|local| self.storage(local) == Storage::LoopClosure)
            {
                return closure.then(quote!(.clone()));
            }
            let shared = self.out.runtime("Shared");
            return Rust::tight(quote!(#shared::new(#closure)));
        };
        let mut block = Block::default();
        let outer = self.captured.len();
        if let Captures::Owned(captures) = &lambda.captures {
            for &(local, _) in captures.iter().filter(|(_, usage)| *usage == Use::Keep) {
                self.copy_capture(local, expr, &mut block);
            }
        }
        let closure = self.closure(lambda, &expr.ty, Context::Untyped, Context::Untyped);
        self.captured.truncate(outer);
        let ownership =
            (!expr.free_locals().is_empty() || self.out.has_place_parameter).then(|| quote!(move));
        let closures = &self.closures;
        block.finish(Rust::tight(quote!(#closures.keep(#ownership #closure))));
        block.into_expression()
    }
}
