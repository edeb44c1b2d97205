//! Exceptions as `Result`: each `?`, `Ok` and `Err`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Emitter;
use super::code::{Block, Rust};
use super::control::{Exit, Flow};
use super::function::{Body, Context};
use super::places::starts_exception;
use crate::back::ir::{Arm, DataId, Expr, Fallibility, Head, Op, Storage, Test, Type, Use};
use crate::base::source::Span;

/// What the function or the closure in hand returns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Returns {
    Value,
    Result,
    /// `Result<(), _>`. Its code is statements, and one `Ok(())` follows them.
    UnitResult,
}

/// The type that Rust sees for the result of a function.
pub fn outcome_type(result: &Type, fallibility: Fallibility) -> Type {
    match fallibility {
        Fallibility::Throws => Type::data(DataId::OUTCOME, [result.clone()]),
        Fallibility::Infallible | Fallibility::Unwinds => result.clone(),
    }
}

impl Body<'_, '_> {
    /// Adds the whole body of a function or a closure to `block`.
    pub fn whole_body(
        &mut self,
        body: &Expr,
        result: &Type,
        fallibility: Fallibility,
        context: Context,
        block: &mut Block,
    ) {
        let returns = match fallibility {
            Fallibility::Throws if result.is_unit() => Returns::UnitResult,
            Fallibility::Throws => Returns::Result,
            Fallibility::Infallible | Fallibility::Unwinds => Returns::Value,
        };
        let outer = (self.returns, self.blocks, std::mem::take(&mut self.loops));
        self.returns = returns;
        self.blocks = 0;
        let depth = self.scope.depth();
        if returns == Returns::UnitResult && self.program.is_fallible_call(body) {
            block.finish(self.call_outcome(body, context));
        } else {
            self.flow(body, Flow::Result, context, block);
            if returns == Returns::UnitResult && !body.diverges() {
                block.finish(Rust::tight(quote!(Ok(()))));
            }
        }
        self.scope.restore(depth);
        (self.returns, self.blocks, self.loops) = outer;
    }

    /// Whether a value that goes this way must be a `Result`.
    pub fn wants_result(&self, flow: Flow) -> bool {
        match flow {
            Flow::Result => self.returns == Returns::Result,
            Flow::Leave(Exit::Function) => self.returns != Returns::Value,
            Flow::Leave(Exit::Round | Exit::RoundEnd) => self.loop_gives_result,
            Flow::Value | Flow::Discard | Flow::Leave(Exit::Block(_) | Exit::Loop(..)) => false,
        }
    }

    /// The value of a call, which may have to be taken from its `Result`.
    pub fn call_value(&mut self, call: &Expr, context: Context) -> Rust {
        if !self.program.is_fallible_call(call) {
            return self.call_outcome(call, context);
        }
        let outcome = self.call_outcome(call, Context::Untyped);
        self.unless_thrown(outcome)
    }

    /// The value in a `Result`.
    pub fn unless_thrown(&mut self, outcome: Rust) -> Rust {
        if self.returns == Returns::Value {
            return self.out.or_unwind(outcome);
        }
        outcome.then(quote!(?))
    }

    /// A call, with the `Result` that it may give.
    pub fn call_outcome(&mut self, expr: &Expr, context: Context) -> Rust {
        let call = match &expr.op {
            Op::Call {
                function,
                types,
                arguments,
            } => self.call(*function, types, arguments, context, expr.span),
            Op::Primitive {
                primitive,
                types,
                arguments,
            } => self.primitive(*primitive, types, arguments, context, expr.span),
            Op::Apply {
                function,
                arguments,
            } => self.apply(function, arguments),
            _ => unreachable!("it is a call"),
        };
        if starts_exception(self.program, expr) {
            self.located(call, expr.span)
        } else {
            call
        }
    }

    /// Gives the exception in a `Result` its line of the source.
    pub fn located(&mut self, call: Rust, span: Span) -> Rust {
        match self.out.place(span) {
            Some(place) => {
                let located = self.out.runtime("located");
                Rust::tight(quote!(#located::thrown(#call, #place)))
            }
            None => call,
        }
    }

    pub fn throw(&mut self, throw: &Expr, exception: &Expr, flow: Flow, block: &mut Block) {
        let mut exception = self.value(exception, Context::Typed);
        if let Some(place) = self.out.place(throw.span) {
            exception = exception.then(quote!(.at(#place)));
        }
        match self.returns {
            Returns::Value => {
                let unwind = self.out.runtime_function("unwind");
                block.push(quote! { #unwind(#exception); });
            }
            Returns::Result if flow == Flow::Result && !throw.ty.is_unit() => {
                block.finish(Rust::tight(quote!(Err(#exception))))
            }
            Returns::Result | Returns::UnitResult => block.push(quote! { return Err(#exception); }),
        }
    }

    /// Whether the switch gives the value of an `Ok` and throws an `Err`, as `?` does.
    pub fn only_rethrows(&self, subject: &Expr, arms: &[Arm]) -> bool {
        let is_slot =
            |value: &Expr, arm: &Arm| value.local().is_some_and(|local| arm.slots == [local]);
        let [ok, error] = arms else {
            return false;
        };
        self.returns != Returns::Value
            && subject.ty.head == Head::Data(DataId::OUTCOME)
            && matches!(
                subject.op,
                Op::Local {
                    usage: Use::Move,
                    ..
                }
            )
            && ok.test == Test::Constructor(1)
            && is_slot(&ok.body, ok)
            && matches!(&error.body.op, Op::Throw { exception } if is_slot(exception, error))
    }

    pub fn pass_on(&mut self, outcome: &Expr, flow: Flow, block: &mut Block) {
        let is_unit = outcome.ty.item().is_unit();
        let outcome = self.value(outcome, Context::Untyped);
        if self.wants_result(flow) {
            return self.deliver_as_is(Some(outcome), flow, block);
        }
        let value = outcome.then(quote!(?));
        if is_unit {
            block.push(quote!(#value;));
            self.deliver(None, flow, block);
        } else {
            self.deliver(Some(value), flow, block);
        }
    }

    /// One call needs no closure around it, since its `Result` is that of the attempt.
    pub fn attempt(&mut self, attempt: &Expr, body: &Expr) -> Rust {
        let program = self.program;
        let may_unwind = program.exceptions.may_unwind;
        let is_one_call = program.is_fallible_call(body)
            && !body.operands().any(|operand| program.may_throw(operand));
        if is_one_call && !may_unwind {
            return self.call_outcome(body, Context::Untyped);
        }
        let mut block = Block::default();
        self.whole_body(
            body,
            attempt.ty.item(),
            Fallibility::Throws,
            Context::Typed,
            &mut block,
        );
        let ty = self.out.ty(&attempt.ty);
        let block = block.braced();
        if may_unwind {
            let attempt = self.out.runtime_function("attempt");
            return Rust::tight(quote!(#attempt(|| -> #ty #block)));
        }
        Rust::tight(quote!((|| -> #ty #block)()))
    }

    /// Gives a stored function its `Result`, or takes it away. The runtime unwraps a function that
    /// comes back, so only one that Rust itself calls has to unwind.
    pub fn rewrap(&mut self, function: &Expr, wanted: &Type) -> Rust {
        let source = self.value(function, Context::Untyped);
        let (names, types) = self.out.closure_parameters(wanted);
        let call = Rust::tight(quote!(inner(#(#names),*)));
        let body = if wanted.fallibility() == Some(Fallibility::Throws) {
            let catch = self.out.runtime_function("catch");
            Rust::tight(quote!(#catch(|| #call)))
        } else {
            self.out.or_unwind(call)
        };
        let wrapper = self.shared(quote!(move |#(#names: #types),*| #body), wanted);
        let rewrap = self.out.runtime_function("rewrap");
        Rust::tight(quote!(#rewrap(#source, |inner| #wrapper)))
    }
}

impl Emitter<'_> {
    pub fn or_unwind(&mut self, outcome: Rust) -> Rust {
        let throw = self.runtime_function("throw");
        outcome.then(quote!(.unwrap_or_else(#throw)))
    }

    /// Makes a `Result` of a call from Rust into the program, whichever way that may throw.
    pub fn outcome_for_rust(&mut self, call: TokenStream, fallibility: Fallibility) -> Rust {
        let handler = match (fallibility, self.program.exceptions.may_unwind) {
            (Fallibility::Throws, false) => return Rust::tight(call),
            (_, false) => {
                let error = self.runtime("Error");
                return Rust::tight(quote!(Ok::<_, #error>(#call)));
            }
            (Fallibility::Throws, true) => self.runtime_function("attempt"),
            (_, true) => self.runtime_function("catch"),
        };
        Rust::tight(quote!(#handler(|| #call)))
    }

    /// Names and types for the parameters of a closure of this type.
    pub fn closure_parameters(
        &mut self,
        function: &Type,
    ) -> (Vec<proc_macro2::Ident>, Vec<TokenStream>) {
        let parameters = function.function_signature().moded_parameters().enumerate();
        parameters
            .map(|(position, (mode, ty))| {
                (
                    format_ident!("x{position}"),
                    self.stored_as(ty, Storage::of_argument(mode, ty)),
                )
            })
            .unzip()
    }
}
